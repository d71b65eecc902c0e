import { mouldOverTime } from '../assess/mould.ts';
import { SAME_POSITION } from '../case/faces.ts';
import { calendarOf } from '../case/input.ts';
import { type Calendar, formatDate } from '../core/calendar.ts';
import { type Axis, type ChartSpec, DEPTH_AXIS, type LineSeries, type Mark, type Values } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { signalAt } from '../core/signal.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';
import { layerSeries, seriesAt } from '../solution/sample.ts';
import type { Field } from '../solution/solution.ts';
import { MOULD_AXIS } from './chart-mould.ts';
import { crowdedShares, envelopeAt, profileSpots, type Spot, valuesAt } from './chart-profile.ts';
import {
  type ChartOptions,
  elementOf,
  endHours,
  FIELD_AXES,
  layerAt,
  nearestFrame,
  type SolvedRun,
  wallThickness,
  wallWater,
  WATER_AXIS,
} from './chart-run.ts';
import { heatFlux } from './chart-series.ts';
import { decimate } from './decimate.ts';
import { alignLayers, type Slot } from './layer-alignment.ts';

/** The first run of a comparison is its reference. Each keeps the palette's colour for its place in the list. */
export interface NamedRun extends SolvedRun {
  name: string;
}

/** As many as the palette has colours. */
export const MOST_COMPARED = 8;

