// The chart of a verdict: what its criterion judges, where it judges it, against its limit. The series come from the
// criteria's own code, so that the chart and the verdict agree.
import type { Assessment } from '../assess/assess.ts';
import { hourlyAt, wholeRun, type Where } from '../assess/feed.ts';
import { judgedRun, type JudgedRun } from '../assess/judged-run.ts';
import { mouldOverTime } from '../assess/mould.ts';
import { frostPlaces, isFacing } from '../assess/places/frost.ts';
import { facePlace } from '../assess/places/layout.ts';
import { liquidWater } from '../assess/places/liquid.ts';
import { rottingSlices, sliceAround } from '../assess/places/wood.ts';
import { readingOf } from '../assess/reading.ts';
import { formatMeasure } from '../assess/verdict-text.ts';
import type { Place, Verdict } from '../assess/verdict.ts';
import { isSimulated, type SimulatedId } from '../assess/wall-findings.ts';
import type { Model } from '../case/model.ts';
import { resolveCase } from '../case/resolve.ts';
import { hourlyAir } from '../climate/face.ts';
import { elementName } from '../climate/surface.ts';
import { MONTH_NAMES } from '../core/calendar.ts';
import type { Axis, ChartSpec, LineSeries, Mark, Series } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { percent, upperFirst } from '../core/prose.ts';
import { highestBy, runningMeans } from '../core/statistics.ts';
import { isWet } from '../criteria/corrosion.ts';
import { DailyMeans, DailyRecord, type Daily } from '../criteria/daily.ts';
import { allowedGain } from '../criteria/drying.ts';
import type { Hourly } from '../criteria/finding.ts';
import { FrostJudge } from '../criteria/frost.ts';
import { RunningSum } from '../criteria/history.ts';
import type { MouldModel } from '../criteria/mould-index.ts';
import { SOAKED } from '../criteria/rain-penetration.ts';
import { dewMargin } from '../criteria/surface-condensation.ts';
import { isHeated, requiredFactor } from '../criteria/temperature-factor.ts';
import { VttDecayJudge } from '../criteria/vtt-decay.ts';
import { decayRh } from '../criteria/wood-decay.ts';
import { PROLONGED_DAYS } from '../criteria/wood-moisture.ts';
import { layerWaterIn } from '../solution/sample.ts';
import { MOULD_AXIS } from './chart-mould.ts';
import { type ChartOptions, CONDENSATE_AXIS, FIELD_AXES, type SolvedRun, timeAxis, WATER_AXIS } from './chart-run.ts';
import { criterionTitle } from './criteria-lists.ts';
import { decimate } from './decimate.ts';

export type AssessedRun = SolvedRun & { assessment: Assessment };

interface Subject {
  run: AssessedRun;
  model: Model;
  wall: JudgedRun;
  verdict: Verdict;
  limit: number;
  place: Place;
  options: ChartOptions;
}

/** `where` replaces the place's name, and `note` follows it. */
type Drawn = Pick<ChartSpec, 'y' | 'y2' | 'series' | 'marks' | 'note'> & { x?: Axis; where?: string };

const SATURATION_AXIS: Axis = { label: 'Saturation', quantity: 'percent', min: 0, include: [1] };
const JUDGED = { colour: 'water' } as const;
const BACKGROUND = { colour: 'neutral' } as const;

function hourly({ run, place }: Subject, where: Where = place): Hourly {
  return hourlyAt(wholeRun(run.solution), where);
}

function daily(subject: Subject, where?: Where): Daily {
  const record = new DailyRecord();
  record.add(hourly(subject, where));
  return record.soFar();
}

function dailyMeans(values: Float64Array): Float64Array {
  const means = new DailyMeans();
  means.add(values);
  return means.soFar();
}

function hourlyLine({ options }: Subject, label: string, values: ArrayLike<number>): LineSeries {
  const hours = Float64Array.from(values, (_, hour) => hour);
  return { kind: 'line', label, ...decimate(hours, values, options) };
}

