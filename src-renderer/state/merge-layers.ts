import { layerFaces, SAME_POSITION } from '../../solver/case/faces.ts';
import { rivalsOf } from '../../solver/case/key-edits.ts';
import { setThickness } from '../../solver/case/layer-edits.ts';
import type { LayerSpec } from '../../solver/case/layer-schema.ts';
import { embedMaterial } from '../../solver/case/material-edits.ts';
import type { Case } from '../../solver/case/schema.ts';
import type { MaterialSpec } from '../../solver/materials/schema.ts';
import { areInDoubt, layerOrigins } from './layer-origins.ts';
import { Clash, mergeKeys, mergeValue, same, type KeyRules } from './three-way.ts';

interface NamedMaterial {
  name: string;
  values: MaterialSpec;
}

/** A layer with all that goes where it goes. */
interface WholeLayer {
  spec: LayerSpec;
  material: NamedMaterial;
  studs: NamedMaterial | undefined;
  /** The output positions in it, as shares of its thickness. */
  positions: number[];
}

/** What one side made of the base's layers, which go by their index there. */
interface Side {
  /** In the side's order. */
  kept: Map<number, WholeLayer>;
  added: { layer: WholeLayer; outerLayers: number[] }[];
}

export type Construction = Pick<Case, 'layers' | 'materials'> & { positions: number[] };

const OUTSIDE = -1;
const LAYER_RULES: KeyRules = { groups: ['initial'], linkedTo: rivalsOf };

/** Coarse enough that a share is the same before and after its layer is resized. */
const rounded = (value: number): number => Number(value.toFixed(9));

function wholeLayers({ layers, materials, output }: Case): WholeLayer[] {
  const faces = layerFaces(layers).slice(0, -1);
  const named = (name: string): NamedMaterial => {
    if (!Object.hasOwn(materials, name)) throw new Clash();
    return { name, values: materials[name] };
  };
  return layers.map((spec, index) => ({
    spec,
    material: named(spec.material),
    studs: spec.studs && named(spec.studs.material),
    positions: (output?.positions ?? [])
      .filter((x) => faces.findLastIndex((face) => face <= x + SAME_POSITION) === index)
      .map((x) => rounded((x - faces[index]) / spec.thickness)),
  }));
}

function sideOf(base: Case, wall: Case): Side {
  const origins = layerOrigins(base, wall);
  if (areInDoubt(base, wall, origins)) throw new Clash();
  const side: Side = { kept: new Map(), added: [] };
  wholeLayers(wall).forEach((layer, index) => {
    const origin = origins[index];
    if (origin === undefined) side.added.push({ layer, outerLayers: [...side.kept.keys()] });
    else side.kept.set(origin, layer);
  });
  return side;
}

function mergeLayer(wall: Case, base: WholeLayer, mine: WholeLayer, theirs: WholeLayer): WholeLayer {
  // A source's depth follows the thickness, so the three are compared at one thickness.
  const thickness = mergeValue(base.spec.thickness, mine.spec.thickness, theirs.spec.thickness);
  const resized = ({ spec }: WholeLayer): LayerSpec => {
    const layers = [structuredClone(spec)];
    if (spec.thickness !== thickness) setThickness({ ...wall, layers, output: undefined }, 0, thickness);
    return layers[0];
  };
  const mergeValues = (): NamedMaterial => {
    if (mine.material.name !== theirs.material.name) throw new Clash();
    return {
      ...mine.material,
      values: mergeKeys(base.material.values, mine.material.values, theirs.material.values, { linkedTo: rivalsOf }),
    };
  };
  return {
    spec: mergeKeys(resized(base), resized(mine), resized(theirs), LAYER_RULES),
    material: mergeValue(base.material, mine.material, theirs.material, mergeValues),
    studs: mergeValue(base.studs, mine.studs, theirs.studs),
    positions: mergeValue(base.positions, mine.positions, theirs.positions),
  };
}

function mergeWholeLayers(base: Case, mine: Side, theirs: Side): WholeLayer[] {
  const merged = new Map<number, WholeLayer>();
  wholeLayers(base).forEach((old, index) => {
    const [a, b] = [mine.kept.get(index), theirs.kept.get(index)];
    // A layer that one side deleted and the other changed is a clash.
    const layer = mergeValue<WholeLayer | undefined>(old, a, b, a && b && (() => mergeLayer(base, old, a, b)));
    if (layer) merged.set(index, layer);
  });
  const orderIn = ({ kept }: Side): number[] => [...kept.keys()].filter((index) => merged.has(index));
  const order = mergeValue([...merged.keys()], orderIn(mine), orderIn(theirs));
  // A new layer stays on the inner side of the one that it was added to. Two sides' new layers there have no order.
  const addedTo = (index: number, { added }: Side): WholeLayer[] =>
    added
      .filter(({ outerLayers }) => (outerLayers.findLast((outer) => merged.has(outer)) ?? OUTSIDE) === index)
      .map(({ layer }) => layer);
  return [OUTSIDE, ...order].flatMap((index) =>
    [merged.get(index) ?? [], mergeValue([], addedTo(index, mine), addedTo(index, theirs))].flat(),
  );
}

/** A case file may bring materials that no layer uses. */
function spareMaterials({ layers, materials }: Case): Case['materials'] {
  const isUsed = (name: string): boolean => layers.some((l) => l.material === name || l.studs?.material === name);
  return Object.fromEntries(Object.entries(materials).filter(([name]) => !isUsed(name)));
}

function assemble(wholes: WholeLayer[], base: Case): Construction {
  const wall: Case = { ...base, materials: {} };
  const embed = ({ name, values }: NamedMaterial): string =>
    same(wall.materials[name], values) ? name : embedMaterial(wall, name, values);
  const layers = wholes.map(({ spec, material, studs }) => ({
    ...spec,
    material: embed(material),
    ...(spec.studs && studs && { studs: { ...spec.studs, material: embed(studs) } }),
  }));
  const faces = layerFaces(layers);
  const positions = wholes.flatMap(({ spec, positions }, index) =>
    positions.map((share) => rounded(faces[index] + share * spec.thickness)),
  );
  return { layers, materials: wall.materials, positions: [...new Set(positions)] };
}

/** Merges the layers, with their materials and output positions. Throws a `Clash` where that would be a guess. */
export function mergeLayers(base: Case, mine: Case, theirs: Case): Construction {
  const of = ({ layers, materials, output }: Case): Construction => ({
    layers,
    materials,
    positions: output?.positions ?? [],
  });
  return mergeValue(of(base), of(mine), of(theirs), () => {
    const merged = assemble(mergeWholeLayers(base, sideOf(base, mine), sideOf(base, theirs)), base);
    const spare = mergeKeys(spareMaterials(base), spareMaterials(mine), spareMaterials(theirs));
    return { ...merged, materials: { ...spare, ...merged.materials } };
  });
}
