// The library's public surface. Whatever is named here has to keep working in every later release.
export { InputError } from './core/input-error.ts';
export type { Attachment, RunInput, Table } from './case/input.ts';
export { parseCase } from './case/parse.ts';
export type { Case } from './case/schema.ts';
export type { Weather } from './climate/weather.ts';
export type { Accuracy, RunSettings } from './engine/run-settings.ts';
export { condensateAt } from './solution/condensate.ts';
export type { Outcome, Recording, Summary } from './solution/outcome.ts';
export { layerSeries, profileAt, seriesAt } from './solution/sample.ts';
export type { Field, Solution } from './solution/solution.ts';
export { runAsStated as runCase } from './variants/run-as-stated.ts';
export { ENGINE_VERSION } from './engine/version.ts';
