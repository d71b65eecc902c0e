import { lazyTask } from '../task.ts';

export const reportTasks = {
  renderReport: lazyTask(async () => (await import('../../export/report/render.ts')).renderReport),
  reportRuns: lazyTask(async () => (await import('../../export/report/report-runs.ts')).reportRuns),
  previewReport: lazyTask(async () => (await import('../../export/report/preview.ts')).previewReport),
  previewRuns: lazyTask(async () => (await import('../../export/report/report-runs.ts')).previewRuns),
  reportDetails: lazyTask(async () => (await import('../../export/report/detail/report-details.ts')).reportDetails),
  previewDetails: lazyTask(async () => (await import('../../export/report/detail/report-details.ts')).previewDetails),
};
