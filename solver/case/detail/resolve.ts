import { otherPlaceWarnings } from '../../climate/builtin.ts';
import { InputError, fileWords, message, messageText, type KeyPath } from '../../core/input-error.ts';
import { checkRange } from '../../core/range.ts';
import { isZero } from '../../core/signal.ts';
import { highestBy, withoutRoundingNoise } from '../../core/statistics.ts';
import { quote, suggestion } from '../../core/wording.ts';
import { unusedYearWarnings } from '../doubts/weather.ts';
import { calendarOf } from '../input.ts';
import { resolveSignal } from '../resolve-signal.ts';
import { DURATION, INTERVAL, loadRowCounter, SATURATION_SLACK } from '../resolve.ts';
import { weatherOf } from '../weather-of.ts';
import { checkedGrid, drawingDoubts } from './check-drawing.ts';
import { DrawingError } from './drawing-error.ts';
import { boxAround, cellBox, filledCells, lengthOf, middleOf, type Grid, type Spot } from './geometry.ts';
import type { DetailInput } from './input.ts';
import type { DetailModel, Edge, MoistRegion, MoistSide, SteadyModel, TransientModel } from './model.ts';
import { resolveMoistRegion, resolveRegion } from './resolve-regions.ts';
import { resolveMoistSides, resolveSteadySide, siteWall } from './resolve-sides.ts';
import type { Detail } from './schema.ts';

type Shape = Pick<DetailModel, 'grid' | 'edges' | 'warnings' | 'output'>;

/** Fills in a detail's defaults, compiles it and checks all that the schema cannot. Throws an `InputError`. */
export function resolveDetail(input: DetailInput): DetailModel {
  const { detail } = input;
  const edges = resolveEdges(detail);
  const grid = checkedGrid(detail);
  const idle = Object.keys(detail.sides).filter((_, side) => !edges.some((edge) => edge.side === side));
  const warnings = [
    ...drawingDoubts(detail, grid).map(({ doubt }) => messageText(doubt)),
    ...idle.map((name) => `The side ${quote(name)} has no edge, so it meets no surface.`),
  ];
  const shape = { grid, edges, warnings, output: { points: detail.output?.points ?? middlesOf(grid) } };
  const { durationHours } = detail;
  return durationHours === undefined ? steadyModel(detail, shape) : transientModel(input, durationHours, shape);
}

function resolveEdges({ edges, sides }: Detail): Edge[] {
  const names = Object.keys(sides);
  if (edges.length === 0) {
    const subject = fileWords('edges is empty', () => 'The outline has no side');
    throw new InputError(message`${subject}, so nothing sets the temperature. Give a stretch of the outline a side.`);
  }
  return edges.map(({ side, from, to }, index) => {
    if (names.includes(side)) return { side: names.indexOf(side), from, to };
    const advice = fileWords(
      `it must be one of the names under sides.${suggestion(side, names)}`,
      () => 'that side is missing.',
    );
    throw new DrawingError(message`${['edges', index, 'side']} is ${quote(side)}; ${advice}`, boxAround(from, to));
  });
}

/** Of the largest cell of each region that shows. */
function middlesOf(grid: Grid): Spot[] {
  const cells = filledCells(grid);
  const regions = [...new Set(cells.map(({ region }) => region))].sort((a, b) => a - b);
  return regions.map((shown) => {
    const boxes = cells.filter(({ region }) => region === shown).map((cell) => cellBox(grid, cell));
    const largest = highestBy(boxes, (box) => lengthOf(box, 'x') * lengthOf(box, 'y')) ?? boxes[0];
    return middleOf(largest).map(withoutRoundingNoise) as Spot;
  });
}

