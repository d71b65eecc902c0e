import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { Towns, type SiteMatch } from '../../solver/climate/towns.ts';

let towns: Towns | undefined;

/** Searches the list of towns that the build leaves beside this code. It is read at the first search. */
export function findSites(query: string): SiteMatch[] {
  const path = join(dirname(fileURLToPath(import.meta.url)), 'towns.br');
  towns ??= new Towns(brotliDecompressSync(readFileSync(path)).toString());
  return towns.find(query);
}
