// Reads a construction as a designer does, so that the rules can speak of its cladding, sheathing and retarders.
import { judgedRun, type JudgedRun } from '../assess/judged-run.ts';
import { faceBehindInsulation } from '../assess/places/interior-insulation.ts';
import { insulates, isMassive } from '../assess/places/layout.ts';
import type { Side } from '../case/model.ts';
import type { Case } from '../case/schema.ts';
import type { DesignLayer } from '../case/steady/design-wall.ts';
import { rainedThrough } from '../case/steady/waterproofing.ts';
import { highestBy } from '../core/statistics.ts';
import type { UnitSystem } from '../core/units.ts';
import { isWatertight, isWood } from '../materials/category.ts';

/** What only the loads tell of a construction. */
export interface Loads {
  coldSide: Side;
  /** Whether a pressure difference drives air through all its layers. */
  hasAirFlow: boolean;
}

/** Layers are counted from 0, outside first. What the construction lacks is undefined. */
export interface BuildUp extends JudgedRun, Loads {
  /** In which its materials are sold. */
  units: UnitSystem;
  /** A roof under the sky, and not a ceiling. */
  isRoof: boolean;
  /** How many layers of gravel, planting or inverted insulation lie on the roof. */
  ballast: number;
  /** The layer that insulates most. */
  insulation?: number;
  /** The first layer of the insulated lining of a solid wall. */
  lining?: number;
  /** The board or deck on the outer side of the insulation. */
  sheathing?: number;
  /** The innermost air layer outside the insulation and the structure. */
  cavity?: number;
  /** The sheets that hold vapour back: on the room side of the insulation, and on its outer side behind the outermost layer. */
  innerRetarders: number[];
  outerRetarders: number[];
  /** A wall covering or paint film that holds vapour back. */
  tightFinish?: number;
}

/** m of s_d: from here on a sheet counts as a retarder. */
const RETARDER_SD = 0.5;

const found = (index: number): number | undefined => (index < 0 ? undefined : index);

function isRetarder({ category, sd }: DesignLayer): boolean {
  return category === 'membrane' && sd >= RETARDER_SD;
}

export function buildUpOf(
  wall: Case,
  units: UnitSystem,
  loads: Loads = { coldSide: 'outside', hasAirFlow: false },
): BuildUp {
  const run = judgedRun(wall);
  const { layers } = run;
  const indices = [...layers.keys()];
  const last = layers.length - 1;
  const insulation = highestBy(
    indices.filter((index) => insulates(layers[index])),
    (index) => layers[index].resistance || layers[index].thickness,
  );
  const isRoof = run.heatFlow === 'upward' && run.space === 'outdoors';
  const ballast = rainedThrough(run);
  const core = insulation ?? Math.max(0, layers.findLastIndex(isMassive));
  const lining = faceBehindInsulation(run);
  const cavity = found(
    lining === undefined ? layers.slice(0, core).findLastIndex(({ category }) => category === 'air') : -1,
  );
  const isBoard = ({ category }: DesignLayer, index: number): boolean =>
    index > (isRoof ? -1 : (cavity ?? 0)) &&
    (isWood(category) || category === 'gypsum-board') &&
    !isMassive(layers[index]);
  const retarders = indices.filter((index) => index > 0 && index < last && isRetarder(layers[index]));
  const isCovering = (index: number): boolean =>
    isRoof && layers.slice(ballast, index).every(({ category }) => isWatertight(category));
  return {
    ...run,
    ...loads,
    units,
    isRoof,
    ballast,
    insulation,
    lining,
    cavity,
    sheathing: insulation === undefined ? undefined : found(layers.slice(0, insulation).findLastIndex(isBoard)),
    innerRetarders: retarders.filter((index) => index > Math.max(core, ballast)),
    outerRetarders: retarders.filter((index) => index < core && !isCovering(index)),
    tightFinish: last > 0 && isRetarder(layers[last]) ? last : undefined,
  };
}
