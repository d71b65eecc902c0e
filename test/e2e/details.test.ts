import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { textOf } from '../main/export/report/read-back.ts';
import { smallCase } from '../support/small-case.ts';
import { startApp, type RunningApp } from './harness.ts';
import { clippedText, METRIC, recordDrawnText, visibleText } from './window-text.ts';
import { allSaved, button, choose, eventually, field, openCase, resultsAre, thicknessField } from './workspace-page.ts';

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
  await openCase(app, FRAMED);
});
afterAll(() => app.close());

const tab = (list: string, name: string) =>
  app.page.getByRole('tablist', { name: list }).getByRole('tab', { name, exact: true }).click();
const figures = async () =>
  (await app.page.getByTestId('detail-figures').locator('strong').allInnerTexts()).map((text) =>
    Number(text.replace('−', '-')),
  );
const drawing = () => app.page.getByRole('application');
const saveFile = () => app.download(() => app.page.keyboard.press('ControlOrMeta+s'));
const savedDetail = async (): Promise<Detail> => JSON.parse((await saveFile()).bytes.toString());

async function look(name: string, { inchPound = false, axe = true } = {}) {
  await eventually(() => app.page.locator('[aria-busy=true]').count()).toBe(0);
  await app.screenshot(name);
  expect.soft(await clippedText(app.page)).toEqual([]);
  const text = await visibleText(app.page);
  if (inchPound) expect.soft(text.filter((line) => METRIC.test(line))).toEqual([]);
  if (axe) await expect.soft(app.checkAccessibility()).resolves.toBeUndefined();
}

async function drag(from: [number, number], by: [number, number]) {
  await app.page.mouse.move(...from);
  await app.page.mouse.down();
  await app.page.mouse.move(from[0] + by[0], from[1] + by[1], { steps: 3 });
  await app.page.mouse.up();
}

test('one click checks the studs, and the maps and charts show the run', async () => {
  const { page } = app;
  await button(page, 'Check the studs').first().click();
  await page.getByRole('heading', { name: 'Stud bay: Frame', level: 1 }).waitFor();
  await resultsAre(page, 'Full run');
  // ISO 6946 bounds the true value by parallel paths and by isothermal planes.
  const rest = 0.17 + 0.1 / 0.7;
  const [lower, upper] = [0.9 / (rest + 0.1 / 0.045) + 0.1 / (rest + 0.1 / 0.13), 1 / (rest + 0.1 / 0.0535)];
  await eventually(async () => (await figures())[1]).toBeCloseTo(2 / (1 / lower + 1 / upper), 2);
  const [fromField] = await figures();
  expect(fromField).toBeGreaterThan(lower);
  expect(fromField).toBeLessThan(upper);
  await look('studs-steady');

  await page.getByRole('button', { name: /^Wood moisture/ }).click();
  await button(page, 'Show chart').first().click();
  await page.getByRole('figure', { name: 'Wood moisture' }).waitFor();
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  await eventually(() => page.getByTestId('reading').innerText()).toMatch(/^60(\.0)?\s%/);
  await page.getByRole('slider', { name: 'Time' }).fill('48');
  await look('studs-humidity', { axe: false });

  await choose(page, 'Units', 'Inch-pound units');
  await tab('Picture', 'Water');
  await tab('Charts', 'At a point');
  await page.getByRole('figure', { name: 'Humidity and water' }).waitFor();
  await look('studs-water-inch-pound', { inchPound: true });
});

