import { expect, test } from 'vitest';
import { cutSet, events, gate, model } from './open-psa.js';
import { fixture, open, questions } from './support.js';

const PUMPS = fixture('pumps.xml');

test('keeps labels and private names, and says that probabilities are not used', () => {
  const { instance, said } = open(PUMPS);
  expect(instance.gates.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['NoFlow', 'Cooling.backup.NoFlow']),
  );
  expect(instance.labels).toContainEqual(['PumpA', 'Pump A seizes']);
  expect(said).toMatch(/^Probabilities are not used[^\n]*$/);
});

test('a private name hides a public one inside its component only', () => {
  const inner = `${gate('g', events('a'))}${gate('use', '<gate name="g"/>')}`;
  const xml = model(
    gate('top', '<and><gate name="g"/><gate name="c.use"/></and>'),
    gate('g', events('b')),
    `<define-component name="c" role="private">${inner}</define-component>`,
  );
  expect(cutSet(xml).sort()).toEqual(['a', 'b']);
  expect(cutSet(xml, { top: 'c.use' })).toEqual(['a']);
});

test('house events and constants switch branches', () => {
  expect(cutSet(PUMPS.replace('value="false"', 'value="true"'))).toHaveLength(3);
  expect(cutSet(PUMPS.replace('value="true"', 'value="false"'))).toBeUndefined();
  expect(open(PUMPS.replace('<constant value="true"/>', '')).said).toMatch(
    /without a value are false: Summer/,
  );
  expect(cutSet(model(gate('top', `<or>${events('a')}<constant value="true"/></or>`)))).toEqual([]);
});

test('tags may have capitals or a prefix, and names stray spaces', () => {
  const shouted = PUMPS.replace(/(<\/?)([a-z-]+)/g, (_, start, tag) => `${start}mef:${tag.toUpperCase()}`);
  expect(open(shouted.replace('"PumpB"', '" PumpB "')).instance).toEqual(open(PUMPS).instance);
});

test('several roots are a question', () => {
  const xml = model(gate('one', events('a')), gate('two', `<and>${events('a', 'b')}</and>`));
  expect(questions(xml)).toMatchObject([{ option: 'top', values: [{ value: 'one' }, { value: 'two' }] }]);
  expect(cutSet(xml, { top: 'TWO' })).toHaveLength(2);
  expect(() => open(xml, { top: 'three' })).toThrow(/no gate "three".*one, two/);
});

test.each(['not', 'xor', 'nand', 'nor', 'iff', 'imply'])(
  '<%s> is refused with the name of its gate',
  (tag) => {
    const xml = model(
      gate('top', '<gate name="odd"/>'),
      gate('odd', `<or><${tag}>${events('a', 'b')}</${tag}></or>`),
    );
    expect(() => open(xml)).toThrow(new RegExp(`line 3: gate "odd" uses <${tag}>.*not monotone`));
  },
);

test.each([
  [model(gate('top', '<gate name="lost"/>')), /line 2.*"lost", which is not defined/],
  [model(gate('g', events('a')), gate('g', events('b'))), /line 3.*defined twice/],
  [model(gate('top', events('a', 'b'))), /"top" must hold exactly one formula/],
  [model(gate('top', `<atleast>${events('a')}</atleast>`)), /"top".*"min"/],
  [model(gate('a', '<gate name="b"/>'), gate('b', '<gate name="a"/>')), /"a" is on a cycle/],
  [model(gate('top', `${'<or>'.repeat(5000)}${'</or>'.repeat(5000)}`)), /nest deeper/],
  [PUMPS.slice(0, 400), /line \d+: this is not well-formed/],
  ['<html><body/></html>', /not an Open-PSA model/],
])('refuses with the cause (%#)', (xml, message) => {
  expect(() => open(xml)).toThrow(message);
});

test.each(['<!ENTITY e SYSTEM "neighbour.txt">', '<!ENTITY d "ha"><!ENTITY e "&d;&d;&d;">'])(
  'never expands %s',
  (entities) => {
    const xml = `<!DOCTYPE opsa-mef [${entities}]>${model(gate('top', `<label>&e;</label>${events('a')}`))}`;
    expect(() => open(xml)).toThrow(/Entities are never expanded/);
  },
);

test('a long chain of gates needs no deep stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, index) =>
    gate(`g${index}`, `<gate name="g${index + 1}"/>`),
  );
  expect(open(model(...chain, gate('g20000', events('a')))).instance.gates).toHaveLength(20_001);
});
