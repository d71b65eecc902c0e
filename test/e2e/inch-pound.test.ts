// A tour of the whole window in inch-pound units, with a wall that fails. Every stop is read for metric units and cut text.
// It leaves out the manual, which covers both systems, and formulas, which are always SI.
import type { Locator } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { STANDARD_NAMES } from '../../solver/variants/standard-names.ts';
import { epwRows, epwText } from '../main/import/weather/files.ts';
import { startApp, type RunningApp } from './harness.ts';
import { clippedText, METRIC, recordDrawnText, visibleText } from './window-text.ts';
import { button, choose, eventually, layerButtons, newWall, resultsAre, savedCase } from './workspace-page.ts';

const FAILING = 'Timber frame with cold OSB and no retarder';
/** ms, for a test that waits for many simulations. */
const LONG = 300_000;

let app: RunningApp;
const faults = new Map<string, string>();

beforeAll(async () => {
  app = await startApp();
  await choose(app.page, 'Units', 'Inch-pound units');
  await recordDrawnText(app.page);
});
afterEach(async () => {
  // A test that broke off must not leave its dialog in the way of the next.
  await app.page.keyboard.press('Escape');
  const found = [...faults].map(([fault, stop]) => `${stop}: ${fault}`);
  faults.clear();
  expect(found).toEqual([]);
});
afterAll(() => app?.close());

const go = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
const dialog = () => app.page.getByRole('dialog').last();
const tab = (name: string) => app.page.getByRole('tab', { name, exact: true });
const labelled = (label: string) => app.page.getByLabel(label, { exact: true });

async function read(stop: string) {
  await eventually(() => app.page.locator('[aria-busy=true]').count()).toBe(0);
  await app.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const metric = (await visibleText(app.page)).filter((line) => METRIC.test(line)).map((line) => `metric “${line}”`);
  const clipped = (await clippedText(app.page)).map((text) => `clipped “${text}”`);
  for (const fault of [...metric, ...clipped]) if (!faults.has(fault)) faults.set(fault, stop);
}

/** Reads with every folded section open. */
async function look(stop: string, within: Locator = app.page.locator('body')) {
  const folded = within
    .locator('h3 > button[aria-expanded=false], details:not([open]) > summary')
    .filter({ visible: true });
  while ((await folded.count()) > 0) await folded.first().click();
  await read(stop);
}

async function eachTab(list: string, stop: string, within?: Locator) {
  const tabs = app.page.getByRole('tablist', { name: list, exact: true }).getByRole('tab');
  await tabs.first().waitFor();
  for (const one of await tabs.all()) {
    await one.click();
    await look(`${stop}, ${await one.innerText()}`, within);
  }
}

async function eachOption(label: string, stop: string) {
  const select = app.page.getByRole('combobox', { name: label, exact: true });
  const before = await select.inputValue();
  for (const option of await select.locator('option:enabled').allTextContents()) {
    await select.selectOption({ label: option });
    await read(`${stop}, ${option}`);
  }
  await select.selectOption(before);
}

async function inDialog(stop: string, open: () => Promise<unknown>, visit = () => look(stop, dialog())) {
  await open();
  await dialog().waitFor();
  await visit();
  await dialog().getByRole('button', { name: 'Close', exact: true }).first().click();
}

test('the pattern knows metric units from inch-pound ones', () => {
  const metric = ['20 °C', '2 m', 'Depth, m', '12 mm', '0.2 kg/m²', 'W/(m K)', '5 K', '50 Pa', 'sd value', 'in metres'];
  expect(metric.filter((text) => !METRIC.test(text))).toEqual([]);
  expect(
    ['70 °F', '1.7 perm', 'R-19', '5 months', '9 mph', 'Btu/(h ft² °F)'].filter((text) => METRIC.test(text)),
  ).toEqual([]);
});

