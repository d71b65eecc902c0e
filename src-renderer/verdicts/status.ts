import type { Status } from '../../solver/assess/verdict.ts';
import type { Tone } from '../ui/tone.ts';

export function toneOf(status: Status): Tone {
  return status === 'not-applicable' ? 'neutral' : status;
}
