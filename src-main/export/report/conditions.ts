import type { MonthClimate } from '../../../solver/assess/steady/monthly-climate.ts';
import { tableColumnsIn, type RunInput } from '../../../solver/case/input.ts';
import { keptSentences } from '../../../solver/case/kept-state.ts';
import type { Side } from '../../../solver/case/model.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { DEFAULT_GROUND, DEFAULT_VOID } from '../../../solver/case/steady/ground.ts';
import { weatherOf } from '../../../solver/case/weather-of.ts';
import type { Face } from '../../../solver/climate/face.ts';
import { INDOOR_MODELS, indoorSettingsOf } from '../../../solver/climate/indoor-models.ts';
import { RAIN_EXPOSURES } from '../../../solver/climate/rain.ts';
import { sourceText } from '../../../solver/climate/reanalysis.ts';
import { isOutdoors, SPACES } from '../../../solver/climate/space.ts';
import { figuresOf } from '../../../solver/climate/summary.ts';
import type { InsideSpec, OutsideSpec } from '../../../solver/climate/surface-schema.ts';
import { compassPoint, isLevel, SHADES, surfaceOf } from '../../../solver/climate/surface.ts';
import { type Weather, weatherLabel } from '../../../solver/climate/weather.ts';
import { MONTH_NAMES } from '../../../solver/core/calendar.ts';
import { HOURS_PER_YEAR } from '../../../solver/core/constants.ts';
import { listOf, lowerFirst } from '../../../solver/core/prose.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { significant } from '../../../solver/core/statistics.ts';
import { formatNumber, formatQuantity, type Quantity, unitOf, type UnitSystem } from '../../../solver/core/units.ts';
import { inputEntries } from '../../../solver/present/input-text.ts';
import { forClient } from './client-text.ts';
import type { Block, Fact } from './model.ts';

/** Every value in a part of a case, named and worded as comparisons do. */
export function inputFacts(value: object, path: string[], input: RunInput, units: UnitSystem): Fact[] {
  return inputEntries(value, path, input, units).map(({ label = '', text }) => [label, text]);
}

/** The weather as it acts on the outer face, or on the space beyond it. */
function siteText(weather: Weather, outside: OutsideSpec): string {
  const { azimuth, inclination } = surfaceOf(outside);
  const stance = isLevel(inclination) ? 'flat' : `facing ${compassPoint(azimuth)}`;
  const details = isOutdoors(outside)
    ? [stance, outside.shade && `in the shade of ${lowerFirst(SHADES[outside.shade].label)}`]
    : [outside.b !== undefined && `b = ${outside.b}`];
  return [weatherLabel(weather), ...details].filter(Boolean).join(', ');
}

function airText(input: RunInput, side: Side, units: UnitSystem): string {
  const { outside, [side]: face } = input.case;
  const { temperature, rh, vapourPressure, model } = face;
  const given = [temperature, rh, vapourPressure].filter((value) => value !== undefined);
  const texts = (value: object): string =>
    inputFacts(value, [], input, units)
      .map(([, text]) => text)
      .join(', ');
  const weather = side === 'outside' && outside.space !== 'room' ? weatherOf(input) : undefined;
  const named = weather ? siteText(weather, outside) : texts({ model });
  if (named) return given.length > 0 ? `${named}, partly replaced by given values` : named;
  const files = new Set(tableColumnsIn(given).map(({ file }) => file));
  if (given.length > 0 && tableColumnsIn(given).length === given.length) return `Given in ${listOf([...files])}`;
  const steady = given.length > 0 && given.every((value) => typeof value === 'number');
  return steady ? `Constant: ${texts({ temperature, rh, vapourPressure })}` : 'Given as formulas or tables';
}

/** The climate on one side, in a few words. */
export function climateText(input: RunInput, side: Side, units: UnitSystem): string {
  const { space = 'outdoors', ground } = input.case.outside;
  const air = airText(input, side, units);
  if (side === 'inside' || space === 'outdoors') return air;
  return `${ground?.void ? 'A ventilated void over the ground' : SPACES[space].label}. ${air}`;
}

function weatherFacts(weather: Weather, units: UnitSystem): Fact[] {
  const { temperature, rh, rain, sun, windSpeed } = figuresOf(weather);
  const years = Math.max(1, weather.temperature.length / HOURS_PER_YEAR);
  const period = weather.temperature.length < HOURS_PER_YEAR ? 'in all' : 'a year';
  const sum = (value: number | null, quantity: Quantity, of: string): string =>
    value === null ? `no data on ${of}` : `${formatQuantity(value / years, quantity, units)} of ${of} ${period}`;
  const means = `${formatQuantity(temperature, 'temperature', units)} and ${formatQuantity(rh, 'rh', units)} on average`;
  const wind = windSpeed === null ? '' : `; mean wind ${formatQuantity(windSpeed, 'speed', units)}`;
  return [
    ['Weather', weatherLabel(weather)],
    ['Source', sourceText(weather, units)],
    ['Summary', `${means}; ${sum(rain, 'rain', 'rain')}; ${sum(sun, 'energyPerArea', 'sun')}${wind}`],
  ];
}

function indoorFacts({ model }: InsideSpec): Fact[] {
  if (!model) return [];
  const { label, description } = INDOOR_MODELS[model];
  return [
    ['Indoor climate', label],
    ['Method', forClient(description)],
  ];
}

