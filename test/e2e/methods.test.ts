import { afterAll, beforeAll, expect, test } from 'vitest';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';

/** A comparison makes dozens of runs. */
const PATIENT = { timeout: 100_000 };

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await app.page.getByRole('navigation').getByRole('button', { name: 'Methods' }).click();
});
afterAll(() => app.close());

const row = (name: string) => app.page.getByRole('table', { name: 'Results' }).getByRole('row', { name });
const compare = () => app.page.getByRole('button', { name: 'Compare methods' }).click();
const finished = () => app.page.getByRole('button', { name: 'Compare methods' }).waitFor(PATIENT);

test("the screen opens on one of the paper's cases, solved by all three methods", async () => {
  await expect.poll(() => row('Chebyshev tau').allInnerTexts(), PATIENT).toEqual([expect.stringContaining('2.9e-4')]);
  const byDepth = await chartValues(app.page, 'Error through the wall');
  expect(byDepth.series.map(({ label }) => label)).toEqual(['Chebyshev tau', 'Crank–Nicolson', 'Implicit Euler']);
  expect(Math.max(...byDepth.series[0].y)).toBeLessThan(4e-4);
  const [byModes] = (await chartValues(app.page, 'Error against modes')).series;
  expect(byModes.y.at(-1)).toBeLessThan(byModes.y[0] / 100);
  expect((await chartValues(app.page, 'Coefficients over time')).series[0].y[0]).toBeCloseTo(1, 5);
  expect((await chartValues(app.page, 'Error against CPU time')).series).toHaveLength(3);
  expect(await app.page.getByTestId('conclusion').innerText()).toMatch(
    /at solving this case to within 0\.\d+ % RH: [\d.]+ ms/,
  );
  await app.checkAccessibility();
  await app.screenshot('methods');
});

test('another case, other settings and fewer methods', async () => {
  const { page } = app;
  await page.getByLabel('Wall to solve').selectOption({ label: 'Paper: two layers' });
  await expect.poll(() => row('Chebyshev tau').allInnerTexts(), PATIENT).toEqual([expect.stringContaining('6.6e-4')]);
  await page.getByRole('checkbox', { name: 'Implicit Euler' }).uncheck();
  await page.getByLabel('Modes per layer').fill('4');
  await compare();
  await page.getByText('4 modes do not resolve layer 1').waitFor(PATIENT);
  expect(await row('Implicit Euler').count()).toBe(0);
  await page.getByLabel('Coefficients shown').selectOption({ label: 'Last three' });
  await expect.poll(async () => (await chartValues(page, 'Coefficients over time')).series[2].label).toBe('a₃');
  await app.screenshot('methods-warning');
});

test("a case becomes one of the user's walls, which is then compared against the engine", async () => {
  const { page } = app;
  await page.getByLabel('Wall to solve').selectOption({ label: 'Paper: linear' });
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  await page.getByRole('heading', { name: 'Methods' }).waitFor({ state: 'hidden' });
  await page.getByRole('navigation').getByRole('button', { name: 'Methods' }).click();
  await page.getByLabel('Wall to solve').selectOption({ label: 'Open wall: Linear moisture transfer' });
  await page.getByLabel('Modes per layer').fill('6');
  await compare();
  await page.getByText("the spectral engine's run").waitFor(PATIENT);
  await finished();
  expect(await row('Chebyshev tau').innerText()).toContain('1.1e-3');
});

test('settings that a method refuses are explained', async () => {
  await app.page.getByRole('group', { name: 'Crank–Nicolson' }).getByLabel('Step').fill('1e-12');
  await compare();
  await app.page.getByRole('alert').filter({ hasText: 'too short' }).waitFor(PATIENT);
});
