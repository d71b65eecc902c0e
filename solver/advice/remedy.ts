// A tested remedy, and how remedies are ranked.
import type { Answer } from '../assess/answer.ts';
import type { Trial } from '../assess/reserve.ts';
import { descending } from '../core/statistics.ts';
import type { ChangedWall } from './changed-wall.ts';
import type { ChangeText } from './rules/rule.ts';
import type { FigureChange } from './trouble.ts';

/** A changed wall, and how it did. Plain JSON. */
export interface Remedy extends ChangedWall {
  /** One or two, each with the id of its rule. */
  changes: (ChangeText & { rule: string })[];
  /** Its layers, from 0, that are new or changed. */
  changedLayers: number[];
  /** Once the reserve has been tried, it takes that into account. */
  answer: Answer;
  passesAsDrawn: boolean;
  /** Null until it has been tried, which it is only if the wall passes as drawn. */
  reserve: Trial[] | null;
  /** The figure that decided against the original. */
  figure: FigureChange | null;
  /** How much of its limit the worst of the troubling criteria uses: under 1 it keeps a margin. */
  shareOfLimit: number;
  /** W/(m² K). `overLimit` if it misses the wall's own limit on U, which the original met. */
  uValue: { before: number; after: number; overLimit: boolean } | null;
  /** m; negative if the wall gets thinner. */
  addedThickness: number;
  /** The sum of its rules' efforts. */
  effort: number;
  changesUse: boolean;
}

/** What counts as much as one step of effort: half the limit, a fifth more heat loss, or 100 mm. */
const ONE_EFFORT = { shareOfLimit: 0.5, heatLoss: 0.2, thickness: 0.1 };

function cost({ effort, shareOfLimit, uValue, addedThickness }: Remedy): number {
  const moreLoss = uValue ? Math.max(0, uValue.after / uValue.before - 1) : 0;
  return (
    effort +
    shareOfLimit / ONE_EFFORT.shareOfLimit +
    moreLoss / ONE_EFFORT.heatLoss +
    Math.max(0, addedThickness) / ONE_EFFORT.thickness
  );
}

/** Those that pass even with faults, then those that pass as drawn, then the rest by how near they came. */
export function bestFirst(remedies: readonly Remedy[]): Remedy[] {
  return remedies.toSorted(
    descending(
      ({ passesAsDrawn }) => Number(passesAsDrawn),
      ({ answer }) => ['fail', 'watch', 'pass'].indexOf(answer.status),
      ({ changesUse }) => Number(!changesUse),
      ({ uValue }) => Number(!uValue?.overLimit),
      (remedy) => (remedy.passesAsDrawn ? -cost(remedy) : -remedy.shareOfLimit),
    ),
  );
}