/** Each value stands at the middle of the `days` that it covers. */
function dailyLine({ run, options }: Subject, label: string, values: Float64Array, days = 1): LineSeries {
  const end = run.solution.timesHours.at(-1) ?? 0;
  const hours = values.map((_, day) => Math.min(end, 24 * (day + days / 2)));
  return { kind: 'line', label, ...decimate(hours, values, options) };
}

function limitLine({ verdict, limit, options }: Subject, value = limit, name = 'Limit'): Mark {
  return { kind: 'line', axis: 'y', value, label: `${name} ${formatMeasure(value, verdict.measure, options.units)}` };
}

/** An axis that reaches the limit, and the limit's line. */
function against(subject: Subject, y: Axis, series: Series[]): Drawn {
  const include = [...(y.include ?? []), subject.limit];
  return { y: { ...y, include }, series, marks: [limitLine(subject)] };
}

/** For a criterion that judges the worst hour. */
function hoursAndDays(subject: Subject, values: Float64Array): Series[] {
  return [
    { ...hourlyLine(subject, 'Hourly', values), ...BACKGROUND },
    { ...dailyLine(subject, 'Daily mean', dailyMeans(values)), ...JUDGED },
  ];
}

function saturationLine(subject: Subject, { water }: Daily): LineSeries {
  const full = subject.wall.layers[subject.place.layer].curves.waterContent(1);
  const saturation = water.map((content) => Math.min(1, content / full || 0));
  return { ...dailyLine(subject, 'Saturation, daily mean', saturation), ...BACKGROUND, right: true };
}

function drying(subject: Subject): Drawn {
  const { run, verdict, limit, options } = subject;
  const { hours, layers, cycleHours, sameWeather } = run.assessment.yearlyWater;
  const held = (byLayer: number[]): number =>
    verdict.place ? byLayer[verdict.place.layer] : byLayer.reduce((total, water) => total + water);
  const water = Float64Array.from(wholeRun(run.solution).frames, (frame) => held(layerWaterIn(run.solution, frame)));
  const means = { ...dailyLine(subject, 'Daily mean', dailyMeans(water)), ...BACKGROUND };
  const last = hours.length - 1;
  if (last < 1) return { where: 'in all layers', y: WATER_AXIS, series: [means] };
  const yearly = layers.map(held);
  const from = sameWeather ? last - 1 : Math.floor(last / 2);
  const allowed = (last - from) * allowedGain({ water: yearly, cycleHours, sameWeather }, limit);
  const label = `Limit: a gain of ${formatMeasure(limit, verdict.measure, options.units)}`;
  const end = { x: [hours[from], hours[last]], y: [yearly[from], yearly[from] + allowed] };
  return {
    note: sameWeather ? undefined : 'The trend of the second half of the run is judged',
    y: WATER_AXIS,
    series: [
      means,
      { kind: 'line', label: 'Same day of each year', x: hours, y: yearly, dots: true, ...JUDGED },
      { kind: 'line', label, ...end, colour: 'limit', dashed: true },
    ],
  };
}

const mould =
  (model: MouldModel) =>
  (subject: Subject): Drawn => {
    const { run, place, limit } = subject;
    const { index } = mouldOverTime(run.input.case, run.solution, place.x, model);
    const y = { ...MOULD_AXIS, include: [0, 1.1 * limit] };
    const line = { ...hourlyLine(subject, 'Mould index', index), ...JUDGED };
    return { ...against(subject, y, [line]), note: 'Growth starts at 1 and is visible from 3' };
  };

function moistureByMass(subject: Subject): Drawn {
  const { wall, place } = subject;
  const density = wall.layers[place.layer].density ?? NaN;
  const moisture = daily(subject, sliceAround(wall, place)).water.map((water) => water / density);
  const days = Math.min(PROLONGED_DAYS, moisture.length);
  return against(subject, { label: 'Moisture by mass', quantity: 'percent' }, [
    { ...dailyLine(subject, 'Daily mean', moisture), ...BACKGROUND },
    { ...dailyLine(subject, `${days}-day mean`, runningMeans(moisture, days), days), ...JUDGED },
  ]);
}

