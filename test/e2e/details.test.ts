import { afterAll, beforeAll, expect, test } from 'vitest';
import { textOf } from '../main/export/report/read-back.ts';
import { smallCase } from '../support/small-case.ts';
import { chartValues } from './chart-values.ts';
import { heading, keyFigures, look, openDetail, savedDetail, strip, tab } from './detail-page.ts';
import { startApp, type RunningApp } from './harness.ts';
import { forgetDrawnText, recordDrawnText } from './window-text.ts';
import {
  allSaved,
  button,
  choose,
  eventually,
  field,
  openCase,
  resultsAre,
  runButtons,
  runNames,
  thicknessField,
} from './workspace-page.ts';

const small = smallCase();
const FRAMED = smallCase({
  name: 'Frame',
  materials: {
    ...small.materials,
    timber: { ...small.materials.brick, category: 'timber', density: 450, conductivity: 0.13, waterContent: '90*rh' },
  },
  layers: [
    small.layers[0],
    { material: 'board', thickness: 0.1, studs: { material: 'timber', fraction: 0.1, spacing: 0.6 } },
  ],
});

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await recordDrawnText(app.page);
});
afterAll(() => app.close());

const go = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();

async function buildJunction(kind: string, wall: string) {
  await button(app.page, 'New detail').click();
  await app.page.getByRole('radio', { name: new RegExp(`^${kind}`) }).check();
  await button(app.page, 'Build junction').click();
  await heading(app.page, `${kind}: ${wall}`).waitFor();
  await resultsAre(app.page, 'Full run');
}

/** From a junction to its wall, and back. */
async function setLayer(wall: string, layer: number, millimetres: string) {
  const junction = await app.page.getByRole('heading', { level: 1 }).innerText();
  await button(app.page, wall).click();
  await thicknessField(app.page, layer).fill(millimetres);
  await allSaved(app.page);
  await button(app.page, junction).click();
  await heading(app.page, junction).waitFor();
}

test('one click checks the studs, and the maps and charts show the run', async () => {
  const { page } = app;
  await openCase(app, FRAMED);
  await button(page, 'Check the studs').first().click();
  await page.getByRole('heading', { name: 'Stud bay: Frame', level: 1 }).waitFor();
  await resultsAre(page, 'Full run');
  // ISO 6946 bounds the true value by parallel paths and by isothermal planes.
  const rest = 0.17 + 0.1 / 0.7;
  const [lower, upper] = [0.9 / (rest + 0.1 / 0.045) + 0.1 / (rest + 0.1 / 0.13), 1 / (rest + 0.1 / 0.0535)];
  await eventually(async () => (await keyFigures(page))['U-value of the wall']).toBeCloseTo(
    2 / (1 / lower + 1 / upper),
    2,
  );
  const fromField = (await keyFigures(page))['U-value of the bay'];
  expect(fromField).toBeGreaterThan(lower);
  expect(fromField).toBeLessThan(upper);
  await look(app, 'studs-steady');

  await page.getByRole('button', { name: /^Wood moisture/ }).click();
  await button(page, 'Show chart').first().click();
  await page.getByRole('figure', { name: 'Wood moisture' }).waitFor();
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  await eventually(() => page.getByTestId('reading').innerText()).toMatch(/^60(\.0)?\s%/);
  await page.getByRole('slider', { name: 'Time' }).fill('48');
  await look(app, 'studs-humidity', { axe: false });

  await choose(page, 'Units', 'Inch-pound units');
  await tab(page, 'Picture', 'Water');
  await tab(page, 'Charts', 'At a point');
  await page.getByRole('figure', { name: 'Humidity and water' }).waitFor();
  await look(app, 'studs-water-inch-pound', { inchPound: true });
  await tab(page, 'Charts', 'Water');
  await button(page, 'Enlarge the charts').click();
  await page.getByRole('dialog').getByRole('figure', { name: 'Water gained by each region' }).waitFor();
  await page.keyboard.press('Escape');
  await choose(page, 'Units', 'SI units');
});

