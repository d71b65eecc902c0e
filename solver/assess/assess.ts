import { calendarOf, type RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { resolveCase } from '../case/resolve.ts';
import { uValueOf, type UValue } from '../case/steady/u-value.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { hoursOf } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { overallAnswer, type Answer } from './answer.ts';
import { ruledOut } from './applicability.ts';
import { assumptionsOf } from './assumptions.ts';
import { cyclesOf, followWater, plannedCycles, type Cycles, type YearlyWater } from './drying.ts';
import { Feed, type Where } from './feed.ts';
import type { FindingOf } from './findings.ts';
import { glaserDifference } from './glaser-difference.ts';
import { judgedRun, type JudgedRun } from './judged-run.ts';
import { followMouldAt, type MouldPeak } from './mould.ts';
import { rainStanding } from './rain-standing.ts';
import { answerWithReserve, type Trial } from './reserve.ts';
import { dailyCycle, type DailyCycle } from './steady/daily-cycle.ts';
import { glaserMonthly, judgeGlaserMonthly, type GlaserMonthly } from './steady/glaser-monthly.ts';
import { glaserPeriod, judgeGlaserPeriod, type GlaserPeriod } from './steady/glaser-period.ts';
import { idealMoistureBuffer } from './steady/moisture-buffer.ts';
import { monthlyClimate, type MonthClimate } from './steady/monthly-climate.ts';
import { judgeUValue } from './steady/u-value-limit.ts';
import { followLostHeat, transientUValues, type MonthlyUValue } from './transient-u-value.ts';
import type { CriterionId, Located, SimulatedId, Verdict } from './verdict.ts';
import { SIMULATED, wallJudges, type WallJudges } from './wall-findings.ts';
import { verdictOn } from './wording/verdicts.ts';

export interface ThermalFigures {
  uValue: UValue;
  dailyCycle: DailyCycle;
  /** The months that the run's last year covers in full, from January on. Empty for an isothermal run. */
  monthly: MonthlyUValue[];
  /** Ideal value of the room-side material, g/(m² %RH). */
  moistureBuffer: number;
}

export interface GlaserFigures {
  /** Null unless the outer face is outdoors. */
  period: GlaserPeriod | null;
  /** Null without a year of climate. */
  monthly: GlaserMonthly | null;
  /** Why Glaser's result differs from the simulation's. */
  difference: string;
}

/** All that is concluded from one run. Plain JSON. */
export interface Assessment {
  answer: Answer;
  /** One for each of `CRITERIA`, in that order. */
  verdicts: Verdict[];
  /** The Finnish mould index at the critical places, from the outside in. The last is the room side. */
  mould: MouldPeak[];
  yearlyWater: YearlyWater;
  /** The monthly means that the steady methods used. */
  climate: MonthClimate[];
  /** Null for an isothermal case without conductivities. */
  thermal: ThermalFigures | null;
  /** Null then too, and where neither of its methods applies. */
  glaser: GlaserFigures | null;
  /** What the verdicts take for granted, as sentences. */
  assumptions: string[];
  /** Once it has been tried. `answer` then takes it into account. */
  reserve?: Trial[];
}

/** Judges a run while it is solved. It keeps no frames, so its memory hardly grows with the length of the run. */
export class Assessor {
  private readonly run: JudgedRun;
  private readonly feed = new Feed();
  private readonly water: (cycles: Cycles) => YearlyWater;
  private readonly lostHeat = followLostHeat(this.feed);
  private readonly judges: WallJudges;
  /** What has been worked out since the last frames came. */
  private known: { water?: YearlyWater; climate?: MonthClimate[]; verdicts: Map<SimulatedId, Verdict> } = {
    verdicts: new Map(),
  };

  /** It can be asked for its verdicts whenever it has got the run up to one of `ends` [h]. */
  constructor(
    private readonly input: RunInput,
    private readonly model: Model,
    ends: number[],
  ) {
    this.run = judgedRun(input.case, model);
    const { planned, longestCycle } = plannedCycles(model, ends);
    this.water = followWater(this.run, this.feed, planned);
    this.judges = wallJudges(this.run, model, this.feed, longestCycle, calendarOf(input));
  }

  /** The points and slices that are read. */
  get places(): Where[] {
    return this.feed.followed();
  }

  /** Before the first frames, adds a depth [m] at which to follow mould. */
  followMouldAt(x: number): () => MouldPeak {
    return followMouldAt(this.run, this.feed, x);
  }

  /** Takes the next frames of a run that is recorded with `hourly`, or all of them. */
  add(frames: Solution): void {
    this.feed.add(frames);
    this.known = { verdicts: new Map() };
  }

  yearlyWater(): YearlyWater {
    return (this.known.water ??= this.water(cyclesOf(this.model, this.feed.lastHour)));
  }

  private climate(): MonthClimate[] {
    const { input, model, feed } = this;
    if (input.case.isothermal !== undefined) return [];
    return (this.known.climate ??= monthlyClimate(model, calendarOf(input), feed.lastHour));
  }

  /** One verdict by itself, which costs far less than the whole assessment. */
  verdict<Id extends SimulatedId>(id: Id): Verdict {
    const soFar = { hours: this.feed.lastHour, water: this.yearlyWater(), climate: () => this.climate() };
    const verdict = this.known.verdicts.get(id) ?? this.worded(id, this.judges.finders[id](soFar));
    this.known.verdicts.set(id, verdict);
    return verdict;
  }

  private worded<Id extends CriterionId>(id: Id, found: Located<FindingOf[Id]> | undefined): Verdict {
    const { element } = this.run;
    const sentence = ruledOut(id, this.run);
    return sentence ? { ...verdictOn(id, undefined, element), sentence } : verdictOn(id, found, element);
  }

  assessment(): Assessment {
    const { input, model, run } = this;
    const climate = this.climate();
    const uValue = run.thermal ? uValueOf(run) : null;
    const period = run.thermal && !ruledOut('glaser-period', run) ? glaserPeriod(input.case, run) : null;
    const wholeYear = climate.reduce((sum, month) => sum + month.hours, 0) >= HOURS_PER_YEAR;
    const monthly = wholeYear && !ruledOut('glaser-monthly', run) ? glaserMonthly(input.case, run, climate) : null;
    const glaser = [
      this.worded('glaser-monthly', monthly ? judgeGlaserMonthly(monthly, run, run.limits) : undefined),
      this.worded('glaser-period', period ? judgeGlaserPeriod(period, run, run.limits) : undefined),
    ];
    const verdicts = [
      ...SIMULATED.map((id) => this.verdict(id)),
      this.worded('u-value', uValue ? judgeUValue(uValue, run.limits) : undefined),
      ...glaser,
    ];
    const answer = overallAnswer(verdicts, rainStanding(input, model, run), run.element);
    return {
      answer,
      verdicts,
      mould: this.judges.mouldPeaks(),
      yearlyWater: this.yearlyWater(),
      climate,
      thermal: uValue && {
        uValue,
        dailyCycle: dailyCycle(run),
        monthly: transientUValues(this.lostHeat, this.feed.lastHour, climate),
        moistureBuffer: idealMoistureBuffer(run.layers[run.layers.length - 1].curves),
      },
      glaser: (period ?? monthly) && { period, monthly, difference: glaserDifference(run, model, answer, glaser) },
      assumptions: assumptionsOf(run),
    };
  }
}

/** Judges a whole solution that was recorded with `hourly`. Pass its model, if at hand, to save resolving the case again. */
export function assessRun(input: RunInput, solution: Solution, model: Model = resolveCase(input)): Assessment {
  const assessor = new Assessor(input, model, [hoursOf(solution)]);
  assessor.add(solution);
  return assessor.assessment();
}

/** An assessment of the wall as drawn, together with its reserve. */
export function withReserve(assessment: Assessment, reserve: Trial[]): Assessment {
  return { ...assessment, reserve, answer: answerWithReserve(assessment.answer, reserve) };
}
