// A side is a wall's face. Each is resolved by the wall's own code, as one face of a wall without layers.
import type { Face } from '../../climate/face.ts';
import type { Space } from '../../climate/space.ts';
import { fileWords, InputError, message, type KeyPath, type Message } from '../../core/input-error.ts';
import { checkRange, RANGES } from '../../core/range.ts';
import { signalAt } from '../../core/signal.ts';
import { mean } from '../../core/statistics.ts';
import { quote } from '../../core/wording.ts';
import { saturationPressure } from '../../physics/humid-air.ts';
import { checkElement } from '../check-element.ts';
import type { RunInput } from '../input.ts';
import type { Side as WallSide } from '../model.ts';
import { defaultTransfer, LARGEST_TRANSFER, resolveFaces } from '../resolve-faces.ts';
import { GOLDEN_SHARE } from '../resolve-signal.ts';
import { CASE_FORMAT } from '../schema.ts';
import type { DetailInput } from './input.ts';
import type { MoistSide, SteadySide } from './model.ts';
import type { Detail, SideSpec } from './schema.ts';

/** °C: air that nothing else marks is a room's if it is this warm on average. */
const HEATED = 16;
const SAMPLES = 48;
/** For the face of such a wall that stands for no side. Nothing can follow it. */
const NO_AIR: SideSpec = { temperature: 20, vapourTransfer: 0 };
const STEADY_NUMBERS = ['temperature', 'heatTransfer', 'absorbedRadiation', 'rh', 'vapourPressure'] as const;
/** These describe a side, but do not act on steady heat. */
const IDLE_IF_STEADY = ['space', 'window', 'vapourTransfer', 'coatingSd', 'azimuth', 'inclination'];

/** What lies beyond a side, where its keys or its name tell. */
export function evidentSpace(name: string, { space, weather, model, rain }: SideSpec): Space | undefined {
  if (space) return space;
  if (model !== undefined) return 'room';
  if (weather !== undefined || rain !== undefined) return 'outdoors';
  return /^inside\b/i.test(name) ? 'room' : /^outside\b/i.test(name) ? 'outdoors' : undefined;
}

export const spaceByTemperature = (celsius: number): Space => (celsius >= HEATED ? 'room' : 'outdoors');

export function resolveSteadySide(name: string, spec: SideSpec): SteadySide {
  const at = (key: string): KeyPath => ['sides', name, key];
  for (const [key, value] of Object.entries(spec)) {
    const isNumber = (STEADY_NUMBERS as readonly string[]).includes(key);
    if (value === undefined || IDLE_IF_STEADY.includes(key) || (isNumber && typeof value === 'number')) continue;
    const fault = isNumber ? 'must be a number in a steady detail' : 'is not supported in a steady detail';
    throw new InputError(message`${at(key)} ${fault}.${fileWords(' Give durationHours to simulate it over time.')}`);
  }
  const {
    temperature,
    heatTransfer,
    absorbedRadiation = 0,
    rh,
    vapourPressure,
  } = spec as Record<string, number | undefined>;
  if (temperature === undefined)
    throw new InputError(message`${at('temperature')} is missing${fileWords('; give it in °C')}.`);
  if (heatTransfer === undefined) {
    const advice = fileWords('; give it in W/(m² K), as 1 over the surface resistance: 25 outside and 7.69 inside');
    throw new InputError(message`${at('heatTransfer')} is missing${advice}.`);
  }
  if (rh !== undefined && vapourPressure !== undefined)
    throw new InputError(message`${['sides', name]} has both rh and vapourPressure; give only one.`);
  return {
    name,
    space: evidentSpace(name, spec) ?? spaceByTemperature(temperature),
    isWindow: spec.window,
    temperature: checkRange(temperature, RANGES.temperature, at('temperature')),
    heatTransfer: Math.min(heatTransfer, LARGEST_TRANSFER.heatTransfer),
    absorbedRadiation: checkRange(absorbedRadiation, RANGES.radiation, at('absorbedRadiation')),
    vapourPressure:
      rh === undefined
        ? vapourPressure && checkRange(vapourPressure, RANGES.vapourPressure, at('vapourPressure'))
        : checkRange(rh, RANGES.rh, at('rh')) * saturationPressure(temperature),
  };
}

function firstSide({ sides }: Detail, space: Space): string | undefined {
  return Object.keys(sides).find((name) => evidentSpace(name, sides[name]) === space);
}

/** The side that gives the calendar, and the outdoor air that indoor models follow. */
function siteOf(detail: Detail): string | undefined {
  const { sides } = detail;
  const [first, ...others] = Object.keys(sides).filter((name) => sides[name].weather !== undefined);
  const stray = others.find((name) => sides[name].weather !== sides[first].weather);
  if (stray !== undefined) {
    throw new InputError(
      message`${['sides', stray, 'weather']} is ${quote(sides[stray].weather)}, but ${['sides', first, 'weather']} is ${quote(sides[first].weather)}. A detail has one weather.`,
    );
  }
  return first ?? firstSide(detail, 'outdoors');
}

