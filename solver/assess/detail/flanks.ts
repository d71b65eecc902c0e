// The flanking elements of a junction, from its drawing alone, and their lengths in the three systems of ISO 14683.
import { DEEPEST_PIER, otherAxis, SAME_LINE, type Axis } from '../../case/detail/geometry.ts';
import { INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import type { DesignWall } from '../../case/steady/design-wall.ts';
import { plainResistance } from '../../case/steady/u-value.ts';
import { clamp, highestBy, sum, withoutRoundingNoise } from '../../core/statistics.ts';
import { cutsOf, encloses, faceEachOther, separates, thicknessOf, type Cut } from './cuts.ts';
import type { DesignModel } from './design-models.ts';
import { endOf, Plan, WAYS } from './plan.ts';
import type { AirSpace } from './spaces.ts';

export const DIMENSIONS = { internal: 'internal', overall: 'overall internal', external: 'external' } as const;
export type ByDimensions = Record<keyof typeof DIMENSIONS, number>;

/** The axis across it, and where it lies on that axis, m. */
export interface Plane {
  axis: Axis;
  at: number;
}

/** A plain layered run that ends at a cut plane. Lengths are in m. */
export interface Flank extends Plane {
  /** The plane's reach along the other axis. */
  span: [number, number];
  /** From the colder or outer air inwards, counted from 0. */
  regions: number[];
  /** W/(m² K). */
  uValue: number;
  lengths: ByDimensions;
  /** For which its layers stay plain, and for which ISO 10211 wants them to. */
  plainLength: number;
  neededLength: number;
}

/** Why the lengths cannot be told. */
export type NoPsi = 'no-flank' | 'too-many' | 'no-end' | 'thick-part';

export interface Flanking {
  /** Between two spaces, of which the first has the lower index. */
  between: (inner: number, outer: number) => Flank[] | NoPsi;
  /** m between the two cut planes of one straight element, in which a stud or a column repeats. */
  bayWidth?: number;
  /** The far ends of what looks like a floor or a partition, but is not cut. */
  deadEnds: Plane[];
}

/** m, and as a multiple of its thickness: the least length of a flank. */
const NEEDED = { length: 1, thicknesses: 3 };
/** m. What is thicker, and is cut on the room side, is no partition or floor but soil. */
const THICKEST_PARTITION = 0.8;

const innerEnd = ({ spaces: [low, high] }: Cut): number => (low < high ? 0 : 1);
const innerSpace = ({ spaces }: Cut): number => Math.min(...spaces);
const outerSpace = ({ spaces }: Cut): number => Math.max(...spaces);
/** m from a cut plane into the drawing. */
const distance = (cut: Cut, to: number): number => (to - cut.at) * cut.inwards;

/** A plane through the middle of a stud or a pier, which faces a far longer plain run. */
function halvesBridge(cut: Cut, others: Cut[]): boolean {
  return others.some(
    (other) =>
      faceEachOther(cut, other) &&
      encloses(cut, other) &&
      cut.plainLength < Math.min(NEEDED.length, other.plainLength / 2),
  );
}

class Junction {
  private readonly plan: Plan;
  private readonly cuts: Cut[];
  readonly flanks: Cut[];

  constructor(
    private readonly model: DesignModel,
    private readonly spaces: AirSpace[],
  ) {
    this.plan = new Plan(model.grid, model.edges);
    this.cuts = cutsOf(this.plan, model, spaces);
    const through = this.cuts.filter(separates);
    this.flanks = through.filter((cut) => !halvesBridge(cut, through));
  }

  private isRoom(space: number): boolean {
    return this.spaces[space]?.kind === 'room';
  }

  /** The cuts through floors, partitions and beams that leave a flank on its inner side. */
  private partitionsAt(flank: Cut): Cut[] {
    const [end, inner] = [innerEnd(flank), innerSpace(flank)];
    const way = end === 0 ? -1 : 1;
    return this.cuts.filter((cut) => {
      const isInside = !separates(cut) || (this.isRoom(outerSpace(cut)) && !this.isRoom(outerSpace(flank)));
      const leaves = cut.axis !== flank.axis && cut.inwards !== way && (cut.at - flank.span[end]) * way > SAME_LINE;
      return isInside && leaves && cut.spaces.includes(inner);
    });
  }

  /** Where a flank hands over to the one in line with it: in the middle of a floor, or at the reveal of the thicker. */
  private handOver(flank: Cut, next: Cut, partitions: Cut[]): [inner: number, outer: number] {
    const whole = distance(flank, next.at);
    const middle = partitions.length > 0 ? distance(flank, sum(partitions[0].span) / 2) : undefined;
    if (middle !== undefined || Math.abs(thicknessOf(flank) - thicknessOf(next)) < SAME_LINE) {
      const length = middle ?? (flank.plainLength + whole - next.plainLength) / 2;
      return [length, length];
    }
    const thicker = thicknessOf(flank) > thicknessOf(next) ? flank : next;
    const [inner, outer] = [innerEnd(thicker), 1 - innerEnd(thicker)].map((end) => thicker.solidLengths[end]);
    // A face that is flush with the next element's has no reveal.
    const reveal = (own: number, other: number): number => (own < whole - SAME_LINE ? own : other);
    const own = (length: number): number => (thicker === flank ? length : whole - length);
    return [own(reveal(inner, outer)), own(reveal(outer, inner))];
  }

  /** In overall internal and in external dimensions. */
  private reach(flank: Cut, partitions: Cut[]): [inner: number, outer: number] | undefined {
    const inner = innerSpace(flank);
    const turning = this.flanks.filter(
      (cut) => cut.axis !== flank.axis && cut.spaces.includes(inner) && !partitions.includes(cut),
    );
    const corner = highestBy(turning, ({ span }) => -distance(flank, span[0]));
    if (corner) {
      const near = corner.spaces.indexOf(inner);
      // Between three spaces, the thickness of the floor counts once: to the wall of the warmer room.
      const far = innerSpace(corner) === inner ? 1 - near : near;
      return [distance(flank, corner.span[near]), distance(flank, corner.span[far])];
    }
    const next = this.flanks.find(
      (cut) => faceEachOther(flank, cut) && cut.span[0] < flank.span[1] && cut.span[1] > flank.span[0],
    );
    if (next) return this.handOver(flank, next, partitions);
    if (this.flanks.some((cut) => cut !== flank && String(cut.spaces.toSorted()) === String(flank.spaces.toSorted())))
      return undefined;
    const { plan } = this;
    const { axis, inwards: way } = flank;
    const ends = flank.cells
      .map((cell) => plan.run(cell, axis))
      .filter((run) => plan.sideAt(endOf(run, way), { axis, way }) === undefined);
    const length = Math.max(...ends.map((run) => plan.lengthOf(run, axis)));
    return ends.length > 0 ? [length, length] : undefined;
  }

  /** From the outer air inwards. */
  private layersOf(cut: Cut): { region: number; resistance: number }[] {
    const layers: { region: number; resistance: number }[] = [];
    for (const cell of innerEnd(cut) === 0 ? cut.cells.toReversed() : cut.cells) {
      const region = this.plan.region(cell);
      if (layers.at(-1)?.region !== region) layers.push({ region, resistance: 0 });
      const length = this.plan.lengthOf([cell], otherAxis(cut.axis));
      layers[layers.length - 1].resistance += length / this.model.regions[region].conductivity;
    }
    return layers;
  }

  /** By the wall's own code, with the surface resistances that the drawing is solved with. */
  private uValueOf(cut: Cut): number {
    const { sides, ventilated } = this.model;
    const surfaces = cut.sides.map((side) => 1 / sides[side ?? 0].heatTransfer);
    const flows = Object.keys(INSIDE_RESISTANCE) as DesignWall['heatFlow'][];
    const heatFlow =
      highestBy(flows, (flow) => -Math.abs(INSIDE_RESISTANCE[flow] - surfaces[innerEnd(cut)])) ?? 'horizontal';
    const layers = this.layersOf(cut).map(({ region, resistance }) => ({ resistance, ventilated: ventilated[region] }));
    const outsideResistance = sum(surfaces) - INSIDE_RESISTANCE[heatFlow];
    // A steady material has no curves, and the resistance reads none.
    return 1 / plainResistance({ layers, heatFlow, outsideResistance } as DesignWall);
  }

  measured(cut: Cut): Flank | NoPsi {
    const partitions = this.partitionsAt(cut);
    if (partitions.some((partition) => thicknessOf(partition) > THICKEST_PARTITION)) return 'thick-part';
    const reach = this.reach(cut, partitions);
    if (!reach || Math.min(...reach) <= 0) return 'no-end';
    const [overall, external] = reach.map(withoutRoundingNoise);
    const within = (position: number): number => clamp(distance(cut, position), 0, overall);
    const covered = sum(partitions.map(({ span }) => Math.abs(within(span[1]) - within(span[0]))));
    return {
      axis: cut.axis,
      at: cut.at,
      span: cut.span,
      regions: this.layersOf(cut).map(({ region }) => region),
      uValue: this.uValueOf(cut),
      lengths: { internal: withoutRoundingNoise(overall - covered), overall, external },
      plainLength: withoutRoundingNoise(cut.plainLength),
      neededLength: withoutRoundingNoise(Math.max(NEEDED.length, NEEDED.thicknesses * thicknessOf(cut))),
    };
  }

  /** The cut planes at the two ends of the drawing, if it is one straight element. */
  private straightElement(): [Cut, Cut] | undefined {
    const [first, second, third] = this.cuts.filter(separates);
    return second && !third && faceEachOther(first, second) ? [first, second] : undefined;
  }

  /** Where the drawing ends, if that is further than a pier beyond the low or the high face of every flank. */
  private farEnd(face: number): Plane | undefined {
    const axis = otherAxis(this.flanks[0].axis);
    const at = endOf(this.plan.grid[axis], WAYS[face]);
    return this.flanks.every(({ span }) => Math.abs(at - span[face]) > DEEPEST_PIER) ? { axis, at } : undefined;
  }

  deadEnds(): Plane[] {
    const [flank] = this.flanks;
    if (!this.straightElement() || this.partitionsAt(flank).length > 0) return [];
    const end = this.isRoom(innerSpace(flank)) && this.farEnd(innerEnd(flank));
    return end ? [end] : [];
  }

  bayWidth(): number | undefined {
    const [first, second] = this.straightElement() ?? [];
    if (this.spaces.length !== 2 || !first || !second || this.farEnd(0) || this.farEnd(1)) return undefined;
    if (this.flanks.some((flank) => this.partitionsAt(flank).length > 0)) return undefined;
    const isAlike = encloses(first, second) && Math.abs(this.uValueOf(first) / this.uValueOf(second) - 1) < 1e-6;
    return this.flanks.length === 1 || isAlike ? withoutRoundingNoise(distance(first, second.at)) : undefined;
  }
}

export function flankingOf(model: DesignModel, spaces: AirSpace[]): Flanking {
  const junction = new Junction(model, spaces);
  const between: Flanking['between'] = (inner, outer) => {
    const cuts = junction.flanks.filter((cut) => innerSpace(cut) === inner && outerSpace(cut) === outer);
    if (cuts.length === 0 || cuts.length > 2) return cuts.length === 0 ? 'no-flank' : 'too-many';
    const flanks = cuts.map((cut) => junction.measured(cut));
    return flanks.find((flank) => typeof flank === 'string') ?? flanks.filter((flank) => typeof flank !== 'string');
  };
  return { between, bayWidth: junction.bayWidth(), deadEnds: junction.deadEnds() };
}
