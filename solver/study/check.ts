import type { RunInput } from '../case/input.ts';
import { resolveCase } from '../case/resolve.ts';
import type { Case } from '../case/schema.ts';
import { isOutdoors, OWN_KEYS } from '../climate/space.ts';
import { InputError, message } from '../core/input-error.ts';
import { quote } from '../core/wording.ts';
import { choosesMaterial, keysOf } from './paths.ts';
import { planOf } from './plan.ts';
import type { Study, Varied } from './schema.ts';
import { tryVariant } from './variant.ts';

const MOST_TRIALS = 8;
const WITHOUT_EFFECT = ['format', 'name', 'notes', 'output', 'measurements'];
const WEATHER_KEYS: string[] = ['azimuth', ...OWN_KEYS.outdoors];

/**
 * Refuses a path that names no input of the case, that cannot matter, or that takes none of its values.
 * A bad value among good ones is left to fail in its own variant.
 */
export function checkStudy(wall: Case, { vary }: Study): void {
  const checks = [checkPath, checkValues];
  for (const check of checks) {
    vary.forEach((varied, at) => {
      try {
        check(varied, vary, wall);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(message`${['vary', at]}, with the path ${quote(varied.path)}: ${error}`);
      }
    });
  }
}

/** Refuses a fault of the case itself that the first and the last variant still have: it would fail every one. */
export function refuseLastingFault(input: RunInput, study: Study): void {
  const faultOf = (wall: Case | InputError): InputError | undefined => {
    try {
      if (!(wall instanceof InputError)) resolveCase({ ...input, case: wall });
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const fault = faultOf(input.case);
  if (fault === undefined) return;
  const { count, valuesAt } = planOf(study);
  if (
    [0, count - 1].every(
      (index) => faultOf(tryVariant(input.case, study.vary, valuesAt(index)))?.message === fault.message,
    )
  )
    throw fault;
}

function checkPath(varied: Varied, vary: Varied[], wall: Case): void {
  const [first, second] = keysOf(varied.path, wall);
  const others = vary.filter((other) => other !== varied).map(({ path }) => path);
  const around = others.find((path) => `${varied.path}.`.startsWith(`${path}.`));
  if (around !== undefined) throw new InputError(`It is varied twice, since another entry has ${quote(around)}.`);
  if (WITHOUT_EFFECT.includes(first)) throw new InputError('It has no effect on the verdicts.');
  if (/^layers\.\d+\.studs\.spacing$/.test(varied.path) && wall.layers[Number(second)].studs?.spacing === undefined)
    throw new InputError(
      'The case gives only the share of these studs. Give their spacing too, or vary studs.fraction.',
    );
  if (varied.path === 'outside.azimuth' && !isOutdoors(wall.outside) && !others.includes('outside.space'))
    throw new InputError('It has no effect where the outer face is not outdoors.');

  const hasWeather = wall.outside.weather !== undefined || others.includes('outside.weather');
  if (first === 'outside' && WEATHER_KEYS.includes(second) && !hasWeather)
    throw new InputError('It acts through outside.weather, which the case does not have.');
  if (first !== 'materials' || second === undefined) return;
  const swapsLayers = others.some(choosesMaterial);
  if (!swapsLayers && !wall.layers.some(({ material, studs }) => material === second || studs?.material === second))
    throw new InputError(`No layer is of ${quote(second)}, so it has no effect.`);
}

/** A few values from all over an input's range. */
function trialValues({ values, uniform, normal, between }: Varied): unknown[] {
  if (values) return values.filter((_, at) => at % Math.ceil(values.length / MOST_TRIALS) === 0);
  const [low, high] = uniform ?? between ?? [];
  return low === undefined || high === undefined ? [normal?.[0]] : [(low + high) / 2, low, high];
}

function checkValues(varied: Varied, vary: Varied[], wall: Case): void {
  let fault: InputError | undefined;
  for (const value of trialValues(varied)) {
    const alone = tryVariant(wall, [varied], [value]);
    if (!(alone instanceof InputError)) return;
    fault ??= alone;
    // Some keys make sense only together, as the material and the share of new studs do.
    const together = vary.map((other) => (other === varied ? value : trialValues(other)[0]));
    if (!(tryVariant(wall, vary, together) instanceof InputError)) return;
  }
  if (fault) throw fault;
}
