// Causes and remedies in words, in the reader's units.
import { formatMeasure } from '../assess/verdict-text.ts';
import type { CriterionId } from '../assess/verdict.ts';
import { listOf, lowerFirst, upperFirst } from '../core/prose.ts';
import { inUnits } from '../core/text-units.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';
import type { WaterWay } from '../present/water-way.ts';
import type { Diagnosis } from './causes.ts';
import type { Remedy } from './remedy.ts';
import type { ChangeText } from './rules/rule.ts';
import type { FigureChange } from './trouble.ts';
import type { CauseId } from './water-sources.ts';

export const CAUSE_TITLES: Record<CauseId, string> = {
  rain: 'Rain',
  leak: 'A leak',
  'air-leak': 'An air leak',
  'indoor-vapour': 'Vapour from the room',
  'outdoor-vapour': 'Vapour from outside',
  'built-in': 'Built-in moisture',
};

/** What each criterion's value is called in a sentence. */
const FIGURES: Partial<Record<CriterionId, string>> = {
  drying: 'the gain of water',
  mould: 'the mould index',
  'surface-mould': 'the mould index on the room side',
  'mould-ashrae': 'the mould index by ASHRAE 160',
  'wood-moisture': 'the wood’s moisture content',
  'fibre-moisture': 'the insulation’s moisture content',
  'wood-decay': 'the humidity above the decay line',
  'vtt-decay': 'the activation of rot',
  condensate: 'the condensate',
  'interior-insulation': 'the humidity behind the insulation',
  'rain-penetration': 'the time for which the leaf is soaked',
  corrosion: 'the time of wetness',
  frost: 'the number of wet freezes',
  'surface-condensation': 'the margin above the dew point',
  'temperature-factor': 'the temperature factor',
};

const NO_CAUSE = 'No source of water is to blame: turning each of them down changes little.';

/** A mould index is observed in whole steps, so one decimal says enough. */
function valueText(value: number | null, { id, measure }: FigureChange, units: UnitSystem): string {
  return value !== null && id.includes('mould') ? value.toFixed(1) : formatMeasure(value, measure, units);
}

/** "the mould index falls from 3.2 to 0.5". */
function movement(figure: FigureChange, units: UnitSystem): string {
  const { id, before, after } = figure;
  const [from, to] = [before, after].map((value) => valueText(value, figure, units));
  if (from === to || before === null || after === null) return `${FIGURES[id]} stays at ${from}`;
  return `${FIGURES[id]} ${after < before ? 'falls' : 'rises'} from ${from} to ${to}`;
}

/** For each cause, how it does harm and what the experiment showed. */
export function causeSentences({ causes, fault }: Diagnosis, units: UnitSystem = 'si'): string[] {
  return causes.map(({ mechanism, condition, figure, cures }, rank) => {
    const pause = condition.split(' ').length > 4 ? ',' : '';
    const lead = fault && rank === 0 ? `${upperFirst(fault)}: ${lowerFirst(mechanism)}` : mechanism;
    return `${inUnits(lead, units)} ${upperFirst(condition)}${pause} ${movement(figure, units)}${cures ? '' : ', which alone is not enough'}.`;
  });
}

/** What is to be said of the causes as a whole, if anything. */
export function jointSentence({ causes, together }: Diagnosis, units: UnitSystem = 'si'): string | undefined {
  if (causes.length === 0) return NO_CAUSE;
  if (together) return `With ${causes.length === 2 ? 'both' : 'all'} of these gone, ${movement(together, units)}.`;
  return causes.filter(({ cures }) => cures).length > 1
    ? 'These do the harm together: taking one away is enough.'
    : undefined;
}

export function changeTitle({ words, size }: ChangeText, units: UnitSystem = 'si'): string {
  if (!size) return words;
  const symbol = size.quantity === 'sd' && units === 'si' ? 'sd ' : '';
  return words.replace('{size}', symbol + formatQuantity(size.value, size.quantity, units));
}

export function remedyTitle({ changes }: Pick<Remedy, 'changes'>, units: UnitSystem = 'si'): string {
  return upperFirst(changes.map((change) => lowerFirst(changeTitle(change, units))).join(', and '));
}

/** The deciding figure, the U-value and the thickness, each before and after where it changes. */
export function remedyFacts({ figure, uValue, addedThickness }: Remedy, units: UnitSystem = 'si'): [string, string][] {
  const facts: [string, string][] = [];
  if (figure) {
    const after = figure.after === null ? 'no longer applies' : valueText(figure.after, figure, units);
    facts.push([
      upperFirst(FIGURES[figure.id]?.slice('the '.length) ?? ''),
      `${valueText(figure.before, figure, units)} → ${after}`,
    ]);
  }
  if (uValue) {
    const [before, after] = [uValue.before, uValue.after].map((value) => formatMeasure(value, 'uValue', units));
    const change = before === after ? `${after}, unchanged` : `${before.split(' ')[0]} → ${after}`;
    facts.push(['U-value', uValue.overLimit ? `${change}, over your limit` : change]);
  }
  const size = formatQuantity(Math.abs(addedThickness), 'thickness', units, 3);
  facts.push([
    'Thickness',
    Math.abs(addedThickness) < 0.001 ? 'unchanged' : `${size} ${addedThickness > 0 ? 'more' : 'less'}`,
  ]);
  return facts;
}

/** How the remedy did: as drawn if it does not pass, and otherwise with faults. */
export function remedyOutcome({ answer, passesAsDrawn, reserve }: Remedy, units: UnitSystem = 'si'): string {
  if (!passesAsDrawn) return inUnits(answer.sentence, units);
  if (!reserve) return 'Passes as drawn. Not tested with faults.';
  const among = (status: string): string[] =>
    reserve.filter((trial) => trial.status === status).map(({ condition }) => condition);
  const outcomes = [
    'Passes as drawn.',
    among('pass').length > 0 && `Also passes ${listOf(among('pass'))}.`,
    among('watch').length > 0 && `Needs a closer look ${listOf(among('watch'), 'or')}.`,
    among('fail').length > 0 && `Fails ${listOf(among('fail'), 'or')}.`,
  ];
  return outcomes.filter(Boolean).join(' ');
}

/** What to say above the list, where the search did not find a remedy that holds. */
export function shortfall(remedies: readonly Remedy[]): string | undefined {
  if (remedies.length === 0) return 'Dewline has no remedy that suits this construction and its locked layers.';
  if (!remedies[0].passesAsDrawn) return 'No change that was tried makes it safe. These came closest.';
  return remedies[0].answer.status === 'pass'
    ? undefined
    : 'These pass as drawn, but none of them bears ordinary faults.';
}

export function waysOf(diagnosis?: Diagnosis): WaterWay[] {
  return diagnosis?.causes.map(({ way }) => way) ?? [];
}

export function remedyCautions({ changes }: Remedy): string[] {
  return [...new Set(changes.flatMap(({ caution }) => caution ?? []))];
}