function woodDecay(subject: Subject): Drawn {
  const { wall, place } = subject;
  const { rh, temperature } = daily(subject, sliceAround(wall, place));
  const limits = temperature.map((celsius) => (celsius < 0 ? 1 : decayRh(celsius, wall.limits)));
  return {
    note: 'The limit falls as the material warms. Nothing rots in frost',
    y: FIELD_AXES.rh,
    series: [
      { ...dailyLine(subject, 'Daily mean', rh), ...JUDGED },
      { ...dailyLine(subject, 'Limit for rot', limits), colour: 'limit', dashed: true },
    ],
  };
}

function vttDecay(subject: Subject): Drawn {
  const judge = new VttDecayJudge(Infinity);
  judge.add(hourly(subject, sliceAround(subject.wall, subject.place)));
  const line = { ...hourlyLine(subject, 'Activation', judge.activation.last()), ...JUDGED };
  const y: Axis = { label: 'Fungus activation', quantity: 'percent', include: [0, 1.1] };
  return { ...against(subject, y, [line]), note: 'Rot starts at full activation' };
}

function condensate(subject: Subject): Drawn {
  const { run, wall, verdict, limit } = subject;
  const { total } = liquidWater(wall, wholeRun(run.solution));
  const drawn = against(subject, CONDENSATE_AXIS, hoursAndDays(subject, total));
  const { runOff } = wall.limits;
  const runOffLine =
    runOff < limit ? [{ ...limitLine(subject, runOff, 'Run-off from'), colour: 'watch' as const }] : [];
  const where = `in all sheltered layers${verdict.place ? `, mostly ${verdict.place.label}` : ''}`;
  return { ...drawn, where, marks: [limitLine(subject), ...runOffLine] };
}

function interiorInsulation(subject: Subject): Drawn {
  const line = { ...dailyLine(subject, 'Daily mean', daily(subject).rh), ...JUDGED };
  return { ...against(subject, FIELD_AXES.rh, [line]), note: 'Daily means' };
}

function rainPenetration(subject: Subject): Drawn {
  const days = daily(subject);
  const full = subject.wall.layers[subject.place.layer].curves.waterContent(1);
  const soaked = new RunningSum(365).add(days.water.map((water) => Number(water > SOAKED * full)));
  const line = { ...dailyLine(subject, 'Soaked days in the past year', soaked), ...JUDGED };
  return {
    ...against(subject, { label: 'Soaked days', min: 0 }, [saturationLine(subject, days), line]),
    y2: SATURATION_AXIS,
    note: `Soaked means over ${percent(SOAKED)} of saturation`,
  };
}

function corrosion(subject: Subject): Drawn {
  const { rh, temperature } = hourly(subject);
  const wet = rh.map((humidity, hour) => Number(hour > 0 && isWet(temperature[hour], humidity, subject.wall.limits)));
  const series: Series[] = [
    { ...dailyLine(subject, 'Humidity, daily mean', dailyMeans(rh)), ...BACKGROUND, right: true },
    { ...hourlyLine(subject, 'Wet hours in the past year', new RunningSum(HOURS_PER_YEAR).add(wet)), ...JUDGED },
  ];
  return { ...against(subject, { label: 'Time of wetness', quantity: 'hours', min: 0 }, series), y2: FIELD_AXES.rh };
}

