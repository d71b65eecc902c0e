// Sets each verdict against that of a check run, to tell whether the numerical error could change it.
import { highestBy } from '../core/statistics.ts';
import { WET_THROUGH_RH } from '../criteria/interior-insulation.ts';
import type { CriteriaSpec } from '../criteria/limits-schema.ts';
import { limitsOf } from '../criteria/limits.ts';
import { CLOSE as MOULD_CLOSE } from '../criteria/mould.ts';
import { CLOSE as DEW_CLOSE } from '../criteria/surface-condensation.ts';
import { CLOSE as ROT_CLOSE } from '../criteria/vtt-decay.ts';
import { MOST_DAYS as MOST_DECAY_DAYS } from '../criteria/wood-decay.ts';
import { HARMLESS, ROTTING, WINTER_MARGIN } from '../criteria/wood-moisture.ts';
import { SAFETY_FACTOR, type VerdictUncertainty } from './uncertainty.ts';
import type { CriterionId, Figure, Measure, Verdict } from './verdict.ts';

/** Where a verdict's status changes: at limits on its value, and at one on its further figure of that measure. */
interface Turns {
  value: number[];
  figure?: { measure: Measure; limit: number };
}
type TurnsOf = (verdict: Verdict & { limit: number }, criteria: CriteriaSpec) => Turns;

const atLimit: TurnsOf = ({ limit }) => ({ value: [limit] });

/** An index that is still rising is watched whatever its value. */
const watchedFrom =
  (share: number): TurnsOf =>
  ({ limit, needsLongerRun }) => ({ value: needsLongerRun ? [limit] : [limit, share * limit] });

const byMass: TurnsOf = ({ limit, status }, { panelMoisture, timberMoisture, woodFibreMoisture, strawMoisture }) => {
  if ([panelMoisture, timberMoisture, woodFibreMoisture, strawMoisture].includes(limit)) return { value: [limit] };
  const tolerated = Math.max(limit, HARMLESS);
  return { value: status === 'pass' ? [tolerated] : [limit, tolerated, Math.max(ROTTING, limit + WINTER_MARGIN)] };
};

/** Null for the steady criteria, which take nothing from the simulation, and for the drying time, which has no limit. */
const TURNS: Record<CriterionId, TurnsOf | null> = {
  drying: atLimit,
  mould: watchedFrom(MOULD_CLOSE),
  'surface-mould': watchedFrom(MOULD_CLOSE),
  'mould-ashrae': atLimit,
  'wood-moisture': byMass,
  'fibre-moisture': byMass,
  'wood-decay': ({ limit, status }) => ({
    value: [limit],
    figure: status === 'pass' ? undefined : { measure: 'daysPerYear', limit: MOST_DECAY_DAYS },
  }),
  'vtt-decay': watchedFrom(ROT_CLOSE),
  condensate: ({ limit }, criteria) => ({ value: [limit, Math.min(limit, limitsOf(criteria).runOff)] }),
  'interior-insulation': ({ limit, reason }) => ({
    value: reason === 'must-resist' ? [limit, WET_THROUGH_RH] : [limit],
  }),
  'rain-penetration': atLimit,
  corrosion: atLimit,
  // A count of freezes jumps when the saturation passes the one from which they count.
  frost: ({ limit }, criteria) => ({
    value: [limit],
    figure: { measure: 'share', limit: limitsOf(criteria).frostSaturation },
  }),
  'surface-condensation': ({ limit }) => ({ value: [limit, DEW_CLOSE] }),
  'temperature-factor': null,
  'drying-time': null,
  'u-value': null,
  'glaser-monthly': null,
  'glaser-period': null,
};

type Margin = Omit<VerdictUncertainty, 'id' | 'checkStatus'>;

function marginTo(nearestLimit: number, { label, measure, value }: Figure, checkValue: number): Margin {
  const uncertainty = SAFETY_FACTOR * Math.abs(checkValue - value);
  const tooClose = Math.abs(value - nearestLimit) < uncertainty;
  return { label, measure, value, checkValue, uncertainty, nearestLimit, tooClose };
}

/** All of a verdict that the answer takes. Of an advisory one, that is only a failure or a run that is too short. */
function standing({ status, advisory, needsLongerRun }: Verdict): string {
  return needsLongerRun ? 'too-early' : advisory && status !== 'fail' ? 'pass' : status;
}

/** In a detail, the temperature factor comes from the mesh as well. */
const DETAIL_TURNS: typeof TURNS = {
  ...TURNS,
  'temperature-factor': ({ limit, figures }) => ({ value: [limit, ...figures.map(({ value }) => value)] }),
};

function uncertaintyOf(verdict: Verdict, check: Verdict, criteria: CriteriaSpec): VerdictUncertainty | undefined {
  const { id, valueLabel: label, measure, value, limit } = verdict;
  const [turnsOf, checkValue] = [(verdict.place?.y === undefined ? TURNS : DETAIL_TURNS)[id], check.value];
  if (!turnsOf || value === null || limit === null || checkValue === null) return undefined;
  const turns = turnsOf({ ...verdict, limit }, criteria);
  const nearest = highestBy(turns.value, (turn) => -Math.abs(value - turn)) ?? limit;
  const ofValue = marginTo(nearest, { label, measure, value }, checkValue);
  const [figure, checkFigure] = [verdict, check].map(({ figures }) =>
    figures.find((each) => each.measure === turns.figure?.measure),
  );
  const ofFigure = turns.figure && figure && checkFigure && marginTo(turns.figure.limit, figure, checkFigure.value);
  const margin = !ofValue.tooClose && ofFigure?.tooClose ? ofFigure : ofValue;
  // The check run's verdict also shows the rules that have no figure here, such as the outlook of an index that still rises.
  const tooClose = margin.tooClose || standing(check) !== standing(verdict);
  return { id, ...margin, checkStatus: check.status, tooClose };
}

/**
 * For each simulated verdict that the answer rests on. An advisory one (mould by ASHRAE 160) is among them only while all
 * the others pass, because then it alone keeps a wall from being called safe.
 */
export function verdictUncertainties(
  verdicts: readonly Verdict[],
  check: readonly Verdict[],
  criteria: CriteriaSpec = {},
): VerdictUncertainty[] {
  const isClear = verdicts.every(({ advisory, status }) => advisory || (status !== 'fail' && status !== 'watch'));
  return verdicts.flatMap((verdict) => {
    const other = check.find(({ id }) => id === verdict.id);
    return (other && (isClear || !verdict.advisory) && uncertaintyOf(verdict, other, criteria)) || [];
  });
}
