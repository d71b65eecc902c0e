import { createRouterClient } from '@orpc/server';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Case } from '../../solver/case/schema.ts';
import { router } from '../../src-main/api/router.ts';
import { openApp } from '../../src-main/services/app.ts';
import { CHILD, slowCase, smallCase } from '../support/app.ts';
import { chartValues } from './chart-values.ts';
import { type RunningApp, startApp } from './harness.ts';

const HOURS = 2400;
const wall = (board: number): Case =>
  smallCase({
    durationHours: HOURS,
    start: '2021-10-01',
    airPressureDifference: 5,
    layers: [
      { material: 'brick', thickness: 0.1 },
      { material: 'board', thickness: board },
    ],
  });

async function storeRuns(dataDir: string): Promise<void> {
  const app = openApp({ dataDir, childPath: CHILD, example: false });
  const api = createRouterClient(router, { context: { app } });
  const project = await api.projects.create({ name: 'House' });
  const { id: wallId } = await api.walls.create({ projectId: project.id, draft: { case: wall(0.05), files: {} } });
  for (const [name, board] of [
    ['Thick', 0.15],
    ['Thin', 0.05],
  ] as const) {
    await api.runs.estimate(await api.runs.start({ wallId, name, draft: { case: wall(board), files: {} } }));
  }
  await api.runs.start({ wallId, name: 'Cut short', draft: { case: slowCase(), files: {} } });
  await app.close();
}

let app: RunningApp;
beforeAll(async () => {
  app = await startApp(storeRuns);
});
afterAll(() => app.close());

const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true });
const tab = (name: string) => app.page.getByRole('tab', { name, exact: true }).click();
const figure = (name: string) => app.page.getByRole('figure', { name, exact: true });
const runRow = (name: string) =>
  app.page.getByRole('list', { name: 'Runs' }).getByRole('button', { name: new RegExp(`^${name}`) });
const drawn = (title: string | RegExp) => chartValues(app.page, title);

async function choose(run: string, action: string): Promise<void> {
  await button(new RegExp(`^Actions for .*${run}$`)).click();
  await app.page.getByRole('menuitem', { name: action }).click();
}

test('a series is shown at the depth that is picked, and agrees with the steady resistances', async () => {
  await tab('Over time');
  await app.page.getByLabel('Depth of the charts').fill('100');
  await app.page.getByText(/^At 100.mm, between brick and board \(layers 1 and 2\)/).waitFor();
  const { series, x, yTitle } = await drawn(/^Temperature$/);
  const settled = series[0].y.filter((_, index) => series[0].x[index]! > HOURS / 2) as number[];
  const outer = 1 / 25 + 0.1 / 0.7;
  const steady = 5 + (15 * outer) / (outer + 0.05 / 0.045 + 1 / 8);
  expect((Math.min(...settled) + Math.max(...settled)) / 2).toBeCloseTo(steady, 0);
  expect([x.ticks.at(-1), yTitle]).toEqual(['Jan 2022', 'Temperature, °C']);

  await app.page
    .getByRole('button', { name: /^Layer 2 / })
    .first()
    .click({ position: { x: 40, y: 100 } });
  await app.page.getByText(/^At .*, in board \(layer 2\)/).waitFor();
  await app.checkAccessibility();
  await app.screenshot('viewer-series');
});

