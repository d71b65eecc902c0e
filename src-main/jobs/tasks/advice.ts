import type { Diagnosis } from '../../../solver/advice/causes.ts';
import type { RemedyOptions } from '../../../solver/advice/remedies.ts';
import type { Assessment } from '../../../solver/assess/assess.ts';
import type { RunInput } from '../../../solver/case/input.ts';
import { lazyTask, type TaskContext } from '../task.ts';

/** A finished run, with its case as it was stated. */
export interface AdvisedRun extends Pick<RemedyOptions, 'accuracy'> {
  input: RunInput;
  hours: number;
  assessment: Assessment;
}

export const adviceTasks = {
  diagnose: lazyTask(async () => {
    const { diagnose } = await import('../../../solver/advice/causes.ts');
    return ({ input, hours, assessment, accuracy }: AdvisedRun, { onProgress }: TaskContext) =>
      diagnose(input, hours, assessment, { accuracy, onProgress });
  }),
  findRemedies: lazyTask(async () => {
    const { findRemedies } = await import('../../../solver/advice/remedies.ts');
    return (
      {
        input,
        assessment,
        diagnosis,
        ...options
      }: AdvisedRun & Pick<RemedyOptions, 'locked' | 'units'> & { diagnosis: Diagnosis },
      { onProgress, onPartial }: TaskContext,
    ) => findRemedies(input, assessment, diagnosis, { ...options, onProgress, onFound: onPartial });
  }),
};
