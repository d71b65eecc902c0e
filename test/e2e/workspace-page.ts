import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { Case } from '../../solver/case/schema.ts';
import type { RunningApp } from './harness.ts';

/** `expect.poll`, with the patience that a run on a busy machine needs. */
export const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 60_000 });

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const thicknessField = (page: Page, layer: number) => field(page, `Thickness of layer ${layer}`);
export const layerButtons = (page: Page) => page.getByRole('list', { name: 'Layers' }).getByRole('button');
export const runButtons = (page: Page) => page.getByRole('list', { name: 'Runs' }).locator('button[aria-current]');

export const layerNames = (page: Page) => layerButtons(page).evaluateAll((all) => all.map((one) => one.title));
export const runNames = (page: Page) =>
  runButtons(page).evaluateAll((all) => all.map((one) => one.title.split('\n')[0]));
export const figures = async (page: Page) =>
  (await page.getByTestId('wall-figures').locator('dd').allInnerTexts()).join(' | ');

export async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function resultsAre(page: Page, state: 'Preview' | 'Full run' | 'Earlier run') {
  await page.getByTestId('result-state').getByText(state).waitFor({ timeout: 90_000 });
}

export async function allSaved(page: Page) {
  await page.getByTestId('save-state').getByText('Saved', { exact: true }).waitFor();
}

/** Goes through the New wall dialog. What is not given stays the template's. */
export async function newWall(page: Page, wall: { template: string; name?: string; place?: string; faces?: string }) {
  await button(page, 'New wall').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('option', { name: wall.template, exact: true }).click();
  if (wall.name) await field(page, 'Name').fill(wall.name);
  if (wall.place) {
    await dialog.getByRole('combobox', { name: 'Place' }).fill(wall.place);
    await dialog
      .getByRole('option', { name: new RegExp(`^${wall.place}`) })
      .first()
      .click();
  }
  if (wall.faces) await dialog.getByLabel('Orientation').selectOption(wall.faces);
  await button(page, 'Use template').click();
  await page.getByRole('heading', { name: wall.name ?? wall.template, level: 1 }).waitFor();
}

export async function openCase(app: RunningApp, wall: Case) {
  await app.upload(() => button(app.page, 'Open a case or project file').click(), {
    name: 'wall.json',
    content: JSON.stringify(wall),
  });
  await app.page.getByRole('heading', { name: wall.name, exact: true, level: 1 }).waitFor();
}

/** The open wall, as its case file holds it. */
export async function savedCase(app: RunningApp): Promise<Case> {
  return JSON.parse((await app.download(() => app.page.keyboard.press('ControlOrMeta+s'))).bytes.toString());
}

/** Holds back what a page sends, so that its next edit builds on what is stored now. Returns the release. */
export const holdBack = (page: Page) =>
  page.evaluateHandle(() => {
    const { send } = WebSocket.prototype;
    const held: (() => void)[] = [];
    WebSocket.prototype.send = function (data) {
      held.push(() => send.call(this, data));
    };
    return () => {
      WebSocket.prototype.send = send;
      held.forEach((sendNow) => sendNow());
    };
  });
