import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe } from 'vitest';

/** Optional reference data: a `shared` folder beside the checkout. */
export const SHARED = resolve(import.meta.dirname, '../../../shared');
export const hasShared = existsSync(join(SHARED, 'cases'));

export function sharedPath(...parts: string[]) {
  return join(SHARED, ...parts);
}

/** A suite that needs the reference data. Without it the suite is skipped, and its name says why. */
export function describeShared(name: string, suite: () => void) {
  if (hasShared) describe(name, suite);
  else
    describe.skip(`${name} (skipped: no "shared" folder of reference data beside the checkout)`, (test) =>
      test('needs reference data', () => undefined));
}
