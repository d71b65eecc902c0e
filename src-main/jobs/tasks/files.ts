import type { Attachment, RunInput } from '../../../solver/case/input.ts';
import type { Case } from '../../../solver/case/schema.ts';
import type { ImportOptions, WeatherFile } from '../../import/weather/read.ts';
import { lazyTask } from '../task.ts';

/** Reading a large file takes seconds, in which the application would answer nothing. */
export const fileTasks = {
  /** The problem comes as text, since an error loses its class between processes. */
  importWeather: lazyTask(async () => {
    const { importWeather } = await import('../../import/weather/read.ts');
    return async ({ files, options }: { files: WeatherFile[]; options: ImportOptions }) => {
      const { weather, problem, mappings } = await importWeather(files, options);
      return problem ? { problem: problem.message, mappings } : { weather, mappings };
    };
  }),
  readAttachment: lazyTask(async () => {
    const { readAttachment } = await import('../../import/case-file.ts');
    return ({ kind, bytes, name }: { kind: Attachment['kind']; bytes: Uint8Array; name: string }) =>
      readAttachment(kind, bytes, name);
  }),
  inspectLogger: lazyTask(async () => (await import('../../import/logger-table.ts')).inspectLogger),
  readLoggerTable: lazyTask(async () => (await import('../../import/logger-table.ts')).readLoggerTable),
  /** A case that names an old wall is read only when that has been solved. */
  continueCase: lazyTask(async () => {
    const { continueCase } = await import('../../../solver/variants/continue.ts');
    return ({ wall, olds }: { wall: Case; olds: RunInput[] }, { onProgress }) => continueCase(wall, olds, onProgress);
  }),
  checkDatabase: lazyTask(async () => (await import('../../store/damage.ts')).isSoundFile),
};
