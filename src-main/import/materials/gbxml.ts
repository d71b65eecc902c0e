import { InputError } from '../../../solver/core/input-error.ts';
import { significant } from '../../../solver/core/statistics.ts';
import { parseQuantity } from '../../../solver/core/units.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { childOf, elementsIn, type XmlElement } from '../xml.ts';
import { airGap, distinctNames, massless, namesAir, useOf } from './energy-model.ts';
import { checkCount, type Found, type FoundConstruction, type FoundMaterial } from './imported.ts';
import { numberIn, textIn } from './xml-figures.ts';

const POUNDS_PER_CUBIC_FOOT = parseQuantity('1', 'density', 'ip');
/** The schema's units, with the factor to ours. */
const UNITS = {
  Thickness: { Meters: 1, Centimeters: 0.01, Millimeters: 0.001, Feet: 0.3048, Inches: 0.0254, Yards: 0.9144 },
  Conductivity: { WPerMeterK: 1, WPerCmC: 100, BtuPerHourFtF: parseQuantity('12', 'kValue', 'ip') },
  Density: {
    KgPerCubicM: 1,
    GramsPerCubicCm: 1000,
    LbsPerCubicFt: POUNDS_PER_CUBIC_FOOT,
    LbsPerCubicIn: 1728 * POUNDS_PER_CUBIC_FOOT,
  },
  SpecificHeat: { JPerKgK: 1, BTUPerLbF: parseQuantity('1', 'heatCapacity', 'ip') },
  'R-value': { SquareMeterKPerW: 1, HrSquareFtFPerBTU: parseQuantity('1', 'resistance', 'ip') },
};

function figuresOf(
  element: XmlElement,
  name: string,
  lengthUnit: string | undefined,
  warnings: string[],
): MaterialFigures | undefined {
  const depth = childOf(element, 'Thickness');
  if (depth) depth.attributes.unit ??= lengthUnit;
  // Programs write 0 for what they do not know.
  const figure = (key: keyof typeof UNITS): number | undefined => numberIn(element, key, UNITS[key]) || undefined;
  const [thickness, resistance] = [figure('Thickness'), figure('R-value')];
  const conductivity = figure('Conductivity') ?? (thickness && resistance && significant(thickness / resistance));
  if (childOf(element, 'Permeance')) warnings.push('Its permeance is not read. Enter it in the material.');
  const solid = { thickness, density: figure('Density'), heatCapacity: figure('SpecificHeat') };
  const isAir = namesAir(name) && solid.density === undefined;
  if (conductivity) return { ...solid, conductivity, fixedConductivity: true, ...(isAir && { airLayer: {} }) };
  if (resistance) return (isAir ? airGap : massless)(resistance, warnings);
  return thickness ? { ...solid, ...(isAir && { airLayer: {} }) } : undefined;
}

function constructionsOf(
  root: XmlElement,
  names: Map<string | undefined, string>,
  warnings: string[],
): FoundConstruction[] {
  const layersById = new Map(elementsIn(root, 'Layer').map((layer) => [layer.attributes.id, layer]));
  const uses = new Map(
    elementsIn(root, 'Surface').map(({ attributes }) => [attributes.constructionIdRef, attributes.surfaceType]),
  );
  const constructions = elementsIn(root, 'Construction');
  checkCount(constructions.length, 'constructions', 'It');
  return constructions.flatMap((element): FoundConstruction | [] => {
    const name = textIn(element, 'Name') || textIn(element, 'id');
    const parts = elementsIn(element, 'LayerId').flatMap(({ attributes }) => {
      const layer = layersById.get(attributes.layerIdRef);
      return layer ? elementsIn(layer, 'MaterialId') : [element];
    });
    const layers = parts.flatMap(
      ({ attributes }) => (attributes.materialIdRef && names.get(attributes.materialIdRef)) || [],
    );
    const isMixed = parts.some((part) => (numberIn(part, 'percentOfLayer') ?? 100) < 100);
    if (layers.length === 0 || layers.length < parts.length || isMixed) {
      const reason = isMixed ? 'materials lie side by side in it' : 'the file does not describe its layers';
      warnings.push(`The construction ${quote(name)} is left out: ${reason}.`);
      return [];
    }
    const solar = element.children.filter((child) => child.attributes.type === 'ExtSolar');
    const solarAbsorptance = numberIn({ ...element, children: solar }, 'Absorptance', { Fraction: 1, Percent: 0.01 });
    return { name, layers, use: useOf(uses.get(element.attributes.id) ?? name), solarAbsorptance };
  });
}

/** The opaque materials and constructions of a gbXML model. Its layers are listed from the outside. */
export function readGbXml(root: XmlElement, fileName: string): Found {
  const elements = elementsIn(root, 'Material');
  if (elements.length === 0) {
    throw new InputError(
      'This gbXML model has geometry, but no materials. Export it with its constructions: in Revit, include the thermal properties (Detailed Elements) in the energy settings.',
    );
  }
  checkCount(elements.length, 'materials', 'It');
  const warnings: string[] = [];
  const [names, distinct] = [new Map<string | undefined, string>(), distinctNames()];
  const materials = elements.flatMap((element): FoundMaterial | [] => {
    const name = distinct(textIn(element, 'Name') || textIn(element, 'id'));
    const notes: string[] = [];
    const figures = figuresOf(element, name, root.attributes.lengthUnit, notes);
    if (!figures) {
      warnings.push(`The material ${quote(name)} has no figures, and is left out.`);
      return [];
    }
    names.set(element.attributes.id, name);
    return { name, figures: { ...figures, source: `gbXML file ${fileName}` }, warnings: notes, line: element.line };
  });
  return { materials, constructions: constructionsOf(root, names, warnings), warnings };
}
