// Open-PSA as its specification reads it: names, common causes, house events, several files, and caveats.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { describeAnswer } from '../../wasm/src/answer.ts';
import { cutSet, events, gate, model } from './open-psa.js';
import { engine, fixture, open, openFiles, redblue } from './support.js';

const and = (...parts) => `<and>${parts.join('')}</and>`;
const house = (name, value) =>
  `<define-house-event name="${name}"><constant value="${value}"/></define-house-event>`;
const [ON, OFF] = ['<house-event name="on"/>', '<house-event name="off"/>'];
const HOUSES = house('on', true) + house('off', false);

function answerTo(xml, options) {
  const { instance } = open(xml, options);
  const result = engine.solve(instance);
  return describeAnswer(instance, result, result.solution && engine.evaluate(instance, result.solution));
}

describe('names', () => {
  test('do not reach a private event of an outer container, and the sentence says so', () => {
    const inner = `<define-component name="in" role="public">${gate('right', events('x'))}</define-component>`;
    const outer = `<define-component name="out" role="private"><define-basic-event name="x"/>${inner}</define-component>`;
    const xml = model(gate('top', and(events('x'), '<gate name="right"/>')), outer);
    expect(cutSet(xml)).toEqual(['x']);
    expect(answerTo(xml).verdict).toMatch(/"x" is not defined.*"T.out.x"/);
  });

  test('keep their letter case', () => {
    const xml = model(gate('top', and('<gate name="g"/>', '<event name="G"/>')), gate('g', events('a')));
    expect(cutSet(xml).sort()).toEqual(['G', 'a']);
  });

  test('must be defined only under the top event', () => {
    const xml = model(
      gate('one', events('a')),
      gate('two', and('<gate name="lost"/>', '<house-event name="a"/>')),
    );
    expect(cutSet(xml, { top: 'one' })).toEqual(['a']);
    expect(() => open(xml, { top: 'two' })).toThrow(/"lost", which is not defined/);
  });
});

describe('common causes', () => {
  const members = events('a', 'b', 'c', 'd', 'e');
  const withGroup = (kind, factors) =>
    model(
      gate('top', and(members)),
      `<define-CCF-group name="G" model="${kind}"><members>${members}</members><factors>${factors}</factors></define-CCF-group>`,
    );

  test.each([
    ['beta-factor', '<factor/>', 5 + 1, 1],
    ['MGL', '<factor/>', 5 + 10, 3],
    ['MGL', '<factor level="2"/><factor level="3"/>', 5 + 10 + 10, 2],
    ['alpha-factor', '<factor/><factor/>', 5 + 10, 3],
    ['phi-factor', '<factor/>'.repeat(5), 2 ** 5 - 1, 1],
  ])('%s with %s', (kind, factors, variables, size) => {
    expect(open(withGroup(kind, factors)).instance.variables).toHaveLength(variables);
    expect(cutSet(withGroup(kind, factors))).toHaveLength(size);
  });

  test('are named in the answer, or left out with a caveat', () => {
    const xml = withGroup('beta-factor', '<factor/>');
    expect(answerTo(xml)).toMatchObject({
      verdict: 'No cut set is smaller.',
      lists: [{ items: [{ name: 'G [a b c d e]', label: 'common cause of a, b, c, d, e' }] }],
    });
    expect(answerTo(xml, { commonCauses: 'no' })).toMatchObject({
      headline: expect.stringMatching(/^5 basic events/),
      verdict: expect.stringMatching(/may have a smaller cut set.*left out \(G\)/),
    });
  });

  test('of an unknown model, or with too high a level, are refused', () => {
    expect(() => open(withGroup('gamma', '<factor/>'))).toThrow(/"G" has the model "gamma"/);
    expect(() => open(withGroup('MGL', '<factor level="6"/>'))).toThrow(/levels from 1 to its 5/);
  });
});

describe('house events', () => {
  const withTop = (formula) =>
    model(gate('top', and(events('a'), formula)), gate('never', and(OFF, events('z'))), HOUSES);

  test.each([
    [`<not>${OFF}</not>`, ['a']],
    [`<not>${ON}</not>`, undefined],
    ['<not><gate name="never"/></not>', ['a']],
    [`<nand>${ON}${OFF}</nand>`, ['a']],
    [`<nor>${ON}${events('b')}</nor>`, undefined],
    [`<xor>${OFF}${events('b')}</xor>`, ['a', 'b']],
    [`<iff>${OFF}${OFF}</iff>`, ['a']],
    [`<imply>${ON}${events('b')}</imply>`, ['a', 'b']],
    [`<imply>${OFF}${events('b')}</imply>`, ['a']],
  ])('decide %s', (formula, cut) => expect(cutSet(withTop(formula), { top: 'top' })).toEqual(cut));

  test.each([
    `<xor>${ON}${events('b')}</xor>`,
    `<imply>${events('b')}${OFF}</imply>`,
    `<nand>${ON}${events('b')}</nand>`,
  ])('leave a negation in %s', (formula) =>
    expect(() => open(withTop(formula), { top: 'top' })).toThrow(/not monotone/),
  );

  test('are named where they make the top event impossible', () => {
    expect(answerTo(withTop(OFF), { top: 'top' }).verdict).toMatch(/house events.*false: off\./);
  });
});

