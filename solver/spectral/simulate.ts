import type { Model } from '../case/model.ts';
import type { Looseness } from './resolution.ts';
import type { Outcome, Recording } from '../solution/outcome.ts';

export function simulate(model: Model, options: Recording & { accuracy?: Looseness } = {}): Outcome {
  void [model, options];
  return { kind: 'stalled', atHours: 0, layer: 1, message: 'The engine is not available.' };
}
