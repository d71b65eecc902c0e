import { afterAll, beforeAll, expect, test } from 'vitest';
import { readLog } from '../../src-main/store/log.ts';
import { startApp, type RunningApp } from './harness.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp();
  await app.page.getByRole('tab', { name: 'Layers' }).waitFor();
});
afterAll(() => app.close());

test("the window's errors are logged without its address, and Help saves the log", async () => {
  const { page } = app;
  const save = () => page.getByRole('button', { name: 'Save the error log' }).click();
  await page.keyboard.press('F1');
  await save();
  await page.getByText('No error has been logged.').waitFor();
  await app.screenshot('help-error-log');
  await app.checkAccessibility();

  await page.evaluate(() => {
    const error = new TypeError(`Thrown at ${location.href}assets/a.js`);
    setTimeout(() => reportError(error));
    setTimeout(() => void Promise.reject(new Error('Rejected on purpose')));
  });
  await expect.poll(() => readLog(app.dataFolder)).toMatch(/Thrown at assets\/a\.js.*Rejected on purpose/s);
  expect(String((await app.download(save)).bytes)).toBe(readLog(app.dataFolder));
  await expect.poll(() => app.errors).toHaveLength(2);
  app.errors.length = 0;
});
