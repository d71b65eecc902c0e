import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openApp } from '../../src-main/services/app.ts';
import { backUp } from '../../src-main/store/backups.ts';
import { DATABASE_FILE } from '../../src-main/store/database.ts';
import { CHILD, smallCase } from '../support/app.ts';
import { checkedError } from '../support/close-call.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, choose, eventually, runButtons, runNames } from './workspace-page.ts';

/** A wall with a stalled run and a far too coarse one, in a backup beside a database that is no more. */
async function damagedDatabase(dataDir: string) {
  const stored = openApp({ dataDir, childPath: CHILD, example: false });
  const { store, runner } = stored;
  const projectId = store.projects.create({ name: 'House' }).id;
  const wallId = store.walls.create(projectId, { case: smallCase(), files: {} }).id;
  const start = (name: string, wall = smallCase(), settings = {}) =>
    runner.start({ input: { case: wall, attachments: new Map() }, settings, projectId, wallId, name }).id;
  const overheated = smallCase();
  overheated.layers[1].sources = [{ kind: 'heat', rate: 2000 }];
  await runner.wait(start('Overheated', overheated));
  const coarse = start('Coarse', smallCase(), { accuracy: 'draft' });
  await runner.estimate(coarse);
  store.runs.setEstimate(coarse, checkedError({ kelvin: 2, tooClose: true }));
  await backUp(stored.db, dataDir);
  await stored.close();
  writeFileSync(join(dataDir, DATABASE_FILE), 'not a database'.repeat(500));
}

let app: RunningApp;
let page: Page;
beforeAll(async () => ({ page } = app = await startApp(damagedDatabase)));
afterAll(() => app.close());

const heading = () => page.getByRole('heading', { level: 1 }).innerText();
const drop = (name: string, content: string) =>
  page.evaluate(
    ([name, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, content],
  );

test('the backup brings back the walls and their runs', async () => {
  await button(page, 'Restore the backup').click();
  const house = button(page, 'House');
  if ((await house.getAttribute('aria-expanded')) === 'false') await house.click();
  await button(page, 'Small wall').click();
  await eventually(() => runNames(page)).toEqual(['Coarse', 'Overheated']);
});

test('a stalled run says when and where', async () => {
  await runButtons(page).filter({ hasText: 'Stalled' }).click();
  expect(await page.getByRole('dialog').innerText()).toMatch(/could not continue.* h,? in layer \d/s);
  await app.screenshot('stalled');
  await page.keyboard.press('Escape');
});

test('a run whose refinement never came is refined from the status bar', async () => {
  await button(page, 'Refine').click();
  await eventually(() => runNames(page)).toEqual(['Run 3', 'Coarse', 'Overheated']);
  await button(page, /^The numerical error is about.*cannot change a verdict/).click();
  await page.getByRole('dialog').getByText('Normal accuracy:').waitFor();
  await button(page, 'Done').click();
});

test('a deleted run, wall and project are restored after a restart', async () => {
  await runButtons(page).filter({ hasText: 'Coarse' }).press('Delete');
  await eventually(() => runNames(page)).toEqual(['Run 3', 'Overheated']);
  await choose(page, 'Actions for Small wall', 'Delete');
  await page.getByText('Deleted “Small wall”').waitFor();
  await choose(page, 'Actions for House', 'Delete');
  await page.getByText('Deleted “House”').waitFor();
  await app.restart();
  page = app.page;
  await button(page, 'Recently deleted…').click();
  await eventually(() => page.getByText('Restore its project first').count()).toBe(2);
  await app.screenshot('deleted');
  await app.checkAccessibility();
  for (const name of ['House', 'Small wall', 'Small wall, Coarse']) await button(page, `Restore ${name}`).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await eventually(() => runNames(page)).toEqual(['Run 3', 'Coarse', 'Overheated']);
});

test('dropped files go where they belong: a case, weather, materials', async () => {
  await drop('wall.json', JSON.stringify(smallCase({ name: 'Dropped' })));
  await eventually(heading).toBe('Dropped');

  await drop('site.epw', 'This is no weather.');
  await page.getByRole('dialog', { name: 'Import site.epw' }).getByRole('alert').waitFor();
  await button(page, 'Cancel').click();

  await drop('board.idf', 'Material, Dropped board, Rough, 0.02, 0.13, 600, 1700;');
  await page.getByRole('dialog').getByText('Dropped board').first().waitFor();
  expect(await heading()).toBe('Materials');
});
