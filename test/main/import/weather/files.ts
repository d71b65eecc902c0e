import { sunPath } from '../../../../solver/climate/sun-position.ts';
import { dateAt } from '../../../../solver/core/calendar.ts';
import { importWeather, readWeather, type ImportOptions } from '../../../../src-main/import/weather/read.ts';

export const PLACE = { latitude: 50, longitude: 10, timeZone: 1 };

/** Made-up weather for the hour that ends `row + 1` hours after the new year. */
export function hourly(count: number, sunDelay = 0) {
  const { up } = sunPath(PLACE, 0.5 + sunDelay, count);
  return Array.from({ length: count }, (_, row) => ({
    ...dateAt({ startHour: 0, year: 2021 }, row),
    temperature: Math.round(10 * (9 - 8 * Math.cos(row / 1394) - 4 * Math.cos((Math.PI * (row - 2)) / 12))) / 10 + 0,
    rh: 70 + (row % 24),
    sun: Math.round(500 * Math.max(0, up[row])),
    rain: row % 20 === 7 ? 1.5 : 0,
  }));
}

/** The rows of an EPW file, field by field. */
export function epwRows(count = 8760, sunDelay = 0): (string | number)[][] {
  return hourly(count, sunDelay).map(({ year, month, day, hour, temperature, rh, sun, rain }) => [
    ...[year, month, day, hour + 1, 60, '?9?9', temperature, 99.9, rh, 101_000, 9999, 9999, 300, sun, 9999, 9999],
    ...[
      999_999,
      999_999,
      999_999,
      9999,
      250,
      4.5,
      5,
      5,
      9999,
      99_999,
      9,
      999_999_999,
      999,
      0.999,
      999,
      99,
      999,
      rain,
      1,
    ],
  ]);
}

export function epwText(rows = epwRows()) {
  const header = ['LOCATION,Bad Müsterstadt,-,DEU,Test,0,50.00,10.00,1.0,200', 'COMMENTS 1,"Made up, for a test"'];
  return [...header, 'DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31', ...rows.map((row) => row.join(','))].join('\n');
}

/** A DELPHIN 6 climate of `count` hours. */
export function c6b(count: number) {
  const counted = (length: number, bytes: ArrayBufferLike | Buffer) => [Uint32Array.of(length).buffer, bytes];
  const texts = ['CITY=DE: Stadt |EN: Town', 'TIMEZONE=1', 'LATITUDE=50', 'LONGITUDE=10'];
  const rows = hourly(count).map((at) => [at.temperature, at.rh, 0, at.sun, 250, 4, 300, 1e5, at.rain]);
  const parts = [
    ...counted(texts.length, Buffer.alloc(0)),
    ...texts.flatMap((text) => counted(text.length, Buffer.from(text))),
    ...rows[0].flatMap((_, column) => counted(count, Float64Array.from(rows, (row) => row[column]).buffer)),
    Uint32Array.of(0).buffer,
  ];
  return Buffer.concat([
    Buffer.from('CLDFRLZ!\x01\0\0\0\0\0\0\0'),
    ...parts.map((part) => new Uint8Array(part as ArrayBuffer)),
  ]);
}

export function read(text: string, name = 'test.epw') {
  return readWeather(Buffer.from(text), name);
}

export function readAll(texts: Record<string, string>, options?: ImportOptions) {
  return importWeather(
    Object.entries(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) })),
    options,
  );
}
