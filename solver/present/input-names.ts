import { LIMIT_NOTES, openingsQuantity } from '../assess/limits.ts';
import { MEASURE_DISPLAY } from '../assess/verdict-text.ts';
import type { Case } from '../case/schema.ts';
import { upperFirst } from '../core/prose.ts';
import type { Quantity } from '../core/units.ts';

/** What an input is called, and its quantity or, where it is never converted, its unit. */
export interface InputName {
  label: string;
  quantity?: Quantity;
  unit?: string;
}

const named = (label: string, quantity?: Quantity): InputName => ({ label, quantity });
const fixed = (label: string, unit: string): InputName => ({ label, unit });

/** By the last one or two keys of an input's path. */
const NAMES = new Map<string, InputName>(
  Object.entries({
    durationHours: named('Duration', 'days'),
    untilSettled: named('Run until moisture settles'),
    start: named('Start date'),
    isothermal: named('Held at one temperature', 'temperature'),
    freezing: named('Pore water freezes'),
    airPressureDifference: named('Air pressure, inside less outside', 'pressure'),
    intervalHours: named('Output interval', 'hours'),
    positions: named('Output positions', 'thickness'),
    'initial.temperature': named('Starting temperature', 'temperature'),
    'initial.rh': named('Starting humidity', 'rh'),
    'initial.waterContent': named('Starting water content', 'waterContent'),
    'initial.kept': named('Starts from an earlier run'),

    thickness: named('Thickness', 'thickness'),
    airChanges: named('Air changes', 'airChanges'),
    'studs.material': named('Studs'),
    'studs.fraction': named('Share of studs', 'percent'),
    depth: named('Depth', 'thickness'),
    fraction: named('Share of the rain', 'percent'),
    permeance: named('Air permeance', 'airPermeance'),
    stackHeight: named('Stack height', 'length'),
    'heat.rate': named('Rate', 'heatFlux'),
    'moisture.rate': named('Rate', 'moistureFlux'),

    density: named('Density', 'density'),
    heatCapacity: named('Heat capacity', 'heatCapacity'),
    conductivity: named('Thermal conductivity', 'conductivity'),
    waterContent: named('Sorption isotherm', 'waterContent'),
    moistureCapacity: named('Moisture capacity', 'waterContent'),
    vapourResistance: named('Vapour resistance factor μ'),
    vapourPermeability: named('Vapour permeability', 'vapourPermeability'),
    sd: named('Equivalent air thickness', 'sd'),
    liquidDiffusivity: named('Liquid diffusivity', 'diffusivity'),
    redistributionDiffusivity: named('Liquid diffusivity without rain', 'diffusivity'),
    liquidConductivity: fixed('Liquid conductivity', 's'),
    airPermeability: fixed('Air permeability', 'm²'),
    absorptionCoefficient: named('Water absorption coefficient', 'absorptionCoefficient'),
    category: named('Kind of material'),

    heatTransfer: named('Heat transfer', 'transmittance'),
    vapourTransfer: named('Vapour transfer', 'vapourTransfer'),
    coatingSd: named('Coating, equivalent air thickness', 'sd'),
    temperature: named('Air temperature', 'temperature'),
    rh: named('Relative humidity', 'rh'),
    vapourPressure: named('Vapour pressure', 'vapourPressure'),
    rain: named('Rain on the face', 'rainRate'),
    absorbedRadiation: named('Absorbed radiation', 'heatFlux'),
    azimuth: named('Orientation, from north', 'angle'),
    inclination: named('Slope', 'angle'),
    sky: named('Sky model'),
    rainFactor: fixed('Driving-rain factor', 's/m'),
    windTransfer: named('Transfer follows the wind'),

    model: named('Indoor climate'),
    file: named('Measured climate'),
    coldTemperature: named('Temperature in cold weather', 'temperature'),
    warmTemperature: named('Temperature in warm weather', 'temperature'),
    coldRh: named('Humidity in cold weather', 'rh'),
    warmRh: named('Humidity in warm weather', 'rh'),
    coldExcess: named('Vapour excess in cold weather', 'vapourPressure'),
    warmExcess: named('Vapour excess in warm weather', 'vapourPressure'),
    heatingTemperature: named('Heating set point', 'temperature'),
    coolingTemperature: named('Cooling set point', 'temperature'),
    moistureProduction: fixed('Moisture production', 'kg/day'),
    volume: fixed('Volume', 'm³'),
    maximumRh: named('Highest humidity', 'rh'),

    'method.name': named('Method'),
    stepHours: named('Time step', 'hours'),
  }),
);

for (const [key, { label, measure }] of Object.entries(LIMIT_NOTES)) {
  if (measure === 'openings') NAMES.set(`criteria.${key}`, fixed(label, 'mm² per m or m²'));
  else
    NAMES.set(`criteria.${key}`, named(label, measure === 'length' ? 'thickness' : MEASURE_DISPLAY[measure].quantity));
}

/** An input without an entry goes by its key, spelt out: `solarAbsorptance` is "Solar absorptance". */
export function inputName(path: readonly string[], wall?: Case): InputName {
  const key = path[path.length - 1];
  if (key === 'ventOpenings' && wall) return named(LIMIT_NOTES[key].label, openingsQuantity(wall));
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  return NAMES.get(path.slice(-2).join('.')) ?? NAMES.get(key) ?? { label: upperFirst(words) };
}
