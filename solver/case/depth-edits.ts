import { interpolateLinearly } from '../core/points.ts';
import { clamp, highestBy, withoutRoundingNoise } from '../core/statistics.ts';
import type { ProfileSpec } from '../core/value-schema.ts';
import { layerFaces, SAME_POSITION } from './faces.ts';
import type { InitialSpec, LayerSpec } from './layer-schema.ts';
import type { Case } from './schema.ts';

/** A layer's two faces, m from the outside face. */
type Span = [outer: number, inner: number];
type Points = [x: number, value: number][];

/** Where a layer lay before a change, and where it lies after it. */
interface Move {
  layer: LayerSpec;
  before: Span;
  after: Span;
}

const PROFILE_KEYS = ['temperature', 'rh', 'waterContent'] as const;
const DEPTH_IN_FORMULA = /\bx\b/g;

export function spanOf({ layers }: Case, index: number): Span {
  const faces = layerFaces(layers);
  return [faces[index], faces[index + 1]];
}

/**
 * Output positions, sensors and starting profiles count their depths from the wall's outside face. Through a change of the
 * layers each keeps its place in its layer, or goes with it. `replaced` gives the layer whose place a new one takes.
 */
export function keepingDepths(wall: Case, change: () => void, replaced = new Map<LayerSpec, LayerSpec>()): void {
  const spans = new Map(wall.layers.map((layer, index) => [layer, spanOf(wall, index)]));
  change();
  const moves = wall.layers.flatMap((layer, index): Move[] => {
    const before = spans.get(replaced.get(layer) ?? layer);
    return before ? [{ layer, before, after: spanOf(wall, index) }] : [];
  });
  movePositions(wall, [...spans.values()], moves);
  moveSensors(wall, moves);
  const moved = moves.filter(({ before, after }) => before[0] !== after[0] || before[1] !== after[1]);
  if (moved.length === 0) return;
  for (const move of moved) if (spans.has(move.layer)) moveOwnProfiles(move);
  if (wall.initial) moveSharedProfiles(wall.initial, moves, moved);
}

function movedDepth(x: number, { before, after }: Move): number {
  const share = (x - before[0]) / (before[1] - before[0]);
  return withoutRoundingNoise(after[0] * (1 - share) + after[1] * share);
}

/** A position on an interface belongs to the inner layer. */
function movePositions({ output }: Case, spans: Span[], moves: Move[]): void {
  if (!output?.positions) return;
  const positions = output.positions.flatMap((x) => {
    const span = spans.findLast(([outer]) => outer <= x + SAME_POSITION);
    const move = moves.find(({ before }) => before === span);
    return move ? movedDepth(clamp(x, ...move.before), move) : [];
  });
  if (positions.length > 0) output.positions = [...new Set(positions)].sort((a, b) => a - b);
  else delete output.positions;
}

/** A sensor on an interface goes with the inner layer if that remains. One whose layer is gone has no depth. */
function moveSensors(wall: Case, moves: Move[]): void {
  if (!wall.measurements) return;
  wall.measurements = wall.measurements.map(({ depth = NaN, ...sensor }) => {
    const around = moves.filter(
      ({ before }) => before[0] <= depth + SAME_POSITION && depth <= before[1] + SAME_POSITION,
    );
    const move = highestBy(around, ({ before }) => before[0]);
    return move ? { ...sensor, depth: movedDepth(clamp(depth, ...move.before), move) } : sensor;
  });
}

export function moveOwnProfiles(move: Move): void {
  const { initial = {} } = move.layer;
  for (const key of PROFILE_KEYS) {
    const profile = initial[key];
    if (typeof profile === 'string') initial[key] = movedFormula(profile, move);
    else if (typeof profile === 'object')
      initial[key] = { points: profile.points.map(([x, value]) => [movedDepth(x, move), value]) };
  }
}

/** One formula cannot follow layers that move by different amounts, so each layer that moved gets its own. */
function moveSharedProfiles(shared: InitialSpec, moves: Move[], moved: Move[]): void {
  for (const key of PROFILE_KEYS) {
    const profile: ProfileSpec | undefined = shared[key];
    if (typeof profile === 'object') shared[key] = { points: joinedPoints(profile.points, moves) };
    if (typeof profile !== 'string' || profile.search(DEPTH_IN_FORMULA) < 0) continue;
    for (const move of moved) {
      const own = move.layer.initial ?? {};
      const overridden = own.kept ?? (key === 'temperature' ? own.temperature : (own.rh ?? own.waterContent));
      if (overridden === undefined) move.layer.initial = { ...own, [key]: movedFormula(profile, move) };
    }
  }
}

/** Each layer's piece of a profile, at the layer's new place. A straight line bridges a new layer. */
function joinedPoints(points: Points, moves: Move[]): Points {
  const [xs, values] = [points.map(([x]) => x), points.map(([, value]) => value)];
  const pieces = moves.flatMap((move): Points => {
    const [outer, inner] = move.before;
    // Two points on an interface make a step, of which each layer takes its own side.
    const onFace = (face: number): number[] => values.filter((_, row) => Math.abs(xs[row] - face) <= SAME_POSITION);
    const between = (face: number): number => withoutRoundingNoise(interpolateLinearly(xs, values, face));
    const within = points.filter(([x]) => x > outer + SAME_POSITION && x < inner - SAME_POSITION);
    return [
      [move.after[0], onFace(outer).at(-1) ?? between(outer)],
      ...within.map(([x, value]): Points[number] => [movedDepth(x, move), value]),
      [move.after[1], onFace(inner).at(0) ?? between(inner)],
    ];
  });
  return pieces.filter((point, row) => String(point) !== String(pieces[row - 1]));
}

/**
 * Puts the old depth in place of x, written with the share of the way through the layer. A later move only rewrites
 * that share, so the formula does not grow while a thickness is dragged.
 */
function movedFormula(formula: string, { before, after }: Move): string {
  const thickness = ([outer, inner]: Span): number => withoutRoundingNoise(inner - outer);
  const share = (span: Span): string => `((x - ${span[0]})/${thickness(span)})`;
  // `min` keeps rounding from carrying the inner face beyond the depths that the formula was written for.
  const depthIn = (span: Span): string => `min(${span[1]}, ${span[0]} + ${thickness(span)}*${share(after)})`;
  return formula
    .split(share(before))
    .map((part) => part.replace(DEPTH_IN_FORMULA, depthIn(before)))
    .join(share(after))
    .replaceAll(depthIn(after), 'x');
}
