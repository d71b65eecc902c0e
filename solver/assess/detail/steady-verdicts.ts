// The verdicts that rest on steady heat flow alone, and the assessment of a steady detail.
import type { Side, SteadyModel } from '../../case/detail/model.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { DESIGN_RH_CONDUCTIVITY } from '../../case/steady/design-wall.ts';
import { listOf, percent } from '../../core/prose.ts';
import { quote } from '../../core/wording.ts';
import { lowestFinding } from '../../criteria/finding.ts';
import { limitsOf, type Limits } from '../../criteria/limits.ts';
import { SurfaceCondensationJudge } from '../../criteria/surface-condensation.ts';
import { judgeFactorAlone, judgeTemperatureFactor } from '../../criteria/temperature-factor.ts';
import type { Looseness } from '../../engine/wall/resolution.ts';
import type { SteadySummary } from '../../solution/detail/outcome.ts';
import { answerOf, decidingVerdict, type Answer } from '../answer.ts';
import { judgeUValue } from '../steady/u-value-limit.ts';
import { CRITERIA, type CriterionId, type Verdict } from '../verdict.ts';
import { verdictOn } from '../wording/verdicts.ts';
import type { DetailAssessment } from './assessment.ts';
import { PlaceNames } from './place-names.ts';
import { regionNames } from './stand-ins.ts';
import { steadyFigures, type SteadyFigures } from './steady-figures.ts';

const NOT_SIMULATED = 'Moisture inside the detail was not simulated.';
const NO_MOISTURE = 'Not judged: a steady detail has no moisture.';
const NO_GLASER = 'Glaser’s method applies only to plain layers, so it is not judged in a detail.';

export function notJudged(id: CriterionId, sentence: string): Verdict {
  return { ...verdictOn(id, undefined, 'detail'), sentence };
}

/** The verdicts worth a line each, and one sentence for the many that a steady detail cannot have. */
export function withoutMoisture(all: Verdict[]): { verdicts: Verdict[]; note?: string } {
  const titles = all.flatMap(({ sentence, title }) => (sentence === NO_MOISTURE ? title : []));
  const note = `A steady detail has no moisture, so these were not judged: ${listOf(titles)}.`;
  return titles.length === 0
    ? { verdicts: all }
    : { verdicts: all.filter(({ sentence }) => sentence !== NO_MOISTURE), note };
}

/** Why there is no temperature factor. */
export function noFactor({ spaces }: SteadyFigures, otherwise: string): Verdict {
  const others = spaces.filter(({ kind }) => kind !== 'room');
  const isInGround = others.length > 0 && others.every(({ kind }) => kind === 'ground');
  const sentence = isInGround ? 'It is not defined against the ground.' : otherwise;
  return notJudged('temperature-factor', others.length === spaces.length ? 'No surface faces a room.' : sentence);
}

function uValueVerdict({ bay }: SteadyFigures, limits: Limits): Verdict {
  if (!bay) return notJudged('u-value', 'Only a straight bay has a U-value. A junction has its ψ-value instead.');
  const resistance = 1 / bay.uValue;
  const bounds = { resistance, upperResistance: resistance, lowerResistance: resistance };
  const finding = judgeUValue({ value: bay.uValue, betweenStuds: bay.plainUValue, ...bounds, warnings: [] }, limits);
  const source =
    'ISO 10211: the heat flow of the two-dimensional field over the width of the bay. The limit depends on the building code.';
  return { ...verdictOn('u-value', finding, 'construction'), source };
}

/** Those that end the list of any detail, in their order. */
export function closingVerdicts(figures: SteadyFigures, limits: Limits): Verdict[] {
  return [
    notJudged('drying-time', 'The drying time is found only for a wall.'),
    uValueVerdict(figures, limits),
    notJudged('glaser-monthly', NO_GLASER),
    notJudged('glaser-period', NO_GLASER),
  ];
}

