import { SAME_POSITION } from '../case/faces.ts';
import type { CorrectionId } from '../case/steady/u-correction.ts';
import { summedCorrections } from '../case/steady/u-value.ts';
import type { Answer } from './answer.ts';
import type { Assessment } from './assess.ts';
import type { MouldPeak } from './mould.ts';
import type { Trial } from './reserve.ts';
import type { Verdict } from './verdict.ts';

/** A verdict under its public names, which count layers from 1 as the result files do. */
export type VerdictJson = Omit<Verdict, 'place' | 'atHours'> & {
  x_m: number | null;
  layer: number | null;
  place: string | null;
  time_h: number | null;
};

/** What `dewline assess --json` prints. The steady figures are null for an isothermal case without conductivities. */
export interface AssessmentJson {
  answer: Answer;
  duration_h: number;
  uValue_W_m2K: number | null;
  /** Signed. They lead from the U-value of the plain layers to the one above. */
  uCorrections: { id: CorrectionId; value_W_m2K: number }[];
  decrement: number | null;
  timeShift_h: number | null;
  /** Months count from 1. */
  transientUValue: { month: number; uValue_W_m2K: number | null }[];
  glaserPeriod: { condensed_kg_m2: number; evaporable_kg_m2: number } | null;
  glaserMonthly: { month: number; stored_kg_m2: number }[] | null;
  glaserDifference: string | null;
  mould: { x_m: number; maximum: number; time_h: number; mouldClass: string; critical: boolean }[];
  verdicts: VerdictJson[];
  assumptions: string[];
  reserve?: Trial[];
}

function verdictJson({ place, atHours, ...verdict }: Verdict): VerdictJson {
  return {
    ...verdict,
    x_m: place && place.x,
    layer: place && place.layer + 1,
    place: place && place.label,
    time_h: atHours,
  };
}

/** `mouldAtOutput` is the mould at the case's output positions. */
export function assessmentJson(assessment: Assessment, hours: number, mouldAtOutput: MouldPeak[]): AssessmentJson {
  const { answer, thermal, glaser, mould: critical, verdicts, assumptions, reserve } = assessment;
  const period = glaser?.period ?? null;
  const others = mouldAtOutput.filter(({ x }) => critical.every((place) => Math.abs(place.x - x) >= SAME_POSITION));
  return {
    answer,
    duration_h: hours,
    uValue_W_m2K: thermal && thermal.uValue.value,
    uCorrections: thermal ? summedCorrections(thermal.uValue).map(({ id, value }) => ({ id, value_W_m2K: value })) : [],
    decrement: thermal && thermal.dailyCycle.decrement,
    timeShift_h: thermal && thermal.dailyCycle.timeShiftHours,
    transientUValue: thermal?.monthly.map(({ month, value }) => ({ month: month + 1, uValue_W_m2K: value })) ?? [],
    glaserPeriod: period && { condensed_kg_m2: period.condensed, evaporable_kg_m2: period.evaporable },
    glaserMonthly:
      glaser?.monthly?.months.map(({ month, stored }) => ({ month: month + 1, stored_kg_m2: stored })) ?? null,
    glaserDifference: glaser && glaser.difference,
    mould: [...critical, ...others]
      .sort((first, second) => first.x - second.x)
      .map((peak) => ({
        x_m: peak.x,
        maximum: peak.maximum,
        time_h: peak.atHours,
        mouldClass: peak.mouldClass,
        critical: critical.includes(peak),
      })),
    verdicts: verdicts.map(verdictJson),
    assumptions,
    reserve,
  };
}
