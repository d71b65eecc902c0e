import { drawingSvg, type Shape } from '../../../solver/present/drawing.ts';
import { documentOf } from './document.ts';
import { widthOf } from './fonts.ts';
import { PAPERS } from './look.ts';
import type { Report } from './model.ts';
import { setPages } from './render.ts';
import { REPORT_SECTIONS, type ReportSection } from './sections.ts';

export interface ReportPreview {
  /** The pages of the PDF, each as an SVG document. */
  pages: string[];
  /** The sections that this report has, whether or not they are left out. */
  sections: ReportSection[];
  warnings: string[];
}

const FONTS = "'DejaVu Sans Condensed', Tahoma, 'DejaVu Sans', sans-serif";

/** So that each line ends where it does in the PDF, in whatever font the window has. */
function withWidths(shape: Shape): Shape {
  if (shape.kind === 'group') return { ...shape, shapes: shape.shapes.map(withWidths) };
  if (shape.kind !== 'text') return shape;
  // SVG drops the spaces at the ends of a text, such as the one after a subscript.
  return { width: widthOf(shape.text, shape), ...shape, text: shape.text.replaceAll(' ', '\u00a0') };
}

export async function previewReport(report: Report): Promise<ReportPreview> {
  const { laidOut, warnings } = await setPages(documentOf({ ...report, sheets: [] }));
  const paper = PAPERS[report.options.paper];
  return {
    pages: laidOut.pages.map(({ shapes }) => drawingSvg({ ...paper, shapes: shapes.map(withWidths) }, FONTS)),
    sections: REPORT_SECTIONS.filter((name) => report.blocks.some(({ section }) => section === name)),
    warnings,
  };
}
