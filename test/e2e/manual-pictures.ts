// Follows docs/first-wall.md in the built app, and saves its pictures and those of the README and docs/details.md in docs/images.
// Usage: npm run build && npm run script -- test/e2e/manual-pictures.ts
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { startApp } from './harness.ts';

const FOLDER = join(import.meta.dirname, '../../docs/images');
const WALL = 'Bare brick with mineral wool inside';

const app = await startApp();
const { page } = app;
const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
const tab = (name: string) => page.getByRole('tab', { name, exact: true }).click();

async function save(name: string, part?: Locator) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await (part ?? page).screenshot({ path: join(FOLDER, `${name}.png`), animations: 'disabled' });
}

async function settled() {
  await page.getByLabel('Compare Run 1').and(page.locator(':enabled')).waitFor();
  await page.getByTestId('result-state').getByText('Full run').waitFor();
  await page.getByText(/^The numerical error is about.*cannot/).waitFor();
  await page.locator('[data-drawn-run]:not([data-drawn-run^=preview])').waitFor();
}

async function runAndPick() {
  await page.locator('[data-drawn-run^=preview]').waitFor();
  await button('Run').click();
  await settled();
  await page.getByLabel('Compare Run 1').check();
}

async function rename(name: string) {
  await page.keyboard.press('F2');
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
}

try {
  page.setDefaultTimeout(120_000);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ width: 1440, height: 860 });
  await settled();
  await page.getByRole('heading', { name: 'Reserve' }).waitFor();
  await save('workspace');

  await page.setViewportSize({ width: 1280, height: 720 });
  // Otherwise the pictures would depend on whether an automatic run comes first.
  await tab('Simulation');
  await page.getByLabel('Run when I pause').uncheck();
  await button('New wall').click();
  await page.getByRole('option', { name: WALL }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('Mineral wool');
  await save('first-wall-template', page.getByRole('dialog'));
  await button('Use template').click();
  await page.getByRole('heading', { name: 'Mineral wool', level: 1 }).waitFor();
  await tab('Outside');
  await runAndPick();
  await button('Find what fixes it').waitFor();
  await page.getByRole('group', { name: 'Cause' }).getByRole('progressbar').waitFor({ state: 'detached' });
  await save('first-wall-verdicts');

  await button('Find what fixes it').click();
  const remedies = page.getByRole('region', { name: 'Remedies' });
  await remedies.getByRole('listitem').first().waitFor();
  await remedies.getByRole('progressbar').waitFor({ state: 'detached' });
  await save('remedies');
  await button('Back to the charts').click();

  await button('Actions for Mineral wool').click();
  await page.getByRole('menuitem', { name: 'New variant' }).click();
  await page.getByRole('heading', { name: '(variant)', level: 1 }).waitFor();
  await rename('Calcium silicate');
  await tab('Layers');
  await page.getByRole('list', { name: 'Layers' }).getByRole('button', { name: /wool/i }).click();
  await button('Swap').click();
  await page.getByRole('combobox', { name: 'Search materials' }).fill('calcium silicate board');
  await page.getByRole('option', { name: /^Calcium silicate board/, selected: true }).waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('list', { name: 'Layers' }).getByText('Calcium silicate board').waitFor();
  await runAndPick();
  await button('Compare with 1 run of another wall').click();
  await page.getByRole('rowgroup', { name: 'Inputs that differ' }).waitFor();
  await save('first-wall-compare');

  await button('Report…').click();
  await page.getByRole('region', { name: 'Preview' }).getByRole('img').first().waitFor();
  await save('first-wall-report', page.getByRole('dialog'));
  await page.keyboard.press('Escape');

  await page.getByRole('navigation').getByRole('button', { name: 'Walls' }).click();
  await page.setViewportSize({ width: 1440, height: 860 });
  await button('Actions for Mineral wool').click();
  await page.getByRole('menuitem', { name: 'New detail…' }).click();
  await page.getByRole('radio', { name: /^Floor slab/ }).check();
  await button('Build junction').click();
  await button('Run for the verdicts').click();
  await page.getByText(/^The numerical error of L2D/).waitFor();
  await button('Zoom in').click({ clickCount: 2 });
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
  await save('detail');
} finally {
  await app.close();
}
