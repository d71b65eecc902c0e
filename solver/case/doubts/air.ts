// Air and starting values in °F or hPa, and air that no room or climate has.
import { spaceOf } from '../../climate/space.ts';
import { fileWords, unlessRefused, type FileWords, type KeyPath, type Message } from '../../core/input-error.ts';
import { percent } from '../../core/prose.ts';
import { signalAt } from '../../core/signal.ts';
import { mean } from '../../core/statistics.ts';
import { formatSignificant, fromDisplay } from '../../core/units.ts';
import { saturationPressure } from '../../physics/humid-air.ts';
import type { RunInput } from '../input.ts';
import type { Side } from '../model.ts';
import { GOLDEN_SHARE, resolveSignal } from '../resolve-signal.ts';
import type { Case } from '../schema.ts';
import { doubt } from './doubt.ts';

/** °C, as a mean over the run: hardly any room or month on Earth is hotter, but a mild day in °F is. */
const HOTTEST_AIR = 38;
const COLDEST_AIR = -50;
/** °C: a specimen or a sunlit wall may start hotter than the air. */
const HOTTEST_START = 45;
/** As a mean over the run. Deserts and heated rooms in polar winters have about twice this. */
const DRIEST_AIR = 0.05;
const DAMPEST_ROOM = 0.95;
/** °C: cellars and stores, which are colder, may be near saturation. */
const HEATED = 15;
/** °C, where weather or an indoor model gives the temperature. */
const USUAL_CELSIUS = { outside: 10, inside: 20 };
const SAMPLES = 48;
const AIR_BEYOND = { outdoors: 'outdoor air', room: 'other room’s air', unheated: 'unheated space', ground: 'ground' };

function meanOf(
  input: RunInput,
  side: 'outside' | 'inside',
  key: 'temperature' | 'rh' | 'vapourPressure',
): number | undefined {
  const spec = input.case[side][key];
  if (spec === undefined) return undefined;
  return unlessRefused(() => {
    const signal = resolveSignal(spec, key, [side, key], input);
    const times = Array.from({ length: SAMPLES }, (_, at) => ((at * GOLDEN_SHARE) % 1) * input.case.durationHours);
    return mean(times.map((hours) => signalAt(signal, hours)));
  });
}

/** A question about a metric value, which makes no sense at a field in inch-pound units. */
const metricSlip = (words: string): FileWords => fileWords(words, (units) => (units === 'si' ? words : ''));

const hectopascalSlip = (typed: number): FileWords =>
  metricSlip(` If ${formatSignificant(typed)} hPa was meant, that is ${formatSignificant(100 * typed)} Pa.`);

function heatDoubts(path: KeyPath, what: string, celsius: unknown, hottest = HOTTEST_AIR): Message[] {
  if (typeof celsius !== 'number' || (celsius >= COLDEST_AIR && celsius <= hottest)) return [];
  const fault = `${what} is ${formatSignificant(celsius)} °C, which is unusually`;
  if (celsius < 0) return doubt(path, `${fault} cold.`);
  return doubt(
    path,
    `${fault} hot.`,
    metricSlip(
      ` If ${formatSignificant(celsius)} °F was meant, that is ${formatSignificant(fromDisplay(celsius, 'temperature', 'ip'))} °C.`,
    ),
  );
}

function drynessDoubts(path: KeyPath, what: string, rh = NaN): Message[] {
  if (!(rh < DRIEST_AIR)) return [];
  return doubt(
    path,
    `${what} is ${percent(rh, 1)}, which is drier than a desert. Air this dry lets almost any wall pass.`,
  );
}

