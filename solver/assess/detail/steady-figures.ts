// L2D, ψ, a bay's U-value and f_Rsi, by ISO 10211.
import type { DetailInput } from '../../case/detail/input.ts';
import type { DetailModel } from '../../case/detail/model.ts';
import { resolveDetail } from '../../case/detail/resolve.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { SHELTERED_INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { highestBy, sum } from '../../core/statistics.ts';
import { formatQuantity } from '../../core/units.ts';
import { solveSteady } from '../../engine/detail/steady.ts';
import type { Looseness } from '../../engine/wall/resolution.ts';
import type { SteadyResult, SurfacePoint } from '../../solution/detail/outcome.ts';
import type { DetailFields } from '../../solution/detail/solution.ts';
import type { Place } from '../verdict.ts';
import { designModels, type DesignModel } from './design-models.ts';
import { flankingOf, type ByDimensions, type Flank, type NoPsi, type Plane } from './flanks.ts';
import { PlaceNames } from './place-names.ts';
import { spacesOf, type AirSpace, type Spaces } from './spaces.ts';
import { regionNames } from './stand-ins.ts';

/** The heat flow between two spaces, W/(m K). */
export interface Coupling {
  /** Indices of `spaces`. */
  between: [inner: number, outer: number];
  /** L2D. */
  value: number;
  flanks: Flank[];
  psi: ByDimensions | null;
  /** Why there is no ψ, as a sentence. */
  noPsi?: string;
}

/** f_Rsi at the coldest place of one side of a room. */
export interface TemperatureFactor {
  /** With a surface resistance of at least 0.25 m² K/W. */
  value: number;
  /** With the side's own, as for ψ. */
  withOwnResistance: number;
  place: Place;
  /** The side, and the coldest space, against which it is taken. */
  side: number;
  against: number;
}

/** Plain JSON, in SI. */
export interface SteadyFigures extends Spaces {
  /** One for each two spaces. */
  couplings: Coupling[];
  /** Of a straight element between two planes of symmetry: its U-value from the field, and that of its plain part. */
  bay: { uValue: number; plainUValue: number; width: number } | null;
  /** One for each side of a room that is warmer than another space, and the lowest of them. */
  temperatureFactors: TemperatureFactor[];
  temperatureFactor: TemperatureFactor | null;
  /** Doubts about these figures. */
  warnings: string[];
}

export interface SteadyPreview {
  figures: SteadyFigures;
  /** The temperatures with the spaces' own, and no sun. Over time, a ventilated cavity and its cladding are left out. */
  fields: DetailFields;
}

const NO_PSI: Record<NoPsi, string> = {
  'no-flank': 'No cut plane runs from one of these spaces to the other, so there is no flanking element to subtract.',
  'too-many': 'More than two flanking elements lie between these spaces, so their lengths cannot be told.',
  'no-end':
    'The flanking elements meet neither in line nor at a corner, nor end at a cut plane, so their lengths cannot be told.',
  'thick-part':
    'A part as thick as soil is cut on the room side. Its own heat loss is not that of plain layers, so it cannot be subtracted.',
};

interface Solved {
  model: DesignModel;
  result: SteadyResult;
}

/** Between a closed and an open cavity, it is resistances that are blended. */
function blended(solved: Solved[], conductanceOf: (each: Solved) => number): number {
  return 1 / sum(solved.map((each) => each.model.weight / conductanceOf(each)));
}

function couplingOf({ model, result }: Solved, inner: AirSpace, outer: AirSpace): number {
  const namesIn = ({ sides }: AirSpace): string[] =>
    model.sides.flatMap(({ name, stated }) => (sides.includes(stated) ? name : []));
  return sum(namesIn(inner).flatMap((from) => namesIn(outer).map((to) => result.summary.coupling_W_mK[from][to])));
}

/** Nothing on a window. */
function coldestOn({ model, result }: Solved, side: number): SurfacePoint | undefined {
  const points = model.sides.flatMap(({ name, stated, isWindow }) =>
    stated === side && !isWindow ? (result.summary.surfaces[name]?.coldest ?? []) : [],
  );
  return highestBy(points, ({ temperature_C }) => -temperature_C);
}

/** As in ISO 13788, a window keeps its own surface resistance. */
function sheltered(model: DesignModel, room: AirSpace): DesignModel {
  const most = 1 / SHELTERED_INSIDE_RESISTANCE;
  const sides = model.sides.map((side) =>
    room.sides.includes(side.stated) && !side.isWindow
      ? { ...side, heatTransfer: Math.min(side.heatTransfer, most) }
      : side,
  );
  return { ...model, sides };
}

