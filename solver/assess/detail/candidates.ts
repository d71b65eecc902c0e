// Finds the places in a drawing at which the criteria look: those of each cell's wall, on every line of the mesh across
// it, and the joints that no such wall crosses, such as the flanks of a stud.
import { boxAround, otherAxis, SAME_LINE, type Axis, type Box } from '../../case/detail/geometry.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { SAME_POSITION } from '../../case/faces.ts';
import { clamp } from '../../core/statistics.ts';
import { isWood } from '../../materials/category.ts';
import { nodesBetween, type DetailMesh } from '../../solution/detail/mesh.ts';
import { FROST_DEPTH, frostPlaces } from '../places/frost.ts';
import { facesBehindInsulation } from '../places/interior-insulation.ts';
import { covers, metalPlaces } from '../places/metal.ts';
import { isSensitive, mouldPlaces, SKIN } from '../places/mould.ts';
import { leafBeforeFill } from '../places/outer-leaf.ts';
import { rottingSlices } from '../places/wood.ts';
import type { Survey } from '../sites.ts';
import { beside, endOf, reversed, spotOf, STEPS, WAYS, type Step } from './plan.ts';
import type { Section, Sections } from './sections.ts';

export interface Candidate {
  kind: Exclude<keyof Survey, 'criteria'>;
  section: Section;
  /** A point, or a slice of wood. Its middle lies in the section's cell. */
  box: Box;
  /** On a joint, the region beyond it; on the outline, the side. */
  neighbour?: number;
  side?: number;
  /** Whether it lies at an end of its cell, where the extremes mostly are. */
  isEnd: boolean;
}

/** m by which each kind keeps away from the weather on a face at its side, which wets a skin with every shower. */
const MARGINS: Record<Candidate['kind'], number> = {
  mould: SKIN,
  rot: SKIN,
  metal: SKIN,
  behindInsulation: SKIN,
  leaves: SKIN,
  frost: FROST_DEPTH,
  surfaces: 0,
};

const isFlushed = (section: Section | undefined): boolean => section?.wall.flushed[section.layer] === true;

/** Whether a place in a cell, or on its rim, is out of the weather. A layer that stands in it is so from its middle on. */
function isSheltered({ wall, layer, axis, inwards, origin }: Section, box: Box): boolean {
  if (!wall.outdoors[layer]) return true;
  const depth = ((box[axis][0] + box[axis][1]) / 2 - origin) * inwards;
  return !wall.outdoors[layer + 1] && depth >= wall.layers[layer].thickness / 2;
}

class CellSearch {
  readonly found: Candidate[] = [];

  constructor(
    private readonly sections: Sections,
    private readonly model: TransientModel,
    private readonly mesh: DetailMesh,
    private readonly section: Section,
  ) {
    this.alongWall();
    for (const step of STEPS) this.atRim(step);
  }

  /** Where the mesh has nodes in the cell along an axis, m. */
  private lines(axis: Axis, margin: number): number[] {
    const { sections, mesh } = this;
    const { plan } = sections;
    const { cell } = this.section;
    const [from, to] = plan.spanOf([cell], axis);
    const run = plan.run(cell, axis, (other) => !isFlushed(sections.at(other)));
    const [low, high] = WAYS.map((way) => {
      const [end, step] = [endOf(run, way), { axis, way }];
      const isOpen = sections.isOutdoors(plan.sideAt(end, step)) || isFlushed(sections.at(beside(end, step)));
      return endOf(plan.spanOf(run, axis), way) - (isOpen ? way * margin : 0);
    });
    const nodes = mesh.degrees[axis].flatMap((degree, index) => {
      const span: [number, number] = [mesh[axis][index], mesh[axis][index + 1]];
      return span[0] > from - SAME_LINE && span[1] < to + SAME_LINE ? nodesBetween(span, degree).at : [];
    });
    const kept = nodes.map((at) => (low > high ? (low + high) / 2 : clamp(at, low, high)));
    return [...new Set(kept)].filter((at) => at >= from && at <= to);
  }

  /** Near the end of a piece of wood a line would lie in its very face, so the slice becomes the square in that corner. */
  private sliceAcross(axis: Axis, at: number): [number, number] {
    const { plan } = this.sections;
    const { cell, region, wall } = this.section;
    const run = plan.run(cell, axis, (other) => plan.region(other) === region);
    const span = plan.spanOf(run, axis);
    const depth = Math.min(wall.limits.woodDepth, span[1] - span[0]);
    const way = WAYS.find((way) => {
      const [end, step] = [endOf(run, way), { axis, way }];
      const isFace = plan.region(beside(end, step)) >= 0 || plan.sideAt(end, step) !== undefined;
      return isFace && Math.abs(at - endOf(span, way)) < depth / 2;
    });
    if (way === undefined) return [at, at];
    return way < 0 ? [span[0], span[0] + depth] : [span[1] - depth, span[1]];
  }

