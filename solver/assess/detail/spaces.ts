// Groups a detail's sides by the air that they meet, and finds the temperatures for its steady figures.
import type { DetailModel, TransientModel } from '../../case/detail/model.ts';
import type { Detail } from '../../case/detail/schema.ts';
import type { Space } from '../../climate/space.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { listOf } from '../../core/prose.ts';
import { sampled } from '../../core/signal.ts';
import { descending, highestBy } from '../../core/statistics.ts';
import { monthlyClimate } from '../steady/monthly-climate.ts';
import { leadingSides, modelAsWall } from './stand-ins.ts';

/** Sides with one air temperature, such as the exposures of the outdoors. */
export interface AirSpace {
  /** Those of its sides. */
  name: string;
  kind: Space;
  /** Counted from 0. */
  sides: number[];
  /** °C: as given or, over time, the mean of the design month. */
  temperature: number;
}

export interface Spaces {
  /** Rooms first, and then the warmer first. */
  spaces: AirSpace[];
  /** The month in which a room is furthest above the coldest air; 0 is January. Null for a steady detail. */
  month: number | null;
}

/** K. */
const SAME_AIR = 0.01;

function designMonth(detail: Detail, model: TransientModel): { month: number; temperatures: number[] } {
  const [outer] = leadingSides(detail, model);
  const hours = Math.floor(Math.min(model.durationHours, HOURS_PER_YEAR));
  const ofSides = model.sides.map((_, side) => monthlyClimate(modelAsWall(model, outer, side), model.calendar, hours));
  const months = ofSides[outer].map(({ month }) => ({
    month,
    temperatures: ofSides.map((means) => (means.find((each) => each.month === month) ?? means[0]).inside.celsius),
  }));
  const spread = (temperatures: number[], among = temperatures): number =>
    Math.max(...among, Math.min(...temperatures)) - Math.min(...temperatures);
  const inRooms = (temperatures: number[]): number[] =>
    temperatures.filter((_, side) => model.sides[side].space === 'room');
  return (
    highestBy(
      months,
      ({ temperatures }) => spread(temperatures, inRooms(temperatures)),
      ({ temperatures }) => spread(temperatures),
    ) ?? months[0]
  );
}

/** "outside" stands for "outside, balcony top" too. */
function commonName(names: string[]): string {
  return listOf(names.filter((name) => !names.some((other) => name.startsWith(`${other}, `))));
}

/** A side without an edge belongs to none, nor does a steady one that passes no heat. */
export function spacesOf(detail: Detail, model: DetailModel): Spaces {
  const { month, temperatures } =
    model.kind === 'steady'
      ? { month: null, temperatures: model.sides.map(({ temperature }) => temperature) }
      : designMonth(detail, model);
  const airs =
    model.kind === 'steady'
      ? temperatures.map((celsius) => [celsius])
      : model.sides.map(({ face }) =>
          sampled(face.temperature, 0, Math.ceil(Math.min(model.durationHours, HOURS_PER_YEAR))),
        );
  const groups: number[][] = [];
  model.sides.forEach(({ space }, side) => {
    if (!model.edges.some((edge) => edge.side === side)) return;
    if (model.kind === 'steady' && model.sides[side].heatTransfer === 0) return;
    const group = groups.find(
      ([first]) =>
        (model.sides[first].space === 'room') === (space === 'room') &&
        airs[first].every((celsius, hour) => Math.abs(celsius - airs[side][hour]) < SAME_AIR),
    );
    if (group) group.push(side);
    else groups.push([side]);
  });
  const spaces = groups.map((sides) => ({
    name: commonName(sides.map((side) => model.sides[side].name)),
    kind: model.sides[sides[0]].space,
    sides,
    temperature: temperatures[sides[0]],
  }));
  const order = descending<AirSpace>(
    ({ kind }) => Number(kind === 'room'),
    ({ temperature }) => temperature,
  );
  return { spaces: spaces.sort(order), month };
}

/** −1 for no side, and for one that is in no space. */
export function spaceIndex(spaces: AirSpace[], side: number | undefined): number {
  return spaces.findIndex(({ sides }) => side !== undefined && sides.includes(side));
}
