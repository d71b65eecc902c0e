import { triedIn } from './limit.ts';
import type { Reading } from './reading.ts';
import { kindOf } from './schema.ts';

/**
 * The number that a reader sees for each variant with a result, by its index and in the order of listing. A search
 * skips most of its plan, so its variants count from 1 in order of their value.
 */
export function variantNumbers(reading: Reading): Map<number, number> {
  if (kindOf(reading.study) === 'limit') return new Map(triedIn(reading).map(({ index }, at) => [index, at + 1]));
  return new Map(reading.table.indices().map((index) => [index, index + 1]));
}
