// XML as a tree of elements. Saxes knows no entities but the five built in, so none is fetched or expanded.
import { SaxesParser } from 'saxes';
import { InputError } from '../../errors.ts';
import { checkLimit, faultAt } from '../text/faults.ts';
import type { Job } from '../types.ts';

export interface Element {
  /** In lower case and without a prefix, like the attributes' names. */
  tag: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
  line: number;
  /** Only where the model has several. */
  file?: string;
}

export function faultIn({ line, file }: Pick<Element, 'line' | 'file'>, cause: string): InputError {
  return file === undefined ? faultAt(line, cause) : new InputError(`${file}, line ${line}: ${cause}`);
}

/** The children that are not mere description. */
export function contentOf(element: Element): Element[] {
  return element.children.filter(({ tag }) => tag !== 'label' && tag !== 'attributes');
}

export function descendants(element: Element, found: Element[] = []): Element[] {
  for (const child of contentOf(element)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

export function nameOf(element: Element): string {
  const name = element.attributes.get('name');
  if (!name) throw faultIn(element, `<${element.tag}> has no name.`);
  return name;
}

export function parseXml({ text, limits }: Pick<Job, 'text' | 'limits'>, file?: string): Element {
  const parser = new SaxesParser();
  const document: Element = { tag: '', attributes: new Map(), children: [], text: '', line: 1 };
  const open = [document];
  let count = 0;
  const addText = (content: string) => {
    const element = open.at(-1);
    if (element?.tag === 'label') element.text += content;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '');
    const advice = cause.includes('entity')
      ? ' Entities are never expanded: write the text out, and & as &amp;.'
      : '';
    throw faultIn({ line: parser.line, file }, `this is not well-formed XML: ${cause}${advice}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > limits.nesting)
      throw faultAt(parser.line, `elements nest deeper than the limit of ${limits.nesting}.`);
    checkLimit(++count, limits.names, 'XML elements');
    const entries = Object.entries(attributes).map(
      ([key, value]) => [plain(key), value.trim().normalize('NFC')] as const,
    );
    const element = {
      tag: plain(name),
      attributes: new Map(entries),
      children: [],
      text: '',
      line: parser.line,
      file,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  // The text is decoded already, and XML would not allow the empty lines that people leave above this.
  parser.write(text.replace(/^\s*<\?xml\s[^>]*>/i, (declaration) => declaration.replace(/.+/g, ''))).close();
  const [root] = document.children;
  if (!root) throw new InputError('The XML file has no element.');
  return root;
}

function plain(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}
