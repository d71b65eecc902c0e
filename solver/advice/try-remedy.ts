// Makes one changed wall, and judges it as the original was judged.
import type { Assessment } from '../assess/assess.ts';
import { shareOfLimit } from '../assess/nearest-limit.ts';
import { answerWithReserve, failedFaults, type Trial } from '../assess/reserve.ts';
import type { Verdict } from '../assess/verdict.ts';
import { layerFaces } from '../case/faces.ts';
import type { RunInput } from '../case/input.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Case } from '../case/schema.ts';
import { colderSide } from '../case/seasons.ts';
import { unlessRefused } from '../core/input-error.ts';
import { isZero } from '../core/signal.ts';
import { withoutRoundingNoise } from '../core/statistics.ts';
import { tryReserve, withFault } from '../variants/reserve.ts';
import { whyNeverSettles } from '../variants/settle.ts';
import { editedCase } from '../variants/solve.ts';
import type { Loads } from './build-up.ts';
import { changedBy, changedLayers, respectsLocks, unchanged, type ChangedWall } from './changed-wall.ts';
import type { Experiments } from './experiment.ts';
import type { Remedy } from './remedy.ts';
import type { Change, Rule } from './rules/rule.ts';
import { airtightness } from './rules/site.ts';
import { counterparts, figureChange, troubleIn } from './trouble.ts';

/** About as many runs as a reserve takes. */
const RESERVE_RUNS = 5;

const thicknessOf = ({ layers }: Case): number => layerFaces(layers)[layers.length];
const keyOf = ({ layers, outside, inside }: Case): string => JSON.stringify([layers, outside, inside]);
const missesU = (verdicts: readonly Verdict[]): boolean =>
  verdicts.some(({ id, status }) => id === 'u-value' && status === 'fail');

/** The most that the former trouble, any new trouble, or mould uses of its limit. */
function mostUsed(trouble: readonly Verdict[], verdicts: readonly Verdict[]): number {
  const mould = verdicts.filter(({ id }) => id === 'mould');
  const telling = [...counterparts(trouble, verdicts), ...troubleIn(verdicts), ...mould];
  // A settled wall's last gain is near its limit just because the run ends there.
  return Math.max(0, ...telling.filter(({ id, status }) => id !== 'drying' || status !== 'pass').map(shareOfLimit));
}

export class RemedyTrials {
  /** The original, set to run until it has settled, and without the notes that describe it. */
  readonly original: Case;
  private readonly trouble: Verdict[];
  readonly loads: Loads;
  private readonly tried = new Set<string>();

  constructor(
    private readonly runs: Experiments,
    private readonly input: RunInput,
    private readonly assessment: Pick<Assessment, 'verdicts' | 'thermal'>,
    private readonly locked: readonly number[],
  ) {
    const model = resolveCase(input);
    this.original = editedCase(input.case, (wall) => {
      delete wall.notes;
      if (!whyNeverSettles(input, model)) wall.untilSettled = true;
    });
    this.trouble = troubleIn(assessment.verdicts);
    this.loads = { coldSide: colderSide(model), hasAirFlow: model.airFlow !== undefined && !isZero(model.airFlow) };
    this.tried.add(keyOf(this.original));
  }

  /** The wall with the change, on top of an `earlier` one; undefined if that is not allowed, or has been tried. */
  changed(rule: Rule, change: Change, earlier?: Remedy): ChangedWall | undefined {
    const wall = unlessRefused(() => changedBy(earlier ?? unchanged(this.original), change.edit));
    if (!wall || !respectsLocks(this.original, wall, this.locked) || this.tried.has(keyOf(wall.case))) return undefined;
    // The model takes a material without an air permeability for airtight, which a cladding or a board is not.
    const stopsAir =
      this.loads.hasAirFlow && !unlessRefused(() => resolveCase({ ...this.input, case: wall.case }))?.airFlow;
    return stopsAir && ![rule.id, earlier?.changes[0].rule].includes(airtightness.id) ? undefined : wall;
  }

  /** Solves it until it fails or has settled. Undefined if it cannot be solved. */
  asDrawn(rule: Rule, change: Change, earlier?: Remedy): Remedy | undefined {
    const wall = this.changed(rule, change, earlier);
    if (!wall) return undefined;
    this.tried.add(keyOf(wall.case));
    const judged = this.runs.judge({ ...this.input, case: wall.case }, { goal: 'answer' });
    if (!judged) return undefined;
    const { answer, verdicts, thermal } = judged.assessment;
    const { words, size, caution } = change;
    const before = this.assessment.thermal?.uValue.value;
    const overLimit = missesU(verdicts) && !missesU(this.assessment.verdicts);
    return {
      ...wall,
      changes: [...(earlier?.changes ?? []), { rule: rule.id, words, size, caution }],
      changedLayers: changedLayers(this.original, wall),
      answer,
      passesAsDrawn: answer.status === 'pass',
      reserve: null,
      figure: this.trouble.length > 0 ? figureChange(this.trouble[0], verdicts) : null,
      shareOfLimit: mostUsed(this.trouble, verdicts),
      uValue: thermal && before !== undefined ? { before, after: thermal.uValue.value, overLimit } : null,
      addedThickness: withoutRoundingNoise(thicknessOf(wall.case) - thicknessOf(this.original)),
      effort: rule.effort + (earlier?.effort ?? 0),
      changesUse: Boolean(rule.changesUse ?? earlier?.changesUse),
    };
  }

  /** Whether it passes as drawn, and fails none of the faults that were too much in another `reserve`. */
  bearsFaultsOf(reserve: readonly Trial[], remedy: Remedy): boolean {
    const fails = ({ id }: Trial): boolean => {
      const faulty = withFault({ ...this.input, case: remedy.case }, id);
      return faulty !== undefined && this.runs.judge(faulty, { goal: 'answer' })?.assessment.answer.status === 'fail';
    };
    return remedy.passesAsDrawn && !failedFaults(reserve).some(fails);
  }

  withReserve(remedy: Remedy): Remedy {
    const input = { ...this.input, case: remedy.case };
    const reserve = this.runs.follow((options) => tryReserve(input, remedy.answer, options), RESERVE_RUNS);
    return { ...remedy, reserve, answer: answerWithReserve(remedy.answer, reserve) };
  }
}
