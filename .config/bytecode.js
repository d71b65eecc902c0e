// Writes the bytecode that src-main/hosts/precompiled.ts reads. It runs in a process of its own, as plain as the
// command's, because V8 rejects bytecode that was made under other flags.
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { bytecodePath, compileChunk } from '../dist/precompiled.js';

const chunks = readdirSync(join(import.meta.dirname, '../dist')).filter((name) => name.endsWith('.cjs'));
for (const chunk of chunks) {
  // Otherwise V8 leaves each function until its first call.
  setFlagsFromString('--no-lazy');
  const script = compileChunk(chunk);
  setFlagsFromString('--lazy');
  const path = bytecodePath(chunk);
  mkdirSync(dirname(path), { recursive: true });
  // V8 does not check that the bytes are whole.
  writeFileSync(`${path}.part`, script.createCachedData());
  renameSync(`${path}.part`, path);
}
