import Ban from '@lucide/svelte/icons/ban';
import CircleDashed from '@lucide/svelte/icons/circle-dashed';
import CirclePause from '@lucide/svelte/icons/circle-pause';
import History from '@lucide/svelte/icons/history';
import LoaderCircle from '@lucide/svelte/icons/loader-circle';
import OctagonAlert from '@lucide/svelte/icons/octagon-alert';
import { STATUS_LABELS } from '../../solver/assess/verdict-text.ts';
import type { RunStatus } from '../../src-main/store/records.ts';
import { isOfDetail, type AnyRun } from '../state/any-run.ts';
import { showText } from '../state/format.ts';
import type { Icon } from '../ui/icon.ts';
import { TONES, type Tone } from '../ui/tone.ts';
import { outdatedText } from '../verdicts/outdated.ts';

export interface StatusLook {
  label: string;
  icon: Icon;
  tone: Tone;
  /** Why a run has no results, old ones or no final answer, and what to do. */
  explanation?: string;
}

const UNFINISHED: Record<Exclude<RunStatus, 'finished'>, StatusLook> = {
  running: { label: 'Running', icon: LoaderCircle, tone: 'accent', explanation: 'Results appear when it ends.' },
  stalled: {
    label: 'Stalled',
    icon: OctagonAlert,
    tone: 'fail',
    explanation: 'The solver could not continue, so there are no results.',
  },
  cancelled: {
    label: 'Cancelled',
    icon: Ban,
    tone: 'neutral',
    explanation: 'It was stopped before it ended. Its inputs are kept, so it can be run again.',
  },
  interrupted: {
    label: 'Interrupted',
    icon: CirclePause,
    tone: 'watch',
    explanation: 'It has no results, but its inputs are kept.',
  },
};

/** A finished run goes by its verdict, unless that is out of date. */
export function statusLook(run: AnyRun): StatusLook {
  const { status, verdict, message } = run;
  if (status !== 'finished') {
    const look = UNFINISHED[status];
    return { ...look, explanation: [look.explanation, message && showText(message)].filter(Boolean).join(' ') };
  }
  const tone = verdict ?? 'neutral';
  const label = verdict ? STATUS_LABELS[verdict] : 'Finished';
  if (!run.outdated && verdict === 'pass' && !isOfDetail(run) && !run.reserve)
    return {
      label: 'Passes as drawn',
      icon: CircleDashed,
      tone,
      explanation: 'It has not been tested with leaks and other faults yet.',
    };
  if (!run.outdated) return { label, icon: TONES[tone].icon, tone };
  return { label: `Old verdict: ${label}`, icon: History, tone: 'neutral', explanation: outdatedText(run) };
}

/** The time for a run of today, and otherwise the day. */
export function startedText({ createdAt }: AnyRun): string {
  const started = new Date(createdAt);
  if (started.toDateString() === new Date().toDateString())
    return started.toLocaleTimeString('en-GB', { timeStyle: 'short' });
  return started.toLocaleDateString('en-GB', { day: 'numeric', month: 'short' });
}
