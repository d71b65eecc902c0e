import { type Canvas, createCanvas, GlobalFonts, loadImage, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { InputError } from '../../../solver/core/input-error.ts';
import type { Drawing, Shape } from '../../../solver/present/drawing.ts';
import { substituteFonts, typeface } from './fonts.ts';
import { INK, LOGO_BOX } from './look.ts';

/** Its size is in points. */
export interface Bitmap {
  png: Buffer;
  width: number;
  height: number;
}

/** 216 dots an inch. */
const PIXELS_PER_POINT = 3;
const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

// Given both weights under one name, the canvas would set everything in bold.
const familyOf = (bold = false): string => (bold ? 'ReportBold' : 'Report');
for (const bold of [false, true]) GlobalFonts.register(typeface(bold).bytes, familyOf(bold));

const substituteFamilies = new Map<Buffer, string>();

/** The report's font, and after it those that stand in for its missing letters. */
function familiesOf(bold?: boolean): string {
  for (const { bytes } of substituteFonts()) {
    if (substituteFamilies.has(bytes)) continue;
    const family = `ReportSubstitute${substituteFamilies.size}`;
    GlobalFonts.register(bytes, family);
    substituteFamilies.set(bytes, family);
  }
  return [familyOf(bold), ...substituteFamilies.values()].join(', ');
}

function paperOf(width: number, height: number): Canvas {
  const canvas = createCanvas(Math.ceil(width), Math.ceil(height));
  const context = canvas.getContext('2d');
  context.fillStyle = INK.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}

async function paint(context: SKRSContext2D, shape: Shape): Promise<void> {
  context.save();
  if (shape.kind === 'path') {
    const { fill, stroke, lineWidth = 1, join = 'miter', dash = [] } = shape;
    const path = new Path2D(shape.path);
    if (fill) Object.assign(context, { fillStyle: fill }).fill(path);
    context.setLineDash(dash);
    if (stroke) Object.assign(context, { strokeStyle: stroke, lineWidth, lineJoin: join }).stroke(path);
  } else if (shape.kind === 'text') {
    context.translate(shape.x, shape.y);
    context.rotate(((shape.turn ?? 0) * Math.PI) / 180);
    context.font = `${shape.size}px ${familiesOf(shape.bold)}`;
    context.textAlign = ALIGNMENTS[shape.anchor ?? 'start'];
    context.fillStyle = shape.colour;
    context.fillText(shape.text, 0, 0);
  } else if (shape.kind === 'image') {
    const { left, top, width, height } = shape.box;
    context.imageSmoothingEnabled = false;
    context.drawImage(await loadImage(Buffer.from(shape.png, 'base64')), left, top, width, height);
  } else {
    const { shapes, x = 0, y = 0, scale = 1, clip } = shape;
    context.transform(scale, 0, 0, scale, x, y);
    if (clip) {
      context.beginPath();
      context.rect(clip.left, clip.top, clip.width, clip.height);
      context.clip();
    }
    for (const part of shapes) await paint(context, part);
  }
  context.restore();
}

/** For Word, of which not every version shows SVG. */
export async function bitmapOf({ width, height, shapes }: Drawing): Promise<Bitmap> {
  const canvas = paperOf(PIXELS_PER_POINT * width, PIXELS_PER_POINT * height);
  await paint(canvas.getContext('2d'), { kind: 'group', shapes, scale: PIXELS_PER_POINT });
  return { png: await canvas.encode('png'), width, height };
}

/** Drawn anew, so that every format gets a small PNG whatever the original was. */
export async function drawLogo(dataUrl: string): Promise<Bitmap> {
  const image = await loadImage(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')).catch(() => null);
  if (!image?.width || !image.height) throw new InputError('The logo is damaged. Choose another PNG or JPEG image.');
  const scale = Math.min(LOGO_BOX.width / image.width, LOGO_BOX.height / image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  const canvas = paperOf(5 * width, 5 * height);
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toBuffer('image/png'), width, height };
}
