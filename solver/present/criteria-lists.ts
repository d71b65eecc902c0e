import { TRIALS, type Trial } from '../assess/reserve.ts';
import { CRITERIA, titleOf, type CriterionId, type ElementWord, type Verdict } from '../assess/verdict.ts';
import { listOf } from '../core/prose.ts';

/** For a run or a variant whose rules did not have the criterion. */
export const NOT_ASSESSED = 'Not assessed';

/** What an older release stored may name a criterion that is gone. */
export function isCriterion(id: string): id is CriterionId {
  return Object.hasOwn(CRITERIA, id);
}

export function criterionTitle(id: string, element?: ElementWord): string {
  return isCriterion(id) ? titleOf(id, element) : `Former criterion “${id}”`;
}

/** Each id once: today's criteria in their usual order, and then those that are gone. */
export function inCriteriaOrder<Id extends string>(ids: Iterable<Id>): Id[] {
  const order = Object.keys(CRITERIA);
  const rank = (id: string): number => (isCriterion(id) ? order.indexOf(id) : order.length);
  return [...new Set(ids)].sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
}

/** A row for each criterion that applies to any run, with each run's verdict; undefined where its rules lacked it. */
export function alignVerdicts(ofRuns: readonly (readonly Verdict[])[]): (Verdict | undefined)[][] {
  const applying = ofRuns.flat().filter(({ status }) => status !== 'not-applicable');
  return inCriteriaOrder(applying.map(({ id }) => id)).map((id) =>
    ofRuns.map((verdicts) => verdicts.find((verdict) => verdict.id === id)),
  );
}

/** A row for each trial of any run's reserve, with each run's outcome; undefined where it has none. */
export function alignTrials(ofRuns: readonly (readonly Trial[] | undefined)[]): (Trial | undefined)[][] {
  const ids = new Set([...Object.keys(TRIALS), ...ofRuns.flatMap((trials = []) => trials.map(({ id }) => id))]);
  return [...ids]
    .map((id) => ofRuns.map((trials) => trials?.find((trial) => trial.id === id)))
    .filter((row) => row.some((trial) => trial !== undefined));
}

/** A line for each trial that does not pass, and then one for all that do. */
export function trialLines(trials: readonly Trial[]): Pick<Trial, 'status' | 'sentence'>[] {
  const passed = trials.filter(({ status }) => status === 'pass');
  if (passed.length < 2) return [...trials];
  const sentence = `Passes ${listOf(passed.map(({ condition }) => condition))}.`;
  return [...trials.filter((trial) => !passed.includes(trial)), { status: 'pass', sentence }];
}
