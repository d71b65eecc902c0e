import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Measurement } from '../../../solver/case/measurement-schema.ts';
import type { Case } from '../../../solver/case/schema.ts';
import type { Weather } from '../../../solver/climate/weather.ts';
import { messageText } from '../../../solver/core/input-error.ts';
import { measuredChart } from '../../../solver/present/chart-measured.ts';
import { measurementFit } from '../../../solver/present/measurement-fit.ts';
import { fitNotes, fitText, fitWarnings } from '../../../solver/present/measurement-text.ts';
import { hoursFrom, tableOf } from '../../support/logger.ts';
import { madeUpRun, wallOf } from './made-up-run.ts';

interface Setup {
  sensor?: Partial<Measurement>;
  wall?: Partial<Case>;
  fields?: Parameters<typeof madeUpRun>[1];
  weather?: Partial<Weather>;
}

/** By default the wall's temperature is the hour of the run, so that the simulated values show where readings fell. */
function compare(rows: number[][], { sensor, wall, fields, weather }: Setup = {}) {
  const measurements = [{ file: 'log.csv', column: 'T', quantity: 'temperature' as const, depth: 0.05, ...sensor }];
  const outside = weather && { outside: { weather: 'site' } };
  const stated = wallOf([['Wood', 0.2]], { durationHours: 120, measurements, ...outside, ...wall });
  const run = madeUpRun(stated, fields ?? { temperature: (_, hours) => hours });
  run.input.attachments.set('log.csv', tableOf(rows));
  const site = { kind: 'weather', name: 'Site', startHour: 0, temperature: new Float64Array(8760), ...weather };
  if (weather) run.input.attachments.set('site', site as Weather);
  return { run, outcome: measurementFit(run, 0) };
}

function fitted(rows: number[][], setup?: Setup) {
  const { run, outcome } = compare(rows, setup);
  if (outcome.kind !== 'fit') throw new Error(messageText(outcome.reason));
  return { ...outcome, run };
}

function refusal(rows: number[][], setup?: Setup) {
  const { outcome } = compare(rows, setup);
  return outcome.kind === 'none' ? { text: messageText(outcome.reason), period: outcome.period } : undefined;
}

const at = (...hours: number[]) => hours.map((time) => [time, 0]);

describe('bias and RMS error', () => {
  test('are those of simulated minus measured, at the depth and between the frames', () => {
    const fields = { temperature: (x: number, hours: number) => 100 * x + hours };
    const rows = [0.5, 1.5].map((time, row) => [time, 5 + time - [3, -1][row]]);
    const fit = fitted(rows, { fields });
    expect([fit.bias, fit.rms]).toEqual([expect.closeTo(1, 5), expect.closeTo(Math.sqrt(5), 5)]);
    expect(fitText(fit, 'si')).toBe('Bias +1.00 K, RMS error 2.24 K, from 2 readings');
    expect(fitText(fit, 'ip')).toBe('Bias +1.80 °F, RMS error 4.02 °F, from 2 readings');
  });

  test('take nothing from gaps, nor from readings outside the run', () => {
    const rows = [...hoursFrom(-5, 20), ...hoursFrom(100, 125)].map((time) => [time, time === 10 ? NaN : time + 2]);
    const fit = fitted(rows);
    expect([fit.hours.length, fit.leftOut, fit.doubts]).toEqual([41, 10, []]);
    expect([fit.bias, fit.rms]).toEqual([expect.closeTo(-2, 4), expect.closeTo(2, 4)]);
    expect(fitNotes(fit)).toEqual(expect.arrayContaining(['2 gaps left open.']));
  });

  test('in frost compare humidities over water, unless the sensor refers to ice', () => {
    const fields = { temperature: () => -10, rh: () => 1 };
    // Saturation at −10 °C: 260 Pa over ice and 286 Pa over water.
    expect(fitted(at(1), { fields, sensor: { quantity: 'rh' } }).simulated[0]).toBeCloseTo(260 / 286, 2);
    expect(fitted(at(1), { fields, sensor: { quantity: 'rh', overIce: true } }).simulated[0]).toBeCloseTo(1, 6);
  });

  test('of moisture by mass refer to the dry density', () => {
    const fit = fitted([[1, 0.15]], { fields: { water: () => 90 }, sensor: { quantity: 'moistureContent' } });
    expect(fitText(fit, 'si')).toBe('Bias +3.0 %, RMS error 3.0 %, from 1 reading');
  });
});

