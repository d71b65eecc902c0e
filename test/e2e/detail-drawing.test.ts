import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { drawing, heading, keyFigures, leaf, look, openDetail, savedDetail, tab } from './detail-page.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, choose, eventually, field, resultsAre } from './workspace-page.ts';

type Pixel = [number, number];

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await app.page.emulateMedia({ colorScheme: 'dark' });
});
afterAll(() => app.close());

/** The leaf with a slab 1 m into the room, which is cut at its far end. */
const withSlab = (name: string): Detail =>
  leaf(name, {
    regions: [...leaf(name).regions, { material: 'concrete', x: [0.1, 1.3], y: [1.1, 1.3] }],
    edges: [
      { side: 'outside', from: [0, 0], to: [0, 2.4] },
      { side: 'inside', from: [0.3, 0], to: [0.3, 1.1] },
      { side: 'inside', from: [0.3, 1.1], to: [1.3, 1.1] },
      { side: 'inside', from: [0.3, 1.3], to: [1.3, 1.3] },
      { side: 'inside', from: [0.3, 1.3], to: [0.3, 2.4] },
    ],
  });

const selection = async () => (await app.page.getByTestId('selection').boundingBox())!;
const regions = async () => (await savedDetail(app)).regions;
const labelled = (text: string) => drawing(app.page).locator('text', { hasText: text }).count();
const press = async (...keys: string[]) => {
  for (const key of keys) await drawing(app.page).press(key);
};

/** Selects the leaf, and tells from its box where a spot of the drawing is on screen. */
async function scaleByLeaf() {
  await press('Escape', 'Tab');
  const { x, y, height } = await selection();
  return (right: number, up: number): Pixel => [x + (right * height) / 2.4, y + height - (up * height) / 2.4];
}

async function drag(from: Pixel, to: Pixel, beforeRelease?: () => Promise<unknown>) {
  const { mouse } = app.page;
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 3 });
  await beforeRelease?.();
  await mouse.up();
}

test('a blank drawing is a bay, and says so, until a slab is drawn onto it', async () => {
  const { page } = app;
  await page.getByLabel('New detail', { exact: true }).click();
  await button(page, 'Blank drawing').click();
  await heading(page, 'New detail').waitFor();
  await page.getByText('These are the figures of a bay').waitFor();
  expect(await labelled('plane of symmetry')).toBe(2);
  await resultsAre(page, 'Full run');
  expect(await page.getByText('This wall is an example').count()).toBe(0);
  await look(app, 'blank');

  // Begun two pixels off the leaf, it snaps to it.
  const [at, [{ x }]] = [await scaleByLeaf(), await regions()];
  await button(page, 'Draw a rectangle').click();
  await drag([at(x[1], 0)[0] + 2, at(0, 1.3)[1]], at(1.4, 1.1));
  await page.getByRole('combobox', { name: 'Search materials' }).fill('reinforced concrete');
  await page.getByRole('option', { name: /concrete/i, selected: true }).click();
  await field(page, 'Height').fill('200');
  await field(page, 'Width').fill('1.2 m');
  const [, slab] = await regions();
  expect([...slab.x, slab.y[1] - slab.y[0]]).toEqual([x[1], expect.closeTo(x[1] + 1.2), expect.closeTo(0.2)]);
  await eventually(() => labelled('cut plane')).toBe(3);
  await eventually(() => keyFigures(page)).toHaveProperty('ψ, internal');
  expect(await page.getByText('These are the figures of a bay').count()).toBe(0);
  await resultsAre(page, 'Full run');
  await look(app, 'drawing');
});

