import { expect, test } from 'vitest';
import { answerAfresh, FAILING, firstAdviceFor } from './advice.ts';

const outcomes = new Map();
function outcomeFor({ name, causes, case: wall }) {
  if (!outcomes.has(name)) {
    const advice = firstAdviceFor(wall);
    const status = advice.first && answerAfresh(advice.first.case).status;
    outcomes.set(name, { isCauseRight: causes.includes(advice.causes[0]?.id), status });
  }
  return outcomes.get(name);
}

test.each(FAILING)('$name is offered no remedy that does not pass afresh', (entry) => {
  expect(outcomeFor(entry).status ?? 'pass').toBe('pass');
});

test('at least 85 % of the failing walls get the right chief cause, and as many a remedy', () => {
  const share = (holds) => FAILING.map(outcomeFor).filter(holds).length / FAILING.length;
  expect(share(({ isCauseRight }) => isCauseRight)).toBeGreaterThanOrEqual(0.85);
  expect(share(({ status }) => status === 'pass')).toBeGreaterThanOrEqual(0.85);
});
