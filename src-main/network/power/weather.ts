// Turns NASA POWER's hourly means into Dewline's rows, and hands them to the assembly that weather files go through.
import { formatYears, REANALYSIS_NOTE, reanalysisName } from '../../../solver/climate/reanalysis.ts';
import { timeZoneAt, zoneText } from '../../../solver/climate/site.ts';
import { RADIANS_PER_DEGREE } from '../../../solver/climate/sun-position.ts';
import type { Weather } from '../../../solver/climate/weather.ts';
import { hourOfYear, MONTH_NAMES } from '../../../solver/core/calendar.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import { assembleWeather } from '../../import/weather/assemble.ts';
import { cleanReadings } from '../../import/weather/clean.ts';
import type { Readings } from '../../import/weather/readings.ts';
import type { DownloadRequest } from './download.ts';
import type { RainCheck } from './rain-check.ts';
import type { HourlyName } from './reply.ts';
import type { PowerYear } from './year.ts';

/** The molar mass of water over that of dry air. */
const MOLAR_RATIO = 0.622;
const LEAP_DAY_START = hourOfYear(3, 1);

/** All years in a row, without 29 February. */
function joined(years: PowerYear[], name: HourlyName): Float64Array {
  const all = new Float64Array(years.length * HOURS_PER_YEAR);
  years.forEach(({ columns: { [name]: values = new Float64Array() } }, index) => {
    all.set(values.subarray(0, LEAP_DAY_START), index * HOURS_PER_YEAR);
    all.set(values.subarray(LEAP_DAY_START - HOURS_PER_YEAR), index * HOURS_PER_YEAR + LEAP_DAY_START);
  });
  return all;
}

/** From the means of two hours, the value between them. The very last hour has no other after it. */
function atEndOfHour(means: Float64Array): Float64Array {
  return means.map((value, hour) => (value + (means[hour + 1] ?? value)) / 2);
}

/** Whole years repeat, so the few hours that another clock lacks at one end are those left over at the other. */
function onClock(values: Float64Array, timeZone: number): Float64Array {
  return values.map((_, row) => values[(row - timeZone + values.length) % values.length]);
}

/** In frost the service's own figure may refer to ice, so there it is worked out over water from the specific humidity. */
function rhOverWater(column: (name: HourlyName) => Float64Array): Float64Array {
  const [celsius, specific, pressure] = [column('T2M'), column('QV2M'), column('PS')];
  return column('RH2M').map((stated, hour) => {
    const vapourPressure = (specific[hour] * pressure[hour]) / (MOLAR_RATIO + (1 - MOLAR_RATIO) * specific[hour]);
    return Math.min(1, celsius[hour] < 0 ? vapourPressure / saturationPressureOverWater(celsius[hour]) : stated);
  });
}

/** In UTC. */
function columnsOf(years: PowerYear[]): Readings['columns'] {
  const column = (name: HourlyName): Float64Array => joined(years, name);
  const inAll = (name: HourlyName): boolean => years.every(({ columns }) => columns[name]);
  const [toEast, toNorth] = [atEndOfHour(column('U10M')), atEndOfHour(column('V10M'))];
  const global = column('ALLSKY_SFC_SW_DWN');
  return {
    temperature: atEndOfHour(column('T2M')),
    rh: atEndOfHour(rhOverWater(column)),
    windSpeed: atEndOfHour(column('WS10M')),
    windDirection: toEast.map((east, hour) => (Math.atan2(-east, -toNorth[hour]) / RADIANS_PER_DEGREE + 360) % 360),
    rain: column('PRECTOTCORR'),
    globalRadiation: global,
    ...(inAll('ALLSKY_SFC_SW_DIFF') && {
      diffuseRadiation: column('ALLSKY_SFC_SW_DIFF').map((diffuse, hour) => Math.min(diffuse, global[hour])),
    }),
    ...(inAll('ALLSKY_SFC_LW_DWN') && { skyRadiation: atEndOfHour(column('ALLSKY_SFC_LW_DWN')) }),
  };
}

/** With the credit that NASA asks for. */
function sourceOf(years: PowerYear[], timeZone: number): string {
  const distinct = (texts: string[]): string => listOf([...new Set(texts)]);
  const service = `Hourly service ${distinct(years.flatMap(({ version }) => version ?? []))}`.trim();
  const days = years.map(({ accessed }) => accessed.split('-').map(Number));
  const accessed = distinct(days.map(([year, month, day]) => `${day} ${MONTH_NAMES[month - 1]} ${year}`));
  const { cellHeight } = years[0];
  const cell = cellHeight === undefined ? '' : `The grid cell’s mean elevation is ${Math.round(cellHeight)} m. `;
  return `Reanalysis from the Prediction Of Worldwide Energy Resources (POWER) project of NASA Langley Research Center, funded by NASA’s Earth Science Division (${service}, accessed ${accessed}). ${cell}Times are ${zoneText(timeZone)}`;
}

/** `years` follow each other. */
export function powerWeather(
  { site, timeZone = timeZoneAt(site.longitude) }: DownloadRequest,
  years: PowerYear[],
): Weather {
  const span = { first: years[0].year, last: years[years.length - 1].year };
  const whose = (check: RainCheck): string => {
    const some = years.filter(({ rainCheck }) => rainCheck === check).map(({ year }) => String(year));
    return some.length === years.length ? formatYears(span) : listOf(some);
  };
  const [corrected, unconfirmed] = [whose('corrected'), whose('unconfirmed')];
  const columns = Object.entries(columnsOf(years)).map(([quantity, values]) => [quantity, onClock(values, timeZone)]);
  const readings: Readings = {
    name: reanalysisName(site.name, span),
    source: sourceOf(years, timeZone),
    place: { latitude: site.latitude, longitude: site.longitude, timeZone },
    year: span.first,
    hours: new Float64Array(years.length * HOURS_PER_YEAR).map((_, row) => row + 1),
    columns: Object.fromEntries(columns),
    summed: [],
    repairs: corrected
      ? [`Corrected the rain of ${corrected} by a factor of 24, to match the service’s daily sums.`]
      : [],
    warnings: [REANALYSIS_NOTE],
  };
  const weather = assembleWeather([cleanReadings(readings, readings.name)]);
  if (!unconfirmed) return weather;
  const doubt = `Its rain of ${unconfirmed} could not be checked against the service’s daily sums.`;
  return { ...weather, rainWarnings: [...weather.rainWarnings, doubt] };
}