export function steadyAssumptions({ bay, temperatureFactor }: SteadyFigures, sides: Side[]): string[] {
  const windows = sides.flatMap(({ name, isWindow }) => (isWindow ? quote(name) : []));
  return [
    bay && 'Both cut planes are taken as planes of symmetry, so what lies between them repeats along the element.',
    bay && 'The U-value has no corrections for gaps or fixings.',
    temperatureFactor && 'The temperature factor takes a surface resistance of at least 0.25 m² K/W on the room side.',
    windows.length > 0 &&
      `The surface of the window or door, ${listOf(windows)}, is not judged for mould or condensation.`,
    `The steady figures use conductivities at ${percent(DESIGN_RH_CONDUCTIVITY)} relative humidity, and no sun.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function factorVerdict({ sides }: SteadyModel, figures: SteadyFigures, limits: Limits): Verdict {
  const findings = figures.temperatureFactors.map(({ value, place, side, against }) => {
    const { temperature: celsius, vapourPressure: pressure } = sides[side];
    const outside = { celsius: figures.spaces[against].temperature, pressure: 0 };
    const months = pressure === undefined ? [] : [{ outside, inside: { celsius, pressure }, atHours: null }];
    return { ...(judgeTemperatureFactor(value, months, limits) ?? judgeFactorAlone(value, limits)), place };
  });
  const worst = lowestFinding(findings);
  return worst
    ? verdictOn('temperature-factor', worst, 'detail')
    : noFactor(figures, 'No space is colder than the room.');
}

function dewVerdict({ sides, grid, edges }: SteadyModel, { surfaces }: SteadySummary, names: PlaceNames): Verdict {
  const rooms = sides.filter(
    ({ name, space, isWindow }) => space === 'room' && !isWindow && Object.hasOwn(surfaces, name),
  );
  const findings = rooms.flatMap(({ name, vapourPressure }) => {
    if (vapourPressure === undefined) return [];
    const { temperature_C, x_m, y_m } = surfaces[name].coldest;
    const [judge, temperature] = [new SurfaceCondensationJudge(), Float64Array.of(temperature_C)];
    judge.add({ firstHour: 0, temperature, rh: temperature, water: temperature }, Float64Array.of(vapourPressure));
    const own = edges.filter(({ side }) => sides[side].name === name);
    return { ...judge.finding(), atHours: null, figures: {}, place: names.roomSide(grid, own, [x_m, y_m]) };
  });
  if (rooms.length > 0 && findings.length === 0)
    return notJudged('surface-condensation', 'Not judged: the room’s humidity is not given.');
  const source = 'The steady temperature of the room side against the dew point of the room’s air.';
  return { ...verdictOn('surface-condensation', lowestFinding(findings), 'detail'), source };
}

function steadyAnswer(verdicts: Verdict[], withoutHumidity: string[]): Answer {
  const deciding = decidingVerdict(verdicts);
  const judged = verdicts.filter(({ status, advisory }) => status !== 'not-applicable' && !advisory);
  const gap =
    withoutHumidity.length > 0 &&
    `Without a humidity for ${listOf(withoutHumidity)}, condensation there was not judged.`;
  const isOver = verdicts.some(({ id, status }) => id === 'u-value' && status === 'fail');
  const reason = (opening: string): string =>
    [opening, gap, NOT_SIMULATED, isOver && 'The U-value is above its limit.'].filter(Boolean).join(' ');
  if (deciding) return answerOf(deciding.status === 'fail' ? 'unsafe' : 'doubtful', reason(deciding.sentence));
  if (judged.length === 0)
    return answerOf('doubtful', reason('No room is warmer than another space, so no surface was judged.'));
  return answerOf('surface-passes', reason(judged.map(({ sentence }) => sentence).join(' ')));
}

export function assessSteady(
  detail: Detail,
  model: SteadyModel,
  summary: SteadySummary,
  accuracy?: Looseness,
): DetailAssessment {
  const { figures } = steadyFigures(detail, model, accuracy);
  const limits = limitsOf(detail.criteria);
  const judged = [
    dewVerdict(model, summary, new PlaceNames(model.grid, regionNames(detail))),
    factorVerdict(model, figures, limits),
    ...closingVerdicts(figures, limits),
  ];
  const verdicts = (Object.keys(CRITERIA) as CriterionId[]).map(
    (id) => judged.find((verdict) => verdict.id === id) ?? notJudged(id, NO_MOISTURE),
  );
  const withoutHumidity = figures.spaces
    .flatMap(({ kind, sides }) => (kind === 'room' ? sides : []))
    .filter((side) => !model.sides[side].isWindow)
    .flatMap((side) => (model.sides[side].vapourPressure === undefined ? quote(model.sides[side].name) : []));
  return {
    answer: steadyAnswer(verdicts, withoutHumidity),
    verdicts,
    steady: figures,
    traces: {},
    yearlyWater: null,
    assumptions: steadyAssumptions(figures, model.sides),
  };
}
