import { cellBox, lengthOf, middleOf, otherAxis, visibleAreas } from '../../case/detail/geometry.ts';
import type { DetailInput } from '../../case/detail/input.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import type { Model } from '../../case/model.ts';
import type { DesignLayer } from '../../case/steady/design-wall.ts';
import { MONTH_NAMES } from '../../core/calendar.ts';
import { highestBy, sum } from '../../core/statistics.ts';
import { DailyMeans } from '../../criteria/daily.ts';
import { lowestFinding } from '../../criteria/finding.ts';
import { limitsOf, type Limits } from '../../criteria/limits.ts';
import { isHeated, judgeTemperatureFactor, requiredFactor } from '../../criteria/temperature-factor.ts';
import type { DetailMesh } from '../../solution/detail/mesh.ts';
import { hourlyIn } from '../../solution/detail/sample.ts';
import type { DetailSolution } from '../../solution/detail/solution.ts';
import { wholeHourFrames } from '../../solution/sample.ts';
import { answerOf, overallAnswer } from '../answer.ts';
import { cyclesOf, plannedCycles, worstDrying, yearlyWaterOf, type YearlyWater } from '../drying.ts';
import type { FindingOf, Sited } from '../findings.ts';
import { datedMonths } from '../temperature-factor.ts';
import { siteJudges, type SiteJudges } from '../site-findings.ts';
import { monthlyClimate } from '../steady/monthly-climate.ts';
import type { Place, SimulatedId, Verdict } from '../verdict.ts';
import { SIMULATED } from '../wall-findings.ts';
import { verdictOn } from '../wording/verdicts.ts';
import type { DetailAssessment } from './assessment.ts';
import { detailAssumptions, detailRain } from './assumptions.ts';
import { LiquidWatch } from './liquid.ts';
import { PlaceNames } from './place-names.ts';
import { Sections } from './sections.ts';
import { leadingSides, modelAsWall, regionNames } from './stand-ins.ts';
import type { SteadyFigures } from './steady-figures.ts';
import { closingVerdicts, noFactor, steadyAssumptions } from './steady-verdicts.ts';
import { surveyOf, type DetailSurvey } from './survey.ts';
import { rounded, TracedSite, type Trace } from './traces.ts';

const WITHOUT_LEAKS = 'The detail passes, but without the leaks and other sources of water that its wall has.';

type Traced<Id extends SimulatedId> = (Sited<FindingOf[Id]> & { trace?: () => Trace }) | undefined;

/** A region as if it were a layer. */
export interface RegionPart {
  material: DesignLayer;
  place: Place;
  /** m: the length of its face, by which its water per m becomes water per m². 0 if it is painted over. */
  breadth: number;
}

function partsOf({ all, materials, plan }: Sections, names: PlaceNames): RegionPart[] {
  return visibleAreas(plan.grid, materials.length).map((area, region) => {
    const cells = all
      .filter((section) => section.region === region)
      .map(({ cell, axis, wall, layer }) => {
        const box = cellBox(plan.grid, cell);
        const size = lengthOf(box, axis) * lengthOf(box, otherAxis(axis));
        return { box, size, breadth: size / wall.layers[layer].thickness };
      });
    const [breadth, largest] = [sum(cells.map((cell) => cell.breadth)), highestBy(cells, ({ size }) => size)];
    // Like a layer that drains, a region that is painted over is not judged.
    const material = { ...materials[region], thickness: area / breadth, drains: !largest };
    return { material, breadth, place: names.whole(region, largest ? middleOf(largest.box) : [0, 0]) };
  });
}

/** Judges a transient detail while it is solved, by the criteria of a wall. It keeps no frames. */
export class DetailAssessor {
  readonly parts: RegionPart[];
  private readonly limits: Limits;
  private readonly sections: Sections;
  /** The loads that bring the seasons. */
  private readonly seasons: Model;
  private readonly survey: DetailSurvey;
  private readonly finders: SiteJudges['finders'];
  private readonly liquid: LiquidWatch;
  private readonly noted: Map<number, number[]>;
  private readonly dailyWater: DailyMeans[];
  private lastHour = -1;

  /** It can be asked for its verdicts whenever it has got the run up to one of `ends` [h]. */
  constructor(
    private readonly input: DetailInput,
    private readonly model: TransientModel,
    mesh: DetailMesh,
    ends: number[],
    private readonly figures: SteadyFigures,
  ) {
    const { detail } = input;
    const names = new PlaceNames(model.grid, regionNames(detail));
    this.limits = limitsOf(detail.criteria);
    this.sections = new Sections(detail, model, figures.spaces);
    this.parts = partsOf(this.sections, names);
    this.seasons = modelAsWall(model, ...leadingSides(detail, model));
    const { planned, longestCycle } = plannedCycles(this.seasons, ends);
    this.survey = surveyOf(this.sections, model, mesh, names, longestCycle);
    this.finders = siteJudges(this.survey.survey, longestCycle).finders;
    this.liquid = new LiquidWatch(this.sections, mesh, this.limits, names);
    this.noted = new Map(planned.flatMap(({ hours }) => hours.map((hour) => [hour, []])));
    this.dailyWater = this.parts.map(() => new DailyMeans());
  }