function steadyModel(detail: Detail, shape: Shape): SteadyModel {
  const refuse = (value: unknown, path: KeyPath, advice = 'Give durationHours to simulate over time.'): void => {
    if (value === undefined || value === false) return;
    throw new InputError(message`${path} is not supported in a steady detail. ${advice}`);
  };
  for (const key of ['initial', 'start', 'freezing', 'untilSettled'] as const) refuse(detail[key], [key]);
  refuse(detail.output?.intervalHours, ['output', 'intervalHours']);
  detail.regions.forEach(({ initial, airChanges }, index) => {
    refuse(initial, ['regions', index, 'initial']);
    refuse(
      airChanges,
      ['regions', index, 'airChanges'],
      'Leave out a ventilated cavity and its cladding, and put the side behind them.',
    );
  });
  const regions = detail.regions.map((_, index) => resolveRegion(detail, index));
  const sides = Object.entries(detail.sides).map(([name, spec]) => resolveSteadySide(name, spec));
  if (!shape.edges.some(({ side }) => sides[side].heatTransfer > 0)) {
    throw new InputError(
      message`${['sides', detail.edges[0].side, 'heatTransfer']} is 0, as on every edge, so nothing sets the temperature.`,
    );
  }
  return { kind: 'steady', ...shape, regions, sides };
}

function transientModel(input: DetailInput, durationHours: number, shape: Shape): TransientModel {
  const { detail } = input;
  const { intervalHours = 1 } = detail.output ?? {};
  checkRange(durationHours, DURATION, ['durationHours']);
  checkRange(intervalHours, INTERVAL, ['output', 'intervalHours']);
  const warnings = [...shape.warnings];
  const countRows = loadRowCounter(durationHours);
  const bare = detail.regions.map((_, index) => resolveMoistRegion(detail, index));
  const sides = resolveMoistSides(input, warnings);
  const site = siteWall(input);
  warnings.push(
    ...otherPlaceWarnings(site.input.case.outside.weather),
    ...unusedYearWarnings({ ...detail, durationHours }, site.run(weatherOf)),
  );
  countRows(sides.flatMap(({ face }) => [face, face.humidity]));
  const regions = bare.map((region, index) => {
    const ventilation = ventilationOf(input, index, sides, warnings);
    countRows([ventilation ?? {}]);
    warnings.push(...oversaturatedStart(region, index, middleOf(detail.regions[index])[0]));
    return { ...region, ventilation };
  });
  return {
    kind: 'transient',
    ...shape,
    regions,
    sides,
    durationHours,
    freezing: detail.freezing === true,
    calendar: site.run(calendarOf),
    output: { ...shape.output, intervalHours },
    warnings: [...new Set(warnings)],
  };
}

function ventilationOf(
  input: DetailInput,
  index: number,
  sides: MoistSide[],
  warnings: string[],
): MoistRegion['ventilation'] {
  const [{ airChanges }, path] = [input.detail.regions[index], ['regions', index, 'airChanges']];
  if (airChanges === undefined) return undefined;
  // A sealed side may have no humidity, and its air would dry the cavity.
  const side = sides.findIndex(
    ({ space, face }) => space === 'outdoors' && !(isZero(face.vapourTransfer) && isZero(face.humidity.signal)),
  );
  if (side < 0)
    throw new InputError(message`${path} needs a side that is outdoors and has a humidity, whose air it brings.`);
  return {
    side,
    airChanges: siteWall(input).run((wall) => resolveSignal(airChanges, 'airChanges', path, wall, warnings)),
  };
}

/** One starting water content for the whole detail seldom suits every region. */
function oversaturatedStart({ initial: { moisture }, material }: MoistRegion, index: number, x: number): string[] {
  const [water, saturated] = [moisture.at(x), material.waterContent(1)];
  if (moisture.as === 'rh' || water <= saturated * (1 + SATURATION_SLACK)) return [];
  return [
    `Region ${index + 1} starts with ${quote(water)} kg/m³ of water, but holds ${quote(saturated)} kg/m³ when saturated. The rest starts as condensate.`,
  ];
}
