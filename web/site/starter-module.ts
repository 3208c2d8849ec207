// Cuts the module down to the functions that the first example runs, which are about a third of its bytes.
// Any other call faults, and solver/host.ts then turns to the whole module.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import type { Engine } from '#redblue';

const NAME = 'virtual:starter-module';
const WHOLE = fileURLToPath(new URL('../../dist/wasm/redblue.wasm', import.meta.url));
const LIBRARY = new URL('../../dist/lib/engine.js', import.meta.url);
const FIRST_EXAMPLE = new URL('../views/solve/gallery/files/garden.txt', import.meta.url);
const PAGE_BYTES = 65_536;

export function starterModule(wanted: boolean): Plugin {
  return {
    name: 'redblue:starter-module',
    resolveId: (source) => (source === NAME ? `\0${NAME}` : null),
    async load(id) {
      if (id !== `\0${NAME}`) return null;
      if (!wanted) return 'export default undefined;';
      const file = this.emitFile({ type: 'asset', name: 'starter.wasm', source: await cutDown() });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
  };
}

/** What the page asks of the core until its first answer stands. */
function firstScreen(engine: Engine): void {
  engine.catalog();
  const instance = JSON.stringify(engine.parse(readFileSync(FIRST_EXAMPLE, 'utf8')));
  const options = {
    algorithm: 'best',
    constants: 'sweep',
    inner: 'paper',
    timeLimit: 10,
    seed: 1,
    trace: true,
  } as const;
  for (const worker of [undefined, 0]) {
    const { solution = {} } = engine.solve(instance, { ...options, worker }, () => {});
    engine.evaluate(instance, solution);
  }
  engine.release();
}

async function cutDown(): Promise<Uint8Array> {
  const folder = mkdtempSync(join(tmpdir(), 'redblue-split-'));
  const binaryen = execFileSync('em-config', ['BINARYEN_ROOT'], { encoding: 'utf8' }).trim();
  const features = [
    'exception-handling',
    'mutable-globals',
    'sign-ext',
    'bulk-memory',
    'nontrapping-float-to-int',
  ];
  const split = (...args: string[]) =>
    execFileSync(
      join(binaryen, 'bin/wasm-split'),
      [WHOLE, ...features.map((name) => `--enable-${name}`), ...args],
      { cwd: folder },
    );
  try {
    split('--instrument', '-o', 'counting.wasm');
    writeFileSync(join(folder, 'profile'), await profileOf(readFileSync(join(folder, 'counting.wasm'))));
    split('--profile=profile', '--placeholder-namespace=left_out', '-o1', 'starter.wasm', '-o2', 'rest.wasm');
    return readFileSync(join(folder, 'starter.wasm'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Which functions of the instrumented module have run, in wasm-split's format. */
async function profileOf(bytes: BufferSource): Promise<Uint8Array> {
  const library = (await import(LIBRARY.href)) as { Engine: typeof Engine };
  let exported: WebAssembly.Exports = {};
  firstScreen(
    await library.Engine.create(await WebAssembly.compile(bytes), ({ exports }) => (exported = exports)),
  );
  const memory = Object.values(exported).find((each) => each instanceof WebAssembly.Memory)!;
  const write = exported.__write_profile as (address: number, room: number) => number;
  const length = write(0, 0);
  const address = memory.grow(Math.ceil(length / PAGE_BYTES)) * PAGE_BYTES;
  write(address, length);
  return new Uint8Array(memory.buffer, address, length);
}