export function airDoubts(input: RunInput, side: 'outside' | 'inside'): Message[] {
  const { isothermal, [side]: face } = input.case;
  const space = side === 'inside' ? 'room' : spaceOf(input.case.outside);
  const air = side === 'inside' ? 'room air' : AIR_BEYOND[space];
  const usualCelsius = USUAL_CELSIUS[space === 'room' ? 'inside' : 'outside'];
  const celsius = isothermal ?? meanOf(input, side, 'temperature');
  const doubts =
    isothermal === undefined ? heatDoubts([side, 'temperature'], `The mean temperature of the ${air}`, celsius) : [];
  if (face.vapourTransfer === 0) return doubts;

  const pressure = meanOf(input, side, 'vapourPressure');
  const key = pressure === undefined ? 'rh' : 'vapourPressure';
  // Air that is too hot by a slip would also seem too dry.
  const known = doubts.length === 0 ? celsius : undefined;
  const rh = pressure === undefined ? meanOf(input, side, 'rh') : pressure / saturationPressure(known ?? usualCelsius);
  if (rh === undefined) return doubts;
  const stated = `The mean vapour pressure of the ${air} is ${formatSignificant(pressure ?? 0)} Pa`;
  if (pressure && rh < DRIEST_AIR) {
    return [...doubts, ...doubt([side, key], `${stated}, which is drier than a desert.`, hectopascalSlip(pressure))];
  }
  if (pressure && known !== undefined && rh > 1.05) {
    return doubt(
      [side, key],
      `${stated}, but air at ${formatSignificant(known)} °C holds at most ${formatSignificant(saturationPressure(known))} Pa.`,
    );
  }
  // A laboratory dries and wets its specimens on purpose.
  if (isothermal !== undefined) return doubts;
  const humidity = `The mean humidity of the ${air}`;
  if (space === 'room' && rh > DAMPEST_ROOM && (known ?? usualCelsius) > HEATED) {
    doubts.push(...doubt([side, key], `${humidity} is ${percent(rh)}, which is damper than a swimming hall.`));
  }
  return [...doubts, ...drynessDoubts([side, key], humidity, rh)];
}

export function startDoubts({ initial, isothermal, layers }: Case): Message[] {
  const starts = [
    { path: ['isothermal'], what: 'The held temperature', celsius: isothermal },
    { path: ['initial', 'temperature'], what: 'The starting temperature', celsius: initial?.temperature },
    ...layers.map((layer, index) => ({
      path: ['layers', index, 'initial', 'temperature'],
      what: `The starting temperature of layer ${index + 1}`,
      celsius: layer.initial?.temperature,
    })),
  ];
  return starts.flatMap(({ path, what, celsius }) => heatDoubts(path, what, celsius, HOTTEST_START));
}

/** Pa: a smaller excess in winter, other than none, was probably read from a table in hPa or g/m³. */
const SMALLEST_EXCESS = 20;

export function settingDoubts(wall: Case, side: Side): Message[] {
  const { settings = {} } = wall[side];
  const setting = (key: string): KeyPath => [side, 'settings', key];
  const { coldExcess = 0 } = settings;
  return [
    ...(['coldTemperature', 'warmTemperature', 'heatingTemperature', 'coolingTemperature'] as const).flatMap((key) =>
      heatDoubts(setting(key), 'A temperature of the indoor climate', settings[key]),
    ),
    ...(['coldRh', 'warmRh', 'maximumRh'] as const).flatMap((key) =>
      drynessDoubts(setting(key), 'A humidity of the indoor climate', settings[key]),
    ),
    ...(coldExcess > 0 && coldExcess < SMALLEST_EXCESS
      ? doubt(
          setting('coldExcess'),
          `The room's winter excess is ${coldExcess} Pa, which is unusually dry.`,
          hectopascalSlip(coldExcess),
        )
      : []),
  ];
}

/** An isothermal case holds the air at its own temperature. That is no slip, so only the run warns of it. */
export function unusedTemperatures(wall: Case): Message[] {
  const { isothermal } = wall;
  if (isothermal === undefined) return [];
  return (['outside', 'inside'] as const)
    .filter((side) => (wall[side].temperature ?? isothermal) !== isothermal)
    .map((side) => {
      const path = [side, 'temperature'];
      return [path, { words: ` is not used: the isothermal case holds the air at ${isothermal} °C too.`, path }];
    });
}
