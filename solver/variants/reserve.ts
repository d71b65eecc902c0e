import type { Answer } from '../assess/answer.ts';
import { trialOf, TRIALS, type Trial, type TrialId } from '../assess/reserve.ts';
import { STATUSES } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import type { Side } from '../case/model.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Case } from '../case/schema.ts';
import { colderSide } from '../case/seasons.ts';
import { elementName, surfaceOf } from '../climate/surface.ts';
import { isZero } from '../core/signal.ts';
import { highestBy } from '../core/statistics.ts';
import type { Accuracy } from '../engine/run-settings.ts';
import type { Recording } from '../solution/outcome.ts';
import { damperRoom, startWet, worstAzimuths } from './harder-loads.ts';
import { addSource, airLeakPlace, hasSource, rainLeakLayer } from './leaks.ts';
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

/** Between two rooms, both get damper. */
function dampRoom(wall: Case): Attempt {
  const sides: Side[] = wall.outside.space === 'room' ? ['outside', 'inside'] : ['inside'];
  const rooms = sides.flatMap((side) => {
    const room = damperRoom(wall, 1, side);
    return room ? [[side, room]] : [];
  });
  return rooms.length > 0
    ? { kind: 'edit', id: 'damp-room', edit: (variant) => Object.assign(variant, Object.fromEntries(rooms)) }
    : { kind: 'untried', id: 'damp-room', reason: 'The indoor climate is measured.' };
}

function shade({ outside }: Case): Attempt {
  return outside.shade
    ? { kind: 'included', id: 'shade' }
    : { kind: 'edit', id: 'shade', edit: (variant) => (variant.outside.shade = 'shaded') };
}

/** All that concerns this construction. */
function attemptsOn(input: RunInput): Attempt[] {
  const wall = input.case;
  const model = resolveCase(input);
  const isInWeather = wall.outside.weather !== undefined && model.space === 'outdoors';
  type Where = { layer: number; depth: number } | undefined;
  const leak = (id: 'rain-leak' | 'air-leak', where: Where, obstacle: string | false): Attempt[] => {
    if (!where && !hasSource(wall, id)) return [];
    if (obstacle) return [{ kind: 'untried', id, reason: obstacle }];
    if (!where || hasSource(wall, id)) return [{ kind: 'included', id }];
    return [{ kind: 'edit', id, edit: (variant) => addSource(variant, where.layer, { kind: id, depth: where.depth }) }];
  };
  const isDry = isZero(model.outside.rain);
  const layer = rainLeakLayer(wall);
  const rainLeak = layer === undefined ? undefined : { layer, depth: 0 };
  const airLeak = airLeakPlace(wall, colderSide(model));
  return [
    ...orientations(input),
    ...(isInWeather || !isDry ? leak('rain-leak', rainLeak, isDry && 'This simulation has no rain.') : []),
    ...leak('air-leak', airLeak, wall.isothermal !== undefined && 'The simulation is isothermal.'),
    dampRoom(wall),
    { kind: 'edit', id: 'wet-start', edit: startWet },
    ...(isInWeather && elementName(wall.outside) === 'roof' ? [shade(wall)] : []),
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
