import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.ts';
import WALL from '../fixtures/slips/wall.json';
import { startApp, type RunningApp } from './harness.ts';
import { eventually, field, layerButtons, openCase, thicknessField } from './workspace-page.ts';

let app: RunningApp;
let page: Page;
beforeAll(async () => {
  ({ page } = app = await startApp());
  await openCase(app, parseCase(WALL));
});
afterAll(() => app.close());

/** What a screen reader says after the field's name. */
const noteOf = (input: Locator) =>
  input.evaluate((element) =>
    (element.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .map((id) => document.getElementById(id)?.textContent)
      .join(' '),
  );

test('a slip in a layer is shown at its field until it is mended', async () => {
  await thicknessField(page, 5).fill('1.5 m');
  await eventually(() => noteOf(thicknessField(page, 5))).toContain('is 1500 mm thick');
  await layerButtons(page).nth(3).click();
  await page.getByText('Material values', { exact: true }).first().click();
  await field(page, 'Conductivity λ').fill('37');
  await eventually(() => noteOf(field(page, 'Conductivity λ'))).toContain('mW/(m K)');
  await app.screenshot('slips-layers');
  await app.checkAccessibility();
  await thicknessField(page, 5).fill('0.3');
  await eventually(() => noteOf(thicknessField(page, 5))).not.toContain('thick');
});

test.each([
  ['Inside', 'Temperature', '68', 'that is 20 °C'],
  ['Outside', 'Slope', '0', 'the face of a wall'],
])('under %s, a slip in %s is shown at its field', async (tab, label, typed, words) => {
  await page.getByRole('tab', { name: tab, exact: true }).click();
  expect(await noteOf(field(page, label))).not.toContain(words);
  await field(page, label).fill(typed);
  await eventually(() => noteOf(field(page, label))).toContain(words);
  await app.screenshot(`slips-${tab.toLowerCase()}`);
});
