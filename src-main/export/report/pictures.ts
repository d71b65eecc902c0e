import type { ChartItem } from 'chart.js';
import { clamp, sum } from '../../../solver/core/statistics.ts';
import { materialLabel } from '../../../solver/core/text-units.ts';
import { chartConfiguration } from '../../../solver/present/chart-config.ts';
import { Chart } from '../../../solver/present/chart-library.ts';
import type { Drawing, Shape } from '../../../solver/present/drawing.ts';
import {
  ANNOTATION_MARGIN,
  commonScale,
  type Construction,
  drawnElement,
  sectionDrawing,
} from '../../../solver/present/section-drawing.ts';
import { isLying } from '../../../solver/present/section-geometry.ts';
import { shortened } from '../shortened.ts';
import type { FigureBlock, ReportDocument } from './document.ts';
import { provideFonts, widthOf } from './fonts.ts';
import { withPlainLines } from './long-lines.ts';
import { INK, PIXELS_PER_POINT, textWidth } from './look.ts';
import type { ReportOptions } from './options.ts';
import type { Bitmap } from './pixels.ts';
import { RecordingCanvas, UNITS_PER_PIXEL } from './recording-canvas.ts';

export interface PictureBlock {
  kind: 'picture';
  /** In points. */
  drawing: Drawing;
  /** Set as text above the picture, so that it can be edited. */
  title: string;
  note?: string;
  /** For readers who cannot see it. */
  description: string;
}

export type DrawnDocument = ReportDocument<PictureBlock> & { logo: Bitmap | null };

const CHART_HEIGHT = 175;
/** A roof needs height for the labels of its layers, which stand one above the other. */
const SECTION_HEIGHT = { upright: 80, lying: 104, mostLying: 150, perLayer: 11 };
const CAPTION_PIXELS = 18;
const CAPTION_TYPE = { size: 12, bold: true };
/** A legend cuts off an entry that is wider than the chart. */
const LONGEST_LABEL = 70;
const LONGEST_NOTE = 800;

const inPixels = (points: number): number => Math.floor(points * PIXELS_PER_POINT);

/** `width` and `height` are in points, and the shapes in pixels. */
function drawingOf(width: number, height: number, shapes: Shape[]): Drawing {
  const clip = { left: 0, top: 0, width: inPixels(width), height: inPixels(height) };
  return { width, height, shapes: [{ kind: 'group', shapes, clip, scale: 1 / PIXELS_PER_POINT }] };
}

function drawChart(block: FigureBlock & { kind: 'chart' }, { paper, units }: ReportOptions): PictureBlock {
  const series = block.spec.series.map((each) => ({ ...each, label: shortened(each.label, LONGEST_LABEL) }));
  const spec = { ...block.spec, series };
  const listed = series.filter(({ unlisted }) => !unlisted);
  // A lone curve among several possible ones still needs its name.
  const legend = series.length > 1 || listed.some(({ colour }) => typeof colour === 'number');
  const legendLines = Math.min(sum(listed.map(({ label }) => label.length + 6)) / 115, 20);
  const [width, height] = [textWidth(paper), (block.height ?? CHART_HEIGHT) + 15 * Math.floor(legendLines)];
  const { canvas, shapes } = new RecordingCanvas(inPixels(width), inPixels(height));
  const configuration = chartConfiguration(spec, { theme: 'light', units, fontFamily: 'sans-serif', legend });
  const chart = new Chart(canvas as unknown as ChartItem, withPlainLines(configuration));
  // Destroying a chart clears its canvas.
  const drawing = drawingOf(width, height, [{ kind: 'group', shapes: [...shapes], scale: 1 / UNITS_PER_PIXEL }]);
  chart.destroy();
  const description = `Chart of ${spec.y.label} against ${spec.x.label}`;
  return {
    kind: 'picture',
    drawing,
    title: spec.title,
    note: spec.note && shortened(spec.note, LONGEST_NOTE),
    description,
  };
}

function captionShape(caption: string, room: number): Shape {
  const text = shortened(caption, Math.floor(room / 7.5));
  const size = CAPTION_TYPE.size * Math.min(1, room / widthOf(text, CAPTION_TYPE));
  return { kind: 'text', text, x: ANNOTATION_MARGIN, y: -6, ...CAPTION_TYPE, size, colour: INK.text };
}

function sectionHeight(wall: Construction): number {
  const { upright, lying, mostLying, perLayer } = SECTION_HEIGHT;
  return isLying(drawnElement(wall)) ? clamp(perLayer * (wall.layers.length + 2), lying, mostLying) : upright;
}

function drawSections(block: FigureBlock & { kind: 'sections' }, { paper, units }: ReportOptions): PictureBlock {
  const { walls, title = 'Section', note } = block;
  const width = textWidth(paper);
  const top = walls.some(({ caption }) => caption) ? CAPTION_PIXELS : 0;
  const height = Math.max(...walls.map(({ wall }) => sectionHeight(wall))) + top / PIXELS_PER_POINT;
  const box = { width: Math.floor(inPixels(width) / walls.length), height: inPixels(height) - top };
  const pixelsPerMetre = commonScale(
    walls.map(({ wall }) => wall),
    box,
  );
  const sections = walls.map(({ wall, caption, ...marks }, index): Shape => {
    const { shapes } = sectionDrawing(wall, { ...box, ...marks, pixelsPerMetre, units });
    if (caption) shapes.push(captionShape(caption, box.width - ANNOTATION_MARGIN));
    return { kind: 'group', shapes, x: index * box.width, y: top };
  });
  const names = walls.map(({ wall }) => wall.layers.map(({ material }) => materialLabel(material, units)).join(', '));
  const description = `Section, from the outside: ${names.join('; ')}`;
  return { kind: 'picture', drawing: drawingOf(width, height, sections), title, note, description };
}

function placeDrawing(
  { title, note, drawing }: FigureBlock & { kind: 'drawing' },
  { paper }: ReportOptions,
): PictureBlock {
  const inPoints = drawingOf(textWidth(paper), drawing.height / PIXELS_PER_POINT, drawing.shapes);
  return { kind: 'picture', drawing: inPoints, title, note: shortened(note, LONGEST_NOTE), description: title };
}

/** The document with its logo, and its charts and sections as drawings, which PDF, DOCX and HTML share. */
export async function drawPictures(document: ReportDocument): Promise<DrawnDocument> {
  const { options } = document;
  const logo = options.project.logo ? await (await import('./pixels.ts')).drawLogo(options.project.logo) : null;
  // Numbers need no font, and charts have many thousand.
  provideFonts(
    JSON.stringify(document, (_, part: unknown) => (Array.isArray(part) && typeof part[0] === 'number' ? [] : part)),
  );
  const blocks = document.blocks.map((block) => {
    const { ifCrowded } = block;
    if (block.kind === 'chart') return { ...drawChart(block, options), ifCrowded };
    if (block.kind === 'drawing') return { ...placeDrawing(block, options), ifCrowded };
    return block.kind === 'sections' ? { ...drawSections(block, options), ifCrowded } : block;
  });
  return { ...document, blocks, logo };
}
