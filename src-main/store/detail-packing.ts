// A detail's solution as it is stored: its fields are rounded and coded as a wall's are, and its history stays exact.
// The layout is documented in docs/data.md.
import { InputError } from '../../solver/core/input-error.ts';
import { frameSize, type DetailFields, type DetailSolution } from '../../solver/solution/detail/solution.ts';
import { hoursOf } from '../../solver/solution/sample.ts';
import { ColumnReader, ColumnWriter, MOST_NUMBERS_PER_BYTE } from './column-coding.ts';
import { arrayBytes, damagedData, pack, ROUNDED_VERSION, unpack, type PackedSolution } from './packing.ts';
import { fieldColumns, MOST_EXACT_BYTES } from './rounding.ts';

type RoundedFields = Omit<DetailFields, 'values'> & { columns: Uint8Array };
type Stored = Omit<DetailSolution, 'fields'> & { fields: DetailFields | RoundedFields };

function encode({ values, ...fields }: DetailFields): RoundedFields {
  const whole = new Int32Array(fields.timesHours.length);
  const writer = new ColumnWriter(frameSize(fields), whole.length);
  for (const [column, rounding] of fieldColumns(values, fields.mesh.pointCount)) {
    rounding.round(column, whole);
    writer.add(whole);
  }
  return { ...fields, columns: writer.finish() };
}

function decode({ columns, ...fields }: RoundedFields): DetailFields {
  const [size, frames] = [frameSize(fields), fields.timesHours.length];
  if (!(columns instanceof Uint8Array && size * (frames + 1) <= MOST_NUMBERS_PER_BYTE * columns.length))
    throw damagedData();
  const [values, whole] = [new Float32Array(size * frames), new Int32Array(frames)];
  const reader = new ColumnReader(columns, size, frames);
  for (const [column, rounding] of fieldColumns(values, fields.mesh.pointCount)) {
    reader.next(whole);
    rounding.restore(whole, column);
  }
  return { ...fields, values };
}

export function packDetailSolution(solution: DetailSolution, mostExactBytes = MOST_EXACT_BYTES): PackedSolution {
  const { fields } = solution;
  // The one frame of a steady detail has NaN for rh and water, which no whole number stands for.
  const isExact = fields.timesHours.length === 1 || fields.values.byteLength <= mostExactBytes;
  const bytes = isExact
    ? pack(solution)
    : pack({ ...solution, fields: encode(fields) } satisfies Stored, ROUNDED_VERSION);
  return { bytes, hours: hoursOf(solution), openBytes: arrayBytes(solution) };
}

/** Bytes that no release wrote give an `InputError`. */
export function unpackDetailSolution(bytes: Uint8Array): DetailSolution {
  try {
    const { fields, ...history } = unpack(bytes) as Stored;
    return { ...history, fields: 'columns' in fields ? decode(fields) : fields };
  } catch (error) {
    throw error instanceof InputError ? error : damagedData();
  }
}
