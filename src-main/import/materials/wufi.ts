import { InputError } from '../../../solver/core/input-error.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { childOf, elementsIn, type XmlElement } from '../xml.ts';
import { distinctNames, useOf } from './energy-model.ts';
import { checkCount, type Found, type FoundConstruction, type FoundMaterial } from './imported.ts';
import { numberIn, textIn } from './xml-figures.ts';

const SI_UNITS = '1';
const OUTSIDE_FIRST = '2';

/** The porosity is left out: these files hold one placeholder for all materials. */
function figuresOf(material: XmlElement): MaterialFigures {
  const figure = (name: string): number | undefined => numberIn(material, name) || undefined;
  return {
    conductivity: figure('ThermalConductivity'),
    density: figure('BulkDensity'),
    heatCapacity: figure('HeatCapacity'),
    vapourResistance: figure('WaterVaporResistance'),
    w80: figure('ReferenceWaterContent'),
  };
}

/** The assemblies of a WUFI Passive or WUFI Plus project, and their materials' basic figures. */
export function readWufiProject(root: XmlElement, fileName: string): Found {
  if (textIn(root, 'UnitSystem') !== SI_UNITS)
    throw new InputError('This WUFI project is not in SI units. Switch it to SI, and export it again.');
  const assemblies = childOf(root, 'Assemblies')?.children ?? [];
  checkCount(assemblies.length, 'constructions', 'It');
  const framed: string[] = [];
  const [materials, distinct] = [new Map<string, FoundMaterial>(), distinctNames()];
  const layerOf = (layer: XmlElement): { name: string; thickness?: number } => {
    const [material, thickness] = [childOf(layer, 'Material'), numberIn(layer, 'Thickness')];
    if (!material) throw new InputError(`The layer on line ${layer.line} has no material.`);
    const [given, figures] = [textIn(material, 'Name'), figuresOf(material)];
    const key = JSON.stringify([given, figures]);
    const found = materials.get(key) ?? {
      name: distinct(given),
      figures: { ...figures, thickness, source: `WUFI project ${fileName}` },
      warnings: [],
      line: material.line,
    };
    materials.set(key, found);
    return { name: found.name, thickness };
  };
  const constructions = assemblies.flatMap((assembly): FoundConstruction | [] => {
    const name = textIn(assembly, 'Name');
    const layers = elementsIn(assembly, 'Layer').map(layerOf);
    if (layers.length === 0) return [];
    if (textIn(assembly, 'Order_Layers') !== OUTSIDE_FIRST) layers.reverse();
    if (childOf(assembly, 'ExchangeMaterials')?.children.length) framed.push(quote(name));
    return {
      name,
      layers: layers.map((layer) => layer.name),
      thicknesses: layers.map(({ thickness }) => thickness),
      use: useOf(name),
    };
  });
  checkCount(materials.size, 'materials', 'It');
  const warnings = framed.length > 0 ? [`Studs and other inserts are left out of ${listOf(framed)}.`] : [];
  return { materials: [...materials.values()], constructions, warnings };
}
