// Says where a wall's water comes from.
import { needsAdvice } from '../assess/answer.ts';
import type { Assessment } from '../assess/assess.ts';
import { judgedRun } from '../assess/judged-run.ts';
import { shareOfLimit } from '../assess/nearest-limit.ts';
import { failedFaults } from '../assess/reserve.ts';
import type { Verdict } from '../assess/verdict.ts';
import { asRun, type RunInput } from '../case/input.ts';
import { resolveCase } from '../case/resolve.ts';
import { highestBy } from '../core/statistics.ts';
import type { WaterWay } from '../present/water-way.ts';
import { withFault } from '../variants/reserve.ts';
import { experimenting, type AdviceOptions, type Experiments } from './experiment.ts';
import { Inquiry, type Judged, type Suspect } from './inquiry.ts';
import { mechanismOf } from './mechanism.ts';
import { counterparts, figureChange, type FigureChange } from './trouble.ts';
import { conditionIn, type CauseId } from './water-sources.ts';

export interface Cause {
  id: CauseId;
  /** How the water gets in, and what keeps it there. */
  mechanism: string;
  /** The experiment, to fit into a sentence: "without rain". */
  condition: string;
  /** What it does to the deciding figure, or to another where that does not move. */
  figure: FigureChange;
  /** Whether it is enough to end the trouble. */
  cures: boolean;
  way: WaterWay;
}

/** Why a wall is in trouble. Plain JSON. */
export interface Diagnosis {
  /** The chief one first. None for a sound wall, or if no source of water is to blame. */
  causes: Cause[];
  /** Where each of the causes does harm by itself: a figure that falls only once they have all gone. */
  together: FigureChange | null;
  /** For a wall that passes as drawn, the trial of the reserve that was explained: "with an air leak". */
  fault: string | null;
}

const NOTHING: Diagnosis = { causes: [], together: null, fault: null };
/** A figure that falls by less than this share shows nothing. */
const VISIBLE_FALL = 0.05;

/** The first of the troubles that moves. One that remains goes before one that is cured, which would flatter the experiment. */
function tellingFigure(trouble: Verdict[], { verdicts, remaining }: Suspect): FigureChange {
  const fall = (before: Verdict): number =>
    1 - shareOfLimit(counterparts([before], verdicts)[0]) / shareOfLimit(before);
  const telling = [...remaining, ...trouble].find((before) => fall(before) >= VISIBLE_FALL);
  return figureChange(telling ?? highestBy(trouble, fall) ?? trouble[0], verdicts);
}

function explain(runs: Experiments, input: RunInput, judged: Judged): Diagnosis {
  const model = resolveCase(input);
  const wall = judgedRun(input.case, model);
  const inquiry = new Inquiry(runs, input, model, judged);
  const { suspects, jointly } = inquiry.blame();
  const causes = suspects.map((suspect) => ({
    id: suspect.source.id,
    condition: conditionIn(wall.space, suspect.source),
    figure: tellingFigure(inquiry.trouble, suspect),
    cures: suspect.remaining.length === 0,
    ...mechanismOf(suspect.source.id, wall, model, inquiry.trouble),
  }));
  return { causes, together: jointly ? figureChange(suspects[0].remaining[0], jointly.verdicts) : null, fault: null };
}

/**
 * `input` is the case as it was stated, and `hours` how long its run took. A wall that is safe only without faults is
 * explained with the first fault that fails it. Gives nothing if it is cancelled.
 */
export function diagnose(
  input: RunInput,
  hours: number,
  assessment: Judged & Pick<Assessment, 'answer' | 'reserve'>,
  options: AdviceOptions = {},
): Diagnosis | undefined {
  const { answer, reserve = [] } = assessment;
  if (!needsAdvice(answer)) return NOTHING;
  return experimenting(options, (runs) => {
    if (answer.kind !== 'no-reserve') return explain(runs, asRun(input, hours), assessment);
    const trial = failedFaults(reserve).at(0);
    const faulty = trial && withFault(input, trial.id);
    runs.expect(1, 0.2);
    const failed = faulty && runs.judge(faulty, { goal: 'answer' });
    if (!failed) return NOTHING;
    return { ...explain(runs, asRun(faulty, failed.hours), failed.assessment), fault: trial.condition };
  });
}
