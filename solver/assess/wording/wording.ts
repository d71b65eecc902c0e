import type { Finding } from '../../criteria/finding.ts';
import type { FindingOf } from '../findings.ts';
import type { CriterionId, ElementWord, Measure, Verdict } from '../verdict.ts';

/** All the words of one criterion. */
export interface Wording<Found extends Finding>
  extends Pick<Verdict, 'valueLabel' | 'measure' | 'source'>, Partial<Pick<Verdict, 'bound' | 'advisory'>> {
  unconfirmed?: boolean | ((found: Found) => boolean);
  /** Why it does not apply, where it does not. Here, in the label and in the source, a detail reads "region" for "layer". */
  notApplicable: string;
  /**
   * A sentence for each reason, which opens with an ordinary word. `where` is the place: "in OSB (layer 3)". Reports
   * print these, so they address nobody.
   */
  sentences: (found: Found, where: string, element: ElementWord) => Record<Found['reason'], string>;
  /** Those of the finding's figures that are shown. */
  figures?: Record<string, [label: string, measure: Measure]>;
}

export type WordingOf<Id extends CriterionId> = { [Key in Id]: Wording<FindingOf[Key]> };

/** What the element is made up of. */
export function partOf(element: ElementWord): string {
  return element === 'detail' ? 'region' : 'layer';
}

/** For every criterion that gives built-in moisture time to leave. */
export function builtInSentences(where: string): Record<'dried-out' | 'still-drying', string> {
  return {
    'dried-out': `Built-in moisture ${where} is over the limit at first, but dries within three months.`,
    'still-drying': `Built-in moisture ${where} is over the limit, and is still drying when the simulation ends.`,
  };
}
