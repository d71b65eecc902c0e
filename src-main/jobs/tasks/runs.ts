import type { DetailInput } from '../../../solver/case/detail/input.ts';
import type { JudgedDetail } from '../../../solver/variants/solve-detail.ts';
import type { DetailRequest } from '../solve-detail.ts';
import { lazyTask } from '../task.ts';

export const runTasks = {
  solve: lazyTask(async () => (await import('../solve.ts')).solve),
  preview: lazyTask(async () => (await import('../solve.ts')).preview),
  estimate: lazyTask(async () => (await import('../solve.ts')).estimate),
  solveDetail: lazyTask(async () => (await import('../solve-detail.ts')).solveDetail),
  previewDetail: lazyTask(async () => {
    const { previewDetail } = await import('../../../solver/assess/detail/steady-figures.ts');
    return (input: DetailInput) => previewDetail(input);
  }),
  checkDetail: lazyTask(async () => {
    const { checkDetail } = await import('../../../solver/variants/check-detail.ts');
    // The caller has the solution, so that is not sent back. Nothing if it is cancelled.
    return ({ input, run, settings }: DetailRequest & { run: JudgedDetail }, { onProgress }) => {
      const checked = checkDetail(input, run, settings, onProgress);
      return 'summary' in checked ? { summary: checked.summary, assessment: checked.assessment } : undefined;
    };
  }),
};
