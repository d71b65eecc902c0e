import { InputError } from '../case/input-error.ts';
import type { Model } from '../case/model.ts';
import type { Outcome, Recording } from '../solution/outcome.ts';
import type { PaperMethod } from './settings.ts';

export function solveByPaperMethod(model: Model, method: PaperMethod, recording: Recording = {}): Outcome {
  void [model, recording];
  throw new InputError(`The method ${method.name} is not available.`);
}