test('a corner follows its wall, and its runs are opened, compared and reported', async () => {
  const { page } = app;
  await openCase(app, smallCase({ name: 'Gable' }));
  await choose(page, 'Units', 'Inch-pound units');
  await forgetDrawnText(page);
  await button(page, 'New detail').click();
  await page.getByRole('radio', { name: /^Outer corner/ }).check();
  await look(app, 'new-detail', { inchPound: true });
  await page.keyboard.press('Escape');
  await buildJunction('Outer corner', 'Gable');
  await tab(page, 'Picture', 'Drawing');
  await look(app, 'corner-inch-pound', { inchPound: true, axe: false });
  await choose(page, 'Units', 'SI units');
  await page.getByLabel('Compare Automatic run').check();
  const thin = await keyFigures(page);
  expect([thin['ψ, internal'] > 0, thin['ψ, external'] < 0]).toEqual([true, true]);

  await setLayer('Gable', 2, '200');
  await eventually(async () => (await keyFigures(page)).fRsi).toBeGreaterThan(thin.fRsi);
  await eventually(() => runNames(page)).toEqual(['Automatic run', 'Run 1']);
  await resultsAre(page, 'Full run');
  await look(app, 'corner');
  await page.getByRole('list', { name: 'Runs' }).getByText('Run 1').click();
  await resultsAre(page, 'Earlier run');
  await eventually(() => keyFigures(page)).toEqual(thin);
  await look(app, 'earlier-run', { axe: false });
  await button(page, 'Back to the detail').click();

  await page.getByLabel('Compare Automatic run').check();
  await button(page, 'Compare 2 runs').click();
  await page.getByRole('rowheader', { name: 'ψ, external' }).waitFor();
  await look(app, 'compare');
  await button(page, 'Report…').click();
  await page.getByRole('region', { name: 'Preview' }).getByRole('img').first().waitFor();
  await look(app, 'report', { axe: false });
  const report = await app.download(() => button(page, 'Save report…').click());
  expect(await textOf(report.bytes, 'pdf')).toMatch(/A: Outer corner: Gable.*B: Outer corner: Gable/);
  await button(page, 'Clear').click();
  await go('Walls');
});

test('a junction’s form draws it again, and says when a value no longer fits the wall', async () => {
  const { page } = app;
  const slab = async () => (await savedDetail(app)).regions.at(-1)!;
  await openCase(app, smallCase({ name: 'Storeys' }));
  await buildJunction('Floor slab', 'Storeys');
  await field(page, 'Thickness of the floor').fill('250');
  await field(page, 'Bearing').fill('90');
  await button(page, 'Change material of the floor').click();
  await page.getByRole('combobox', { name: 'Search materials' }).fill('spruce');
  await page.keyboard.press('Enter');
  await button(page, 'Reset material of the floor').waitFor();
  expect(await slab()).toMatchObject({
    material: expect.stringMatching(/spruce/i),
    x: [0.01, expect.anything()],
    y: [0, 0.25],
  });
  await button(page, 'Undo').click();
  expect((await slab()).material).toMatch(/concrete/i);
  await resultsAre(page, 'Full run');
  await page.getByRole('button', { name: /^Temperature factor/ }).click();
  await button(page, 'Show all').and(page.locator(':enabled')).waitFor();
  await look(app, 'floor-slab');

  await setLayer('Storeys', 1, '80');
  await page.getByText('This no longer fits the wall.').waitFor();
  expect(Object.values(await keyFigures(page))).toEqual([NaN, NaN, NaN]);
  await look(app, 'junction-fault');
  await field(page, 'Bearing').fill('');
  await resultsAre(page, 'Full run');
});

test('a junction outlives its wall, and as a free drawing no longer follows it', async () => {
  const { page } = app;
  await openCase(app, smallCase({ name: 'Wing' }));
  await buildJunction('Inner corner', 'Wing');
  const before = await keyFigures(page);
  await choose(page, 'Actions for Wing', 'Delete');
  await page.getByText('Its wall or roof has been deleted').waitFor();
  expect(await keyFigures(page)).toEqual(before);
  await page.locator('.toasts').getByRole('button', { name: 'Undo' }).click();
  await heading(page, 'Wing').waitFor();
  await button(page, 'Inner corner: Wing').click();

  await button(page, 'Turn into a free drawing').click();
  await page.getByRole('tab', { name: 'Sides' }).waitFor();
  await setLayer('Wing', 2, '200');
  await eventually(() => keyFigures(page)).toEqual(before);
  await button(page, 'Undo').click();
  await eventually(async () => (await keyFigures(page)).fRsi).toBeGreaterThan(before.fRsi);
});

