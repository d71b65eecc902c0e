import { SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { withoutExtension } from '../file-names.ts';
import { inEnglish } from '../materials/delphin-syntax.ts';
import { parseNumber } from '../number.ts';
import type { Readings } from './readings.ts';
import { evenStamps } from './stamps.ts';
import { rhAsFraction } from './units.ts';

const SIGNATURE = 'CLDFRLZ!';
/** The signature and the version. */
const HEAD_BYTES = 16;
const SERIES = 9;
const MOST_TEXTS = 100;

export function isC6b(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;
}

/** A DELPHIN 6 climate: texts "KEY=value", nine series and their times in seconds, each after its length. */
export function readC6b(bytes: Uint8Array, fileName: string): Readings {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = new InputError(`${fileName} is a DELPHIN climate file, but is damaged or cut short.`);
  let at = HEAD_BYTES;
  const take = (size: number): number => {
    if (at + size > bytes.length) throw damaged;
    return (at += size) - size;
  };
  const count = (): number => view.getUint32(take(4), true);
  const text = (): string => new TextDecoder().decode(bytes.subarray(take(count()), at));
  const numbers = (): Float64Array => {
    const length = count();
    const start = take(8 * length);
    return new Float64Array(length).map((_, index) => view.getFloat64(start + 8 * index, true));
  };

  const texts = Array.from({ length: Math.min(count(), MOST_TEXTS) }, text);
  const about = (key: string): string =>
    inEnglish(texts.find((line) => line.startsWith(`${key}=`))?.slice(key.length + 1));
  const series = Array.from({ length: SERIES }, numbers);
  const seconds = at < bytes.length ? numbers() : new Float64Array();
  const [temperature, rh, directRadiation, diffuseRadiation, windDirection, windSpeed, skyRadiation, , rain] = series;
  const isWhole = [...series, seconds].every(({ length }) => length === 0 || length === temperature.length);
  if (!isWhole || !seconds.every((time) => time >= 0 && time < Infinity)) throw damaged;

  const [latitude, longitude, timeZone, year] = ['LATITUDE', 'LONGITUDE', 'TIMEZONE', 'STARTYEAR'].map((key) =>
    parseNumber(about(key)),
  );
  const columns = {
    temperature,
    rh: rhAsFraction(rh),
    directRadiation,
    diffuseRadiation,
    windDirection,
    windSpeed,
    skyRadiation,
    rain,
  };
  // Without times it is a typical year.
  const stamps =
    seconds.length === 0
      ? evenStamps(temperature.length, 1)
      : { hours: seconds.map((time) => time / SECONDS_PER_HOUR) };
  return {
    name: about('CITY') || withoutExtension(fileName),
    source: `C6B file ${fileName}${about('SOURCE') && ` (${about('SOURCE')})`}`,
    place: { latitude, longitude, timeZone },
    ...stamps,
    ...(seconds.length > 0 && Number.isInteger(year) && year >= 1000 && year < 9000 && { year }),
    columns,
    summed: [],
    repairs: [],
    warnings: [],
  };
}
