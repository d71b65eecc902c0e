/** A name that every file system accepts, made from a user's text. It never leads to another folder. */
export function fileNameFor(title: string, extension: string): string {
  const letters = [...title.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ')].slice(0, 60);
  const stem = letters.join('').replace(/^[. ]+|[. ]+$/g, '') || 'untitled';
  return (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem) + extension;
}
