// A wall or a roof as a junction draws it: its layers in their places, and the one that carries the building.
import { InputError, message } from '../../../core/input-error.ts';
import { LIMITS } from '../../../core/limits.ts';
import { highestBy, mean, significant } from '../../../core/statistics.ts';
import { isInsulation } from '../../../materials/category.ts';
import type { Category, MaterialSpec } from '../../../materials/schema.ts';
import { layerFaces } from '../../faces.ts';
import type { RunInput } from '../../input.ts';
import type { InitialSpec, StudsSpec } from '../../layer-schema.ts';
import { resolveLayer } from '../../resolve-layer.ts';
import type { Case } from '../../schema.ts';
import { designWall, firstCountedLayer } from '../../steady/design-wall.ts';
import { studWidth } from '../../studs.ts';
import { lengthWords } from '../drawing-error.ts';
import type { RegionSpec } from '../schema.ts';

export interface NamedMaterial {
  name: string;
  material: MaterialSpec;
}

/** What a rectangle is made of. */
export interface Part extends NamedMaterial {
  keys?: Pick<RegionSpec, 'initial' | 'airChanges' | 'inclination'>;
}

/** m from the outer face of the whole construction. */
export interface Depths {
  from: number;
  to: number;
}

export interface PlacedLayer extends Part, Depths {
  /** In the wall, from 0. */
  index: number;
  category: Category;
  /** The design value, W/(m K). */
  conductivity: number;
  studs?: Part & Omit<StudsSpec, 'material'> & { isMetal: boolean };
}

export interface Construction extends Depths {
  case: Case;
  /** Those that are drawn, outside first. A steady detail has no well ventilated cavity, nor what lies outside one. */
  layers: PlacedLayer[];
  /** The structural layer, with any neighbours of the same material. */
  core: PlacedLayer;
  /** Whether a leaf of masonry stands in front of a cavity or of insulation, drawn or not. */
  hasOuterLeaf: boolean;
  /** m: how far it runs on from a junction. */
  flank: number;
}

const MASONRY: Category[] = ['masonry', 'stone', 'concrete', 'aerated-concrete', 'earth'];
/** m: anything thinner is a lining or a batten. */
const THINNEST_STRUCTURE = 0.06;
const THICKEST_OUTER_LEAF = 0.125;
/** m: a line this near to the face of a layer is meant to lie on it. */
const NEAR_FACE = 5e-4;
/** m, of timber whose width the wall does not give. */
const USUAL_STUD = 0.045;
const FLANK_MARGIN = 0.1;
const START_SAMPLES = 40;

export const thicknessOf = ({ from, to }: Depths): number => significant(to - from, 10);
export const isMasonry = ({ category }: PlacedLayer): boolean => MASONRY.includes(category);
export const insulates = ({ category }: PlacedLayer): boolean => isInsulation(category);

/** m: 1 m or three thicknesses (ISO 10211), beyond any plate or lining. */
export function flankOf(thickness: number): number {
  return Math.max(1, Math.ceil(30 * thickness - 1e-9) / 10) + FLANK_MARGIN;
}

/** A profile runs across a wall, but a layer of a junction may run either way, so it starts evenly. */
function meanStart(input: RunInput, index: number): InitialSpec {
  const { temperature, moisture } = resolveLayer(index, input, []).initial;
  const [from, to] = layerFaces(input.case.layers).slice(index);
  const xs = Array.from({ length: START_SAMPLES }, (_, at) => from + ((to - from) * (at + 0.5)) / START_SAMPLES);
  const meanOf = (at: (x: number) => number): number => significant(mean(xs.map((x) => at(x))), 8);
  return { temperature: meanOf(temperature), [moisture.as]: meanOf(moisture.at) };
}

/** An s_d holds at any thickness, so a film is drawn thick enough to be seen. */
function drawnThickness({ layers, materials }: Case, index: number): number {
  const { material, thickness } = layers[index];
  const { thinnestRegion, thinnestStrip } = LIMITS.detail;
  if (materials[material].sd !== undefined) return Math.max(thickness, thinnestStrip);
  if (thickness >= thinnestRegion) return thickness;
  throw new InputError(
    message`“${material}” is thinner than ${lengthWords(thinnestRegion)}, which a detail cannot draw. Swap it for a membrane from the library.`,
  );
}

