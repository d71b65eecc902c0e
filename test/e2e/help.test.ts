import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp, type RunningApp } from './harness.ts';
import { button, choose } from './workspace-page.ts';

let app: RunningApp;
const requested: string[] = [];
const help = () => app.page.getByRole('dialog', { name: 'Help' });
const article = () => help().getByRole('article');
const go = (screen: string) =>
  app.page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: screen }).click();

/** The page, and the first heading that is in view. */
const place = () =>
  article().evaluate((page) => {
    const { top } = page.getBoundingClientRect();
    const heading = [...page.querySelectorAll('h3, h4, h5')].find((each) => each.getBoundingClientRect().top >= top);
    return `${page.ariaLabel}: ${heading?.textContent}`;
  });

async function close() {
  await help().getByRole('button', { name: 'Close', exact: true }).click();
  await help().waitFor({ state: 'detached' });
}

beforeAll(async () => {
  app = await startApp();
  await app.page.getByRole('tab', { name: 'Layers' }).waitFor();
  app.page.on('request', (request) => requested.push(request.url()));
});
afterAll(() => app.close());

test('F1 loads the manual, and opens it at the part of the workspace that is in use', async () => {
  const { page } = app;
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await page.keyboard.press('F1');
  await expect.poll(place).toMatch(/editor: Simulation settings$/);
  expect(requested).toContainEqual(expect.stringContaining('HelpDialog'));
  await close();

  await page.getByRole('region', { name: 'Verdicts' }).getByRole('button').first().focus();
  await go('Help');
  await expect.poll(place).toBe('Verdicts: Verdicts');
  await close();
});

test('it opens at the screen, and over a dialog at that', async () => {
  await go('Methods');
  await go('Help');
  await expect.poll(place).toMatch(/: The Methods screen$/);
  await close();
  await button(app.page, 'Keyboard shortcuts').click();
  await app.page.keyboard.press('F1');
  await expect.poll(place).toMatch(/: Keyboard$/);
  await app.page.keyboard.press('Escape');
  await help().waitFor({ state: 'detached' });
  await app.page.getByRole('dialog', { name: 'Keyboard shortcuts' }).getByRole('button', { name: 'Close' }).click();
});

test('a link leads to a section of another page, and Back returns', async () => {
  const address = app.page.url();
  await go('Studies');
  await go('Help');
  await expect.poll(place).toBe('Studies: In the app');
  await app.screenshot('help-studies');
  await article().getByRole('link', { name: 'project files' }).click();
  await expect.poll(place).toBe('Your data: Project files');
  await help().getByRole('button', { name: 'Back', exact: true }).click();
  await expect.poll(place).toBe('Studies: In the app');
  expect(app.page.url()).toBe(address);
});

test('the search finds a section', async () => {
  await help().getByRole('searchbox').fill('slurm cluster');
  await app.page.keyboard.press('Enter');
  await expect.poll(place).toBe('Studies: On a cluster');
  await help().getByRole('searchbox').fill('vapor retarder');
  await help().getByRole('list', { name: 'Search results' }).getByRole('button').first().click();
  await app.checkAccessibility();
  await app.screenshot('help-search');
  await help().getByRole('searchbox').clear();
});

test('every page fits the width and shows its pictures, all from the app itself', async () => {
  const pages = help().getByRole('navigation').locator('> ul > li > button');
  let pictures = 0;
  for (const title of await pages.allInnerTexts()) {
    await pages.getByText(title, { exact: true }).click();
    await expect.poll(place).toBe(`${title}: ${title}`);
    expect(await article().evaluate((page) => page.scrollWidth - page.clientWidth), title).toBe(0);
    pictures += await article()
      .locator('img')
      .evaluateAll(
        async (images: HTMLImageElement[]) => (await Promise.all(images.map((each) => each.decode()))).length,
      );
  }
  expect(pictures).toBeGreaterThan(10);
  const { host } = new URL(app.page.url());
  expect(requested.filter((url) => new URL(url).host !== host)).toEqual([]);
  await pages.first().click();
  await app.screenshot('help-first-wall');
  await close();
});

test('it is accessible in the dark theme', async () => {
  await choose(app.page, 'Theme', 'Dark');
  await go('Help');
  await expect.poll(place).toBe('Studies: In the app');
  await app.checkAccessibility();
});
