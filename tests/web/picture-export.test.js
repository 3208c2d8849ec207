import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { toSvg } from '../../web/picture/export/svg.ts';
import { TexText } from '../../web/picture/export/tex-text.ts';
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
  const tikz = toTikz(exported(view), 'a\npicture').code;
  const labels = [...tikz.matchAll(/^\\node\[.*?\] at \([\d.,-]+\) \{(.*)\};$/gm)].map(([, label]) => label);
  expect(labels).toHaveLength(tikz.match(/\\node/g).length);
  expect(labels).toEqual(
    expect.arrayContaining(['\\_\\_proto\\_\\_', '\\textbackslash{}input\\{x\\}', 'gr\\"{o}\\ss{}e']),
  );
  expect(tikz).toMatch(/^% a picture\n/);
  for (const label of labels) {
    expect(
      label.replace(/\\(text[a-z]+|ss)\{\}|\\rbchar\{\w+\}|\\"\{o\}|\\[#$%&_{}]|\{''\}/g, ''),
    ).not.toMatch(/[\\#$%&_{}^~\p{Cc}]/u);
  }
});

test('a path becomes the same route in TikZ', () => {
  const path = { type: 'path', d: 'M 1 2 L 3 4 C 5 6 7 8 9 -10.5 Z ', fill: 'red' };
  expect(toTikz({ width: 100, height: 50, primitives: [path] }, '').code.replace(/\s+/g, ' ')).toContain(
    '\\path[fill=rbred] (1,2) -- (3,4) .. controls (5,6) and (7,8) .. (9,-10.5) -- cycle;',
  );
});

test.each([
  ['i₀ x⁺', String.raw`i\textsubscript{0} x\textsuperscript{+}`],
  ['β ≠ Δ', String.raw`$\beta$ $\neq$ $\Delta$`],
  ['Wałęsa', String.raw`Wa\l{}\rbogonek{e}sa`],
  ['Nguyễn'.normalize('NFD'), String.raw`Nguy\rbover{\~{}}{\^{e}}n`],
  ['Martí', String.raw`Mart\'{\i{}}`],
])('%s is written for pdflatex', (text, code) => {
  expect(new TexText().write(text)).toBe(code);
});

test('every character is written in ASCII, and one that is not shown is reported', () => {
  const faults = [];
  for (let point = 0; point < 0x1fa00; point += point < 0x3000 ? 1 : 97) {
    const tex = new TexText();
    const code = tex.write(String.fromCodePoint(point));
    if (!/^[ -~]+$/.test(code) || code.includes('rbchar') !== tex.missing.size > 0) faults.push(point);
  }
  expect(faults).toEqual([]);
  const label = { type: 'text', text: 'Ж集é', x: 0, y: 0, size: 12, anchor: 'start', fill: 'ink' };
  const { code, missing } = toTikz({ width: 100, height: 50, primitives: [label] }, '');
  expect(missing).toEqual(['Ж', '集']);
  expect(code).toMatch(/^% .* lack Ж, 集\..*\\def\\rbchar.*\\rbchar\{0416\}/ms);
});
