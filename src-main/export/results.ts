import type { RunInput } from '../../solver/case/input.ts';
import { resolveOutput } from '../../solver/case/resolve.ts';
import { saturationPressure } from '../../solver/physics/humid-air.ts';
import { condensateAt } from '../../solver/solution/condensate.ts';
import type { Finished, Summary } from '../../solver/solution/outcome.ts';
import { framesEvery, hoursOf, seriesAt } from '../../solver/solution/sample.ts';
import { frameRange, type Solution } from '../../solver/solution/solution.ts';
import type { NamedContent } from './atomic-write.ts';
import { LONGEST_NUMBER, writeAscii, writeExact, writeRounded } from './number-bytes.ts';

const SERIES_HEADER = 'time_h,x_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3,condensate_kg_m2';
const LAYERS_HEADER = 'time_h,layer,water_kg_m2,condensate_kg_m2';
const [LINE_FEED, COMMA] = [10, 44];
const CHUNK_BYTES = 2 ** 18;
const ROW_BYTES = 7 * (LONGEST_NUMBER + 1);
/** Fields are stored in single precision, and the water of layers in double. */
const FIELD_DIGITS = 7;
const WATER_DIGITS = 9;
/** Frames × positions read at a time, which bounds the memory. */
const BLOCK_VALUES = 2 ** 19;

/** Rows of numbers, gathered in one buffer that is used again after each `take`. */
class Rows {
  private readonly bytes = new Uint8Array(CHUNK_BYTES + ROW_BYTES);
  private at = 0;

  get full(): boolean {
    return this.at >= CHUNK_BYTES;
  }

  /** `label` is the second column. */
  begin(hours: number, label: string): void {
    const end = writeExact(this.bytes, this.at, hours);
    this.bytes[end] = COMMA;
    this.at = writeAscii(this.bytes, end + 1, label);
  }

  add(value: number, digits: number): void {
    this.bytes[this.at] = COMMA;
    this.at = writeRounded(this.bytes, this.at + 1, value, digits);
  }

  end(): void {
    this.bytes[this.at++] = LINE_FEED;
  }

  take(): Uint8Array {
    const chunk = this.bytes.subarray(0, this.at);
    this.at = 0;
    return chunk;
  }
}

function* seriesRows(rows: Rows, solution: Solution, frames: number[], positions: number[]): Generator<Uint8Array> {
  for (let next = 0; next < frames.length;) {
    const first = frames[next];
    const block = frameRange(solution, first, first + Math.ceil(BLOCK_VALUES / positions.length));
    const probes = positions.map((x) => ({
      label: String(x),
      temperature: seriesAt(block, x, 'temperature'),
      rh: seriesAt(block, x, 'rh'),
      water: seriesAt(block, x, 'water'),
      condensate: condensateAt(block, x),
    }));
    for (; next < frames.length && frames[next] - first < block.timesHours.length; next++) {
      const frame = frames[next] - first;
      for (const { label, temperature, rh, water, condensate } of probes) {
        rows.begin(block.timesHours[frame], label);
        rows.add(temperature[frame], FIELD_DIGITS);
        rows.add(rh[frame], FIELD_DIGITS);
        rows.add(rh[frame] * saturationPressure(temperature[frame]), FIELD_DIGITS);
        rows.add(water[frame], FIELD_DIGITS);
        rows.add(condensate[frame], FIELD_DIGITS);
        rows.end();
        if (rows.full) yield rows.take();
      }
    }
  }
}

function* layerRows(
  rows: Rows,
  { timesHours, faces, layerWater, layerCondensate }: Solution,
  frames: number[],
): Generator<Uint8Array> {
  const labels = faces.slice(1).map((_, layer) => String(layer + 1));
  for (const frame of frames) {
    for (let layer = 0; layer < labels.length; layer++) {
      rows.begin(timesHours[frame], labels[layer]);
      rows.add(layerWater[frame * labels.length + layer], WATER_DIGITS);
      rows.add(layerCondensate[frame * labels.length + layer], FIELD_DIGITS);
      rows.end();
      if (rows.full) yield rows.take();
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
  function* table(
    header: string,
    write: (rows: Rows, block: Solution, frames: number[]) => Generator<Uint8Array>,
  ): Generator<string | Uint8Array> {
    yield `${header}\n`;
    const rows = new Rows();
    for (const block of blocks()) yield* write(rows, block, framesEvery(block, intervalHours));
    yield rows.take();
  }
  return [
    { name: 'series.csv', content: table(SERIES_HEADER, (...args) => seriesRows(...args, positions)) },
    { name: 'layers.csv', content: table(LAYERS_HEADER, layerRows) },
    { name: 'summary.json', content: `${JSON.stringify({ ...summary, duration_h: hours }, null, 2)}\n` },
  ];
}
