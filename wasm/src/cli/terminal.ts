// All output. Names come from files, so none may move the cursor, colour the screen or reorder a line.

const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) warn(`redblue: cannot write the output: ${error.message}`);
    process.exit(3);
  });
}

/** The escapes are JSON's, so a line of JSON keeps its meaning. */
function escaped(line: string): string {
  return line.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function joined(lines: string[]): string {
  return lines.map((line) => `${escaped(line)}\n`).join('');
}

export function print(...lines: string[]): void {
  process.stdout.write(joined(lines));
}

export function warn(...lines: string[]): void {
  process.stderr.write(joined(lines));
}

/** A whole file. JSON and the text format have escaped the same characters already, so they stay as they are. */
export function printFile(text: string): void {
  process.stdout.write(joined(text.replace(/\r?\n$/, '').split(/\r?\n/)));
}
