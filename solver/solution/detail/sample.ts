// The readers of a detail's solution.
import { EMPTY, regionIn, type Box, type Spot } from '../../case/detail/geometry.ts';
import { InputError } from '../../core/input-error.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import { lazyHourly, type Hourly } from '../../criteria/finding.ts';
import { SAME_TIME } from '../output-times.ts';
import { column, wholeHourFrames } from '../sample.ts';
import { FIELD_COUNT, FIELDS, type Field } from '../solution.ts';
import type { Share } from './mesh.ts';
import { DetailProbe, stencilAt, type Stencil } from './probe.ts';
import { frameSize, SIDE_TOTAL_COUNT, SIDE_TOTALS, type DetailFields, type DetailHistory } from './solution.ts';

/** A spot, with the region meant if it lies on a joint; or the mean over some points, by their areas. */
export type Where = { spot: Spot; region?: number } | Pick<Share, 'point' | 'area'>[];

export function probeAt({ mesh }: Pick<DetailFields, 'mesh'>, spot: Spot, region?: number): DetailProbe {
  const probe = DetailProbe.at(mesh, spot, region);
  if (probe) return probe;
  throw new InputError(
    `[${spot.join(', ')}] lies outside ${region === undefined ? 'the detail' : `region ${region + 1}`}.`,
  );
}

/** A field in the given frames, or in all. At a spot the water stops at saturation; a mean includes condensate. */
export function fieldSeries(
  fields: DetailFields,
  where: Where,
  field: Field,
  frames?: ArrayLike<number>,
): Float64Array {
  const series = new Float64Array((frames ?? fields.timesHours).length);
  if (!Array.isArray(where)) {
    const probe = probeAt(fields, where.spot, where.region);
    return series.map((_, row) => probe.read(fields, frames ? frames[row] : row, field));
  }
  const [{ values }, size] = [fields, frameSize(fields)];
  const total = where.reduce((sum, { area }) => sum + area, 0);
  for (const { point, area } of where) {
    const [first, weight] = [point * FIELD_COUNT + FIELDS[field], area / total];
    for (let row = 0; row < series.length; row++)
      series[row] += weight * values[first + (frames ? frames[row] : row) * size];
  }
  return series;
}

/** The whole hours of a block that was recorded with `hourly`, as the criteria take them. Each field is read when first asked for. */
export function hourlyIn(fields: DetailFields, where: Where, frames = wholeHourFrames(fields)): Hourly {
  const firstHour = Math.max(0, Math.ceil(fields.timesHours[0] - SAME_TIME));
  return lazyHourly(firstHour, (field) => fieldSeries(fields, where, field, frames));
}

/** The frame nearest to a time. */
export function frameNear({ timesHours }: Pick<DetailFields, 'timesHours'>, hours: number): number {
  const before = lastAtOrBelow(timesHours, hours);
  return timesHours[before + 1] - hours < hours - timesHours[before] ? before + 1 : before;
}

/** A field at every pair of `xs` and `ys`, as `[y][x]` in one list. NaN outside the detail. */
export function fieldOnGrid(
  fields: DetailFields,
  frame: number,
  field: Field,
  xs: number[],
  ys: number[],
): Float32Array {
  const { mesh } = fields;
  const locate = (axis: 'x' | 'y', at: number): { index: number; stencil: Stencil } | undefined => {
    const lines = mesh[axis];
    const index = Math.min(lines.length - 2, lastAtOrBelow(lines, at));
    return at < lines[0] || at > lines[lines.length - 1]
      ? undefined
      : { index, stencil: stencilAt(mesh, axis, index, at) };
  };
  const columns = xs.map((x) => locate('x', x));
  const map = new Float32Array(xs.length * ys.length).fill(NaN);
  ys.forEach((y, up) => {
    const row = locate('y', y);
    columns.forEach((across, along) => {
      if (!row || !across) return;
      const cell = { column: across.index, row: row.index, region: regionIn(mesh, across.index, row.index) };
      if (cell.region === EMPTY) return;
      map[up * xs.length + along] = new DetailProbe(mesh, cell, across.stencil, row.stencil).read(fields, frame, field);
    });
  });
  return map;
}

/** The same at the middles of so many pixels over a box, the lowest row first. */
export function fieldMap(
  fields: DetailFields,
  frame: number,
  field: Field,
  box: Box,
  width: number,
  height: number,
): Float32Array {
  const middles = ([from, to]: [number, number], count: number): number[] =>
    Array.from({ length: count }, (_, pixel) => from + ((to - from) * (pixel + 0.5)) / count);
  return fieldOnGrid(fields, frame, field, middles(box.x, width), middles(box.y, height));
}

function columnOf({ timesHours }: DetailHistory, table: ArrayLike<number>, index: number): Float64Array {
  return column(table, table.length / timesHours.length, index);
}

/** At one of the detail's output points, counted from 0, at every recorded time. */
export function outputSeries(history: DetailHistory, point: number, field: Field): Float64Array {
  return columnOf(history, history.outputs, point * FIELD_COUNT + FIELDS[field]);
}

/** kg/m in a region, counted from 0, at every recorded time. */
export function regionSeries(
  history: DetailHistory,
  region: number,
  of: 'water' | 'condensate' = 'water',
): Float64Array {
  return columnOf(history, of === 'water' ? history.regionWater : history.regionCondensate, region);
}

/** What has come in through a side, counted from 0, by every recorded time. */
export function sideSeries(history: DetailHistory, side: number, total: keyof typeof SIDE_TOTALS): Float64Array {
  return columnOf(history, history.sideTotals, side * SIDE_TOTAL_COUNT + SIDE_TOTALS[total]);
}

/** The table of `DetailHistory.outputs`. */
export function readOutputs(fields: DetailFields, probes: DetailProbe[]): Float32Array {
  const outputs = new Float32Array(fields.timesHours.length * probes.length * FIELD_COUNT);
  for (let frame = 0, at = 0; frame < fields.timesHours.length; frame++) {
    for (const probe of probes) {
      outputs[at + FIELDS.temperature] = probe.read(fields, frame, 'temperature');
      outputs[at + FIELDS.rh] = probe.read(fields, frame, 'rh');
      outputs[at + FIELDS.water] = probe.read(fields, frame, 'water');
      at += FIELD_COUNT;
    }
  }
  return outputs;
}
