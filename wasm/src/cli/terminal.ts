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

/** A whole file: exact for a pipe, and escaped for a terminal. */
export function printFile(text: string): void {
  const ended = text.endsWith('\n') ? text : `${text}\n`;
  process.stdout.write(process.stdout.isTTY ? joined(ended.trimEnd().split(/\r?\n/)) : ended);
}