function temperatureFactors(
  own: Solved[],
  spaces: AirSpace[],
  names: PlaceNames,
  solve: (model: DesignModel) => Solved,
): TemperatureFactor[] {
  // As for a wall, it is not defined against the ground.
  const airs = spaces.filter(({ kind }) => kind !== 'ground');
  const coldest = highestBy(airs, ({ temperature }) => -temperature);
  return spaces.flatMap((room) => {
    if (!coldest || room.kind !== 'room' || room.temperature <= coldest.temperature) return [];
    const second = own.map(({ model }) => solve(sheltered(model, room)));
    return room.sides.flatMap((side) => {
      const point = coldestOn(second[0], side);
      if (!point) return [];
      const drop = (each: Solved): number =>
        (room.temperature - (coldestOn(each, side)?.temperature_C ?? NaN)) / (room.temperature - coldest.temperature);
      const { grid, edges, sides } = own[0].model;
      const ownEdges = edges.filter((edge) => sides[edge.side].stated === side);
      return {
        value: 1 - blended(second, drop),
        withOwnResistance: 1 - blended(own, drop),
        place: names.roomSide(grid, ownEdges, [point.x_m, point.y_m]),
        side,
        against: spaces.indexOf(coldest),
      };
    });
  });
}

function shortFlanks(flanks: Flank[]): string[] {
  const length = (metres: number): string => formatQuantity(metres, 'length');
  return flanks
    .filter(({ plainLength, neededLength }) => plainLength < 0.999 * neededLength)
    .map(
      ({ axis, at, plainLength, neededLength }) =>
        `The flanking element that is cut at ${axis} = ${formatQuantity(at, 'thickness')} is plain for only ${length(plainLength)}, and ISO 10211 asks for ${length(neededLength)}. ` +
        'Unless that cut is a plane of symmetry, ψ and the temperature factor may be off.',
    );
}

function deadEndWarning({ axis, at }: Plane): string {
  return (
    `The part that stands out into the room ends at ${axis} = ${formatQuantity(at, 'thickness')} with a side on it, so the internal lengths run through it. ` +
    'If it is a floor or a partition that goes on, take the side off that end.'
  );
}

/** For a detail that is resolved already. */
export function steadyFigures(detail: Detail, model: DetailModel, accuracy?: Looseness): SteadyPreview {
  const { spaces, month } = spacesOf(detail, model);
  const solve = (design: DesignModel): Solved => ({ model: design, result: solveSteady(design, accuracy) });
  const own = designModels(detail, model, spaces).map(solve);
  const { between, bayWidth, deadEnds } = flankingOf(own[0].model, spaces);
  const couplings = spaces.flatMap((first, inner) =>
    spaces.flatMap((second, outer): Coupling | [] => {
      if (outer <= inner) return [];
      const [value, flanks] = [blended(own, (each) => couplingOf(each, first, second)), between(inner, outer)];
      if (typeof flanks === 'string')
        return { between: [inner, outer], value, flanks: [], psi: null, noPsi: NO_PSI[flanks] };
      const psiIn = (system: keyof ByDimensions): number =>
        value - sum(flanks.map(({ uValue, lengths }) => uValue * lengths[system]));
      const psi = { internal: psiIn('internal'), overall: psiIn('overall'), external: psiIn('external') };
      return { between: [inner, outer], value, flanks, psi };
    }),
  );
  const [plain] = couplings.flatMap(({ flanks }) => flanks);
  const bay =
    bayWidth && plain ? { uValue: couplings[0].value / bayWidth, plainUValue: plain.uValue, width: bayWidth } : null;
  const factors = temperatureFactors(own, spaces, new PlaceNames(model.grid, regionNames(detail)), solve);
  const figures = {
    spaces,
    month,
    couplings,
    bay,
    temperatureFactors: factors,
    temperatureFactor: highestBy(factors, ({ value }) => -value) ?? null,
    warnings: [
      ...(bay || detail.repeats ? [] : shortFlanks(couplings.flatMap(({ flanks }) => flanks))),
      ...deadEnds.map(deadEndWarning),
    ],
  };
  return { figures, fields: own[0].result.solution.fields };
}

/** The steady figures of any detail, without a step in time. Bad input throws an `InputError`. */
export function previewDetail({ detail, attachments }: DetailInput, accuracy?: Looseness): SteadyPreview {
  const durationHours = detail.durationHours && Math.min(detail.durationHours, HOURS_PER_YEAR);
  return steadyFigures(detail, resolveDetail({ detail: { ...detail, durationHours }, attachments }), accuracy);
}
