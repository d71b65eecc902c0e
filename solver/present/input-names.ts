import { LIMIT_NOTES, openingsQuantity } from '../assess/limits.ts';
import { MEASURE_DISPLAY } from '../assess/verdict-text.ts';
import type { Case } from '../case/schema.ts';
import { framingName } from '../case/studs.ts';
import { upperFirst } from '../core/prose.ts';
import { quantityName, type Quantity, type UnitSystem } from '../core/units.ts';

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
    airPressureDifference: named('Air pressure, inside minus outside', 'pressure'),
    intervalHours: named('Output interval', 'hours'),
    positions: named('Output positions', 'thickness'),
    initial: named('Starting state'),
    'initial.temperature': named('Starting temperature', 'temperature'),
    'initial.rh': named('Starting humidity', 'rh'),
    'initial.waterContent': named('Starting water content', 'waterContent'),
    'initial.kept': named('Starts from an earlier run'),

    'output.points': named('Output points', 'thickness'),
    x: named('x', 'thickness'),
    y: named('y', 'thickness'),
    from: named('Start', 'thickness'),
    to: named('End', 'thickness'),
    across: named('Direction of the thickness'),

    thickness: named('Thickness', 'thickness'),
    airChanges: named('Air changes', 'airChanges'),
    depth: named('Depth', 'thickness'),
    fraction: named('Share of the rain', 'percent'),
    permeance: named('Air permeance', 'airPermeance'),
    stackHeight: named('Stack height', 'length'),
    'heat.rate': named('Rate', 'heatFlux'),
    'moisture.rate': named('Rate', 'moistureFlux'),
    'studs.flange': named('Flange width', 'thickness'),
    airGaps: named('Air gaps, level'),
    'fixings.perM2': named('Fixings', 'countPerArea'),
    'fixings.area': named('Cross-section of a fixing', 'crossSection'),
    'fixings.conductivity': named('Conductivity of the fixings', 'kValue'),
    'fixings.length': named('Length of a fixing in the layer', 'thickness'),
    'rainCooling.rain_mm_day': named('Rain in the heating season', 'rainPerDay'),
    'rainCooling.fx': named('Drainage factor'),
    'taper.thinnest': named('Thin end of the taper', 'thickness'),
    'taper.thickest': named('Thick end of the taper', 'thickness'),
    'taper.shape': named('Shape of the taper'),
    'dryingTime.rh': named('Humidity to dry to', 'rh'),
    'dryingTime.depthFromInside': named('Drying depth, from the room side', 'thickness'),

    density: named('Density', 'density'),
    heatCapacity: named('Heat capacity', 'heatCapacity'),
    waterContent: named('Sorption isotherm', 'waterContent'),
    moistureCapacity: named('Moisture capacity', 'waterContent'),
    vapourPermeability: named('Vapour permeability', 'vapourPermeability'),
    liquidDiffusivity: named('Liquid diffusivity', 'diffusivity'),
    redistributionDiffusivity: named('Liquid diffusivity without rain', 'diffusivity'),
    liquidConductivity: fixed('Liquid conductivity', 's'),
    airPermeability: named('Air permeability', 'airPermeability'),
    absorptionCoefficient: named('Water absorption coefficient', 'absorptionCoefficient'),
    category: named('Kind of material'),

    heatTransfer: named('Heat transfer', 'transmittance'),
    vapourTransfer: named('Vapour transfer', 'vapourTransfer'),
    temperature: named('Air temperature', 'temperature'),
    rh: named('Relative humidity', 'rh'),
    vapourPressure: named('Vapour pressure', 'vapourPressure'),
    rain: named('Rain on the face', 'rainRate'),
    absorbedRadiation: named('Absorbed radiation', 'heatFlux'),
    azimuth: named('Orientation, from north', 'angle'),
    inclination: named('Slope', 'angle'),
    sky: named('Sky model'),
    rainFactor: named('Driving-rain factor', 'rainFactor'),
    windTransfer: named('Transfer follows the wind'),
    space: named('What lies beyond'),
    b: named('Temperature factor\u00a0b', 'number'),
    'ground.area': named('Floor area', 'area'),
    'ground.perimeter': named('Exposed perimeter', 'length'),
    'ground.wallThickness': named('Thickness of the outer walls', 'thickness'),
    'ground.conductivity': named('Conductivity of the soil', 'kValue'),
    'ground.depth': named('Depth below ground', 'length'),
    'ground.floorResistance': named('Resistance of the floor', 'resistance'),
    edge: named('Edge insulation'),
    'edge.thickness': named('Thickness of the edge insulation', 'thickness'),
    'edge.conductivity': named('Conductivity of the edge insulation', 'kValue'),
    'edge.width': named('Width of the edge insulation', 'length'),
    'edge.depth': named('Depth of the edge insulation', 'length'),
    void: named('Suspended floor'),
    'void.height': named('Height above ground', 'length'),
    'void.wallU': named('U-value of the void’s walls', 'transmittance'),
    'void.openings': named('Vents along the perimeter', 'ventArea'),
    'void.wind': named('Mean wind speed', 'speed'),
    'void.shield': named('Wind shielding factor'),

    model: named('Indoor climate'),
    file: named('Measured climate'),
    coldTemperature: named('Winter temperature', 'temperature'),
    warmTemperature: named('Summer temperature', 'temperature'),
    coldRh: named('Winter humidity', 'rh'),
    warmRh: named('Summer humidity', 'rh'),
    coldExcess: named('Winter vapour excess', 'vapourPressure'),
    warmExcess: named('Summer vapour excess', 'vapourPressure'),
    heatingTemperature: named('Heating set point', 'temperature'),
    coolingTemperature: named('Cooling set point', 'temperature'),
    moistureProduction: named('Moisture production', 'moistureProduction'),
    volume: named('Volume', 'volume'),
    maximumRh: named('Highest humidity', 'rh'),

    'method.name': named('Method'),
    stepHours: named('Time step', 'hours'),
  }),
);

