import { type ReportDocument, withoutIdleHeadings } from './document.ts';

export interface TextRow {
  cells: string[];
  strong?: boolean;
}

const EMPTY: TextRow = { cells: [] };

function rowsOf(block: ReportDocument['blocks'][number]): TextRow[] {
  switch (block.kind) {
    case 'heading':
      return [EMPTY, { cells: [block.text], strong: true }];
    case 'paragraph':
      return [{ cells: [block.text] }];
    case 'list':
      return block.items.map((item) => ({ cells: [item] }));
    case 'callout':
      return [{ cells: [block.title], strong: true }, { cells: [block.text] }];
    case 'table':
      return [
        ...(block.headed ? [{ cells: block.columns.map(({ title }) => title), strong: true }] : []),
        ...block.rows.map((row) => ({ cells: row.map(({ text, note }) => (note ? `${text}\n${note}` : text)) })),
      ];
    case 'chart':
    case 'sections':
    case 'drawing':
    case 'signature':
      return [];
  }
}

/** The report's words and tables for a spreadsheet, so that its numbers never travel without their warnings. */
export function textRows({ title, subject, footer, blocks }: ReportDocument): TextRow[] {
  const shown = withoutIdleHeadings(blocks.filter((block) => rowsOf(block).length > 0));
  return [{ cells: [title], strong: true }, { cells: [subject] }, { cells: [footer] }, EMPTY, ...shown.flatMap(rowsOf)];
}
