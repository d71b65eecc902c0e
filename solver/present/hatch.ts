import type { LayerSpec } from '../case/layer-schema.ts';
import type { Case } from '../case/schema.ts';
import { categoryOf, guessCategory } from '../materials/category.ts';
import type { Category } from '../materials/schema.ts';
import { batt, circles, courses, diagonals, dots, grain, triangles, zigzag, type Strip } from './hatch-strokes.ts';

interface Look {
  /** The hue from which the pale ground and the strokes are mixed. */
  tint: [red: number, green: number, blue: number];
  /** How much of the tint the ground takes. It is faint, because curves are drawn over it. */
  strength?: number;
  strokes?: (box: Strip) => string;
}

const LOOKS: Record<Category, Look> = {
  masonry: { tint: [196, 92, 62], strokes: (box) => diagonals(box, 9) },
  stone: { tint: [140, 128, 108], strokes: (box) => diagonals(box, 16) + diagonals(box, 16, 'falling') },
  concrete: { tint: [116, 126, 138], strokes: (box) => dots(box, 11) + triangles(box, 27) },
  'aerated-concrete': { tint: [124, 144, 156], strokes: (box) => circles(box, 14) },
  mortar: { tint: [150, 142, 128], strokes: (box) => dots(box, 6) },
  plaster: { tint: [176, 158, 122], strokes: (box) => dots(box, 7) },
  earth: { tint: [150, 108, 66], strokes: (box) => courses(box, 18) + dots(box, 9) },
  'gypsum-board': { tint: [140, 148, 172], strokes: (box) => dots(box, 9) },
  cladding: { tint: [96, 128, 140], strokes: (box) => courses(box, 22) },
  timber: { tint: [194, 134, 60], strokes: grain },
  'wood-board': { tint: [184, 140, 78], strokes: (box) => diagonals(box, 6, 'falling') },
  'mineral-wool': { tint: [214, 176, 40], strokes: batt },
  'mineral-insulation': { tint: [110, 160, 160], strokes: (box) => diagonals(box, 8) + diagonals(box, 8, 'falling') },
  'foam-insulation': { tint: [150, 126, 196], strokes: zigzag },
  'bio-insulation': { tint: [132, 158, 72], strokes: batt },
  membrane: { tint: [52, 104, 168], strength: 0.75 },
  metal: { tint: [96, 106, 120], strength: 0.8 },
  air: { tint: [110, 176, 224], strength: 0.07 },
  other: { tint: [136, 142, 152] },
};

const GROUND_STRENGTH = 0.17;
const STROKE_STRENGTH = 0.3;
const PAPER = { light: [255, 255, 255], dark: [23, 27, 34] };

/** Case files seldom give a kind; the name then tells what it can. */
export function layerCategory(
  { materials }: Pick<Case, 'materials'>,
  { material: name, thickness }: LayerSpec,
): Category {
  const material = materials[name];
  const stated = categoryOf(material);
  if (stated !== 'other' || material?.category) return stated;
  return guessCategory({ name, thickness, density: material?.density, vapourResistance: NaN, waterContent: NaN });
}

export interface Hatch {
  fill: string;
  stroke: string;
  /** An SVG path that stays inside the box, so it needs no pattern or clipping and prints anywhere. */
  path: string;
}

export function hatchOf(category: Category, box: Strip, dark = false): Hatch {
  const { tint, strength = GROUND_STRENGTH, strokes } = LOOKS[category];
  const paper = PAPER[dark ? 'dark' : 'light'];
  const mix = (share: number): string =>
    `rgb(${tint.map((channel, index) => Math.round(paper[index] + Math.min(1, share) * (channel - paper[index]))).join(',')})`;
  return { fill: mix(strength), stroke: mix(strength + STROKE_STRENGTH), path: strokes?.(box) ?? '' };
}