test('a deleted run leaves no verdicts behind', async () => {
  const { page } = app;
  await openCase(app, smallCase({ name: 'Porch' }));
  await buildJunction('Balcony', 'Porch');
  await runButtons(page).press('Delete');
  await button(page, 'Run for the verdicts').click();
  await eventually(() => runNames(page)).toEqual(['Run 1']);
  await resultsAre(page, 'Full run');
});

test('runs over time are overlaid, with their differences', async () => {
  const { page } = app;
  for (const [name, rh] of [
    ['Dry', 0.6],
    ['Damp', 0.9],
  ] as const) {
    await openDetail(app, strip(name, { initial: { temperature: 15, rh } }));
    await button(page, 'Run').click();
    await resultsAre(page, 'Full run');
    await page.getByLabel('Compare Run 1').check();
  }
  await button(page, 'Compare with 1 run of another detail').click();
  await tab(page, 'Comparison', 'Over time');
  const starts = async (title: string) => (await chartValues(page, title)).series.map(({ y }) => y[0]);
  // Brick holds 20 kg/m³ times the humidity in 0.1 m², and the board 30 in 0.05 m².
  expect(await starts('Total water')).toEqual([expect.closeTo(3.5 * 0.6), expect.closeTo(3.5 * 0.9)]);
  await page.getByLabel('Quantity').selectOption('Water in a region');
  await page.getByLabel('Region', { exact: true }).selectOption('2 board');
  await eventually(() => starts('Water in region 2')).toEqual([expect.closeTo(1.5 * 0.6), expect.closeTo(1.5 * 0.9)]);
  expect(await starts('Difference from A: Dry')).toEqual([expect.closeTo(1.5 * 0.3)]);
  await page.getByLabel('Quantity').selectOption('Relative humidity');
  await eventually(() => starts('Relative humidity')).toEqual([expect.closeTo(60, 0), expect.closeTo(90, 0)]);
  await look(app, 'compare-over-time');
  await page.getByLabel('Runs of').selectOption('Walls');
  await go('Walls');
  // It opens on the kind whose runs are ticked.
  await go('Compare');
  await tab(page, 'Comparison', 'Over time');
  await page.getByLabel('Quantity').selectOption('Temperature');
  await page.getByLabel('Place').selectOption('A point that you enter');
  await field(page, 'x').fill('500');
  await page.getByText('No value for A: Dry, B: Damp').waitFor();
  await button(page, 'Clear').click();
  await go('Walls');
});

test('a long run is cancelled, a long check stays stopped, and an edit ends the look at an earlier run', async () => {
  const { page } = app;
  await openDetail(app, strip('Long', { durationHours: 30 * 8760 }));
  await button(page, 'Run').click();
  await button(page, 'Cancel run').click();
  await page.getByRole('list', { name: 'Runs' }).getByText('Cancelled').waitFor();
  await tab(page, 'Inspector', 'Simulation');
  await field(page, 'Duration').fill('3');
  await button(page, 'Run for the verdicts').click();
  await button(page, 'Stop the check').click();
  await page.getByText('The numerical error was not estimated.').waitFor();
  await go('Materials');
  await go('Walls');
  await button(page, 'Check it').waitFor();

  await field(page, 'Duration').fill('2');
  await allSaved(page);
  await page.getByRole('list', { name: 'Runs' }).getByText('Run 2').click();
  await resultsAre(page, 'Earlier run');
  await page.getByRole('tab', { name: 'Humidity' }).waitFor();
  expect(await page.getByRole('tab', { name: 'Steady', exact: true }).count()).toBe(0);
  await field(page, 'Duration').fill('1');
  await allSaved(page);
  await button(page, 'Undo').click();
  await resultsAre(page, 'Preview');
});
