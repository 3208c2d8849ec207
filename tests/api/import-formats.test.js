// A file is read as what it is, or asked about, or refused by name.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { describeAnswer } from '../../wasm/src/answer.ts';
import { sheetsOf } from '../../wasm/src/import/bytes/workbook.ts';
import { read, solve } from '../../wasm/src/index.ts';
import { engine, fixture, open, openFiles, questions } from './support.js';
import { workbook } from './workbook.js';

const K = { k: 3 };
const costOf = ({ instance }) => engine.solve(instance).cost;

test.each(JSON.parse(fixture('cases/cases.json')))(
  '$what',
  async ({ file, options, cost, refusal, notice = '' }) => {
    const names = file === 'include.xml' ? [file, 'include-part.xml'] : [file];
    const opening = openFiles(
      Object.fromEntries(names.map((name) => [name, fixture(`cases/${name}`)])),
      options,
    );
    if (refusal) return expect(opening).rejects.toThrow(refusal);
    expect(costOf(await opening)).toBe(cost);
    expect((await opening).said).toMatch(new RegExp(notice));
  },
);

test.each([
  ['METIS', '% a square\n4 4\n2 4\n1 3\n2 4\n1 3'],
  ['METIS', '4 2 001\n2 7\n1 7 4 5\n\n2 5'],
  ['METIS', '3 2 10\n5 2\n1 1 3\n9 2'],
  ['Pajek', '*Network roads\n*vertices 3\n*arcs\n1 2\n2 3'],
  ['GML', 'Creator "us"\ngraph\n[\n  directed 0\n  node\n  [\n id 1\n ]\n]'],
  ['GraphML', '<?xml version="1.0"?>\n<!-- <opsa-mef> -->\n<graphml><graph/></graphml>'],
  ['Graphviz', '// roads\nstrict digraph "a b"\n{\n graph [rankdir=LR]\n a -> b\n b -> c\n}'],
  ['SIF', 'a binds b c\nb binds c\nc blocks a\nd binds a'],
  ['adjacency matrix', 'a b c\na 0 2.5 1\nb 2.5 0 0\nc 1 0 0'],
  ['adjacency matrix', ',1,2,3\n1,0,1,1\n2,1,0,0\n3,1,0,0'],
  ['adjacency matrix', '0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0'],
  ['adjacency matrix', '0,4,2\n4,0,7\n2,7,0'],
  ['bipartite', '% bip unweighted\n1 1\n1 2\n2 1'],
  ['bipartite', '2 5 3\n1 2\n2 1\n2 5'],
  ['bipartite', 'userId,movieId,stars\n1,2,5\n2,1,4\n2,3,4'],
  ['ARFF', '% weather\n@RELATION w\n@ATTRIBUTE t REAL\n@DATA\n1\n2'],
  ['ADTool', '<sandtree><node/></sandtree>'],
  ['DIMACS CNF', 'p wcnf 2 2 9\n9 1 2 0\n1 -1 0'],
  ['DIMACS CNF', 'c new style\nh 1 2 0\n1 -1 0\n1 -2 0'],
  ['list of gates', 'gate,type,in1,in2\nG1,OR,G2,a\nG2,AND,a,b'],
  ['linear program', 'Minimize\n obj: x + y\nSubject To\n c1: x + y >= 1\nEnd'],
  ['no format', '0.5 1.25 3.5\n0.5 2.25 3.5\n1.5 2.25 0.1'],
  ['no format', 'this is not a set\nand this is not a graph'],
])('%s is named, with k or without: %j', (name, text) => {
  expect(() => open(text, K)).toThrow(name);
  expect(() => open(text)).toThrow(/userId/.test(text) ? 'label' : name);
});

