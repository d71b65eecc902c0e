import type { Remedy } from '../../../solver/advice/remedy.ts';
import {
  CAUSE_TITLES,
  causeSentences,
  jointSentence,
  remedyCautions,
  remedyFacts,
  remedyOutcome,
  remedyTitle,
  shortfall,
  waysOf,
} from '../../../solver/advice/wording.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { WATER_WAY_KEY } from '../../../solver/present/water-way.ts';
import type { Block, Cell } from './model.ts';
import type { ReportedRun } from './reported-run.ts';

/** So many remedies are drawn side by side. */
const MOST_DRAWN = 3;
const METHOD = {
  causes: 'Each source of water was turned down in turn, and the construction simulated again.',
  remedies:
    'Each remedy was simulated until its moisture settled, under the same weather and limits. Changed layers are outlined in blue.',
};

/** The answer's reason, followed by the chief cause. */
export function answerWithCause({ assessment, diagnosis }: ReportedRun, units: UnitSystem): string {
  const chief = diagnosis ? causeSentences(diagnosis, units).slice(0, 1) : [];
  return [assessment.answer.reason, ...chief].join(' ');
}

function remedyRow(remedy: Remedy, rank: number, units: UnitSystem): Cell[] {
  const facts = remedyFacts(remedy, units).map(([label, text]) => `${label}: ${text}`);
  return [
    { text: `${rank + 1}. ${remedyTitle(remedy, units)}`, note: remedyCautions(remedy).join(' '), strong: true },
    facts.join('\n'),
    { text: remedyOutcome(remedy), status: remedy.answer.status },
  ];
}

function remedyBlocks(remedies: Remedy[], units: UnitSystem, minor: boolean): Block[] {
  const heading: Block = { kind: 'heading', text: 'What fixes it', minor };
  const text = shortfall(remedies);
  const lead: Block[] = text ? [heading, { kind: 'paragraph', text }] : [heading];
  if (remedies.length === 0) return lead;
  const columns = [{ title: 'Remedy' }, { title: 'Effect' }, { title: 'Result' }];
  const walls = remedies
    .slice(0, MOST_DRAWN)
    .map(({ case: wall, changedLayers }, rank) => ({ wall, changedLayers, caption: `Remedy ${rank + 1}` }));
  return [
    ...lead,
    { kind: 'table', columns, rows: remedies.map((remedy, rank) => remedyRow(remedy, rank, units)) },
    { kind: 'sections', walls, height: 88 },
    { kind: 'paragraph', small: true, text: METHOD.remedies },
  ];
}

/** Nothing for a sound wall. */
export function adviceBlocks({ input, diagnosis, remedies }: ReportedRun, units: UnitSystem, minor = false): Block[] {
  if (!diagnosis) return [];
  const sentences = causeSentences(diagnosis, units);
  const joint = jointSentence(diagnosis, units);
  const causes: Block[] = [
    { kind: 'facts', facts: diagnosis.causes.map(({ id }, rank) => [CAUSE_TITLES[id], sentences[rank]]) },
    { kind: 'sections', walls: [{ wall: input.case, ways: waysOf(diagnosis) }], height: 88 },
    { kind: 'paragraph', small: true, text: `${WATER_WAY_KEY} ${METHOD.causes}` },
  ];
  return [
    { kind: 'heading', text: 'Where the water comes from', minor },
    ...(sentences.length > 0 ? causes.slice(0, 1) : []),
    ...(joint ? [{ kind: 'paragraph', text: joint } as const] : []),
    ...(sentences.length > 0 ? causes.slice(1) : []),
    ...(remedies ? remedyBlocks(remedies, units, minor) : []),
  ];
}
