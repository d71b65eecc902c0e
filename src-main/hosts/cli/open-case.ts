import { caseDoubts } from '../../../solver/case/doubts/case-doubts.ts';
import type { RunInput } from '../../../solver/case/input.ts';
import { keptSentences } from '../../../solver/case/kept-state.ts';
import type { Model } from '../../../solver/case/model.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { InputError, messageText } from '../../../solver/core/input-error.ts';
import { readCaseFile } from '../../import/case-file.ts';
import { say } from './options.ts';

const said = new Set<string>();

/** Prints a warning once: a run's summary repeats those that came before its solve. `file` tells several cases apart. */
export function warn(warning: string, file?: string): void {
  const line = `warning: ${file === undefined ? '' : `${file}: `}${warning}`;
  if (!said.has(line)) say(line);
  said.add(line);
}

/** Prints the warnings about a case, so that a slip shows before the wait. Returns the resolved case, or the fault that stops it. */
export function warnAbout(input: RunInput, file?: string): Model | InputError {
  for (const sentence of keptSentences(input.case)) say(file === undefined ? sentence : `${file}: ${sentence}`);
  try {
    const model = resolveCase(input);
    for (const warning of model.warnings) warn(warning, file);
    return model;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A slip is often the cause of the fault.
    for (const doubt of caseDoubts(input)) warn(messageText(doubt), file);
    return error;
  }
}

/** Reads and checks a case file for a command that will solve it. */
export async function openCaseFile(
  path: string,
  file?: string,
  json?: unknown,
): Promise<{ input: RunInput; model: Model }> {
  const input = await readCaseFile(path, json);
  const model = warnAbout(input, file);
  if (model instanceof InputError) throw model;
  return { input, model };
}
