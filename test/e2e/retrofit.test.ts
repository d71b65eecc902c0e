import { afterAll, beforeAll, expect, test } from 'vitest';
import { smallCase } from '../support/small-case.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, choose, eventually, field, layerButtons, openCase, resultsAre, savedCase } from './workspace-page.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await openCase(app, smallCase({ name: 'Old wall', initial: { temperature: 15, rh: 0.95 } }));
});
afterAll(() => app.close());

test('a retrofit starts from a run, and a layer can be started as new and back', async () => {
  const { page } = app;
  const keptIn = async () => (await savedCase(app)).layers.map(({ initial }) => initial?.kept !== undefined);
  await resultsAre(page, 'Full run');
  await page
    .getByRole('list', { name: 'Runs' })
    .getByRole('button', { name: /^Actions for/ })
    .click();
  await app.screenshot('retrofit-menu');
  await page.getByRole('menuitem', { name: 'Start a retrofit from this run' }).click();
  await page.getByRole('heading', { name: 'Old wall (retrofit)', level: 1 }).waitFor();

  await choose(page, 'Other layers', 'Add an air layer');
  await layerButtons(page).first().click();
  await page.getByText('are those of “Old wall” on 3 Jan').waitFor();
  await page.getByText(/Starts with 1\.\d+ kg\/m² of water/).waitFor();
  await app.screenshot('retrofit-layer');
  await app.checkAccessibility();
  expect(await keptIn()).toEqual([true, false, true]);

  await button(page, 'Start as a new layer').click();
  await eventually(keptIn).toEqual([false, false, true]);
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(keptIn).toEqual([true, false, true]);

  await page.getByRole('tab', { name: 'Simulation', exact: true }).click();
  await field(page, 'Start date').fill('06-01');
  await field(page, 'Start date').press('Enter');
  await page.getByText('starts on 1 Jun, but the kept layers hold their moisture of 3 Jan').first().waitFor();
  await app.screenshot('retrofit-start');
});