test('grips size a region, Escape abandons a drag without a trace, and each drag is one step of undo', async () => {
  const { page } = app;
  const start = withSlab('Grips');
  await openDetail(app, start);
  const at = await scaleByLeaf();
  await page.mouse.click(...at(0.8, 1.2));
  await drag(at(0.5, 1.2), at(0.5, 1.8), () => page.keyboard.press('Escape'));
  expect(await savedDetail(app)).toEqual(start);
  expect(await button(page, 'Undo').isDisabled()).toBe(true);

  // Its left side snaps to the leaf's, and its upper right corner follows the pointer.
  await drag(at(0.1, 1.2), at(0.02, 1.25));
  await drag(at(1.3, 1.3), at(1.6, 1.5));
  expect((await regions())[1]).toMatchObject({ x: [0, expect.closeTo(1.6, 1)], y: [1.1, expect.closeTo(1.5, 1)] });
  await press('ControlOrMeta+z');
  expect((await regions())[1]).toMatchObject({ x: [0, 1.3], y: [1.1, 1.3] });
  await press('ControlOrMeta+z');
  expect(await savedDetail(app)).toEqual(start);
  await press('ControlOrMeta+Shift+z');
  expect((await regions())[1].x).toEqual([0, 1.3]);
});

test('a fault is marked during a drag, and named once the picture is let go', async () => {
  const { page } = app;
  await openDetail(app, withSlab('Fault'));
  const [at, before] = [await scaleByLeaf(), await drawing(page).boundingBox()];
  await drag(at(0.8, 1.2), at(1.3, 1.2), async () => {
    await page.getByTestId('fault').waitFor();
    expect(await drawing(page).boundingBox()).toEqual(before);
  });
  await page
    .getByRole('alert')
    .getByText(/^Region 2.* does not touch/)
    .waitFor();
  await choose(page, 'Units', 'Inch-pound units');
  await button(page, 'Run').click();
  await page
    .locator('.toasts')
    .getByText(/^Region 2.* does not touch/)
    .waitFor();
  await look(app, 'drawing-fault', { inchPound: true });
  await page.locator('.toasts').getByRole('alert').getByLabel('Dismiss').click();
  await choose(page, 'Units', 'SI units');
  await button(page, 'Show it').click();
  await eventually(async () => (await selection()).width).toBeGreaterThan(before!.width / 2);
  await button(page, 'Undo the last change').click();
  await page.getByTestId('fault').waitFor({ state: 'detached' });
});

test('the wheel zooms round the pointer, and a drag, the buttons and the keys move the view', async () => {
  const { page } = app;
  await openDetail(app, withSlab('View'));
  const at = await scaleByLeaf();
  const whole = await selection();
  await page.mouse.move(...at(0, 2.4));
  await page.mouse.wheel(0, -400 * Math.LN2);
  await eventually(async () => (await selection()).height / whole.height).toBeCloseTo(2, 1);
  expect(Math.hypot((await selection()).x - whole.x, (await selection()).y - whole.y)).toBeLessThan(2);
  await button(page, 'Show all').click();
  await page.keyboard.down('Shift');
  await drag(at(0.8, 1.2), [at(0.8, 1.2)[0] + 40, at(0.8, 1.2)[1]]);
  await page.keyboard.up('Shift');
  expect((await selection()).x - whole.x).toBeCloseTo(40, 0);
  await press('0', '+');
  expect((await selection()).height / whole.height).toBeCloseTo(1.5);
  await button(page, 'Zoom out').click();
  expect((await selection()).height / whole.height).toBeCloseTo(1);
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
});

test('the keyboard moves, sizes, duplicates, swaps and deletes, but only the region that shows as selected', async () => {
  const { page } = app;
  await openDetail(app, withSlab('Keys'));
  await page.keyboard.press('ControlOrMeta+l');
  for (const key of ['Tab', 'Tab', 'Shift+ArrowUp', 'ArrowLeft', 'Alt+ArrowUp', 'ControlOrMeta+d', 'Enter'])
    await page.keyboard.press(key);
  await page.getByRole('combobox', { name: 'Search materials' }).fill('stone wool');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: /^Region 3: .*wool/ }).waitFor();
  await button(page, 'Send backward').click();
  expect((await regions()).slice(1)).toEqual([
    { material: expect.stringMatching(/wool/), x: [0.095, 1.295], y: [1.355, 1.56] },
    { material: 'concrete', x: [0.095, 1.295], y: [1.15, 1.355] },
  ]);
  await tab(page, 'Inspector', 'Sides');
  await press('Delete');
  expect(await regions()).toHaveLength(3);
  await tab(page, 'Inspector', 'Regions');
  await press('Delete');
  expect((await regions()).map(({ material }) => material)).toEqual(['brick', 'concrete']);

  await press('?');
  await page.getByRole('heading', { name: 'On a detail’s drawing' }).waitFor();
  await look(app, 'shortcuts');
  await page.keyboard.press('Escape');
  await press('F1');
  await page.getByRole('article', { name: 'Details in two dimensions' }).waitFor();
  await page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }).click();
});

