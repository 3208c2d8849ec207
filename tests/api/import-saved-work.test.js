import { expect, test } from 'vitest';
import { importFile } from '../../wasm/src/import/import-file.ts';
import { engine, fixture, fixturePath, redblue } from './support.js';

const FILE = 'saved-work-version-1.json';

test('saved work is read whole, also after an editor has saved it', () => {
  const edited = Buffer.from(`\ufeff${fixture(FILE).replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(importFile(engine, edited).backup).toMatchObject(JSON.parse(fixture(FILE)).instances);
});

test.each([
  [(file) => (file.redblueSavedWork = 2), 'another version'],
  [(file) => delete file.instances, 'no list of instances'],
  [(file) => (file.instances[1] = null), 'instance 2 has no usable "name"'],
  [(file) => (file.instances[0].source = { text: 5 }), '"source"'],
  [(file) => (file.instances[0].modified = 1e300), '"modified"'],
  [(file) => (file.instances[0].asked.forbid = 'a'), '"asked"'],
  [(file) => (file.instances[0].notices = [{}]), '"notices"'],
])('damaged saved work is refused: %#', (damage, message) => {
  const file = JSON.parse(fixture(FILE));
  damage(file);
  expect(() => importFile(engine, JSON.stringify(file))).toThrow(message);
});

test('the command line says what the file is', () => {
  const { status, stderr } = redblue(['solve', fixturePath(FILE)]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('saved work of a browser, with 3 instances')]);
});
