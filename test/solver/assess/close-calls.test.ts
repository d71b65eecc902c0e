import { expect, test } from 'vitest';
import { verdictUncertainties } from '../../../solver/assess/close-calls.ts';
import type { CriterionId, Status, Verdict } from '../../../solver/assess/verdict.ts';
import { verdictOn } from '../../../solver/assess/wording/verdicts.ts';

const verdict = (id: CriterionId, status: Status, value: number, limit: number, more = {}): Verdict => ({
  ...verdictOn(id, undefined),
  ...{ status, value, limit, ...more },
});

/** Against a finer run that differs in `changes` alone. */
const against = (own: Verdict, changes: Partial<Verdict>, criteria = {}) =>
  verdictUncertainties([own], [{ ...own, ...changes }], criteria)[0];

test('a verdict is too close when its limit is within three times the difference, on either side', () => {
  const hours = verdict('corrosion', 'pass', 2470, 2500);
  expect(against(hours, { value: 2479 })).toMatchObject({ uncertainty: 27, nearestLimit: 2500, tooClose: false });
  expect(against(hours, { value: 2481 })).toMatchObject({ uncertainty: 33, tooClose: true });
  expect(against(hours, { value: 2459 }).tooClose).toBe(true);
});

test.each([
  ['mould', 'pass', 2.49, 3, 2.5],
  ['mould', 'watch', 2.99, 3, 3],
  ['vtt-decay', 'pass', 0.49, 1, 0.5],
  ['condensate', 'pass', 0.19, 0.5, 0.2],
  ['surface-condensation', 'pass', 1.01, 0, 1],
  ['wood-moisture', 'pass', 0.19, 0.2, 0.2],
  ['wood-moisture', 'watch', 0.24, 0.18, 0.25],
] as const)('%s, %s at %d with a limit of %d, changes at %d', (id, status, value, limit, nearestLimit) => {
  const found = against(verdict(id, status, value, limit), { value: value + 0.004 });
  expect(found).toMatchObject({ nearestLimit, tooClose: true });
});

test('a guide value that a panel may pass is no close call, but the same limit set by the user is', () => {
  const panel = verdict('wood-moisture', 'pass', 0.179, 0.18);
  expect(against(panel, { value: 0.1795 }).tooClose).toBe(false);
  expect(against(panel, { value: 0.1795 }, { panelMoisture: 0.18 }).tooClose).toBe(true);
});

test('a figure that stops at its limit in both runs is no close call', () => {
  expect(against(verdict('vtt-decay', 'fail', 1, 1), {}).tooClose).toBe(false);
  expect(against(verdict('frost', 'pass', 0, 0), {}).tooClose).toBe(false);
});

test('a count that is the same in both runs is close if what it counts is', () => {
  const saturated = (value: number) => ({ figures: [{ label: 'Saturation', value, measure: 'share' as const }] });
  const frost = verdict('frost', 'pass', 0, 1, saturated(0.89));
  expect(against(frost, saturated(0.895))).toMatchObject({ label: 'Saturation', nearestLimit: 0.9, tooClose: true });
  expect(against(frost, saturated(0.891))).toMatchObject({ value: 0, tooClose: false });
});

test('another verdict in the finer run is a close call, however far the value is from its limit', () => {
  const rising = { status: 'watch', needsLongerRun: true } as const;
  expect(against(verdict('mould', 'pass', 1, 3), rising)).toMatchObject({ checkStatus: 'watch', tooClose: true });
});

test('steady verdicts never count, and the advisory mould index only where the answer turns on it', () => {
  const others = [verdict('u-value', 'pass', 0.3, 0.3), verdict('temperature-factor', 'pass', 0.7, 0.7)];
  const closeBeside = (status: Status) => {
    const own = [...others, verdict('mould-ashrae', 'watch', 2.99, 3), verdict('corrosion', status, 0, 2500)];
    const finer = own.map((each) => ({ ...each, value: each.value! + 0.005 }));
    return verdictUncertainties(own, finer).flatMap(({ id, tooClose }) => (tooClose ? id : []));
  };
  expect([closeBeside('pass'), closeBeside('watch'), closeBeside('fail')]).toEqual([['mould-ashrae'], [], []]);
});
