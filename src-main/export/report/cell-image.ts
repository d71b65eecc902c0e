import { crc32, deflateSync } from 'node:zlib';
import type { Box } from '../../../solver/present/hatch-strokes.ts';

/** A rectangle on whole pixels, with a colour such as #1d91c0. */
export interface Cell extends Box {
  colour: string;
}

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits each of red, green and blue: such an image goes into a PDF without being decoded. */
const PNG_FORMAT = Buffer.of(8, 2, 0, 0, 0);

function fourBytes(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function pngChunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([fourBytes(body.length - type.length), body, fourBytes(crc32(body))]);
}

/** The cells within `frame` as a PNG on white. It spares a report the native canvas, which is slow to load. */
export function cellImage(cells: Cell[], { left, top, width, height }: Box): Buffer {
  // Each row opens with the number of its filter, which is 0 for none.
  const stride = 1 + 3 * width;
  const rows = Buffer.alloc(stride * height, 255);
  for (let y = 0; y < height; y++) rows[y * stride] = 0;
  for (const cell of cells) {
    const rgb = parseInt(cell.colour.slice(1, 7), 16);
    const [from, to] = [Math.max(cell.left - left, 0), Math.min(cell.left + cell.width - left, width)];
    for (let y = Math.max(cell.top - top, 0); y < Math.min(cell.top + cell.height - top, height); y++) {
      for (let at = y * stride + 1 + 3 * from; at < y * stride + 1 + 3 * to; at += 3) {
        rows[at] = rgb >> 16;
        rows[at + 1] = rgb >> 8;
        rows[at + 2] = rgb;
      }
    }
  }
  return Buffer.concat([
    PNG_SIGNATURE,
    pngChunk('IHDR', fourBytes(width), fourBytes(height), PNG_FORMAT),
    pngChunk('IDAT', deflateSync(rows, { level: 3 })),
    pngChunk('IEND'),
  ]);
}
