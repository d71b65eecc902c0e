// The wall ends at y = 0, and the window runs on from there towards smaller y.
import { InputError, message } from '../../../core/input-error.ts';
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from '../../steady/air-spaces.ts';
import { SAME_LINE } from '../geometry.ts';
import { drawPlate } from './bearing.ts';
import {
  aligned,
  flankOf,
  insideCore,
  insulates,
  isMasonry,
  outsideCore,
  thicknessOf,
  type Construction,
  type Part,
  type PlacedLayer,
} from './construction.ts';
import { equivalentBlock } from './equivalent-block.ts';
import { insulationBoard, junctionKind, number, rounded, size } from './kind.ts';
import { outsideOf, type Sheet } from './sheet.ts';

/** m. */
const FRAME_DEPTH = 0.08;
/** m: renders, boards and membranes up to this thickness turn into the reveal. */
const THICKEST_LINING = 0.03;
/** m of a cavity that the returned outer leaf closes. */
const CLOSER = 0.05;
/** kg/m³. */
const FRAME_DENSITY = 500;

/** m of air that no face but the frame's looks into. */
const AT_FACE = 100 * SAME_LINE;

const turns = (layer: PlacedLayer): boolean =>
  thicknessOf(layer) <= THICKEST_LINING && layer.category !== 'air' && !insulates(layer);

/** In a cavity wall's insulation, behind an outside insulation, and otherwise in the middle of the masonry. */
function usualPosition(wall: Construction): number {
  const { core } = wall;
  const insulation = outsideCore(wall).find(insulates);
  if (insulation) return wall.hasOuterLeaf ? insulation.from : core.from;
  return core.from + (isMasonry(core) ? Math.max(0, rounded((thicknessOf(core) - FRAME_DEPTH) / 2)) : 0);
}

/** Lines the reveal from a face of the frame to a face of the wall: first the insulation, then membranes and finishes. */
function lineReveal(sheet: Sheet, wall: Construction, frame: number, way: 1 | -1, board: Part, depth: number): void {
  const [near, far] = way > 0 ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const layers = way > 0 ? insideCore(wall) : outsideCore(wall).toReversed();
  const beyond = layers.filter((layer) => way * (layer[near] - frame) > -SAME_LINE);
  const pastInsulation = beyond.findLastIndex(insulates) + 1;
  const membrane = beyond.findIndex(({ category }) => category === 'membrane');
  const lining = beyond.slice(membrane < 0 ? pastInsulation : Math.min(membrane, pastInsulation));
  const end = lining.at(0)?.[near] ?? wall[far];
  if (way * (end - frame) > 0) sheet.fill(board, [frame, end], [-depth, 0], 'y');
  let cover = depth;
  for (const [at, layer] of lining.entries()) {
    const next = lining.at(at + 1);
    const isClosed = layer.category === 'air' && next !== undefined && !turns(next);
    sheet.fill(isClosed ? next : layer, [layer.from, layer.to], [-cover, isClosed ? CLOSER : 0], 'x');
    if (!turns(layer)) continue;
    sheet.fill(layer, [frame, layer[far]], [-cover - thicknessOf(layer), -cover], 'y');
    cover += thicknessOf(layer);
  }
}

export const windowReveal = junctionKind({
  label: 'Window reveal',
  description: 'The side of a window opening. The window is a plain block with the U-value of its frame.',
  view: 'plan',

  parameters(wall) {
    const isWrapped = outsideCore(wall).some(insulates) && !wall.hasOuterLeaf;
    const isLined = insideCore(wall).some(insulates) && isMasonry(wall.core);
    const position = usualPosition(wall);
    return {
      position: size('Position of the frame', position, [0, wall.to], 'From the wall’s outer face to the frame’s.'),
      frameDepth: size('Depth of the frame', FRAME_DEPTH, [0.03, 0.3]),
      frameU: number('U-value of the frame', 'transmittance', 1.2, [0.4, 5.5]),
      overlap: size('Insulation over the frame, outside', isWrapped ? 0.03 : 0, [0, 0.15], 'Enter 0 for none.'),
      lining: size('Insulation in the reveal, inside', isLined ? 0.02 : 0, [0, 0.15], 'Enter 0 for none.'),
      board: insulationBoard('Material of that insulation', wall),
    };
  },

  draw(sheet, wall, { position, frameDepth, frameU, overlap, lining, board }) {
    const front = aligned(wall, position);
    const [back, end] = [aligned(wall, front + frameDepth), -flankOf(frameDepth) - Math.max(overlap, lining)];
    if (back <= wall.from || front >= wall.to) {
      const subject = { words: 'The position of the frame', path: ['parameters', 'position'] };
      throw new InputError(message`${subject} leaves it without a hold on the wall. Move it into the wall.`);
    }
    const resistance = 1 / frameU - OUTSIDE_RESISTANCE - INSIDE_RESISTANCE.horizontal;
    sheet.upright(wall.layers, [0, wall.flank]);
    drawPlate(sheet, wall, 0, 1);
    lineReveal(sheet, wall, front, -1, board, overlap);
    lineReveal(sheet, wall, back, 1, board, lining);
    const frame = equivalentBlock('Window frame', (back - front) / resistance, FRAME_DENSITY);
    sheet.fill(frame, [front, back], [end, 0], 'x');

    const opening = { x: [-Infinity, front] as [number, number], y: [end, 0] as [number, number] };
    const window = sheet.side('outside, window', { ...outsideOf(wall.case), rain: 0 });
    sheet.air(sheet.side('outside, reveal', outsideOf(wall.case, -90)), opening, '-y');
    sheet.air(window, { ...opening, x: [front - AT_FACE, front] });
    sheet.air('outside', opening);
    const pane = sheet.side('inside, window', { ...wall.case.inside, space: 'room', window: true });
    sheet.air(pane, { ...opening, x: [back, back + AT_FACE] });
    sheet.air('inside', { ...opening, x: [back, Infinity] });
    sheet.airBeside(wall, [0, wall.flank]);
  },
});
