import { afterAll, beforeAll, expect, test } from 'vitest';
import { epwRows, epwText, hourly } from '../main/import/weather/files.ts';
import { chartValues } from './chart-values.ts';
import { startApp, type RunningApp } from './harness.ts';

let app: RunningApp;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true });
const open = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
const field = (label: string) => app.page.getByLabel(label, { exact: true });
const seen = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const chosen = (label: string) => field(label).locator('option:checked').textContent();
const place = (name: string) => app.page.getByRole('combobox', { name }).inputValue();
const logger = ['Logger 7', 'Zeit;Kanal 1;Feuchte (%)']
  .concat(hourly(8760).map((at) => `${at.day}.${at.month}.2021 ${at.hour}:00;21,5;${at.rh - 30}`))
  .join('\r\n');

async function look(name: string) {
  // Results are faded while newer ones are on their way.
  await expect.poll(() => app.page.locator('.behind').count(), { timeout: 90_000 }).toBe(0);
  await app.checkAccessibility();
  await app.screenshot(name);
}

test('a generated climate is found, labelled and plotted, and goes on the open wall', async () => {
  await open('Climates');
  await field('Search climates').fill('france brest');
  await button(/^Brest/).click();
  await app.page.getByRole('heading', { name: 'Brest' }).waitFor();
  const [rain] = (await chartValues(app.page, 'Rain on the ground')).series;
  expect(rain.y.slice(0, 31).reduce((sum, depth) => sum + depth)).toBeCloseTo(109.8, 1);
  await app.page.getByRole('img', { name: /Driving rain on a wall.*facing (south-)?west/ }).waitFor();
  await field('Search climates').fill('');
  await look('climates');
  await button('Use for the open wall').click();
  await expect.poll(() => place('Outdoor climate')).toBe('Brest');
});

test('a place is searched by its country or state, and chosen by keyboard or mouse', async () => {
  const picker = app.page.getByRole('combobox', { name: 'Outdoor climate' });
  const matches = () => app.page.getByRole('listbox', { name: 'Matches' }).getByRole('option');
  await picker.fill('UK');
  await expect.poll(() => matches().filter({ hasText: 'United Kingdom' }).count()).toBe(6);
  await look('place-search');
  await picker.press('Escape');
  expect(await place('Outdoor climate')).toBe('Brest');
  await picker.fill('texas');
  await picker.press('ArrowDown');
  await picker.press('Enter');
  await expect.poll(() => place('Outdoor climate')).toBe('Houston');
  await picker.click();
  await matches().filter({ hasText: 'Brest' }).click();
  await expect.poll(() => place('Outdoor climate')).toBe('Brest');
  expect(await matches().count()).toBe(0);
});

test('turning and covering the wall changes what it gets', async () => {
  const rain = async () => Number(/([\d.]+) kg/.exec((await app.page.getByText(/This wall gets/).textContent())!)![1]);
  await field('Faces').selectOption('North-east');
  await field('Rain exposure').selectOption({ label: 'None: covered or clad' });
  await expect.poll(rain).toBe(0);
  await field('Rain exposure').selectOption({ label: 'Normal: middle of a low façade' });
  await expect.poll(rain).toBeGreaterThan(0);
  const sheltered = await rain();
  await field('Faces').selectOption('South-west');
  await expect.poll(rain).toBeGreaterThan(3 * sheltered);
  await look('outside');
  await field('Coefficients depend on the wind').check();
  expect(await field('Heat transfer').getAttribute('placeholder')).toBe('by wind');
  await field('Vapour transfer').scrollIntoViewIfNeeded();
  await look('outside-transfer');
});

test('an EPW file is picked at the wall, shows its repairs and doubts, and is there after a restart', async () => {
  const rows = epwRows().map((row) => row.with(33, 0));
  await app.upload(() => button('Import weather…').click(), {
    name: 'town.epw',
    content: epwText(rows.toSpliced(99, 3)),
  });
  await seen(/Filled 3 missing hours/);
  await look('import-epw');
  await button('Import').click();
  await expect.poll(() => place('Outdoor climate')).toBe('Bad Müsterstadt');
  await seen(/rain is zero throughout/);
  await app.restart();
  await app.page.getByRole('tab', { name: 'Outside' }).click();
  await expect.poll(() => place('Outdoor climate')).toBe('Bad Müsterstadt');
});

test('an indoor model shows its figures, and a logger table takes its place once a column is named', async () => {
  await app.page.getByRole('tab', { name: 'Inside' }).click();
  await field('Indoor climate').selectOption({ label: 'ASHRAE 160, intermediate' });
  expect(await field('Volume').getAttribute('placeholder')).toBe('500');
  await field('Air changes').fill('0,1');
  await look('inside');
  await field('Indoor climate').selectOption({ label: 'Measured' });
  await app.upload(() => button('Import readings…').click(), { name: 'room.csv', content: logger });
  await seen(/room has no temperature/);
  expect(await chosen('Feuchte (%) is')).toBe('relative humidity');
  await field('Kanal 1 is').selectOption({ label: 'temperature' });
  await seen('21.5 °C');
  await look('import-table');
  await button('Import').click();
  await expect.poll(() => place('Readings')).toBe('room');
});

test('an imported climate leaves the library and comes back by undo', async () => {
  await open('Climates');
  await button(/^room/).click();
  await app.page.getByRole('heading', { name: 'room' }).waitFor();
  await button('Remove from the library').click();
  await button(/^room/).waitFor({ state: 'detached' });
  await button('Undo').click();
  await button(/^room/).waitFor();
});