/** A wall without layers between two sides, and a way to run its code so that faults and warnings name the detail's keys. */
class StandIn {
  readonly input: RunInput;

  constructor(
    { detail, attachments }: DetailInput,
    private readonly names: Partial<Record<WallSide, string>>,
  ) {
    const { durationHours = 0, start, sides } = detail;
    const [outside, inside] = [names.outside, names.inside].map((name) =>
      name === undefined ? NO_AIR : withDefaults(name, sides[name]),
    );
    this.input = {
      case: { format: CASE_FORMAT, durationHours, start, materials: {}, layers: [], outside, inside },
      attachments,
    };
  }

  run<Result>(work: (input: RunInput) => Result): Result {
    try {
      return work(this.input);
    } catch (error) {
      throw error instanceof InputError ? new InputError(this.renamed(error.parts), { cause: error }) : error;
    }
  }

  /** With "outside.rain" as "sides.west.rain". */
  words(text: string): string {
    return text.replace(/\b(outside|inside)(?=\.[a-z])/g, (side) => this.path([side]).join('.'));
  }

  private path(path: KeyPath): KeyPath {
    const name = path[0] === 'outside' || path[0] === 'inside' ? this.names[path[0]] : undefined;
    return name === undefined ? path : ['sides', name, ...path.slice(1)];
  }

  private renamed(parts: Message): Message {
    return parts.map((part) => {
      if (typeof part === 'string') return part;
      if (!('words' in part)) return this.path(part);
      return { ...part, words: this.words(part.words), ...('path' in part && { path: this.path(part.path) }) };
    });
  }
}

/** A wall's code asks for the depth or the size of what lies in the ground. A detail draws that, and needs only a sheltered face. */
export function withoutGround<Spec extends Pick<SideSpec, 'space'>>(spec: Spec): Spec {
  return spec.space === 'ground' ? { ...spec, space: 'unheated' } : spec;
}

/** The same whichever face of a wall it comes to be. */
function withDefaults(name: string, spec: SideSpec): SideSpec {
  const stated = { ...spec, space: evidentSpace(name, spec) };
  if (spec.windTransfer) return stated;
  const defaults = defaultTransfer('outside', stated);
  const { heatTransfer = defaults.heatTransfer, vapourTransfer = defaults.vapourTransfer } = spec;
  return { ...withoutGround(stated), heatTransfer, vapourTransfer };
}

/** The wall whose calendar and clock are the detail's. */
export function siteWall(input: DetailInput): StandIn {
  return new StandIn(input, { outside: siteOf(input.detail), inside: firstSide(input.detail, 'room') });
}

function checkSide(input: DetailInput, name: string): void {
  const spec = input.detail.sides[name];
  const at = (key: string): KeyPath => ['sides', name, key];
  const space = evidentSpace(name, spec);
  if (space === 'ground' && spec.weather !== undefined) {
    throw new InputError(
      message`${at('weather')} is not supported against the ground in a detail. Give the ground's temperature and humidity.`,
    );
  }
  new StandIn(input, { outside: name }).run((wall) => checkElement(wall.case));
  if (spec.b !== undefined && firstSide(input.detail, 'room') === undefined)
    throw new InputError(message`${at('b')} needs a side that is a room, whose temperature it follows.`);
  if (spec.model !== undefined && !['sine', 'measured'].includes(spec.model) && siteOf(input.detail) === undefined)
    throw new InputError(
      message`${at('model')} ${quote(spec.model)} follows the outdoor air, so one side needs weather, or the space "outdoors".`,
    );
  const missing = (['heatTransfer', 'vapourTransfer'] as const).find((key) => spec[key] === undefined);
  if (missing && !space)
    throw new InputError(
      message`${at(missing)} is missing. Give it, or give ${at('space')}, on which its default depends.`,
    );
}

function meanTemperature({ temperature }: Face, durationHours: number): number {
  return mean(
    Array.from({ length: SAMPLES }, (_, at) => signalAt(temperature, ((at * GOLDEN_SHARE) % 1) * durationHours)),
  );
}

export function resolveMoistSides(input: DetailInput, warnings: string[]): MoistSide[] {
  const { detail } = input;
  for (const name of Object.keys(detail.sides)) checkSide(input, name);
  const site = siteOf(detail);
  return Object.entries(detail.sides).map(([name, spec]) => {
    const isOutside = name === site || spec.weather !== undefined || spec.windTransfer;
    const room = spec.b === undefined ? undefined : firstSide(detail, 'room');
    const wall = new StandIn(input, isOutside ? { outside: name, inside: room } : { outside: site, inside: name });
    const doubts: string[] = [];
    const face = wall.run((standIn) => resolveFaces(standIn, doubts))[isOutside ? 'outside' : 'inside'];
    warnings.push(...doubts.map((doubt) => wall.words(doubt)));
    const space = evidentSpace(name, spec) ?? spaceByTemperature(meanTemperature(face, detail.durationHours ?? 0));
    return { name, space, isWindow: spec.window, face };
  });
}
