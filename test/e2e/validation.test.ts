import { afterAll, beforeAll, expect, test } from 'vitest';
import { ALL_BENCHMARK_IDS, BENCHMARKS } from '../../solver/validation/catalogue.ts';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await app.page.getByRole('navigation').getByRole('button', { name: 'Validation' }).click();
});
afterAll(() => app.close());

const list = () => app.page.getByRole('region', { name: 'Benchmarks' });
const choose = (name: string) => list().getByRole('button', { name }).click();
const listed = async () => (await list().getByRole('button').allInnerTexts()).map((text) => text.split(/\s*\n\s*/));

test('one benchmark is solved on request and drawn in its bands', async () => {
  await choose('HAMSTAD 2');
  await app.screenshot('validation-empty');
  await app.page.getByRole('button', { name: 'Run this benchmark' }).click();
  const [result, low, high] = (await chartValues(app.page, 'Water content')).series;
  expect(result.y).toHaveLength(21);
  result.y.forEach((water, index) => {
    expect(water).toBeGreaterThan(low.y[index]);
    expect(water).toBeLessThan(high.y[index]);
  });
});

test('all benchmarks with limits pass', async () => {
  await app.page.getByRole('button', { name: 'Run all' }).click();
  // HAMSTAD 3 has no limits.
  const endings = ALL_BENCHMARK_IDS.map((id) => [BENCHMARKS[id].title, id === 'hamstad3' ? 'Compared' : 'Passed']);
  await expect.poll(listed, { timeout: 110_000 }).toEqual(endings);
  const judged = ALL_BENCHMARK_IDS.length - 1;
  expect(await app.page.getByText(/within their limits/).innerText()).toBe(
    `${judged} of ${judged} within their limits`,
  );
  for (const name of ['EN 15026', 'HAMSTAD 3', 'HAMSTAD 5', 'Paper: two layers', 'ISO 10211, case 2', 'ISO 10077-2']) {
    await choose(name);
    await app.page.getByRole('region', { name }).getByRole('figure').first().waitFor();
    await app.screenshot(`validation-${name.replace(/\W+/g, '-')}`);
  }
  await app.checkAccessibility();
});

test('another accuracy clears the results, and a run can be cancelled', async () => {
  const { page } = app;
  await page.getByLabel('Accuracy').selectOption({ label: 'Normal accuracy' });
  expect(await page.getByText('Not run', { exact: true }).count()).toBe(ALL_BENCHMARK_IDS.length + 1);
  // Both clicks come from within the page, before any answer can.
  await page.getByRole('button', { name: 'Run all' }).evaluate(async (run: HTMLElement) => {
    const bar = run.parentElement!;
    run.click();
    await Promise.resolve();
    [...bar.querySelectorAll('button')].find((button) => button.textContent.trim() === 'Cancel')!.click();
  });
  await page.getByRole('button', { name: 'Run all' }).waitFor();
  expect(await page.getByText('Not run', { exact: true }).count()).toBe(ALL_BENCHMARK_IDS.length + 1);
});
