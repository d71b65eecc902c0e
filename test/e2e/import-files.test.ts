import { afterAll, beforeAll, expect, test } from 'vitest';
import { GBXML } from '../main/import/materials/samples.ts';
import { SERVICES, table } from '../main/import/weather/services.ts';
import { startApp, type RunningApp } from './harness.ts';

let app: RunningApp;
beforeAll(async () => void (app = await startApp()));
afterAll(() => app.close());

const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true });
const open = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
const field = (label: string) => app.page.getByLabel(label, { exact: true });
const seen = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const pick = (name: string, content: string) => app.upload(() => button('Import weather…').click(), { name, content });

async function look(name: string) {
  await app.checkAccessibility();
  await app.screenshot(name);
}

test('a service’s export shows the columns that are read, and the others on request', async () => {
  await open('Climates');
  await pick('noaa.csv', SERVICES['lcd-us.csv'].text);
  await seen('Mean wind');
  expect(await field('Unit of HourlyWindSpeed').inputValue()).toBe('mph');
  expect(await field('HourlyWindGustSpeed is').count()).toBe(0);
  await look('import-service');
  await button('Show all 11 columns').click();
  expect(await field('HourlyWindGustSpeed is').inputValue()).toBe('');
  await button('Cancel').click();
});

test('an unknown unit is asked for, and an assumed one is marked', async () => {
  await pick(
    'station.csv',
    table('Time,Temp (0.1 °C),RH,Wind (k/hr),Rain', (at) => [
      at.iso,
      Math.round(10 * at.temperature),
      at.rh,
      18,
      at.rain,
    ]),
  );
  await seen(/no known unit of wind speed/);
  await seen('Assumed: not in the file');
  expect(await button('Import').isDisabled()).toBe(true);
  await look('import-asks-unit');
  await field('Unit of Wind (k/hr)').selectOption('km/h');
  await seen(/^5(\.0+)?\sm\/s$/);
  await button('Import').click();
  await app.page.getByRole('heading', { name: 'station' }).waitFor();
});

test('a gbXML model gives materials and a wall', async () => {
  await open('Materials');
  await app.upload(() => button('Import…').click(), { name: 'model.xml', content: GBXML });
  await seen(/new project “model.xml” contains Wall/);
  await look('import-gbxml');
});
