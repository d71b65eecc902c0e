export const BUILTIN_PREFIX = 'builtin:';

/** Whether a case's `weather` names a generated climate rather than a file. */
export function isBuiltin(reference: string): boolean {
  return reference.toLowerCase().startsWith(BUILTIN_PREFIX);
}
