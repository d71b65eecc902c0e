import type { Case } from '../case/schema.ts';
import { BUILTIN_PREFIX, isBuiltin } from '../climate/builtin-name.ts';
import { COMPASS_POINTS } from '../climate/surface.ts';
import { fieldText } from '../core/round-values.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatQuantity, formatSignificant, isReciprocal, withUnit, type UnitSystem } from '../core/units.ts';
import { inputName, type InputName } from '../present/input-names.ts';
import { inputEntries } from '../present/input-text.ts';
import { isHolder, keysOf } from './paths.ts';
import type { Varied } from './schema.ts';

type Named = Pick<Varied, 'path' | 'scale'>;

const OWN_LABELS = new Map([
  ['outside.weather', 'Climate'],
  ['outside.azimuth', 'Orientation'],
]);
const SIDED = ['heatTransfer', 'vapourTransfer', 'coatingSd', 'temperature', 'rh', 'vapourPressure'];

/** An input in plain words that stand on their own: "Thickness of layer 3 (wood fibre)". */
export function nameOf({ path, scale }: Named, wall: Case, units: UnitSystem): InputName {
  const keys = keysOf(path, wall);
  // A factor multiplies the stored value, of which a permeance or an R per inch is the reciprocal.
  const name = inputName(keys, wall, scale ? 'si' : units);
  const label = OWN_LABELS.get(path) ?? placed(name.label, keys, wall, units);
  return scale ? { label: `${label}, as a factor`, unit: '×' } : { ...name, label };
}

/** Whether the number that the reader sees falls as the input's own value rises. */
export function isShownReversed(varied: Named, wall: Case, units: UnitSystem): boolean {
  const { quantity = 'number' } = nameOf(varied, wall, units);
  return isReciprocal(quantity, units);
}

function placed(label: string, [first, second, third, fourth]: string[], wall: Case, units: UnitSystem): string {
  if (first === 'materials' && second !== undefined)
    return `${third ? `${label} of` : 'Material'} ${materialLabel(second, units)}`;
  if ((first === 'outside' || first === 'inside') && SIDED.includes(second)) return `${label}, ${first}`;
  if (first === 'outside' && ['model', 'settings', 'file'].includes(second)) return `${label}, other room`;
  if (first !== 'layers' || second === undefined) return label;
  const { material, sources } = wall.layers[Number(second)];
  const layer = `layer ${Number(second) + 1} (${materialLabel(material, units)})`;
  const source = third === 'sources' ? sources?.[Number(fourth)] : undefined;
  if (source) return `${inputName([source.kind]).label} into ${layer}: ${label.toLowerCase()}`;
  return `${third ? label : 'Build-up'} of ${layer}`;
}

/** "from 20 mm to 80 mm", with the lower number first. */
export function spanText(varied: Varied, [from, to]: number[], wall: Case, units: UnitSystem): string {
  const ends = isShownReversed(varied, wall, units) ? [to, from] : [from, to];
  const [first, last] = ends.map((end) => valueText(varied, end, wall, units));
  return from === to ? `at ${first}` : `from ${first} to ${last}`;
}

/** A value of an input with its unit, or under its name. */
export function valueText(varied: Varied, value: unknown, wall: Case, units: UnitSystem): string {
  if (typeof value === 'number') {
    const compass = varied.path === 'outside.azimuth' && varied.values ? COMPASS_POINTS[value / 45] : undefined;
    if (compass && !varied.scale) return `${value}° (${compass})`;
    const { quantity, unit = '' } = nameOf(varied, wall, units);
    if (value === 0 && quantity && isReciprocal(quantity, units)) return 'none';
    if (quantity && varied.values && units === 'ip')
      return withUnit(fieldText(value, quantity, units), quantity, units);
    if (quantity === 'thickness' && units === 'ip') return formatQuantity(value, quantity, units);
    const digits = (varied.uniform ?? varied.normal ?? units === 'ip') ? 4 : 5;
    if (quantity) return formatQuantity(value, quantity, units, digits);
    return `${formatSignificant(value, digits)} ${unit}`.trim();
  }
  if (isHolder(value)) return `choice ${(varied.values?.indexOf(value) ?? 0) + 1}`;
  if (typeof value === 'string' && isBuiltin(value)) return value.slice(BUILTIN_PREFIX.length);
  if (typeof value === 'string' && varied.path.endsWith('.material')) return materialLabel(value, units);
  return inputEntries(value, keysOf(varied.path, wall), { case: wall, attachments: new Map() }, units)[0].text;
}
