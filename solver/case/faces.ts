import { withoutRoundingNoise } from '../core/statistics.ts';

/** m: positions this close count as the same, so that sums of thicknesses meet the faces as they were typed. */
export const SAME_POSITION = 1e-9;

/** x of every layer face [m], outside first. */
export function layerFaces(layers: readonly { thickness: number }[]): number[] {
  const faces = [0];
  for (const { thickness } of layers) faces.push(withoutRoundingNoise(faces[faces.length - 1] + thickness));
  return faces;
}
