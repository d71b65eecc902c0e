import { referencedFiles, type Attachment } from '../case/input.ts';
import { rivalsOf, setKey } from '../case/key-edits.ts';
import { replaceLayers, setThickness, swapLayer } from '../case/layer-edits.ts';
import { changedMaterial, dropUnusedMaterials } from '../case/material-edits.ts';
import { parseCase } from '../case/parse.ts';
import type { Case } from '../case/schema.ts';
import {
  useIndoorModel,
  useIndoorReadings,
  useSpace,
  useWeatherNamed,
  useWindTransfer,
} from '../case/surface-edits.ts';
import { isBuiltin } from '../climate/builtin-name.ts';
import { InputError } from '../core/input-error.ts';
import { highestBy } from '../core/statistics.ts';
import { editedCase, type Edit } from '../variants/solve.ts';
import { choosesMaterial, isHolder, keysOf, valueIn, withValue } from './paths.ts';
import type { Study, Varied } from './schema.ts';

/** Changes the wall at the keys to what `stated` has there. */
type Step = (wall: Case, keys: string[], stated: Case) => void;

const setValue: Step = (wall, keys, stated) => {
  let holder: Record<string, unknown> = wall;
  for (const key of keys.slice(0, -1)) holder = (holder[key] ??= {}) as typeof holder;
  setKey(holder, keys[keys.length - 1], valueIn(stated, keys));
};

/**
 * The editor's edit for each kind of path, in which * is any key; a path also stands for whatever lies
 * in it. They are made in this order, so that none takes away or moves a value that the study gives itself.
 */
const STEPS: [path: string, Step][] = [
  ['outside.space', (wall, _, stated) => useSpace(wall, stated.outside.space ?? 'outdoors')],
  ['outside.weather', ({ outside }, _, stated) => useWeatherNamed(outside, String(stated.outside.weather))],
  ['outside.windTransfer', ({ outside }, _, stated) => useWindTransfer(outside, stated.outside.windTransfer === true)],
  ['inside.model', ({ inside }, _, stated) => useIndoorModel(inside, stated.inside.model)],
  ['outside.model', ({ outside }, _, stated) => useIndoorModel(outside, stated.outside.model)],
  ['outside.file', ({ outside }, _, stated) => useIndoorReadings(outside, String(stated.outside.file))],
  ['inside.file', ({ inside }, _, stated) => useIndoorReadings(inside, String(stated.inside.file))],
  [
    'materials.*.*',
    ({ materials }, [, name, key], stated) => {
      materials[name] = changedMaterial(materials[name], { [key]: valueIn(stated, ['materials', name, key]) });
    },
  ],
  ['*', setValue],
  ['layers', (wall, _, stated) => replaceLayers(wall, stated.layers)],
  ['layers.*', (wall, [, at], stated) => replaceLayers(wall, wall.layers.with(Number(at), stated.layers[Number(at)]))],
  [
    'layers.*.material',
    (wall, keys, stated) => {
      const name = String(valueIn(stated, keys));
      // An unknown name is left for `resolveCase` to refuse.
      if (Object.hasOwn(wall.materials, name)) swapLayer(wall, Number(keys[1]), name, wall.materials[name]);
      else setValue(wall, keys, stated);
    },
  ],
  [
    'layers.*.studs.spacing',
    (wall, keys, stated) => {
      // The studs keep their width, or their gauge. A share that the study gives itself comes later.
      const { studs } = wall.layers[Number(keys[1])];
      if (studs?.spacing) studs.fraction *= studs.spacing / Number(valueIn(stated, keys));
      setValue(wall, keys, stated);
    },
  ],
  ['layers.*.*', setValue],
  ['layers.*.thickness', (wall, [, at], stated) => setThickness(wall, Number(at), stated.layers[Number(at)].thickness)],
  ['layers.*.sources', setValue],
];

/** The place in `STEPS` of the path that fits most closely. */
function stepFor(keys: string[]): number {
  const patterns = STEPS.map(([path]) => path.split('.'));
  const fitting = patterns.filter(
    (parts) => parts.length <= keys.length && parts.every((part, at) => part === '*' || part === keys[at]),
  );
  const closest = highestBy(
    fitting,
    ({ length }) => length,
    (parts) => Number(parts.at(-1) !== '*'),
  );
  return patterns.findIndex((parts) => parts === closest);
}

function scaled(own: unknown, factor: number, path: string): unknown {
  if (typeof own === 'number') return own * factor;
  if (typeof own === 'string') return `(${factor}) * (${own})`;
  if (isHolder(own) && Array.isArray(own.points))
    return { ...own, points: own.points.map(([x, y]: number[]) => [x, y * factor]) };
  throw new InputError(`scale needs a number, a formula or points at ${path} in the case itself.`);
}

/** Of two keys that say the same, one would silently take the other's place. */
function refuseRivals(paths: string[][]): void {
  const varied = paths.map((keys) => keys.join('.'));
  paths.forEach((keys, at) => {
    const beside = rivalsOf(keys[keys.length - 1]).map((rival) => keys.with(-1, rival).join('.'));
    const rival = beside.find((path) => varied.includes(path));
    if (rival) throw new InputError(`The study varies both ${varied[at]} and ${rival}; give only one.`);
  });
}

/** Gives each varied input its value, as the editor would. It throws an `InputError` if that makes no case. */
export function variantEdit(vary: readonly Varied[], values: readonly unknown[]): Edit {
  return (wall) => {
    // The verdicts do not read the output positions, which a thinner wall might not reach.
    delete wall.output;
    const paths = vary.map(({ path }) => keysOf(path, wall));
    refuseRivals(paths);
    const withValues = vary.reduce((variant, { path, scale }, at) => {
      const value = scale ? scaled(valueIn(wall, paths[at]), Number(values[at]), path) : values[at];
      return withValue(variant, paths[at], value);
    }, wall);
    // The edits take only values of the right form.
    const stated = parseCase(withValues);
    for (const keys of paths.toSorted((a, b) => stepFor(a) - stepFor(b) || Number(a[1]) - Number(b[1]) || 0)) {
      if (JSON.stringify(valueIn(wall, keys)) === JSON.stringify(valueIn(stated, keys))) continue;
      const { materials } = wall;
      STEPS[stepFor(keys)][1](wall, keys, stated);
      // A later step may need a material that this one dropped.
      if (keys[0] === 'layers') wall.materials = materials;
    }
    if (vary.some(({ path }) => choosesMaterial(path))) dropUnusedMaterials(wall);
  };
}

/** The case with one value for each varied input. Throws an `InputError` if that is no case. */
export function variantCase(wall: Case, vary: readonly Varied[], values: readonly unknown[]): Case {
  return editedCase(wall, variantEdit(vary, values));
}

/** The same, or the reason why there is none. */
export function tryVariant(...parts: Parameters<typeof variantCase>): Case | InputError {
  try {
    return variantCase(...parts);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The files that the case or any of its variants name, but for generated weather. */
export function studyFiles(wall: Case, { vary }: Study): Map<string, Attachment['kind']> {
  const files = new Map<string, Attachment['kind']>();
  const add = (variant: Case | InputError): void => {
    if (variant instanceof InputError) return;
    for (const { name, kind } of referencedFiles(variant)) if (!isBuiltin(name)) files.set(name, kind);
  };
  add(wall);
  for (const varied of vary) {
    const namesFile = /\.(weather|file)$/.test(varied.path);
    for (const value of varied.values ?? []) if (namesFile || isHolder(value)) add(tryVariant(wall, [varied], [value]));
  }
  return files;
}
