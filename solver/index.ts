export { InputError } from './case/input-error.ts';
export { parseCase } from './case/parse.ts';
export { ENGINE_VERSION } from './version.ts';