test('Materials: the list, each kind of entry, the curves and the editor', async () => {
  const { page } = app;
  await go('Materials');
  await page.getByRole('listbox', { name: 'Materials' }).waitFor();
  await look('Materials');
  await app.screenshot('inch-pound-materials');
  for (const name of [
    'OSB, 40.6 lb/ft³',
    'ETICS render',
    'Hollow concrete block, 8 in',
    'Vapour retarder, humidity-variable',
  ]) {
    await page.getByRole('combobox', { name: 'Search materials' }).fill(name);
    await page.getByRole('heading', { name }).waitFor();
    await look(`Materials, ${name}`);
  }
  await page.getByRole('combobox', { name: 'Search materials' }).fill('Clay brick 1800');
  await page.getByRole('heading', { name: 'Clay brick, 112 lb/ft³' }).waitFor();
  await eachTab('Curves', 'Materials');
  await tab('Vapour').click();
  await page.getByRole('combobox', { name: 'Search materials' }).fill('MemBrain');
  await page.getByRole('heading', { name: 'MemBrain' }).waitFor();
  await app.screenshot('inch-pound-variable-retarder');
  await inDialog('Material editor', () => button(page, 'Copy').click());
});

test('a material is entered from an American data sheet', async () => {
  await button(app.page, 'New material').click();
  await labelled('Name').fill('Foam board');
  await labelled('Kind').selectOption('foam-insulation');
  await labelled('R per inch').fill('R-5');
  await labelled('Permeability').fill('0');
  await labelled('Permeability').press('Enter');
  await dialog().getByText('Must be more than 0 perm in.').waitFor();
  await labelled('Permeability').fill('1.5');
  await look('New material', dialog());
  await app.checkAccessibility();
  await app.screenshot('inch-pound-new-material');
  await button(app.page, 'Save').click();
  const detail = app.page.getByRole('region', { name: 'Selected material' });
  await eventually(() => detail.innerText()).toMatch(/Foam board[^]*R-5\/in[^]*1\.5 perm in/);
});

test('Climates, and the import of a weather file with doubtful rain', async () => {
  await go('Climates');
  await button(app.page, /^International Falls/).click();
  await app.page.getByRole('heading', { name: 'International Falls' }).waitFor();
  await look('Climates');
  const file = { name: 'town.epw', content: epwText(epwRows().map((row) => row.with(33, 10 * Number(row[33])))) };
  await inDialog(
    'Weather import',
    () => app.upload(() => button(app.page, 'Import weather…').click(), file),
    () =>
      dialog()
        .getByText('implausibly high')
        .waitFor()
        .then(() => look('Weather import', dialog())),
  );
});

test(
  'a failing wall: its layers, verdicts, charts and dialogs',
  async () => {
    const { page } = app;
    await go('Walls');
    await inDialog(
      'New wall',
      () => button(page, 'New wall').click(),
      async () => {
        await dialog().getByRole('listbox', { name: 'Templates' }).getByRole('option').first().waitFor();
        for (const template of await dialog().getByRole('listbox', { name: 'Templates' }).getByRole('option').all()) {
          await template.click();
          await read('New wall');
        }
      },
    );
    await newWall(page, { template: FAILING, name: 'Cold OSB', place: 'International Falls' });
    await resultsAre(page, 'Full run');
    await button(page, 'Find what fixes it').waitFor({ timeout: 90_000 });
    for (const layer of await layerButtons(page).all()) {
      await layer.click();
      await look('Layers');
    }
    for (const verdict of await page.getByRole('region', { name: 'Verdicts' }).locator('li > button').all()) {
      await verdict.click();
      await read('Verdicts');
    }
    await eachTab('Charts', 'Results');
    await inDialog(
      'Details',
      () => button(page, 'Glaser and thermal figures').click(),
      () => eachTab('Details', 'Details', dialog()),
    );
    for (const name of ['Edit limits', 'Enlarge the charts', 'Add layer', 'New project', 'Keyboard shortcuts'])
      await inDialog(name, () => button(page, name).click());
    await inDialog('Accuracy', () => page.getByTitle('Accuracy and balances').click());
    await page.getByRole('tab', { name: 'Over time' }).click();
    await inDialog('Warnings', () =>
      page
        .getByRole('button', { name: /^Warning|warnings/ })
        .first()
        .click(),
    );
    await inDialog('Run', async () => {
      await button(page, /^Actions for (Automatic run|Run 1)/)
        .last()
        .click();
      await page.getByRole('menuitem', { name: 'Name and note…' }).click();
    });
    await inDialog('Rename', () => page.keyboard.press('F2'));
    await inDialog('Report', () => button(page, 'Report…').click());
  },
  LONG,
);

