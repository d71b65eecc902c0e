import type { Command } from 'commander';
import { dirname, resolve } from 'node:path';
import { formatValue } from '../../../solver/assess/verdict-text.ts';
import type { RunInput } from '../../../solver/case/input.ts';
import { BUILTIN_PREFIX } from '../../../solver/climate/builtin-name.ts';
import { PLACES } from '../../../solver/climate/places.ts';
import { eachYear, singleYear, usualYears, whatIsSent, type Years } from '../../../solver/climate/reanalysis.ts';
import { formatCoordinates, nearestTo, type Site } from '../../../solver/climate/site.ts';
import { figuresOf } from '../../../solver/climate/summary.ts';
import { weatherWarnings } from '../../../solver/climate/weather-warnings.ts';
import type { Weather } from '../../../solver/climate/weather.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { formatQuantity } from '../../../solver/core/units.ts';
import { quote } from '../../../solver/core/wording.ts';
import { checkWritable, writeWhole } from '../../export/atomic-write.ts';
import { weatherFileText } from '../../export/weather-file.ts';
import { readCaseFile } from '../../import/case-file.ts';
import { findSites } from '../../import/towns.ts';
import { placeSchema } from '../../import/weather/quantities.ts';
import { DownloadError } from '../../network/download-error.ts';
import { downloadYears, planDownload, type DownloadRequest } from '../../network/power/download.ts';
import { powerWeather } from '../../network/power/weather.ts';
import { defaultDataDir } from '../../store/data-dir.ts';
import type { WeatherFlags } from './describe-weather.ts';
import { CANCELLED, dataDirOf, printJson, printText, say, StalledError, withProgress } from './options.ts';

export interface DownloadFlags extends WeatherFlags {
  download?: string;
  years?: string;
  severeFor?: string;
}

/** A town is taken without asking only if it fits better than the next by so much, which is ten times the people. */
const CLEAR_LEAD = 4;

function siteNamed(text: string): Site {
  const matches = findSites(text);
  const [best] = matches;
  if (!best) {
    throw new InputError(`--download is ${quote(text)}, but must be a known town, or LAT,LON such as 52.22,6.9.`);
  }
  const rivals = matches.filter(({ fit }) => best.fit - fit < CLEAR_LEAD);
  const lines = rivals.map((site) => `${site.name}, ${site.whereabouts}: ${site.latitude},${site.longitude}`);
  if (rivals.length > 1)
    throw new InputError(`Several towns match ${quote(text)}. Add the region, or give LAT,LON:\n${lines.join('\n')}`);
  say(
    best.distance === undefined
      ? `The site is ${best.name}, ${best.whereabouts}, at ${formatCoordinates(best)}.`
      : `The site is ${formatQuantity(best.distance, 'distance', 'si')} from ${best.whereabouts}.`,
  );
  return best;
}

function yearsIn(text: string | undefined): Years {
  if (text === undefined) return usualYears();
  const [, first, last = first] = /^\s*(\d{4})(?:\s*[-–]\s*(\d{4}))?\s*$/.exec(text) ?? [];
  if (first) return { first: Number(first), last: Number(last) };
  throw new InputError(`--years is ${quote(text)}, but must be a year or a range such as 2015-2024.`);
}

function timeZoneIn(text: string | undefined): number | undefined {
  const schema = placeSchema.shape.timeZone.int();
  if (text === undefined || schema.safeParse(Number(text)).success) return text === undefined ? text : Number(text);
  throw new InputError(`--time-zone is ${quote(text)}, but a download needs whole hours from -12 to 14.`);
}

/** The error with what is left to do. */
function withWayOn({ fault, message }: DownloadError, { site }: DownloadRequest, kept: number[]): InputError {
  const { place, distance } = nearestTo(site, PLACES);
  const sentences = [
    message,
    fault === 'bad-data' && 'Choose other years, or try again later.',
    kept.length > 0 && `Finished years are kept, and not downloaded again: ${listOf(kept.map(String))}.`,
    `The nearest built-in weather is ${quote(BUILTIN_PREFIX + place.name)}, ${formatQuantity(distance, 'distance', 'si')} away.`,
  ];
  return new InputError(sentences.filter(Boolean).join('\n'));
}