test('zooming fetches every hour, and both charts share the zoom and the cursor', async () => {
  expect((await drawn(/^Temperature$/)).series[0].x.length).toBeLessThan(HOURS / 2);
  const box = (await figure('Temperature').locator('canvas').boundingBox())!;
  const { mouse } = app.page;
  await mouse.move(box.x + 0.5 * box.width, box.y + 40);
  await mouse.down();
  await mouse.move(box.x + 0.6 * box.width, box.y + 40, { steps: 3 });
  await mouse.up();
  const hourly = async () => {
    const { series, x } = await drawn('Humidity and water');
    return x.max! - x.min! < HOURS / 4 && series[0].x.every((hour, index) => hour === series[0].x[0]! + index);
  };
  await expect.poll(hourly).toBe(true);
  await mouse.move(box.x + 0.4 * box.width, box.y + 50);
  const cursor = figure('Humidity and water').getByRole('slider');
  await expect
    .poll(() => cursor.getAttribute('aria-valuetext'))
    .toMatch(/Nov 2021, \d\d:00, Relative humidity [\d.]+ %/);
  await app.screenshot('viewer-zoom');
  await figure('Temperature').getByRole('button', { name: 'Reset zoom' }).click();
  await expect.poll(async () => (await drawn('Humidity and water')).x.max).toBe(HOURS);
});

test('a chart zooms by keyboard and pans by dragging', async () => {
  const span = async () => (await drawn('Humidity and water')).x;
  const plot = figure('Temperature').getByRole('slider');
  await app.page.mouse.move(0, 0);
  await plot.press('+');
  await expect.poll(async () => (await span()).min).toBeCloseTo(HOURS / 4, 0);
  const box = (await plot.boundingBox())!;
  const { mouse, keyboard } = app.page;
  await keyboard.down('Shift');
  await mouse.move(box.x + 0.6 * box.width, box.y + 40);
  await mouse.down();
  await mouse.move(box.x + 0.4 * box.width, box.y + 40, { steps: 6 });
  await mouse.up();
  await keyboard.up('Shift');
  await expect.poll(async () => (await span()).min).toBeGreaterThan(HOURS / 4 + 50);
  const { min, max } = await span();
  expect(max - min).toBeCloseTo(HOURS / 2, 0);
  await plot.press('0');
  await expect.poll(span).toMatchObject({ min: 0, max: HOURS });
});

