import type { Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import type { Signal } from '../core/signal.ts';
import { ramp } from '../core/statistics.ts';
import { saturationPressure } from '../physics/humid-air.ts';
import type { Face } from './face.ts';
import type { IndoorSettings } from './surface-schema.ts';
import { line, runningMean, type Grid } from './timeline.ts';

/** Outdoor air on whole hours, °C and Pa. */
export interface OutdoorAir {
  grid: Grid;
  temperature: Float64Array;
  vapourPressure: Float64Array;
}

export interface IndoorAir extends Pick<Face, 'temperature' | 'humidity'> {
  warnings: string[];
}

const MONTH_HOURS = HOURS_PER_YEAR / 12;
/** R_v T at room temperature, J/kg: turns kg of vapour per m³ of air into Pa. */
const PRESSURE_PER_DENSITY = 1.36e5;
/** K by which ASHRAE 160 lets a room without heating or cooling stand above the outdoor mean. */
const FREE_RUNNING_EXCESS = 2.8;

function heatedRoom(outdoorMean: Float64Array, settings: IndoorSettings): Float64Array {
  return outdoorMean.map((mean) => ramp(mean, 10, 20, settings.coldTemperature, settings.warmTemperature));
}

function humidityByWeather(grid: Grid, dailyMean: Float64Array, settings: IndoorSettings): Face['humidity'] {
  const rh = dailyMean.map((mean) => ramp(mean, -10, 20, settings.coldRh, settings.warmRh));
  return { as: 'rh', signal: line(grid, rh) };
}

export function en15026Air({ grid, temperature }: OutdoorAir, settings: IndoorSettings): IndoorAir {
  const dailyMean = runningMean(grid, temperature, 24);
  return {
    temperature: line(grid, heatedRoom(dailyMean, settings)),
    humidity: humidityByWeather(grid, dailyMean, settings),
    warnings: [],
  };
}

export function iso13788Air({ grid, temperature, vapourPressure }: OutdoorAir, settings: IndoorSettings): IndoorAir {
  const monthlyMean = runningMean(grid, temperature, MONTH_HOURS);
  const room = heatedRoom(monthlyMean, settings);
  let saturatedHours = 0;
  const pressure = runningMean(grid, vapourPressure, MONTH_HOURS).map((outdoors, hour) => {
    const wanted = outdoors + ramp(monthlyMean[hour], 0, 20, settings.coldExcess, settings.warmExcess);
    const most = saturationPressure(room[hour]);
    if (wanted > most) saturatedHours++;
    return Math.min(wanted, most);
  });
  const share = Math.ceil((100 * saturatedHours) / room.length);
  const warning = `The ISO 13788 class gives more than 100 % humidity indoors for ${share} % of the time; it is capped at 100 %. The classes are meant for heated buildings in temperate climates.`;
  return {
    temperature: line(grid, room),
    humidity: { as: 'vapourPressure', signal: line(grid, pressure) },
    warnings: saturatedHours > 0 ? [warning] : [],
  };
}

/** With a moisture production it is the intermediate method, and otherwise the simplified one. */
export function ashrae160Air({ grid, temperature, vapourPressure }: OutdoorAir, settings: IndoorSettings): IndoorAir {
  const { heatingTemperature = NaN, coolingTemperature = NaN, moistureProduction } = settings;
  const { airChanges = NaN, volume = NaN, maximumRh = 1 } = settings;
  const dailyMean = runningMean(grid, temperature, 24, 0);
  const warmest = settings.airConditioning ? coolingTemperature : Infinity;
  const room = dailyMean.map((mean) => Math.max(heatingTemperature, Math.min(warmest, mean + FREE_RUNNING_EXCESS)));
  const air = { temperature: line(grid, room), warnings: [] };
  if (moistureProduction === undefined) return { ...air, humidity: humidityByWeather(grid, dailyMean, settings) };
  const excess = (PRESSURE_PER_DENSITY * moistureProduction) / (24 * airChanges * volume);
  const pressure = runningMean(grid, vapourPressure, 24, 0).map((outdoors, hour) =>
    Math.min(outdoors + excess, maximumRh * saturationPressure(room[hour])),
  );
  return { ...air, humidity: { as: 'vapourPressure', signal: line(grid, pressure) } };
}

export function sineAir(calendar: Calendar, settings: IndoorSettings): IndoorAir {
  const warmestHour = 24 * ((settings.warmestDay ?? NaN) - 0.5) - calendar.startHour;
  const swing = (cold?: number, warm?: number): Signal => ({
    kind: 'function',
    at: (hours) => ramp(Math.cos((2 * Math.PI * (hours - warmestHour)) / HOURS_PER_YEAR), -1, 1, cold, warm),
  });
  return {
    temperature: swing(settings.coldTemperature, settings.warmTemperature),
    humidity: { as: 'rh', signal: swing(settings.coldRh, settings.warmRh) },
    warnings: [],
  };
}
