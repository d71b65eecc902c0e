import { highestBy } from '../../../core/statistics.ts';
import { DEFAULT_FLANGE } from '../../layer-schema.ts';
import { framingName } from '../../studs.ts';
import { thicknessOf, type Construction, type PlacedLayer } from './construction.ts';
import { flag, junctionKind, size, type FlagParameter, type NumberParameter } from './kind.ts';
import type { Sheet } from './sheet.ts';

type Framed = PlacedLayer & Required<Pick<PlacedLayer, 'studs'>>;

/** m, where the wall gives only the studs' share. */
const USUAL_SPACING = 0.6;
const USUAL_LIP = 0.01;

/** The deepest first. */
function framedLayers({ layers }: Construction): Framed[] {
  const framed = layers.filter((layer): layer is Framed => layer.studs !== undefined);
  const main = highestBy(framed, thicknessOf);
  return main ? [main, ...framed.filter((layer) => layer !== main)] : [];
}

/** A C profile about the line y = `middle`, open towards larger y. */
function drawSteel(sheet: Sheet, { from, to, studs }: Framed, middle: number, gauge: number, lip: number): void {
  const { flange = DEFAULT_FLANGE } = studs;
  if (3 * gauge >= Math.min(flange, to - from))
    return sheet.fill(studs, [from, to], [middle - gauge / 2, middle + gauge / 2]);
  const [web, tip] = [middle - flange / 2, middle + flange / 2];
  sheet.fill(studs, [from, to], [web, web + gauge]);
  for (const [face, inwards] of [
    [from, 1],
    [to, -1],
  ]) {
    const [inner, length] = [face + inwards * gauge, Math.min(lip, (to - from) / 3)];
    sheet.fill(studs, [face, inner], [web + gauge, tip]);
    if (length >= 2 * gauge) sheet.fill(studs, [inner, face + inwards * length], [tip - gauge, tip]);
  }
}

export const studBay = junctionKind({
  label: 'Stud bay',
  description:
    'One stud with the layers beside it: the U-value with the studs, and the moisture of stud and sheathing.',
  view: 'plan',
  overTime: true,
  drawsStuds: true,
  repeats: true,

  refusal: (wall) => (framedLayers(wall).length > 0 ? undefined : 'It has no studs, rafters or joists to check.'),

  parameters(wall): { spacing: NumberParameter; lip?: NumberParameter; staggered?: FlagParameter } {
    const framed = framedLayers(wall);
    const spacing = framed.at(0)?.studs.spacing ?? USUAL_SPACING;
    return {
      spacing: size('Spacing', spacing, [Math.min(0.1, spacing), Math.max(3, spacing)], 'Centre to centre.'),
      ...(framed.some(({ studs }) => studs.isMetal) && {
        lip: size('Lip of the steel profile', USUAL_LIP, [0, 0.03], 'Enter 0 for a plain channel.'),
      }),
      ...(framed.slice(1).some(({ studs }) => !studs.isMetal) && {
        staggered: flag(
          'Stagger the other layers',
          false,
          'Their timber lies in the middle of the bay, not behind the main stud. Crossed battens lie between the two.',
        ),
      }),
    };
  },

  draw(sheet, wall, { spacing, lip = 0, staggered = false }) {
    const framed = framedLayers(wall);
    const stated = framed[0].studs.spacing;
    // A C profile has no plane of symmetry, so steel needs the whole bay.
    const hasSteel = framed.some(({ studs }) => studs.isMetal);
    const bay: [number, number] = [hasSteel ? -spacing / 2 : 0, spacing / 2];
    sheet.upright(wall.layers, bay);
    for (const layer of framed) {
      const { studs, from, to } = layer;
      const isInStep = stated !== undefined && studs.spacing === stated;
      const width = studs.fraction * (isInStep ? stated : spacing);
      if (studs.spacing !== undefined && !isInStep) {
        sheet.notes.push(
          `The ${framingName(wall.case.outside)}s in “${layer.name}” are drawn at the spacing of the main ones, with their share of the area unchanged.`,
        );
      }
      if (studs.isMetal) drawSteel(sheet, layer, 0, width, lip);
      const middles = studs.isMetal ? [] : staggered && layer !== framed[0] ? [-spacing / 2, spacing / 2] : [0];
      for (const middle of middles.filter((y) => y >= bay[0]))
        sheet.fill(studs, [from, to], [Math.max(bay[0], middle - width / 2), Math.min(bay[1], middle + width / 2)]);
    }
    sheet.airBeside(wall, bay);
  },
});
