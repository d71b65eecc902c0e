import { formatMeasure } from '../../../solver/assess/verdict-text.ts';
import type { LayerSpec } from '../../../solver/case/layer-schema.ts';
import { reportedNotes } from '../../../solver/case/own-notes.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { percent } from '../../../solver/core/prose.ts';
import { sum } from '../../../solver/core/statistics.ts';
import {
  formatNumber,
  formatQuantity,
  type Quantity,
  unitOf,
  type UnitSystem,
  withUnit,
} from '../../../solver/core/units.ts';
import { resistanceFactor } from '../../../solver/materials/check.ts';
import { resolveMaterial } from '../../../solver/materials/resolve.ts';
import type { MaterialSpec } from '../../../solver/materials/schema.ts';
import { SOURCE_DEFAULTS } from '../../../solver/present/input-defaults.ts';
import { inputName } from '../../../solver/present/input-names.ts';
import { keptAmount } from '../../../solver/present/kept-text.ts';
import { dimensionText } from '../../../solver/present/section-labels.ts';
import { inputFacts } from './conditions.ts';
import type { Block, Cell, Column } from './model.ts';
import { type ReportedRun, sharedBy } from './reported-run.ts';

/** Enough to give back any thickness as it was typed. */
const THICKNESS_DIGITS = 5;
/** As in a dry-cup test. */
const VAPOUR_RH = 0.25;

export function thicknessText(metres: number, units: UnitSystem): string {
  if (units === 'si') return formatQuantity(metres, 'thickness', units, THICKNESS_DIGITS);
  return withUnit(dimensionText(metres, units), 'thickness', units);
}

function totalThickness({ layers }: Case): number {
  return sum(layers.map(({ thickness }) => thickness));
}

/** "150 mm thick, U-value 0.702 W/(m² K)". */
export function constructionText({ input, assessment: { thermal } }: ReportedRun, units: UnitSystem): string {
  const size = `${thicknessText(totalThickness(input.case), units)} thick`;
  if (!thermal) return size;
  const { value } = thermal.uValue;
  const rValue = units === 'ip' ? `, ${formatQuantity(1 / value, 'resistance', units)} in all` : '';
  return `${size}, U-value ${formatMeasure(value, 'uValue', units)}${rValue}`;
}

function layerDetails(wall: Case, layer: LayerSpec, units: UnitSystem): string {
  const { studs, airChanges, initial: { kept, ...initial } = {}, sources = [] } = layer;
  const { drains, airGaps, fixings, rainCooling, taper, dryingTime } = layer;
  const input = { case: wall, attachments: new Map() };
  const words = (value: object, path: string[]): string[] =>
    inputFacts(value, path, input, units).map(([label, text]) => `${label}: ${text}`);
  const ofSources = sources.map(({ kind, ...values }) =>
    [inputName([kind]).label, ...words({ ...SOURCE_DEFAULTS[kind], ...values }, [kind])].join('. '),
  );
  const ofKept = kept ? [`From an earlier run: ${keptAmount(kept, layer.thickness, units)}`] : [];
  return [
    ...ofKept,
    ...words({ studs, airChanges, initial, drains, airGaps, fixings, rainCooling, taper, dryingTime }, []),
    ...ofSources,
  ].join('\n');
}

/** The table that names the numbered layers of a section. */
export function layerBlocks(wall: Case, units: UnitSystem): Block[] {
  const details = wall.layers.map((layer) => layerDetails(wall, layer, units));
  const columns: Column[] = [
    { title: 'No.', width: 0.6 },
    { title: 'Layer, from outside', width: 4.4 },
    { title: details.some(Boolean) ? 'Details' : '', width: 4 },
    { title: 'Thickness', width: 1.4, align: 'right' },
  ];
  const rows = wall.layers.map(({ material, thickness }, layer): Cell[] => [
    String(layer + 1),
    material,
    details[layer],
    thicknessText(thickness, units),
  ]);
  const total = ['', 'Total', '', thicknessText(totalThickness(wall), units)].map((text) => ({ text, strong: true }));
  return [{ kind: 'table', columns, rows: [...rows, total] }];
}

