import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatDate } from '../../../solver/core/calendar.ts';
import { mean, sum } from '../../../solver/core/statistics.ts';
import { readLogger } from '../../../src-main/import/logger.ts';
import { readMaterialFile } from '../../../src-main/import/materials/read.ts';
import { importWeather, readWeather } from '../../../src-main/import/weather/read.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';

const load = (name: string) => readFileSync(sharedPath('files', 'others', name));
const namesIn = (folder: string) => readdirSync(sharedPath('files', 'others', folder));

describeShared('real files of loggers, services and models', () => {
  test('every table, weather file and logger has readings', async () => {
    for (const name of namesIn('.').filter((file) => /\.(?!md)\w+$/.test(file))) {
      const { problem, partial } = await importWeather([{ name, bytes: load(name) }]);
      expect(partial ? undefined : problem, name).toBeUndefined();
    }
  });

  test.each(['fahrenheit', 'minimal', 'separated_CEST', 'separeted'])(
    'one HOBO logger exported as %s reads the same',
    async (form) => {
      const { start, timeZone, columns } = await readLogger(load(`hobo-20024354_${form}.csv`), 'a.csv');
      expect(formatDate(start!, 0)).toBe('8 Apr 2021');
      if (timeZone !== undefined) expect((start!.startHour - timeZone) % 24).toBe(21);
      expect([columns[0].values[0], columns[1].values[0]]).toEqual([
        expect.closeTo(18.771, 2),
        expect.closeTo(0.43792, 5),
      ]);
    },
  );

  test.each(['try2010-potsdam.dat', 'potsdam.c6b'])('%s has Potsdam’s place and sun', async (name) => {
    const { place, globalRadiation, temperature } = await readWeather(load(name), name);
    expect(place).toEqual({ latitude: expect.closeTo(52.38, 2), longitude: expect.closeTo(13.07, 2), timeZone: 1 });
    expect([sum(globalRadiation!) / 1074.5e3, mean(temperature)]).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(9.54, 2),
    ]);
  });

  test('PVGIS’s JSON gives what its EPW file gives', async () => {
    const json = await readWeather(load('pvgis-tmy.json'), 'a.json');
    expect([mean(json.temperature), sum(json.globalRadiation!) / 1000]).toEqual([
      expect.closeTo(13.56, 2),
      expect.closeTo(1435.9, 1),
    ]);
  });

  test('every DELPHIN material and every model with materials is read', async () => {
    const names = ['m6', 'bim'].flatMap((folder) => namesIn(folder).map((name) => `${folder}/${name}`));
    for (const name of names) {
      const reading = readMaterialFile(load(name), name);
      if (name.includes('revit')) await expect(reading).rejects.toThrow(/no materials/);
      else
        for (const { entry } of (await reading).materials)
          if (/roof|shingle/i.test(entry.name)) expect(entry.category).not.toBe('masonry');
    }
  });
});
