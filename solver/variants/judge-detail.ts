import type { DetailAssessment } from '../assess/detail/assessment.ts';
import { DetailAssessor, type RegionPart } from '../assess/detail/assessor.ts';
import { inputAsWall, leadingSides, modelAsWall } from '../assess/detail/stand-ins.ts';
import { steadyFigures } from '../assess/detail/steady-figures.ts';
import { assessSteady } from '../assess/detail/steady-verdicts.ts';
import type { DetailInput } from '../case/detail/input.ts';
import type { TransientModel } from '../case/detail/model.ts';
import { resolveDetail } from '../case/detail/resolve.ts';
import { messageText } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { simulateDetail, type DetailOptions } from '../engine/detail/simulate.ts';
import { solveSteady } from '../engine/detail/steady.ts';
import type { DetailUnfinished, SteadyResult, TransientResult } from '../solution/detail/outcome.ts';
import type { DetailSolution } from '../solution/detail/solution.ts';
import { hasReached, possibleEnds, whyLoadsEnd } from './settle.ts';

export type JudgedDetail = (SteadyResult | TransientResult) & { assessment: DetailAssessment };

export interface JudgingOptions extends Pick<DetailOptions, 'accuracy' | 'positionsOnly' | 'onProgress'> {
  /** Also gets each block, with the regions as the criteria see them. */
  onFrames?: (block: DetailSolution, parts: RegionPart[]) => void;
}

/** The same detail for a fixed time. */
export function detailFor({ detail, attachments }: DetailInput, durationHours: number): DetailInput {
  return { detail: { ...detail, durationHours, untilSettled: undefined }, attachments };
}

/** Why moisture cannot settle, if so, as a sentence. */
export function whyDetailNeverSettles(
  { detail, attachments }: DetailInput,
  { sides }: TransientModel,
): string | undefined {
  const faces = sides.map(({ name, face }) => ({ path: ['sides', name], spec: detail.sides[name], face }));
  const obstacle = whyLoadsEnd(faces, attachments);
  return obstacle && messageText(obstacle);
}

/** The model to solve, and the hours at which its run may end. */
function planned(input: DetailInput, own: TransientModel): { model: TransientModel; ends: number[] } {
  const fixed = { model: own, ends: [own.durationHours] };
  if (!input.detail.untilSettled) return fixed;
  const obstacle = whyDetailNeverSettles(input, own);
  if (obstacle) return { ...fixed, model: { ...own, warnings: [...own.warnings, obstacle] } };
  const { regions, sides, output } = own;
  const frames = LIMITS.detail.recordedValues / (regions.length + sides.length + output.points.length);
  const perHour = 1 + (Number.isInteger(output.intervalHours) ? 0 : 1 / output.intervalHours);
  const leading = leadingSides(input.detail, own);
  const ends = possibleEnds(inputAsWall(input, ...leading), modelAsWall(own, ...leading), frames / perHour - 2);
  const model = resolveDetail(detailFor(input, ends[ends.length - 1]));
  return model.kind === 'transient' ? { model, ends } : fixed;
}

/** Solves a detail once, and judges it as it goes. With `untilSettled`, it goes on until no verdict is too early. */
export function judgeDetail(
  input: DetailInput,
  { onFrames, ...options }: JudgingOptions = {},
): JudgedDetail | DetailUnfinished {
  const { accuracy } = options;
  const own = resolveDetail(input);
  if (own.kind === 'steady') {
    const result = solveSteady(own, accuracy);
    return { ...result, assessment: assessSteady(input.detail, own, result.summary, accuracy) };
  }
  const { model, ends } = planned(input, own);
  // Before the run, since there is one kernel for both.
  const { figures } = steadyFigures(input.detail, model, accuracy);
  let assessor: DetailAssessor;
  const outcome = simulateDetail(
    model,
    { ...options, hourly: true },
    {
      onFrames: (block) => {
        assessor ??= new DetailAssessor(input, model, block.fields.mesh, ends, figures);
        assessor.add(block);
        onFrames?.(block, assessor.parts);
      },
      end: ends.length > 1 ? { hours: ends, isReached: () => hasReached('verdicts', assessor) } : undefined,
    },
  );
  const conclude = (): DetailAssessment => assessor.assessment();
  return outcome.kind === 'transient' ? { ...outcome, assessment: conclude() } : outcome;
}
