import type { Attachment } from '../../../solver/case/input.ts';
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
  checkDatabase: lazyTask(async () => (await import('../../store/damage.ts')).isSoundFile),
};
