import { afterAll, beforeAll, expect, test } from 'vitest';
import { builtinMaterial } from '../../solver/materials/library.ts';
import { openApp } from '../../src-main/services/app.ts';
import { brickWithWoodFibre } from '../solver/advice/walls.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, eventually, thicknessField } from './workspace-page.ts';

let app: RunningApp;
const cause = () => app.page.getByRole('group', { name: 'Cause' });
const panel = () => app.page.getByRole('region', { name: 'Remedies' });

beforeAll(async () => {
  const wall = brickWithWoodFibre({ name: 'Solid brick with wood fibre', untilSettled: true });
  for (const layer of wall.layers) layer.material = builtinMaterial(layer.material).name;
  wall.materials = Object.fromEntries(
    Object.entries(wall.materials).map(([id, spec]) => [builtinMaterial(id).name, spec]),
  );
  app = await startApp(async (dataDir) => {
    const prepared = openApp({ dataDir, example: false });
    prepared.store.walls.create(prepared.store.projects.create({ name: 'House' }).id, { case: wall, files: {} });
    await prepared.close();
  });
});
afterAll(() => app?.close());

test('the cause appears by itself, and a remedy becomes a variant and is compared while the editor stays free', async () => {
  const { page } = app;
  await cause()
    .getByText(/^Driving rain soaks the solid clay brick/)
    .waitFor({ timeout: 90_000 });
  await app.screenshot('cause');

  await button(page, 'Find what fixes it').click();
  await panel().getByRole('progressbar').waitFor();
  const render = panel().getByRole('listitem', { name: 'Add 15 mm of water-repellent render' });
  await eventually(() => render.innerText()).toMatch(/Mould index \d\.\d → \d\.\d.*Also passes/s);
  await app.screenshot('remedies-arriving');
  await thicknessField(page, 4).fill('12');
  await thicknessField(page, 4).press('Enter');
  await panel()
    .getByText(/These are changes to “Solid brick with wood fibre” as it was/)
    .waitFor();
  await panel().getByRole('progressbar').waitFor({ state: 'detached', timeout: 120_000 });
  expect(await panel().getByRole('listitem').count()).toBeGreaterThan(1);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await app.checkAccessibility();
  }
  await app.screenshot('remedies');

  await render.getByRole('button', { name: 'Make a variant' }).click();
  await render.getByRole('button', { name: 'Compare' }).click();
  await eventually(() => page.getByRole('table').first().innerText()).toMatch(/water-repellent render/);
  await app.screenshot('remedy-compared');
}, 240_000);

test('locking the façade starts another search, which can be cancelled', async () => {
  const { page } = app;
  await page.getByRole('navigation').getByText('Walls').click();
  await button(page, 'Lock layers').click();
  await panel().getByRole('checkbox', { name: /^1 / }).click();
  await button(page, '1 locked').waitFor();
  await panel().getByRole('button', { name: 'Cancel' }).click();
  await panel().getByText('The search was stopped.').waitFor();
  expect(await panel().innerText()).not.toContain('water-repellent');
  await app.screenshot('remedies-locked');
  await button(page, 'Back to the charts').click();
  await page.getByRole('tab', { name: 'Profile' }).waitFor();
});
