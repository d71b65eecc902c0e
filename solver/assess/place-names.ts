// Places carry their layers' numbers, as on the section, since one material may fill several layers.
type Named = readonly { name: string }[];

/** "OSB (layer 3)". */
export function layerName(layers: Named, layer: number): string {
  return `${layers[layer].name} (layer ${layer + 1})`;
}

/** "between OSB and Wool (layers 3 and 4)". Face i is the outer one of layer i, counted from 0. */
export function interfaceName(layers: Named, face: number): string {
  return `between ${layers[face - 1].name} and ${layers[face].name} (layers ${face} and ${face + 1})`;
}
