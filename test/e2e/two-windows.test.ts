import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openApp } from '../../src-main/services/app.ts';
import { smallCase } from '../support/small-case.ts';
import { RunningApp, startApp } from './harness.ts';
import { serve, stopProcess } from './hosts.ts';
import { allSaved, button, choose, eventually, field, holdBack, resultsAre, thicknessField } from './workspace-page.ts';

const heading = (page: Page) => page.getByRole('heading', { level: 1 }).innerText();
const thicknesses = (page: Page) => Promise.all([1, 2].map((layer) => thicknessField(page, layer).inputValue()));

async function setThickness(page: Page, layer: number, millimetres: string) {
  await thicknessField(page, layer).fill(millimetres);
  await thicknessField(page, layer).press('Enter');
}

// Electron shows one window; a second is a browser's, on `dewline serve`.
describe.runIf(RunningApp.host === 'chromium')('two windows on one wall', () => {
  let app: RunningApp;
  let a: Page;
  let b: Page;
  let otherProcess: Awaited<ReturnType<typeof serve>> | undefined;

  beforeAll(async () => {
    app = await startApp(async (dataDir) => {
      const prepared = openApp({ dataDir, example: false });
      const { walls, projects } = prepared.store;
      walls.create(projects.create({ name: 'House' }).id, { case: smallCase(), files: {} });
      await prepared.close();
    });
    a = app.page;
    b = await a.context().newPage();
    b.on('pageerror', (error) => app.errors.push(error.message));
    await b.goto(a.url());
  });
  afterAll(async () => {
    if (otherProcess) await stopProcess(otherProcess.child, 'SIGTERM');
    await app?.close();
  });

  const bothShow = (expected: string[]) =>
    eventually(() => Promise.all([a, b].map(thicknesses))).toEqual([expected, expected]);

  async function editWhile(layer: number, millimetres: string, meanwhile: () => Promise<unknown>) {
    const release = await holdBack(a);
    await setThickness(a, layer, millimetres);
    await meanwhile();
    await release.evaluate((run) => run());
  }

  test('each follows the other’s edits and names, both get results, and undo takes back only its own', async () => {
    await bothShow(['100', '50']);
    await setThickness(a, 1, '240');
    await setThickness(b, 2, '80');
    await bothShow(['240', '80']);
    await Promise.all([a, b].map((page) => resultsAre(page, 'Full run')));
    await choose(b, 'Actions for Small wall', 'Rename…');
    await field(b, 'Name').fill('North wall');
    await button(b, 'Rename').click();
    await button(a, 'Undo').click();
    await bothShow(['100', '80']);
    await eventually(() => heading(a)).toBe('North wall');
  });

  test('edits in two processes are merged', async () => {
    otherProcess = await serve(app.dataFolder);
    await b.goto(otherProcess.url);
    await bothShow(['100', '80']);
    await editWhile(1, '175', () => setThickness(b, 2, '60').then(() => allSaved(b)));
    await bothShow(['175', '60']);
  });

  test('two edits of one thickness are both kept, and the later window says so', async () => {
    await editWhile(1, '300', () => setThickness(b, 1, '365').then(() => allSaved(b)));
    await a.getByRole('alert').getByText('Yours is now “North wall (variant)”').waitFor();
    expect([await heading(a), await thicknesses(a)]).toEqual(['North wall (variant)', ['300', '60']]);
    await resultsAre(a, 'Full run');
    const saved = await a.getByTestId('save-state').boundingBox();
    expect(saved!.y).toBeLessThan(a.viewportSize()!.height);
    await app.screenshot('clash');
    await app.checkAccessibility();
    await button(a, 'Open the other version').click();
    await bothShow(['365', '60']);
  });

  test('an edit of a wall whose project is deleted meanwhile can be saved as a new wall', async () => {
    await editWhile(2, '140', async () => {
      await choose(b, 'Actions for House', 'Delete');
      await b.getByText('Deleted “House”').waitFor();
    });
    await a.getByRole('alert').getByText('“North wall” was deleted in another window.').waitFor();
    await a.getByText('No wall yet').waitFor();
    await app.screenshot('deleted-elsewhere');
    await button(a, 'Save as a new wall').click();
    await bothShow(['365', '140']);
    await setThickness(a, 1, '115');
    await bothShow(['115', '140']);
  });
});
