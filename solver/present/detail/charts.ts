// The charts over time of a detail: at a point, of its regions' water, and of its verdicts.
import type { DetailAssessment } from '../../assess/detail/assessment.ts';
import { regionNames } from '../../assess/detail/stand-ins.ts';
import type { Trace } from '../../assess/detail/traces.ts';
import { positionText } from '../../assess/verdict-text.ts';
import { isSimulated, type SimulatedId, type Verdict } from '../../assess/verdict.ts';
import type { Spot } from '../../case/detail/geometry.ts';
import type { DetailInput } from '../../case/detail/input.ts';
import { siteWall } from '../../case/detail/resolve-sides.ts';
import { calendarOf } from '../../case/input.ts';
import type { Calendar } from '../../core/calendar.ts';
import type { Axis, ChartSpec, LineSeries } from '../../core/chart-spec.ts';
import { materialLabel } from '../../core/text-units.ts';
import { formatDuration } from '../../core/units.ts';
import { limitsOf, type Limits } from '../../criteria/limits.ts';
import { fieldSeries, probeAt, regionSeries } from '../../solution/detail/sample.ts';
import type { DetailSolution } from '../../solution/detail/solution.ts';
import { hoursOf } from '../../solution/sample.ts';
import { MOULD_AXIS } from '../chart-mould.ts';
import { CONDENSATE_AXIS, dewPoints, FIELD_AXES, type ChartOptions } from '../chart-run.ts';
import { criterionTitle } from '../criteria-lists.ts';
import { decimate } from '../decimate.ts';
import {
  against,
  chartsOf,
  dailyHumidity,
  dailyLine,
  dailySaturation,
  JUDGED,
  type Drawn,
  type Plotted,
} from '../verdict-lines.ts';
import { AXES_OF, decayPlot, dryingPlot, factorPlot, massPlot, soakedPlot } from '../verdict-plots.ts';

export interface SolvedDetail {
  input: DetailInput;
  solution: DetailSolution;
}
export type AssessedDetail = SolvedDetail & { assessment: DetailAssessment };

export function detailCalendar(input: DetailInput): Calendar {
  return siteWall(input).run(calendarOf);
}

function timeAxis({ input, solution }: SolvedDetail): Axis {
  return { label: 'Time', scale: 'date', calendar: detailCalendar(input), min: 0, max: hoursOf(solution) };
}

/** Temperature with the dew point, and humidity with water, at a spot. Throws an `InputError` if that lies outside. */
export function pointCharts(run: SolvedDetail, spot: Spot, options: ChartOptions = {}): ChartSpec[] {
  const { fields, timesHours } = run.solution;
  const { units = 'si' } = options;
  const { region } = probeAt(fields, spot).cell;
  const [temperature, rh, water] = (['temperature', 'rh', 'water'] as const).map((field) =>
    fieldSeries(fields, { spot }, field),
  );
  const line = (label: string, values: Float64Array, colour: LineSeries['colour']): LineSeries => ({
    kind: 'line',
    label,
    colour,
    ...decimate(fields.timesHours, values, options),
  });
  const name = materialLabel(regionNames(run.input.detail)[region], units);
  const thinned =
    fields.timesHours.length < timesHours.length ? `. One value every ${formatDuration(fields.timesHours[1])}` : '';
  const shared = {
    note: `In ${name} (region ${region + 1}), ${positionText({ x: spot[0], y: spot[1] }, units)}${thinned}`,
    x: timeAxis(run),
  };
  return [
    {
      title: 'Temperature and dew point',
      ...shared,
      y: FIELD_AXES.temperature,
      series: [line('Temperature', temperature, 'temperature'), line('Dew point', dewPoints(temperature, rh), 'water')],
    },
    {
      title: 'Humidity and water',
      ...shared,
      y: FIELD_AXES.rh,
      y2: { ...FIELD_AXES.water, include: [0] },
      series: [line('Relative humidity', rh, 'rh'), { ...line('Water content', water, 'water'), right: true }],
    },
  ];
}

export const REGION_WATER_AXIS = { label: 'Water', quantity: 'massPerLength' } as const satisfies Axis;

