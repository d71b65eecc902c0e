import type { Place, Weather } from '../../../solver/climate/weather.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { counted } from '../../../solver/core/prose.ts';
import type { CleanReadings } from './clean.ts';
import { hourlyColumns, type HourlyOf, type Notes } from './hourly.ts';
import { rainDoubts, sunDelayOf, sunDoubts } from './plausibility.ts';
import { placeSchema, QUANTITIES, type WeatherQuantity } from './quantities.ts';
import { ratesOn, statesOn, type Period } from './resample.ts';

/** Hours by which readings may exceed or fall short of whole years and still be made to repeat. */
const YEAR_SLACK = 48;
/** Rows further apart than this miss the day's extremes. */
const COARSE_STEP_HOURS = 3;
/** By how much of a row's interval its stamp comes before the end. */
const STAMP_LEAD = { start: 1, middle: 0.5 };
const RATES: WeatherQuantity[] = ['rain', 'globalRadiation', 'diffuseRadiation', 'directRadiation', 'directHorizontal'];

function periodOf({ hours, stepHours, name, columns }: CleanReadings, notes: Notes): Period {
  const [first, last] = [hours[0], hours[hours.length - 1]];
  const span = last - first + stepHours;
  if (span > LIMITS.durationHours || span > 4 * hours.length * Math.max(1, stepHours)) {
    const days = Math.round(span / 24);
    throw new InputError(
      `${name} spreads ${hours.length} rows over ${days} days. Look for a wrong date, or split the file at its gap.`,
    );
  }
  const count = HOURS_PER_YEAR * Math.round(span / HOURS_PER_YEAR);
  const excess = Math.round(span - count);
  // A first row at midnight begins its day, rather than ending the day before.
  const start = first % 24 === 0 ? first : Math.max(0, Math.ceil(first - stepHours - 1e-6));
  if (count > 0 && Math.abs(excess) <= YEAR_SLACK) {
    if (excess > 0) notes.repairs.push(`Left out the last ${counted(excess, 'hour')}, so that whole years repeat.`);
    // A year that lacks its first hours still begins on 1 January.
    return {
      start: start % HOURS_PER_YEAR <= -excess ? start - (start % HOURS_PER_YEAR) : start,
      count,
      repeats: true,
    };
  }
  // Only rain and sun tell of the time before the first row.
  const begin = RATES.some((quantity) => columns[quantity]) ? start : Math.max(start, Math.ceil(first - 1 - 1e-6));
  const rows = Math.floor(last + 1e-6) - begin;
  if (rows < 1) throw new InputError(`${name} must cover at least one whole hour.`);
  if (rows < HOURS_PER_YEAR) {
    notes.warnings.push(
      `It covers only ${counted(rows, 'hour')}. Less than a year cannot repeat, so a run must fit within it.`,
    );
  }
  return { start: begin, count: rows, repeats: false };
}

function hourlyFrom(files: CleanReadings[], period: Period, { year, place }: CleanReadings): HourlyOf {
  return (quantity, transform) => {
    const [file, rival] = files.filter(({ columns }) => columns[quantity]);
    if (rival) {
      throw new InputError(
        `${file.name} and ${rival.name} both hold the ${QUANTITIES[quantity].label}. Import them one by one.`,
      );
    }
    const values = file?.columns[quantity];
    if (!values) return undefined;
    const yearsLater = year === undefined || file.year === undefined ? 0 : file.year - year;
    const hoursAhead = (file.place.timeZone ?? NaN) - (place.timeZone ?? NaN) || 0;
    const own = { ...period, start: period.start - yearsLater * HOURS_PER_YEAR + hoursAhead };
    const summed = file.summed.includes(quantity);
    const early = file.stamp ? STAMP_LEAD[file.stamp] * file.stepHours : 0;
    if (summed || RATES.includes(quantity)) return ratesOn({ ...own, start: own.start - early }, file, values, summed);
    return statesOn(own, file, transform ? values.map((value) => transform(value)) : values);
  };
}

