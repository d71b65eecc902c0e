import { resolve } from 'node:path';
import { adviseCase, type Advice } from '../../../solver/advice/advise.ts';
import {
  causeSentences,
  jointSentence,
  remedyCautions,
  remedyFacts,
  remedyOutcome,
  remedyTitle,
  shortfall,
} from '../../../solver/advice/wording.ts';
import { needsAdvice } from '../../../solver/assess/answer.ts';
import type { RunInput } from '../../../solver/case/input.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { lowerFirst } from '../../../solver/core/prose.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import type { Accuracy } from '../../../solver/engine/run-settings.ts';
import { checkWritable, writeTogether } from '../../export/atomic-write.ts';
import { caseFiles } from '../../export/case-file.ts';
import { openCaseFile, warn } from './open-case.ts';
import { CANCELLED, printJson, printText, StalledError, withProgress } from './options.ts';

export interface AdviseFlags {
  out: string;
  json?: boolean;
  lock?: number[];
  units?: UnitSystem;
  accuracy?: Accuracy;
}

const fileName = (rank: number): string => `remedy-${rank + 1}.json`;

/** The remedies share their tables and weather, which stand beside them once. */
function writeRemedies(input: RunInput, { remedies }: Advice, { out, units }: AdviseFlags): void {
  const files = remedies.flatMap((remedy, rank) => {
    const title = remedyTitle(remedy, units);
    const name = input.case.name ? `${input.case.name} (${lowerFirst(title)})` : title;
    const [own, ...beside] = caseFiles({ ...input, case: { ...remedy.case, name } });
    return [{ ...own, name: fileName(rank) }, ...(rank === 0 ? beside : [])];
  });
  writeTogether(out, files);
}

function adviceJson(advice: Advice, { out, units }: AdviseFlags): unknown {
  const { assessment, causes, remedies, warnings } = advice;
  const isDue = needsAdvice(assessment.answer);
  const sentences = causeSentences(advice, units);
  return {
    answer: assessment.answer,
    causes: causes.map(({ id, cures, figure }, rank) => ({ id, sentence: sentences[rank], cures, figure })),
    remedies: remedies.map((remedy, rank) => ({
      title: remedyTitle(remedy, units),
      file: resolve(out, fileName(rank)),
      status: remedy.answer.status,
      passesAsDrawn: remedy.passesAsDrawn,
      sentence: remedyOutcome(remedy, units),
      cautions: remedyCautions(remedy),
      rules: remedy.changes.map(({ rule }) => rule),
      figure: remedy.figure,
      uValue_W_m2K: remedy.uValue?.after ?? null,
      addedThickness_m: remedy.addedThickness,
      reserve: remedy.reserve,
    })),
    notes: isDue ? [jointSentence(advice, units) ?? [], shortfall(remedies) ?? []].flat() : [],
    warnings,
  };
}

function adviceText(advice: Advice, { units }: AdviseFlags): string {
  const { assessment, remedies } = advice;
  if (!needsAdvice(assessment.answer)) return `${assessment.answer.sentence}\n`;
  const indented = (lines: (string | undefined)[]): string[] => lines.flatMap((line) => (line ? `   ${line}` : []));
  const described = remedies.flatMap((remedy, rank) => [
    `${rank + 1}. ${remedyTitle(remedy, units)} (${fileName(rank)})`,
    ...indented([
      ...remedyFacts(remedy, units).map(([label, text]) => `${label}: ${text}`),
      remedyOutcome(remedy, units),
      ...remedyCautions(remedy),
    ]),
    '',
  ]);
  const why = indented([...causeSentences(advice, units), jointSentence(advice, units)]);
  const lines = [
    assessment.answer.sentence,
    '',
    'Why',
    ...why,
    '',
    'What fixes it',
    ...indented([shortfall(remedies)]),
  ];
  return [...lines, ...described].join('\n');
}

/** `dewline advise`. */
export async function adviseCaseFile(path: string, flags: AdviseFlags): Promise<void> {
  const { accuracy, units, lock = [] } = flags;
  const { input } = await openCaseFile(path);
  const { length } = input.case.layers;
  const stray = lock.find((layer) => layer > length);
  if (stray) throw new InputError(`--lock names layer ${stray}, but the wall has ${length}.`);
  checkWritable(flags.out);
  const locked = lock.map((layer) => layer - 1);
  const advice = withProgress('Advising', (onProgress) => adviseCase(input, { accuracy, units, locked, onProgress }));
  if (advice.kind !== 'finished') throw new StalledError(advice.kind === 'stalled' ? advice.message : CANCELLED);
  for (const warning of advice.warnings) warn(warning);
  writeRemedies(input, advice, flags);
  if (flags.json) printJson(adviceJson(advice, flags));
  else printText(adviceText(advice, flags));
}
