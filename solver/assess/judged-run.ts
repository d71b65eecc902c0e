import type { Case } from '../case/schema.ts';
import type { Field, Solution } from '../solution/solution.ts';
import { designWall, type DesignWall } from './design-wall.ts';
import { meanOver, wholeHourFrames, type Span } from './hourly.ts';
import { limitsOf, type Limits } from './limits.ts';
import { outdoorFaces, type Layout } from './places.ts';
import type { Place } from './verdict.ts';

/** A run as the criteria see it: by whole hours, with what is known about its layers. */
export interface JudgedRun extends DesignWall, Layout {
  wall: Case;
  solution: Solution;
  limits: Limits;
  /** The frame of each whole hour, from hour 0 to hour `hours`. */
  frames: Int32Array;
  hours: number;
  /** Hourly values at a place or averaged over a span. Several criteria share them, so they must not be changed. */
  hourly: (where: Pick<Place, 'x' | 'layer'> | Span, field: Field) => Float64Array;
}

export function judgedRun(wall: Case, solution: Solution): JudgedRun {
  const design = designWall(wall);
  const frames = wholeHourFrames(solution);
  const read = new Map<string, Float64Array>();
  const hourly: JudgedRun['hourly'] = (where, field) => {
    const span = 'x' in where ? { layer: where.layer, from: where.x, to: where.x } : where;
    const key = `${field} ${span.layer} ${span.from} ${span.to}`;
    const series = read.get(key) ?? meanOver(solution, frames, span, field);
    read.set(key, series);
    return series;
  };
  return {
    ...design,
    faces: solution.faces,
    outdoors: outdoorFaces(wall, design.layers),
    wall,
    solution,
    limits: limitsOf(wall.criteria),
    frames,
    hours: frames.length - 1,
    hourly,
  };
}