/** The user's notes, as they were typed. */
export function noteBlocks(notes: (string | undefined)[]): Block[] {
  return notes.flatMap((text): Block[] => (text?.trim() ? [{ kind: 'paragraph', text, typed: true }] : []));
}

/** The layers, with the notes that the wall and its run carry. */
export function constructionBlocks({ input, record }: ReportedRun, units: UnitSystem): Block[] {
  return [...noteBlocks([reportedNotes(input.case), record?.note]), ...layerBlocks(input.case, units)];
}

function figureCells(wall: Case, name: string, thickness: number, units: UnitSystem): Cell[] {
  const spec = wall.materials[name];
  const isothermal = wall.isothermal !== undefined;
  const material = resolveMaterial(spec, {
    path: ['materials', name],
    thickness,
    inclination: wall.outside.inclination,
    isothermal,
  });
  // What a membrane leaves out is filled in with the figures of a plastic film.
  const marked = (text: string, ...keys: (keyof MaterialSpec)[]): Cell => {
    const filledIn = !spec.airLayer && keys.every((key) => spec[key] === undefined);
    return filledIn || keys.some((key) => spec.estimated?.[key] !== undefined) ? `${text} est.` : text;
  };
  const thermal = (value: number, key: 'density' | 'heatCapacity' | 'conductivity'): Cell =>
    isothermal && spec[key] === undefined ? '–' : marked(formatNumber(value, key, units), key);
  const water = (rh: number): Cell =>
    marked(formatNumber(material.waterContent(rh), 'waterContent', units), 'waterContent', 'moistureCapacity');
  const mu = resistanceFactor(material, VAPOUR_RH);
  const vapour = spec.sd === undefined ? formatQuantity(mu, 'mu', units) : formatQuantity(mu * thickness, 'sd', units);
  return [
    thermal(material.density, 'density'),
    thermal(material.heatCapacity, 'heatCapacity'),
    thermal(material.conductivity(0), 'conductivity'),
    marked(
      material.vapourPermeability(VAPOUR_RH) > 0 ? vapour : 'tight',
      'vapourResistance',
      'vapourPermeability',
      'sd',
    ),
    water(0.8),
    water(1),
    material.liquid ? marked('yes', 'liquidDiffusivity', 'liquidConductivity') : 'no',
  ];
}

/** Each layer's material, and its studs', with the layer's thickness. */
export function materialUses({ layers }: Case): [name: string, thickness: number][] {
  return layers.flatMap(({ material, thickness, studs }) =>
    [material, ...(studs ? [studs.material] : [])].map((name): [string, number] => [name, thickness]),
  );
}

/** The key figures of every material in the walls. Materials that share a name but differ are told apart. */
export function materialBlocks(walls: Case[], units: UnitSystem): Block[] {
  const rows = sharedBy(
    walls.map((wall) =>
      materialUses(wall).map(([name, thickness]) => ({ name, cells: figureCells(wall, name, thickness, units) })),
    ),
  ).map(({ item: { name, cells }, letters }) => [{ text: name, note: letters && `In ${letters}` }, ...cells]);
  const figure = (title: string, width: number, quantity?: Quantity): Column => ({
    title: quantity ? `${title}\n${unitOf(quantity, units)}` : title,
    width,
    align: 'right',
  });
  const atRh = `at ${percent(VAPOUR_RH)}\u00a0RH`;
  const transport =
    units === 'ip'
      ? [figure('R per inch, dry', 1), figure(`Permeability or permeance ${atRh}`, 1.5)]
      : [figure('Conductivity, dry', 1.4, 'conductivity'), figure(`μ or sd ${atRh}`, 1.1)];
  const columns = [
    { title: 'Material', width: 2.1 },
    figure('Density', 0.95, 'density'),
    figure('Heat capacity', 1.2, 'heatCapacity'),
    ...transport,
    figure('Water at 80\u00a0%\u00a0RH', 1.2, 'waterContent'),
    figure('Water at saturation', 1.15, 'waterContent'),
    figure('Liquid transport', 1.05),
  ];
  return [
    { kind: 'heading', text: 'Materials' },
    { kind: 'table', columns, rows },
    {
      kind: 'paragraph',
      small: true,
      text: '“est.” marks a value that is wholly or partly estimated. These are key figures; the simulation uses the full curves.',
    },
  ];
}
