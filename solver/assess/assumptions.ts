import { keptSentences } from '../case/kept-state.ts';
import type { Case } from '../case/schema.ts';
import {
  DESIGN_RH_CONDUCTIVITY,
  DESIGN_RH_VAPOUR,
  type DesignLayer,
  type DesignMaterial,
} from '../case/steady/design-wall.ts';
import { rainedThrough } from '../case/steady/waterproofing.ts';
import { SOIL_RH } from '../climate/beyond.ts';
import { listOf, percent } from '../core/prose.ts';
import { formatQuantity } from '../core/units.ts';
import { isMineral } from '../materials/category.ts';
import { KINDS } from '../materials/kinds.ts';
import type { JudgedRun } from './judged-run.ts';
import { isFacing, skipsFinish } from './places/frost.ts';
import { hasOwnWinter } from './steady/glaser-period.ts';

export const NO_SOIL_WATER = 'No liquid water comes from the soil. Groundwater and rising damp are not simulated.';

function keptAssumptions(wall: Case): string[] {
  const sentences = keptSentences(wall);
  if (sentences.length === 0) return [];
  return [
    ...sentences,
    'The earlier run is not repeated when the orientation or the climates change. Mould and rot from before the start are not counted.',
    ...(wall.outside.weather === undefined ? ['Time-dependent loads count their hours from the new start.'] : []),
  ];
}

function spaceAssumptions({ wall: { outside }, space, ground }: JudgedRun): (string | false)[] {
  const followsWeather = outside.weather !== undefined;
  if (space === 'room') return ['Both faces are judged as room sides, and the worse one is reported.'];
  if (space === 'ground')
    return [
      followsWeather &&
        outside.temperature === undefined &&
        'The temperature against the ground follows the seasons, damped and a month late, by a simplification of ISO 13370.',
      followsWeather && (outside.rh ?? outside.vapourPressure) === undefined
        ? `The soil is at ${percent(SOIL_RH)} relative humidity, without liquid water. Groundwater and rising damp are not simulated.`
        : NO_SOIL_WATER,
    ];
  return [
    space === 'unheated' &&
      followsWeather &&
      `The ${ground ? 'void' : 'unheated space'} lies between the room and the outdoor air in temperature, and has the outdoor air’s vapour.`,
  ];
}

function winterAssumption({ limits, space }: JudgedRun): string | false {
  const air = (celsius: number, rh: number): string => `${formatQuantity(celsius, 'temperature')} and ${percent(rh)}`;
  const outside = air(limits.glaserOutsideTemperature, limits.glaserOutsideRh);
  const inside = air(limits.glaserInsideTemperature, limits.glaserInsideRh);
  return (
    space === 'outdoors' &&
    hasOwnWinter(limits) &&
    `Glaser’s winter is not that of DIN 4108-3, but ${limits.glaserWinterDays} days at ${outside} outside, and ${inside} inside.`
  );
}

export function guessedKinds(materials: DesignMaterial[]): string | false {
  const guesses = new Set(
    materials.filter(({ guessed }) => guessed).map(({ name, category }) => `${name} as “${KINDS[category].label}”`),
  );
  return (
    guesses.size > 0 &&
    `The kind of these materials was inferred from their names and properties: ${[...guesses].join(', ')}.`
  );
}

/** About the layers that stand in the weather. */
export function weatherSideAssumptions(run: JudgedRun): (string | false)[] {
  const { layers, outdoors } = run;
  const wetted = rainedThrough(run);
  const named = (some: DesignLayer[]): string => listOf([...new Set(some.map(({ name }) => name))]);
  const screen = layers.filter(
    ({ category }, layer) => layer >= wetted && outdoors[layer] && outdoors[layer + 1] && category !== 'air',
  );
  const draining = layers.filter(({ drains }) => drains);
  const above = layers.slice(0, wetted).filter(({ drains }) => !drains);
  return [
    outdoors[0] && run.space === 'outdoors' && 'Mould and algae on the outside face are not assessed.',
    draining.length > 0 && `Water beyond saturation drains from ${named(draining)}, which no criterion assesses.`,
    above.length > 0 && `Above the waterproofing, ${named(above)} is not assessed for mould or condensate.`,
    skipsFinish(run) && `As a thin finishing coat, ${layers[0].name} is assumed to be frost-resistant.`,
    isFacing(run, 0) &&
      isMineral(layers[0].category) &&
      !skipsFinish(run) &&
      run.limits.frostCycles === undefined &&
      `As the facing, ${layers[0].name} is assumed to resist ordinary frost.`,
    screen.length > 0 && `As a rain screen, ${named(screen)} is assessed for frost only.`,
  ];
}

/** What the verdicts take for granted about this wall, for whoever signs them. */
export function assumptionsOf(run: JudgedRun): string[] {
  const { layers, wall } = run;
  const unsized = wall.criteria?.ventOpenings === undefined && layers.some((layer) => layer.ventilated !== undefined);
  return [
    ...keptAssumptions(wall),
    ...spaceAssumptions(run),
    guessedKinds(layers.flatMap((layer) => (layer.studs ? [layer, layer.studs] : [layer]))),
    ...weatherSideAssumptions(run),
    unsized && 'For the U-value and Glaser, a cavity counts as well ventilated from 10 air changes an hour.',
    layers.some((layer) => layer.studs) &&
      'Studs count in the U-value, the temperature factor, mould and corrosion; their own moisture is not simulated.',
    winterAssumption(run),
    `The U-value and Glaser use conductivities at ${percent(DESIGN_RH_CONDUCTIVITY)} and vapour resistances at ${percent(DESIGN_RH_VAPOUR)} relative humidity.`,
  ].filter((sentence) => sentence !== false);
}
