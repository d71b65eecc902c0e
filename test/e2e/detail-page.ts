import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { smallCase } from '../support/small-case.ts';
import type { RunningApp, Upload } from './harness.ts';
import { clippedText, METRIC, visibleText } from './window-text.ts';
import { button, eventually } from './workspace-page.ts';

/** A steady leaf of 0.3 m by 2.4 m, whose U-value is 1 / (0.04 + 0.3 / 0.5 + 0.125). */
export function leaf(name: string, changes: Partial<Detail> = {}): Detail {
  return {
    format: 'dewline-detail/1',
    name,
    materials: { brick: { conductivity: 0.5 }, concrete: { conductivity: 2 } },
    regions: [{ material: 'brick', x: [0, 0.3], y: [0, 2.4] }],
    sides: { outside: { temperature: 0, heatTransfer: 25 }, inside: { temperature: 20, rh: 0.5, heatTransfer: 8 } },
    edges: [
      { side: 'outside', from: [0, 0], to: [0, 2.4] },
      { side: 'inside', from: [0.3, 0], to: [0.3, 2.4] },
    ],
    ...changes,
  };
}

/** 100 mm of brick and 50 mm of board, 1 m high, over two days. */
export function strip(name: string, changes: Partial<Detail> = {}): Detail {
  const { materials, initial, outside, inside, durationHours } = smallCase();
  return {
    ...{ format: 'dewline-detail/1', name, materials, initial, durationHours, sides: { outside, inside } },
    regions: [
      { material: 'brick', x: [0, 0.1], y: [0, 1] },
      { material: 'board', x: [0.1, 0.15], y: [0, 1] },
    ],
    edges: [
      { side: 'outside', from: [0, 0], to: [0, 1] },
      { side: 'inside', from: [0.15, 0], to: [0.15, 1] },
    ],
    ...changes,
  };
}

export const drawing = (page: Page) => page.getByRole('application');
export const heading = (page: Page, name: string) => page.getByRole('heading', { name, level: 1, exact: true });
export const tab = (page: Page, list: string, name: string) =>
  page.getByRole('tablist', { name: list }).getByRole('tab', { name, exact: true }).click();

/** Those in the title bar, by their labels. */
export async function keyFigures(page: Page): Promise<Record<string, number>> {
  const pairs = await page
    .getByTestId('detail-figures')
    .locator('div')
    .evaluateAll((all) => all.map((one) => ['dt', 'strong'].map((part) => one.querySelector(part)!.textContent)));
  return Object.fromEntries(pairs.map(([label, text]) => [label.trim(), Number(text.replace('−', '-'))]));
}

export async function openDetail(app: RunningApp, detail: Detail, ...sideFiles: Upload[]) {
  const file = { name: 'detail.json', content: JSON.stringify(detail) };
  await app.upload(() => button(app.page, 'Open a case or project file').click(), file, ...sideFiles);
  await heading(app.page, detail.name!).waitFor();
  await drawing(app.page).waitFor();
}

export const saveFile = (app: RunningApp) => app.download(() => app.page.keyboard.press('ControlOrMeta+s'));
export const savedDetail = async (app: RunningApp): Promise<Detail> =>
  JSON.parse((await saveFile(app)).bytes.toString());

/** Pictures the screen, and finds no clipped text, no metric unit among inch-pound ones, and nothing for axe. */
export async function look(app: RunningApp, name: string, { inchPound = false, axe = true } = {}) {
  const { page } = app;
  await eventually(() => page.locator('[aria-busy=true]').count()).toBe(0);
  await page
    .locator('.toasts [role=status] [aria-label=Dismiss]')
    .evaluateAll((all) => all.forEach((one: HTMLElement) => one.click()));
  await app.screenshot(name);
  expect.soft(await clippedText(page)).toEqual([]);
  const text = await visibleText(page);
  if (inchPound) expect.soft(text.filter((line) => METRIC.test(line))).toEqual([]);
  if (axe) await expect.soft(app.checkAccessibility()).resolves.toBeUndefined();
}
