import type { Diagnosis } from '../../../solver/advice/causes.ts';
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
import { materialLabel } from '../../../solver/core/text-units.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { WATER_WAY_KEY } from '../../../solver/present/water-way.ts';
import { shortened } from '../shortened.ts';
import { forClient } from './client-text.ts';
import { type Block, type Cell, placed } from './model.ts';
import type { ReportOptions } from './options.ts';
import type { ReportedRun } from './reported-run.ts';

/** So many remedies are drawn side by side, and are all that a short report lists. */
const MOST_DRAWN = 3;
/** In letters. Only very long names of materials make a text longer. */
const LONGEST = { sentence: 600, layers: 320 };
const NO_REMEDY = 'None of the usual remedies suits this construction and the layers that have to stay.';
const METHOD = {
  causes: 'To find the causes, each source of water was reduced in turn, and the construction simulated again.',
  remedies: 'Each remedy was simulated until its moisture settled, with the same weather and limits.',
};

function causesOf({ diagnosis }: ReportedRun, units: UnitSystem): string[] {
  return diagnosis ? causeSentences(diagnosis, units).map((text) => shortened(text, LONGEST.sentence)) : [];
}

/** The answer's reason, and on a line of its own the chief cause. */
export function answerWithCause(run: ReportedRun, units: UnitSystem): string {
  const chief = causesOf(run, units).slice(0, 1);
  const reason = shortened(forClient(run.assessment.answer.reason), LONGEST.sentence);
  return [reason, ...chief.map((cause) => `Cause: ${cause}`)].join('\n');
}

export function answerBlock(run: ReportedRun, units: UnitSystem): Block {
  const { status, headline } = run.assessment.answer;
  return { kind: 'callout', status, title: headline, text: answerWithCause(run, units) };
}

/** The key to the arrows in these runs' sections, if they have any. */
export function waysNote(runs: ReportedRun[]): string | undefined {
  return runs.some(({ diagnosis }) => waysOf(diagnosis).length > 0) ? WATER_WAY_KEY : undefined;
}

function remedyRow(remedy: Remedy, rank: number, units: UnitSystem): Cell[] {
  const facts = remedyFacts(remedy, units).map(([label, text]) => `${label}: ${forClient(text)}`);
  const title = shortened(remedyTitle(remedy, units), LONGEST.sentence);
  return [
    { text: `${rank + 1}. ${title}`, note: remedyCautions(remedy).join(' '), strong: true },
    facts.join('\n'),
    { text: shortened(forClient(remedyOutcome(remedy, units)), LONGEST.sentence), status: remedy.answer.status },
  ];
}

function remedyDrawing(remedies: Remedy[], units: UnitSystem): Block {
  const walls = remedies.map(({ case: wall, changedLayers }, rank) => ({
    wall,
    changedLayers,
    caption: `Remedy ${rank + 1}`,
  }));
  const keys = walls.map(({ wall, caption }) => {
    const names = wall.layers.map(({ material }, layer) => `${layer + 1}\u00a0${materialLabel(material, units)}`);
    return shortened(`${caption}: ${names.join(' · ')}`, LONGEST.layers);
  });
  const title = 'The remedies in section, with changed layers outlined in blue';
  return { kind: 'sections', walls, title, note: keys.join('\n'), ifCrowded: 'drop' };
}

function remedyBlocks(all: Remedy[], { units, length }: ReportOptions, minor: boolean): Block[] {
  const heading: Block = { kind: 'heading', text: 'Remedies', minor };
  if (all.length === 0) return [heading, { kind: 'paragraph', text: NO_REMEDY }];
  const remedies = length === 'short' ? all.slice(0, MOST_DRAWN) : all;
  const columns = [{ title: 'Remedy' }, { title: 'Effect', width: 1.1 }, { title: 'Result' }];
  return [
    heading,
    { kind: 'paragraph', text: [shortfall(all), METHOD.remedies].filter(Boolean).join(' ') },
    { kind: 'table', columns, rows: remedies.map((remedy, rank) => remedyRow(remedy, rank, units)) },
    remedyDrawing(all.slice(0, MOST_DRAWN), units),
  ];
}

/** Nothing where the answer has said it all: one cause, which is enough by itself. */
function causeBlocks(run: ReportedRun, diagnosis: Diagnosis, units: UnitSystem, minor: boolean): Block[] {
  const sentences = causesOf(run, units);
  const joint = jointSentence(diagnosis, units);
  if (sentences.length === 1 && !joint) return [];
  return [
    { kind: 'heading', text: 'Where the water comes from', minor },
    { kind: 'facts', facts: diagnosis.causes.map(({ id }, rank) => [CAUSE_TITLES[id], sentences[rank]]) },
    { kind: 'paragraph', text: [joint, METHOD.causes].filter(Boolean).join(' ') },
  ];
}

/** Nothing for a sound wall. */
export function adviceBlocks(run: ReportedRun, options: ReportOptions, minor = false): Block[] {
  const { diagnosis, remedies } = run;
  if (!diagnosis) return [];
  return placed({ section: 'advice' }, [
    ...causeBlocks(run, diagnosis, options.units, minor),
    ...(remedies ? remedyBlocks(remedies, options, minor) : []),
  ]);
}
