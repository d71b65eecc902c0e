import { keptSentences } from '../case/kept-state.ts';
import type { Case } from '../case/schema.ts';
import { DESIGN_RH_CONDUCTIVITY, DESIGN_RH_VAPOUR } from '../case/steady/design-wall.ts';
import { percent } from '../core/prose.ts';
import { isMineral } from '../materials/category.ts';
import { KINDS } from '../materials/kinds.ts';
import type { JudgedRun } from './judged-run.ts';
import { isFacing, skipsFinish } from './places/frost.ts';

function keptAssumptions(wall: Case): string[] {
  const sentences = keptSentences(wall);
  if (sentences.length === 0) return [];
  return [
    ...sentences,
    'The earlier run is not repeated when the orientation or the climates change. Mould and rot from before the start are not counted.',
    ...(wall.outside.weather === undefined ? ['Time-dependent loads count their hours from the new start.'] : []),
  ];
}

/** What the verdicts take for granted about this wall, for whoever signs them. */
export function assumptionsOf(run: JudgedRun): string[] {
  const { layers, outdoors, wall } = run;
  const materials = layers.flatMap((layer) => (layer.studs ? [layer, layer.studs] : [layer]));
  const guesses = new Set(
    materials.filter(({ guessed }) => guessed).map(({ name, category }) => `${name} as “${KINDS[category].label}”`),
  );
  const screen = layers.filter(({ category }, layer) => outdoors[layer] && outdoors[layer + 1] && category !== 'air');
  const unsized = wall.criteria?.ventOpenings === undefined && layers.some((layer) => layer.ventilated !== undefined);
  return [
    ...keptAssumptions(wall),
    guesses.size > 0 &&
      `The kind of these materials was inferred from their names and properties: ${[...guesses].join(', ')}.`,
    outdoors[0] && 'Mould and algae on the outside face are not assessed.',
    skipsFinish(run) && `As a thin finishing coat, ${layers[0].name} is assumed to be frost-resistant.`,
    isFacing(run, 0) &&
      isMineral(layers[0].category) &&
      !skipsFinish(run) &&
      run.limits.frostCycles === undefined &&
      `As the facing, ${layers[0].name} is assumed to resist ordinary frost.`,
    screen.length > 0 &&
      `As a rain screen, ${screen.map(({ name }) => name).join(' and ')} is assessed for frost only.`,
    unsized && 'For the U-value and Glaser, a cavity counts as well ventilated from 10 air changes an hour.',
    layers.some((layer) => layer.studs) &&
      'Studs count in the U-value, the temperature factor, mould and corrosion; their own moisture is not simulated.',
    `The U-value and Glaser use conductivities at ${percent(DESIGN_RH_CONDUCTIVITY)} and vapour resistances at ${percent(DESIGN_RH_VAPOUR)} relative humidity.`,
  ].filter((sentence) => sentence !== false);
}
