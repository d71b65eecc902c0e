import { HOURS_PER_YEAR, KELVIN } from './constants.ts';

/** A unit of display. Stored value = (shown value + `offset`) × `factor`. */
export interface Unit {
  symbol: string;
  factor: number;
  offset?: number;
  /** It measures the inverse, as permeance does of a resistance. Stored value = `factor` / shown value. */
  reciprocal?: boolean;
  /** An R-value is written "R-19", or with what follows the number here: "R-3.6/in". */
  afterR?: string;
  /** Decimals to show; without it, three significant digits. */
  decimals?: number;
  /** Other ways to type it. */
  spellings?: string[];
}

export interface QuantityUnits {
  si: Unit;
  ip: Unit;
  /** Further units that fields accept. */
  others?: Unit[];
}

export const INCH = 0.0254;
const FOOT = 0.3048;
const SQUARE_INCH_IN_MM = 645.16;
const POUND = 0.45359237;
const BTU = 1055.05585262;
const RANKINE = 5 / 9;
const BTU_PER_HOUR_SQUARE_FOOT = BTU / 3600 / FOOT ** 2;
const INCH_OF_MERCURY = 3386.389;
const INCH_OF_WATER = 249.0889;
const MILE_PER_HOUR = 0.44704;
/** One grain per hour, square foot and inch of mercury, in kg/(m² s Pa). */
const PERM = POUND / 7000 / 3600 / FOOT ** 2 / INCH_OF_MERCURY;
/** kg/(m s Pa) at 20 °C, by which the solver turns sd and μ into permeances. */
const STILL_AIR_PERMEABILITY = 1.96633e-10;
/** The sd [m] of a layer of 1 perm. */
const REP = STILL_AIR_PERMEABILITY / PERM;
/** The sd [m] of 1 MN s/g. British data sheets take still air to resist with 5 MN s/(g m). */
const MEGANEWTON_SECOND_PER_GRAM = 0.2;
const BTU_INCH = (BTU_PER_HOUR_SQUARE_FOOT * INCH) / RANKINE;

const unit = (symbol: string, factor = 1, ...spellings: string[]): Unit => ({ symbol, factor, spellings });
const both = (only: Unit, ...others: Unit[]): QuantityUnits => ({ si: only, ip: only, others });
const pair = (si: Unit, ip: Unit, ...others: Unit[]): QuantityUnits => ({ si, ip, others });

const millimetre = unit('mm', 1e-3);
const metre = unit('m');
const inch = unit('in', INCH, '"', '″', '”', 'inch', 'inches');
const foot = unit('ft', FOOT, "'", '′', 'foot', 'feet');
const lengths = [millimetre, metre, inch, foot, unit('cm', 1e-2), unit('µm', 1e-6, 'um'), unit('mil', INCH / 1000)];
const vapourResistances = [...lengths, unit('MN s/g', MEGANEWTON_SECOND_PER_GRAM)];
const perm = { ...unit('perm', REP, 'perms'), reciprocal: true };
const rep = unit('rep', REP, 'reps', '1/perm');
const wattPerMetreKelvin = unit('W/(m K)');
const btuInch = unit('Btu in/(h ft² °F)', BTU_INCH);
const hour = unit('h', 1, 'hour', 'hours', 'hr', 'hrs', 'Std', 'Stunden');
const year = unit('years', HOURS_PER_YEAR, 'a', 'y', 'yr', 'year');
const day = unit('days', 24, 'd', 'day');
const times = [
  hour,
  day,
  year,
  unit('weeks', 168, 'week'),
  unit('min', 1 / 60, 'minutes'),
  unit('s', 1 / 3600, 'sec', 'seconds'),
];
const pascal = unit('Pa', 1, 'N/m²', 'pascal');
const psi = unit('psi', (POUND * 9.80665) / INCH ** 2);
const pressures = [
  unit('hPa', 100),
  unit('kPa', 1e3),
  unit('MPa', 1e6),
  unit('bar', 1e5),
  unit('mmHg', INCH_OF_MERCURY / 25.4, 'Torr'),
  psi,
];
const massPerArea = pair(unit('kg/m²'), unit('lb/ft²', POUND / FOOT ** 2, 'psf'), unit('g/m²', 1e-3));
const massPerVolume = pair(unit('kg/m³'), unit('lb/ft³', POUND / FOOT ** 3, 'pcf'), unit('g/cm³', 1e3));

