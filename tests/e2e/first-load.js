import { gzipSync } from 'node:zlib';
import { shownCost, startSite } from './harness.js';

/** The gzipped bytes of each file that a new visitor has fetched when the first example, or a link, stands solved. */
export async function firstLoad(link = '') {
  const served = new Map();
  const site = await startSite((file, bytes) => (served.set(file, bytes), bytes));
  let fragment;
  try {
    const page = await site.open(link);
    await shownCost(page);
    await page.waitForLoadState('networkidle');
    fragment = new URL(page.url()).hash;
  } finally {
    await site.close();
  }
  const files = [...served].map(([file, bytes]) => ({ file, bytes: gzipSync(bytes).length }));
  return { files, fragment, total: files.reduce((sum, { bytes }) => sum + bytes, 0) };
}
