import type { Case } from '../../../solver/case/schema.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { uValueSheet, type SheetTable, type UValueSheet } from '../../../solver/present/u-value-sheet.ts';
import { type Block, placed } from './model.ts';

function tableBlock({ columns: [first, ...others], lines }: SheetTable): Block {
  return {
    kind: 'table',
    columns: [
      { title: first, width: 6.5 - others.length },
      ...others.map((title) => ({ title, align: 'right' as const })),
    ],
    rows: lines.map(({ label, note, cells, isTotal: strong }) => [
      { text: label, note, strong },
      ...cells.map((text) => ({ text, strong })),
    ]),
  };
}

/** The calculation line by line, as building control expects it. */
export function uValueBlocks(wall: Case, units: UnitSystem, minor = false): Block[] {
  const sheet = uValueSheet(wall, units);
  return sheet ? sheetBlocks('Calculation of the U-value', sheet, minor) : [];
}

export function sheetBlocks(heading: string, sheet: UValueSheet, minor: boolean): Block[] {
  return placed({ section: 'u-value' }, [
    { kind: 'heading', text: heading, minor },
    ...sheet.tables.map(tableBlock),
    ...sheet.warnings.map((text): Block => ({ kind: 'paragraph', text })),
    { kind: 'paragraph', small: true, text: sheet.notes.join(' ') },
  ]);
}
