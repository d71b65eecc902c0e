import { asChecked } from '../../../../solver/assess/detail/assessment.ts';
import type { DetailInput } from '../../../../solver/case/detail/input.ts';
import { inUnits } from '../../../../solver/core/text-units.ts';
import type { UnitSystem } from '../../../../solver/core/units.ts';
import type { DetailSettings } from '../../../../solver/engine/detail/run.ts';
import { WATER_BALANCE_LIMIT } from '../../../../solver/present/accuracy-text.ts';
import { detailCalendar } from '../../../../solver/present/detail/charts.ts';
import { closeCallSentence } from '../../../../solver/present/uncertainty-text.ts';
import type { JudgedDetail } from '../../../../solver/variants/judge-detail.ts';
import type { Versions } from '../../../store/versions.ts';
import { forClient } from '../client-text.ts';
import { sharedSentences, type ReportedRun } from '../reported-run.ts';
import type { JudgedSubject } from '../verdicts.ts';
import { DRAFT, UNBALANCED } from '../warnings.ts';

/** A finished run of a detail. */
export type ReportedDetail = JudgedDetail &
  Versions &
  Pick<ReportedRun, 'name' | 'record'> & {
    /** As it was given, which may be with `untilSettled` and a shorter duration. */
    input: DetailInput;
    settings: DetailSettings;
  };

/** For the tables of verdicts that walls have too. */
export function subjectOf({ kind, input, assessment }: ReportedDetail): JudgedSubject {
  const calendar = kind === 'steady' ? undefined : detailCalendar(input);
  return { assessment, summary: asChecked(assessment), element: 'detail', calendar };
}

/** Any reason to doubt a run's numbers, and then its own warnings. */
export function detailWarnings({ kind, summary, assessment, settings }: ReportedDetail): string[] {
  const doubts = [
    closeCallSentence(asChecked(assessment), settings),
    kind === 'transient' && Math.abs(summary.waterImbalance_kg_m) > WATER_BALANCE_LIMIT ? UNBALANCED : '',
    settings.accuracy === 'draft' ? DRAFT : '',
  ];
  return [...new Set([...doubts.filter(Boolean), ...assessment.steady.warnings, ...summary.warnings])];
}

export function printedWarnings(runs: ReportedDetail[], units: UnitSystem): string[] {
  return sharedSentences(runs.map((run) => detailWarnings(run).map((warning) => forClient(inUnits(warning, units)))));
}