function placedLayers(input: RunInput): PlacedLayer[] {
  const wall = input.case;
  const design = designWall(wall).layers;
  const faces = layerFaces(wall.layers.map((_, index) => ({ thickness: drawnThickness(wall, index) })));
  return wall.layers.map(({ material: name, thickness, airChanges, studs }, index) => {
    const [material, initial] = [wall.materials[name], meanStart(input, index)];
    const { category, resistance, studs: designStuds } = design[index];
    const inclination = material.airLayer && wall.outside.inclination !== 90 ? wall.outside.inclination : undefined;
    return {
      index,
      name,
      material,
      category,
      conductivity: thickness / resistance,
      from: faces[index],
      to: faces[index + 1],
      keys: { initial, airChanges, inclination },
      studs: studs && {
        ...studs,
        name: studs.material,
        material: wall.materials[studs.material],
        isMetal: designStuds?.category === 'metal',
        // A water content holds only for the layer's own material.
        keys: { initial: { temperature: initial.temperature, rh: initial.rh } },
      },
    };
  });
}

const isSolid = (layer: PlacedLayer): boolean => isMasonry(layer) || layer.category === 'timber';
const couldCarry = (layer: PlacedLayer): boolean =>
  thicknessOf(layer) >= THINNEST_STRUCTURE && (isSolid(layer) || layer.studs !== undefined);

function isOuterLeaf(layer: PlacedLayer, layers: PlacedLayer[]): boolean {
  const behind = layers.slice(layer.index + 1);
  const gap = behind.findIndex((other) => other.category === 'air' || (insulates(other) && !other.studs));
  const isThinLeaf = isMasonry(layer) && couldCarry(layer) && thicknessOf(layer) <= THICKEST_OUTER_LEAF;
  return isThinLeaf && gap >= 0 && behind.slice(gap + 1).some(couldCarry);
}

/** Solid before framed, then the thickest, then the innermost. */
function likelyCore(drawn: PlacedLayer[], all: PlacedLayer[]): PlacedLayer {
  const carries = (layer: PlacedLayer): boolean => couldCarry(layer) && !isOuterLeaf(layer, all);
  const scores = [carries, (layer: PlacedLayer) => carries(layer) && isSolid(layer), thicknessOf];
  return highestBy(drawn.toReversed(), ...scores.map((score) => (layer: PlacedLayer) => +score(layer))) ?? drawn[0];
}

/** Names a layer in a way that lasts while others are added and removed. */
export function layerKey({ layers }: Case, index: number): string {
  const { material } = layers[index];
  const count = layers.slice(0, index + 1).filter((layer) => layer.material === material).length;
  return count === 1 ? material : `${material} (${count})`;
}

/** `structure` is the `layerKey` of the structural layer, where the user has chosen one that is drawn. */
export function constructionOf(input: RunInput, overTime: boolean, structure?: unknown): Construction {
  const wall = input.case;
  const all = placedLayers(input);
  const counted = all.slice(firstCountedLayer(designWall(wall).layers));
  const layers = overTime ? all : counted;
  const chosen = layers.find(({ index }) => layerKey(wall, index) === structure) ?? likelyCore(counted, all);
  const isAlike = (layer?: PlacedLayer): boolean =>
    layer?.name === chosen.name && !layer.studs && !chosen.studs && layers.includes(layer);
  let [first, last] = [chosen.index, chosen.index];
  while (isAlike(all[first - 1])) first--;
  while (isAlike(all[last + 1])) last++;
  const { to } = all[all.length - 1];
  return {
    case: wall,
    layers,
    core: { ...chosen, from: all[first].from, to: all[last].to },
    hasOuterLeaf: all.slice(0, first).some((layer) => isOuterLeaf(layer, all)),
    from: layers[0].from,
    to,
    flank: flankOf(to),
  };
}

/** Outside first. */
export function outsideCore({ layers, core }: Construction): PlacedLayer[] {
  return layers.filter(({ to }) => to <= core.from);
}

export function insideCore({ layers, core }: Construction): PlacedLayer[] {
  return layers.filter(({ from }) => from >= core.to);
}

/** The timber of a framed structure, for its posts and plates. */
export function framingOf({ core: { studs } }: Construction): (Part & { width: number }) | undefined {
  if (!studs || studs.isMetal) return undefined;
  return { ...studs, width: studWidth({ ...studs, material: studs.name }) ?? USUAL_STUD };
}

/** A depth, moved onto the face of a layer if it would leave a sliver beside one. */
export function aligned({ layers, to }: Construction, depth: number): number {
  const faces = [...layers.map(({ from }) => from), to];
  const nearest = highestBy(faces, (face) => -Math.abs(face - depth)) ?? depth;
  return Math.abs(nearest - depth) < NEAR_FACE ? nearest : depth;
}
