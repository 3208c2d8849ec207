// A simple undirected graph, built edge by edge. Loops and repeated edges are left out, and noted.
import { counted, quoted } from '../../wording.ts';
import { onLines } from '../text/faults.ts';
import { folded } from '../text/names.ts';

// A pair of vertices is one number, which stays a small integer in all but the largest graphs.
const pairKey = (a: number, b: number) => (a > b ? (a * (a - 1)) / 2 + b : (b * (b - 1)) / 2 + a);

export class Graph {
  readonly vertices: string[] = [];
  /** For each edge, its ends among `vertices` and its line in the file. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly lines: number[] = [];
  /** Of the vertices that the file gives one. */
  readonly weights = new Map<string, number>();
  readonly #indices = new Map<string | number, number>();
  readonly #pairs = new Set<number>();
  readonly #loops: { line: number }[] = [];
  readonly #repeats: { line: number }[] = [];

  /** The vertex's index. A file names all its vertices by strings, or all by numbers. */
  vertex(name: string | number): number {
    let index = this.#indices.get(name);
    if (index === undefined) this.#indices.set(name, (index = this.vertices.push(String(name)) - 1));
    return index;
  }

  has(name: string | number): boolean {
    return this.#indices.has(name);
  }

  addEdge(line: number, fromName: string | number, toName: string | number): void {
    const from = this.vertex(fromName);
    const to = this.vertex(toName);
    if (from === to) return void this.#loops.push({ line });
    if (this.#pairs.size === this.#pairs.add(pairKey(from, to)).size)
      return void this.#repeats.push({ line });
    this.from.push(from);
    this.to.push(to);
    this.lines.push(line);
  }

  notices(): string[] {
    const [loops, repeats] = [this.#loops, this.#repeats];
    return [
      loops.length > 0 &&
        `Left out ${counted(loops.length, 'loop')} from a vertex to itself (${onLines(loops)}).`,
      repeats.length > 0 &&
        `Left out ${counted(repeats.length, 'repeated edge')} (${onLines(repeats)}): an edge counts once, in either direction.`,
      this.#nearNames(),
    ].filter((notice) => typeof notice === 'string');
  }

  #nearNames(): string | undefined {
    if (this.vertices.every((vertex) => /^\d+$/.test(vertex))) return undefined;
    const spellings = new Map<string, string>();
    for (const vertex of this.vertices) {
      const key = folded(vertex);
      const other = spellings.get(key);
      if (other !== undefined)
        return `${quoted(other)} and ${quoted(vertex)} are spelled differently, so they are two vertices.`;
      spellings.set(key, vertex);
    }
    return undefined;
  }
}
