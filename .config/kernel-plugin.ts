import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { HIGHEST_DEGREE } from '../solver/engine/wall/kernel-layout.ts';

const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..');
const WALL_KERNEL = 'solver/engine/wall/kernel';
/** Each module's folders of sources, its own first. */
const KERNELS = new Map([
  ['virtual:dewline-kernel', [WALL_KERNEL]],
  ['virtual:dewline-detail-kernel', ['solver/engine/detail/kernel', WALL_KERNEL]],
]);
/** Besides those folders, what a kernel's bytes depend on. */
const ALSO_READ = [
  'solver/engine/wall/kernel-layout.ts',
  'solver/core/constants.ts',
  '.config/kernel-plugin.ts',
  '.config/kernel-unroll.ts',
];
/** The kernel manages its memory itself. `--debug` only keeps the functions' names, for profiles. */
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--debug'];

/** Compiles the engines' AssemblyScript kernels to WebAssembly, and serves the bytes of each as a module in base64. */
export function kernelPlugin(): Plugin {
  return {
    name: 'dewline-kernel',
    resolveId: (id) => (KERNELS.has(id) ? `\0${id}` : undefined),
    async load(id) {
      const folders = id.startsWith('\0') ? KERNELS.get(id.slice(1)) : undefined;
      return folders && `export default '${(await cachedKernel(folders)).toString('base64')}';`;
    },
  };
}

async function cachedKernel(folders: string[]): Promise<Buffer> {
  const filesIn = (folder: string): string[] => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
  const sources = [...folders.flatMap(filesIn), ...ALSO_READ];
  const hash = createHash('sha256');
  for (const source of sources) hash.update(readFileSync(join(ROOT, source)));
  const path = join(ROOT, 'node_modules/.cache/dewline', `kernel-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(path)) {
    const bytes = await compileKernel(folders[0]);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, bytes);
    renameSync(`${path}.${process.pid}`, path);
  }
  return readFileSync(path);
}

async function compileKernel(folder: string): Promise<Uint8Array> {
  const [{ main }, { unrollKernel }] = await Promise.all([import('assemblyscript/asc'), import('./kernel-unroll.ts')]);
  const nodeCounts = Array.from({ length: HIGHEST_DEGREE }, (_, index) => index + 2);
  let bytes: Uint8Array | undefined;
  const { error, stderr } = await main([`${folder}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS], {
    readFile(name) {
      const path = join(ROOT, name);
      return name.endsWith('.ts') && existsSync(path) ? unrollKernel(readFileSync(path, 'utf8'), nodeCounts) : null;
    },
    writeFile(name, contents) {
      if (name.endsWith('.wasm') && typeof contents !== 'string') bytes = contents;
    },
  });
  if (error || !bytes) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return bytes;
}
