import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { smallCase } from '../support/small-case.ts';
import { drawing, heading, keyFigures, leaf, openDetail, saveFile, strip, tab } from './detail-page.ts';
import { RunningApp, startApp } from './harness.ts';
import {
  allSaved,
  button,
  choose,
  eventually,
  field,
  holdBack,
  openCase,
  resultsAre,
  thicknessField,
} from './workspace-page.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app.close());

const open = (path: string) => app.upload(() => button(app.page, 'Open a case or project file').click(), path);
const listed = (names: RegExp) =>
  app.page.getByRole('region', { name: 'Projects' }).getByRole('button', { name: names }).allInnerTexts();

test('a detail is renamed, duplicated, moved, deleted and restored, and is there after a restart', async () => {
  await openDetail(app, leaf('Leaf'));
  await app.page.keyboard.press('F2');
  await app.page.getByRole('dialog').getByRole('textbox').fill('Pier');
  await button(app.page, 'Rename').click();
  await choose(app.page, 'Actions for Pier', 'Duplicate');
  await heading(app.page, 'Pier (copy)').waitFor();
  await choose(app.page, 'Actions for Pier (copy)', 'Move up');
  await eventually(() => listed(/^Pier/)).toEqual(['Pier (copy)', 'Pier']);
  await choose(app.page, 'Actions for Pier (copy)', 'Delete');
  await heading(app.page, 'Pier (copy)').waitFor({ state: 'detached' });
  await button(app.page, 'Recently deleted…').click();
  await button(app.page, 'Restore Pier (copy)').click();
  await heading(app.page, 'Pier (copy)').waitFor();
  await resultsAre(app.page, 'Full run');
  await app.restart();
  await heading(app.page, 'Pier (copy)').waitFor();
});

test('a detail’s table goes with its file, and with its project', async () => {
  const { page } = app;
  const { sides } = strip('');
  const logged = { ...sides.outside, temperature: { file: 'air.csv', column: 'air_C' } };
  async function hasItsTable() {
    await heading(page, 'Logged').waitFor();
    await tab(page, 'Picture', 'Steady');
    await page.getByText(/^Air: inside 20 °C; outside 3 °C/).waitFor();
  }
  await button(page, 'New project').click();
  await field(page, 'Name').fill('Only details');
  await button(page, 'Create').click();
  await page
    .getByRole('dialog', { name: /^New wall/ })
    .getByLabel('Close')
    .click();
  await app.upload(
    () => choose(page, 'Actions for Only details', 'Open case file…'),
    { name: 'logged.json', content: JSON.stringify(strip('Logged', { sides: { ...sides, outside: logged } })) },
    { name: 'air.csv', content: 'time_h,air_C\n0,3\n48,3\n' },
  );
  await hasItsTable();

  const file = await saveFile(app);
  expect(file.name).toBe('Logged.zip');
  await choose(page, 'Actions for Logged', 'Delete');
  await heading(page, 'Logged').waitFor({ state: 'detached' });
  await app.upload(() => choose(page, 'Actions for Only details', 'Open case file…'), file.path);
  await hasItsTable();
  await button(page, 'Run').click();
  await resultsAre(page, 'Full run');

  const project = await app.download(() => choose(page, 'Actions for Only details', 'Export project…'));
  await choose(page, 'Actions for Only details', 'Delete');
  await heading(page, 'Logged').waitFor({ state: 'detached' });
  await open(project.path);
  await hasItsTable();
  await resultsAre(page, 'Full run');
});

// Electron shows one window; a second is a browser's, on `dewline serve`.
test.runIf(RunningApp.host === 'chromium')('two windows follow one another, and lose no edit', async () => {
  const a = app.page;
  const width = (page: Page) => field(page, 'Width');
  await openCase(app, smallCase({ name: 'Shared wall' }));
  await openDetail(app, leaf('Shared'));
  const b = await a.context().newPage();
  b.on('pageerror', (error) => app.errors.push(error.message));
  await b.goto(a.url());
  await heading(b, 'Shared').waitFor();
  for (const page of [a, b]) await drawing(page).press('Tab');
  await width(b).fill('400');
  await eventually(() => width(a).inputValue()).toBe('400');
  await Promise.all([a, b].map((page) => resultsAre(page, 'Full run')));

  let release = await holdBack(a);
  await width(a).fill('500');
  await width(b).fill('600');
  await allSaved(b);
  await release.evaluate((run) => run());
  await a.getByRole('alert').getByText('Yours is now “Shared (copy)”').waitFor();
  await eventually(async () => (await keyFigures(a))['U-value of the bay']).toBeCloseTo(1 / (0.165 + 0.5 / 0.5), 2);
  await button(a, 'Open the other version').click();
  await eventually(async () => (await keyFigures(a))['U-value of the bay']).toBeCloseTo(1 / (0.165 + 0.6 / 0.5), 2);

  await drawing(a).press('Tab');
  release = await holdBack(a);
  await width(a).fill('700');
  await choose(b, 'Actions for Shared', 'Delete');
  await b.getByText('Deleted “Shared”').waitFor();
  await release.evaluate((run) => run());
  await button(a, 'Save as a new detail').click();
  await eventually(async () => (await keyFigures(a))['U-value of the bay']).toBeCloseTo(1 / (0.165 + 0.7 / 0.5), 2);

  await choose(a, 'Actions for Shared wall', 'New detail…');
  await a.getByRole('radio', { name: /^Outer corner/ }).check();
  await button(a, 'Build junction').click();
  await heading(a, 'Outer corner: Shared wall').waitFor();
  await resultsAre(a, 'Full run');
  const { fRsi } = await keyFigures(a);
  await button(b, 'Shared wall').click();
  await thicknessField(b, 2).fill('200');
  await eventually(async () => (await keyFigures(a)).fRsi).toBeGreaterThan(fRsi);
  await choose(b, 'Actions for Outer corner: Shared wall', 'Delete');
  await a.getByText('“Outer corner: Shared wall” was deleted outside this window.').waitFor();
  await b.close();
});