test.each([
  ['a hitting set with its counts the other way round', '3 5\n1 2 5\n3 4 5\n2 5', {}, 1],
  ['a hitting set with k', 'p hs 5 3\n1 2 3\n2 3\n4 5', { k: 2 }, 3],
  ['a hitting set with commas', '4,3\n1,2,3\n2,4,\n2,3,4', {}, 1],
  ['a PACE graph with k', fixture('path.gr'), K, 4],
  ['an edge list, to be dominated', 'a b\nb c\nc d\nd e\nf f', { format: 'dominating-set' }, 3],
  ['a DIMACS graph, to be dominated', 'p edge 4 2\ne 1 2\ne 2 3', { format: 'dominating-set' }, 2],
  ['a matrix whose columns are the sets', '1 1 0\n1 0 1\n1 0 0\n1 1 0', { setsAre: 'columns' }, 1],
  ['a matrix under its size', '3 4\n1 1 0 0\n0 0 1 1\n0 1 1 0', {}, 2],
  ['a matrix without separators', '1100\n0110\n0011', {}, 2],
  ['a matrix of crosses', 'Who,red wine,tea,ale\nAnn,x,,x\nBob,,x,\nCy,x,,', {}, 2],
  ['a matrix with numbers for names', ',0,1,2\n0,1,0,0\n1,0,1,1\n2,0,1,0\n3,0,0,1', {}, 2],
  ['a matrix with totals', 'id,a,b,c,Total\nt1,1,1,0,2\nt2,0,0,1,1\nt3,0,1,0,1\nTotal,1,2,1,4', {}, 2],
  ['a matrix in JSON', '[[1,0,0],[0,1,1],[0,1,0]]', {}, 2],
  ['sets after names in capitals', 'NORTH oak elm\nSOUTH oak\nEAST elm ash\nWEST ash', {}, 2],
  ['sets after row numbers', '1,oak,elm,ash\n2,oak\n3,ash,yew\n4,yew', {}, 2],
  ['numbers after names', 't1 1 2 3\nt2 3 4\nt3 1', { k: 2 }, 3],
  ['named sets of one size', 'Ann,tea,ale\nBob,rum,gin\nCy,ale,rum\nDee,tea,gin', {}, 2],
  ['edges as R writes them', '"","V1","V2"\n"1","a","b"\n"2","b","c"\n"3","c","a"', K, 3],
  ['sets under a header', 'set,members\nS1,a,b,c\nS2,a\nS3,c,d', {}, 2],
  ['sets with descriptions', 'A1\tthe first\tx\ty\nA2\tthe second\tx\nA3\tthe third\ty\tz\tw', {}, 2],
  ['sets with numbers for names', '1:2 3 4\n2:2\n3:4 5', {}, 2],
  ['members with colons', 'GO:1 GO:2 GO:3\nGO:2\nGO:3 GO:4', {}, 2],
  ['JSON sets with a universe', '{"universe": [1, 2, 3], "A": [1], "B": [2, 3, 4]}', {}, 2],
  ['JSON sets with names', '{"sets": [{"name": "A", "items": [1]}, {"name": "B", "items": [1, 2]}]}', {}, 1],
  ['edges after row numbers', '0,a,b\n1,b,c\n2,c,a\n3,c,d', K, 3],
  ['numbered edges after row numbers', ',u,v\n0,5,6\n1,6,7\n2,7,5\n3,7,8', K, 3],
  ['edges after names', 'edge,node1,node2\ne7,a,b\ne3,b,c\ne9,c,a', K, 3],
  ['edges above their total', 'a,b,2\nb,c,3\nSum,,5', { k: 2 }, 3],
  ['edges between hashtags and people', '#tea,ann\n#tea,bob\n#ale,ann\n#ale,bob', { k: 4 }, 4],
  ['edges of which one is commented out', '#from to\n1 2\n2 3\n#3 1\n3 4', K, 4],
])('reads %s', (_, text, options, cost) => expect(costOf(open(text, options))).toBe(cost));

test.each([
  ['a,b,y\n1,0,1\n0,1,0\n1,1,1', {}, 'format'],
  ['id,a,b,class\np,1,0,1\nq,0,1,0', {}, 'format'],
  ['6 9\n1 2 3\n2 4 5\n3 5 6', {}, 'format'],
  ['4 3\n1 2 4\n2 3 1\n3 4 2', K, 'format'],
  ['nr,town1,town2\n1,Ash,Elm\n2,Elm,Oak\n3,Oak,Ash\nGesamt,3,', K, 'format'],
  ['4\n1 2\n2 3 5\n3 6\n1 5 6', {}, 'header'],
  ['ann tea ale\nbob tea\ncy ale rum', {}, 'firstCell'],
  ['2 4 1\n3 5 1 4\n1 6', {}, 'firstCell'],
  ['1,5,6\n2,6,7\n3,7,5', { ...K, format: 'edges' }, 'firstCell'],
  ['source,target\n#oak,elm\nelm,ash\nash,yew', { k: 1 }, 'comments'],
])('asks about %j', (text, options, option) => {
  expect(questions(text, options)).toMatchObject([{ option }]);
});

test.each([
  ['p hs 4 3\n1 2\n3 4', /announces 3 sets, but lists 2/],
  ['p hs 4 1\n1 5', /line 2.*from 1 to 4.*"5"/],
  ['p hs 4 2\n1 2 0\n3 0', /line 2.*"0"/],
  ['p ds 4 3\n1 2\n2 3', /announces 3 edges/],
  ['p ds 4 1\n1 2 3', /line 2.*two ends/],
  ['{"a": [1], "a": [2]}', /"a" is listed twice/],
  ['[[1], [[2]]]', /"set 2" is not a list/],
  ['{"nodes": [1, 2], "edges": [[1, 2]]}', /graph in JSON/],
  ['{"red": [], "blue": [], "sets": []}', /version/],
])('refuses %j', (text, message) => expect(() => open(text)).toThrow(message));

