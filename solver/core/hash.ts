/** The 32-bit FNV-1a hash of some bytes or character codes, as a signed number. */
export function hashOf(codes: ArrayLike<number>): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < codes.length; at++) hash = Math.imul(hash ^ codes[at], 0x01000193);
  return hash;
}

/** The first state of a random generator. Generated weather and sampled studies owe their numbers to it. */
export function seedOf(text: string): number {
  return hashOf(text.split('').map((letter) => letter.charCodeAt(0)));
}
