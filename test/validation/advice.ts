import { diagnose } from '../../solver/advice/causes.ts';
import { findRemedies } from '../../solver/advice/remedies.ts';
import { assessWall } from '../../solver/variants/assess-wall.ts';
import { CASEBOOK } from './casebook.ts';

export const FAILING = CASEBOOK.filter(({ expected }) => expected === 'fail');

const inputOf = (wall) => ({ case: wall, attachments: new Map() });

export const answerAfresh = (wall, reserve = false) => assessWall(inputOf(wall), { reserve }).assessment.answer;

/** The causes, and the first remedy that passes, at which the search is cancelled. */
export function firstAdviceFor(wall) {
  const input = inputOf(wall);
  const { hours, assessment } = assessWall(input, { untilSettled: true, reserve: 'if-safe' });
  const diagnosis = diagnose(input, hours, assessment);
  let first;
  findRemedies(input, assessment, diagnosis, {
    onFound: ([remedy]) => (first ??= remedy),
    onProgress: () => first && 'cancel',
  });
  return { ...diagnosis, first };
}
