import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { uValueWith, WALL } from '../solver/study/studies.ts';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, choose, eventually, field, openCase, resultsAre } from './workspace-page.ts';

let app: RunningApp;
let walls = 0;
const go = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
const answer = () => app.page.getByTestId('study-answer').innerText();
const input = (number: number) => app.page.getByRole('group', { name: `Input ${number}` });

async function finished(variants: string) {
  await eventually(() =>
    app.page.getByRole('list', { name: 'Studies' }).getByRole('button').first().innerText(),
  ).toMatch(new RegExp(`\\n${variants} variants(?![^]*(Running|Stopped))`));
  await eventually(answer).not.toContain('have been run');
}

/** The form for a new study of a wall with a plain U-value, whatever is on screen. */
async function newStudy() {
  await go('Walls');
  await openCase(app, { ...WALL, name: `Wall ${++walls}`, outside: { weather: 'builtin:Berlin' } });
  await go('Studies');
  const start = button(app.page, 'New study');
  await start.and(app.page.locator(':enabled')).or(button(app.page, 'Run the study')).first().waitFor();
  if (await start.isEnabled()) await start.click();
}

async function look(name: string) {
  await app.checkAccessibility();
  await app.screenshot(`studies-${name}`);
}

beforeAll(async () => {
  app = await startApp();
  await go('Studies');
});
afterAll(() => app.close());

test('one click runs all orientations, and a variant opens as a run', async () => {
  const { page } = app;
  await button(page, 'Run all orientations').waitFor();
  expect(await page.getByLabel('Run until moisture settles').isChecked()).toBe(true);
  await look('form');
  await button(page, 'Run all orientations').click();
  await finished('8');
  await chartValues(page, 'Verdicts by criterion');
  await look('orientations');
  await page.getByRole('tab', { name: 'Variants' }).click();
  const east = page.getByRole('row', { name: '90° (east)' });
  await east.waitFor();
  await page.getByRole('columnheader', { name: 'Years' }).waitFor();
  await look('variants');
  await east.getByRole('button', { name: 'Open as run' }).click();
  await resultsAre(page, 'Earlier run');
  await page.getByText('Variant 3: 90° (east)').first().waitFor();
});

test('the limit is found, and goes into a report', async () => {
  const { page } = app;
  await newStudy();
  await page.getByRole('radio', { name: 'Find the limit' }).check();
  await page.getByLabel('What to vary').selectOption({ label: 'Thickness of layer 2 (board 0.04)' });
  await page.getByLabel('Judge by').selectOption({ label: 'U-value' });
  await button(page, 'Run the study').click();
  await eventually(answer).toMatch(/^Judged by U-value alone, the wall passes with at least 90 mm/);
  const curve = (await chartValues(page, 'U-value')).series.at(-1)!;
  curve.x.forEach((millimetres, at) => expect(curve.y[at]).toBeCloseTo(uValueWith(millimetres / 1000), 4));
  await look('limit');

  await button(page, 'Report…').click();
  const report = await app.download(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Save report…' }).click(),
  );
  expect(report.bytes.subarray(0, 5).toString()).toBe('%PDF-');
  if (process.env.SCREENSHOTS) writeFileSync(join(process.env.SCREENSHOTS, 'study.pdf'), report.bytes);
});

test('two inputs give a map, on which a click picks a variant', async () => {
  const { page } = app;
  await newStudy();
  await page.getByLabel('What to vary').selectOption({ label: 'Thickness of layer 2 (board 0.04)' });
  await button(page, 'Add an input').click();
  await input(2).getByLabel('What to vary').selectOption({ label: 'Material of layer 2 (board 0.04)' });
  expect(await button(page, 'Run the study').isDisabled()).toBe(true);
  await button(page, 'Add a material…').click();
  await page.keyboard.type('stone wool');
  await page
    .getByRole('dialog')
    .getByRole('option', { name: /stone wool/i })
    .first()
    .click();
  await page.getByLabel('Judge by').selectOption({ label: 'U-value' });
  await look('two-inputs');
  await button(page, 'Run the study').click();
  await finished('14');
  expect(await answer()).toMatch(/passes in \d of 14 variants and fails in \d+ of 14/);
  await chartValues(page, 'Where the wall passes');
  await look('map');
  await page.getByRole('figure', { name: 'Where the wall passes' }).locator('canvas').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Open as run' }).waitFor();
  await page.keyboard.press('Escape');
});

test('samples go on after the app was killed, and give probabilities and a ranking', async () => {
  await newStudy();
  await app.page.getByRole('radio', { name: 'Allow for uncertainty' }).check();
  await app.page.getByLabel('What to vary').selectOption({ label: 'Thickness of layer 2 (board 0.04)' });
  await button(app.page, 'Add an input').click();
  await input(2).getByLabel('What to vary').selectOption({ label: 'Relative humidity, inside' });
  await input(2).getByLabel('Distribution').selectOption({ label: 'Normal, 95 % in range' });
  await input(1).getByLabel('From').fill('25');
  await input(1).getByLabel('To', { exact: true }).fill('100');
  await field(app.page, 'Simulate').fill('365');
  await field(app.page, 'Samples').fill('100');
  await app.page.getByLabel('Accuracy').selectOption({ label: 'Draft' });
  expect(await app.page.getByLabel('Run until moisture settles').isChecked()).toBe(false);
  await app.screenshot('studies-samples-form');
  await button(app.page, 'Run the study').click();
  await app.page.getByText(/of 100, about/).waitFor({ timeout: 60_000 });
  await app.restart('SIGKILL');

  const { page } = app;
  await go('Studies');
  await button(page, 'Resume').click();
  await finished('100');
  await chartValues(page, 'Which inputs matter');
  expect((await chartValues(page, 'Water in the wall')).series).toHaveLength(5);
  await look('samples');
  await page.getByRole('tab', { name: 'Probabilities' }).click();
  // From 25 to 100 mm, the boards below 85.2 mm miss the U-value.
  expect(await page.getByRole('row', { name: 'U-value' }).innerText()).toMatch(/\t8[01] %\t/);
  await look('probabilities');
  const { bytes } = await app.download(() => choose(page, 'Study actions', 'Export the variants as CSV…'));
  expect(bytes.toString().match(/,finished,/g)).toHaveLength(100);
}, 240_000);

test('one click runs all climates, and a deleted study comes back', async () => {
  const { page } = app;
  await newStudy();
  await button(page, 'Run all climates').click();
  await page.getByRole('heading', { name: 'All climates' }).waitFor();
  await finished('\\d\\d+');
  await look('climates');
  await choose(page, 'Study actions', 'Rename…');
  await field(page, 'Name').fill('Everywhere');
  await button(page, 'Rename').click();
  await page.getByRole('heading', { name: 'Everywhere' }).waitFor();
  await choose(page, 'Study actions', 'Delete');
  await page.getByRole('heading', { name: 'Everywhere' }).waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('heading', { name: 'Everywhere' }).waitFor();
});