/** Names that tell runs apart: with their wall's where walls differ, and with a number where that is not enough. */
export function comparisonNames(runs: { name: string; wallName: string }[]): string[] {
  const walls = new Set(runs.map(({ wallName }) => wallName));
  const names = runs.map(({ name, wallName }) =>
    walls.size === 1 || name === wallName ? name : `${wallName}, ${name}`,
  );
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${index + 1})`,
  );
}

export const ALIGNMENTS = ['layer', 'outside', 'inside'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

/** One place in several walls: a share of the way through a slot of `alignLayers`, or a depth [m] from a face. */
export type CommonPlace =
  { align: 'layer'; slot: number; share: number } | { align: 'outside' | 'inside'; depth: number };

export const COMPARED = {
  'wall-water': { title: 'Total water', axis: WATER_AXIS },
  'layer-water': { title: 'Water in a layer', axis: WATER_AXIS },
  rh: { title: 'Relative humidity', axis: FIELD_AXES.rh },
  temperature: { title: 'Temperature', axis: FIELD_AXES.temperature },
  water: { title: 'Water content', axis: FIELD_AXES.water },
  mould: { title: 'Mould index', axis: MOULD_AXIS },
  'heat-loss': { title: 'Heat lost from the room', axis: { label: 'Flux', quantity: 'heatFlux' } },
} satisfies Record<string, { title: string; axis: Axis }>;
export type Compared = keyof typeof COMPARED;

export type ChartPair = [overlaid: ChartSpec, difference: ChartSpec];

export function needsPlace(of: Compared): boolean {
  return of !== 'wall-water' && of !== 'heat-loss';
}

interface RunTime {
  calendar: Calendar;
  endHours: number;
}

const timeOf = ({ input, solution }: SolvedRun): RunTime => ({
  calendar: calendarOf(input),
  endHours: endHours(solution),
});

/** Runs that start on different days line up by date, so that winter meets winter. */
function commonTime(runs: RunTime[]): RunTime & { offsets: number[] } {
  const calendars = runs.map(({ calendar }) => calendar);
  const startHour = Math.min(...calendars.map((calendar) => calendar.startHour));
  const { year } = calendars[0];
  const offsets = calendars.map((calendar) => calendar.startHour - startHour);
  return {
    calendar: { startHour, ...(calendars.every((calendar) => calendar.year === year) && { year }) },
    offsets,
    endHours: Math.max(...runs.map((run, index) => offsets[index] + run.endHours)),
  };
}

export function commonCalendar(runs: SolvedRun[]): RunTime & { offsets: number[] } {
  return commonTime(runs.map(timeOf));
}

/** Nothing, where the wall lacks the layer or is not that thick. */
function locate(runs: SolvedRun[], index: number, slots: Slot[], place: CommonPlace): Spot | undefined {
  const { solution } = runs[index];
  if (place.align === 'layer') {
    const layer = slots.at(place.slot)?.layers[index] ?? null;
    if (layer === null) return undefined;
    return { layer, x: solution.faces[layer] * (1 - place.share) + solution.faces[layer + 1] * place.share };
  }
  const thickness = wallThickness(solution);
  if (place.depth > thickness + SAME_POSITION) return undefined;
  const x = place.align === 'outside' ? place.depth : Math.max(0, thickness - place.depth);
  return { x, layer: layerAt(solution, x) };
}

function describePlace(slots: Slot[], place: CommonPlace, of: Compared, units?: UnitSystem): string {
  if (place.align !== 'layer') {
    const where = `${formatQuantity(place.depth, 'thickness', units)} from the ${place.align} face`;
    return of === 'layer-water' ? `The layer that lies ${where}` : where;
  }
  const name = slots.at(place.slot)?.label ?? 'no layer';
  if (of === 'layer-water') return name;
  const parts = new Map([
    [0, 'Outer face of'],
    [0.5, 'Middle of'],
    [1, 'Inner face of'],
  ]);
  return `${parts.get(place.share) ?? `${formatQuantity(place.share, 'percent')} through`} ${name}`;
}

export interface History {
  hours: Float64Array;
  values: Float64Array;
}

function historyOf({ input, solution }: SolvedRun, of: Compared, spot: Spot | undefined): History | undefined {
  const hours = solution.timesHours;
  if (of === 'wall-water') return { hours, values: wallWater(solution) };
  if (of === 'heat-loss') {
    if (input.case.isothermal !== undefined) return undefined;
    return { hours: hours.subarray(1), values: heatFlux(solution, 'insideHeat') };
  }
  if (!spot) return undefined;
  if (of === 'layer-water') return { hours, values: layerSeries(solution, spot.layer) };
  if (of !== 'mould') return { hours, values: seriesAt(solution, spot.x, of, spot) };
  const values = Float64Array.from(mouldOverTime(input.case, solution, spot.x).index);
  return { hours: values.map((_, hour) => hour), values };
}

/** Over the time that both cover. Subtracting comes before thinning, or peaks of different hours would meet. */
function subtract(history: History, reference: History): History {
  const [from, to] = [reference.hours[0], reference.hours[reference.hours.length - 1]];
  const shared = (_: number, index: number): boolean => history.hours[index] >= from && history.hours[index] <= to;
  const [hours, values] = [history.hours.filter(shared), history.values.filter(shared)];
  const signal = { kind: 'linear', ...reference } as const;
  return { hours, values: values.map((value, index) => value - signalAt(signal, hours[index])) };
}

type Line = Pick<LineSeries, 'x' | 'y'> | undefined;

function chartPair(
  runs: { name: string }[],
  frame: Omit<ChartSpec, 'series'>,
  lines: Line[],
  differences: Line[],
): ChartPair {
  const series = (list: Line[]): LineSeries[] =>
    list.flatMap((line, index) => (line ? [{ kind: 'line', label: runs[index].name, colour: index, ...line }] : []));
  const missing = runs.filter((_, index) => !lines[index]).map(({ name }) => name);
  const note = [frame.note, missing.length > 0 && `No value for ${missing.join(', ')}`].filter(Boolean).join('. ');
  const quantity = frame.y.quantity === 'temperature' ? 'temperatureDifference' : frame.y.quantity;
  return [
    { ...frame, note, series: series(lines) },
    {
      ...frame,
      title: `Difference from ${runs[0].name}`,
      note: lines[0] ? [frame.title, note].filter(Boolean).join('. ') : 'The reference has no value here',
      y: { label: 'Difference', quantity, include: [0] },
      series: series(differences),
      marks: [...(frame.marks ?? []), { kind: 'line', axis: 'y', value: 0, colour: 0 }],
    },
  ];
}

/** The histories of several runs, of walls or of details, on one calendar. A run may have none. */
export function overlayHistories(
  runs: (RunTime & { name: string; history?: History })[],
  frame: Pick<ChartSpec, 'title' | 'note' | 'y'>,
  options: ChartOptions,
): ChartPair {
  const { calendar, offsets, endHours: max } = commonTime(runs);
  const histories = runs.map(
    ({ history }, index) => history && { ...history, hours: history.hours.map((hours) => hours + offsets[index]) },
  );
  const thinned = (history?: History): Line => history && decimate(history.hours, history.values, options);
  const [reference] = histories;
  const note = [frame.note, offsets.some(Boolean) && 'Lined up by date'].filter(Boolean).join('. ');
  return chartPair(
    runs,
    { ...frame, note, x: { label: 'Time', scale: 'date', calendar, min: 0, max } },
    histories.map(thinned),
    histories.map((history, index) =>
      index > 0 && history && reference ? thinned(subtract(history, reference)) : undefined,
    ),
  );
}

/** One quantity of several walls over time. By default, the place is the outside face. */
export function compareOverTime(
  runs: NamedRun[],
  of: Compared,
  options: ChartOptions & { place?: CommonPlace } = {},
): ChartPair {
  const { place = { align: 'outside', depth: 0 } } = options;
  const slots = alignLayers(
    runs.map(({ input }) => input.case),
    options.units,
  );
  const histories = runs.map((run, index) => ({
    name: run.name,
    ...timeOf(run),
    history: historyOf(run, of, locate(runs, index, slots, place)),
  }));
  const note = needsPlace(of) ? describePlace(slots, place, of, options.units) : undefined;
  return overlayHistories(histories, { title: COMPARED[of].title, note, y: COMPARED[of].axis }, options);
}

const INTERVALS_PER_SLOT = 24;
/** m. A pair of depths this far to either side of an interface shows the jump in water content. */
const BESIDE = 4 * SAME_POSITION;

/** Where all walls are read for a profile, and where each such place is drawn. */
function commonPlaces(runs: SolvedRun[], slots: Slot[], align: Alignment): { place: CommonPlace; at: number }[] {
  if (align === 'layer') {
    return slots.flatMap((_, slot) =>
      crowdedShares(INTERVALS_PER_SLOT).map((share) => ({ place: { align, slot, share }, at: slot - 0.5 + share })),
    );
  }
  const depths = runs.flatMap(({ solution }) => {
    const beside = solution.faces.slice(1, -1).flatMap((face) => [face - BESIDE, face + BESIDE]);
    const xs = [...profileSpots(solution, 60).map(({ x }) => x), ...beside];
    return align === 'outside' ? xs : xs.map((x) => wallThickness(solution) - x);
  });
  return [...new Set(depths)].sort((a, b) => a - b).map((depth) => ({ place: { align, depth }, at: depth }));
}

/** A field through several walls, at an hour of their common calendar or at its extreme over each run or its `lastYear`. */
export function compareProfiles(
  runs: NamedRun[],
  field: Field,
  align: Alignment,
  when: number | 'highest' | 'lowest',
  { lastYear = false, units }: { lastYear?: boolean; units?: UnitSystem } = {},
): ChartPair {
  const slots = alignLayers(
    runs.map(({ input }) => input.case),
    units,
  );
  const { calendar, offsets } = commonCalendar(runs);
  const places = commonPlaces(runs, slots, align);
  const profiles = runs.map(({ solution }, index): Values | undefined => {
    if (typeof when === 'number' && (when < offsets[index] || when > offsets[index] + endHours(solution)))
      return undefined;
    const spots = places.map(({ place }) => locate(runs, index, slots, place));
    const end = endHours(solution);
    const range = lastYear ? { from: end - HOURS_PER_YEAR, to: end } : undefined;
    const found = spots.filter((spot) => spot !== undefined);
    const values =
      typeof when === 'number'
        ? valuesAt(solution, nearestFrame(solution, when - offsets[index]), found, field)
        : envelopeAt(solution, found, field, range)[when === 'highest' ? 'high' : 'low'];
    let next = 0;
    return spots.map((spot) => (spot ? values[next++] : null));
  });
  const x = places.map(({ at }) => at);
  const [reference] = profiles;
  const less = (y: Values, base: Values): Values =>
    y.map((value, index) => (value === null || base[index] === null ? null : value - base[index]));
  const stripes = slots.flatMap((_, slot): Mark[] =>
    slot % 2 ? [{ kind: 'span', axis: 'x', from: slot - 0.5, to: slot + 0.5 }] : [],
  );
  return chartPair(
    runs,
    {
      title: `${FIELD_AXES[field].label} through the ${elementOf(...runs)}`,
      note:
        typeof when === 'number'
          ? formatDate(calendar, when, 'time')
          : `The ${when} value of each run${lastYear ? '’s last year' : ''}`,
      x:
        align === 'layer'
          ? { label: 'Layer, outside first', categories: slots.map(({ label }) => label) }
          : { ...DEPTH_AXIS, ...(align === 'inside' && { label: 'Depth from inside' }), reverse: align === 'inside' },
      y: FIELD_AXES[field],
      marks: align === 'layer' ? stripes : [],
    },
    profiles.map((y) => y && { x, y }),
    profiles.map((y, index) => (index > 0 && y && reference ? { x, y: less(y, reference) } : undefined)),
  );
}