/** Each region starts from zero, so that a light one shows beside a heavy one. */
export function regionWaterChart(run: SolvedDetail, options: ChartOptions = {}): ChartSpec {
  const series = regionNames(run.input.detail).flatMap((name, region): LineSeries[] => {
    const water = regionSeries(run.solution, region);
    if (water.every((amount) => amount === 0)) return [];
    const gained = decimate(
      run.solution.timesHours,
      water.map((amount) => amount - water[0]),
      options,
    );
    return [
      {
        kind: 'line',
        label: `${region + 1} ${materialLabel(name, options.units ?? 'si')}`,
        ...gained,
        dashed: region % 16 >= 8,
      },
    ];
  });
  return { title: 'Water gained by each region', x: timeAxis(run), y: REGION_WATER_AXIS, series };
}

interface Subject extends Plotted {
  trace: Trace;
  values: Float64Array;
  limits: Limits;
  assessment: DetailAssessment;
}

/** For a criterion that goes by hours, of which each day's worst was noted. */
const worstHours =
  (y: Axis, note: string) =>
  (subject: Subject): Drawn => ({
    ...against(subject, y, [{ ...dailyLine(subject, y.label, subject.values), ...JUDGED }]),
    cause: subject.trace.rh && dailyHumidity(subject, Float64Array.from(subject.trace.rh)),
    note,
  });

const mould = worstHours(MOULD_AXIS, 'Growth is visible from 3');
const byMass = (subject: Subject): Drawn => massPlot(subject, subject.values);

const PLOTS: Record<Exclude<SimulatedId, 'drying-time'>, (subject: Subject) => Drawn> = {
  drying: (subject) => {
    const { yearlyWater } = subject.assessment;
    const years = yearlyWater ?? { hours: [], layers: [], cycleHours: 0, sameWeather: true };
    const drawn = dryingPlot(subject, subject.values, years, (byRegion) => byRegion[subject.trace.place.layer]);
    return { ...drawn, where: subject.trace.place.label };
  },
  mould,
  'surface-mould': mould,
  'mould-ashrae': mould,
  'wood-moisture': byMass,
  'fibre-moisture': byMass,
  'wood-decay': (subject) =>
    decayPlot(
      subject,
      { rh: subject.values, temperature: Float64Array.from(subject.trace.temperature ?? []) },
      subject.limits,
    ),
  'vtt-decay': worstHours(AXES_OF.rot, 'Rot starts at the limit'),
  condensate: worstHours(CONDENSATE_AXIS, 'Each day’s highest, summed through the wettest strip'),
  'interior-insulation': worstHours(FIELD_AXES.rh, 'Daily means'),
  'rain-penetration': (subject) => soakedPlot(subject, subject.values),
  corrosion: worstHours(AXES_OF.wetness, 'Counted over the past twelve months'),
  frost: (subject) => ({
    ...dailySaturation(subject, subject.values, subject.limits.frostSaturation, 'Wet from'),
    note: 'Each day’s highest. A freeze counts if it comes above the line',
  }),
  'surface-condensation': worstHours(AXES_OF.dewMargin, 'Each day’s lowest'),
  'temperature-factor': (subject) => factorPlot(subject, subject.trace.values, 'detail'),
};

/** The verdict's chart and, for an index or a count, one of the humidity behind it. None in a steady detail. */
export function detailVerdictCharts(run: AssessedDetail, verdict: Verdict, options: ChartOptions = {}): ChartSpec[] {
  const { id } = verdict;
  const { assessment } = run;
  const trace = isSimulated(id) && assessment.traces[id];
  if (!isSimulated(id) || id === 'drying-time' || !trace) return [];
  const { units = 'si' } = options;
  const values = Float64Array.from(trace.values, (value) => value ?? NaN);
  const facts = { trace, values, assessment, limits: limitsOf(run.input.detail.criteria) };
  const drawn = PLOTS[id]({ run, verdict, limit: verdict.limit ?? NaN, options, ...facts });
  const where = `${trace.place.label}, ${positionText(trace.place, units)}`;
  return chartsOf(drawn, { title: criterionTitle(id, 'detail'), where, x: timeAxis(run) }, units);
}
