// The U-value's calculation line by line, for the window and the reports.
import { uValueMethod } from '../assess/verdict-text.ts';
import { MINOR_CORRECTIONS } from '../assess/wording/steady.ts';
import type { Case } from '../case/schema.ts';
import { INSIDE_RESISTANCE } from '../case/steady/air-spaces.ts';
import {
  DESIGN_RH_CONDUCTIVITY,
  designWall,
  firstCountedLayer,
  type DesignMaterial,
  type DesignWall,
} from '../case/steady/design-wall.ts';
import { CORRECTION_NAMES, type CorrectionFigure, type UCorrection } from '../case/steady/u-correction.ts';
import { hasFraming, hasMinorCorrections, uValue, type UValue } from '../case/steady/u-value.ts';
import { framingName } from '../case/studs.ts';
import { percent } from '../core/prose.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatQuantity, quantityName, toDisplay, unitOf, type Quantity, type UnitSystem } from '../core/units.ts';
import { dimensionText } from './section-labels.ts';

export interface SheetLine {
  label: string;
  /** What the figure follows from, or why it does not count. */
  note?: string;
  cells: string[];
  isTotal?: boolean;
}

export interface SheetTable {
  /** The first is that of the labels. */
  columns: string[];
  lines: SheetLine[];
}

export interface UValueSheet {
  /** The resistances, and the steps from them to the U-value. */
  tables: SheetTable[];
  warnings: string[];
  notes: string[];
}

const FIGURES: Record<CorrectionFigure, [label: string, quantity: Quantity]> = {
  weight: ['weight of the upper bound', 'number'],
  thinnestResistance: ['total at the thin end', 'resistance'],
  wedgeResistance: ['added at the thick end', 'resistance'],
  level: ['level', 'number'],
  perArea: ['number', 'countPerArea'],
  crossSection: ['cross-section', 'crossSection'],
  fixingConductivity: ['conductivity', 'kValue'],
  rain: ['rain', 'rainPerDay'],
  drainageFactor: ['drainage factor', 'number'],
  ownResistance: ['resistance bypassed', 'resistance'],
  totalResistance: ['total resistance', 'resistance'],
  soil: ['soil', 'kValue'],
  size: ['characteristic dimension', 'length'],
  depth: ['depth', 'length'],
  equivalentThickness: ['equivalent thickness', 'length'],
  groundU: ['U of the ground', 'transmittance'],
  voidU: ['U of the void’s walls and vents', 'transmittance'],
  psi: ['ψ', 'linearTransmittance'],
};

/** Columns of figures line up only with a fixed number of decimals. */
function fixed(value: number, quantity: 'resistance' | 'transmittance', units: UnitSystem): string {
  const decimals = units === 'si' ? 3 : quantity === 'resistance' ? 2 : 4;
  return toDisplay(value, quantity, units).toFixed(decimals).replace('-', '−');
}

function layerTable(wall: Case, design: DesignWall, units: UnitSystem): SheetTable {
  const { layers, heatFlow, outsideResistance } = design;
  const first = firstCountedLayer(layers);
  const surface = (label: string, resistance: number, note?: string): SheetLine => ({
    label,
    note,
    cells: ['', '', fixed(resistance, 'resistance', units)],
  });
  const cells = ({ thickness, resistance, category }: DesignMaterial, counts: boolean): string[] => [
    dimensionText(thickness, units),
    category === 'air' || resistance === 0
      ? ''
      : Number(toDisplay(thickness / resistance, 'conductivity', units).toPrecision(3)).toString(),
    counts ? fixed(resistance, 'resistance', units) : '–',
  ];
  const ofLayers = layers.flatMap((layer, index): SheetLine[] => {
    const { material, studs } = wall.layers[index];
    const counts = index >= first && layer.resistance > 0;
    const notes = [
      index < first && `Not counted: ${index === first - 1 ? 'well ventilated' : 'outside a well ventilated cavity'}`,
      index >= first && layer.resistance === 0 && 'Not counted: it drains',
      counts &&
        layer.ventilated &&
        `Slightly ventilated: ${percent(layer.ventilated)} of the way to a well ventilated cavity`,
    ];
    const own = { label: `${index + 1} ${materialLabel(material, units)}`, note: notes.find(Boolean) || undefined };
    const lines = [{ ...own, cells: cells(layer, counts) }];
    if (!layer.studs || !studs) return lines;
    const note = `Its ${framingName(wall.outside)}s, ${percent(studs.fraction, studs.fraction < 0.01 ? 2 : 1)} of the area`;
    return [
      ...lines,
      { label: `${index + 1} ${materialLabel(studs.material, units)}`, note, cells: cells(layer.studs, counts) },
    ];
  });
  const outer = first > 0 ? INSIDE_RESISTANCE[heatFlow] : outsideResistance;
  return {
    columns: [
      'Layer, from outside',
      `Thickness, ${unitOf('thickness', units)}`,
      units === 'si' ? `λ, ${unitOf('conductivity', units)}` : quantityName('conductivity', units),
      `R, ${unitOf('resistance', units)}`,
    ],
    lines: [
      surface('Outer surface', outer, outer === INSIDE_RESISTANCE[heatFlow] ? 'In still air' : undefined),
      ...ofLayers,
      surface('Inner surface', INSIDE_RESISTANCE[heatFlow], `Heat flow ${heatFlow}`),
    ],
  };
}

