import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { slowCase, smallCase } from '../support/app.ts';
import { startApp, type RunningApp } from './harness.ts';
import {
  button,
  eventually,
  field,
  openCase,
  resultsAre,
  runButtons,
  runNames,
  thicknessField,
} from './workspace-page.ts';

let app: RunningApp;
let page: Page;
beforeAll(async () => ({ page } = app = await startApp()));
afterAll(() => app.close());

const drawnRun = () => page.locator('[data-drawn-run]').getAttribute('data-drawn-run');

test('an edit is previewed, a full run replaces the preview, and only runs that were asked for pile up', async () => {
  await openCase(app, smallCase({ name: 'Live' }));
  await resultsAre(page, 'Full run');
  await eventually(() => runNames(page)).toEqual(['Automatic run']);
  await button(page, 'Run').click();
  await eventually(() => runNames(page)).toEqual(['Run 1']);

  for (const millimetres of ['80', '120']) {
    // The page keeps the record, since a preview may come and go between two looks from outside.
    const drawn = await page.locator('[data-drawn-run]').evaluateHandle((results: HTMLElement) => {
      const kinds: string[] = [];
      const note = () => kinds.push(results.dataset.drawnRun!.startsWith('preview') ? 'preview' : 'run');
      new MutationObserver(note).observe(results, { attributeFilter: ['data-drawn-run'] });
      return kinds;
    });
    await thicknessField(page, 2).fill(millimetres);
    await eventually(async () => (await drawn.jsonValue()).slice(-2)).toEqual(['preview', 'run']);
    await eventually(() => runNames(page)).toEqual(['Automatic run', 'Run 1']);
  }

  // Back at the wall of Run 1, there is nothing to solve again.
  await thicknessField(page, 2).fill('50');
  await eventually(() => runButtons(page).last().getAttribute('aria-current')).toBe('true');
});

test('an earlier run is drawn on its own layers, until the next edit', async () => {
  const layerTwo = () =>
    page.getByRole('group', { name: 'Section' }).getByRole('button', { name: 'Layer 2' }).getAttribute('title');
  await runButtons(page).first().click();
  await resultsAre(page, 'Earlier run');
  expect([await layerTwo(), await thicknessField(page, 2).inputValue()]).toEqual(['2 board, 120 mm', '50']);
  await app.screenshot('earlier-run');
  await app.checkAccessibility();
  await thicknessField(page, 2).fill('60');
  expect(await layerTwo()).toBe('2 board, 60 mm');
});

test('without automatic runs the preview stays, and the charts follow each edit', async () => {
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await page.getByLabel('Run when I pause').uncheck();
  await field(page, 'Duration').fill('3');
  await eventually(drawnRun).toMatch(/^preview-/);
  const first = await drawnRun();
  await field(page, 'Duration').fill('4');
  await eventually(drawnRun).not.toBe(first);
  await page.waitForTimeout(2500);
  expect(await page.getByTestId('result-state').innerText()).toBe('Preview');
});

test('a wall that cannot be solved shows why and where, and no results', async () => {
  const wall = smallCase({ name: 'Isothermal', isothermal: 20 });
  delete wall.materials.board.density;
  await openCase(app, wall);
  await resultsAre(page, 'Preview');
  await page.getByRole('checkbox', { name: 'Isothermal' }).uncheck();
  await page.getByRole('alert').getByText('density is missing').waitFor();
  expect(await page.locator('[data-drawn-run]').count()).toBe(0);
  await button(page, 'Show the layer').click();
  await app.screenshot('problem');
  await app.checkAccessibility();
  await field(page, 'Density').fill('150');
  await resultsAre(page, 'Preview');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('an isothermal wall runs by a method of the paper, and Report first runs what was only previewed', async () => {
  await openCase(app, smallCase({ name: 'By tau', isothermal: 20 }));
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await page.getByLabel('Method', { exact: true }).selectOption('tau');
  await field(page, 'Modes per layer').fill('12');
  await resultsAre(page, 'Preview');
  await app.screenshot('paper-method');
  await button(page, 'Report…').click();
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await eventually(() => runNames(page)).toEqual(['Run 1']);
  await runButtons(page).press('F2');
  await page
    .getByRole('dialog')
    .getByText(/tau.*12 modes/)
    .waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Layers' }).click();
});

test('a long run shows its progress, leaves the editor usable and can be cancelled', async () => {
  await openCase(app, slowCase());
  await button(page, 'Run').click();
  await page.getByRole('progressbar', { name: 'Running' }).waitFor();
  await thicknessField(page, 1).fill('150');
  await page.getByTestId('wall-figures').getByText('200').waitFor();
  await app.screenshot('running');
  await button(page, 'Cancel run').click();
  await runButtons(page)
    .filter({ hasText: /cancelled/i })
    .waitFor();
  expect(await page.getByRole('progressbar', { name: 'Running' }).count()).toBe(0);
});
