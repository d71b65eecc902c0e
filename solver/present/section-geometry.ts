import type { ElementName } from '../climate/surface.ts';
import { sum } from '../core/statistics.ts';
import type { Box } from './hatch-strokes.ts';

/** Where a section is drawn, in px. The outside is to the left of a wall, above a roof and below a floor. */
export interface SectionFrame extends Box {
  element: ElementName;
  /** Depth of every layer face, m from the outside. */
  faces: number[];
  /** Where each of those faces is drawn: x for a wall, and y for a roof or a floor. */
  pixels: number[];
}

/** A membrane would vanish at true scale. */
export const THINNEST_PIXELS = 5;

export const isLying = (element: ElementName): boolean => element !== 'wall';

/** Whether pixels rise or fall from the outside in. */
export const inwards = (element: ElementName): 1 | -1 => (element === 'floor' ? -1 : 1);

/** The px that a box has for all the layers' thicknesses. */
export function roomForLayers({ width, height }: Pick<Box, 'width' | 'height'>, element: ElementName): number {
  return isLying(element) ? height : width;
}

/** Layers to one scale across the box, from its outside edge, but none thinner than can be seen. */
export function layOutSection(
  thicknesses: number[],
  box: Box,
  element: ElementName = 'wall',
  pixelsPerMetre = scaleToFit(thicknesses, roomForLayers(box, element)),
): SectionFrame {
  const thinnest = thinnestPixels(thicknesses, roomForLayers(box, element));
  const faces = [0];
  const pixels = [{ wall: box.left, roof: box.top, floor: box.top + box.height }[element]];
  thicknesses.forEach((thickness, layer) => {
    faces.push(faces[layer] + thickness);
    pixels.push(pixels[layer] + inwards(element) * Math.max(thinnest, thickness * pixelsPerMetre));
  });
  return { ...bandBetween({ ...box, element }, pixels[0], pixels[thicknesses.length]), element, faces, pixels };
}

type OrientedBox = Box & Pick<SectionFrame, 'element'>;

/** The part of a section between two of its `pixels`. */
export function bandBetween({ left, top, width, height, element }: OrientedBox, from: number, to: number): Box {
  const [start, size] = [Math.min(from, to), Math.abs(to - from)];
  return isLying(element) ? { left, top: start, width, height: size } : { left: start, top, width: size, height };
}

export function layerBox(frame: SectionFrame, layer: number): Box {
  return bandBetween(frame, frame.pixels[layer], frame.pixels[layer + 1]);
}

/** The point at a `pixel` through the layers, and at another along them. */
export function pointIn({ element }: OrientedBox, pixel: number, along: number): [x: number, y: number] {
  return isLying(element) ? [along, pixel] : [pixel, along];
}

/** The px along the layers at a share of their length: down a wall, or from the left of a roof or a floor. */
export function alongLayers({ left, top, width, height, element }: OrientedBox, share: number): number {
  return isLying(element) ? left + share * width : top + share * height;
}

/** The px per metre at which the layers fill a width or height, with the thin ones widened. */
export function scaleToFit(thicknesses: number[], width: number): number {
  const thinnest = thinnestPixels(thicknesses, width);
  let metres = sum(thicknesses);
  let room = width;
  for (const thickness of thicknesses.toSorted((a, b) => a - b)) {
    if ((thickness * room) / metres >= thinnest) break;
    metres -= thickness;
    room -= thinnest;
  }
  return room / metres;
}

function thinnestPixels(thicknesses: number[], width: number): number {
  return Math.min(THINNEST_PIXELS, width / (2 * thicknesses.length));
}

export function layerMiddles({ pixels }: SectionFrame): number[] {
  return pixels.slice(1).map((right, layer) => (pixels[layer] + right) / 2);
}

export function pixelAtDepth(frame: SectionFrame, depth: number): number {
  return mapBetween(frame.faces, frame.pixels, depth);
}

/** Beyond the section, the depth of the nearer face. */
export function depthAtPixel(frame: SectionFrame, pixel: number): number {
  const sign = inwards(frame.element);
  return mapBetween(
    frame.pixels.map((edge) => sign * edge),
    frame.faces,
    sign * pixel,
  );
}

function mapBetween(from: number[], to: number[], value: number): number {
  const next = from.findIndex((edge) => edge > value);
  if (next <= 0) return next === 0 ? to[0] : to[to.length - 1];
  return to[next - 1] + ((to[next] - to[next - 1]) * (value - from[next - 1])) / (from[next] - from[next - 1]);
}