test('a chart saves as a picture and copies all its hours', async () => {
  const { name, bytes } = await app.download(() => figure('Temperature').getByLabel('Save as PNG').click());
  expect([name, bytes.subarray(1, 4).toString()]).toEqual(['Temperature.png', 'PNG']);
  expect(bytes.length).toBeGreaterThan(20_000);

  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await figure('Temperature').getByLabel('Copy data').click();
  await app.page.getByText('Copied the data').waitFor();
  const lines = (await app.page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  expect(lines.slice(0, 2)).toEqual(['Time\tTemperature (°C)', '2021-10-01 00:00\t15']);
  expect(lines).toHaveLength(HOURS + 2);
});

test('scrubbing and playing move the profile over the section', async () => {
  const slider = app.page.getByRole('slider', { name: 'Time', exact: true });
  const profiles = app.page.getByRole('img', { name: /^Profiles through the wall/ });
  await slider.fill('0');
  await expect.poll(() => profiles.getAttribute('aria-label')).toContain('Temperature 15 °C, Relative humidity 60 %');
  await button('Play').click();
  await expect.poll(async () => Number(await slider.inputValue())).toBeGreaterThan(48);
  await button('Pause').click();
  await expect.poll(() => profiles.getAttribute('aria-label')).not.toContain('Relative humidity 60 %');
});

test.each([
  ['Profile', 'Relative humidity through the wall', 3],
  ['Map', 'Relative humidity over depth and time', 0],
  ['Water', 'Water in each layer', 2],
  ['Fluxes', 'Heat flux', 2],
  ['Mould', 'Isopleths', 4],
  ['Dew point', 'Temperature and dew point', 2],
])('the tab %s draws its charts', async (name, title, count) => {
  await tab(name);
  expect((await drawn(title)).series).toHaveLength(count);
  await app.screenshot(`viewer-${name}`);
});

test('a run tells its error and its balances, and offers no refinement that could change nothing', async () => {
  await button(/^The numerical error is about/).click();
  const dialog = app.page.getByRole('dialog', { name: 'Accuracy and balances' });
  const imbalance = await dialog.getByRole('row', { name: 'Water unaccounted for' }).getByRole('cell').innerText();
  expect(imbalance).toMatch(/^under 0\.0001.kg\/m²$/);
  await app.checkAccessibility();
  await app.screenshot('viewer-accuracy');
  expect(await dialog.innerText()).toContain('It cannot change a verdict.');
  expect(await button(/^(Refine|Run again at)/).count()).toBe(0);
  await button('Done').click();
});

test('a run’s warnings stand above its charts', async () => {
  await button(/^Warning/).click();
  await app.page.getByRole('dialog').getByText('No air flows through the wall').waitFor();
  await app.page.keyboard.press('Escape');
});

test('an interrupted run says why it has no results', async () => {
  await runRow('Cut short').click();
  await app.page.getByRole('dialog').getByText('Dewline was closed before this run ended').waitFor();
  await app.screenshot('viewer-interrupted');
  await app.page.keyboard.press('Escape');
});

test('runs are named, annotated, pinned, exported, and deleted with undo', async () => {
  await runRow('Thick').press('F2');
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('<b>Thick');
  await dialog.getByLabel('Note').fill('For the Ölmühle');
  await button('Save').click();
  await choose('<b>Thick', 'Pin');
  const first = app.page.getByRole('list', { name: 'Runs' }).getByRole('listitem').first();
  await expect.poll(() => first.innerText()).toContain('<b>Thick');

  const { bytes } = await app.download(() => choose('Thin', 'Export result files'));
  expect(Object.keys(unzipSync(bytes)).sort()).toEqual(['layers.csv', 'series.csv', 'summary.json']);

  await choose('<b>Thick', 'Delete');
  await runRow('<b>Thick').waitFor({ state: 'detached' });
  await button('Undo').last().click();
  await runRow('<b>Thick').waitFor();
});

test('two runs are compared by their inputs, their verdicts and their charts', async () => {
  await app.page.getByLabel('Compare Thin').check();
  await app.page.getByLabel('Compare <b>Thick').check();
  await button('Compare 2 runs').click();
  const inputs = app.page.getByRole('rowgroup', { name: 'Inputs that differ' });
  await expect.poll(() => inputs.getByRole('cell').allInnerTexts()).toEqual(['50 mm', '150 mm']);
  const uValues = await app.page
    .getByRole('row', { name: /^U-value/ })
    .getByRole('cell')
    .allInnerTexts();
  expect(uValues).toEqual([expect.stringContaining('0.702 W'), expect.stringContaining('0.274 W')]);
  await app.checkAccessibility();
  await app.screenshot('compare-table');

  await tab('Over time');
  // 0.1 m more of a board that starts with 30 × 0.6 kg/m³.
  expect((await drawn('Difference from A: Thin')).series[0].y[0]).toBeCloseTo(1.8, 3);
  await app.screenshot('compare-time');

  await tab('Through the wall');
  expect((await drawn('Relative humidity through the wall')).x.ticks).toEqual(['brick', 'board']);
  await app.checkAccessibility();
  await app.screenshot('compare-profile');
  await app.page.getByLabel('Line up').selectOption({ label: 'From the inside face' });
  await expect.poll(async () => (await drawn('Relative humidity through the wall')).x.max).toBeCloseTo(250);

  await button('Report…').click();
  await app.page.getByRole('dialog', { name: /report/i }).waitFor();
  await app.page.keyboard.press('Escape');
});

test('a run is found by its note, and its wall is restored', async () => {
  await app.page.getByLabel('Search runs').fill('ölmühle');
  await expect.poll(() => app.page.getByRole('list', { name: 'Runs' }).getByRole('listitem').count()).toBe(1);
  await choose('<b>Thick', 'Restore as a new wall');
  await app.page.getByRole('heading', { name: 'Small wall (<b>Thick)' }).waitFor();
  await app.page.getByRole('button', { name: 'Layer 2 board, 150 mm' }).waitFor();
});
