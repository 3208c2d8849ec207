// What a visitor does on the page.
import { button } from './harness.js';

/** Greedy pays 2 for it, and so does the optimum: S1 and S2. */
export const SMALL = `# typed by a student
blue: b1 b2 b3
red: r1 r2 r3
S1: b1 b2 r1
S2: b3 r1 r2
S3: b3 r1 r2 r3
`;

export const editor = (page) => page.getByRole('textbox', { name: 'Instance text' });

export const alertText = (page) => page.getByRole('alert').textContent();

export async function type(page, text) {
  await button(page, 'Edit').click();
  await page.locator('.cm-content:not([aria-readonly])').waitFor();
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export const pickFile = (page, name, content) =>
  page.getByLabel('Open file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

export const chooseExample = (page, name) =>
  page.getByRole('button', { name: new RegExp(`^${name}`) }).click();

/** Presses Share, and returns what it copied. */
export async function share(page) {
  await button(page, 'Share').click();
  await page.getByText('Copied to the clipboard.').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(page, buttonName) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).click()]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}

export async function savedNames(page) {
  await button(page, 'Saved').click();
  return page
    .locator('.entry')
    .evaluateAll((entries) => entries.map((entry) => entry.firstChild.textContent));
}

/** Waits for the step of this number, counted from 1. */
export const atStep = (page, number) =>
  page
    .getByTestId('step')
    .getByText(new RegExp(`^${number} of`))
    .waitFor();

/** Reloads, or goes to `address`, once storage has what the page has begun to write. */
export async function reload(page, address) {
  await page.evaluate(async () => {
    // A read waits for the writes before it. The second is for a write that waited for another.
    for (const name of ['redblue', 'redblue-asked', 'redblue-shelf', 'redblue']) {
      await new Promise((resolve) => {
        const request = indexedDB.open(name);
        request.onupgradeneeded = () => request.transaction.abort();
        request.onerror = resolve;
        request.onsuccess = ({ target: { result: database } }) => {
          const [store] = database.objectStoreNames;
          database.transaction(store).objectStore(store).count().onsuccess = resolve;
          database.close();
        };
      });
    }
  });
  await (address ? page.goto(address) : page.reload());
}
