import type { LayerSpec } from '../../../solver/case/layer-schema.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { sum } from '../../../solver/core/statistics.ts';
import { formatNumber, formatQuantity, type Quantity, unitOf, type UnitSystem } from '../../../solver/core/units.ts';
import { resistanceFactor } from '../../../solver/materials/check.ts';
import { propertyLabel } from '../../../solver/materials/figures.ts';
import { resolveMaterial } from '../../../solver/materials/resolve.ts';
import type { MaterialSpec } from '../../../solver/materials/schema.ts';
import { SOURCE_DEFAULTS } from '../../../solver/present/input-defaults.ts';
import { inputName } from '../../../solver/present/input-names.ts';
import { keptAmount } from '../../../solver/present/kept-text.ts';
import { inputFacts } from './conditions.ts';
import type { Block, Cell, Column } from './model.ts';
import { sharedBy } from './reported-run.ts';

/** Enough to give back any thickness as it was typed. */
const THICKNESS_DIGITS = 5;
/** As in a dry-cup test. */
const VAPOUR_RH = 0.25;

export function thicknessText(metres: number, units: UnitSystem): string {
  return formatQuantity(metres, 'thickness', units, units === 'si' ? THICKNESS_DIGITS : undefined);
}

export function totalThickness({ layers }: Case): number {
  return sum(layers.map(({ thickness }) => thickness));
}

function layerDetails(wall: Case, layer: LayerSpec, units: UnitSystem): string {
  const { studs, airChanges, initial: { kept, ...initial } = {}, sources = [] } = layer;
  const input = { case: wall, attachments: new Map() };
  const words = (value: object, path: string[]): string[] =>
    inputFacts(value, path, input, units).map(([label, text]) => `${label}: ${text}`);
  const ofSources = sources.map(({ kind, ...values }) =>
    [inputName([kind]).label, ...words({ ...SOURCE_DEFAULTS[kind], ...values }, [kind])].join('. '),
  );
  const ofKept = kept ? [`From an earlier run: ${keptAmount(kept, layer.thickness, units)}`] : [];
  return [...ofKept, ...words({ studs, airChanges, initial }, []), ...ofSources].join('\n');
}

/** The table that names the numbered layers of a section. */
export function layerBlocks(wall: Case, units: UnitSystem): Block[] {
  const details = wall.layers.map((layer) => layerDetails(wall, layer, units));
  const columns: Column[] = [
    { title: 'No.', width: 0.6 },
    { title: 'Layer, from the outside', width: 4.4 },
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
  const vapour = spec.sd === undefined ? formatNumber(mu, 'number') : formatQuantity(mu * thickness, 'sd', units);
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

function originCell({ source, estimated = {}, notes, airLayer }: MaterialSpec): Cell {
  const rules = Object.entries(estimated).map(([key, rule]) => `${propertyLabel(key)}, estimated: ${rule}`);
  const unsourced = airLayer ? 'An air layer: its properties follow from its thickness.' : 'No source is given.';
  return { text: source?.trim() || unsourced, note: [...rules, notes].filter(Boolean).join('\n') };
}

/** The figures and the origin of every material in the walls. Materials that share a name but differ are told apart. */
export function materialBlocks(walls: Case[], units: UnitSystem): Block[] {
  const uses = (wall: Case): [name: string, thickness: number][] =>
    wall.layers.flatMap(({ material, thickness, studs }) =>
      [material, ...(studs ? [studs.material] : [])].map((name): [string, number] => [name, thickness]),
    );
  const rows = (cellsOf: (wall: Case, name: string, thickness: number) => Cell[]): Cell[][] => {
    const all = sharedBy(
      walls.map((wall) => uses(wall).map(([name, thickness]) => ({ name, cells: cellsOf(wall, name, thickness) }))),
    );
    return all.map(({ item: { name, cells }, letters }) => [
      { text: name, note: letters && `In ${letters}` },
      ...cells,
    ]);
  };
  const figure = (title: string, quantity?: Quantity): Column => ({
    title: quantity ? `${title}\n${unitOf(quantity, units)}` : title,
    align: 'right',
  });
  const columns = [
    { title: 'Material', width: 2.3 },
    figure('Density', 'density'),
    figure('Heat capacity', 'heatCapacity'),
    { ...figure('Conductivity, dry', 'conductivity'), width: 1.35 },
    figure('μ or sd at 25 % RH'),
    figure('Water at 80 % RH', 'waterContent'),
    figure('Water at saturation', 'waterContent'),
    figure('Liquid transport'),
  ];
  return [
    { kind: 'heading', text: 'Materials' },
    { kind: 'table', columns, rows: rows((wall, name, thickness) => figureCells(wall, name, thickness, units)) },
    {
      kind: 'paragraph',
      small: true,
      text: '“est.” marks a value that was estimated rather than measured, or is read from a curve that partly was. The simulation uses the whole curves.',
    },
    {
      kind: 'table',
      columns: [{ title: 'Material' }, { title: 'Source, and how values were estimated', width: 3.2 }],
      rows: rows((wall, name) => [originCell(wall.materials[name])]),
    },
  ];
}
