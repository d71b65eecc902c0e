import { lazyTask } from '../task.ts';

export const runTasks = {
  solve: lazyTask(async () => (await import('../solve.ts')).solve),
  preview: lazyTask(async () => (await import('../solve.ts')).preview),
  estimate: lazyTask(async () => (await import('../solve.ts')).estimate),
};
