import type { Script } from 'node:vm';

// An `import` of these would also load all that they offer lazily.
const { readFileSync, existsSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { join } = process.getBuiltinModule('node:path');
const vm = process.getBuiltinModule('node:vm');

const FOLDER = import.meta.dirname;

/** Where the build leaves a chunk's bytecode, which suits only the JavaScript engine that made it. */
export function bytecodePath(chunk: string): string {
  return join(FOLDER, 'bytecode', `${process.versions.v8}-${process.arch}`, `${chunk}.bin`);
}

/** A CommonJS file of the bundle. Where its bytecode is missing or V8 rejects it, the source is compiled as usual. */
export function compileChunk(chunk: string): Script {
  const [filename, bytecode] = [join(FOLDER, chunk), bytecodePath(chunk)];
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  return new vm.Script(source, { filename, cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined });
}

const loaded = new Map<string, { exports: unknown }>();
const requireInstalled = createRequire(import.meta.url);

/**
 * `require`, but the bundle's own files ("./name.cjs") come with their bytecode, since compiling them would be a good
 * part of a short run. Node's own compile cache needs version 22 and a folder to write to.
 */
export function requirePrecompiled(name: string): unknown {
  if (!name.startsWith('./')) return requireInstalled(name);
  let module = loaded.get(name);
  if (!module) {
    loaded.set(name, (module = { exports: {} }));
    compileChunk(name).runInThisContext()(module.exports, requirePrecompiled, module, join(FOLDER, name), FOLDER);
  }
  return module.exports;
}
