import { calendarOf, type RunInput } from '../../solver/case/input.ts';
import { resolveOutput } from '../../solver/case/resolve.ts';
import type { Calendar } from '../../solver/core/calendar.ts';
import { lastAtOrBelow } from '../../solver/core/signal.ts';
import { saturationPressure } from '../../solver/physics/humid-air.ts';
import { condensateAt } from '../../solver/solution/condensate.ts';
import type { Finished, Summary } from '../../solver/solution/outcome.ts';
import { framesEvery, hoursOf, layerSeries, seriesAt } from '../../solver/solution/sample.ts';
import { frameRange, type Solution } from '../../solver/solution/solution.ts';
import type { NamedContent } from './atomic-write.ts';
import { LONGEST_NUMBER, writeAscii, writeExact, writeRounded } from './number-bytes.ts';
import { LONGEST_ENDING, MOISTURE_FLUXES, RowEndings, SURFACE_FLUXES } from './row-endings.ts';

const [COMMA, ZERO] = [44, 48];
const CHUNK_ROWS = 2048;
/** Fields are stored in single precision, and the water of layers in double. */
const FIELD_DIGITS = 7;
const WATER_DIGITS = 9;
/** Frames × places read at a time, which bounds the memory. */
const BLOCK_VALUES = 2 ** 19;

/** A file with a row for each time and place: the time, the place's label and its values. */
interface ResultTable {
  header: string;
  labels: string[];
  /** Of each value. */
  digits: number[];
  fluxes: typeof SURFACE_FLUXES;
  /** Each value of a place, in every frame. */
  valuesOf: (solution: Solution, place: number) => Float64Array[];
}

function seriesTable(positions: number[]): ResultTable {
  return {
    header: 'time_h,x_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3,condensate_kg_m2',
    labels: positions.map(String),
    digits: Array(5).fill(FIELD_DIGITS),
    fluxes: SURFACE_FLUXES,
    valuesOf(solution, place) {
      const x = positions[place];
      const [temperature, rh] = [seriesAt(solution, x, 'temperature'), seriesAt(solution, x, 'rh')];
      const pressure = rh.map((share, frame) => share * saturationPressure(temperature[frame]));
      return [temperature, rh, pressure, seriesAt(solution, x, 'water'), condensateAt(solution, x)];
    },
  };
}

function layersTable(layers: unknown[]): ResultTable {
  return {
    header: 'time_h,layer,water_kg_m2,condensate_kg_m2',
    labels: layers.map((_, layer) => String(layer + 1)),
    digits: [WATER_DIGITS, FIELD_DIGITS],
    fluxes: MOISTURE_FLUXES,
    valuesOf: (solution, layer) => [layerSeries(solution, layer), layerSeries(solution, layer, 'condensate')],
  };
}

/** Writes the rows of one frame from `start` on, and returns where they end. `places` hold their values, and each row closes with `ending`. */
function writeFrame(
  bytes: Uint8Array,
  start: number,
  { labels, digits }: ResultTable,
  hours: number,
  places: Float64Array[][],
  frame: number,
  ending: Uint8Array,
): number {
  const timeLength = writeExact(bytes, start, hours) - start;
  let at = start;
  for (let place = 0; place < places.length; place++) {
    for (let letter = 0; letter < timeLength; letter++) bytes[at++] = bytes[start + letter];
    bytes[at] = COMMA;
    at = writeAscii(bytes, at + 1, labels[place]);
    const columns = places[place];
    for (let column = 0; column < digits.length; column++) {
      bytes[at++] = COMMA;
      const value = columns[column][frame];
      // As nearly all condensate is.
      if (value === 0) bytes[at++] = ZERO;
      else at = writeRounded(bytes, at, value, digits[column]);
    }
    bytes.set(ending, at);
    at += ending.length;
  }
  return at;
}

/** Every chunk lies in the same buffer. */
function* csvOf(
  table: ResultTable,
  blocks: () => Iterable<Solution>,
  intervalHours: number,
  calendar: Calendar,
): Generator<string | Uint8Array> {
  const { header, labels, digits, fluxes, valuesOf } = table;
  const endings = new RowEndings(calendar, intervalHours, fluxes);
  yield `${header},${endings.header}\n`;
  const [chunkFrames, partFrames] = [CHUNK_ROWS, BLOCK_VALUES].map((count) => Math.ceil(count / labels.length));
  const bytes = new Uint8Array(
    chunkFrames * labels.length * ((2 + digits.length) * (LONGEST_NUMBER + 1) + LONGEST_ENDING),
  );
  for (const block of blocks()) {
    const frames = framesEvery(block, intervalHours);
    for (let next = 0; next < frames.length;) {
      const first = frames[next];
      const part = frameRange(block, first, first + partFrames);
      const places = labels.map((_, place) => valuesOf(part, place));
      const end = lastAtOrBelow(frames, first + partFrames - 1) + 1;
      while (next < end) {
        const chunk = frames.slice(next, (next = Math.min(next + chunkFrames, end)));
        yield bytes.subarray(
          0,
          chunk.reduce(
            (at, frame) =>
              writeFrame(bytes, at, table, block.timesHours[frame], places, frame - first, endings.next(block, frame)),
            0,
          ),
        );
      }
    }
  }
}

/** A finished run that can be read in blocks of frames, more than once, so that it need not be in memory whole. */
export interface RunInBlocks {
  summary: Summary;
  hours: number;
  blocks: () => Iterable<Solution>;
}

export function asOneBlock({ solution, summary }: Pick<Finished, 'solution' | 'summary'>): RunInBlocks {
  return { summary, hours: hoursOf(solution), blocks: () => [solution] };
}

/** `series.csv`, `layers.csv` and `summary.json`, made while they are written. */
export function resultFiles(
  run: { input: RunInput } & (RunInBlocks | Pick<Finished, 'solution' | 'summary'>),
): NamedContent[] {
  const { summary, hours, blocks } = 'blocks' in run ? run : asOneBlock(run);
  const { intervalHours, positions } = resolveOutput(run.input.case);
  const calendar = calendarOf(run.input);
  return [
    { name: 'series.csv', content: csvOf(seriesTable(positions), blocks, intervalHours, calendar) },
    { name: 'layers.csv', content: csvOf(layersTable(run.input.case.layers), blocks, intervalHours, calendar) },
    { name: 'summary.json', content: `${JSON.stringify({ ...summary, duration_h: hours }, null, 2)}\n` },
  ];
}
