import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const FONT_FAMILY = 'Report';

/** Read here and handed on as bytes, because native code cannot open a file inside the packed app's archive. */
function read(name: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
}

/** They cover Latin, Greek and Cyrillic. */
export const FONTS = { normal: read('DejaVuSansCondensed'), bold: read('DejaVuSansCondensed-Bold') };
