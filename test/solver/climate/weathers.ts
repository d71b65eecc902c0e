import { climateLoads } from '../../../solver/case/climate-loads.ts';
import type { Case } from '../../../solver/case/schema.ts';
import type { Weather, WeatherColumns } from '../../../solver/climate/weather.ts';

type Hourly = { [Name in keyof WeatherColumns]?: number | ((row: number) => number) };

/** Weather whose columns are constants or functions of the row. */
export function weatherWith(columns: Hourly = {}, about: Partial<Weather> = {}, rows = 8760): Weather {
  const filled = Object.entries({ temperature: 10, rh: 0.8, ...columns }).map(([name, value]) => [
    name,
    Float64Array.from({ length: rows }, (_, row) => (typeof value === 'number' ? value : value(row))),
  ]);
  const notes = { repairs: [], warnings: [], rainWarnings: [] };
  const plain = { kind: 'weather', name: 'Test', source: 'A test', generated: false, startHour: 0, ...notes };
  return { ...plain, ...Object.fromEntries(filled), ...about };
}

export function inputWith(weather: Weather, { outside, ...rest }: Partial<Case> = {}) {
  const wall: Case = {
    format: 'dewline-case/1',
    durationHours: 48,
    materials: {
      brick: { density: 1700, heatCapacity: 850, conductivity: 0.7, waterContent: '20*rh', vapourResistance: 10 },
    },
    layers: [{ material: 'brick', thickness: 0.1 }],
    initial: { temperature: 15, rh: 0.6 },
    outside: { weather: 'test.epw', ...outside },
    inside: { model: 'en15026-normal' },
    ...rest,
  };
  return { case: wall, attachments: new Map([['test.epw', weather]]) };
}

export function loadsWith(weather: Weather, changes: Partial<Case> = {}) {
  return climateLoads(inputWith(weather, changes), { outside: {}, inside: {} });
}
