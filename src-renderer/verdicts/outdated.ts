import type { AnyRun } from '../state/any-run.ts';

export function versionsText({ engineVersion, rulesVersion }: AnyRun): string {
  return `engine ${engineVersion}, rules ${rulesVersion}`;
}

export function outdatedText(run: AnyRun): string {
  return `Another version of Dewline made this run (${versionsText(run)}). A new run may give another verdict.`;
}
