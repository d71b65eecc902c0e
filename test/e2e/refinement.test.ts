import { afterAll, beforeAll, expect, test } from 'vitest';
import { openApp } from '../../src-main/services/app.ts';
import { wallAtLimit } from '../support/close-call.ts';
import { startApp, type RunningApp } from './harness.ts';
import { button, eventually, openCase, runNames } from './workspace-page.ts';

let app: RunningApp;
beforeAll(async () => {
  app = await startApp(async (dataDir) => {
    const prepared = openApp({ dataDir, example: false });
    const projectId = prepared.store.projects.create({ name: 'House' }).id;
    prepared.store.walls.create(projectId, { case: wallAtLimit('normal'), files: {} });
    await prepared.close();
  });
});
afterAll(() => app?.close());

const panel = () => app.page.getByRole('region', { name: 'Verdicts' });
const refinedNote = () => panel().getByText(/^Dewline refined this run.*normal accuracy.*“Wood moisture”/);

test('a wall at its limit is refined unasked, and the refined run is the result, also after a restart', async () => {
  await refinedNote().waitFor({ timeout: 90_000 });
  await button(app.page, /It cannot change a verdict\.$/).waitFor();
  await eventually(() => runNames(app.page)).toEqual(['Automatic run']);
  expect(await button(app.page, 'Refine').count()).toBe(0);
  await app.screenshot('refined');
  await app.restart();
  await refinedNote().waitFor();
});

test('a verdict that is too close at the finest accuracy is marked, with the answer', async () => {
  await openCase(app, { ...wallAtLimit('fine'), name: 'On the limit' });
  const answer = panel().getByRole('status', { name: 'Overall answer' });
  await answer.getByText(/^Too close to call: even at the finest/).waitFor({ timeout: 90_000 });
  expect(
    await panel()
      .getByRole('button', { name: /^Wood moisture/ })
      .innerText(),
  ).toContain('Too close to call');
  await button(app.page, /there is no finer accuracy\.$/).waitFor();
  expect(await button(app.page, 'Refine').count()).toBe(0);
  await app.checkAccessibility();
  await app.screenshot('too-close');
  await button(app.page, /^The numerical error/).click();
  expect(await app.page.getByRole('row', { name: /^Wood moisture/ }).innerText()).toMatch(/Yes$/);
  await app.checkAccessibility();
  await app.screenshot('too-close-dialog');
});
