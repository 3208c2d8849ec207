// Graphs, OR-Library files and lists of sets, which look much alike.
import { describe, expect, test } from 'vitest';
import { engine, fixture, open, questions } from './support.js';

const members = (text, options, fileName) =>
  open(text, { k: 1, ...options }, fileName).instance.sets.map(({ elements }) => elements.join(' '));

describe('edge lists', () => {
  test.each([
    'ann bob\nbob cy\ncy ann',
    'ann\tbob\nbob cy\ncy\tann\nann bob',
    'ann,bob\nbob,cy\ncy,ann',
    'u v\nann bob\nbob cy\ncy ann',
    'Person,Friend\nann,bob\nbob,cy\ncy,ann',
    'from;to\nann;bob\nbob;cy\ncy;ann',
    'person1,person2\nann,bob\nbob,cy\ncy,ann',
    'who,whom,times\nann,bob,2\nbob,cy,1\ncy,ann,7',
    'Id,Source,Target\n1,ann,bob\n2,bob,cy\n3,cy,ann',
    'ann bob 0,5\nbob cy 1,5\ncy ann 2,5',
    'ann;bob;0,5\nbob;cy;1,5\ncy;ann;2,5',
    'ann,bob,friend\nbob,cy,friend\ncy,ann,friend',
    'ann bob 3\nbob cy\ncy ann 1',
    "ann bob {'weight': 3, 'since': 1}\nbob cy {}\ncy ann {'weight': 1}",
    '# made by us\n% twice\nann -- bob\nbob -> cy\ncy - ann',
    'People,,Tie\nSource,Target,Weight\nann,bob,1\nbob,cy,1\ncy,ann,1',
    'My friends and I\nin the year 2024\n\nann bob\nbob cy\ncy ann',
    'My three friends\nann bob\nbob cy\ncy ann',
    'Friends,,\nSOURCE , TARGET ,w\n"ann", "bob",1\n,,\nbob,cy,1\ncy,ann,1',
  ])('reads %j', (text) => {
    expect(members(text)).toEqual(['ann bob', 'bob cy', 'cy ann']);
  });

  test.each([
    '1 2\n2 3\n1 3',
    'a b\n1 2\n2 3\n1 3',
    '1 2 0.5\n2 3 1\n1 3 2',
    '1 2 1\n2 3 1\n1 3 4',
    '%%MatrixMarket\n3 3 3\n1 2\n2 3\n1 3',
  ])('reads %j', (text) => expect(members(text, {}, 'graph.mtx')).toEqual(['1 2', '2 3', '1 3']));

  test('says what became of loops and repeated edges', () => {
    const { instance, said } = open('a b\nb a\nc c\nb c\na b', { k: 2 });
    expect(instance.sets).toHaveLength(2);
    expect(said).toMatch(/1 loop.*line 3.*\n.*2 repeated edges \(lines 2, 5\)/);
  });

  test('asks for k', () => {
    expect(questions(fixture('friends.csv'))).toMatchObject([{ option: 'k', max: 6 }]);
    expect(() => open(fixture('friends.csv'), { k: 7 })).toThrow(/k is 7.*6 edges/);
  });

  test('asks whether a first line counts the vertices and edges', () => {
    expect(questions('3 2\n1 2\n1 3', { k: 1 })).toMatchObject([{ option: 'header' }]);
    expect(members('3 2\n1 2\n1 3', { header: 'yes' })).toHaveLength(2);
    expect(members('3 2\n1 2\n1 3', { header: 'no' })).toHaveLength(3);
  });

  test('points out a first row that may be a header', () => {
    expect(open('teacher,pupil\nann,bob\nbob,cy', { k: 1 }).said).toMatch(/Line 1.*header/);
  });

  test('asks whether three numbers are a weighted edge or a set', () => {
    const text = '1 2 5\n2 3 4\n1 3 6';
    expect(questions(text, { k: 1 })).toMatchObject([{ option: 'format' }]);
    expect(members('1,2,9\n2,3,1\n1,3,2')[0]).toBe('1 2');
    expect(members('1 2 3\n2 3 4\n3 4 5\n1 2 4')[0]).toBe('1 2 3');
    expect(members(text, { format: 'edges' })[0]).toBe('1 2');
    expect(members(text, { format: 'sets' })[0]).toBe('1 2 5');
  });

  test('refuses an edge with one end', () => {
    expect(() => open('source,target\na,b\nc,\n', { k: 1 })).toThrow(/line 3.*two ends/);
  });
});

