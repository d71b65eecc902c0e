import type { Answer } from '../assess/answer.ts';
import { trialOf, TRIALS, type Trial, type TrialId } from '../assess/reserve.ts';
import { STATUSES } from '../assess/verdict.ts';
import { weatherOf } from '../case/climate-loads.ts';
import type { RunInput } from '../case/input.ts';
import { resolveCase } from '../case/resolve.ts';
import { heatFlowAt } from '../case/steady/air-spaces.ts';
import { surfaceOf } from '../climate/surface.ts';
import { isZero } from '../core/signal.ts';
import { highestBy } from '../core/statistics.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import type { Recording } from '../solution/outcome.ts';
import { damperRoom, shade, startWet, worstAzimuths } from './harder-loads.ts';
import { addSource, airLeakLayer, hasSource, rainLeakLayer } from './leaks.ts';
import { editedCase, solveVariant, type Edit } from './solve.ts';

/** An edit to try; or else there is no need to, or no way. */
type Attempt = { id: TrialId; azimuth?: number } & (
  { kind: 'edit'; edit: Edit } | { kind: 'included' } | { kind: 'untried'; reason: string }
);

/** Degrees. A wall that faces this near to a direction meets the same weather. */
const SAME_DIRECTION = 15;

function orientations(input: RunInput): Attempt[] {
  const own = surfaceOf(input.case.outside).azimuth;
  const azimuths = new Set(Object.values(worstAzimuths(input)).flatMap((azimuth) => azimuth ?? []));
  return [...azimuths].map((azimuth) =>
    Math.abs(((azimuth - own + 540) % 360) - 180) < SAME_DIRECTION
      ? { kind: 'included', id: 'orientation', azimuth }
      : { kind: 'edit', id: 'orientation', azimuth, edit: ({ outside }) => (outside.azimuth = azimuth) },
  );
}

/** All that concerns this construction. */
function attemptsOn(input: RunInput): Attempt[] {
  const wall = input.case;
  const weather = weatherOf(input);
  const leak = (id: 'rain-leak' | 'air-leak', layer: number | undefined, obstacle: string | false): Attempt[] => {
    if (layer === undefined && !hasSource(wall, id)) return [];
    if (obstacle) return [{ kind: 'untried', id, reason: obstacle }];
    if (layer === undefined || hasSource(wall, id)) return [{ kind: 'included', id }];
    return [{ kind: 'edit', id, edit: (variant) => addSource(variant, layer, { kind: id, depth: 0 }) }];
  };
  const isDry = isZero(resolveCase(input).outside.rain);
  const room = damperRoom(wall);
  const isRoof = heatFlowAt(wall.outside.inclination) === 'upward';
  return [
    ...orientations(input),
    ...(weather || !isDry ? leak('rain-leak', rainLeakLayer(wall), isDry && 'This simulation has no rain.') : []),
    ...leak('air-leak', airLeakLayer(wall), wall.isothermal !== undefined && 'The simulation is isothermal.'),
    room
      ? { kind: 'edit', id: 'damp-room', edit: (variant) => (variant.inside = room) }
      : { kind: 'untried', id: 'damp-room', reason: 'The indoor climate is measured.' },
    { kind: 'edit', id: 'wet-start', edit: startWet },
    ...(weather && isRoof ? [{ kind: 'edit', id: 'shade', edit: shade } as const] : []),
  ];
}

/** The wall as one trial has it; undefined if that trial changes nothing. */
export function withFault(input: RunInput, id: TrialId): RunInput | undefined {
  const attempt = attemptsOn(input).find((each) => each.id === id);
  return attempt?.kind === 'edit' ? { ...input, case: editedCase(input.case, attempt.edit) } : undefined;
}

/**
 * Tries a wall under each harder load and ordinary fault by itself, until it fails or has settled. `answer` is that of
 * the wall as drawn. Returns nothing if it was cancelled.
 */
export function tryReserve(
  input: RunInput,
  answer: Answer,
  { accuracy, onProgress }: { accuracy?: Accuracy } & Pick<Recording, 'onProgress'> = {},
): Trial[] | undefined {
  const attempts = attemptsOn(input);
  const trials: Trial[] = [];
  for (const [index, attempt] of attempts.entries()) {
    if (attempt.kind !== 'edit') {
      trials.push(trialOf(attempt.kind === 'included' ? { ...attempt, answer } : attempt));
      continue;
    }
    const report: Recording['onProgress'] = (share) => onProgress?.((index + share) / attempts.length);
    const outcome = solveVariant(input, attempt.edit, { accuracy }, { onProgress: report, goal: 'answer' });
    if (outcome.kind === 'cancelled') return undefined;
    if (outcome.kind === 'finished') trials.push(trialOf({ ...attempt, kind: 'judged', ...outcome.assessment }));
    else {
      const reason = outcome.kind === 'stalled' ? outcome.message : outcome.error.message;
      trials.push(trialOf({ ...attempt, kind: 'untried', reason }));
    }
  }
  // Of the two orientations, the worse stands for both.
  const worstOf = (id: string): Trial | undefined =>
    highestBy(
      trials.filter((trial) => trial.id === id),
      ({ status }) => -STATUSES.indexOf(status),
    );
  return Object.keys(TRIALS).flatMap((id) => worstOf(id) ?? []);
}