  /** Adds a candidate on each line across, from `near` to `far` along the axis. */
  private add(
    kind: Candidate['kind'],
    axis: Axis,
    [near, far]: number[],
    beyond: Pick<Candidate, 'neighbour' | 'side'> = {},
    isWanted: (box: Box) => boolean = () => true,
  ): void {
    const across = otherAxis(axis);
    const lines = this.lines(across, MARGINS[kind]);
    lines.forEach((at, line) => {
      const [from, to] = kind === 'rot' ? this.sliceAcross(across, at) : [at, at];
      const box = boxAround(spotOf(axis, near, from), spotOf(axis, far ?? near, to));
      const isEnd = line === 0 || line === lines.length - 1;
      if (isWanted(box)) this.found.push({ kind, section: this.section, box, ...beyond, isEnd });
    });
  }

  private alongWall(): void {
    const { plan } = this.sections;
    const { cell, region, axis, inwards, wall, layer, origin, hasFace } = this.section;
    const faces = [wall.faces[layer], wall.faces[layer + 1]];
    const span = plan.spanOf([cell], axis);
    const position = (depth: number): number => origin + inwards * (depth - faces[0]);
    const isHere = (depth: number): boolean =>
      position(depth) > span[0] - SAME_LINE && position(depth) < span[1] + SAME_LINE;
    const within = (kind: Candidate['kind'], depth: number): void => {
      if (isHere(depth)) this.add(kind, axis, [clamp(position(depth), ...span)]);
    };
    const onFace = (kind: Candidate['kind'], depth: number): void => {
      const end = faces.findIndex((face) => Math.abs(face - depth) < SAME_POSITION);
      if (end < 0 || !hasFace[end] || !isHere(depth) || wall.outdoors[layer + end]) return;
      const step = { axis, way: end === 0 ? reversed(inwards) : inwards };
      const side = plan.sideAt(cell, step);
      if (kind === 'mould' && side !== undefined && this.model.sides[side].space === 'room') return;
      const neighbour = side === undefined ? plan.region(beside(cell, step)) : undefined;
      if (neighbour !== region) this.add(kind, axis, [endOf(span, step.way)], { neighbour, side });
    };
    const own = <Found extends { layer: number }>(found: (Found | undefined)[]): Found[] =>
      found.flatMap((each) => (each?.layer === layer ? [each] : []));

    for (const { x } of mouldPlaces(wall.wall, wall)) onFace('mould', x);
    for (const { x } of own(metalPlaces(wall))) onFace('metal', x);
    for (const face of facesBehindInsulation(wall)) onFace('behindInsulation', wall.faces[face]);
    for (const { x } of own(frostPlaces(wall))) within('frost', x);
    for (const { x } of own([leafBeforeFill(wall)])) within('leaves', x);
    for (const { from, to, place } of own(rottingSlices(wall)))
      if (isHere(place.x)) this.add('rot', axis, [position(from), position(to)]);
  }

  /** A room's surface, and a joint that the cell's wall does not cross. */
  private atRim(step: Step): void {
    const { sections, section } = this;
    const { plan, materials } = sections;
    const { cell, region, wall } = section;
    const { axis, way } = step;
    const [side, other] = [plan.sideAt(cell, step), sections.at(beside(cell, step))];
    const at = endOf(plan.spanOf([cell], axis), way);
    const isInRoom = side !== undefined && this.model.sides[side].space === 'room';
    if (isInRoom && !this.model.sides[side].isWindow) this.add('surfaces', axis, [at], { side });

    const isCrossed = axis === section.axis && section.hasFace[way === section.inwards ? 1 : 0];
    const isJoint = other && !isFlushed(other) && materials[other.region].name !== materials[region].name;
    if (isCrossed || isFlushed(section) || (side === undefined ? !isJoint : sections.isOutdoors(side))) return;
    const material = materials[region];
    const beyond = { neighbour: other?.region, side };
    const isWanted = (box: Box): boolean => !other || isSheltered(section, box) || isSheltered(other, box);
    if (isSensitive(material) && !isInRoom) this.add('mould', axis, [at], beyond, isWanted);
    if (material.category === 'metal' && !covers(other && materials[other.region], undefined))
      this.add('metal', axis, [at], beyond, isWanted);
    if (!isWood(material.category) && !material.fibre) return;
    const run = plan.run(cell, axis, (next) => plan.region(next) === region);
    const depth = Math.min(wall.limits.woodDepth, plan.lengthOf(run, axis));
    this.add('rot', axis, [at, at - way * depth], {}, isWanted);
  }
}

export function candidatesOf(sections: Sections, model: TransientModel, mesh: DetailMesh): Candidate[] {
  return sections.all.flatMap((section) => new CellSearch(sections, model, mesh, section).found);
}