test('an extension speaks for a damaged file, but not against plain content', () => {
  expect(() => open('4 3\n2 3 4\n1\n1', K, 'cut.graph')).toThrow('METIS');
  expect(open('1 2\n2 3\n3 1', K, 'plain.graph').format).toBe('edges');
});

test('an element that no row of a matrix has cannot be covered', () => {
  expect(engine.solve(open(',a,b,c\nr,1,0,0\ns,1,1,0').instance).reason).toMatch(/"c"/);
});

test.each([
  [
    'lamps.hgr',
    'a hitting set instance: 6 elements, 5 sets',
    /^3 elements hit all 5 sets. No hitting set is smaller/,
  ],
  [
    'path.gr',
    'a dominating set instance: 8 vertices, 6 edges',
    /^4 vertices dominate.*No dominating set is smaller/,
  ],
  ['probes.csv', 'a coverage matrix: 4 sets, 4 elements', /^2 sets cover all 4/],
  ['dry.dft', 'a fault tree: 2 gates, 4 basic events', /^3 basic events cause the top event Dry/],
  ['cover.scp', 'an OR-Library set cover instance: 4 rows, 5 columns', /^2 columns/],
])('%s is answered in its own words', (file, kind, sentence) => {
  const { instance } = open(fixture(file));
  const result = engine.solve(instance);
  const { readAs, headline, verdict } = describeAnswer(
    instance,
    result,
    engine.evaluate(instance, result.solution),
  );
  expect(readAs).toBe(`Read as ${kind}.`);
  expect(`${headline} ${verdict}`).toMatch(sentence);
});

describe('gzip', () => {
  const packed = gzipSync(fixture('named-first.csv'));

  test('is unpacked, and the name inside counts', async () => {
    expect(costOf(await openFiles({ 'sets.gz': packed }))).toBe(2);
    await expect(openFiles({ 'a.sif.gz': gzipSync('a b c') }, K)).rejects.toThrow('SIF');
  });

  test('is refused when cut short, changed or too large inside', async () => {
    const changed = Buffer.from(packed).fill(0, packed.length - 8, packed.length - 4);
    for (const content of [packed.subarray(0, -12), changed])
      await expect(openFiles({ a: content })).rejects.toThrow('damaged');
    const large = gzipSync(Buffer.alloc(65 * 2 ** 20, 'a'), { level: 1 });
    await expect(openFiles({ a: large })).rejects.toThrow(/Unpacked.*64 MiB/);
  });
});

describe('workbooks', () => {
  const RIPE = { label: 'ripe', positive: 'yes' };
  const fruit = [
    ['Harvest'],
    [],
    ['kind', 'mass', 'ripe'],
    ['5" pear, red', 0.1 + 0.2, 'yes'],
    ['fig', 0.2, 'no'],
  ];

  test('are read with rows for lines, and numbers as they are shown', async () => {
    const { instance } = await openFiles({ 'a.xlsx': workbook({ Empty: [], Fruit: fruit }) }, RIPE);
    expect(instance.blue).toEqual(['line 4']);
    expect(instance.sets.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['kind=5" pear, red', 'mass>=0.3']),
    );
  });

  test('ask which sheet, and a sheet may hold any format', async () => {
    const files = {
      'a.xlsx': workbook({
        Fruit: fruit,
        Roads: [
          ['from', 'to'],
          ['a', 'b'],
          ['b', 'c'],
        ],
      }),
    };
    await expect(openFiles(files, RIPE)).rejects.toThrow(/Which sheet[^]*Fruit[^]*Roads/);
    expect(costOf(await openFiles(files, { ...RIPE, sheet: 'fruit' }))).toBe(0);
    expect(costOf(await openFiles(files, { sheet: '2', k: 2 }))).toBe(3);
    await expect(openFiles(files, { sheet: 'Nuts' })).rejects.toThrow(/no sheet "Nuts"/);
  });

  test('are refused before they fill the memory', async () => {
    const far = workbook({ Fruit: fruit }, (xml) => xml.replace('C5', 'XFD1000000'));
    await expect(openFiles({ far })).rejects.toThrow(/more cells/);
    const limits = { ...engine.catalog().limits, fileBytes: 2 ** 20 };
    const large = workbook({ Fruit: fruit }, (xml) => xml + ' '.repeat(2 ** 19));
    await expect(sheetsOf(large, limits)).rejects.toThrow(/Unpacked.*1 MiB/);
  });
});

test("the package's API unpacks, takes a model's other files, and passes on caveats", async () => {
  const files = [{ name: 'include-part.xml', content: fixture('cases/include-part.xml') }];
  const { readAs } = await read(gzipSync(fixture('cases/include.xml')), { files });
  expect(readAs).toBe('Read as a fault tree: 2 gates, 4 basic events.');
  expect((await read(fixture('fans.xml'), { commonCauses: 'no' })).notices.join()).toMatch(
    /left out \(Fans\)/,
  );
  expect((await solve('out = a.b | c')).warnings).toEqual([expect.stringMatching(/full stop/)]);
});
