/** Without its folders, whichever system wrote them. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** "weimar" for "climates/weimar.epw". */
export function withoutExtension(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, '');
}
