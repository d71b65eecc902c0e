import type { Status } from '../../../solver/assess/verdict.ts';
import { CHART_INK } from '../../../solver/core/palette.ts';
import type { ReportOptions } from './options.ts';

export const INK = { ...CHART_INK.light, accent: '#14568a', rule: '#d3d8e0', tint: '#eef2f7' };

export const STATUS_COLOURS: Record<Status, { ink: string; fill: string }> = {
  pass: { ink: '#0b6644', fill: '#e4f4ec' },
  watch: { ink: '#7d5200', fill: '#fdf2d6' },
  fail: { ink: '#a82a1b', fill: '#fce8e4' },
  'not-applicable': { ink: INK.muted, fill: '#f3f5f8' },
};

/** Like all lengths in a report, in points. */
export const PAPERS: Record<ReportOptions['paper'], { width: number; height: number }> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
};
export const MARGIN = { side: 52, top: 54, bottom: 52 };
export const TYPE_SIZES = { title: 19, subject: 12, heading: 13, minor: 10, body: 9, table: 8, small: 7.5 };
/** Charts and drawings are laid out in screen pixels, of which a point holds this many. */
export const PIXELS_PER_POINT = 1.5;
export const LOGO_BOX = { width: 140, height: 46 };

export const SIGNATURE_LINES = ['Prepared by: signature and date', 'Checked by: name, signature and date'];

export function textWidth(paper: ReportOptions['paper']): number {
  return PAPERS[paper].width - 2 * MARGIN.side;
}
