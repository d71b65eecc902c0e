import { afterAll, beforeAll, expect, test } from 'vitest';
import { BROKEN, startMockPower, type Behaviour } from '../support/mock-power.ts';
import { startApp, type RunningApp } from './harness.ts';
import { clippedText, visibleText } from './window-text.ts';
import { choose } from './workspace-page.ts';

/** The years differ in their rain, and 2017 is by far the dampest. */
const weather: Behaviour['weather'] = ({ PRECTOTCORR, QV2M }, time) => {
  const year = time.getUTCFullYear();
  return year === 2017
    ? { PRECTOTCORR: 2.2 * PRECTOTCORR, RH2M: 96, QV2M: 1.2 * QV2M }
    : { PRECTOTCORR: (0.8 + 0.2 * (year % 4)) * PRECTOTCORR };
};

let app: RunningApp;
let mock: Awaited<ReturnType<typeof startMockPower>>;
beforeAll(async () => {
  mock = await startMockPower();
  app = await startApp();
});
afterAll(async () => {
  await app.close();
  mock.close();
});

const dialog = () => app.page.getByRole('dialog').last();
const button = (name: string) => dialog().getByRole('button', { name, exact: true });
const field = (label: string) => dialog().getByLabel(label, { exact: true });
const seen = (text: string | RegExp) => dialog().getByText(text).first().waitFor({ timeout: 90_000 });
const open = (screen: string) => app.page.getByRole('navigation').getByRole('button', { name: screen }).click();
const picker = (name = 'Outdoor climate') => app.page.getByRole('combobox', { name });

async function look(name: string) {
  await app.checkAccessibility();
  expect(await clippedText(app.page)).toEqual([]);
  await app.screenshot(name);
}

async function chooseYears(first: number, last: number) {
  await field('First year').selectOption(String(first));
  await field('Last year').selectOption(String(last));
}

test('a town is found, and nothing is sent until the dialog has said what', async () => {
  await open('Climates');
  await app.page.getByLabel('Search climates').fill('Enschede');
  await app.page.getByRole('button', { name: 'Download for this site…' }).click();
  await seen('Overijssel, Netherlands');
  await field('Town or coordinates').fill('95, 7');
  await seen('latitude from -90 to 90');
  expect(await button('Download').isDisabled()).toBe(true);
  await field('Town or coordinates').fill('Oxford');
  await seen(/coordinates 51.75° N, 1.26° W and the years are sent to NASA POWER \(127.0.0.1/);
  await look('download-search');
  expect(mock.asked).toEqual([]);
});

test('without a network, the nearest built-in place is offered with its distance', async () => {
  mock.behaviour = BROKEN;
  await button('Download').click();
  await seen(/nearest built-in weather is London, United Kingdom, \d\d km away/);
  await look('download-offline');
  await button('Use London').click();
  await expect.poll(() => picker().inputValue()).toBe('London');
});

test('a download shows its progress, can be stopped, and goes on where it was', async () => {
  mock.behaviour = { weather, instead: ({ year }) => year === 2017 };
  await app.page.getByRole('button', { name: 'Download weather…' }).waitFor();
  await app.page.getByRole('button', { name: 'Confirm with real weather…' }).waitFor({ timeout: 90_000 });
  await app.screenshot('download-entry-points');
  await app.page.getByRole('button', { name: 'Confirm with real weather…' }).click();
  await field('Town or coordinates').fill('Enschede');
  await chooseYears(2015, 2018);
  await button('Download').click();
  await seen('Downloading 2017 (3 of 4)');
  await look('download-progress');
  await button('Stop').click();
  await seen('not downloaded again: 2015 and 2016');
  mock.behaviour = { weather };
  await button('Download').click();
  await seen('NASA Langley');
  expect(mock.hourlyYears()).toEqual([2015, 2016, 2017, 2018]);
});

test('the most severe year is found for the open wall, and goes on it', async () => {
  await seen('The most severe year: 2017');
  await dialog().getByRole('radio', { name: 'The most severe year' }).check();
  await look('download-years');
  await button('Use for the open wall').click();
  await expect.poll(() => picker().inputValue()).toBe('Enschede, 2017 (reanalysis)');
  await app.page.getByText('Reanalysis weather').waitFor({ timeout: 90_000 });
  await app.screenshot('download-on-the-wall');
  await app.page.getByRole('button', { name: 'View the year' }).click();
  await app.page.getByText(/NASA Langley.*2017 was the most severe year of 2015–2018/).waitFor();
  await app.screenshot('download-library');
});

test('a new wall takes kept years from its list of places, in inch-pound units and without a network', async () => {
  mock.behaviour = BROKEN;
  await open('Walls');
  await choose(app.page, 'Units', 'Inch-pound units');
  await app.page.keyboard.press('Alt+N');
  await picker('Place').fill('Enschede');
  await app.page.getByRole('option', { name: 'Download real weather…' }).click();
  await chooseYears(2015, 2016);
  await seen('nothing is sent');
  await button('Continue').click();
  await seen('mean elevation is 135 ft');
  expect((await visibleText(app.page)).filter((line) => /\d (mm|k?m|m\/s|°C)\b/.test(line))).toEqual([]);
  await look('download-inch-pound');
  await button('Use it').click();
  await expect.poll(() => picker('Place').inputValue()).toBe('Enschede, 2015–2016 (reanalysis)');
});