function totalLines(result: UValue, units: UnitSystem): SheetLine[] {
  const line = (label: string, resistance: number): SheetLine => ({
    label,
    cells: ['', '', fixed(resistance, 'resistance', units)],
  });
  const bounds = [
    line('Upper bound of the resistance', result.upperResistance),
    line('Lower bound', result.lowerResistance),
  ];
  const total = line(hasFraming(result) ? 'Total resistance, their mean' : 'Total resistance', result.resistance);
  return [...(hasFraming(result) ? bounds : []), { ...total, isTotal: true }];
}

function correctionLine({ id, layer, value, figures }: UCorrection, units: UnitSystem): SheetLine {
  const workings = Object.entries(figures).map(([key, figure]) => {
    const [label, quantity] = FIGURES[key as CorrectionFigure];
    return `${label} ${formatQuantity(figure, quantity, units).replace(/^-/, '−')}`;
  });
  return {
    label: CORRECTION_NAMES[id] + (layer === undefined ? '' : `, layer ${layer + 1}`),
    note: `From: ${workings.join('; ')}`,
    cells: [(value >= 0 ? '+' : '') + fixed(value, 'transmittance', units)],
  };
}

function stepTable(result: UValue, units: UnitSystem): SheetTable {
  const { value, resistance, corrections = [] } = result;
  const plain = {
    label: 'Of the plain layers',
    note: '1 ÷ the total resistance',
    cells: [fixed(1 / resistance, 'transmittance', units)],
  };
  return {
    columns: ['Step', `U, ${unitOf('transmittance', units)}`],
    lines: [
      ...(corrections.length > 0 ? [plain] : []),
      ...corrections.map((correction) => correctionLine(correction, units)),
      { label: `U-value by ${uValueMethod(result)}`, cells: [fixed(value, 'transmittance', units)], isTotal: true },
      { label: 'Rounded to two significant figures', cells: [toDisplay(value, 'transmittance', units).toPrecision(2)] },
    ],
  };
}

/** Nothing for an isothermal case without conductivities. Throws an `InputError` for a faulty case. */
export function uValueSheet(wall: Case, units: UnitSystem = 'si'): UValueSheet | undefined {
  const result = uValue(wall);
  if (!result) return undefined;
  const design = designWall(wall);
  const layers = layerTable(wall, design, units);
  const notes = [
    ...(result.notes ?? []),
    hasMinorCorrections(result) && MINOR_CORRECTIONS,
    wall.outside.b !== undefined && 'The U-value is not multiplied by the unheated space’s factor b.',
    `Conductivities are those at ${percent(DESIGN_RH_CONDUCTIVITY)} relative humidity, which may differ from declared values.`,
  ];
  return {
    tables: [{ ...layers, lines: [...layers.lines, ...totalLines(result, units)] }, stepTable(result, units)],
    warnings: result.warnings,
    notes: notes.filter((note) => note !== false),
  };
}
