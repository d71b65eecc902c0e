// Every cell of a drawing lies in some wall: the layers that one passes on the way from it to the outside, and to the
// room. That wall's own rules then say what is sheltered there, and where to look.
import { AXES, filledCells, SAME_LINE, type Axis, type Cell } from '../../case/detail/geometry.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { withoutGround } from '../../case/detail/resolve-sides.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { layerFaces } from '../../case/faces.ts';
import { designWall, type DesignLayer } from '../../case/steady/design-wall.ts';
import { isEnclosed } from '../../climate/space.ts';
import { elementName } from '../../climate/surface.ts';
import { highestBy } from '../../core/statistics.ts';
import { limitsOf } from '../../criteria/limits.ts';
import type { JudgedRun } from '../judged-run.ts';
import { layoutOf } from '../places/layout.ts';
import { beside, endOf, Plan, reversed, type Way } from './plan.ts';
import { spaceIndex, type AirSpace } from './spaces.ts';
import { modelAsWall, regionsAsWall } from './stand-ins.ts';
import { Ways } from './ways.ts';

/** A cell with the wall that it lies in. */
export interface Section {
  cell: Cell;
  region: number;
  /** The wall runs along this axis, and that way towards the room. */
  axis: Axis;
  inwards: Way;
  wall: JudgedRun;
  /** Of each of its layers. */
  regions: number[];
  /** The cell's own layer, and where on the axis its outer face lies, m. */
  layer: number;
  origin: number;
  /** Whether that layer's outer and inner face are drawn as the wall has them. Where the way bends, one may not be. */
  hasFace: [outer: boolean, inner: boolean];
  outerSide: number;
  innerSide: number;
}

/** The cells from the outer side to the inner one. */
interface Passage extends Pick<Section, 'axis' | 'inwards' | 'outerSide' | 'innerSide'> {
  cells: Cell[];
  /** Which of them is the one that it was sought for. */
  own: number;
  isStraight: boolean;
}

export class Sections {
  readonly plan: Plan;
  readonly all: Section[];
  /** For each region, at the thickness that it is drawn with. */
  readonly materials: DesignLayer[];
  private readonly ways: Ways[];
  private readonly byCell = new Map<number, Section>();
  private readonly walls = new Map<string, JudgedRun>();

  constructor(
    private readonly detail: Detail,
    private readonly model: TransientModel,
    private readonly spaces: AirSpace[],
  ) {
    this.plan = new Plan(model.grid, model.edges);
    this.ways = spaces.map(({ sides }) => new Ways(this.plan, sides));
    this.materials = designWall(regionsAsWall(detail)).layers;
    this.all = filledCells(model.grid).map((cell) => this.sectionOf(cell, this.straight(cell) ?? this.bent(cell)));
    for (const section of this.all) this.byCell.set(this.plan.indexOf(section.cell), section);
  }

  at(cell: Cell): Section | undefined {
    return this.plan.region(cell) < 0 ? undefined : this.byCell.get(this.plan.indexOf(cell));
  }

  /** Whether a side is in the open air, or the ground. */
  isOutdoors(side: number | undefined): boolean {
    return side !== undefined && !isEnclosed(this.model.sides[side].space);
  }

  /** From one space to another, or else from a room to itself, as through a floor. */
  private straight(cell: Cell): Passage | undefined {
    const { plan, spaces } = this;
    const passages = AXES.flatMap((axis) => {
      const run = plan.run(cell, axis);
      const [low, high] = plan.endsOf(run, axis);
      if (low === undefined || high === undefined || (this.isOutdoors(low) && this.isOutdoors(high))) return [];
      const order = spaceIndex(spaces, low) - spaceIndex(spaces, high);
      const [cells, outerSide, innerSide] = order >= 0 ? [run, low, high] : [run.toReversed(), high, low];
      const inwards: Way = order >= 0 ? 1 : -1;
      const facts = { parts: order !== 0, length: plan.lengthOf(run, axis) };
      return { axis, inwards, cells, own: cells.indexOf(cell), outerSide, innerSide, isStraight: true, ...facts };
    });
    return highestBy(
      passages,
      ({ parts }) => Number(parts),
      ({ length }) => -length,
    );
  }

