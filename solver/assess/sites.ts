// Where the criteria look. A wall and a detail each list their sites, and `site-findings.ts` judges them alike.
import type { DesignLayer } from '../case/steady/design-wall.ts';
import type { Signal } from '../core/signal.ts';
import type { Hourly } from '../criteria/finding.ts';
import type { CriteriaSpec } from '../criteria/limits-schema.ts';
import type { MouldClass } from '../materials/schema.ts';
import type { Place, SimulatedId } from './verdict.ts';

export interface Judge {
  /** One that goes by hours may return the series that it judges, for a chart. */
  add: (hourly: Hourly) => unknown;
}

/** A place whose hourly states can be followed. */
export interface Site {
  place: Place;
  material: DesignLayer;
  /** From now on the judge gets the states there. `id` is the criterion of one that goes by hours. Returns the judge. */
  follow: <Added extends Judge>(judge: Added, id?: SimulatedId) => Added;
}

type Sites<Facts = unknown> = ({ site: Site } & Facts)[];

export interface Survey {
  criteria?: CriteriaSpec;
  mould: Sites<{ mouldClass: MouldClass; inRoom: boolean }>;
  /** Slices of wood and plant fibre. */
  rot: Sites;
  behindInsulation: Sites<{ sensitive: boolean }>;
  /** The backs of outer leaves, with the rain on their faces. */
  leaves: Sites<{ rain: Signal }>;
  metal: Sites;
  frost: Sites<{ facing: boolean }>;
  /** Surfaces in a room, with its vapour pressure [Pa] from one whole hour to another. */
  surfaces: Sites<{ pressure: (firstHour: number, lastHour: number) => Float64Array }>;
}