  /** Takes the next block of a run that is recorded with `hourly`. */
  add({ fields, regionWater }: DetailSolution): void {
    const [frames, firstHour] = [wholeHourFrames(fields), this.lastHour + 1];
    if (frames.length === 0) return;
    this.lastHour += frames.length;
    for (const { site, where } of this.survey.readings) site.add(hourlyIn(fields, where, frames));
    this.liquid.add(fields, frames, firstHour);
    const water = this.parts.map(({ breadth }, region) =>
      Float64Array.from(frames, (frame) => breadth && regionWater[frame * this.parts.length + region] / breadth),
    );
    water.forEach((series, region) => this.dailyWater[region].add(series));
    for (const hour of this.noted.keys()) {
      if (hour < firstHour || hour > this.lastHour) continue;
      this.noted.set(
        hour,
        water.map((series) => series[hour - firstHour]),
      );
    }
  }

  yearlyWater(): YearlyWater {
    const materials = this.parts.map(({ material }) => material);
    return yearlyWaterOf(cyclesOf(this.seasons, this.lastHour), this.noted, materials, this.limits);
  }

  private drying(): Traced<'drying'> {
    const worst = worstDrying(this.parts, this.yearlyWater(), this.lastHour, this.limits);
    const place = worst?.place ?? highestBy(this.parts, ({ breadth }) => breadth)?.place;
    return (
      worst && place && { ...worst, trace: () => ({ place, values: rounded(this.dailyWater[place.layer].soFar()) }) }
    );
  }

  private temperatureFactor(): Traced<'temperature-factor'> {
    const { model, figures, lastHour } = this;
    return lowestFinding(
      figures.temperatureFactors.flatMap(({ value, place, side, against }) => {
        const airs = modelAsWall(model, figures.spaces[against].sides[0], side);
        const climate = monthlyClimate(airs, model.calendar, lastHour);
        const finding = judgeTemperatureFactor(value, datedMonths(climate, lastHour), this.limits);
        const values = MONTH_NAMES.map((_, month) => {
          const air = climate.find((each) => each.month === month);
          return air && isHeated(air) ? Math.max(0, requiredFactor(air.outside.celsius, air.inside)) : null;
        });
        return finding ? { ...finding, place, trace: () => ({ place, values }) } : [];
      }),
    );
  }

  private finding<Id extends SimulatedId>(id: Id): Traced<Id> {
    const soFar = { hours: this.lastHour, water: this.yearlyWater(), climate: () => [] };
    const finders: { [Key in SimulatedId]: (known: typeof soFar) => Traced<Key> } = {
      ...this.finders,
      drying: () => this.drying(),
      condensate: () => this.liquid.worst(),
      'temperature-factor': () => this.temperatureFactor(),
      'drying-time': () => undefined,
    };
    return finders[id](soFar);
  }

  verdict<Id extends SimulatedId>(id: Id, found = this.finding(id)): Verdict {
    const verdict = verdictOn(id, found, 'detail');
    return id === 'temperature-factor' && !found ? noFactor(this.figures, verdict.sentence) : verdict;
  }

  assessment(): DetailAssessment {
    const { input, model, sections, figures } = this;
    const traces: DetailAssessment['traces'] = {};
    const simulated = SIMULATED.filter((id) => id !== 'drying-time').map((id) => {
      const found = this.finding(id);
      const trace = found?.site instanceof TracedSite ? found.site.trace(id) : found?.trace?.();
      if (trace) traces[id] = trace;
      return this.verdict(id, found);
    });
    const verdicts = [...simulated, ...closingVerdicts(figures, this.limits)];
    const { standing, drySides } = detailRain(input, model, sections);
    const answer = overallAnswer(verdicts, standing, 'detail');
    return {
      answer: answer.status === 'pass' && input.detail.leaksLeftOut ? answerOf('doubtful', WITHOUT_LEAKS) : answer,
      verdicts,
      steady: figures,
      traces,
      yearlyWater: this.yearlyWater(),
      assumptions: [
        ...detailAssumptions(sections, drySides, this.survey.isThinned),
        ...steadyAssumptions(figures, model.sides),
      ],
    };
  }
}
