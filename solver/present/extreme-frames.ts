// A long run's extremes are read from those few frames in which some node has its own. That is exact at the nodes and,
// between them, gives values that did occur.
import type { Range } from '../core/chart-spec.ts';
import { type Field, FIELD_COUNT, FIELDS, type Segment, type Solution } from '../solution/solution.ts';
import { indexRange } from './decimate.ts';

type Part = Omit<Segment, 'firstFrame'>;

/** A solution of just these segments, to read fields from. Its frames stand for no times. */
function withSegments(solution: Solution, parts: Part[]): Solution {
  let frames = 0;
  const segments = parts.map((part) => ({ ...part, firstFrame: (frames += part.frameCount) - part.frameCount }));
  return { ...solution, segments, timesHours: new Float64Array(frames) };
}

/** The frames from `first` to `last`, of segments on one mesh, in which some node has its lowest or highest value. */
function extremeFrames(segments: Segment[], field: Field, first: number, last: number): number[] {
  const { pointCount } = segments[0];
  const stride = pointCount * FIELD_COUNT;
  const low = new Float32Array(pointCount).fill(Infinity);
  const high = new Float32Array(pointCount).fill(-Infinity);
  const when = new Int32Array(2 * pointCount);
  const lookAt = (values: Float32Array, start: number, frame: number): void => {
    for (let point = 0; point < pointCount; point++) {
      const value = values[start + point * FIELD_COUNT];
      if (value < low[point]) {
        low[point] = value;
        when[point] = frame;
      }
      if (value > high[point]) {
        high[point] = value;
        when[pointCount + point] = frame;
      }
    }
  };
  for (const { values, firstFrame, frameCount } of segments) {
    const end = Math.min(last + 1, firstFrame + frameCount);
    const start = FIELDS[field] - firstFrame * stride;
    for (let frame = Math.max(first, firstFrame); frame < end; frame++) lookAt(values, start + frame * stride, frame);
  }
  return [...new Set(when)];
}

/** A copy of some frames of segments on one mesh. */
function partOf(segments: Segment[], frames: number[]): Part {
  const stride = segments[0].pointCount * FIELD_COUNT;
  const kept = new Float32Array(frames.length * stride);
  frames.forEach((frame, row) => {
    const { values, firstFrame } = segments.findLast((segment) => segment.firstFrame <= frame) ?? segments[0];
    kept.set(values.subarray((frame - firstFrame) * stride, (frame - firstFrame + 1) * stride), row * stride);
  });
  return { ...segments[0], frameCount: frames.length, values: kept };
}

function segmentsWithin({ segments }: Solution, first: number, last: number): Segment[] {
  return segments.filter(({ firstFrame, frameCount }) => firstFrame <= last && firstFrame + frameCount > first);
}

/** The frames with a node's lowest or highest value, of the run or a `range` of its hours. */
export function extremesOf(solution: Solution, field: Field, range?: Range): Solution {
  const [first, last] = indexRange(solution.timesHours, range);
  // An adaptive run returns to a few meshes, and reading costs by the segment.
  const byMesh = new Map<string, Segment[]>();
  for (const segment of segmentsWithin(solution, first, last)) {
    const mesh = segment.elements.map(({ right, degree }) => `${right} ${degree}`).join();
    byMesh.set(mesh, [...(byMesh.get(mesh) ?? []), segment]);
  }
  const parts = [...byMesh.values()].map((segments) => partOf(segments, extremeFrames(segments, field, first, last)));
  return withSegments(solution, parts);
}
