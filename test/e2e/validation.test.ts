import { afterAll, beforeAll, expect, test } from 'vitest';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await app.page.getByRole('navigation').getByRole('button', { name: 'Validation' }).click();
});
afterAll(() => app.close());

const choose = (name: string) =>
  app.page.getByRole('region', { name: 'Benchmarks' }).getByRole('button', { name }).click();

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
  await app.page.getByText(/(\d+) of \1 within their limits/).waitFor({ timeout: 110_000 });
  for (const name of ['EN 15026', 'HAMSTAD 3', 'HAMSTAD 5', 'Paper: two layers']) {
    await choose(name);
    await app.page.getByRole('figure').first().waitFor();
    await app.screenshot(`validation-${name.replace(/\W+/g, '-')}`);
  }
  await app.checkAccessibility();
});

test('another accuracy clears the results, and a run can be cancelled', async () => {
  const { page } = app;
  await page.getByLabel('Accuracy').selectOption({ label: 'Normal accuracy' });
  expect(await page.getByText('Not run', { exact: true }).count()).toBe(9);
  // Both clicks come from within the page, before any answer can.
  await page.getByRole('button', { name: 'Run all' }).evaluate(async (run: HTMLElement) => {
    const bar = run.parentElement!;
    run.click();
    await Promise.resolve();
    [...bar.querySelectorAll('button')].find((button) => button.textContent.trim() === 'Cancel')!.click();
  });
  await page.getByRole('button', { name: 'Run all' }).waitFor();
  expect(await page.getByText('Not run', { exact: true }).count()).toBe(9);
});
