import { weatherFileText } from '../../../../src-main/export/weather-file.ts';
import { epwRows, epwText, hourly, read } from './files.ts';
import { SERVICES } from './services.ts';

const lines = (row: (at: ReturnType<typeof hourly>[number]) => unknown) => hourly(30).map(row).join('\n');

/** Small files with made-up weather, one for each format. */
export const SAMPLES = {
  'a.epw': epwText(epwRows(30)),
  'a.wac': `WUFI_WAC_02\n10\nA\nB\n10\n50\n0\n1\n1\n30\n4\nTA\tHREL\tISGH\tRN\n${lines((at) => `${at.temperature}\t0.8\t${at.sun}\t1`)}`,
  'a.dat': `RW HW MM DD HH t WR WG N RF B D A\n***\n${lines((at) => `4000000 2800000 1 ${at.day} ${at.hour + 1} 5 9 2 8 80 0 ${at.sun} 300`)}`,
  'a.ccd': `TEMPER C\n${lines((at) => `${at.day} ${at.hour}:00:00 ${at.temperature}`)}`,
  'a.csv': `time;T;RH;rain;ghi;lat;lon\n${lines((at) => `${at.day}/01/2021 ${at.hour}:00;4,5;${at.rh};0;${at.sun};50;10`)}`,
  'b.csv': `time_h,T,rh\n${lines((at) => `${24 * at.day + at.hour},${at.temperature},0.5`)}`,
  ...Object.fromEntries(
    ['knmi.txt', 'era5.csv', 'power.csv', 'lcd-us.csv', 'garden.csv'].map((name) => [
      name,
      SERVICES[name].text.split('\n', 30).join('\n'),
    ]),
  ),
  'open-meteo.json': SERVICES['open-meteo.json'].text,
  'a.json': weatherFileText(await read(epwText(epwRows(5)))),
};
