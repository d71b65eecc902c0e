import { describe, expect, test } from 'vitest';
import { BENCHMARK_IDS } from '../../solver/validation/catalogue.ts';
import { loadBenchmark, type Benchmark } from '../../solver/validation/load.ts';
import { runBenchmark } from '../../solver/validation/run-benchmark.ts';
import { describeShared } from '../support/shared.ts';
import { loadSharedCase, REFERENCE_CASES } from './shared-cases.ts';
import { simulateTampere } from './tampere.ts';

function findingsOf(benchmark: Benchmark, accuracy: 'normal' | 'fine') {
  const result = runBenchmark(benchmark, accuracy);
  if (!('findings' in result)) throw new Error(JSON.stringify(result));
  expect(Math.abs(result.summary.waterImbalance_kg_m2)).toBeLessThan(1e-3);
  expect(result.findings.length).toBeGreaterThan(0);
  return result.findings;
}

const failures = (benchmark: Benchmark, accuracy: 'normal' | 'fine') =>
  findingsOf(benchmark, accuracy).filter(({ share }) => !(share <= 1));

describe('shipped benchmarks', () => {
  test.each(BENCHMARK_IDS.filter((id) => id !== 'hamstad3'))('%s passes at fine', async (id) => {
    expect(failures(await loadBenchmark(id), 'fine')).toEqual([]);
  });

  test('air flow explains most of the readings of HAMSTAD 3', async () => {
    const benchmark = await loadBenchmark('hamstad3');
    const still = {
      ...benchmark,
      input: { ...benchmark.input, case: { ...benchmark.input.case, airPressureDifference: 0 } },
    };
    const [withFlow, without] = [benchmark, still].map((variant) => findingsOf(variant, 'normal'));
    withFlow.forEach(({ error }, index) => expect(error).toBeLessThan(without[index].error / 10));
  });
});

describeShared('reference cases', () => {
  test('hamstad1 passes at fine', async () => {
    expect(failures(await loadSharedCase('hamstad1'), 'fine')).toEqual([]);
  });

  test.each(REFERENCE_CASES)('%s passes at normal', async (name) => {
    expect(failures(await loadSharedCase(name), 'normal')).toEqual([]);
  });

  test.each(['en15026', 'hamstad2', 'hamstad5'] as const)('the shipped %s equals the reference data', async (id) => {
    const [shipped, original] = [await loadBenchmark(id), await loadSharedCase(id)];
    expect(shipped.input.case).toEqual(original.input.case);
    expect(shipped.expected.bands).toEqual(original.expected.bands);
  });

  // Measurements have no limit to pass. These walls have a membrane that stores nothing, and faces in frost.
  test.each(['1b', '4b'])('the misfit to measured wall %s is not numerical error', (name) => {
    const [draft, normal] = (['draft', 'normal'] as const).map((accuracy) => simulateTampere(name, accuracy));
    expect(Math.abs(normal.summary.waterImbalance_kg_m2)).toBeLessThan(1e-3);
    normal.probes.forEach(({ temperature, rh }, index) => {
      expect(draft.probes[index].temperature.rms / temperature.rms).toBeCloseTo(1, 1);
      expect(draft.probes[index].rh.rms / rh.rms).toBeCloseTo(1, 1);
    });
  });
});
