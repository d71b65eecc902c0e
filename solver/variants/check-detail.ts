// Holds a judged detail against a much finer run: at its output points, at the places of its verdicts, and verdict by verdict.
import { verdictUncertainties } from '../assess/close-calls.ts';
import type { DetailAssessment } from '../assess/detail/assessment.ts';
import type { RegionPart } from '../assess/detail/assessor.ts';
import type { SteadyFigures } from '../assess/detail/steady-figures.ts';
import type { AccuracyCheck } from '../assess/uncertainty.ts';
import type { Place } from '../assess/verdict.ts';
import type { DetailInput } from '../case/detail/input.ts';
import { resolveDetail } from '../case/detail/resolve.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { highestBy } from '../core/statistics.ts';
import type { DetailSettings } from '../engine/detail/run.ts';
import { differenceOf, NO_DETAIL_ESTIMATE, steadyDifference, unlessTooLarge } from '../engine/detail/verify.ts';
import { finerLooseness } from '../engine/verify.ts';
import { fieldSeries, regionSeries } from '../solution/detail/sample.ts';
import type { DetailFields, DetailSolution } from '../solution/detail/solution.ts';
import type { Recording } from '../solution/outcome.ts';
import { hoursOf } from '../solution/sample.ts';
import { detailFor, judgeDetail, type JudgedDetail } from './judge-detail.ts';

type Largest = AccuracyCheck['rh'];

function largestOf(errors: { error: number; place: Place }[]): Largest {
  const { error, place } = highestBy(errors, (each) => each.error) ?? { error: 0, place: { x: 0, y: 0, label: '' } };
  return { error, x_m: place.x, y_m: place.y, place: place.label };
}

/** Compares the fields at some places, at every time after the start for which the first run has kept them. */
class PlaceComparison {
  private readonly squares: Record<'temperature' | 'rh', number[]>;
  private count = 0;

  constructor(
    private readonly kept: DetailFields,
    private readonly places: Place[],
  ) {
    this.squares = { temperature: places.map(() => 0), rh: places.map(() => 0) };
  }

  add(block: DetailFields): void {
    const { kept } = this;
    const pairs = [...block.timesHours].flatMap((hours, frame) => {
      const own = lastAtOrBelow(kept.timesHours, hours);
      return kept.timesHours[own] === hours && (own > 0 || kept.timesHours.length === 1) ? { own, frame } : [];
    });
    this.count += pairs.length;
    for (const field of ['temperature', 'rh'] as const) {
      this.places.forEach(({ x, y = 0 }, place) => {
        const first = fieldSeries(
          kept,
          { spot: [x, y] },
          field,
          pairs.map(({ own }) => own),
        );
        const second = fieldSeries(
          block,
          { spot: [x, y] },
          field,
          pairs.map(({ frame }) => frame),
        );
        // A steady detail has no humidity.
        first.forEach((value, row) => (this.squares[field][place] += (value - second[row]) ** 2 || 0));
      });
    }
  }

  largest(field: 'temperature' | 'rh'): Largest {
    const errorAt = (index: number): number => Math.sqrt(this.squares[field][index] / Math.max(1, this.count));
    return largestOf(this.places.map((place, index) => ({ place, error: errorAt(index) })));
  }
}

function waterError(parts: RegionPart[], own: DetailSolution, finer: DetailSolution): Largest {
  return largestOf(
    parts.flatMap(({ place, breadth }, region) => {
      const [first, second] = [regionSeries(own, region), regionSeries(finer, region)];
      const squares = first.reduce((total, water, row) => total + (water - second[row]) ** 2, 0);
      return breadth > 0 ? { place, error: Math.sqrt(squares / (first.length - 1)) / breadth } : [];
    }),
  );
}

function steadyErrors(own: SteadyFigures, finer: SteadyFigures): { coupling_W_mK: number; temperatureFactor: number } {
  return {
    coupling_W_mK: Math.max(
      0,
      ...own.couplings.map(({ value }, pair) => Math.abs(value - finer.couplings[pair].value)),
    ),
    temperatureFactor: Math.abs((own.temperatureFactor?.value ?? 0) - (finer.temperatureFactor?.value ?? 0)),
  };
}

/** The run with its `estimatedError` and its `check`, or with a warning if the finer run stalls or is too large. */
export function checkDetail(
  stated: DetailInput,
  run: JudgedDetail,
  { accuracy }: DetailSettings = {},
  onProgress?: Recording['onProgress'],
): JudgedDetail | { kind: 'cancelled'; atHours: number } {
  const { solution, assessment } = run;
  const input = run.kind === 'steady' ? stated : detailFor(stated, hoursOf(solution));
  const places = [...assessment.verdicts, ...Object.values(assessment.traces)].flatMap(({ place }) => place ?? []);
  const comparison = new PlaceComparison(solution.fields, places);
  let parts: RegionPart[] = [];
  const onFrames = ({ fields }: DetailSolution, judged: RegionPart[]): void => {
    parts = judged;
    comparison.add(fields);
  };
  const finer = unlessTooLarge(() =>
    judgeDetail(input, { accuracy: finerLooseness({ accuracy }), positionsOnly: true, onProgress, onFrames }),
  );
  if (finer?.kind === 'cancelled') return finer;
  const withSummary = (added: object, checked: DetailAssessment): JudgedDetail =>
    ({ ...run, summary: { ...run.summary, ...added }, assessment: checked }) as JudgedDetail;
  if (!finer || finer.kind === 'stalled')
    return withSummary({ warnings: [...run.summary.warnings, NO_DETAIL_ESTIMATE] }, assessment);

  if (finer.kind === 'steady') comparison.add(finer.solution.fields);
  const check = {
    temperature_C: comparison.largest('temperature'),
    rh: comparison.largest('rh'),
    water_kg_m2: waterError(parts, solution, finer.solution),
    verdicts: verdictUncertainties(assessment.verdicts, finer.assessment.verdicts, input.detail.criteria),
    ...steadyErrors(assessment.steady, finer.assessment.steady),
  };
  const model = resolveDetail(input);
  const estimatedError =
    model.kind === 'transient'
      ? differenceOf(model, solution, finer.solution)
      : steadyDifference(model, run as typeof run & { kind: 'steady' }, finer as typeof finer & { kind: 'steady' });
  return withSummary({ estimatedError }, { ...assessment, check });
}
