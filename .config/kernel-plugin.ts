import type { Plugin } from 'vite';

/** Compiles the engine's kernel to WebAssembly and serves its bytes as a module. */
export function kernelPlugin(): Plugin {
  return { name: 'dewline-kernel' };
}
