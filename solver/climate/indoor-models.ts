import { withDefaults } from '../core/defaults.ts';
import { InputError, message } from '../core/input-error.ts';
import { MIDSUMMER, midsummerDay } from './seasons.ts';
import type { IndoorSettings, InsideSpec } from './surface-schema.ts';
import type { Weather } from './weather.ts';

export type IndoorModelName = NonNullable<InsideSpec['model']>;

export interface IndoorModel {
  label: string;
  /** What it does and whom it suits. */
  description: string;
  /** The settings that it reads, with their values. */
  defaults: IndoorSettings;
}

const HEATED_ROOM = { coldTemperature: 20, warmTemperature: 25 };
const THERMOSTAT = { heatingTemperature: 21.1, coolingTemperature: 23.9, airConditioning: false };
const UNCHECKED = 'The defaults have not been checked against the standard’s text.';

function en15026(occupancy: string, coldRh: number, warmRh: number): IndoorModel {
  return {
    label: `EN 15026, ${occupancy} (${Math.round(100 * coldRh)}–${Math.round(100 * warmRh)} %)`,
    description:
      'Depends on the daily mean outdoor temperature. The room goes from its winter to its summer temperature between 10 and 20 °C outdoors, and its humidity between −10 and 20 °C.',
    defaults: { ...HEATED_ROOM, coldRh, warmRh },
  };
}

function iso13788(number: number, use: string, coldExcess: number, warmExcess: number): IndoorModel {
  return {
    label: `ISO 13788 class ${number}: ${use}`,
    description:
      'Indoor vapour pressure = monthly outdoor mean + an excess. The excess goes from its winter to its summer value between 0 and 20 °C outdoors.',
    defaults: { ...HEATED_ROOM, coldExcess, warmExcess },
  };
}

export const INDOOR_MODELS: Record<IndoorModelName, IndoorModel> = {
  'en15026-normal': en15026('normal occupancy', 0.3, 0.6),
  'en15026-medium': en15026('normal plus 5 %', 0.35, 0.65),
  'en15026-high': en15026('high occupancy', 0.4, 0.7),
  'iso13788-class1': iso13788(1, 'dry stores', 270, 100),
  'iso13788-class2': iso13788(2, 'offices, homes', 640, 100),
  'iso13788-class3': iso13788(3, 'unknown use', 810, 100),
  'iso13788-class4': iso13788(4, 'kitchens, sports', 1080, 100),
  'iso13788-class5': iso13788(5, 'pools, laundries', 1360, 200),
  'ashrae160-simplified': {
    label: 'ASHRAE 160, simplified',
    description: `Humidity goes from its winter to its summer value between −10 and 20 °C outdoors (daily mean). ${UNCHECKED}`,
    defaults: { ...THERMOSTAT, coldRh: 0.4, warmRh: 0.7 },
  },
  'ashrae160-intermediate': {
    label: 'ASHRAE 160, intermediate',
    description: `Humidity is calculated from moisture production and ventilation. The defaults are for a two-bedroom house. ${UNCHECKED}`,
    defaults: { ...THERMOSTAT, moistureProduction: 9.072, airChanges: 0.2, volume: 500, maximumRh: 0.7 },
  },
  'north-american-home': {
    label: 'North American home, dry in winter',
    description:
      'A ventilated, air-conditioned family house without a humidifier: 10 kg/day of moisture and 0.35 air changes an hour. That gives about 23 % RH at −10 °C outdoors and 34 % at 0 °C. Not for humidified, crowded or poorly ventilated homes.',
    defaults: {
      ...THERMOSTAT,
      airConditioning: true,
      moistureProduction: 10,
      airChanges: 0.35,
      volume: 450,
      maximumRh: 0.6,
    },
  },
  sine: {
    label: 'Yearly sine',
    description: 'A sine curve between the winter and summer values, independent of the weather.',
    defaults: { coldTemperature: 20, warmTemperature: 22, coldRh: 0.4, warmRh: 0.6, warmestDay: MIDSUMMER.july },
  },
  measured: {
    label: 'Measured',
    description: "Temperature and humidity from a logger's table, matched to the run by date.",
    defaults: {},
  },
};

/** A model's figures with the case's changes. A sine's summer comes with the weather's. */
export function indoorSettingsOf(
  model: IndoorModelName,
  changes: IndoorSettings = {},
  weather?: Weather,
  side = 'inside',
): IndoorSettings {
  const { defaults } = INDOOR_MODELS[model];
  const stray = Object.entries(changes).find(([key, value]) => value !== undefined && !(key in defaults));
  if (stray) {
    const known = Object.keys(defaults).join(', ') || 'none';
    throw new InputError(
      message`${[side, 'settings', stray[0]]} is not a setting of the model "${model}", which has ${known}.`,
    );
  }
  const season = model === 'sine' && weather && { warmestDay: midsummerDay(weather) };
  return withDefaults({ ...defaults, ...season }, changes);
}
