import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { toSvg } from '../../web/picture/export/svg.ts';
import { toTikz } from '../../web/picture/export/tikz.ts';
import { fixedLegend, withLegend } from '../../web/picture/paint/legend.ts';
import { draw, sceneOf } from './picture-support.js';

const PRINTABLE = ['__proto__', '<script>', '"\'&amp;', ']]><a>', '\\input{x}', '%$#^^5c~', '};{', 'größe'];
const HOSTILE = [...PRINTABLE, 'a\n\u0000b', '\ud800', '\u202eevil'];
const INSTANCE = {
  version: 1,
  problem: 'rbsc',
  blue: HOSTILE,
  red: [],
  sets: HOSTILE.map((name) => ({ name, blue: [name], red: [] })),
};
const MARKS = { set: new Map([['__proto__', { state: 'on', badge: '<b>&\\' }]]) };

function exported(view) {
  const scene = sceneOf(INSTANCE, view, { width: 1200, height: 900 });
  return withLegend(draw(scene, MARKS), fixedLegend(scene.network, 'pill'));
}

test.each(['layers', 'matrix'])('the SVG of the %s is well-formed, and its names are text', (view) => {
  const [tags, words] = [new Set(), []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => tags.add(name));
  parser.on('text', (text) => words.push(text));
  const svg = toSvg(exported(view), 'a <picture>');
  parser.write(svg).close();
  expect([...tags].toSorted()).toEqual(['path', 'rect', 'svg', 'text', 'title']);
  expect(words).toEqual(expect.arrayContaining([...PRINTABLE, '<b>&\\', 'a <picture>', 'blue element']));
  expect(svg).not.toContain('var(');
});

test.each(['layers', 'matrix'])('no name in the TikZ of the %s is a command or breaks a group', (view) => {
  const tikz = toTikz(exported(view), 'a picture');
  const labels = [...tikz.matchAll(/^\\node\[.*?\] at \([\d.,-]+\) \{(.*)\};$/gm)].map(([, label]) => label);
  expect(labels).toHaveLength(tikz.match(/\\node/g).length);
  expect(labels).toEqual(
    expect.arrayContaining(['\\_\\_proto\\_\\_', '\\textbackslash{}input\\{x\\}', 'größe']),
  );
  for (const label of labels) {
    expect(label.replace(/\\text[a-z]+\{\}|\\[#$%&_{}]|\{''\}/g, '')).not.toMatch(/[\\#$%&_{}^~\p{Cc}]/u);
  }
});

test('a path becomes the same route in TikZ', () => {
  const path = { type: 'path', d: 'M 1 2 L 3 4 C 5 6 7 8 9 -10.5 Z ', fill: 'red' };
  expect(toTikz({ width: 100, height: 50, primitives: [path] }, '').replace(/\s+/g, ' ')).toContain(
    '\\path[fill=rbred] (1,2) -- (3,4) .. controls (5,6) and (7,8) .. (9,-10.5) -- cycle;',
  );
});
