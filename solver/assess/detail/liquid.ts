// Condensate is judged per m² of the element, as in a wall: summed through it, in strips side by side.
import {
  AXES,
  boxAround,
  cellAt,
  cellBox,
  filledCells,
  middleOf,
  otherAxis,
  type Spot,
} from '../../case/detail/geometry.ts';
import { clamp, highestBy } from '../../core/statistics.ts';
import { CondensateJudge, HYGROSCOPIC_RH, type CondensateFinding } from '../../criteria/condensate.ts';
import { worstFinding } from '../../criteria/finding.ts';
import type { Limits } from '../../criteria/limits.ts';
import { shedsWater } from '../../materials/category.ts';
import { nodesBetween, pointsOf, type DetailMesh } from '../../solution/detail/mesh.ts';
import { frameSize, type DetailFields } from '../../solution/detail/solution.ts';
import { FIELD_COUNT, FIELDS } from '../../solution/solution.ts';
import { shelteredLayers } from '../places/liquid.ts';
import type { Located, Place } from '../verdict.ts';
import type { PlaceNames } from './place-names.ts';
import type { Sections } from './sections.ts';
import { DailyExtremes, rounded, type Trace } from './traces.ts';

/** m: about a stud's width. On a mere line, the film on a steel web would count as a flood. */
export const STRIP_WIDTH = 0.05;
const MOST_STRIPS = 100;

interface Holder {
  point: number;
  region: number;
  spot: Spot;
  /** kg/m³ beyond which its water is liquid. */
  bound: number;
  /** m: its area within the strip, over the strip's width. */
  depth: number;
}

function stripsOf(sections: Sections, mesh: DetailMesh): Holder[][] {
  const strips = new Map<string, Map<number, Holder>>();
  const bounds = sections.materials.map(({ category, curves }) =>
    curves.waterContent(shedsWater(category) ? HYGROSCOPIC_RH : 1),
  );
  for (const element of filledCells(mesh)) {
    const { region } = element;
    const box = cellBox(mesh, element);
    const cell = cellAt(sections.plan.grid, middleOf(box), region);
    const section = cell && sections.at(cell);
    if (!section || !shelteredLayers(section.wall).includes(section.layer)) continue;
    const [axis, across] = [section.axis, otherAxis(section.axis)];
    const [first, last] = [mesh[across][0], mesh[across][mesh[across].length - 1]];
    const width = (last - first) / clamp(Math.round((last - first) / STRIP_WIDTH), 1, MOST_STRIPS);
    const [x, y] = AXES.map((each) =>
      nodesBetween(box[each], mesh.degrees[each][each === 'x' ? element.column : element.row]),
    );
    const nodes = { x, y };
    pointsOf(mesh, element).forEach((point, entry) => {
      const node = { x: entry % x.at.length, y: Math.floor(entry / x.at.length) };
      const { lengths } = nodes[across];
      const from = lengths.slice(0, node[across]).reduce((at, length) => at + length, box[across][0] - first);
      const to = from + lengths[node[across]];
      for (let strip = Math.floor(from / width); strip * width < to; strip++) {
        const share = (Math.min(to, (strip + 1) * width) - Math.max(from, strip * width)) / width;
        if (share < 1e-9) continue;
        const holders = strips.get(`${axis} ${strip}`) ?? new Map<number, Holder>();
        const holder = holders.get(point) ?? {
          point,
          region,
          spot: [x.at[node.x], y.at[node.y]],
          bound: bounds[region],
          depth: 0,
        };
        holder.depth += share * nodes[axis].lengths[node[axis]];
        strips.set(`${axis} ${strip}`, holders.set(point, holder));
      }
    });
  }
  return [...strips.values()].map((holders) => [...holders.values()]);
}

export class LiquidWatch {
  private readonly strips: {
    holders: Holder[];
    judge: CondensateJudge;
    days: DailyExtremes;
    wettest: Map<number | null, Holder | undefined>;
  }[];

  constructor(
    sections: Sections,
    mesh: DetailMesh,
    limits: Limits,
    private readonly names: PlaceNames,
  ) {
    this.strips = stripsOf(sections, mesh).map((holders) => ({
      holders,
      judge: new CondensateJudge(limits),
      days: new DailyExtremes(),
      wettest: new Map(),
    }));
  }

  /** `frames` are those of the whole hours from `firstHour` on. */
  add(fields: DetailFields, frames: Int32Array, firstHour: number): void {
    const [{ values }, size] = [fields, frameSize(fields)];
    // Most points are never wet, and one pass through the block tells which.
    const peaks = new Float32Array(fields.mesh.pointCount);
    for (const frame of frames)
      for (let point = 0, at = frame * size + FIELDS.water; point < peaks.length; point++, at += FIELD_COUNT)
        if (values[at] > peaks[point]) peaks[point] = values[at];
    const liquid = ({ point, bound, depth }: Holder, row: number): number =>
      depth * Math.max(0, values[frames[row] * size + point * FIELD_COUNT + FIELDS.water] - bound);
    for (const { holders, judge, days, wettest } of this.strips) {
      const wet = holders.filter(({ point, bound }) => peaks[point] > bound);
      const total = new Float64Array(frames.length);
      for (const holder of wet) for (let row = 0; row < total.length; row++) total[row] += liquid(holder, row);
      judge.add(total);
      days.add(total, firstHour + total.length - 1);
      for (const hour of judge.worstHours())
        if (hour >= firstHour)
          wettest.set(
            hour,
            highestBy(wet, (holder) => liquid(holder, hour - firstHour)),
          );
    }
  }

  /** Nothing if all of the detail is outdoors. */
  worst(): (Located<CondensateFinding> & { trace: () => Trace }) | undefined {
    const found = worstFinding(this.strips.map((strip) => ({ ...strip.judge.finding(), strip })));
    if (!found) return undefined;
    const { strip, ...finding } = found;
    const placeOf = ({ region, spot }: Holder): Place => this.names.inside(region, boxAround(spot));
    const wettest = strip.wettest.get(finding.atHours);
    const trace = (): Trace => ({ place: placeOf(wettest ?? strip.holders[0]), values: rounded(strip.days.days) });
    return { ...finding, place: wettest && placeOf(wettest), trace };
  }
}
