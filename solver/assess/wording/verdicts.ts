import type { Finding } from '../../criteria/finding.ts';
import type { FindingOf } from '../findings.ts';
import { MEASURE_UNITS, titleOf, type CriterionId, type ElementWord, type Located, type Verdict } from '../verdict.ts';
import { MOISTURE_WORDING } from './moisture.ts';
import { ROT_WORDING } from './rot.ts';
import { STEADY_WORDING } from './steady.ts';
import { partOf, type Wording } from './wording.ts';

const WORDING: { [Id in CriterionId]: Wording<FindingOf[Id]> } = {
  ...MOISTURE_WORDING,
  ...ROT_WORDING,
  ...STEADY_WORDING,
};

function verdictOf<Found extends Finding>(
  id: CriterionId,
  wording: Wording<Found>,
  found: Located<Found> | undefined,
  element: ElementWord,
): Verdict {
  const { valueLabel, measure, source, bound = 'at-most', unconfirmed = false, advisory = false } = wording;
  const figures = Object.entries(wording.figures ?? {}).flatMap(([key, [label, measure]]) => {
    const value = found?.figures[key];
    return value === undefined ? [] : { label, value, measure };
  });
  const ofParts = (text: string): string => text.replace(/\blayer(?=s?\b)/g, partOf(element));
  const reason: Found['reason'] | undefined = found?.reason;
  return {
    id,
    title: titleOf(id, element),
    status: !found ? 'not-applicable' : found.grade === 'too-early' ? 'watch' : found.grade,
    reason: reason ?? 'not-applicable',
    sentence:
      found && reason
        ? wording.sentences(found, found.place?.label ?? '', element)[reason]
        : ofParts(wording.notApplicable),
    valueLabel: ofParts(valueLabel),
    value: found?.value ?? null,
    limit: found && found.limit !== Infinity ? found.limit : null,
    bound,
    measure,
    unit: MEASURE_UNITS[measure],
    source: ofParts(source),
    unconfirmed: typeof unconfirmed === 'boolean' ? unconfirmed : found !== undefined && unconfirmed(found),
    advisory,
    needsLongerRun: found?.grade === 'too-early',
    place: found?.place ?? null,
    atHours: found?.atHours ?? null,
    figures,
  };
}

/** Puts one criterion's finding into words. */
export function verdictOn<Id extends CriterionId>(
  id: Id,
  found: Located<FindingOf[Id]> | undefined,
  element: ElementWord = 'wall',
): Verdict {
  return verdictOf<FindingOf[Id]>(id, WORDING[id], found, element);
}
