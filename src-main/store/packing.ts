import { createHash } from 'node:crypto';
import { InputError } from '../../solver/core/input-error.ts';
import { sum } from '../../solver/core/statistics.ts';

// The layout is documented in docs/data.md. Every platform that Dewline runs on is little-endian, as the format is.
const MAGIC = 'DEWP';
const FIRST_VERSION = 1;
/** Of rounded solutions. The layout is the same, but a release that cannot read them must say so. */
export const ROUNDED_VERSION = 2;
const HEADER_BYTES = 12;
const ALIGNMENT = 8;
const ARRAY_TYPES = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int16: Int16Array,
  uint8: Uint8Array,
};

export interface PackedSolution {
  bytes: Uint8Array;
  hours: number;
  /** The memory that it takes once it is opened. */
  openBytes: number;
}

const aligned = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

export function contentHash(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The room that a value's typed arrays take. For a solution that is nearly all. */
export function arrayBytes(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  return typeof value === 'object' && value !== null ? sum(Object.values(value).map(arrayBytes)) : 0;
}

/** JSON in which typed arrays keep every bit and take no more room than in memory. */
export function pack(value: unknown, version = FIRST_VERSION): Buffer {
  const parts: Uint8Array[] = [];
  let offset = 0;
  const json = JSON.stringify(value, (key, item: unknown) => {
    if (!ArrayBuffer.isView(item)) return item;
    const type = Object.entries(ARRAY_TYPES).find(([, Type]) => item instanceof Type);
    if (!type) throw new Error(`The array "${key}" is of a type that cannot be stored.`);
    const reference = { $array: type[0], offset, length: item.byteLength / type[1].BYTES_PER_ELEMENT };
    parts.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    parts.push(new Uint8Array(aligned(item.byteLength) - item.byteLength));
    offset += aligned(item.byteLength);
    return reference;
  });
  const head = Buffer.alloc(aligned(HEADER_BYTES + Buffer.byteLength(json)));
  head.write(MAGIC);
  head.writeUInt32LE(version, 4);
  head.writeUInt32LE(head.write(json, HEADER_BYTES), 8);
  return Buffer.concat([head, ...parts]);
}

export function damagedData(): InputError {
  return new InputError('The stored data is damaged.');
}

/** The reverse of `pack`. Bytes that it did not write give an `InputError`. */
export function unpack(packed: Uint8Array): unknown {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.byteLength);
  const damaged = damagedData();
  if (bytes.length < HEADER_BYTES || bytes.toString('latin1', 0, 4) !== MAGIC) throw damaged;
  if (bytes.readUInt32LE(4) > ROUNDED_VERSION)
    throw new InputError('The data is from a newer release. Update Dewline to read it.');
  const jsonEnd = HEADER_BYTES + bytes.readUInt32LE(8);
  let next = 0;

  const revive = (_key: string, item: unknown): unknown => {
    if (typeof item !== 'object' || item === null || !('$array' in item)) return item;
    const { $array, offset, length } = item as { $array: keyof typeof ARRAY_TYPES; offset: number; length: number };
    // Arrays follow each other without overlap, so a small file cannot ask for much memory.
    if (!Object.hasOwn(ARRAY_TYPES, $array) || !Number.isSafeInteger(length) || length < 0 || offset !== next)
      throw damaged;
    const size = length * ARRAY_TYPES[$array].BYTES_PER_ELEMENT;
    const start = aligned(jsonEnd) + offset;
    if (start + size > bytes.length) throw damaged;
    next += aligned(size);
    const array = new ARRAY_TYPES[$array](length);
    bytes.copy(new Uint8Array(array.buffer), 0, start, start + size);
    return array;
  };
  try {
    return JSON.parse(bytes.toString('utf8', HEADER_BYTES, jsonEnd), revive);
  } catch {
    throw damaged;
  }
}
