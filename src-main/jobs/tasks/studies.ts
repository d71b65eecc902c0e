import { lazyTask } from '../task.ts';

export const studyTasks = {
  studyVariant: lazyTask(async () => (await import('../../study/variant-task.ts')).studyVariant),
};
