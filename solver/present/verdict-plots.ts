// What each criterion's chart shows. The series come from the criteria's own code, so that chart and verdict agree.
import type { YearlyWater } from '../assess/drying.ts';
import { wholeRun } from '../assess/feed.ts';
import { mouldOverTime } from '../assess/mould.ts';
import { isFacing } from '../assess/places/frost.ts';
import { roomAt } from '../assess/places/layout.ts';
import { liquidWater } from '../assess/places/liquid.ts';
import { sliceAround } from '../assess/places/wood.ts';
import { readingOf } from '../assess/reading.ts';
import { seenFrom } from '../assess/steady/monthly-climate.ts';
import { formatMeasure } from '../assess/verdict-text.ts';
import type { ElementWord, SimulatedId } from '../assess/verdict.ts';
import { hourlyAir } from '../climate/face.ts';
import { MONTH_NAMES } from '../core/calendar.ts';
import type { Axis, Series, Values } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { percent } from '../core/prose.ts';
import { runningMeans } from '../core/statistics.ts';
import { CorrosionJudge } from '../criteria/corrosion.ts';
import type { Daily } from '../criteria/daily.ts';
import { allowedGain } from '../criteria/drying.ts';
import { FrostJudge } from '../criteria/frost.ts';
import { RunningSum } from '../criteria/history.ts';
import type { Limits } from '../criteria/limits.ts';
import type { MouldModel } from '../criteria/mould-index.ts';
import { SOAKED } from '../criteria/rain-penetration.ts';
import { SurfaceCondensationJudge } from '../criteria/surface-condensation.ts';
import { isHeated, requiredFactor } from '../criteria/temperature-factor.ts';
import { VttDecayJudge } from '../criteria/vtt-decay.ts';
import { decayRh } from '../criteria/wood-decay.ts';
import { PROLONGED_DAYS } from '../criteria/wood-moisture.ts';
import { layerWaterIn } from '../solution/sample.ts';
import { MOULD_AXIS } from './chart-mould.ts';
import { CONDENSATE_AXIS, FIELD_AXES, WATER_AXIS } from './chart-run.ts';
import {
  type Subject,
  type Plotted,
  type Drawn,
  JUDGED,
  BACKGROUND,
  hourly,
  daily,
  dailyMeans,
  hourlyLine,
  dailyLine,
  limitLine,
  against,
  hoursAndDays,
  humidity,
  dailySaturation,
  saturations,
  freeSaturation,
} from './verdict-lines.ts';

/** Those that a detail's charts have too. */
export const AXES_OF = {
  rot: { label: 'Progress towards rot', quantity: 'percent', include: [0] },
  wetness: { label: 'Time of wetness', quantity: 'hours', min: 0 },
  dewMargin: { label: 'Above dew point', quantity: 'temperatureDifference' },
} satisfies Record<string, Axis>;

function drying(subject: Subject): Drawn {
  const { run, verdict } = subject;
  const held = (byLayer: number[]): number =>
    verdict.place ? byLayer[verdict.place.layer] : byLayer.reduce((total, water) => total + water);
  const water = Float64Array.from(wholeRun(run.solution).frames, (frame) => held(layerWaterIn(run.solution, frame)));
  return dryingPlot(subject, dailyMeans(water), run.assessment.yearlyWater, held);
}

