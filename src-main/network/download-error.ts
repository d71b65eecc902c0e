import { InputError } from '../../solver/core/input-error.ts';

/**
 * `unreachable`: no answer from the service itself. `busy`: it kept failing, or asked for a long wait. `refused`: it
 * will not answer this request. `bad-data`: its answer cannot be right.
 */
export type DownloadFault = 'unreachable' | 'busy' | 'refused' | 'bad-data';

/** A download ended for a reason outside Dewline. */
export class DownloadError extends InputError {
  constructor(
    readonly fault: DownloadFault,
    message: string,
  ) {
    super(message);
  }
}
