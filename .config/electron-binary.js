import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of Electron's binary, if it is there. Importing `electron` would tell too, but starts its download. */
export function findElectron(root = join(import.meta.dirname, '..')) {
  const folder = join(root, 'node_modules', 'electron');
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}
