import type { Accuracy } from '../run-settings.ts';

/** An accuracy setting, or the factor by which the tolerances of `normal` are multiplied. */
export type Looseness = Accuracy | number;

export const LOOSENESS: Record<Accuracy, number> = { draft: 4, normal: 1, fine: 0.01 };
