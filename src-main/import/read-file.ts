import { closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../solver/core/input-error.ts';
import { errorCode } from '../store/storage-error.ts';

export function checkSize(name: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const megabytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MB`;
  throw new InputError(`${name} has ${megabytes(bytes)}; the limit for such a file is ${megabytes(limit)}.`, {
    file: name,
  });
}

/** The bytes of an ordinary file of at most `limit` bytes. Devices and pipes, which may never end, are not even opened. */
export function readFileWithin(path: string, limit: number): Uint8Array {
  try {
    if (!statSync(path).isFile())
      throw new InputError(`${path} is a folder, a pipe or a device, not a file.`, { file: path });
    const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const { size } = fstatSync(file);
      checkSize(path, size, limit);
      const bytes = new Uint8Array(size);
      let filled = 0;
      for (let count = 1; count > 0 && filled < size; filled += count)
        count = readSync(file, bytes, filled, size - filled, null);
      return bytes.subarray(0, filled);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    const code = errorCode(error);
    if (code === '') throw error;
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EACCES: 'access is denied',
      EPERM: 'access is denied',
      EBUSY: 'another program has it open. Close it there and try again',
    };
    throw new InputError(`Cannot read ${path}: ${reasons[code] ?? `the system refuses (${code})`}.`, {
      cause: error,
      file: path,
    });
  }
}