async function download(dataDir: string, request: DownloadRequest): Promise<Weather> {
  const { host, kept } = planDownload(dataDir, request);
  const count = eachYear(request.years).length;
  say(kept.length === count ? 'These years were downloaded before.' : whatIsSent(request.site, host));
  try {
    const years = await downloadYears(dataDir, request, {
      onProgress: ({ year, waitSeconds }) =>
        say(
          waitSeconds === undefined
            ? `Downloading ${year} (${year - request.years.first + 1} of ${count})`
            : `That failed. Trying again in ${waitSeconds} s.`,
        ),
    });
    return powerWeather(request, years);
  } catch (error) {
    throw error instanceof DownloadError ? withWayOn(error, request, planDownload(dataDir, request).kept) : error;
  }
}

async function severeYearOf(series: Weather, site: Site, wall: RunInput): Promise<Weather> {
  const { findSevereYear } = await import('../../../solver/variants/severe-year.ts');
  const severe = withProgress('Simulating each year', (onProgress) => findSevereYear(wall, series, onProgress));
  if (!severe) throw new StalledError(CANCELLED);
  for (const { year, verdict, peakWater } of severe.tried)
    say(
      `${year}  ${verdict.title}: ${formatValue(verdict)}; peak water ${formatQuantity(peakWater, 'massPerArea', 'si')}`,
    );
  return singleYear(series, site.name, severe.year, severe.reason);
}

function describe(weather: Weather, json?: boolean): void {
  const { name, source, place, generated } = weather;
  const { temperature, rh, rain, sun, windSpeed } = figuresOf(weather);
  const rows = weather.temperature.length;
  const yearlyRain = (rain ?? 0) / (rows / HOURS_PER_YEAR);
  const warnings = [...weatherWarnings(weather), ...weather.repairs];
  if (json) {
    const figures = { rows, meanTemperature_C: temperature, meanRh: rh, rain_mm: rain, globalRadiation_kWh_m2: sun };
    const more = { yearlyRain_mm: yearlyRain, meanWindSpeed_m_s: windSpeed };
    return printJson({ ...figures, ...more, warnings, name, source, generated, place });
  }
  const lines = [
    name,
    source,
    `Mean temperature  ${temperature.toFixed(1)} °C`,
    `Rain a year       ${yearlyRain.toFixed(0)} mm`,
    `Mean wind         ${windSpeed?.toFixed(1)} m/s`,
    ...warnings.map((warning) => `- ${warning}`),
  ];
  printText(`${lines.join('\n')}\n`);
}

/** `dewline weather --download`. All that can be refused is, before anything is sent. */
export async function downloadWeather(paths: string[], flags: DownloadFlags, command: Command): Promise<void> {
  if (flags.download === undefined) throw new InputError('--years and --severe-for need --download.');
  if (paths.length > 0)
    throw new InputError(
      `--download takes one site, but ${quote(paths[0])} follows it. Put a site with blanks in quotes.`,
    );
  if (flags.out === undefined) throw new InputError('--download needs --out FILE, such as site.weather.json.');
  checkWritable(dirname(flags.out));
  const [years, timeZone] = [yearsIn(flags.years), timeZoneIn(flags.timeZone)];
  const wall = flags.severeFor === undefined ? undefined : await readCaseFile(flags.severeFor);
  const site = siteNamed(flags.download);
  const series = await download(resolve(dataDirOf(command) ?? defaultDataDir()), { site, years, timeZone });
  const weather = wall ? await severeYearOf(series, site, wall) : series;
  writeWhole(flags.out, weatherFileText(weather));
  describe(weather, flags.json);
  const format = /\.json$/i.test(flags.out) ? '' : ' Despite its ending, it is in Dewline’s own format.';
  say(`The weather is in ${flags.out}.${format}`);
}
