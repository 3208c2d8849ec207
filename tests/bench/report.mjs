/** Prints a Markdown table's head, and returns a function that prints a row. */
export function table(title, columns) {
  const row = (...cells) => console.log(`| ${cells.map((cell) => cell ?? '–').join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const costRatio = (cost, reference) => (cost === reference ? 1 : (cost ?? Infinity) / reference);

export const duration = (seconds) =>
  seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0)} ms` : `${seconds.toFixed(2)} s`;

/** One line about a group of measurements, unless the group is empty. */
export function summarise(name, group, describe) {
  if (group.length > 0) console.log(`- ${name} (${group.length}): ${describe(group)}`);
}
