import { layerFaces, SAME_POSITION } from '../../case/faces.ts';
import type { Layer, Model } from '../../case/model.ts';
import { lobatto } from '../../core/basis.ts';
import { isZero } from '../../core/signal.ts';
import { HIGHEST_DEGREE } from './kernel-layout.ts';
import type { Resolution } from './resolution.ts';

/** From one element of the first mesh to the next, away from a face. */
const GROWTH = 4;
/** A wide element would carry the first rain deep into the wall before it is refined, and that takes months to fade. */
const GROWTH_IN_RAIN = 2.5;
const DEGREE_OF_PARTS = 4;
const DEGREE_IN_GAP = 4;
/** The lowest that still shows how much a profile bends. */
const LOWEST_DEGREE = 2;
const CLEAR_LEAN = 0.7;
/** kg/m³ of the dry material and of its water at saturation, below which a layer is only air. */
const AIR = { density: 5, water: 0.1 };

/** An element's place and degree. */
export interface Span {
  layer: number;
  /** m. */
  left: number;
  right: number;
  degree: number;
}

/** The width [m] of the next element away from a face, and the factor to the one after it. */
interface Grading {
  width: number;
  growth: number;
}

/** x of its nodes, m. */
export function nodePositions({ left, right, degree }: Span): number[] {
  return lobatto(degree).nodes.map((xi) => left + ((right - left) * (xi + 1)) / 2);
}

/** The thickness of wall that each of its nodes stands for, m. */
export function nodeWidths({ left, right, degree }: Span): number[] {
  return lobatto(degree).weights.map((weight) => ((right - left) * weight) / 2);
}

/**
 * An air gap stores nothing, so its profiles are all but straight and one element follows them. Finer ones would only
 * chase the edge of the fog in a saturated gap, in steps of minutes.
 */
function isGap({ material }: Layer): boolean {
  return material.density < AIR.density && material.waterContent(1) < AIR.water;
}

/** A coarse mesh, finest at the faces of the layers and at sources, where profiles bend most. The run refines it. */
export function firstMesh(model: Model, resolution: Resolution): Span[] {
  const faces = layerFaces(model.layers);
  const wetted = [model.outside, model.inside].flatMap((face, side) =>
    face.shedsRain || isZero(face.rain) ? [] : [faces[side * model.layers.length]],
  );
  const gradingAt = (x: number): Grading =>
    wetted.includes(x)
      ? { width: resolution.wettedWidth, growth: GROWTH_IN_RAIN }
      : { width: x === 0 ? resolution.outerWidth : resolution.edgeWidth, growth: GROWTH };
  return model.layers.flatMap(({ sources }, layer) => {
    const [left, right] = [faces[layer], faces[layer + 1]];
    const cuts = [left];
    for (const x of sources.map(({ depth = 0 }) => left + depth).sort((a, b) => a - b)) {
      if (x - cuts[cuts.length - 1] > resolution.narrowest + SAME_POSITION && right - x > resolution.narrowest)
        cuts.push(x);
    }
    cuts.push(right);
    const finer = (to: number, index: number): number[] =>
      graded(cuts[index], to, gradingAt(cuts[index]), gradingAt(to));
    const edges = isGap(model.layers[layer]) ? cuts : [left, ...cuts.slice(1).flatMap(finer)];
    return edges
      .slice(1)
      .map((edge, index) => ({ layer, left: edges[index], right: edge, degree: resolution.firstDegree }));
  });
}

/** The edges after `left` of elements that grow from both ends towards the middle. */
function graded(left: number, right: number, fromLeft: Grading, fromRight: Grading): number[] {
  const next = ({ width, growth }: Grading): Grading => ({ width: growth * width, growth });
  const [leftRoom, rightRoom] = [fromLeft, fromRight].map((grading) => next(grading).width);
  if (right - left < Math.min(leftRoom, rightRoom)) return [right];
  if (leftRoom <= rightRoom)
    return [left + fromLeft.width, ...graded(left + fromLeft.width, right, next(fromLeft), fromRight)];
  return [...graded(left, right - fromRight.width, fromLeft, next(fromRight)), right];
}

/**
 * What replaces an element that is too coarse: a higher degree, or else two parts. The smaller lies at the end to which
 * its error leans, from −1 (outer) to 1 (inner). Nothing if it is as fine as they come.
 */
export function refinementOf(
  { layer, left, right, degree }: Span,
  { layers }: Model,
  resolution: Resolution,
  lean = 0,
): Span[] | undefined {
  if (degree < (isGap(layers[layer]) ? DEGREE_IN_GAP : HIGHEST_DEGREE))
    return [{ layer, left, right, degree: degree + 1 }];
  if (isGap(layers[layer])) return undefined;
  const faces = layerFaces(layers);
  const fromFace = Math.min(left - faces[layer], faces[layer + 1] - right);
  if (right - left < 2 * Math.max(resolution.narrowest, resolution.narrowestShare * fromFace)) return undefined;
  const share = Math.abs(lean) > CLEAR_LEAN ? 0.5 + Math.sign(lean) / 4 : 0.5;
  const cut = left + share * (right - left);
  const parts = { layer, degree: DEGREE_OF_PARTS };
  return [
    { ...parts, left, right: cut },
    { ...parts, left: cut, right },
  ];
}

/** What replaces an element that is finer than it needs to be. Nothing if it is as coarse as they come. */
export function coarseningOf({ layer, left, right, degree }: Span): Span[] | undefined {
  return degree > LOWEST_DEGREE ? [{ layer, left, right, degree: degree - 1 }] : undefined;
}
