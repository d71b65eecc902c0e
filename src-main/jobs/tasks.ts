import { adviceTasks } from './tasks/advice.ts';
import { assessTasks } from './tasks/assess.ts';
import { downloadTasks } from './tasks/downloads.ts';
import { fileTasks } from './tasks/files.ts';
import { methodTasks } from './tasks/methods.ts';
import { reportTasks } from './tasks/reports.ts';
import { runTasks } from './tasks/runs.ts';
import { studyTasks } from './tasks/studies.ts';

/** All that a child process can be asked to do. */
export const tasks = {
  ...runTasks,
  ...assessTasks,
  ...adviceTasks,
  ...downloadTasks,
  ...fileTasks,
  ...methodTasks,
  ...reportTasks,
  ...studyTasks,
};

export type TaskName = keyof typeof tasks;
export type TaskPayload<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;
