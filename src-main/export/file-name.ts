import { cutAtWord } from './shortened.ts';

const LONGEST_STEM = 60;

/** A name that every file system accepts, made from a user's text. It never leads to another folder. */
export function fileNameFor(title: string, extension: string): string {
  const words = title.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
  const stem = cutAtWord(words.trim(), LONGEST_STEM).replace(/^[. ]+|[. ]+$/g, '') || 'untitled';
  return (/^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i.test(stem) ? `_${stem}` : stem) + extension;
}