test(
  'its remedies, and a comparison with one of them',
  async () => {
    const { page } = app;
    const remedies = page.getByRole('region', { name: 'Remedies' });
    await button(page, 'Find what fixes it').click();
    await remedies.getByRole('button', { name: 'Make a variant' }).first().waitFor({ timeout: 120_000 });
    await remedies.getByRole('progressbar').waitFor({ state: 'detached', timeout: 120_000 });
    await button(page, 'Lock layers').click();
    await look('Remedies');
    await remedies.getByRole('button', { name: 'Make a variant' }).first().click();
    await remedies.getByRole('button', { name: 'Compare' }).first().click();
    await page.getByRole('table', { name: 'Runs side by side' }).waitFor({ timeout: 90_000 });
    await eachTab('Comparison', 'Compare');
    await eachOption('Quantity', 'Compare');
  },
  LONG,
);

test(
  'Studies: every form and input, and the results of one',
  async () => {
    const { page } = app;
    await go('Studies');
    await page.getByRole('radio').first().waitFor();
    for (const kind of await page.getByRole('radio').all()) {
      await kind.check();
      await look('Study form');
    }
    await page.getByRole('radio', { name: 'Find the limit' }).check();
    await eachOption('What to vary', 'Study form');
    const permeance = await labelled('What to vary').locator('option', { hasText: /perm/i }).first().textContent();
    await labelled('What to vary').selectOption({ label: permeance! });
    await labelled('Accuracy').selectOption({ label: 'Draft' });
    await page.getByLabel('Run until moisture settles').uncheck();
    await button(page, 'Run the study').click();
    await page
      .getByRole('list', { name: 'Studies' })
      .getByText(/Running/)
      .waitFor();
    await page
      .getByRole('list', { name: 'Studies' })
      .getByText(/Running/)
      .waitFor({ state: 'detached', timeout: 120_000 });
    await eachTab('Results of the study', 'Study');
  },
  LONG,
);

test('Methods and Validation', async () => {
  const { page } = app;
  await go('Methods');
  await page.getByTestId('conclusion').waitFor({ timeout: 90_000 });
  await look('Methods');
  await go('Validation');
  await button(page, /^EN 15026/).waitFor();
  for (const benchmark of await page.getByRole('region', { name: 'Benchmarks' }).getByRole('button').all()) {
    await benchmark.click();
    await read('Validation');
  }
  await button(page, /^EN 15026/).click();
  await button(page, 'Run this benchmark').click();
  await page.getByRole('table', { name: 'Findings' }).waitFor({ timeout: 90_000 });
  await look('Validation');
});

test('the inspector, with every standard, rain method and indoor model', async () => {
  await go('Walls');
  await tab('Simulation').click();
  await look('Simulation');
  for (const standard of Object.values(STANDARD_NAMES))
    await inDialog(standard, () => button(app.page, standard).click());
  await tab('Outside').click();
  await look('Outside');
  await eachOption('Rain exposure', 'Outside');
  await tab('Inside').click();
  await labelled('Indoor climate').selectOption({ label: 'North American home, dry in winter' });
  expect(await labelled('Heating set point').getAttribute('placeholder')).toBe('70');
  await labelled('Coating permeance').fill('10');
  await look('Inside');
  await app.screenshot('inch-pound-inside');
  expect((await savedCase(app)).inside.coatingSd).toBeCloseTo(0.344, 3);
  await eachOption('Indoor climate', 'Inside');
});