describe('readings are placed', () => {
  test('by date, across New Year', () => {
    const fit = fitted(at(6, 30), { wall: { start: '2022-12-30' }, sensor: { start: '2023-01-01' } });
    expect([...fit.hours]).toEqual([54, 78]);
  });

  test('on their own dates after 29 February, whose readings are left out', () => {
    const fit = fitted(at(12, 36, 48, 60), { wall: { start: '2024-02-27' }, sensor: { start: '2024-02-28' } });
    expect([[...fit.hours], fit.leftOut]).toEqual([[36, 48, 60], 1]);
  });

  test('on the same day and hour as a calendar says, from any earlier day', () => {
    const day = (days: number) => new Date(Date.UTC(2019, 0, 1 + days)).toISOString().slice(0, 10);
    const property = fc.property(fc.nat(2500), fc.nat(900), fc.nat(23), (first, later, hour) => {
      fc.pre(![day(first), day(first + later)].some((text) => text.endsWith('02-29')));
      const setup = { wall: { start: day(first + later), durationHours: 24 }, sensor: { start: day(first) } };
      expect([...fitted(at(24 * later + hour), setup).hours]).toEqual([hour]);
    });
    fc.assert(property, { seed: 16, numRuns: 200 });
  });

  test('in the time zone of the weather, and moved by hand', () => {
    const weather = { year: 2023, place: { latitude: 60, longitude: 25, timeZone: 2 } };
    const placed = (sensor: Partial<Measurement>) =>
      fitted(at(12), { weather, sensor: { start: '2023-01-02', ...sensor } });
    expect(placed({ timeZone: 0 }).hours[0]).toBe(38);
    expect(placed({ timeZone: 3, shiftHours: 0.5 }).hours[0]).toBe(35.5);
    expect(fitNotes(placed({ timeZone: -5 }))[0]).toContain('UTC−5 converted to the run’s UTC+2');
    expect([placed({}).hours[0], fitNotes(placed({}))[0]]).toEqual([36, expect.stringContaining('taken as UTC+2')]);
  });

  test('by day where they have no year', () => {
    expect([...fitted(at(1), { wall: { start: '12-30' }, sensor: { start: '01-01' } }).hours]).toEqual([49]);
    expect([...fitted(at(1, 49), { wall: { start: '01-01' }, sensor: { start: '12-30' } }).hours]).toEqual([1]);
  });
});

describe('nothing is compared', () => {
  test('with a run that has no year, or another one', () => {
    const sensor = { start: '2023-01-02' };
    expect(refusal(at(1, 9), { sensor })).toEqual({
      text: expect.stringContaining('are from 2023, but the run has no year'),
      period: { start: '2023-01-02', from: 1, to: 9 },
    });
    expect(refusal(at(1, 30), { sensor, wall: { start: '2022-01-01' } })?.text).toContain(
      'cover 2 Jan 2023 to 3 Jan 2023, and none falls within the run, from 1 Jan 2022 to 6 Jan 2022',
    );
  });

  test.each([
    [{ depth: undefined }, 0, 'has no depth'],
    [{ depth: 0.3 }, 0, 'beyond the inside face'],
    [{ column: 'RH' }, 0, 'has no column "RH"'],
    [{ start: '2023-13-01' }, 0, 'measurements.0.start is "2023-13-01"'],
    [{ quantity: 'rh' as const }, 55, 'data row 1 of log.csv'],
  ])('with %j', (sensor, value, text) => {
    expect(refusal([[1, value]], { sensor })).toEqual({ text: expect.stringContaining(text) });
  });
});

describe('a warning tells of', () => {
  const kinds = (setup: Setup, rows = at(1, 100)) => fitted(rows, setup).doubts.map(({ kind }) => kind);

  test('weather that is not that of the measured days', () => {
    const dated = { wall: { start: '2023-03-01' }, sensor: { start: '2023-03-01' } };
    expect(kinds({ ...dated, weather: { year: 2023 } })).toEqual([]);
    for (const weather of [{}, { year: 2022 }, { year: 2024 }, { year: 2023, generated: true }])
      expect(kinds({ ...dated, weather })).toEqual(['other-weather']);
    const newYear = { wall: { start: '2023-12-30' }, sensor: { start: '2023-12-30' } };
    expect(kinds({ ...newYear, weather: { year: 2023 } })).toEqual(['other-weather']);
  });

  test('a leap day among readings without dates', () => {
    expect(kinds({ wall: { start: '2024-02-27' }, weather: { year: 2024 } })).toEqual(['leap-day']);
    expect(kinds({ wall: { start: '2023-02-27' }, weather: { year: 2023 } })).toEqual([]);
  });

  test('a clock that is hours ahead, but not of a sensor that reads high', () => {
    const wave = (hours: number) => 10 + 5 * Math.sin((2 * Math.PI * hours) / 24);
    const fields = { temperature: (_: number, hours: number) => wave(hours) };
    const warnings = (read: (hours: number) => number) =>
      fitWarnings(
        fitted(
          hoursFrom(12, 108).map((time) => [time, read(time)]),
          { fields },
        ),
        'si',
      );
    expect(warnings((hours) => wave(hours - 2))).toEqual([
      expect.stringContaining('2 h earlier, the RMS error would be 0.00 K'),
    ]);
    expect(warnings((hours) => 1.2 * wave(hours) + 1)).toEqual([]);
  });
});

describe('the chart', () => {
  function seriesOf(hours: number[], points?: number) {
    const fit = fitted(at(...hours));
    return measuredChart(fit.run, fit, { points }).series.slice(1) as { x: number[]; y: (number | null)[] }[];
  }
  const breaks = ({ x, y }: { x: number[]; y: unknown[] }) => x.filter((_, row) => y[row] === null);

  test('breaks its line at every gap, and marks a reading that stands alone', () => {
    const [line, dots] = seriesOf([...hoursFrom(0, 40), ...hoursFrom(42, 70), 80, ...hoursFrom(90, 110)]);
    expect([breaks(line), dots.x]).toEqual([[41, 75, 85], [80]]);
  });

  test('keeps a gap when it is thinned', () => {
    const [line] = seriesOf([...hoursFrom(0, 50, 0.125), ...hoursFrom(60, 120, 0.125)], 50);
    expect(breaks(line)).toEqual([55]);
    expect(line.x.length).toBeLessThan(60);
  });

  test('sees no gap where the logger’s interval was changed', () => {
    expect(breaks(seriesOf([...hoursFrom(0, 20, 0.25), ...hoursFrom(21, 100)])[0])).toEqual([]);
  });
});
