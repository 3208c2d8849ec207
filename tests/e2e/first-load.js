import { gzipSync } from 'node:zlib';
import { shownCost, startSite } from './harness.js';

/** The gzipped bytes of each file that a new visitor has fetched when the first example stands solved. */
export async function firstLoad() {
  const served = new Map();
  const site = await startSite((file, bytes) => (served.set(file, bytes), bytes));
  try {
    const page = await site.open();
    await shownCost(page);
    await page.waitForLoadState('networkidle');
  } finally {
    await site.close();
  }
  const files = [...served].map(([file, bytes]) => ({ file, bytes: gzipSync(bytes).length }));
  return { files, total: files.reduce((sum, { bytes }) => sum + bytes, 0) };
}