test('sides are given by a click, a drag and the list, and each pair of spaces shows its flanks', async () => {
  const { page } = app;
  const sidesAt = async (x: number) =>
    (await savedDetail(app)).edges.filter(({ from, to }) => from[0] === x && to[0] === x).map(({ side }) => side);
  await openDetail(app, withSlab('Sides'));
  const at = await scaleByLeaf();
  await tab(page, 'Inspector', 'Sides');
  await page.getByRole('list', { name: 'Sides' }).getByText('inside').click();
  await page.mouse.click(...at(1.3, 1.2));
  expect(await sidesAt(1.3)).toEqual(['inside']);
  await page.getByText(/take the side off that end/).waitFor();
  await page.getByRole('combobox', { name: /^x = 1300 mm, y/ }).focus();
  await page.getByTestId('stretch').waitFor();
  await page.getByRole('combobox', { name: /^x = 1300 mm, y/ }).selectOption('None: a cut plane');
  expect(await sidesAt(1.3)).toEqual([]);

  await choose(page, 'Add side', 'A room');
  await field(page, 'Name').fill('cellar');
  await field(page, 'Name').press('Enter');
  await field(page, 'Temperature').fill('10');
  await drag(at(0.3, 0), at(1.3, 1.1));
  expect(await sidesAt(0.3)).toEqual(['cellar', 'inside']);
  await page.mouse.click(...at(1.3, 1.2));
  await page.mouse.click(...at(1.3, 1.2));
  await eventually(() => labelled('Flank')).toBe(3);
  await resultsAre(page, 'Full run');
  await look(app, 'sides');
});

test('the face of a window is left out of the temperature factor', async () => {
  const { page } = app;
  const { regions: own, sides } = leaf('');
  await openDetail(
    app,
    leaf('Window', {
      regions: [...own, { material: 'concrete', x: [0, 0.3], y: [2, 2.4] }],
      sides: { ...sides, frame: sides.inside },
      edges: [
        { side: 'outside', from: [0, 0], to: [0, 2.4] },
        { side: 'inside', from: [0.3, 0], to: [0.3, 1] },
        { side: 'frame', from: [0.3, 1], to: [0.3, 2.4] },
      ],
    }),
  );
  await eventually(async () => (await keyFigures(page)).fRsi).toBeLessThan(0.6);
  await tab(page, 'Inspector', 'Sides');
  await page.getByRole('list', { name: 'Sides' }).getByText('frame').click();
  await page.getByLabel('The face of a window or door').check();
  await eventually(async () => (await keyFigures(page)).fRsi).toBeCloseTo(1 - 0.25 / (0.04 + 0.6 + 0.25), 2);
});

test('over time, a drawing takes a wall’s climate, and its sides have the wall’s panels', async () => {
  const { page } = app;
  await page.getByLabel('New detail', { exact: true }).click();
  await button(page, 'Blank drawing').click();
  await heading(page, 'New detail').waitFor();
  const at = await scaleByLeaf();
  await tab(page, 'Inspector', 'Simulation');
  await page.getByRole('checkbox', { name: 'Simulate moisture over time' }).click();
  await button(page, 'Run for the verdicts').waitFor();
  // Just off the room's surface, it snaps to that.
  await page.mouse.click(...at(0.26, 0.5));
  await button(page, 'Exported points').click();
  await button(page, 'Add the clicked point').click();
  await look(app, 'over-time');
  await tab(page, 'Inspector', 'Sides');
  await field(page, 'Azimuth').fill('135');
  await look(app, 'sides-over-time');
  expect(await savedDetail(app)).toMatchObject({
    sides: { outside: { azimuth: 135, weather: expect.stringMatching(/^builtin:/) } },
    output: { points: [[0.24, expect.closeTo(0.5, 1)]] },
  });
});
