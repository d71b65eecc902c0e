import { ORPCError, type ClientContext, type ClientLink } from '@orpc/client';
import { LIMITS } from '../../solver/core/limits.ts';

/** An archive holds many files, and its reader has limits of its own. */
const ARCHIVE = /\.(dewline|zip)$/i;

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;

/** However deep they lie in a request. */
function filesIn(value: unknown): File[] {
  if (value instanceof File) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(filesIn) : [];
}

/** Refuses a file that no reader would take before it is loaded and sent, which would cost its size several times over. */
export function refusingLargeFiles(link: ClientLink<ClientContext>): ClientLink<ClientContext> {
  return {
    async call(path, input, options) {
      for (const file of filesIn(input)) {
        if (file.size <= LIMITS.dataFileBytes || ARCHIVE.test(file.name)) continue;
        const message = `${file.name} has ${megabytes(file.size)}; no file may have more than ${megabytes(LIMITS.dataFileBytes)}.`;
        throw new ORPCError('BAD_REQUEST', { message });
      }
      return link.call(path, input, options);
    },
  };
}
