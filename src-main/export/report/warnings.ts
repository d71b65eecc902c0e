import { counted } from '../../../solver/core/prose.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { NO_ESTIMATE } from '../../../solver/engine/verify.ts';
import { WATER_BALANCE_LIMIT } from '../../../solver/present/accuracy-text.ts';
import { warningsOnScreen } from '../../../solver/present/input-messages.ts';
import { errorStanding } from '../../../solver/present/uncertainty-text.ts';
import { shortened } from '../shortened.ts';
import { forClient } from './client-text.ts';
import type { Block, Fact } from './model.ts';
import type { ReportOptions } from './options.ts';
import { type ReportedRun, sharedSentences } from './reported-run.ts';

/** What a short report has room for. */
const SHORT = { items: 8, letters: 450 };

export const UNBALANCED = 'The water balance does not close, so these results should not be relied on.';
export const DRAFT = 'The run has draft accuracy, which is meant for trying out designs.';

/** Any reason to doubt a run's numbers, and then its own warnings. */
export function warningsOf({ summary, settings }: ReportedRun, units?: UnitSystem): string[] {
  const error = errorStanding(summary, settings, units);
  const balanced = Math.abs(summary.waterImbalance_kg_m2) <= WATER_BALANCE_LIMIT;
  const doubts = [
    !error && NO_ESTIMATE,
    error?.isDoubtful === true && error.sentence,
    !balanced && UNBALANCED,
    !settings.method && settings.accuracy === 'draft' && DRAFT,
  ];
  return [...new Set([...doubts.filter((doubt) => doubt !== false), ...summary.warnings])];
}

function printedWarnings(runs: ReportedRun[], units: UnitSystem): string[] {
  return sharedSentences(runs.map((run) => warningsOnScreen(run.input, warningsOf(run, units), units).map(forClient)));
}

/** As many of the warnings as the report's length allows. It says how many it leaves out. */
export function warningList(all: string[], { length }: ReportOptions): Block {
  if (length !== 'short') return { kind: 'list', items: all };
  const items = all.slice(0, SHORT.items).map((warning) => shortened(warning, SHORT.letters));
  const more = all.length - items.length;
  return {
    kind: 'list',
    items: more > 0 ? [...items, `The full report lists ${counted(more, 'more warning')}.`] : items,
  };
}

/** Nothing if there are none: the summary says so. */
export function warningBlocks(runs: ReportedRun[], options: ReportOptions): Block[] {
  return listedWarnings(printedWarnings(runs, options.units), options);
}

export function listedWarnings(all: string[], options: ReportOptions): Block[] {
  return all.length > 0 ? [{ kind: 'heading', text: 'Warnings' }, warningList(all, options)] : [];
}

/** For the summary. */
export function warningFact(runs: ReportedRun[], units: UnitSystem): Fact {
  return countedWarnings(printedWarnings(runs, units));
}

export function countedWarnings({ length: count }: string[]): Fact {
  return count === 0 ? ['Warnings', 'None'] : ['Warnings', `${count}, listed after the signatures`, 'watch'];
}
