// The files of an Open-PSA model as one list of definitions: those given together, and those that they include.
// Nothing is read from an address, or from outside the folder of a given file.
import { InputError } from '../../errors.ts';
import { quoted } from '../../wording.ts';
import { decode } from '../bytes/decode.ts';
import { checkLimit, fileTooLarge } from '../text/faults.ts';
import type { InputFile, Job } from '../types.ts';
import { faultIn, parseXml, type Element } from './xml.ts';

const MODEL_TAGS = ['opsa-mef', 'open-psa'];
const MOST_INCLUDES = 2000;

export interface Missing {
  path: string;
  /** It is an address, or lies outside the model's folder. */
  isOutside: boolean;
}

/** A file on the way from a given one down to an include. */
interface Place {
  text: string;
  /** From the given file's folder. */
  path: string;
  given: InputFile;
  parent?: Place;
  missing: Missing[];
}

export function loadModel(job: Job): { definitions: Element[]; missing: Missing[] } {
  return new Loader(job).load();
}

class Loader {
  readonly #job: Job;
  /** A file is known by its text, as its name may be spelled in many ways. */
  readonly #given: Map<string, InputFile>;
  readonly #included = new Set<string>();
  readonly #standsFor = new Map<InputFile, string>();
  /** Each definition's file, and its place in it. */
  readonly #identities = new Map<Element, [text: string, position: number]>();
  #includes = 0;
  #characters = 0;

  constructor(job: Job) {
    this.#job = job;
    this.#given = new Map(
      job.files.map((file, index) => [index === 0 ? job.text : this.#decode(file.content), file]),
    );
  }

  load(): { definitions: Element[]; missing: Missing[] } {
    const expanded = Array.from(this.#given, ([text, given]) => {
      const place: Place = { text, path: baseName(given.name), given, missing: [] };
      const root = this.#parse(place, this.#given.size > 1 ? place.path : undefined);
      this.#expand(root, place, 0);
      return { place, root };
    });
    const own = expanded.filter(({ place }) => !this.#included.has(place.text));
    const missing = new Map(own.flatMap(({ place }) => place.missing).map((file) => [file.path, file]));
    return {
      definitions: this.#onceEach(own.flatMap(({ root }) => definitionsIn(root))),
      missing: [...missing.values()],
    };
  }

  /** Two files may both include a third. */
  #onceEach(definitions: Element[]): Element[] {
    const seen = new Map<string, Set<number>>();
    return definitions.filter((element) => {
      const [text, position] = this.#identities.get(element) ?? [];
      if (text === undefined || position === undefined) return true;
      const positions = seen.get(text) ?? new Set();
      seen.set(text, positions);
      return positions.size < positions.add(position).size;
    });
  }

