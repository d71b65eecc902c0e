import { createRouterClient } from '@orpc/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { wallTemplates } from '../../solver/case/templates.ts';
import { router } from '../../src-main/api/router.ts';
import { openApp } from '../../src-main/services/app.ts';
import { CHILD, smallCase } from '../support/app.ts';
import { chartValues } from './chart-values.ts';
import { type RunningApp, startApp } from './harness.ts';
import { button, choose, eventually, runButtons } from './workspace-page.ts';

async function storeRuns(dataDir: string): Promise<void> {
  const app = openApp({ dataDir, childPath: CHILD, example: false });
  const api = createRouterClient(router, { context: { app } });
  const { id: projectId } = await api.projects.create({ name: 'House' });
  const frame = wallTemplates().find(({ id }) => id === 'timber-frame-no-retarder')!.case;
  const wool = frame.layers.findIndex(({ material }) => /wool/.test(material));
  const draftOf = (thickness: number) => ({
    case: {
      ...frame,
      name: 'Frame',
      untilSettled: false,
      layers: frame.layers.with(wool, { ...frame.layers[wool], thickness }),
    },
    files: {},
  });
  const { id: wallId } = await api.walls.create({ projectId, draft: draftOf(0.2) });
  for (const thickness of [0.14, 0.2])
    await api.runs.wait(await api.runs.start({ wallId, draft: draftOf(thickness), settings: { accuracy: 'draft' } }));
  const other = await api.walls.create({ projectId, draft: { case: smallCase({ name: 'Other' }), files: {} } });
  await api.runs.wait(await api.runs.start({ wallId: other.id, name: 'Only' }));
  await app.close();
}

let app: RunningApp;
beforeAll(async () => {
  app = await startApp(storeRuns);
});
afterAll(() => app?.close());

const tab = (name: string) => app.page.getByRole('tab', { name, exact: true }).click();
const openWall = (name: string) => app.page.getByRole('button', { name, exact: true }).click();

/** The texts of charts that are cut off. */
const clipped = () =>
  app.page
    .locator('figure :is(.head, .legend) :is(span, button)')
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.textContent));

test('the charts open on the deciding criterion, and generated weather is a tag and no warning', async () => {
  const { page } = app;
  const { series, x } = await chartValues(page, 'Mould inside the wall');
  expect(series.map(({ label }) => label)).toEqual(['Mould index']);
  expect((await chartValues(page, 'Relative humidity')).series[0].label).toBe('Daily mean');
  expect(x.ticks.join()).toMatch(/year 3/i);
  expect(x.ticks.join()).not.toMatch(/year 4/i);
  await page.getByText('Generated weather', { exact: true }).waitFor();
  expect(await button(page, /^Warning/).count()).toBe(0);
  await app.checkAccessibility();
  await app.screenshot('criterion-mould');

  await page
    .getByRole('region', { name: 'Verdicts' })
    .getByRole('button', { name: /^Wood moisture/ })
    .click();
  const wood = await chartValues(page, 'Wood moisture');
  expect(wood.series.map(({ label }) => label)).toEqual(['Daily mean', '30-day mean']);
  await app.screenshot('criterion-wood');
});

test.each([
  ['Over time', 'Temperature'],
  ['Water', 'Water in each layer'],
  ['Mould', 'Isopleths'],
])('no title or legend under %s is cut off', async (name, title) => {
  await tab(name);
  await chartValues(app.page, title);
  expect(await clipped()).toEqual([]);
  await app.screenshot(`tab-${name}`);
});

test('a run says what it changed, and only its own wall offers to compare it', async () => {
  const { page } = app;
  await eventually(() => runButtons(page).first().innerText()).toMatch(/Run 2\s+Glass wool batt 200.mm/);
  for (const name of ['Run 1', 'Run 2']) await page.getByLabel(`Compare ${name}`).check();
  await button(page, 'Compare 2 runs').waitFor();
  await openWall('Other');
  await page.getByLabel('Compare Only').waitFor();
  expect(await button(page, /^Compare \d/).count()).toBe(0);
  await page.getByLabel('Compare Only').check();
  await button(page, 'Compare with 2 runs of another wall').waitFor();
  await openWall('Frame');
  await button(page, 'Compare with 1 run of another wall').waitFor();
  await app.screenshot('compare-buttons');
  await button(page, 'Compare 2 runs').click();
});

test('a comparison goes by letters and by what differs', async () => {
  await app.page.getByRole('columnheader', { name: /B: Glass wool batt 200.mm/ }).waitFor();
  await app.checkAccessibility();
  await app.screenshot('compare-labels');
  await tab('Over time');
  const { series } = await chartValues(app.page, 'Total water');
  expect(series.map(({ label }) => label.replace(/\s/g, ' '))).toEqual([
    'A: Glass wool batt 140 mm',
    'B: Glass wool batt 200 mm',
  ]);
  expect(await clipped()).toEqual([]);
  await app.screenshot('compare-legend');
});

test('in inch-pound units no comparison, verdict, source or chart shows a metric unit', async () => {
  const { page } = app;
  const METRIC = /\d\s?(mm|m|K|°C)\b|kg\b|m²|m³|W\//;
  await choose(page, 'Units', 'Inch-pound units');
  await tab('Side by side');
  await page.getByRole('columnheader', { name: /B: Glass wool batt 7.87.in/ }).waitFor();
  expect(await page.getByRole('table', { name: 'Runs side by side' }).innerText()).not.toMatch(METRIC);
  await app.screenshot('compare-inch-pound');

  await page.keyboard.press('Alt+1');
  const panel = page.getByRole('region', { name: 'Verdicts' });
  const closed = panel.getByRole('list').getByRole('button', { expanded: false });
  await closed.first().waitFor();
  while ((await closed.count()) > 0) await closed.first().click();
  expect(await panel.innerText()).toMatch(/lb\/ft²/);
  expect(await panel.innerText()).not.toMatch(METRIC);
  await app.checkAccessibility();
  await panel
    .getByRole('button', { name: /^Glaser/ })
    .last()
    .scrollIntoViewIfNeeded();
  await app.screenshot('verdicts-inch-pound');

  await panel.getByRole('button', { name: 'Glaser and thermal figures' }).click();
  for (const name of ['Glaser', 'Thermal figures', 'Year to year', 'Assumptions']) {
    await tab(name);
    const shown = page.getByRole('dialog').getByRole('tabpanel');
    await shown.locator('figure, li').first().waitFor();
    expect(await shown.innerText()).not.toMatch(METRIC);
    if (name === 'Glaser') await app.screenshot('glaser-inch-pound');
  }
});
