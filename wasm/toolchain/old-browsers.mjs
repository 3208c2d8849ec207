// The lint rule that holds the page and the library to the oldest browsers in package.json. It needs types:
// the linters that go by names alone miss methods, and even URL.canParse.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import ts from 'typescript';
import { OLDEST_BROWSERS } from './bundling.mjs';
import { ROOT } from './shell.mjs';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */

/** @type {import('@mdn/browser-compat-data').CompatData} */
const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
const FEATURES = /** @type {Record<string, Feature | undefined>} */ ({ ...api, ...javascript.builtins });

/** The oldest browsers that lack a feature. @param {Feature | undefined} feature */
function lacking(feature) {
  const support = /** @type {Record<string, import('@mdn/browser-compat-data').SupportStatement>} */ (
    feature?.__compat?.support
  );
  if (!support) return [];
  return Object.entries(OLDEST_BROWSERS)
    .filter(([name, oldest]) =>
      [support[name.toLowerCase()] ?? []]
        .flat()
        .every(
          ({ version_added: since, prefix, flags, alternative_name: otherName }) =>
            !since ||
            prefix ||
            flags ||
            otherName ||
            !(parseFloat(since.replace('≤', '')) <= parseFloat(oldest)),
        ),
    )
    .map((browser) => browser.join(' '));
}

/** The `a` of `a.name`, or of `const { name } = a`. @param {ts.Identifier} name */
function ownerOf(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name ? parent.expression : undefined;
  if (!ts.isBindingElement(parent) || (parent.propertyName ?? parent.name) !== name) return undefined;
  return parent.parent.parent.initializer ?? parent.parent;
}

/**
 * MDN's entry for a name, if the language or the browser defines it.
 * @type {(name: ts.Identifier, checker: ts.TypeChecker) => Feature | undefined}
 */
function featureOf(name, checker) {
  const { text } = name;
  const owner = ownerOf(name);
  const type = owner && checker.getApparentType(checker.getTypeAtLocation(owner).getNonNullableType());
  const symbol = type ? type.getProperty(text) : checker.getSymbolAtLocation(name);
  const declared = symbol?.declarations?.find((each) => each.getSourceFile().hasNoDefaultLib);
  if (!declared) return undefined;
  if (!type) return FEATURES[text] ?? FEATURES.Window?.[text];
  const holders = [
    owner.getText().split('.').at(-1),
    type.symbol?.name,
    ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (declared.parent))?.getText(),
    // TypeScript declares on mixins what MDN lists for the interfaces that use them.
    ...(type.getProperty('tagName') ? ['HTMLElement', 'Element'] : []),
  ];
  return holders
    .map((holder = '') => FEATURES[holder.replace(/^Readonly|Constructor$/, '')] ?? FEATURES.Intl?.[holder])
    .map((holder) => holder?.[text] ?? holder?.[`${text}_static`])
    .find(Boolean);
}

/** @type {(holder: object) => string[]} */
const namesLackedIn = (holder) =>
  Object.entries(holder).flatMap(([name, feature]) =>
    name === '__compat'
      ? []
      : [...(lacking(feature).length > 0 ? [name.replace(/_static$/, '')] : []), ...namesLackedIn(feature)],
  );

/** Each use, in these files, of something that one of the oldest browsers lacks. @param {string[]} files */
export function tooNew(files) {
  const { config } = ts.readConfigFile(`${ROOT}/tsconfig.json`, ts.sys.readFile);
  const program = ts.createProgram(
    files,
    ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
  );
  const checker = program.getTypeChecker();
  // Only these are worth the time that their type takes.
  const suspects = new Set(namesLackedIn(FEATURES));
  /** @type {string[]} */
  const faults = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    if (ts.isTypeNode(node)) return;
    const browsers =
      ts.isIdentifier(node) && suspects.has(node.text) ? lacking(featureOf(node, checker)) : [];
    if (browsers.length > 0) {
      const source = node.getSourceFile();
      const { line } = source.getLineAndCharacterOfPosition(node.getStart());
      faults.push(
        `${relative(ROOT, source.fileName)}:${line + 1}: ${node.getText()} is not in ${browsers.join(' or ')}`,
      );
    }
    ts.forEachChild(node, visit);
  };
  for (const source of files.flatMap((file) => program.getSourceFile(file) ?? [])) visit(source);
  return faults;
}
