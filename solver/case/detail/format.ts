// Apart from the schema, so that a command can tell a detail from a wall without loading it.

export const DETAIL_FORMAT = 'dewline-detail/1';

/** Whether parsed JSON is meant as a detail: it says so, in any version, or has regions in place of layers. */
export function isDetail(json: unknown): boolean {
  const { format, regions, layers } = Object(json) as Record<string, unknown>;
  return String(format).startsWith('dewline-detail') || (regions !== undefined && layers === undefined);
}
