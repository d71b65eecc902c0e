// Usage: npm run screenshot -- FOLDER [NAME ...]. Pictures the first screen, then each button, tab or link so named.
import { startApp } from './harness.ts';

/** Long enough for a screen to fetch and draw its charts. */
const SETTLE_MS = 2000;

const [folder, ...names] = process.argv.slice(2);
process.env.SCREENSHOTS = folder;
const app = await startApp();
try {
  const { page } = app;
  await page.waitForTimeout(2 * SETTLE_MS);
  await app.screenshot('start');
  for (const name of names) {
    const [button, tab, link] = (['button', 'tab', 'link'] as const).map((role) => page.getByRole(role, { name }));
    await button.or(tab).or(link).first().click();
    await page.waitForTimeout(SETTLE_MS);
    await app.screenshot(name.toLowerCase().replace(/\W+/g, '-'));
  }
} finally {
  await app.close();
}
