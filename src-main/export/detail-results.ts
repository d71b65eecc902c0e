import type { DetailInput } from '../../solver/case/detail/input.ts';
import type { DetailModel } from '../../solver/case/detail/model.ts';
import { resolveDetail } from '../../solver/case/detail/resolve.ts';
import { saturationPressure } from '../../solver/physics/humid-air.ts';
import type { SteadyResult, TransientResult } from '../../solver/solution/detail/outcome.ts';
import type { DetailHistory } from '../../solver/solution/detail/solution.ts';
import { framesEvery, hoursOf } from '../../solver/solution/sample.ts';
import { FIELD_COUNT, FIELDS } from '../../solver/solution/solution.ts';
import type { NamedContent } from './atomic-write.ts';
import { LONGEST_NUMBER, writeAscii, writeExact, writeRounded } from './number-bytes.ts';

const [LINE_FEED, COMMA] = [10, 44];
const DIGITS = 7;
const CHUNK_BYTES = 2 ** 17;
/** A time, a label of two numbers and four values. */
const LONGEST_ROW = 7 * (LONGEST_NUMBER + 1);

/** A row for each of the frames and each place: the time, the place's label and its values. NaN leaves a cell empty. */
function* csvOf(
  header: string,
  { timesHours }: DetailHistory,
  frames: number[],
  labels: string[],
  valuesOf: (row: number) => number[],
): Generator<string | Uint8Array> {
  yield `${header}\n`;
  const bytes = new Uint8Array(CHUNK_BYTES + LONGEST_ROW);
  let at = 0;
  for (const frame of frames) {
    for (let place = 0; place < labels.length; place++) {
      at = writeAscii(bytes, writeExact(bytes, at, timesHours[frame]), labels[place]);
      for (const value of valuesOf(frame * labels.length + place)) {
        bytes[at++] = COMMA;
        if (!Number.isNaN(value)) at = writeRounded(bytes, at, value, DIGITS);
      }
      bytes[at++] = LINE_FEED;
      if (at < CHUNK_BYTES) continue;
      yield bytes.subarray(0, at);
      at = 0;
    }
  }
  yield bytes.subarray(0, at);
}

/** `series.csv`, `summary.json` and for a transient detail `regions.csv`, made while they are written. */
export function detailResultFiles(
  model: DetailModel,
  { solution, summary }: SteadyResult | TransientResult,
): NamedContent[] {
  const { outputs, regionWater, regionCondensate } = solution;
  const frames = model.kind === 'steady' ? [0] : framesEvery(solution, model.output.intervalHours);
  const series = csvOf(
    'time_h,x_m,y_m,temperature_C,rh,vapour_pressure_Pa,water_kg_m3',
    solution,
    frames,
    model.output.points.map(([x, y]) => `,${x},${y}`),
    (row) => {
      const first = row * FIELD_COUNT;
      const [celsius, rh] = [outputs[first + FIELDS.temperature], outputs[first + FIELDS.rh]];
      return [celsius, rh, rh * saturationPressure(celsius), outputs[first + FIELDS.water]];
    },
  );
  const figures = model.kind === 'steady' ? summary : { ...summary, duration_h: hoursOf(solution) };
  const files = [
    { name: 'series.csv', content: series },
    { name: 'summary.json', content: `${JSON.stringify(figures, null, 2)}\n` },
  ];
  if (model.kind === 'steady') return files;
  const labels = model.regions.map((_, region) => `,${region + 1}`);
  const regions = csvOf('time_h,region,water_kg_m,condensate_kg_m', solution, frames, labels, (row) => [
    regionWater[row],
    regionCondensate[row],
  ]);
  return [...files, { name: 'regions.csv', content: regions }];
}

/** The same for a stored run. */
export function storedDetailFiles(run: (SteadyResult | TransientResult) & { input: DetailInput }): NamedContent[] {
  return detailResultFiles(resolveDetail(run.input), run);
}