  #parse({ text }: Place, file: string | undefined): Element {
    const { limits } = this.#job;
    // A given file that is also included is parsed twice.
    if ((this.#characters += text.length) > 2 * limits.fileBytes)
      throw fileTooLarge(limits.fileBytes, 'The model, with all its files,');
    const root = parseXml({ text, limits }, file);
    const parts = [root, ...root.children];
    parts.forEach((element, index) => this.#identities.set(element, [text, index]));
    return root;
  }

  #expand(element: Element, place: Place, depth: number): void {
    const { nesting } = this.#job.limits;
    if (depth > nesting)
      throw faultIn(element, `elements and includes nest deeper than the limit of ${nesting}.`);
    element.children = element.children.flatMap((child) => {
      if (child.tag === 'include') return this.#include(child, place, depth + 1);
      if (child.children.length > 0) this.#expand(child, place, depth + 1);
      return child;
    });
  }

  #include(include: Element, parent: Place, depth: number): Element[] {
    checkLimit(++this.#includes, MOST_INCLUDES, 'includes');
    const href = include.attributes.get('href') ?? include.attributes.get('file');
    if (!href) throw faultIn(include, '<include> names no file.');
    const inside = pathFrom(parent.path, href);
    const path = inside ?? href;
    const text = this.#find(path, inside === undefined ? undefined : parent.given);
    if (text === undefined) {
      parent.missing.push({ path, isOutside: inside === undefined });
      return [];
    }
    for (let above: Place | undefined = parent; above; above = above.parent)
      if (above.text === text)
        throw faultIn(include, `${quoted(path)} includes itself, directly or through other files.`);
    this.#included.add(text);
    const place = { ...parent, text, path: inside ?? baseName(href), parent };
    const root = this.#parse(place, place.path);
    this.#expand(root, place, depth);
    return pointedAt(root, include);
  }

  #find(path: string, beside: InputFile | undefined): string | undefined {
    const content = beside?.readBeside?.(path);
    if (content) return this.#decode(content);
    // Files that are dropped on the page have lost their folders.
    const namesakes = [...this.#given].filter(([, { name }]) => baseName(name) === baseName(path));
    const exact = namesakes.filter(([, { name }]) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${path}`));
    const [found, second] = exact.length > 0 ? exact : namesakes;
    if (!found) return undefined;
    const [text, file] = found;
    const other = this.#standsFor.get(file) ?? path;
    if (second || !mayBeOneFile(path, other))
      throw new InputError(
        `The model has several files called ${quoted(baseName(path))}. Give them different names.`,
      );
    this.#standsFor.set(file, path);
    return text;
  }

  #decode(content: Uint8Array | string): string {
    return decode(content, this.#job.options.encoding, this.#job.notices);
  }
}

function definitionsIn(root: Element): Element[] {
  if (MODEL_TAGS.includes(root.tag)) return root.children;
  if (root.tag === 'define-fault-tree' || root.tag === 'model-data') return [root];
  throw faultIn(
    root,
    `this XML file is not an Open-PSA model: it starts with <${root.tag}>, not <opsa-mef>.`,
  );
}

/** The whole file, or what a plain path such as `xpointer(/opsa-mef/*)` picks of it. */
function pointedAt(root: Element, include: Element): Element[] {
  const pointer = include.attributes.get('xpointer');
  if (!pointer) return MODEL_TAGS.includes(root.tag) ? root.children : [root];
  const steps = /^xpointer\(\s*\/([\w*/()-]+?)\s*\)$/.exec(pointer)?.[1]?.toLowerCase().split('/') ?? [''];
  if (!steps.every((step) => /^([\w-]+|\*|node\(\))$/.test(step)))
    throw faultIn(
      include,
      `the pointer ${quoted(pointer)} is not understood. Use a plain path, as in xpointer(/opsa-mef/*).`,
    );
  const matching = (elements: Element[], step: string) =>
    elements.filter(({ tag }) => [tag, '*', 'node()'].includes(step));
  const found = steps.reduce(
    (parents, step, index) =>
      matching(index === 0 ? parents : parents.flatMap(({ children }) => children), step),
    [root],
  );
  if (found.length === 0) throw faultIn(include, `the pointer ${quoted(pointer)} finds nothing in its file.`);
  return found.flatMap((element) => (MODEL_TAGS.includes(element.tag) ? element.children : element));
}

/** Seen from two given files, one file has two paths. Then one ends as the other does. */
function mayBeOneFile(first: string, second: string): boolean {
  const [a = '', b = ''] = [first, second].map((path) => `/${path.replace(/^(\.\.\/)+/, '')}`);
  return a.endsWith(b) || b.endsWith(a);
}

function baseName(path: string): string {
  return unescaped(path).replace(/^.*[\\/]/, '');
}

function unescaped(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

/** Where `href` leads from the file at `from`. Undefined for an address, and for a path that leaves the folder. */
function pathFrom(from: string, href: string): string | undefined {
  const relative = unescaped(href);
  if (/^([a-z][\w+.-]*:|[\\/])|\0/i.test(relative)) return undefined;
  const steps = from.split('/').slice(0, -1);
  for (const step of relative.split(/[\\/]+/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
