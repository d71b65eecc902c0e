import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { create, type Font } from 'fontkit';

export interface SystemFont {
  font: Font;
  /** Of the whole file, which may hold several fonts. */
  bytes: Buffer;
}

/** Sans-serif families that cover many scripts, by their files' names. They are asked first, in this order. */
const PREFERRED = [
  /^(NotoSansCJK|SourceHanSans|wqy|DroidSansFallback)/i,
  /^(msyh|YuGoth|malgun|Nirmala|LeelawUI|segoeui|seguisym)/i,
  /^(Arial Unicode|Hiragino Sans|AppleSDGothic)/i,
  /Sans/i,
];
const NOT_REGULAR = /bold|black|heavy|light|thin|medium|italic|oblique|mono|bd\./i;
/** Their glyphs are pictures or are in a form that a PDF cannot embed. */
const UNUSABLE_TABLES = ['CBDT', 'COLR', 'sbix', 'CFF2'];

function fontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = '', XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  if (process.platform === 'win32') return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')];
  const shared = XDG_DATA_DIRS ? XDG_DATA_DIRS.split(delimiter) : ['/usr/local/share', '/usr/share'];
  const roots = [XDG_DATA_HOME || join(homedir(), '.local/share'), ...shared];
  return [...roots.map((root) => join(root, 'fonts')), join(homedir(), '.fonts')];
}

function filesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name)).map((name) => join(folder, name));
  } catch {
    // Most computers lack some of the folders.
    return [];
  }
}

function fontFiles(): string[] {
  const rank = (path: string): number => {
    const family = PREFERRED.findIndex((pattern) => pattern.test(basename(path)));
    return 2 * (family < 0 ? PREFERRED.length : family) + Number(NOT_REGULAR.test(basename(path)));
  };
  return fontFolders()
    .flatMap(filesIn)
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
}

/** Whether it has outlines, and its licence lets a document embed some of them. */
function isEmbeddable(font: Font): boolean {
  const { tables } = (font as unknown as { directory: { tables: Record<string, unknown> } }).directory;
  const rights = (font as unknown as { 'OS/2'?: { fsType?: Record<string, boolean> } })['OS/2']?.fsType ?? {};
  const hasOutlines = ('glyf' in tables || 'CFF ' in tables) && !UNUSABLE_TABLES.some((name) => name in tables);
  // macOS's font of last resort has a box for every letter.
  const isPlaceholder = /LastResort/i.test(font.postscriptName ?? '');
  return hasOutlines && !isPlaceholder && !rights.noEmbedding && !rights.noSubsetting && !rights.bitmapOnly;
}

/** The fonts in a file that have any of the letters. A file that cannot be read has none. */
function fontsWith(path: string, codePoints: number[]): SystemFont[] {
  try {
    const bytes = readFileSync(path);
    const opened = create(bytes);
    return ('fonts' in opened ? opened.fonts : [opened])
      .filter((font) => codePoints.some((code) => font.hasGlyphForCodePoint(code)) && isEmbeddable(font))
      .map((font) => ({ font, bytes }));
  } catch {
    return [];
  }
}

/** An installed font for each of the letters that has one. Files are read only until all letters are found. */
export function findSystemFonts(letters: Iterable<string>): Map<string, SystemFont> {
  const found = new Map<string, SystemFont>();
  const wanted = new Map([...letters].map((letter) => [letter, letter.codePointAt(0) ?? 0]));
  for (const path of wanted.size > 0 ? fontFiles() : []) {
    for (const each of fontsWith(path, [...wanted.values()])) {
      for (const [letter, code] of wanted) {
        if (!each.font.hasGlyphForCodePoint(code)) continue;
        found.set(letter, each);
        wanted.delete(letter);
      }
    }
    if (wanted.size === 0) break;
  }
  return found;
}
