// In both corners the wall's own face looks towards −x, and that of the second wall towards −y.
import { framingOf, type Construction } from './construction.ts';
import { choice, flag, junctionKind, type ChoiceParameter, type FlagParameter } from './kind.ts';
import { outsideOf, type Sheet } from './sheet.ts';

function parameters(wall: Construction): { turn: ChoiceParameter; post?: FlagParameter } {
  return {
    turn: choice(
      'The second wall faces',
      { left: '90° anticlockwise from the first', right: '90° clockwise from the first' },
      'This sets its sun and rain.',
    ),
    ...(framingOf(wall) && { post: flag('Solid corner post', true, 'Timber fills the corner of the frame.') }),
  };
}

/** Draws the post, and returns the side of the second wall. */
function finish(sheet: Sheet, wall: Construction, { turn, post }: { turn: string; post?: boolean }): string {
  const [timber, { from, to }] = [framingOf(wall), wall.core];
  if (post && timber) sheet.fill(timber, [from, to], [from, to]);
  return sheet.side('outside, second wall', outsideOf(wall.case, turn === 'left' ? -90 : 90), wall);
}

export const outerCorner = junctionKind({
  label: 'Outer corner',
  description: 'A corner of the building, where the room’s surface is coldest.',
  view: 'plan',
  parameters,
  draw(sheet, wall, values) {
    const end = wall.to + wall.flank;
    for (const layer of wall.layers) {
      sheet.fill(layer, [layer.from, layer.to], [layer.from, end], 'x');
      sheet.fill(layer, [layer.to, end], [layer.from, layer.to], 'y');
    }
    sheet.air(finish(sheet, wall, values), { y: [-Infinity, wall.from] });
    sheet.air('outside', { x: [-Infinity, wall.from] });
    sheet.air('inside', { x: [wall.to, end], y: [wall.to, end] });
  },
});

export const innerCorner = junctionKind({
  label: 'Inner corner',
  description: 'A corner that points into the room, as where a wing meets the main building.',
  view: 'plan',
  parameters,
  draw(sheet, wall, values) {
    const end = -wall.flank;
    for (const layer of wall.layers) {
      sheet.fill(layer, [layer.from, layer.to], [end, layer.to], 'x');
      sheet.fill(layer, [end, layer.from], [layer.from, layer.to], 'y');
    }
    const outdoors = { x: [end, wall.from] as [number, number], y: [end, wall.from] as [number, number] };
    sheet.air(finish(sheet, wall, values), outdoors, '-y');
    sheet.air('outside', outdoors);
    sheet.air('inside', { x: [wall.to, Infinity] });
    sheet.air('inside', { y: [wall.to, Infinity] });
  },
});
