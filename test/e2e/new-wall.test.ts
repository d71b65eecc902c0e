import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { smallCase } from '../support/app.ts';
import { startApp, type RunningApp } from './harness.ts';
import {
  button,
  choose,
  eventually,
  field,
  figures,
  layerButtons,
  layerNames,
  newWall,
  openCase,
  savedCase,
  thicknessField,
} from './workspace-page.ts';

let app: RunningApp;
let page: Page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const curvesDrawn = () => page.locator('path[data-field=rh]').waitFor({ timeout: 90_000 });
const boxOf = async (layer: number) =>
  (await page
    .getByRole('group', { name: 'Section' })
    .getByRole('button', { name: `Layer ${layer} ` })
    .boundingBox())!;

async function swapFor(words: string) {
  await button(page, 'Swap').click();
  await page.getByRole('combobox', { name: 'Search materials' }).fill(words);
  await page
    .getByRole('option', { name: new RegExp(words, 'i') })
    .first()
    .click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function dragDown(x: number, y: number, distance: number) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + distance, { steps: 4 });
  await page.mouse.up();
}

test('the first start leads to a new wall, and a blank one follows its outer material', async () => {
  await curvesDrawn();
  await app.screenshot('first-start');
  await button(page, 'Start your own…').click();
  await page.getByRole('option', { name: 'Warm timber flat roof' }).click();
  await app.screenshot('new-wall-dialog');
  await app.checkAccessibility();
  await field(page, 'Name').fill('Gable');
  await button(page, 'Blank wall').click();
  await page.getByRole('heading', { name: 'Gable', level: 1 }).waitFor();
  expect(await page.getByText('This wall is an example').count()).toBe(0);
  expect((await savedCase(app)).outside).toMatchObject({ inclination: 90, solarAbsorptance: 0.68 });

  await swapFor('fibre cement board');
  expect(await savedCase(app)).toMatchObject({ layers: [{ thickness: 0.008 }], outside: { solarAbsorptance: 0.6 } });

  await thicknessField(page, 1).fill('80000');
  await page
    .getByRole('list', { name: 'Layers' })
    .getByText('is 80000 mm thick; more than 110 mm is unusual')
    .waitFor();
  await app.screenshot('slip-in-mm');
  await thicknessField(page, 1).fill('8');
}, 240_000);

test('a new wall takes the name, place and orientation that are asked for, and no notes', async () => {
  await newWall(page, {
    template: 'Solid brick with wood fibre inside',
    name: 'Rear wall',
    place: 'Glasgow',
    faces: 'north-west',
  });
  const wall = await savedCase(app);
  expect(wall).toMatchObject({ name: 'Rear wall', outside: { weather: 'builtin:Glasgow', azimuth: 315 } });
  expect(wall.notes).toBeUndefined();
});

test('a flat roof lies with its outside on top, and has joists', async () => {
  await newWall(page, { template: 'Unventilated timber flat roof, light roofing' });
  await page.getByRole('img', { name: /^Profiles through the roof/ }).waitFor({ timeout: 90_000 });
  const [deck, wool] = [await boxOf(2), await boxOf(3)];
  expect(wool.y).toBeCloseTo(deck.y + deck.height, 0);
  expect([wool.x, wool.width]).toEqual([deck.x, deck.width]);
  await layerButtons(page).nth(2).click();
  await page.getByRole('heading', { name: 'Joists' }).scrollIntoViewIfNeeded();
  expect([await field(page, 'Width').inputValue(), await field(page, 'Spacing').inputValue()]).toEqual(['60', '600']);
  await page.getByRole('group', { name: 'Cause' }).getByRole('img', { name: 'Section' }).waitFor({ timeout: 90_000 });
  await app.screenshot('roof');
  await app.checkAccessibility();
}, 240_000);

test.each([
  ['roof', 0, 1],
  ['floor', 180, -1],
])('the layers of a %s are resized and reordered by dragging up and down', async (name, inclination, inwards) => {
  await openCase(app, smallCase({ name, outside: { ...smallCase().outside, inclination } }));
  await curvesDrawn();
  await app.screenshot(`lying-${name}`);
  const { x, y, height } = await boxOf(1);
  const middle = y + height / 2;
  await dragDown(x + 40, middle + inwards * (height / 2 - 2), -0.4 * inwards * height);
  expect(await thicknessField(page, 1).inputValue()).toBe('60');
  await button(page, 'Undo').first().click();
  await dragDown(x + 40, middle, 0.9 * inwards * height);
  expect(await layerNames(page)).toEqual(['board', 'brick']);
});

test('the US wall is inch-pound throughout, and no field clips its number', async () => {
  await choose(page, 'Units', 'Inch-pound units');
  await newWall(page, { template: 'US 2×6 wall with ventilated siding' });
  await layerButtons(page).nth(4).click();
  await curvesDrawn();
  await app.screenshot('us-wall');
  expect(await figures(page)).toMatch(/ in \| .* Btu.* \| R-[\d.]+ \| [\d.]+ perm \| [\d.]+ lb/);
  await page.getByText('Material values').first().click();
  const inspector = page.getByRole('tabpanel').filter({ has: thicknessField(page, 1) });
  expect(await inspector.innerText()).not.toMatch(/\d (mm|m|kg)\b|W\/\(m|[λμ] at/);
  const clipped = (inputs: HTMLInputElement[]) =>
    inputs
      .filter((input) => input.matches('.numeric') && input.scrollWidth > input.clientWidth)
      .map(({ value }) => value);
  expect(await inspector.locator('input').evaluateAll(clipped)).toEqual([]);
  await page.getByText('Material values').first().click();

  await choose(page, 'Common sizes', '2×8 at 16 in');
  await app.screenshot('us-studs');
  expect(await thicknessField(page, 5).inputValue()).toBe('7.25');
  await choose(page, 'Other layers', 'Add an air layer');
  await eventually(() => thicknessField(page, 6).inputValue()).toBe('1');
}, 240_000);