/** Every kind of number that Dewline shows. The comments give the stored unit where it is not the one shown. */
export const QUANTITIES = {
  number: both(unit('')),
  /** 0 to 1. */
  percent: both(unit('%', 0.01)),
  /** 0 to 1. */
  rh: both({ ...unit('%', 0.01, '% rh'), decimals: 1 }),
  /** m; also depths in the wall. */
  thickness: pair({ ...millimetre, decimals: 2 }, { ...inch, decimals: 3 }, ...lengths),
  length: pair(metre, foot, ...lengths),
  /** m, between places. */
  distance: pair({ ...unit('km', 1e3), decimals: 0 }, { ...unit('mi', 5280 * FOOT), decimals: 0 }),
  /** Equivalent air thickness, m. In inch-pound units it is a permeance, which falls as sd rises. */
  sd: pair(metre, perm, ...vapourResistances, rep),
  /** The same where it must add up or rise in both systems, as along the axis of a Glaser diagram. */
  sdSum: pair(metre, rep, ...vapourResistances),
  /** The vapour resistance factor μ. In inch-pound units it is a permeability, which falls as μ rises. */
  mu: pair(
    unit(''),
    { ...unit('perm in', REP / INCH, 'perm-in', 'perm-inch', 'perm-inches'), reciprocal: true },
    unit('MN s/(g m)', MEGANEWTON_SECOND_PER_GRAM),
  ),
  temperature: pair(
    { symbol: '°C', factor: 1, decimals: 1, spellings: ['C'] },
    { symbol: '°F', factor: RANKINE, offset: -32, decimals: 1, spellings: ['F'] },
    { symbol: 'K', factor: 1, offset: -KELVIN },
  ),
  temperatureDifference: pair(unit('K', 1, '°C'), unit('°F', RANKINE, 'F')),
  angle: both(unit('°', 1, 'deg')),
  hours: both(hour, ...times),
  /** Hours. */
  days: both(day, ...times),
  /** Hours. */
  years: both(year, ...times),
  density: massPerVolume,
  waterContent: massPerVolume,
  massPerArea,
  /** In a detail, per length of the junction. */
  massPerLength: pair(unit('kg/m'), unit('lb/ft', POUND / FOOT)),
  moistureFlux: pair(unit('kg/(m² h)', 1, 'mm/h'), unit('lb/(ft² h)', POUND / FOOT ** 2), unit('g/(m² h)', 1e-3)),
  /** mm, which is kg/m². */
  rain: pair(unit('mm'), unit('in', 25.4)),
  /** mm/h. */
  rainRate: pair(unit('mm/h', 1, 'kg/(m² h)'), unit('in/h', 25.4)),
  vapourPressure: pair(pascal, unit('inHg', INCH_OF_MERCURY), ...pressures),
  pressure: pair(pascal, unit('inH₂O', INCH_OF_WATER), ...pressures),
  speed: pair(unit('m/s'), unit('mph', MILE_PER_HOUR), unit('km/h', 1 / 3.6)),
  heatCapacity: pair(unit('J/(kg K)'), unit('Btu/(lb °F)', BTU / POUND / RANKINE), unit('kJ/(kg K)', 1e3)),
  /** In inch-pound units it is R per inch, which falls as λ rises. */
  conductivity: pair(
    wattPerMetreKelvin,
    { ...unit('R/in', BTU_INCH, '/in', '/inch', 'per inch', 'R per inch'), reciprocal: true, afterR: '/in' },
    btuInch,
  ),
  /** A conductivity that rises in both systems, for differences and for sentences that compare. */
  kValue: pair(wattPerMetreKelvin, btuInch),
  /** U-values and surface heat transfer. */
  transmittance: pair(unit('W/(m² K)'), unit('Btu/(h ft² °F)', BTU_PER_HOUR_SQUARE_FOOT / RANKINE)),
  resistance: pair(unit('m² K/W'), { ...unit('h ft² °F/Btu', RANKINE / BTU_PER_HOUR_SQUARE_FOOT), afterR: '' }),
  heatFlux: pair(unit('W/m²'), unit('Btu/(h ft²)', BTU_PER_HOUR_SQUARE_FOOT)),
  heatFlowPerLength: pair(unit('W/m'), unit('Btu/(h ft)', BTU_PER_HOUR_SQUARE_FOOT * FOOT)),
  /** kWh/m². */
  energyPerArea: pair(unit('kWh/m²'), unit('kBtu/ft²', BTU_PER_HOUR_SQUARE_FOOT)),
  /** Also permeance. */
  vapourTransfer: pair(unit('s/m', 1, 'kg/(m² s Pa)'), unit('perm', PERM, 'perms')),
  vapourPermeability: pair(unit('kg/(m s Pa)'), unit('perm in', PERM * INCH)),
  diffusivity: pair(unit('m²/s'), unit('ft²/s', FOOT ** 2)),
  absorptionCoefficient: pair(unit('kg/(m² √s)'), unit('lb/(ft² √s)', POUND / FOOT ** 2), unit('kg/(m² √h)', 1 / 60)),
  airChanges: both(unit('1/h', 1, '/h', 'h-1', 'per hour', 'ACH')),
  /** A cavity's openings, in mm² per m of wall and per m² of roof. */
  openingsPerLength: pair(unit('mm²/m'), unit('in²/ft', SQUARE_INCH_IN_MM / FOOT), unit('cm²/m', 100)),
  openingsPerArea: pair(unit('mm²/m²'), unit('in²/ft²', SQUARE_INCH_IN_MM / FOOT ** 2), unit('cm²/m²', 100)),
  airPermeance: pair(unit('m³/(m² h Pa)'), unit('cfm/(ft² inH₂O)', (60 * FOOT) / INCH_OF_WATER)),
  /** An air leakage rate at a stated pressure. */
  airLeakage: pair(unit('m³/(m² h)'), unit('cfm/ft²', 60 * FOOT)),
  airPermeability: pair(unit('m²'), unit('ft²', FOOT ** 2)),
  /** m² per m: the vents of a suspended floor. */
  ventArea: pair(unit('mm²/m', 1e-6), unit('in²/ft', INCH ** 2 / FOOT), unit('m²/m')),
  /** m². */
  crossSection: pair(unit('mm²', 1e-6), unit('in²', INCH ** 2)),
  countPerArea: pair(unit('per m²', 1, '/m²', '1/m²'), unit('per ft²', FOOT ** -2, '/ft²', '1/ft²')),
  /** mm a day. */
  rainPerDay: pair(unit('mm/day', 1, 'mm/d'), unit('in/day', 25.4, 'in/d')),
  /** ψ. */
  linearTransmittance: pair(wattPerMetreKelvin, unit('Btu/(h ft °F)', (BTU_PER_HOUR_SQUARE_FOOT * FOOT) / RANKINE)),
  area: pair(unit('m²'), unit('ft²', FOOT ** 2)),
  volume: pair(unit('m³'), unit('ft³', FOOT ** 3, 'cu ft')),
  /** kg/day. */
  moistureProduction: pair(
    unit('kg/day', 1, 'kg/d'),
    unit('lb/day', POUND, 'lb/d'),
    unit('kg/h', 24),
    unit('lb/h', 24 * POUND),
  ),
  /** Driving rain over wind speed and rainfall. */
  rainFactor: pair(unit('s/m'), unit('1/mph', 1 / MILE_PER_HOUR, '/mph', 'per mph')),
  /** Pa. */
  suction: pair(pascal, psi, ...pressures),
  /** kJ/(m² K). */
  heatCapacityPerArea: pair(unit('kJ/(m² K)'), unit('Btu/(ft² °F)', BTU / 1000 / FOOT ** 2 / RANKINE)),
  /** g/(m² %RH). */
  moistureBuffer: pair(unit('g/(m² %RH)'), unit('gr/(ft² %RH)', POUND / 7 / FOOT ** 2)),
  /** kg/m², for amounts as small as condensate. */
  smallMassPerArea: pair(unit('g/m²', 1e-3), unit('oz/ft²', POUND / 16 / FOOT ** 2), unit('kg/m²')),
} satisfies Record<string, QuantityUnits>;

export type Quantity = keyof typeof QUANTITIES;
