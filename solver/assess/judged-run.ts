import { layerFaces } from '../case/faces.ts';
import type { Model } from '../case/model.ts';
import type { Case } from '../case/schema.ts';
import { designWall, type DesignWall } from '../case/steady/design-wall.ts';
import { elementName, type ElementName } from '../climate/surface.ts';
import { limitsOf, type Limits } from '../criteria/limits.ts';
import { layoutOf, type Layout } from './places/layout.ts';

/** What is known about a run before it is solved: its layers, and the limits that hold for them. */
export interface JudgedRun extends DesignWall, Layout {
  wall: Case;
  element: ElementName;
  limits: Limits;
}

export function judgedRun(wall: Case, model?: Model): JudgedRun {
  const design = designWall(wall);
  const layout = layoutOf(wall, design, layerFaces(wall.layers), model);
  return { ...design, ...layout, wall, element: elementName(wall.outside), limits: limitsOf(wall.criteria) };
}