describe('what is ignored', () => {
  const substitution = (name) =>
    `<define-substitution name="s"><hypothesis>${events(name)}</hypothesis></define-substitution>`;
  const setting = (tag, name) => `<${tag} name="s"><set-house-event name="${name}"/></${tag}>`;
  const verdictWith = (part) =>
    answerTo(model(gate('top', and(events('a'), `<not>${OFF}</not>`)), HOUSES, part)).verdict;

  test.each([
    substitution('a'),
    setting('define-alignment', 'off'),
    setting('define-event-tree', 'off'),
    '<define-novelty name="s"/>',
  ])('is in the sentence: %s', (part) => {
    expect(verdictWith(part)).toMatch(/ignored \(s\)/);
    expect(verdictWith(part)).not.toMatch(/No cut set is smaller/);
  });

  test.each([substitution('z'), setting('define-alignment', 'on')])('cannot matter: %s', (part) => {
    expect(verdictWith(part)).toBe('No cut set is smaller.');
  });
});

describe('several files', () => {
  const include = (href) => `<xi:include href="${href}" xpointer="xpointer(/opsa-mef/*)"/>`;
  const main = (...hrefs) =>
    model(gate('top', and(events('a'), '<event name="power"/>'))).replace(
      '</opsa-mef>',
      `${hrefs.map(include).join('')}</opsa-mef>`,
    );
  const POWER = model(gate('power', and(events('b', 'c'))));
  const variables = async (files) => (await openFiles(files)).instance.variables;

  test.each([
    { 'main.xml': main(), 'power.xml': POWER },
    { 'power.xml': POWER, 'main.xml': main('parts/power.xml') },
    {
      'main.xml': main('one.xml', 'power.xml'),
      'one.xml': `<opsa-mef>${include('power.xml')}</opsa-mef>`,
      'power.xml': POWER,
    },
    {
      'main.xml': model(gate('top', and(events('a'), '<include file="b%20c.xml"/>'))),
      'b c.xml': and(events('b', 'c')),
    },
  ])('are one model, in which each counts once (%#)', async (files) =>
    expect(await variables(files)).toEqual(['a', 'b', 'c']),
  );

  test.each([
    [{ 'main.xml': main('power.xml') }, /includes "power.xml", which is missing/],
    [{ 'main.xml': main('main.xml') }, /includes itself/],
    [{ 'main.xml': main('x/p.xml', 'y/p.xml'), 'p.xml': POWER }, /several files called "p.xml"/],
    [
      { 'main.xml': main(), 'power.xml': model(gate('power', '<gate name="lost"/>')) },
      /power.xml, line 2.*"lost"/,
    ],
    [{ 'main.xml': main(), 'notes.txt': 'a b' }, /"notes.txt" is not one/],
  ])('are refused with the cause (%#)', (files, message) =>
    expect(variables(files)).rejects.toThrow(message),
  );

  describe('on the command line', () => {
    const root = mkdtempSync(join(tmpdir(), 'redblue-'));
    afterAll(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'model/parts'), { recursive: true });
    const write = (path, text) => (writeFileSync(join(root, path), text), join(root, path));
    const outside = write('outside.xml', POWER);
    write('model/parts/power.xml', POWER);
    symlinkSync(outside, join(root, 'model/link.xml'));

    test('are found below the folder, or given', () => {
      for (const files of [
        [write('model/a.xml', main('parts/power.xml'))],
        [write('model/b.xml', main('../outside.xml')), outside],
      ])
        expect(redblue(['solve', ...files]).stdout).toMatch(
          /^Read as a fault tree: 2 gates, 3 basic events.\n3 basic/,
        );
    });

    test.each(['../outside.xml', 'link.xml', outside, `file://${outside}`])(
      'are not read from outside it (%#)',
      (href) => {
        const { status, stderr } = redblue(['solve', write('model/c.xml', main(href))]);
        expect(status).toBe(2);
        expect(stderr).toContain(`"${href}", which is missing`);
      },
    );
  });
});

describe('Galileo', () => {
  const DRY = fixture('dry.dft');

  test.each([
    DRY.replaceAll('"', ''),
    DRY.replaceAll(';', ''),
    DRY.replace('2of3', '/* any\ntwo */ VOT2'),
    DRY.replaceAll('=', ' = '),
  ])('may be written in other ways (%#)', (text) =>
    expect(open(text, {}, 'dry.dft').instance).toEqual(open(DRY).instance),
  );

  test('takes another top event', () => expect(cutSet(DRY, { top: 'pumps' })).toHaveLength(2));

  test.each([
    [DRY.replace('and "Pumps"', 'pand "Pumps"'), /line 3: "Dry" is a dynamic gate \(PAND\)/],
    [DRY.replace('2of3', 'wsp'), /"Pumps" is a dynamic gate \(WSP\)/],
    [`${DRY}"Link" fdep "P1" "P2";`, /"Link" is a dynamic gate \(FDEP\)/],
    [`${DRY}"Link" pdep=0.2 "P1" "P2";`, /PDEP/],
    [DRY.replace('2of3', '2of4'), /has 3 inputs/],
    [DRY.replace('"Valve";', '"Valve"'), /semicolon missing/],
    [DRY.replace('2of3', 'xor'), /not monotone/],
  ])('is refused with the cause (%#)', (text, message) => expect(() => open(text)).toThrow(message));
});
