import { afterAll, beforeAll, expect, test } from 'vitest';
import { wallTemplates } from '../../solver/case/templates.ts';
import { openApp } from '../../src-main/services/app.ts';
import { startApp, type RunningApp } from './harness.ts';
import { openCase, resultsAre } from './workspace-page.ts';

let app: RunningApp;
const panel = () => app.page.getByRole('region', { name: 'Verdicts' });
const answer = () => panel().getByRole('status', { name: 'Overall answer' }).innerText();
const verdict = (title: string) => panel().getByRole('button', { name: new RegExp(`^${title}`) });

const oneYearOf = (id: string) => ({
  ...wallTemplates().find((template) => template.id === id)!.case,
  durationHours: 8760,
  untilSettled: undefined,
});

beforeAll(async () => {
  const wall = oneYearOf('timber-frame-no-retarder');
  app = await startApp(async (dataDir) => {
    const prepared = openApp({ dataDir, example: false });
    prepared.store.walls.create(prepared.store.projects.create({ name: 'House' }).id, { case: wall, files: {} });
    await prepared.close();
  });
});
afterAll(() => app?.close());

test('the answer comes first, and a failing verdict leads to its place, time, limit and source', async () => {
  await expect.poll(answer).toMatch(/^Not safe\. Visible mould grows between OSB and/);
  expect(await panel().getByRole('listitem').first().innerText()).toMatch(/^Mould inside the wall.*\d \(max 3\)/s);
  await app.screenshot('verdicts');
  await verdict('Mould inside the wall').click();
  const details = await panel().getByRole('listitem').first().innerText();
  expect(details).toMatch(
    /Limit\s+at most 3\s+Where\s+between OSB and .* \(layers \d and \d\), 45.mm deep\s+When\s+\d+ \w+, year \d/,
  );
  expect(details).toContain('Finnish mould growth model');
  await app.checkAccessibility();
  await app.screenshot('verdict-open');
});

test('Glaser’s diagram stands beside the simulation, and the thermal figures beside the months', async () => {
  await panel().getByRole('button', { name: 'Glaser and thermal figures' }).click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Method').selectOption({ label: 'ISO 13788, Feb' });
  await dialog.getByRole('figure', { name: 'Glaser, Feb' }).waitFor();
  await dialog.getByRole('figure', { name: 'Simulation, mean of Feb' }).waitFor();
  expect(await dialog.innerText()).toContain('Both Glaser and the simulation fail this wall');
  await app.checkAccessibility();
  await app.screenshot('glaser');

  await dialog.getByRole('tab', { name: 'Thermal figures' }).click();
  await dialog.getByRole('figure', { name: 'Transient U-value by month' }).waitFor();
  expect(await dialog.innerText()).toMatch(/U-value \(ISO 6946\)\s+0\.\d+.W\/\(m² K\)/);
  await app.checkAccessibility();
  await app.screenshot('thermal');
  await app.page.keyboard.press('Escape');
});

test('a changed limit changes the verdict, and the defaults come back', async () => {
  await panel().getByRole('button', { name: 'Edit limits' }).click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Highest U-value').fill('0,1');
  const uValue = () =>
    panel()
      .locator('li', { hasText: /^\s*U-value/ })
      .textContent();
  await expect.poll(uValue).toContain('Fail');
  await app.checkAccessibility();
  await app.screenshot('limits');
  await dialog.getByLabel('Wet hours allowed at metal').fill('3000');
  expect(await dialog.innerText()).toContain('h a year');
  await dialog.getByRole('button', { name: 'Use the defaults' }).click();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect.poll(uValue).toContain('Pass');
});

test('one click runs until moisture settles', async () => {
  await openCase(app, oneYearOf('timber-frame-ventilated'));
  await expect.poll(answer).toMatch(/^Too early to tell/);
  expect(await answer()).toContain('One year is too short');
  await panel().getByRole('button', { name: 'Run until moisture settles' }).click();
  await panel()
    .getByText(/after \d+ years/)
    .first()
    .waitFor({ timeout: 90_000 });
  await resultsAre(app.page, 'Full run');
  await expect.poll(() => verdict('Drying from year to year').textContent()).toContain('Pass');
  await verdict('Drying from year to year').click();
  await panel().getByRole('button', { name: 'More details…' }).click();
  await app.page.getByRole('figure', { name: 'Water on the same day of each year' }).waitFor();
  await app.screenshot('years');
});
