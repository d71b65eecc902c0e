import { afterAll, beforeAll, expect, test } from 'vitest';
import { element } from '../solver/elements/elements.ts';
import { startApp, type RunningApp } from './harness.ts';
import { clippedText } from './window-text.ts';
import {
  button,
  choose,
  eventually,
  field,
  figures,
  layerButtons,
  newWall,
  openCase,
  resultsAre,
  savedCase,
} from './workspace-page.ts';

let app: RunningApp;
const tab = (name: string) => app.page.getByRole('tab', { name, exact: true }).click();
const select = (name: string, label: string) =>
  app.page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const verdicts = () => app.page.getByRole('region', { name: 'Verdicts' }).innerText();

async function look(name: string) {
  expect(await clippedText(app.page)).toEqual([]);
  await app.checkAccessibility();
  await app.screenshot(name);
}

beforeAll(async () => {
  app = await startApp();
  await tab('Simulation');
  await app.page.getByLabel('Run when I pause').uncheck();
});
afterAll(() => app?.close());

test('a floor is put on the ground, gets edge insulation, and shows its U-value line by line', async () => {
  const { page } = app;
  await openCase(app, { ...element('slab-on-ground'), outside: { weather: 'builtin:London', inclination: 180 } });
  await eventually(() => figures(page)).toContain('0.318');
  const row = page.getByRole('region', { name: 'Projects' }).locator('.tree-row > [aria-current=true] svg');
  expect(await row.getAttribute('class')).toContain('panel-bottom');
  await tab('Outside');
  await select('What lies beyond', 'The ground');
  await eventually(() => figures(page)).toContain('0.232');
  expect(await page.getByText(/Solar absorptance|Rain exposure/).count()).toBe(0);
  await select('Position', 'Upright');
  await field(page, 'Floor area').fill('100');
  await resultsAre(page, 'Preview');
  await look('slab');
  expect((await savedCase(app)).outside).toMatchObject({
    space: 'ground',
    ground: { area: 100, edge: { depth: 0.6 } },
  });

  await page.getByTestId('wall-figures').getByRole('button').click();
  expect(await page.getByRole('dialog').innerText()).toMatch(
    /Total resistance\s+3\.142[^]*Ground[^]*Edge insulation[^]*ISO 13370/,
  );
  await look('u-value');
  await page.keyboard.press('Escape');

  await select('Kind of element', 'Suspended floor');
  await field(page, 'Vents along the perimeter').fill('3000');
  expect((await savedCase(app)).outside.ground).toEqual({ area: 100, perimeter: 36, void: { openings: 0.003 } });
  await select('Kind of element', 'Basement wall');
  await resultsAre(page, 'Preview');
  await look('basement-wall');
  await select('What lies beyond', 'An unheated space');
  await select('Kind of space', 'Cellar with windows, or crawl space');
  await look('unheated');
  expect((await savedCase(app)).outside).toEqual({
    space: 'unheated',
    weather: 'builtin:London',
    inclination: 90,
    b: 0.8,
  });
});

test('a wall that is given a warm room beyond it fails on that face', async () => {
  const { page } = app;
  await openCase(app, { ...element('chiller-partition'), durationHours: 8760, outside: { temperature: 22, rh: 0.7 } });
  await select('What lies beyond', 'A room');
  await field(page, 'Temperature').fill('22');
  await field(page, 'Humidity').fill('70');
  await eventually(verdicts).toMatch(/Not safe[^]*outer room side/);
  await look('room');
});

test('an inverted roof asks for its rain cooling, and gravel that is added drains', async () => {
  const { page } = app;
  const roof = element('inverted-roof');
  delete roof.layers[0].rainCooling;
  await openCase(app, roof);
  await tab('Layers');
  await page.getByText('no rain cooling was entered').first().waitFor();
  await choose(page, 'Add a correction to U', 'Rain cooling');
  await eventually(() => figures(page)).toContain('0.272');
  await choose(page, 'Add a correction to U', 'Fixings');
  await field(page, 'Drainage factor').scrollIntoViewIfNeeded();
  await look('corrections');

  await button(page, 'Add layer').click();
  await page.getByRole('combobox', { name: 'Search materials' }).fill('roof gravel');
  await page.getByRole('option', { name: /^Roof gravel/, selected: true }).waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: 'Surplus water drains away', checked: true }).scrollIntoViewIfNeeded();
  await look('gravel');
});

test('a screed’s drying time is a date among the verdicts', async () => {
  const { page } = app;
  await newWall(page, { template: 'Slab on the ground' });
  await layerButtons(page).last().click();
  await field(page, 'Dry below').fill('80');
  await page
    .getByRole('region', { name: 'Verdicts' })
    .getByRole('button', { name: /^.*Drying time/ })
    .click();
  await eventually(verdicts).toMatch(/first falls below 80\s% on \d+ \w+, year 1, after \d+ days/);
  await look('drying-time');
});