function placeFrom(stated: Partial<Place>[]): Place | undefined {
  const first = (key: keyof Place): number | undefined =>
    stated.map((place) => place[key]).find((value) => placeSchema.shape[key].safeParse(value).success);
  const [latitude, longitude] = [first('latitude'), first('longitude')];
  if (latitude === undefined || longitude === undefined) return undefined;
  // A wrong guess at the zone shows in the radiation, and is then made good.
  return { latitude, longitude, timeZone: first('timeZone') ?? Math.round(longitude / 15) + 0 };
}

/** "weimar-temperature" and "weimar-rain" make "weimar". */
function commonName(names: string[]): string {
  let length = 0;
  while (length < names[0].length && names.every((name) => name[length] === names[0][length])) length++;
  return (names.length > 1 && names[0].slice(0, length).replace(/[-_ .]+[^-_ .]*$/, '')) || names[0];
}

/** What the files would need to make a climate, if anything. */
export function lackingIn(files: CleanReadings[]): 'temperature' | 'humidity' | undefined {
  if (!files.some(({ columns }) => columns.temperature)) return 'temperature';
  return files.some(({ columns }) => columns.rh ?? columns.dewPoint ?? columns.vapourPressure) ? undefined : 'humidity';
}

/** Hourly weather from the readings of one file, or of several that each hold some of its quantities. */
export function assembleWeather(files: CleanReadings[], givenPlace: Partial<Place> = {}): Weather {
  const name = commonName(files.map((file) => file.name.slice(0, 200)));
  const lead = files.find(({ columns }) => columns.temperature);
  const lacking = lackingIn(files);
  if (!lead || lacking) {
    throw new InputError(
      `${name} has no ${lacking}, so it cannot be run. Name the column that holds it, or import it together with the file that does.`,
    );
  }
  const notes = { repairs: files.flatMap((file) => file.repairs), warnings: files.flatMap((file) => file.warnings) };
  const period = periodOf(lead, notes);
  const minutes = Math.round(60 * lead.stepHours);
  if (minutes !== 60) notes.repairs.push(`Calculated hourly values from rows ${counted(minutes, 'minute')} apart.`);
  if (lead.stepHours > COARSE_STEP_HOURS) notes.warnings.push('Its rows are too far apart to show the daily cycle.');

  const place = placeFrom([givenPlace, lead.place, ...files.map((file) => file.place)]);
  const startHour = period.start % HOURS_PER_YEAR;
  const dailySun = files.some(({ columns, stepHours }) => columns.globalRadiation && stepHours > 2 * COARSE_STEP_HOURS);
  const hourlyOf = hourlyFrom(files, period, lead);
  const { columns, missingRainHours } = hourlyColumns(hourlyOf, { name, place, startHour, dailySun }, notes);
  if (missingRainHours > 0)
    notes.repairs.push(`Treated ${counted(missingRainHours, 'hour')} without a rain value as dry.`);
  const sunDelayHours =
    place && columns.globalRadiation && !dailySun ? sunDelayOf(columns.globalRadiation, place, startHour) : 0;
  if (sunDelayHours !== 0) {
    const shift = `${Math.round(60 * Math.abs(sunDelayHours))} minutes ${sunDelayHours > 0 ? 'later' : 'earlier'}`;
    notes.repairs.push(`Set the sun’s position ${shift} than the time stamps, to match the radiation data.`);
  }
  notes.warnings.push(...sunDoubts(columns, place, startHour, sunDelayHours));
  return {
    kind: 'weather',
    name,
    source: files.map((file) => file.source).join('; '),
    generated: false,
    ...(place && { place }),
    startHour,
    ...(lead.year !== undefined && { year: lead.year + Math.floor(period.start / HOURS_PER_YEAR) }),
    ...(sunDelayHours !== 0 && { sunDelayHours }),
    ...notes,
    rainWarnings: rainDoubts(columns, missingRainHours),
    ...columns,
  };
}