test('a corner follows its wall, and its runs are compared and reported', async () => {
  const { page } = app;
  await button(page, 'New detail').click();
  await page.getByRole('radio', { name: /^Outer corner/ }).check();
  await look('new-detail', { inchPound: true });
  await button(page, 'Build junction').click();
  await page.getByRole('heading', { name: 'Outer corner: Frame', level: 1 }).waitFor();
  await resultsAre(page, 'Full run');
  await tab('Picture', 'Drawing');
  await look('corner-inch-pound', { inchPound: true, axe: false });
  await choose(page, 'Units', 'SI units');
  await page.getByLabel('Compare Automatic run').check();
  const [internal, external, factor] = await figures();
  expect([internal > 0, external < 0]).toEqual([true, true]);

  await button(page, 'Open Frame').click();
  await thicknessField(page, 2).fill('200');
  await allSaved(page);
  await button(page, 'Outer corner: Frame').click();
  await eventually(async () => (await figures())[2]).toBeGreaterThan(factor);
  await resultsAre(page, 'Full run');
  await page.getByLabel('Compare Run 1').waitFor();
  await look('corner');

  await page.getByLabel('Compare Automatic run').check();
  await button(page, 'Compare 2 runs').click();
  await page.getByRole('rowheader', { name: 'ψ, external' }).waitFor();
  await look('compare');
  await button(page, 'Report…').click();
  const report = await app.download(() => button(page, 'Save report…').click());
  expect(await textOf(report.bytes, 'pdf')).toMatch(/A: Outer corner: Frame.*B: Outer corner: Frame/);
  await page.getByRole('navigation').getByRole('button', { name: 'Walls' }).click();
});

test('a drawing from blank shows its fault at its place, and undo takes it back', async () => {
  const { page } = app;
  await button(page, 'New detail').click();
  await button(page, 'Blank drawing').click();
  await page.getByRole('heading', { name: 'New detail', level: 1 }).waitFor();
  await drawing().press('Tab');
  const leaf = (await page.getByTestId('selection').boundingBox())!;
  const [, thickness] = (await savedDetail()).regions[0].x;

  // Begun two pixels off the leaf, it snaps to it.
  await button(page, 'Draw a rectangle').click();
  await drag([leaf.x + leaf.width + 2, leaf.y + leaf.height / 2], [120, 20]);
  await page.keyboard.type('concrete');
  await page
    .getByRole('option', { name: /concrete/i })
    .filter({ visible: true })
    .first()
    .click();
  await field(page, 'Height').fill('200');
  await field(page, 'Width').fill('1.2 m');
  const slab = (await savedDetail()).regions[1];
  expect([...slab.x, slab.y[1] - slab.y[0]]).toEqual([thickness, expect.closeTo(thickness + 1.2), expect.closeTo(0.2)]);
  await look('drawing');

  const box = (await page.getByTestId('selection').boundingBox())!;
  await drag([box.x + box.width / 4, box.y + box.height / 2], [30, 0]);
  await page.getByTestId('fault').waitFor();
  await page.getByRole('alert').getByText(/touch/).waitFor();
  await look('drawing-fault', { axe: false });
  await page.keyboard.press('ControlOrMeta+z');
  await page.getByTestId('fault').waitFor({ state: 'detached' });
  await drawing().press('Shift+ArrowUp');
  expect((await savedDetail()).regions[1]).toEqual({ ...slab, y: slab.y.map((y) => expect.closeTo(y + 0.05)) });

  await tab('Inspector', 'Sides');
  await tab('Picture', 'Temperature');
  await field(page, 'Temperature').fill('-12');
  await page.getByRole('combobox', { name: /^x = 0 mm, y/ }).waitFor();
  await look('sides');
  await tab('Inspector', 'Simulation');
  await page.getByRole('checkbox', { name: 'Simulate moisture over time' }).click();
  await button(page, 'Run for the verdicts').waitFor();
  await look('over-time', { axe: false });
  await tab('Inspector', 'Sides');
  await field(page, 'Azimuth').fill('135');
  await look('sides-over-time', { axe: false });
  expect((await savedDetail()).sides.outside.azimuth).toBe(135);
});

test('a detail is renamed, saved, opened, deleted and restored, and is there after a restart', async () => {
  await app.page.keyboard.press('F2');
  await app.page.getByRole('dialog').getByRole('textbox').fill('Slab');
  await button(app.page, 'Rename').click();
  await button(app.page, 'Slab').waitFor();
  const { path } = await saveFile();
  await choose(app.page, 'Actions for Slab', 'Delete');
  await app.page.getByRole('heading', { name: 'Frame', level: 1, exact: true }).waitFor();
  await button(app.page, 'Recently deleted…').click();
  await button(app.page, 'Restore Slab').click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  await app.upload(() => button(app.page, 'Open a case or project file').click(), path);
  await eventually(() => button(app.page, 'Slab').count()).toBe(2);
  await allSaved(app.page);
  await app.restart();
  await app.page.getByRole('heading', { name: 'Slab', level: 1 }).waitFor();
});
