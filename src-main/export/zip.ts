import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { chunksOf, type NamedContent } from './atomic-write.ts';

/** The bytes of a zip, made while they are read. */
export function* zipChunks(
  files: Iterable<NamedContent>,
  { compress = true } = {},
): Generator<Uint8Array<ArrayBuffer>> {
  const ready: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(new Uint8Array(chunk));
  });
  for (const { name, content } of files) {
    const entry = compress ? new ZipDeflate(name, { level: 1 }) : new ZipPassThrough(name);
    zip.add(entry);
    for (const chunk of chunksOf(content)) {
      entry.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
