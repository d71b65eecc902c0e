import type { RunInput } from '../../../solver/case/input.ts';
import type { PaperMethod } from '../../../solver/engine/paper/settings.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { isDetailBenchmark, type AnyBenchmarkId, type PaperCaseId } from '../../../solver/validation/catalogue.ts';
import { cpuSeconds } from '../cpu-clock.ts';
import { lazyTask, type TaskContext } from '../task.ts';

export const methodTasks = {
  /** One of the paper's cases is measured against its own reference. */
  compareMethods: lazyTask(async () => {
    const { resolveCase } = await import('../../../solver/case/resolve.ts');
    const { compareMethods } = await import('../../../solver/validation/compare-methods.ts');
    const { loadBenchmark } = await import('../../../solver/validation/load.ts');
    return async (
      { wall, methods }: { wall: PaperCaseId | RunInput; methods: PaperMethod[] },
      context: TaskContext,
    ) => {
      const { input, expected } =
        typeof wall === 'string' ? await loadBenchmark(wall) : { input: wall, expected: undefined };
      return compareMethods(resolveCase(input), methods, expected?.references, { ...context, cpuSeconds });
    };
  }),
  runBenchmark: lazyTask(async () => {
    const { loadBenchmark } = await import('../../../solver/validation/load.ts');
    const { runBenchmark } = await import('../../../solver/validation/run-benchmark.ts');
    const { runDetailBenchmark } = await import('../../../solver/validation/detail-benchmark.ts');
    return async ({ id, accuracy }: { id: AnyBenchmarkId; accuracy: Accuracy }, context: TaskContext) =>
      isDetailBenchmark(id)
        ? runDetailBenchmark(id, accuracy)
        : runBenchmark(await loadBenchmark(id), accuracy, context);
  }),
};
