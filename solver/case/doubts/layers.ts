// Thicknesses and properties that do not fit the kind of material.
import { fileWords, type Message } from '../../core/input-error.ts';
import { materialLabel } from '../../core/text-units.ts';
import { formatQuantity, formatSignificant, type UnitSystem } from '../../core/units.ts';
import { KINDS } from '../../materials/kinds.ts';
import { propertyDoubts, type PropertyDoubt } from '../../materials/plausibility.ts';
import type { Category } from '../../materials/schema.ts';
import type { KnownLayer } from '../known-layer.ts';
import type { Case } from '../schema.ts';
import { doubt } from './doubt.ts';

/** mm: the thinnest and the thickest that a layer of each kind is built, with room to spare. */
const THICKNESSES: Record<Category, [number, number]> = {
  masonry: [5, 1500],
  stone: [3, 2500],
  concrete: [3, 1500],
  'aerated-concrete': [10, 750],
  mortar: [0.5, 140],
  plaster: [0.1, 140],
  earth: [1, 3000],
  'gypsum-board': [3, 110],
  cladding: [0.3, 110],
  timber: [0.5, 600],
  'wood-board': [2, 110],
  'mineral-wool': [3, 1000],
  'mineral-insulation': [2, 1000],
  'foam-insulation': [2, 750],
  'bio-insulation': [2, 1250],
  membrane: [0, 25],
  metal: [0, 30],
  air: [0.3, 1500],
  other: [0, 3000],
};

const forKind = (kind: Category): string =>
  kind === 'other' ? '' : ` for its kind (${KINDS[kind].label.toLowerCase()})`;

export function thicknessDoubts(wall: Case, { name, thickness, kind }: KnownLayer, index: number): Message[] {
  const [least, most] = THICKNESSES[kind];
  const millimetres = 1000 * thickness;
  const { heatTransfer, vapourTransfer } = wall.inside;
  // Behind a face closed to heat and vapour, a thick layer stands for a body without end.
  const endless = index === wall.layers.length - 1 && heatTransfer === 0 && vapourTransfer === 0;
  if (millimetres >= least && (millimetres <= most || endless)) return [];
  const tooThick = millimetres > most;
  const [relation, bound] = tooThick ? ['more than', most] : ['less than', least];
  const fits = (meant: number): boolean => meant >= least && meant <= most;
  const sentence = (material: string, found: string, limit: string, slip: string | false = false): string =>
    ` (${material}) is ${found} thick; ${relation} ${limit} is unusual${forKind(kind)}.${slip ? ` ${slip}` : ''}`;

  const inFile = tooThick
    ? sentence(
        name,
        `${formatSignificant(thickness)} m`,
        `${bound} mm`,
        fits(thickness) && 'Were millimetres typed as metres?',
      )
    : sentence(
        name,
        `${formatSignificant(millimetres)} mm`,
        `${bound} mm`,
        fits(1000 * millimetres) && 'Were metres typed as millimetres?',
      );
  const atField = (units: UnitSystem): string =>
    sentence(
      materialLabel(name, units),
      formatQuantity(thickness, 'thickness', units, 3),
      formatQuantity(bound / 1000, 'thickness', units, 2),
    );
  return doubt(['layers', index, 'thickness'], `Layer ${index + 1}`, fileWords(inFile, atField));
}

const THERMAL_KEYS = ['density', 'heatCapacity', 'conductivity'];

export function materialDoubts(wall: Case, layers: KnownLayer[]): Message[] {
  return layers.flatMap(({ name, kind, figures }, index) => {
    if (!figures || kind === 'air' || layers.findIndex((other) => other.name === name) < index) return [];
    const spec = wall.materials[name];
    // Without heat, the density may be a stand-in, and δ may stand for liquid transport too.
    const matters = (key: string): boolean =>
      wall.isothermal === undefined || (key in spec && 'density' in spec && !THERMAL_KEYS.includes(key));
    const found = (units: UnitSystem): PropertyDoubt[] =>
      propertyDoubts(figures, kind, undefined, units).filter(({ key }) => matters(key));
    return found('si').flatMap(({ key, sentence }, at) =>
      doubt(
        ['materials', name, key],
        `Material "${name}": `,
        fileWords(sentence, (units) => found(units)[at].sentence),
      ),
    );
  });
}
