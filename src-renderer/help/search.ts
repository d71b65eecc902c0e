import { descending, sum } from '../../solver/core/statistics.ts';
import type { ManualPage, Passage } from './manual.ts';

export interface Hit extends Passage {
  /** The text around the first word that was found. */
  excerpt: { before: string; match: string; after: string };
}

/** Characters on either side of a match. */
const CONTEXT = 70;

/** Finds the start of a word, in British and in American spelling. */
function patternOf(word: string): RegExp {
  const either = word
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/ou?(?=r|ld)/g, 'ou?')
    .replace(/(fib|met)(re|er)/, '$1(?:re|er)');
  return new RegExp(`(?<![\\p{L}\\d])${either}`, 'giu');
}

/** The sections that hold any of the words: first by how many, then by those in the heading, then by how often. */
export function searchManual(pages: readonly ManualPage[], query: string): Hit[] {
  const patterns = query.toLowerCase().split(/\s+/).filter(Boolean).map(patternOf);
  const counts = (text: string): number[] => patterns.map((pattern) => text.match(pattern)?.length ?? 0);
  const words = (text: string): number => counts(text).filter(Boolean).length;
  const scored = pages.flatMap((page) =>
    page.sections.flatMap((section) => {
      const own = `${section.title} ${section.text}`;
      if (words(own) === 0) return [];
      const scores = {
        found: words(`${page.title} ${own}`),
        inTitle: words(section.title),
        uses: sum(counts(own).map(Math.log1p)),
      };
      return { page, section, ...scores };
    }),
  );
  return scored
    .sort(
      descending(
        ({ found }) => found,
        ({ inTitle }) => inTitle,
        ({ uses }) => uses,
      ),
    )
    .map(({ page, section }) => ({ page, section, excerpt: excerptOf(section.text, patterns) }));
}

function excerptOf(text: string, patterns: RegExp[]): Hit['excerpt'] {
  const first = patterns.flatMap((pattern) => [...text.matchAll(pattern)]).at(0);
  const [start, match] = [first?.index ?? 0, first?.[0] ?? ''];
  const [before, after] = [text.slice(0, start), text.slice(start + match.length)];
  return {
    before: before.length > CONTEXT ? before.slice(-CONTEXT).replace(/^\S* /, '… ') : before,
    match,
    after: after.length > 2 * CONTEXT ? after.slice(0, 2 * CONTEXT).replace(/ \S*$/, ' …') : after,
  };
}
