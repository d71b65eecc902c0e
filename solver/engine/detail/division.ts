import type { Need } from './grading.ts';
import type { Fineness } from './resolution.ts';

/** Gaps are counted in so many parts. */
const PARTS = 8;
/** A stretch that needs no more than this share of a gap is crossed by a straight line. */
const STRAIGHT = 0.4;
/** The share of a gap that may be left out in rounding. */
const SLACK = 0.3;
/** Beyond the reach of a need. */
const FAR_GROWTH = 1.2;

/** Divides an axis into elements, with about the gaps between their nodes that are needed in each stretch between two lines. */
export function divide(
  lines: number[],
  needs: Need[][],
  fineness: Fineness,
): { edges: number[]; degrees: number[]; stretches: number[] } {
  const [edges, degrees, stretches]: number[][] = [[lines[0]], [], []];
  needs.forEach((list, stretch) => {
    const [from, to] = [lines[stretch], lines[stretch + 1]];
    const { marks, gaps } = countGaps(from, to, list, fineness);
    const total = gaps <= STRAIGHT ? 1 : Math.max(2, Math.ceil(gaps - SLACK));
    const count = Math.ceil(total / fineness.degree);
    const placeAt = (share: number): number => {
      const part = share * gaps * PARTS;
      const before = Math.floor(part);
      return marks[before] + (part - before) * (marks[before + 1] - marks[before]);
    };
    const widthOf = (element: number): number => placeAt((element + 1) / count) - placeAt(element / count);
    // The widest elements take the degrees that are left over.
    const widest = Array.from({ length: count }, (_, element) => element).sort((a, b) => widthOf(b) - widthOf(a));
    for (let element = 0, used = 0; element < count; element++) {
      const degree = Math.floor(total / count) + (widest.indexOf(element) < total % count ? 1 : 0);
      used += degree;
      edges.push(used === total ? to : placeAt(used / total));
      degrees.push(degree);
      stretches.push(stretch);
    }
  });
  return { edges, degrees, stretches };
}

function wideningAt(at: number, { origin, growth, reach = Infinity }: Need): number {
  const distance = Math.abs(at - origin);
  return growth * Math.min(distance, reach) + FAR_GROWTH * Math.max(0, distance - reach);
}

/** Walks from one end beyond the other, and leaves a mark at each part of a gap. */
function countGaps(
  from: number,
  to: number,
  needs: Need[],
  { gap, growth }: Fineness,
): { marks: number[]; gaps: number } {
  const gapAt = (at: number): number =>
    needs.reduce((least, need) => Math.min(least, gap * need.gap + growth * wideningAt(at, need)), PARTS * (to - from));
  const marks = [from];
  for (let at = from; at <= to;) marks.push((at += gapAt(at + gapAt(at) / PARTS / 2) / PARTS));
  const [before, beyond] = marks.slice(-2);
  return { marks: [...marks, beyond], gaps: (marks.length - 2 + (to - before) / (beyond - before)) / PARTS };
}