function frost(subject: Subject): Drawn {
  const { wall, place } = subject;
  const freeSaturation = wall.layers[place.layer].curves.waterContent(1);
  const judge = new FrostJudge({ freeSaturation, facing: isFacing(wall, place.layer) }, wall.limits);
  const { temperature, rh, water } = hourly(subject);
  const years = Math.max(1, (rh.length - 1) / HOURS_PER_YEAR);
  const counts = rh.map((_, firstHour) => {
    const hour = (series: Float64Array): Float64Array => series.subarray(firstHour, firstHour + 1);
    judge.add({ firstHour, temperature: hour(temperature), rh: hour(rh), water: hour(water) });
    return judge.wetCycles / years;
  });
  const label = `Wet freezes so far${years > 1 ? ', per year of the run' : ''}`;
  const series = [saturationLine(subject, daily(subject)), { ...hourlyLine(subject, label, counts), ...JUDGED }];
  return {
    ...against(subject, { label: 'Wet freezes a year', min: 0, include: [1] }, series),
    y2: SATURATION_AXIS,
    note: `A freeze is wet from ${percent(wall.limits.frostSaturation)} of saturation`,
  };
}

function surfaceCondensation(subject: Subject): Drawn {
  const { temperature } = hourly(subject);
  const { pressure } = hourlyAir(subject.model.inside, 0, temperature.length - 1);
  const margins = temperature.map((celsius, hour) => dewMargin(celsius, pressure[hour]));
  const y: Axis = { label: 'Above dew point', quantity: 'temperatureDifference' };
  return against(subject, y, hoursAndDays(subject, margins));
}

function temperatureFactor(subject: Subject): Drawn {
  const { run, verdict } = subject;
  const x = [...MONTH_NAMES.keys()];
  const required = x.map((month) => {
    const air = run.assessment.climate.find((each) => each.month === month);
    return air && isHeated(air) ? Math.max(0, requiredFactor(air.outside.celsius, air.inside)) : null;
  });
  const series: Series[] = [
    { kind: 'bars', label: 'Needed against mould', x, y: required, ...BACKGROUND },
    { kind: 'line', label: `This ${elementName(run.input.case.outside)}`, x, y: x.map(() => verdict.value), ...JUDGED },
  ];
  const held = { ...subject, limit: readingOf(verdict).limit ?? subject.limit };
  return {
    ...against(held, { label: 'Temperature factor', include: [0, 1] }, series),
    x: { label: 'Month', categories: MONTH_NAMES },
    note: 'Higher is warmer',
  };
}

const CHARTS: Record<SimulatedId, (subject: Subject) => Drawn> = {
  drying,
  mould: mould('finnish'),
  'surface-mould': mould('finnish'),
  'mould-ashrae': mould('ashrae'),
  'wood-moisture': moistureByMass,
  'fibre-moisture': moistureByMass,
  'wood-decay': woodDecay,
  'vtt-decay': vttDecay,
  condensate,
  'interior-insulation': interiorInsulation,
  'rain-penetration': rainPenetration,
  corrosion,
  frost,
  'surface-condensation': surfaceCondensation,
  'temperature-factor': temperatureFactor,
};

/** Where nothing ever happens, a verdict names no place. Its chart is then of one that the criterion looked at. */
function placeOf({ id, place }: Verdict, wall: JudgedRun, assessment: Assessment): Place {
  const lookedAt: Partial<Record<Verdict['id'], Place>> = {
    mould: highestBy(assessment.mould.slice(0, -1), ({ maximum }) => maximum),
    'vtt-decay': rottingSlices(wall).at(0)?.place,
    frost: frostPlaces(wall).at(0),
  };
  return place ?? lookedAt[id] ?? facePlace(wall, wall.layers.length);
}

/** None for a verdict that does not apply, and none for the U-value and Glaser. The solution must be hourly. */
export function verdictChart(run: AssessedRun, verdict: Verdict, options: ChartOptions = {}): ChartSpec | undefined {
  const { id, limit } = verdict;
  if (!isSimulated(id) || limit === null) return undefined;
  const model = resolveCase(run.input);
  const wall = judgedRun(run.input.case, model);
  const place = placeOf(verdict, wall, run.assessment);
  const { where = place.label, note, ...drawn } = CHARTS[id]({ run, model, wall, verdict, limit, place, options });
  return {
    title: criterionTitle(id, elementName(run.input.case.outside)),
    note: [upperFirst(where), note].filter(Boolean).join('. '),
    x: timeAxis(run),
    ...drawn,
  };
}
