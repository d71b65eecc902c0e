import type { Model } from '../case/model.ts';
import { listOf } from '../core/prose.ts';
import { isZero } from '../core/signal.ts';
import type { Answer } from './answer.ts';
import type { JudgedRun } from './judged-run.ts';
import type { Verdict } from './verdict.ts';

/** What this run holds that Glaser's method leaves out, each with whether it tends to wet the wall or to relieve it. */
function omissions({ layers }: JudgedRun, model: Model): { what: string; wets: boolean }[] {
  const leaks = model.layers.some(({ sources }) =>
    sources.some(({ kind }) => kind !== 'heat' && kind !== 'ventilation'),
  );
  const variable = layers.some(({ curves }) => curves.vapourPermeability(0.9) > 2 * curves.vapourPermeability(0.3));
  const effects: [applies: boolean, what: string, wets: boolean][] = [
    [!isZero(model.outside.rain), 'rain', true],
    [leaks || (model.airFlow !== undefined && !isZero(model.airFlow)), 'leaks', true],
    [true, 'built-in moisture', true],
    [!isZero(model.outside.absorbedRadiation), 'the sun', false],
    [true, 'moisture storage', false],
    [layers.some(({ curves }) => curves.liquid), 'capillary transport', false],
    [variable, 'humidity-dependent vapour resistance', false],
  ];
  return effects.filter(([applies]) => applies).map(([, what, wets]) => ({ what, wets }));
}

const list = (items: { what: string }[]): string => listOf(items.map(({ what }) => what));

/** A few sentences on why Glaser's result differs from the simulation's, for this wall. */
export function glaserDifference(run: JudgedRun, model: Model, answer: Answer, glaser: Verdict[]): string {
  const left = omissions(run, model);
  const rejects = glaser.some(({ status }) => status === 'fail');
  const trust = 'Where the two differ, the simulation is the more complete method.';
  if (rejects && answer.status !== 'fail') {
    return `Glaser fails this ${run.element} and the simulation does not. Glaser covers only steady-state vapour diffusion, and ignores ${list(left.filter(({ wets }) => !wets))}. ${trust}`;
  }
  if (!rejects && answer.status === 'fail') {
    return `The simulation fails this ${run.element} and Glaser does not. Glaser looks only for condensation, while mould and rot start below saturation, and it ignores ${list(left.filter(({ wets }) => wets))}. ${trust}`;
  }
  return `${rejects ? 'Both Glaser and the simulation fail' : 'Neither Glaser nor the simulation fails'} this ${run.element}. Their amounts of water differ, because Glaser covers only steady-state vapour diffusion, and ignores ${list(left)}.`;
}
