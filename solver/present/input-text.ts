import type { Attachment, RunInput } from '../case/input.ts';
import { keptOrigin } from '../case/kept-state.ts';
import { TAPER_SHAPES, type KeptState, type StudsSpec } from '../case/layer-schema.ts';
import type { Case } from '../case/schema.ts';
import { studWidth } from '../case/studs.ts';
import { INDOOR_MODELS } from '../climate/indoor-models.ts';
import { SPACES } from '../climate/space.ts';
import { SHADES } from '../climate/surface.ts';
import { WEATHER_COLUMNS, weatherLabel } from '../climate/weather.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { hashOf } from '../core/hash.ts';
import { counted } from '../core/prose.ts';
import { fieldText } from '../core/round-values.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatSignificant, withUnit, type UnitSystem } from '../core/units.ts';
import { inputName } from './input-names.ts';

/** One input of one run. */
export interface InputEntry {
  path: string[];
  /** What the input is called in these units. */
  label?: string;
  text: string;
  /** Equal exactly where the values are, which short texts cannot promise. */
  identity: string;
}

const DIGITS = 6;
const LONGEST_FORMULA = 60;
const MEANINGFUL_WHEN_EMPTY = ['airLayer', 'rainCooling', 'void'];
/** By the key that holds one of them. */
const CHOICES = new Map<string, Record<string, { label: string }>>([
  ['model', INDOOR_MODELS],
  ['space', SPACES],
  ['shade', SHADES],
  ['shape', TAPER_SHAPES],
]);

/** Every value below `value`, in words. A curve, a signal, a kept state or a list of numbers counts as one value. */
export function inputEntries(value: unknown, path: string[], input: RunInput, units: UnitSystem): InputEntry[] {
  if (value === undefined) return [];
  const label = path.length > 0 ? inputName(path, input.case, units).label : undefined;
  if (isRecord(value) && !('points' in value || 'column' in value || path.at(-1) === 'kept')) {
    const parts = path.at(-1) === 'studs' ? withWidth(value as StudsSpec) : value;
    const inner = Object.entries(parts).flatMap(([key, child]) => inputEntries(child, [...path, key], input, units));
    return inner.length === 0 && MEANINGFUL_WHEN_EMPTY.includes(path.at(-1) ?? '')
      ? [{ path, label, text: 'Yes', identity: '' }]
      : inner;
  }
  const isFileName = typeof value === 'string' && ['weather', 'file'].includes(path[path.length - 1]);
  const file = isFileName ? value : isRecord(value) ? value.file : undefined;
  const attachment = typeof file === 'string' ? input.attachments.get(file) : undefined;
  const plain = isRecord(value) ? Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)) : value;
  const text =
    isFileName && attachment?.kind === 'weather' ? weatherLabel(attachment) : valueText(value, path, input.case, units);
  return [{ path, label, text, identity: JSON.stringify([plain, attachment && checksum(attachment)]) }];
}

function withWidth(studs: StudsSpec): object {
  const { material, spacing, fraction } = studs;
  return { material, width: studWidth(studs), spacing, fraction };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function valueText(value: unknown, path: string[], wall: Case, units: UnitSystem): string {
  const { quantity, unit } = inputName(path, wall);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') {
    if (quantity === 'days' && value % HOURS_PER_YEAR === 0) return counted(value / HOURS_PER_YEAR, 'year');
    if (value === 0 && quantity === 'sd') return 'None';
    return quantity
      ? withUnit(fieldText(value, quantity, units), quantity, units)
      : `${formatSignificant(value, DIGITS)} ${unit ?? ''}`.trim();
  }
  if (Array.isArray(value)) return value.map((item) => valueText(item, path, wall, units)).join(', ');
  if (isRecord(value)) {
    if (path.at(-1) === 'kept') return keptOrigin(value as KeptState);
    if (Array.isArray(value.points)) return `Table of ${value.points.length} points`;
    return `${String(value.column)} in ${String(value.file)}`;
  }
  const text = path.at(-1) === 'material' ? materialLabel(String(value), units) : String(value);
  const choice = Object.entries(CHOICES.get(path.at(-1) ?? '') ?? {}).find(([name]) => name === text);
  if (choice) return choice[1].label;
  return text.length > LONGEST_FORMULA ? `${text.slice(0, LONGEST_FORMULA)}…` : text;
}

/** A hash of the numbers, since two files of one name may hold different ones. */
function checksum(attachment: Attachment): unknown[] {
  const columns = attachment.kind === 'table' ? attachment.columns : WEATHER_COLUMNS.map((name) => attachment[name]);
  const sums = columns.map(
    (column) => column && hashOf(new Uint8Array(column.buffer, column.byteOffset, column.byteLength)),
  );
  if (attachment.kind === 'table') return [attachment.names, attachment.units, sums];
  return [attachment.place, attachment.startHour, attachment.sunDelayHours, sums];
}