/** The coefficients that hold where a case gives none. */
function defaultTransfer(input: RunInput, side: Side, face: Face, units: UnitSystem): Fact[] {
  const spec = input.case[side];
  if (side === 'outside' && input.case.outside.windTransfer) return [];
  const keys = (['heatTransfer', 'vapourTransfer'] as const).filter((key) => spec[key] === undefined);
  return keys.flatMap((key) => {
    if (key === 'heatTransfer' && input.case.isothermal !== undefined) return [];
    const coated = key === 'vapourTransfer' && spec.coatingSd ? ', with the coating' : '';
    const value = significant(signalAt(face[key], 0), 3);
    return inputFacts({ [key]: value }, [], input, units).map(([label, text]): Fact => [label + coated, text]);
  });
}

/** A room's keys, with its model's figures in place of the model. */
function roomKeys({ model, settings, ...room }: InsideSpec, input: RunInput): object {
  return { ...(model && indoorSettingsOf(model, settings, weatherOf(input))), ...room };
}

function outsideFacts(input: RunInput, units: UnitSystem): Fact[] {
  const { weather, rainExposure, rainMethod, ...given } = input.case.outside;
  if (given.ground) {
    const airSpace = given.ground.void && { ...DEFAULT_VOID, ...given.ground.void };
    given.ground = { ...DEFAULT_GROUND, ...given.ground, void: airSpace };
  }
  if (weather === undefined || !isOutdoors(given)) return inputFacts(roomKeys(given, input), [], input, units);
  const byExposure = given.rainFactor === undefined && given.rain === undefined && !rainMethod;
  const exposure = byExposure ? RAIN_EXPOSURES[rainExposure ?? 'normal'].label : undefined;
  const { name, ...factors } = rainMethod ?? {};
  const drivingRain = name && { ashrae160: 'By ASHRAE 160', iso15927: 'By ISO 15927-3' }[name];
  const surface = surfaceOf(given);
  const sky = { perez: 'Perez', isotropic: 'Isotropic' }[surface.sky];
  return inputFacts({ ...given, ...surface, sky, rainExposure: exposure, drivingRain, ...factors }, [], input, units);
}

/** Formulas are printed as they were typed, whatever the report's units. */
export function formulaNote({ case: { outside, inside, initial = {}, airPressureDifference } }: RunInput): Block[] {
  const signals = [outside, inside].flatMap((side) => [
    side.temperature,
    side.rh,
    side.vapourPressure,
    side.rain,
    side.absorbedRadiation,
  ]);
  if (![...signals, ...Object.values(initial), airPressureDifference].some((value) => typeof value === 'string'))
    return [];
  const text =
    'Formulas are in SI units, with temperature in °C, humidity from 0 to 1, time t in hours and depth x in metres.';
  return [{ kind: 'paragraph', small: true, text }];
}

function startFacts(wall: Case): Fact[] {
  const sentences = keptSentences(wall);
  return sentences.length > 0
    ? [['Start', `${sentences.join(' ')} The starting values below are for new layers.`]]
    : [];
}

/** Under a minor heading: the facts that need a whole line, and those of which two share one. */
export function factsPart(text: string, wide: Fact[], facts: Fact[]): Block[] {
  return [
    { kind: 'heading', text, minor: true },
    { kind: 'facts', facts: wide },
    { kind: 'facts', facts, across: 2 },
  ];
}

export function faceFacts(input: RunInput, side: Side, face: Face, units: UnitSystem): [wide: Fact[], facts: Fact[]] {
  const { outside, inside } = input.case;
  const transfer = defaultTransfer(input, side, face, units);
  if (side === 'inside')
    return [indoorFacts(inside), [...inputFacts(roomKeys(inside, input), [], input, units), ...transfer]];
  const weather = weatherOf(input);
  return [
    [...(weather ? weatherFacts(weather, units) : []), ...indoorFacts(outside)],
    [...outsideFacts(input, units), ...transfer],
  ];
}

/** The climate, the surfaces and the start of a run, with every default spelt out. */
export function conditionBlocks(input: RunInput, period: string, units: UnitSystem): Block[] {
  const { isothermal, freezing = false, airPressureDifference, initial } = input.case;
  const faces = resolveCase(input);
  return [
    ...factsPart('Outside', ...faceFacts(input, 'outside', faces.outside, units)),
    ...factsPart('Inside', ...faceFacts(input, 'inside', faces.inside, units)),
    ...factsPart(
      'Simulation',
      [['Simulated period', period], ...startFacts(input.case)],
      inputFacts({ initial, isothermal, freezing, airPressureDifference }, [], input, units),
    ),
    ...formulaNote(input),
  ];
}

/** The air that acted on the wall. A run of less than two months has no table. */
export function monthlyAirBlocks(climate: MonthClimate[], units: UnitSystem): Block[] {
  if (climate.length < 2) return [];
  const months = climate.toSorted((first, second) => first.month - second.month);
  const row = (side: 'Outside' | 'Inside', key: 'celsius' | 'pressure', quantity: Quantity): string[] => [
    `${side}, ${unitOf(quantity, units)}`,
    ...months.map((month) => formatNumber(month[side === 'Outside' ? 'outside' : 'inside'][key], quantity, units)),
  ];
  const columns = months.map(({ month }) => ({ title: MONTH_NAMES[month], align: 'right' as const }));
  const rows = [
    ...(['Outside', 'Inside'] as const).map((side) => row(side, 'celsius', 'temperature')),
    ...(['Outside', 'Inside'] as const).map((side) => row(side, 'pressure', 'vapourPressure')),
  ];
  return [
    { kind: 'heading', text: 'Monthly mean air temperature and vapour pressure', minor: true },
    { kind: 'table', columns: [{ title: 'Air', width: 2 }, ...columns], rows },
  ];
}
