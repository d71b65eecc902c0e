import { afterAll, beforeAll, expect, test } from 'vitest';
import { wallTemplates } from '../../solver/case/templates.ts';
import { openApp } from '../../src-main/services/app.ts';
import { epwRows, epwText } from '../main/import/weather/files.ts';
import { smallCase, tightFlatRoof } from '../support/app.ts';
import { startApp, type RunningApp } from './harness.ts';
import {
  button,
  choose,
  eventually,
  field,
  layerButtons,
  openCase,
  resultsAre,
  runButtons,
  savedCase,
} from './workspace-page.ts';

const RAIN_FIELD = 33;

let app: RunningApp;
const panel = () => app.page.getByRole('region', { name: 'Verdicts' });
const answer = () => panel().getByRole('status', { name: 'Overall answer' }).innerText();
const reserve = () => panel().getByRole('group', { name: 'Reserve' });
const openTab = (name: string) => app.page.getByRole('tab', { name, exact: true }).click();
const template = (id: string) => wallTemplates().find((other) => other.id === id)!.case;

beforeAll(async () => {
  app = await startApp(async (dataDir) => {
    const prepared = openApp({ dataDir, example: false });
    prepared.store.walls.create(prepared.store.projects.create({ name: 'House' }).id, {
      case: tightFlatRoof(),
      files: {},
    });
    await prepared.close();
  });
});
afterAll(() => app?.close());

test('a tight timber flat roof passes as drawn, and is then safe only without faults', async () => {
  const { page } = app;
  await button(page, 'Cancel the tests with faults').click({ timeout: 90_000 });
  await eventually(() => reserve().innerText()).toContain('Safe as drawn. Not tested with faults.');
  expect(await answer()).toMatch(/^Safe in this climate/);
  expect(await runButtons(page).first().textContent()).toContain('Passes as drawn');
  expect(await panel().innerText()).toMatch(/after \d+ years/);
  await app.screenshot('reserve-untried');

  await button(page, 'Test with faults').click();
  await reserve().getByRole('progressbar').waitFor();
  await app.screenshot('reserve-trying');
  await eventually(answer).toMatch(/^Safe only without faults\. It passes as drawn, but fails .*with an air leak/);
  await reserve().getByRole('listitem').filter({ hasText: 'Air leak' }).getByRole('img', { name: 'Fail' }).waitFor();
  await eventually(() => runButtons(page).first().textContent()).toContain('Watch');
  await app.screenshot('reserve');
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await app.checkAccessibility();
  }
});

test('a report shows that it waits for a reserve, and the comparison lines the trials up', async () => {
  const { page } = app;
  await page.getByLabel('Compare Automatic run').check();
  await button(page, 'Run').click();
  await page.getByLabel('Compare Run 1').check({ timeout: 90_000 });
  await button(page, 'Report…').click();
  await page.getByRole('dialog').getByRole('progressbar', { name: 'Trying the reserve' }).waitFor();
  await app.screenshot('reserve-report');
  await page.keyboard.press('Escape');
  await button(page, 'Compare 2 runs').click();
  const table = page.getByRole('table', { name: 'Runs side by side' });
  await eventually(() => table.getByText('Safe only without faults').count()).toBe(2);
  const airLeak = table.getByRole('rowgroup', { name: 'Reserve' }).getByRole('row', { name: /^Air leak/ });
  expect(await airLeak.getByText('Fail', { exact: true }).count()).toBe(2);
  await airLeak.scrollIntoViewIfNeeded();
  await app.checkAccessibility();
  await app.screenshot('reserve-compare');
  await page.keyboard.press('Alt+1');
});

test('a standard sets the wall up in one step of undo, and lists what it assumes', async () => {
  const { page } = app;
  await openTab('Simulation');
  await page.getByLabel('Run when I pause').uncheck();
  const before = await savedCase(app);
  await button(page, 'DIN 4108-3 Annex D').click();
  const dialog = page.getByRole('dialog', { name: 'Set up by DIN 4108-3 Annex D' });
  expect(await dialog.innerText()).toMatch(/starts on 1 October[^]*Room air leaks[^]*does not prove compliance/);
  await app.checkAccessibility();
  await app.screenshot('standard');
  await dialog.getByRole('button', { name: 'Done' }).click();
  expect(await savedCase(app)).toMatchObject({
    inside: { model: 'en15026-medium' },
    criteria: { panelMoisture: 0.18 },
  });
  await button(page, 'Undo').click();
  expect(await savedCase(app)).toEqual(before);
});

test('a wall without weather is refused, and less than a year or one temperature ends settling', async () => {
  const { page } = app;
  await openCase(app, smallCase({ durationHours: 8760, untilSettled: true }));
  await openTab('Simulation');
  await button(page, 'BS 5250').click();
  await page.getByRole('alert').getByText('needs weather outside').waitFor();
  await app.screenshot('standard-refused');

  const settles = page.getByRole('checkbox', { name: 'Run until moisture settles' });
  await field(page, 'Minimum duration').fill('90 d');
  await field(page, 'Duration').waitFor();
  expect(await settles.isChecked()).toBe(false);
  await settles.check();
  await page.getByRole('checkbox', { name: 'Isothermal' }).check();
  expect([await settles.isChecked(), await settles.isDisabled()]).toEqual([false, true]);
});

test('a preview that is too early to tell points to the full run, and a cavity takes its cladding’s rate', async () => {
  const { page } = app;
  await openCase(app, { ...template('timber-frame-ventilated'), durationHours: 8760 });
  await resultsAre(page, 'Preview');
  await panel().getByText('The full run goes on until moisture settles.').waitFor();
  await openTab('Layers');
  await layerButtons(page).nth(1).click();
  await button(page, 'Typical rates by cladding').click();
  await app.screenshot('cavity-rates');
  await page.keyboard.press('Escape');
  await choose(page, 'Typical rates by cladding', 'Siding on battens: 100 per hour');
  expect((await savedCase(app)).layers[1].airChanges).toBe(100);
});

test('weather without rain leads to the choice of weather', async () => {
  const { page } = app;
  const brick = template('cavity-wall');
  const wall = { ...brick, outside: { ...brick.outside, weather: 'dry.epw' } };
  await app.upload(
    () => button(page, 'Open a case or project file').click(),
    { name: 'wall.json', content: JSON.stringify(wall) },
    { name: 'dry.epw', content: epwText(epwRows().map((row) => row.with(RAIN_FIELD, 0))) },
  );
  await eventually(answer).toMatch(/^Rain data needed/);
  await button(page, 'Choose other weather').click();
  await page.getByRole('tab', { name: 'Outside', selected: true }).waitFor();
  await app.screenshot('needs-rain');
});