/** `held` picks the water that is judged from that of all layers or regions. */
export function dryingPlot(
  subject: Plotted,
  dailyWater: Float64Array,
  { hours, layers, cycleHours, sameWeather }: Omit<YearlyWater, 'repeats'>,
  held: (byLayer: number[]) => number,
): Drawn {
  const { verdict, limit, options } = subject;
  const means = { ...dailyLine(subject, 'Daily mean', dailyWater), ...BACKGROUND };
  const last = hours.length - 1;
  if (last < 1) return { where: 'in all layers', y: WATER_AXIS, series: [{ ...means, ...JUDGED }] };
  const yearly = layers.map(held);
  const from = sameWeather ? last - 1 : Math.floor(last / 2);
  const allowed = (last - from) * allowedGain({ water: yearly, cycleHours, sameWeather }, limit);
  const label = `Limit: a gain of ${formatMeasure(limit, verdict.measure, options.units)}`;
  const end = { x: [hours[from], hours[last]], y: [yearly[from], yearly[from] + allowed] };
  return {
    note: `The limit applies to ${sameWeather ? 'the dots' : 'the trend of the dots in the second half'}`,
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
    const { run, place } = subject;
    const { index } = mouldOverTime(run.input.case, run.solution, place.x, model);
    const line = { ...hourlyLine(subject, 'Mould index', index), ...JUDGED };
    const cause = humidity(subject, hourly(subject).rh);
    return { ...against(subject, MOULD_AXIS, [line]), cause, note: 'Growth is visible from 3' };
  };

function moistureByMass(subject: Subject): Drawn {
  const { wall, place } = subject;
  const density = wall.layers[place.layer].density ?? NaN;
  return massPlot(
    subject,
    daily(subject, sliceAround(wall, place)).water.map((water) => water / density),
  );
}

export function massPlot(subject: Plotted, moisture: Float64Array): Drawn {
  const days = Math.min(PROLONGED_DAYS, moisture.length);
  const drawn = against(subject, { label: 'Moisture by mass', quantity: 'percent' }, [
    { ...dailyLine(subject, 'Daily mean', moisture), ...BACKGROUND },
    { ...dailyLine(subject, `${days}-day mean`, runningMeans(moisture, days), days), ...JUDGED },
  ]);
  return { ...drawn, note: `The limit applies to the ${days}-day mean` };
}

function woodDecay(subject: Subject): Drawn {
  const { wall, place } = subject;
  return decayPlot(subject, daily(subject, sliceAround(wall, place)), wall.limits);
}

export function decayPlot(
  subject: Plotted,
  { rh, temperature }: Pick<Daily, 'rh' | 'temperature'>,
  set: Limits,
): Drawn {
  const limits = temperature.map((celsius) => (celsius < 0 ? 1 : decayRh(celsius, set)));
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
  const states = hourly(subject, sliceAround(subject.wall, subject.place));
  const line = { ...hourlyLine(subject, 'Progress towards rot', new VttDecayJudge(0).add(states)), ...JUDGED };
  return {
    ...against(subject, AXES_OF.rot, [line]),
    cause: humidity(subject, states.rh),
    note: 'Rot starts at the limit',
  };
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
  return soakedPlot(subject, saturations(subject));
}

export function soakedPlot(subject: Plotted, shares: Float64Array): Drawn {
  const soaked = shares.map((share) => Number(share > SOAKED));
  const line = { ...dailyLine(subject, 'Soaked days in the past year', new RunningSum(365).add(soaked)), ...JUDGED };
  return {
    ...against(subject, { label: 'Soaked days', min: 0 }, [line]),
    cause: dailySaturation(subject, shares, SOAKED, 'Soaked from'),
    note: 'Counted over the past twelve months',
  };
}

function corrosion(subject: Subject): Drawn {
  const states = hourly(subject);
  const wetHours = [0, ...new CorrosionJudge(subject.wall.limits).add(states)];
  const line = { ...hourlyLine(subject, 'Wet hours in the past year', wetHours), ...JUDGED };
  return {
    ...against(subject, AXES_OF.wetness, [line]),
    cause: humidity(subject, states.rh),
    note: 'Counted over the past twelve months',
  };
}

function frost(subject: Subject): Drawn {
  const { wall, place } = subject;
  const judge = new FrostJudge(
    { freeSaturation: freeSaturation(subject), facing: isFacing(wall, place.layer) },
    wall.limits,
  );
  const { temperature, rh, water } = hourly(subject);
  const years = Math.max(1, (rh.length - 1) / HOURS_PER_YEAR);
  const counts = rh.map((_, firstHour) => {
    const hour = (series: Float64Array): Float64Array => series.subarray(firstHour, firstHour + 1);
    judge.add({ firstHour, temperature: hour(temperature), rh: hour(rh), water: hour(water) });
    return judge.wetCycles / years;
  });
  const line = { ...hourlyLine(subject, 'Wet cycles so far', counts), ...JUDGED };
  return {
    ...against(subject, { label: 'Wet cycles a year', min: 0, include: [1] }, [line]),
    cause: dailySaturation(subject, saturations(subject), wall.limits.frostSaturation, 'Wet from'),
    note: `Cycles so far${years > 1 ? ', divided by the years simulated' : ''}`,
  };
}

function surfaceCondensation(subject: Subject): Drawn {
  const states = hourly(subject);
  const room = subject.model[roomAt(subject.wall, subject.place) ?? 'inside'];
  const margins = new SurfaceCondensationJudge().add(
    states,
    hourlyAir(room, 0, states.temperature.length - 1).pressure,
  );
  return against(subject, AXES_OF.dewMargin, hoursAndDays(subject, margins));
}

function temperatureFactor(subject: Subject): Drawn {
  const required = MONTH_NAMES.map((_, month) => {
    const found = subject.run.assessment.climate.find((each) => each.month === month);
    const air = found && seenFrom(roomAt(subject.wall, subject.place) ?? 'inside', found);
    return air && isHeated(air) ? Math.max(0, requiredFactor(air.outside.celsius, air.inside)) : null;
  });
  return factorPlot(subject, required, subject.wall.element);
}

export function factorPlot(subject: Plotted, required: Values, element: ElementWord): Drawn {
  const { verdict } = subject;
  const x = [...MONTH_NAMES.keys()];
  const series: Series[] = [
    { kind: 'bars', label: 'Needed against mould', x, y: required, colour: 'neutral' },
    { kind: 'line', label: `This ${element}`, x, y: x.map(() => verdict.value), ...JUDGED },
  ];
  const held = { ...subject, limit: readingOf(verdict).limit ?? subject.limit };
  return {
    ...against(held, { label: 'Temperature factor', include: [0, 1] }, series),
    x: { label: 'Month', categories: MONTH_NAMES },
    note: 'Higher is warmer',
  };
}

function dryingTime(subject: Subject): Drawn {
  const [{ value: target }] = subject.verdict.figures;
  return {
    y: { ...FIELD_AXES.rh, include: [target] },
    series: [{ ...hourlyLine(subject, 'Relative humidity', hourly(subject).rh), ...JUDGED }],
    marks: [{ kind: 'line', axis: 'y', value: target, label: `Dry below ${percent(target)}` }],
  };
}

export const PLOTS: Record<SimulatedId, (subject: Subject) => Drawn> = {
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
  'drying-time': dryingTime,
};
