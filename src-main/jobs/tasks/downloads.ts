import type { RunInput } from '../../../solver/case/input.ts';
import type { Weather } from '../../../solver/climate/weather.ts';
import type { DownloadRequest } from '../../network/power/download.ts';
import type { PowerYear } from '../../network/power/year.ts';
import { lazyTask, type TaskContext } from '../task.ts';

/** The work before and after a download. None of it goes online. */
export const downloadTasks = {
  findSites: lazyTask(async () => (await import('../../import/towns.ts')).findSites),
  powerWeather: lazyTask(async () => {
    const { powerWeather } = await import('../../network/power/weather.ts');
    return ({ request, years }: { request: DownloadRequest; years: PowerYear[] }) => powerWeather(request, years);
  }),
  findSevereYear: lazyTask(async () => {
    const { findSevereYear } = await import('../../../solver/variants/severe-year.ts');
    return ({ input, series }: { input: RunInput; series: Weather }, { onProgress }: TaskContext) =>
      findSevereYear(input, series, onProgress);
  }),
};
