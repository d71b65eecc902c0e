// The ceiling lies at y = 0.
import { isOutdoors } from '../../../climate/space.ts';
import { bearingParameters, drawEdge, drawPlate } from './bearing.ts';
import { aligned, framingOf, insideCore, insulates, outsideCore } from './construction.ts';
import type { Construction, PlacedLayer } from './construction.ts';
import { junctionKind, size } from './kind.ts';
import { outsideOf, WATERPROOF, type Sheet, type Span } from './sheet.ts';

const isMembrane = ({ category }: PlacedLayer): boolean => category === 'membrane';

/** The ceiling butts against the wall's lining, but its membrane and all above that run on to meet the wall's. */
function drawCeiling(sheet: Sheet, wall: Construction, roof: Construction, end: number): void {
  const layers = insideCore(roof);
  const joint = insideCore(wall).findLast(isMembrane)?.from ?? wall.core.to;
  for (const [at, layer] of layers.entries()) {
    const start = at <= layers.findLastIndex(isMembrane) ? joint : wall.to;
    sheet.fill(layer, [start, end], [roof.to - layer.to, roof.to - layer.from], 'y');
  }
}

export const wallToRoof = junctionKind({
  label: 'Wall to flat roof',
  description: 'The edge of a flat roof, with or without a parapet. The top of the wall lies under a flashing.',
  view: 'section',
  needsRoof: true,

  refusal: (wall) => (isOutdoors(wall.case.outside) ? undefined : 'It does not face outdoors.'),

  parameters: (wall) => ({
    ...bearingParameters(wall),
    parapet: size('Height of the parapet', 0, [0, 1.5], 'Above the roof. Enter 0 for none.'),
    wrapping: size(
      'Insulation round the parapet',
      outsideCore(wall).some(insulates) ? 0.08 : 0,
      [0, 0.3],
      'On its top and its back, of the same material as that at the edge.',
    ),
  }),

  draw(sheet, wall, values, roof) {
    const { core } = wall;
    const { parapet, edgeMaterial } = values;
    const wrapping = parapet > 0 ? values.wrapping : 0;
    const heights = ({ from, to }: { from: number; to: number }): Span => [roof.to - to, roof.to - from];
    const [[soffit, deck], surface] = [heights(roof.core), roof.to - roof.from];
    const [bottom, end] = [-wall.flank, wall.to + roof.flank];
    const crown = parapet > 0 ? roof.to + parapet : surface;

    sheet.upright(outsideCore(wall), [bottom, crown + wrapping]);
    sheet.fill(core, [core.from, core.to], [bottom, crown], 'x');
    sheet.upright(insideCore(wall), [bottom, soffit]);
    drawPlate(sheet, wall, soffit, -1);
    drawCeiling(sheet, wall, roof, end);
    const edge = drawEdge(sheet, wall, values, [soffit, parapet > 0 ? deck : surface]);
    const roofEdge = parapet > 0 ? core.to : edge;
    sheet.fill(roof.core, [edge, end], [soffit, deck], 'y');
    for (const layer of outsideCore(roof)) sheet.fill(layer, [roofEdge, end], heights(layer), 'y');
    const rim = framingOf(roof);
    if (rim) sheet.fill(rim, [edge, aligned(wall, edge + rim.width)], [soffit, deck]);
    const back = aligned(wall, roofEdge + wrapping);
    sheet.fill(edgeMaterial, [core.from, core.to], [crown, crown + wrapping], 'y');
    sheet.fill(edgeMaterial, [roofEdge, back], [surface, crown + wrapping], 'x');

    const room = { x: [wall.to, end] as Span, y: [bottom, 0] as Span };
    const { inclination } = roof.case.outside;
    const flashing = sheet.side('outside, flashing', { ...outsideOf(wall.case), inclination: 0, ...WATERPROOF });
    const upstand = sheet.side('outside, back of parapet', { ...outsideOf(wall.case, 180), ...WATERPROOF });
    sheet.air('outside', { x: [-Infinity, wall.from] });
    sheet.air(flashing, { x: [wall.from, back] }, '+y');
    sheet.air(sheet.side('outside, roof', outsideOf(roof.case), roof), { x: [back, end] }, '+y');
    sheet.air(upstand, { x: [back, end], y: [surface, Infinity] });
    sheet.air(sheet.side('inside, ceiling', { ...wall.case.inside, space: 'room', inclination }), room, '-y');
    sheet.air('inside', room);
  },
});
