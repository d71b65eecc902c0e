import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inputWith, weatherWith } from '../../../solver/climate/weathers.ts';
import { dewline, temporaryFolder, writeCase } from '../../../support/cli.ts';
import { answer, BROKEN, mockPower, USUAL_RAIN } from '../../../support/mock-power.ts';

function downloader(out = join(temporaryFolder(), 'site.weather.json')) {
  const data = temporaryFolder();
  const download = (site: string, years: string, ...more: string[]) =>
    dewline('weather', '--download', site, '--years', years, '--out', out, '--data', data, ...more);
  return { out, download };
}

test('years are saved as a weather file, with what was sent, their credit, rain and wind', async () => {
  const mock = await mockPower();
  const { out, download } = downloader();
  const { status, stdout, stderr } = await download('-33.87,151.21', '2015-2016');
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/from .*New South Wales, Australia.*\n.*33.87° S, 151.21° E and the years are sent to NASA/);
  expect(stdout).toMatch(/2015–2016 \(reanalysis\)\n.*NASA Langley[^]*Rain a year +732 mm\nMean wind +5.0 m\/s/);
  const figures = JSON.parse((await dewline('weather', out, '--json')).stdout);
  expect(figures).toMatchObject({ rows: 17_520, generated: false, place: { latitude: -33.87, timeZone: 10 } });
  expect(figures.rain_mm).toBeCloseTo(2 * USUAL_RAIN, 6);
  expect(figures.warnings).toEqual([expect.stringContaining('reanalysis')]);
  expect(mock.hourlyYears()).toEqual([2015, 2016]);
});

test('without a network it writes nothing and names the nearest built-in place, and later goes on', async () => {
  const mock = await mockPower({ instead: (asked, response) => asked.year > 2015 && BROKEN.instead!(asked, response) });
  const { out, download } = downloader();
  const { status, stderr } = await download('Oxford, England', '2015-2016');
  expect([status, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toMatch(/could not be reached[^]*kept.*: 2015\.\n.*"builtin:London", \d\d km away/);
  mock.behaviour = {};
  expect((await download('Oxford, England', '2015-2016')).status).toBe(0);
  expect(mock.hourlyYears()).toEqual([2015, 2016]);
});

test('the most severe year is saved for a case, whose report credits it', async () => {
  await mockPower({ weather: (_, time) => (time.getUTCFullYear() === 2016 ? { RH2M: 99 } : {}) });
  const wall = inputWith(weatherWith(), { outside: { weather: 'builtin:Berlin' } }).case;
  const path = writeCase({ ...wall, outside: { weather: 'site.weather.json' } });
  const { download } = downloader(join(dirname(path), 'site.weather.json'));
  const { stdout, stderr } = await download('Enschede', '2015-2016', '--severe-for', writeCase(wall), '--json');
  expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ name: 'Enschede, 2016 (reanalysis)', rows: 8760 });
  const report = join(dirname(path), 'report.html');
  expect((await dewline('report', path, '--out', report, '--units', 'ip')).status).toBe(0);
  expect(readFileSync(report, 'utf8')).toMatch(/elevation is 135.ft[^]*28.8.in of rain a year.*mean wind 11.2.mph/);
  expect(readFileSync(report, 'utf8')).toMatch(/\(reanalysis\)[^]*NASA Langley[^]*2016 was the most severe year/);
});

test('bad input is refused before anything is sent', async () => {
  const mock = await mockPower({ instead: (_, response) => answer(response, 404) });
  const { download } = downloader();
  const refusals: [string[], RegExp][] = [
    [['151.2,-33.9', '2015'], /latitude from -90 to 90/],
    [['Springfield', '2015'], /Several towns[^]*Missouri/],
    [['Qqqq', '2015'], /known town/],
    [['52,7', '1995-2004'], /within 2001/],
    [['52,7', 'last ten'], /--years/],
    [['52,7', '2015', '--time-zone', '5.5'], /whole hours/],
    [['52,', '2015', '7'], /in quotes/],
  ];
  for (const [[site, years, ...more], message] of refusals)
    expect(await download(site, years, ...more)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect((await dewline('weather', '--download', '52,7')).stderr).toContain('--out');
  expect(mock.asked).toEqual([]);
});