for (const [key, { label, measure }] of Object.entries(LIMIT_NOTES)) {
  if (measure === 'openings') NAMES.set(`criteria.${key}`, fixed(label, 'mm² per m or m²'));
  else if (measure === 'temperature') NAMES.set(`criteria.${key}`, named(label, measure));
  else
    NAMES.set(`criteria.${key}`, named(label, measure === 'length' ? 'thickness' : MEASURE_DISPLAY[measure].quantity));
}

/** The inputs whose names follow the units, or whether the construction is a wall, a roof or a floor. */
function variableNames(wall: Case | undefined, units: UnitSystem): Map<string, InputName> {
  const member = framingName(wall?.outside ?? {});
  return new Map([
    ['conductivity', named(quantityName('conductivity', units), 'conductivity')],
    ['vapourResistance', named(quantityName('mu', units), 'mu')],
    ['sd', named(quantityName('sd', units), 'sd')],
    ['coatingSd', named(`Coating ${quantityName('sd', units).toLowerCase()}`, 'sd')],
    ['studs.material', named(upperFirst(`${member}s`))],
    ['studs.fraction', named(`Share of ${member}s`, 'percent')],
    ['studs.width', named(upperFirst(`${member} width`), 'thickness')],
    ['studs.spacing', named(upperFirst(`${member} spacing`), 'thickness')],
  ]);
}

/** An input without an entry goes by its key, spelt out: `solarAbsorptance` is "Solar absorptance". */
export function inputName(path: readonly string[], wall?: Case, units: UnitSystem = 'si'): InputName {
  const key = path[path.length - 1];
  if (key === 'ventOpenings' && wall) return named(LIMIT_NOTES[key].label, openingsQuantity(wall));
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  const variable = variableNames(wall, units);
  const find = (keys: string): InputName | undefined => variable.get(keys) ?? NAMES.get(keys);
  return find(path.slice(-2).join('.')) ?? find(key) ?? { label: upperFirst(words) };
}
