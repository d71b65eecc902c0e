// The parts that the first pages of all reports share.
import type { LayerSpec } from '../../../solver/case/layer-schema.ts';
import { measurementName } from '../../../solver/case/measurement-schema.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { framingName } from '../../../solver/case/studs.ts';
import { counted, listOf, upperFirst } from '../../../solver/core/prose.ts';
import { materialLabel } from '../../../solver/core/text-units.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { shortened } from '../shortened.ts';
import { typedParagraphs } from './closing.ts';
import { thicknessText } from './construction.ts';
import { type Block, type Cell, type Column, placed, type RichCell } from './model.ts';
import type { ReportOptions } from './options.ts';

/** How many layers are named in one column, on the first page, and in a short report. */
const MOST_LAYERS = { column: 2, page: 16, short: 32 };
const LONGEST_NAME = 80;
const SOURCES = {
  'rain-leak': 'a rain leak',
  'air-leak': 'an air leak',
  heat: 'a heat source',
  moisture: 'a moisture source',
};

/** What the layer has besides its material: "Between studs, with an air leak". */
function layerNote(wall: Case, { studs, airChanges, drains, taper, sources = [] }: LayerSpec): string {
  // The rain that runs into a draining layer is no leak.
  const added = [...new Set(sources.flatMap(({ kind }) => (drains && kind === 'rain-leak' ? [] : SOURCES[kind])))];
  const parts = [
    studs && `between ${framingName(wall.outside)}s`,
    airChanges && 'ventilated',
    drains && 'drains',
    taper && 'tapered',
    added.length > 0 && `with ${listOf(added)}`,
  ];
  return upperFirst(parts.filter(Boolean).join(', '));
}

function layerName(wall: Case, layer: LayerSpec, units: UnitSystem): RichCell {
  return { text: shortened(materialLabel(layer.material, units), LONGEST_NAME), note: layerNote(wall, layer) };
}

function layerTable(rows: Cell[][], title: string): Block {
  const columns: Column[] = [
    { title: 'No.', width: 0.75 },
    { title, width: rows.length > MOST_LAYERS.column ? 4.6 : 11 },
    { title: 'Thickness', width: 1.55, align: 'right' },
  ];
  if (rows.length <= MOST_LAYERS.column) return { kind: 'table', columns, rows };
  const height = Math.ceil(rows.length / 2);
  const paired = rows.slice(0, height).map((row, index) => [...row, '', ...(rows.at(index + height) ?? [])]);
  return { kind: 'table', columns: [...columns, { title: '', width: 0.3 }, ...columns], rows: paired };
}

/** The names and thicknesses of a section's numbered layers. */
export function layerKeyBlocks(wall: Case, { units, length }: ReportOptions, title = 'Layer, from outside'): Block[] {
  const rows = wall.layers
    .slice(0, length === 'short' ? MOST_LAYERS.short : Infinity)
    .map((layer, index) => [String(index + 1), layerName(wall, layer, units), thicknessText(layer.thickness, units)]);
  const unnamed = wall.layers.length - rows.length;
  const further: Block[] = [layerTable(rows.slice(MOST_LAYERS.page), 'Further layers')];
  if (unnamed > 0)
    further.push({ kind: 'paragraph', small: true, text: `The full report lists ${counted(unnamed, 'more layer')}.` });
  return [layerTable(rows.slice(0, MOST_LAYERS.page), title), ...placed({ ifCrowded: 'move' }, further)];
}

/** The author's recommendation, and the lines to sign it on. They end the first page. */
export function signedBlocks({ recommendation }: ReportOptions): Block[] {
  return [...typedParagraphs('Recommendation', recommendation, true), { kind: 'signature' }];
}

/** The names that the user gave, as tables and sentences hold them. The library's follow the report's units. */
export function givenNames(names: string[], walls: Case[]): string[] {
  const own = walls
    .flatMap(({ materials }) => Object.keys(materials))
    .filter((name) => materialLabel(name, 'ip') === name);
  return [...names, ...own, ...walls.flatMap(({ measurements = [] }) => measurements.map(measurementName))];
}

/** What a report on these runs is about: "Brick wall and 2 alternatives". */
export function reportSubject([{ name }, ...others]: { name: string }[]): string {
  if (others.length === 0) return name;
  return `${name} and ${others.length === 1 ? 'one alternative' : `${others.length} alternatives`}`;
}