  /** By the shortest ways to the nearest room, and to the nearest other space. */
  private bent(cell: Cell): Passage {
    const { ways, spaces } = this;
    const nearest = (among: Ways[]): Ways | undefined => highestBy(among, (each) => -each.length(cell));
    const inner = nearest(ways.filter((_, space) => spaces[space].kind === 'room')) ?? ways[0];
    const [out, home] = [nearest(ways.filter((each) => each !== inner)) ?? inner, inner].map((each) => each.from(cell));
    return {
      axis: out.first.axis,
      inwards: reversed(out.first.way),
      cells: [...out.cells.toReversed(), ...home.cells.slice(1)],
      own: out.cells.length - 1,
      outerSide: out.side,
      innerSide: home.side,
      isStraight: false,
    };
  }

  private sectionOf(cell: Cell, passage: Passage): Section {
    const { plan, model } = this;
    const { axis, inwards, cells, own, isStraight, outerSide, innerSide } = passage;
    const region = plan.region(cell);
    // Around a corner, one layer is drawn as several regions.
    const isOneLayer = (a: number, b: number): boolean =>
      a === b || (!isStraight && model.regions[a]?.name === model.regions[b]?.name);
    const layers: { region: number; thickness: number }[] = [];
    let layer = 0;
    cells.forEach((each, index) => {
      const passed = plan.region(each);
      if (!isOneLayer(layers.at(-1)?.region ?? -1, passed)) layers.push({ region: passed, thickness: 0 });
      const last = layers[layers.length - 1];
      last.thickness = isStraight ? last.thickness + plan.lengthOf([each], axis) : model.regions[passed].thickness;
      if (index === own) layer = layers.length - 1;
    });
    const run = plan.run(cell, axis, (other) => isOneLayer(plan.region(other), region));
    const length = plan.lengthOf(run, axis);
    layers[layer] = { region, thickness: isStraight ? length : Math.min(length, model.regions[region].thickness) };

    const hasFace = (way: Way, neighbour: number): boolean => {
      const [end, step] = [endOf(run, way), { axis, way }];
      const expected = layers[neighbour]?.region;
      return expected === undefined
        ? plan.sideAt(end, step) !== undefined
        : isOneLayer(plan.region(beside(end, step)), expected);
    };
    const isWhole = layers[layer].thickness > length - SAME_LINE;
    const endsOutdoors = this.isOutdoors(plan.sideAt(endOf(run, inwards), { axis, way: inwards }));
    const wall = this.wallOf(layers, outerSide, innerSide);
    return {
      cell,
      region,
      axis,
      inwards,
      // A balcony or a rafter's tail has the weather on its other face too.
      wall: endsOutdoors && isWhole ? { ...wall, outdoors: wall.outdoors.with(layer + 1, true) } : wall,
      regions: layers.map((each) => each.region),
      layer,
      origin: endOf(plan.spanOf(run, axis), reversed(inwards)),
      hasFace: [hasFace(reversed(inwards), layer - 1), isWhole && hasFace(inwards, layer + 1)],
      outerSide,
      innerSide,
    };
  }

  private wallOf(parts: { region: number; thickness: number }[], outerSide: number, innerSide: number): JudgedRun {
    const key = JSON.stringify([parts, outerSide, innerSide]);
    const known = this.walls.get(key);
    if (known) return known;
    const all = regionsAsWall(this.detail, outerSide, innerSide);
    const { space } = this.model.sides[outerSide];
    const outside = { ...all.outside, space };
    const wall = {
      ...all,
      outside,
      layers: parts.map(({ region, thickness }) => ({ ...all.layers[region], thickness })),
    };
    const layers = parts.map(({ region, thickness }) => {
      const material = this.materials[region];
      const resistance = thickness / this.model.regions[region].conductivity;
      return { ...material, thickness, resistance, sd: (material.sd * thickness) / material.thickness };
    });
    const design = { ...designWall({ ...wall, outside: withoutGround(outside), layers: [] }), space, layers };
    const regions = parts.map(({ region }) => region);
    const layout = layoutOf(wall, design, layerFaces(layers), modelAsWall(this.model, outerSide, innerSide, regions));
    const judged = { ...design, ...layout, wall, element: elementName(outside), limits: limitsOf(wall.criteria) };
    this.walls.set(key, judged);
    return judged;
  }
}
