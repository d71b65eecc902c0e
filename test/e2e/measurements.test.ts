import { afterAll, beforeAll, expect, test } from 'vitest';
import { hoursFrom, loggerText } from '../support/logger.ts';
import { smallCase } from '../support/small-case.ts';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';
import { allSaved, button, eventually, field, openCase, resultsAre, runNames } from './workspace-page.ts';

let app: RunningApp;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

const wave = (hours: number) => Math.sin((2 * Math.PI * hours) / 24);
const seen = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const tab = (name: string) => app.page.getByRole('tab', { name, exact: true }).click();
const FIRST = '2023-11-06T00:00';
const PROBES = {
  name: 'probes.csv',
  content: loggerText(
    'Behind board (°C),RH behind board (%),Battery (V)',
    FIRST,
    [...hoursFrom(9, 100, 0.5), ...hoursFrom(140, 240, 0.5)],
    (at) => [(7.5 + 2.5 * wave(at - 4)).toFixed(1), (62 + at / 25 + wave(at)).toFixed(1), 3.6],
  ),
};
const AIR = {
  name: 'garden.csv',
  content: loggerText('Temperature (°C),Humidity (%)', FIRST, hoursFrom(0, 240), (at) => [
    (4 + 5 * wave(at)).toFixed(2),
    85,
  ]),
};

async function look(name: string) {
  await eventually(() => app.page.locator('.behind').count()).toBe(0);
  await app.checkAccessibility();
  await app.screenshot(name);
}

test('readings are attached without a new run, and are not compared with a run that has no year', async () => {
  const { page } = app;
  await openCase(app, smallCase({ name: 'Monitored wall' }));
  await resultsAre(page, 'Full run');
  const runs = await runNames(page);
  await tab('Measured');
  await seen('No measurements yet');
  await look('measured-empty');
  await app.upload(() => button(page, 'Add measurements…').click(), PROBES);
  await seen('from 6 Nov 2023, 09:00 to 16 Nov 2023, 00:00, with 1 gap');
  await field(page, 'Depth of Behind board (°C)').fill('100');
  await field(page, 'Depth of RH behind board (%)').fill('100');
  await look('add-measurements');
  await button(page, 'Add').click();
  await seen('are from 2023, but the run has no year');
  await allSaved(page);
  expect(await page.getByTestId('result-state').innerText()).toContain('Full run');
  expect(await runNames(page)).toEqual(runs);
  await look('not-compared');
});

test('the run moves to the logged period, and the gap stays open', async () => {
  await button(app.page, 'Simulate the logged period').click();
  await seen('354 readings');
  const { series } = await chartValues(app.page, 'Behind board, temperature');
  const measured = series.find(({ label }) => label === 'Measured')!;
  // The run starts on 7 November, a day into the logger's hours.
  expect(measured.x.filter((_, row) => !Number.isFinite(measured.y[row]))).toEqual([96]);
});

test('a logger drives the outside face', async () => {
  const { page } = app;
  await tab('Outside');
  await app.upload(() => button(page, 'Use a logger…').click(), AIR);
  await seen('-1 to 9 °C');
  await look('drive-face');
  await button(page, 'Use readings').click();
  await seen('A column of garden.csv, matched to the run by its dates');
  await seen('384 readings');
  await resultsAre(page, 'Full run');
  await look('measured-temperature');
});

test('a measurement is edited, removed and brought back', async () => {
  const { page } = app;
  await page.getByLabel('Measurement', { exact: true }).selectOption({ index: 1 });
  await seen(/RMS error [\d.]+ % RH/);
  await button(page, 'Edit this measurement').click();
  await field(page, 'Depth from outside').fill('120');
  await seen('At 120 mm, in board');
  await look('edit-measurement');
  await button(page, 'Remove').click();
  const options = page.getByLabel('Measurement', { exact: true }).locator('option');
  await eventually(() => options.count()).toBe(1);
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(() => options.allTextContents()).toEqual([
    'Behind board, temperature at 100 mm',
    'RH behind board, relative humidity at 120 mm',
  ]);
});
