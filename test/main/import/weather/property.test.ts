import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../solver/core/input-error.ts';
import { weatherFileText } from '../../../../src-main/export/weather-file.ts';
import { readLogger } from '../../../../src-main/import/logger.ts';
import { readTable } from '../../../../src-main/import/table.ts';
import { importWeather } from '../../../../src-main/import/weather/read.ts';
import { readSavedWeather } from '../../../../src-main/import/weather/saved.ts';
import { c6b } from './files.ts';
import { SAMPLES } from './samples.ts';

const RUNS = { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const piece = fc.oneof(
  fc.constantFrom(
    '',
    '\n',
    ',',
    ';',
    '\t',
    '"',
    ' ',
    '-',
    '0',
    '1e308',
    '-9999',
    '29',
    '2',
    'NaN',
    '__proto__',
    ':',
    '{',
    '.',
  ),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(12), piece), { minLength: 1, maxLength: 6 });

async function isReadOrRefused(bytes: Uint8Array, name: string) {
  await readTable(bytes, name).catch((error) => expect(error).toBeInstanceOf(InputError));
  await readLogger(bytes, name).then(
    ({ hours }) => expect(hours.every((hour, row) => Number.isFinite(hour) && !(hour <= hours[row - 1]))).toBe(true),
    (error) => expect(error).toBeInstanceOf(InputError),
  );
  const { weather } = await importWeather([{ name, bytes }]);
  // Reading it back checks that every hour of every column is a number that can occur.
  if (weather) expect(readSavedWeather(weatherFileText(weather), name).rh).toHaveLength(weather.rh.length);
}

test.each(Object.entries(SAMPLES))('a damaged %s gives sound weather or an InputError', (name, text) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) => {
      const damaged = changes.reduce((whole, [place, length, insert]) => {
        const at = Math.floor((place * whole.length) / 1e4);
        return whole.slice(0, at) + insert + whole.slice(at + length);
      }, text);
      return isReadOrRefused(Buffer.from(damaged), name);
    }),
    RUNS,
  ),
);

test('so does a damaged C6B file', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 8 }), (changes) => {
      const bytes = c6b(4);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      return isReadOrRefused(bytes, 'a.c6b');
    }),
    RUNS,
  ));

test('so do any bytes, behind any signature', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom([], [0xff, 0xfe], [0xff, 0xfe, 0, 0], [0x50, 0x4b, 3, 4], [0x7b]),
      fc.uint8Array({ maxLength: 300 }),
      fc.constantFrom(...Object.keys(SAMPLES)),
      (signature, bytes, name) => isReadOrRefused(Uint8Array.of(...signature, ...bytes), name),
    ),
    RUNS,
  ));
