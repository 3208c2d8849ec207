import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { redblue } from '../api/support.js';
import { shownCost, startSite } from './harness.js';

const FAILING_CLOCK = readFileSync(new URL('../api/failing-clock.js', import.meta.url), 'utf8');

test('after a fault in the solver, the page shows the best answer beside the error', async () => {
  const site = await startSite((file, bytes) =>
    /worker-.*\.js$/.test(file) ? FAILING_CLOCK + bytes : bytes,
  );
  try {
    const instance = redblue(['generate', 'uniform', 'sets=400', 'red=200', 'blue=150']).stdout;
    const page = await site.open(redblue(['link', '-', '--base', site.url], instance).stdout.trim());
    expect(await shownCost(page)).toBeGreaterThan(20);
    expect(await page.getByRole('alert').textContent()).toContain('unreachable');
  } finally {
    await site.close();
  }
});
