// Columns of whole numbers that change smoothly, as few bytes. Nothing is lost here: all sums wrap around at 32 bits,
// in the same way on the way back. The layout is documented in docs/data.md.
import { constants, deflateSync, inflateSync } from 'node:zlib';

/** The weight of the column before is a whole number of 64ths. */
const WEIGHT_BITS = 6;
const HALF_WEIGHT = 1 << (WEIGHT_BITS - 1);
/** Seven bits go into each byte; the eighth says that another follows. */
const MORE = 128;
const LONGEST_NUMBER = 5;
/** Searching for repeats gains nothing here and takes most of the time. */
const HUFFMAN = { strategy: constants.Z_HUFFMAN_ONLY, chunkSize: 2 ** 17 };

/** Without repeats, a number takes at least one bit. So a small file cannot ask for much memory. */
export const MOST_NUMBERS_PER_BYTE = 8;

const expected = (weight: number, bend: number): number => (Math.imul(weight, bend) + HALF_WEIGHT) >> WEIGHT_BITS;

/**
 * Keeps of each column its bends (second differences), less the part that those of the column before it foretell:
 * neighbouring points of a wall move together.
 */
export class ColumnWriter {
  private readonly bytes: Uint8Array;
  private length = 0;
  private bends: Int32Array;
  private before: Int32Array;

  constructor(columns: number, rows: number) {
    this.bytes = Buffer.allocUnsafe(columns * (rows + 1) * LONGEST_NUMBER);
    [this.bends, this.before] = [new Int32Array(rows), new Int32Array(rows)];
  }

  add(column: Int32Array): void {
    const { bends, before } = this;
    let slope = 0;
    let together = 0;
    let alone = 0;
    bends[0] = column[0];
    for (let row = 1; row < column.length; row++) {
      const next = (column[row] - column[row - 1]) | 0;
      bends[row] = next - slope;
      slope = next;
      together += bends[row] * before[row];
      alone += before[row] * before[row];
    }
    const weight = alone > 0 ? Math.round((together / alone) * 2 ** WEIGHT_BITS) | 0 : 0;
    let at = this.put(this.length, weight);
    for (let row = 0; row < column.length; row++) at = this.put(at, (bends[row] - expected(weight, before[row])) | 0);
    [this.length, this.bends, this.before] = [at, before, bends];
  }

  finish(): Uint8Array {
    // A copy, since zlib's result may hold on to a larger buffer.
    return new Uint8Array(deflateSync(this.bytes.subarray(0, this.length), HUFFMAN));
  }

  /** 0, −1, 1, −2 and so on become 0, 1, 2, 3, so that small numbers of either sign take one byte. */
  private put(at: number, number: number): number {
    let rest = (number << 1) ^ (number >> 31);
    for (; rest >>> 7 !== 0; rest >>>= 7) this.bytes[at++] = rest | MORE;
    this.bytes[at] = rest;
    return at + 1;
  }
}

/** Gives back the columns of a `ColumnWriter` in their order. Throws if the bytes are damaged. */
export class ColumnReader {
  private readonly bytes: Uint8Array;
  private at = 0;
  private readonly bends: Int32Array;

  constructor(coded: Uint8Array, columns: number, rows: number) {
    this.bytes = inflateSync(coded, { maxOutputLength: columns * (rows + 1) * LONGEST_NUMBER, chunkSize: 2 ** 18 });
    this.bends = new Int32Array(rows);
  }

  next(column: Int32Array): void {
    const { bends } = this;
    const weight = this.take();
    let slope = 0;
    column[0] = bends[0] = this.take() + expected(weight, bends[0]);
    for (let row = 1; row < column.length; row++) {
      bends[row] = this.take() + expected(weight, bends[row]);
      slope = (slope + bends[row]) | 0;
      column[row] = column[row - 1] + slope;
    }
    if (this.at > this.bytes.length) throw new Error('The columns end early.');
  }

  private take(): number {
    let byte = this.bytes[this.at++];
    let number = byte & (MORE - 1);
    for (let shift = 7; byte >= MORE; shift += 7) {
      byte = this.bytes[this.at++];
      number |= (byte & (MORE - 1)) << shift;
    }
    return (number >>> 1) ^ -(number & 1);
  }
}