describe('DIMACS graphs', () => {
  const triangle = fixture('triangle.col');

  test('take capitals, tabs and weighted arcs', () => {
    expect(members(triangle.toUpperCase().replaceAll(' ', '\t'))).toEqual(members(triangle));
    expect(members('p sp 3 2\na 1 2 9\na 2 3 9')).toEqual(['1 2', '2 3']);
  });

  test('report missing edges, and refuse wrong ones', () => {
    expect(open(triangle.replace('e 4 5\n', ''), { k: 1 }).said).toMatch(/announces 5 edges, but lists 4/);
    expect(() => members(triangle.replace('4 5', '4 6'))).toThrow(/line 7.*no vertex 6/);
    expect(() => members('p cnf 2 1\n1 -2 0')).toThrow(/DIMACS CNF/);
  });
});

describe('OR-Library files', () => {
  const cover = fixture('cover.scp');

  test('are circuits of depth 2, however their rows wrap', () => {
    const { instance, notices } = open(cover);
    expect(instance.gates.map(({ inputs }) => inputs.join())).toEqual([
      'row1,row2,row3,row4',
      'c1,c2',
      'c2,c3',
      'c3,c4,c5',
      'c4',
    ]);
    expect(notices).toEqual([]);
    expect(open(cover.replaceAll('\n', ' ')).instance).toEqual(instance);
  });

  test('may list columns in place of rows', () => {
    expect(open('4 5\n1 1 1\n1 2 1 2\n1 2 2 3\n1 2 3 4\n1 1 3').instance).toEqual(open(cover).instance);
  });

  test('warn about other costs', () => {
    expect(open(cover.replace('1 1 1', '1 7 1')).said).toMatch(/costs other than 1/);
  });

  test.each([
    [cover.slice(0, -4), /ends before a column of row 4/],
    [cover.replace('2 3', '2 9'), /line 7.*column of row 2.*"9"/],
    [`${cover} 5\n`, /line 13.*follows the last row/],
    ['3 4\n1 2 3 4\n2 1 2\n2 3', /cut short/],
  ])('are refused when damaged, not read as sets (%#)', (text, message) => {
    expect(() => open(text)).toThrow(message);
  });
});

describe('lists of sets', () => {
  test.each([
    'a b c\nb d\nd',
    'a, b, c\nb, d\nd',
    'a;b;c\nb;d;\nd;;',
    'A = {a, b, c}\nB = {b, d}\nC = {d}',
    '{a, b, c}\n{b, d}\n{d}',
    'A: a b c\nB: b d\nC: d d',
  ])('reads %j', (text) => expect(members(text)).toEqual(['a b c', 'b d', 'd']));

  test('are not cut down to edges when all are equally long', () => {
    expect(members('a b c\nb c d\nc d e')).toEqual(['a b c', 'b c d', 'c d e']);
  });

  test('keep a first set that shares nothing', () => {
    expect(members('x\na b c\nb d\nc d')).toHaveLength(4);
  });

  test('may be numbers', () => {
    expect(members('1 2\n2 3 4\n4 5')).toEqual(['1 2', '2 3 4', '4 5']);
    expect(open('1 2\n2 3 4\n4 5').format).toBe('sets');
  });

  test('ask for a cover when there is no k', () => {
    const { instance, said } = open('A: a b c\nB: b d\nC: c d\nD: a');
    expect(engine.solve(instance).cost).toBe(2);
    expect(said).toMatch(/fewest sets that cover/);
  });
});
