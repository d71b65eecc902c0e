import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { Case } from '../../solver/case/schema.ts';
import { openSqlite } from '../../src-main/store/sqlite.ts';
import { smallCase } from '../support/app.ts';
import { startApp, type RunningApp } from './harness.ts';
import {
  allSaved,
  button,
  choose,
  eventually,
  field,
  figures,
  layerButtons,
  layerNames,
  openCase,
  resultsAre,
  savedCase,
  thicknessField,
} from './workspace-page.ts';

let app: RunningApp;
let page: Page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const open = (name: string, changes: Partial<Case> = {}) => openCase(app, smallCase({ name, ...changes }));
const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
const heading = () => page.getByRole('heading', { level: 1 }).innerText();

async function pickMaterial(words: string) {
  await page.getByRole('combobox', { name: 'Search materials' }).fill(words);
  await page.getByRole('listbox', { name: 'Materials' }).getByRole('option').first().waitFor();
  await press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function drag(from: { x: number; y: number }, x: number, y: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 4 });
  await page.mouse.up();
}

test('the first start shows the example solved, with no axe violation in either theme', async () => {
  await resultsAre(page, 'Full run');
  await page.locator('[data-drawn-run]').waitFor();
  await layerButtons(page).nth(2).click();
  await app.screenshot('workspace');
  for (const [theme, tab] of [
    ['Dark', 'Layers'],
    ['Dark', 'Simulation'],
    ['Light', 'Layers'],
    ['Light', 'Simulation'],
  ]) {
    await choose(page, 'Theme', theme);
    await page.getByRole('tab', { name: tab }).click();
    expect(await page.locator('html').getAttribute('data-theme')).toBe(theme.toLowerCase());
    await app.checkAccessibility();
  }
  await choose(page, 'Theme', 'As the system');
  await press('?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await app.screenshot('shortcuts');
  await app.checkAccessibility();
  await press('Escape');
  await page.getByRole('tab', { name: 'Layers' }).click();
}, 240_000);

test('figures follow the typing; units and mistakes change no stored value', async () => {
  await open('Typing');
  // U = 1 / (0.04 + 0.1/0.7 + 0.05/0.045 + 0.13), s_d = 10 × 0.1 + 3 × 0.05, mass = 170 + 7.5.
  expect(await figures(page)).toBe('150 mm | 0.702 W/(m² K) | 1.15 m | 178 kg/m²');
  await thicknessField(page, 2).fill('12,5 cm');
  expect(await figures(page)).toBe('225 mm | 0.324 W/(m² K) | 1.38 m | 189 kg/m²');

  await thicknessField(page, 1).click();
  await page.keyboard.type('12 kg');
  await press('Enter');
  await page
    .getByRole('alert')
    .getByText(/“kg” is not a unit here.*The value stays 100 mm/)
    .waitFor();
  await app.screenshot('mistyped');
  await press('Escape');

  await choose(page, 'Units', 'Inch-pound units');
  expect(await thicknessField(page, 1).inputValue()).toBe('3.94');
  await thicknessField(page, 1).click();
  await page.keyboard.type('3.94');
  await thicknessField(page, 2).fill('1/2');
  await choose(page, 'Units', 'SI units');
  expect((await savedCase(app)).layers.map(({ thickness }) => thickness)).toEqual([0.1, 0.0127]);
});

test('a wall is built by keyboard alone, and every step is undone and redone', async () => {
  await open('Keys');
  await press('ControlOrMeta+l', 'ArrowDown', 'Alt+ArrowUp', '+', 'ControlOrMeta+d');
  expect(await layerNames(page)).toEqual(['board', 'board', 'brick']);
  await press('ControlOrMeta+k');
  await pickMaterial('osb');
  await press('ControlOrMeta+l', 'Home', 'Enter');
  await pickMaterial('plasterboard');
  await press('End', 'Delete');
  const built = [expect.stringMatching(/plasterboard/i), 'board', expect.stringMatching(/OSB/)];
  expect(await layerNames(page)).toEqual(built);
  expect(await thicknessField(page, 2).inputValue()).toBe('55');

  await press(...Array(6).fill('ControlOrMeta+z'));
  expect(await savedCase(app)).toEqual(smallCase({ name: 'Keys' }));
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
  await press(...Array(6).fill('ControlOrMeta+Shift+z'));
  expect(await layerNames(page)).toEqual(built);
});

test('layers are resized and reordered by dragging, and a membrane can be clicked', async () => {
  await open('Dragging');
  const onSection = (layer: number) =>
    page.getByRole('group', { name: 'Section' }).getByRole('button', { name: `Layer ${layer} ` });
  const brick = (await onSection(1).boundingBox())!;
  await drag({ x: brick.x + brick.width - 2, y: brick.y + 40 }, -0.4 * brick.width, 0);
  expect(await thicknessField(page, 1).inputValue()).toBe('60');
  await button(page, 'Undo').click();
  expect(await thicknessField(page, 1).inputValue()).toBe('100');

  await drag({ x: brick.x + 30, y: brick.y + 40 }, 1.3 * brick.width, 0);
  expect(await layerNames(page)).toEqual(['board', 'brick']);
  const row = (await layerButtons(page).nth(1).boundingBox())!;
  await drag({ x: row.x + 60, y: row.y + 14 }, 0, -36);
  expect(await layerNames(page)).toEqual(['brick', 'board']);

  await choose(page, 'Other layers', 'Add a membrane by its datasheet value');
  await thicknessField(page, 2).fill('0,2');
  await onSection(3).click();
  await onSection(2).click();
  await field(page, 'sd value').fill('20');
  expect(await figures(page)).toMatch(/\| 21\.[12] m \|/);
});

test('the inspector writes cavities, studs, leaks, built-in moisture and the period into the case', async () => {
  await open('Details');
  await choose(page, 'Other layers', 'Add an air layer');
  await field(page, 'Ventilation').fill('20');
  await layerButtons(page).nth(2).click();
  await button(page, 'Built-in moisture').click();
  await page.getByLabel('Moisture given').selectOption('rh');
  await field(page, 'Starting humidity').fill('95');
  await button(page, 'Add studs').click();
  await field(page, 'Width').fill('48');
  await field(page, 'Spacing').fill('400');
  expect(await field(page, 'Share of the area').inputValue()).toBe('12');
  await choose(page, 'Add a leak or source', 'Rain leak');
  await field(page, 'Depth in the layer').fill('5');
  expect(await field(page, 'Share of the rain').getAttribute('placeholder')).toBe('1');
  await choose(page, 'Add a leak or source', 'Heat source');
  await choose(page, 'Vary rate over time', 'Formula in t');
  await field(page, 'Rate').fill('2 * sine(t)');
  await press('Enter');
  await page.getByRole('alert').getByText('Did you mean "sin"?').waitFor();
  await app.screenshot('layer-details');
  await app.checkAccessibility();
  await field(page, 'Rate').fill('2 * sin(t)');
  await layerButtons(page).first().click();

  await page.getByRole('tab', { name: 'Simulation' }).click();
  await field(page, 'Duration').fill('72 h');
  await field(page, 'Start date').fill('11-15');
  await page.getByLabel('Freezing').check();
  const wall = await savedCase(app);
  expect(wall).toMatchObject({ durationHours: 72, start: '11-15', freezing: true });
  expect(wall.layers).toEqual([
    { material: 'brick', thickness: 0.1 },
    { material: 'Air layer', thickness: 0.025, airChanges: 20 },
    {
      material: 'board',
      thickness: 0.05,
      initial: { rh: 0.95 },
      studs: { material: expect.stringMatching(/spruce/i), fraction: 0.12, spacing: 0.4 },
      sources: [
        { kind: 'rain-leak', depth: 0.005 },
        { kind: 'heat', rate: '2 * sin(t)' },
      ],
    },
  ]);
  await resultsAre(page, 'Full run');
});

test('projects and walls are made, varied, renamed, deleted, brought back and exchanged', async () => {
  await button(page, 'New project').click();
  await field(page, 'Name').fill('Mill <b>lane</b>');
  await field(page, 'Client').fill('Ωmega');
  await app.upload(() => button(page, 'Add a logo…').click(), {
    name: 'logo.png',
    content: await page.screenshot({ clip: { x: 0, y: 0, width: 66, height: 56 } }),
  });
  await page.getByAltText('The logo').waitFor();
  await app.screenshot('project');
  await app.checkAccessibility();
  await button(page, 'Create').click();
  await button(page, 'Blank wall').click();
  await eventually(heading).toBe('New wall');
  await press('F2');
  await field(page, 'Name').fill('North');
  await press('Enter');
  await choose(page, 'Actions for North', 'New variant');
  await eventually(heading).toBe('North (variant)');
  await choose(page, 'Actions for North (variant)', 'Delete');
  await eventually(heading).toBe('North');
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await eventually(heading).toBe('North (variant)');

  const archive = await app.download(() => choose(page, 'Actions for Mill <b>lane</b>', 'Export project…'));
  await choose(page, 'Actions for Mill <b>lane</b>', 'Delete');
  await button(page, 'North').waitFor({ state: 'detached' });
  await app.upload(() => button(page, 'Open a case or project file').click(), archive.path);
  await button(page, 'North (variant)').waitFor();
  await choose(page, 'Actions for Mill <b>lane</b>', 'Name, details and logo…');
  expect(await field(page, 'Client').inputValue()).toBe('Ωmega');
  await page.getByAltText('The logo').waitFor();
  await press('Escape');
});

test('a faulty case file is refused by name, and the open wall stays', async () => {
  await open('Stays');
  const content = JSON.stringify({ ...smallCase(), durationHour: 1 });
  await app.upload(() => button(page, 'Open a case or project file').click(), { name: 'typo.json', content });
  await page.getByRole('alert').getByText('Did you mean "durationHours"?').waitFor();
  expect(await heading()).toBe('Stays');
});

test('an edit that the database refuses is shown as unsaved, can be rescued, and is saved once it can be', async () => {
  await open('Refused');
  await page.getByRole('tab', { name: 'Layers' }).click();
  const database = openSqlite(join(app.dataFolder, 'dewline.db'));
  onTestFinished(() => void database.close());
  database.exec("CREATE TRIGGER refuse BEFORE UPDATE ON walls BEGIN SELECT raise(ABORT, 'refused by the test'); END");
  await thicknessField(page, 1).fill('115');
  await page.getByRole('alert').getByText('The last change is not saved.').waitFor();
  await app.screenshot('unsaved');
  expect((await savedCase(app)).layers[0].thickness).toBe(0.115);
  database.exec('DROP TRIGGER refuse');
  await allSaved(page);
  expect((await savedCase(app)).layers[0].thickness).toBe(0.115);
});

test('an edit and the settings survive a killed application', async () => {
  await open('Survivor');
  await choose(page, 'Units', 'Inch-pound units');
  await page.getByRole('tab', { name: 'Layers' }).click();
  await thicknessField(page, 1).fill('7');
  await allSaved(page);
  await app.restart('SIGKILL');
  page = app.page;
  await eventually(heading).toBe('Survivor');
  expect(await thicknessField(page, 1).inputValue()).toBe('7');
});

test('a damaged database is reported, and an empty workspace offers a next step', async () => {
  const other = await startApp((folder) => writeFileSync(join(folder, 'dewline.db'), 'not a database'.repeat(500)));
  onTestFinished(() => other.close());
  await other.page.getByRole('dialog').getByText('There is no backup.').waitFor();
  await button(other.page, 'Continue').click();
  await choose(other.page, 'Actions for Example project', 'Delete');
  await other.screenshot('empty');
  await other.checkAccessibility();
  await button(other.page, 'Choose a template').click();
  await button(other.page, 'Use template').click();
  await button(other.page, 'My project').waitFor();
});
