// The unit of each column that is read: the one that is stated, else the service's, else the one that fits the values.
import { PERCENT, TEMPERATURE } from '../../../solver/core/file-units.ts';
import { mean } from '../../../solver/core/statistics.ts';
import { quote } from '../../../solver/core/wording.ts';
import { dewPoint, saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import { fullHeading } from './column-guess.ts';
import type { HeadedTable } from './headings.ts';
import { meaningIn } from './layouts.ts';
import type { WeatherQuantity } from './quantities.ts';
import { unitStatedIn } from './stated-unit.ts';
import { figuresIn } from './table-values.ts';
import { converted, quantile, rhAsFraction, unitBySize, unitNamed, UNITS, type Unit } from './units.ts';

export interface UnitGuess {
  /** Absent where the column states one that is not known. */
  unit?: Unit;
  /** The text that is not known. */
  unknown?: string;
  /** Nothing in the file states or confirms it. */
  assumed?: boolean;
  /** Why it needs a look, as the end of a sentence. */
  doubt?: string;
}

const [CELSIUS, FAHRENHEIT, KELVIN] = TEMPERATURE;
const TENTHS = unitNamed('temperature', '0.1 °C') as Unit;
/** Of relative humidity: how closely the dew point must give it, and how much worse the next unit must do. */
const AGREEMENT = { within: 0.02, margin: 0.01 };
/** °C. Dew points above the first are rare even in the tropics, and above the second nearly unknown. */
const MUGGY = { rare: 28, unknown: 32 };
/** m/s. Few stations have a higher mean, and most have one in km/h. */
const WINDY = 7.5;
const AMERICAN: Partial<Record<WeatherQuantity, string>> = { windSpeed: 'mph', rain: 'in' };

/** The unit in which temperature and dew point give the stated humidity, if only one does. */
function unitByDewPoint(temperature: Float64Array, dew: Float64Array, rh: Float64Array): Unit | undefined {
  const misfits = [CELSIUS, FAHRENHEIT, KELVIN, TENTHS].flatMap((unit) => {
    const [air, point] = [converted(temperature, unit), converted(dew, unit)];
    if (!(Math.abs(quantile(air, 0.5)) < 60)) return [];
    const misses = rh.map(
      (given, row) => saturationPressureOverWater(point[row]) / saturationPressureOverWater(air[row]) - given,
    );
    return { unit, misfit: Math.abs(quantile(misses, 0.5)) };
  });
  const [best, next] = misfits.sort((a, b) => a.misfit - b.misfit);
  const isClear = best?.misfit < AGREEMENT.within && !(next?.misfit < 2 * best.misfit + AGREEMENT.margin);
  return isClear ? best.unit : undefined;
}

function temperatureUnit(values: Float64Array, dew?: Float64Array, rh?: Float64Array, besideInches = false): UnitGuess {
  const agreed = dew && rh && unitByDewPoint(values, dew, rh);
  if (agreed) return { unit: agreed };
  const unit = unitBySize('temperature', values);
  if (unit === KELVIN) return { unit };
  if (unit !== CELSIUS) return { unit, assumed: true, doubt: 'as its values are too high for °C' };
  if (besideInches) return { unit: FAHRENHEIT, assumed: true, doubt: 'like the other columns' };
  const points = dew ?? rh?.map((share, row) => dewPoint(share * saturationPressureOverWater(values[row])));
  const high = points ? quantile(points, 0.9) : NaN;
  if (high > MUGGY.unknown) return { unit: FAHRENHEIT, assumed: true, doubt: 'as no air is so humid in °C' };
  return { unit, assumed: true, ...(high > MUGGY.rare && { doubt: 'but air so humid is rare, and it may be °F' }) };
}

function unstatedUnit(quantity: WeatherQuantity, values: Float64Array, besideFahrenheit: boolean): UnitGuess {
  const american = besideFahrenheit && AMERICAN[quantity];
  if (american) return { unit: unitNamed(quantity, american), assumed: true, doubt: 'as the temperature is in °F' };
  const unit = unitBySize(quantity, values);
  if (quantity !== 'windSpeed') return { unit, assumed: quantity !== 'rh' && quantity !== 'windDirection' };
  // A sheltered station's km/h look like another's m/s, and the driving rain would be 3.6 times too high.
  const isWindy = mean(values.filter((speed) => speed >= 0 && speed < 99)) > WINDY;
  return {
    unit,
    assumed: true,
    doubt: `but ${isWindy ? 'so strong a wind is rare, and ' : ''}it may be km/h, mph or knots`,
  };
}

/** The unit that the column or its service states. */
function givenUnit(
  table: HeadedTable,
  column: number,
  quantity: WeatherQuantity,
  american: boolean,
): UnitGuess | undefined {
  const statement = unitStatedIn(fullHeading(table, column), quantity);
  // Humidity is often mislabelled, and its size leaves no doubt.
  if (statement.kind === 'known') return quantity === 'rh' && UNITS.rh.includes(statement.unit) ? undefined : statement;
  if (statement.kind !== 'none') return { unknown: statement.text };
  const { layout, headings } = table;
  if (quantity === 'windSpeed' && layout?.windUnit) return { unit: unitNamed(quantity, layout.windUnit) };
  const [role, usual, other] = (layout && meaningIn(layout, headings[column])?.meaning) ?? [];
  const unit = role === quantity && usual ? unitNamed(quantity, (american && other) || usual) : undefined;
  if (!unit || (unit === PERCENT && quantity === 'rh')) return undefined;
  const varies = layout?.unitsVary && quantity === 'windSpeed';
  return varies ? { unit, assumed: true, doubt: `but ${layout.name} also exports others` } : { unit };
}

/** `quantities` says what each column holds, and `chosen` has the units that the user gave. */
export function guessUnits(
  table: HeadedTable,
  quantities: (WeatherQuantity | undefined)[],
  chosen: (Unit | undefined)[] = [],
): (UnitGuess | undefined)[] {
  const figuresOf = (quantity: WeatherQuantity): Float64Array | undefined =>
    quantities.includes(quantity) ? figuresIn(table, quantities.indexOf(quantity), quantity) : undefined;
  const given = (column: number, american = false): UnitGuess | undefined => {
    const quantity = quantities[column];
    return chosen[column] ? { unit: chosen[column] } : quantity && givenUnit(table, column, quantity, american);
  };
  const ofTemperature = (column: number): UnitGuess => {
    const [rh, dew] = [figuresOf('rh'), given(quantities.indexOf('dewPoint'))?.unit];
    if (dew) return { unit: dew };
    const besideInches = given(quantities.indexOf('rain'))?.unit?.label.startsWith('in');
    return temperatureUnit(figuresIn(table, column), figuresOf('dewPoint'), rh && rhAsFraction(rh), besideInches);
  };
  const lead = quantities.indexOf('temperature');
  const air = lead < 0 ? undefined : (given(lead) ?? ofTemperature(lead));
  const american = air?.unit === FAHRENHEIT;
  return quantities.map((quantity, column) => {
    if (!quantity || column === lead) return quantity && air;
    const like = UNITS[quantity] === TEMPERATURE && air?.unit ? { unit: air.unit, assumed: air.assumed } : undefined;
    return given(column, american) ?? like ?? unstatedUnit(quantity, figuresIn(table, column, quantity), american);
  });
}

/** The sentence for a unit in doubt. */
export function unitWarning(heading: string, { unit, doubt }: UnitGuess): string[] {
  return doubt
    ? [`The column ${quote(heading)} states no unit. It is read in ${unit?.label}, ${doubt}. Check the unit.`]
    : [];
}
