import type { Flank } from '../../assess/detail/flanks.ts';
import { EMPTY, middleOf, regionAt, tidySpan, type Box, type Grid, type Spot } from '../../case/detail/geometry.ts';
import { boxPath, type Shape } from '../drawing.ts';
import { inkOf, tagShapes, type PictureOptions } from './annotations.ts';
import { pixelBox, pixelOf, type DetailFrame } from './frame.ts';

/** m: less than any region is thick. */
const NUDGE = 1e-5;

/** From its cut plane, as far as its layers stay plain. */
function flankBox(grid: Grid, { axis, at, span, plainLength }: Flank): Box {
  const middle = (span[0] + span[1]) / 2;
  const beyond: Spot = axis === 'x' ? [at + NUDGE, middle] : [middle, at + NUDGE];
  const along = tidySpan([at, regionAt(grid, beyond) === EMPTY ? at - plainLength : at + plainLength]);
  return axis === 'x' ? { x: along, y: span } : { x: span, y: along };
}

/** A dashed frame round each flanking element, numbered as in the calculation of ψ. */
export function flankShapes(flanks: Flank[], grid: Grid, frame: DetailFrame, options: PictureOptions): Shape[] {
  return flanks.flatMap((flank, index): Shape[] => {
    const extent = flankBox(grid, flank);
    const box = pixelBox(frame, extent);
    // Near the cut, since the regions' numbers stand in the middle.
    const near = flank.at + 0.25 * ((extent[flank.axis][0] + extent[flank.axis][1]) / 2 - flank.at);
    const tag = pixelOf(frame, middleOf({ ...extent, [flank.axis]: [near, near] }));
    const [path, { paper, text }] = [boxPath(box), inkOf(options)];
    return [
      { kind: 'path', path, stroke: paper, lineWidth: 1.5 },
      { kind: 'path', path, stroke: text, lineWidth: 1.5, dash: [5, 3] },
      ...tagShapes(tag, `Flank ${index + 1}`, options),
    ];
  });
}
