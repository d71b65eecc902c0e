import { InputError } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import { isInRange, RANGES } from '../../../solver/core/range.ts';
import type { Point } from '../../../solver/materials/points.ts';
import { childOf, elementsIn, type XmlElement } from '../xml.ts';
import { curvesOf, distinctNames } from './energy-model.ts';
import { checkCount, type Found, type FoundMaterial } from './imported.ts';
import { numberIn, textIn } from './xml-figures.ts';

function tableIn(solid: XmlElement, name: string): Point[] | undefined {
  const points = childOf(solid, name)?.children.map((row): Point => {
    const [x, y] = [numberIn(row, 'x'), numberIn(row, 'y')];
    if (x === undefined || y === undefined) throw new InputError(`The point on line ${row.line} needs an x and a y.`);
    return [x, y];
  });
  return points?.length ? points : undefined;
}

/** Version 8 keeps a solid's figures in an element of their own, and version 7 its conductivity in an attribute. */
function solidOf(material: XmlElement): XmlElement | undefined {
  return elementsIn(material, 'HygroThermal').at(0) ?? (material.attributes.Type === '0' ? material : undefined);
}

/** The solids of a THERM material library or model, which are always stored in SI units. */
export function readTherm(root: XmlElement, fileName: string): Found {
  const elements = elementsIn(root, 'Material');
  checkCount(elements.length, 'materials', 'It');
  const distinct = distinctNames();
  const solids = elements.flatMap((element): FoundMaterial | [] => {
    const solid = solidOf(element);
    if (!solid) return [];
    const figure = (name: string): number | undefined => numberIn(solid, name) || undefined;
    const tables = {
      isotherm: tableIn(solid, 'MoistureStorageFunction'),
      suction: tableIn(solid, 'LiquidTransportationCoefficientSuction'),
      redistribution: tableIn(solid, 'LiquidTransportationCoefficientRedistribution'),
      thermal: tableIn(solid, 'ThermalConductivityMoistureDependent'),
    };
    const warnings: string[] = [];
    const heatCapacity = figure('SpecificHeatCapacityDry');
    // THERM's own library has such a slip.
    const isPossible = heatCapacity === undefined || isInRange(heatCapacity, RANGES.heatCapacity);
    if (!isPossible)
      warnings.push(`A heat capacity of ${heatCapacity} J/(kg K) is impossible, so a typical one is used.`);
    const figures = {
      ...curvesOf(figure('ThermalConductivityDry') ?? figure('Conductivity'), tables, warnings),
      thickness: figure('DefaultThickness'),
      density: figure('BulkDensity'),
      heatCapacity: isPossible ? heatCapacity : undefined,
      porosity: figure('Porosity'),
      vapourResistance: figure('WaterVaporDiffusionResistanceFactor'),
      source: `THERM file ${fileName}`,
    };
    return { name: distinct(textIn(element, 'Name')), figures, warnings, line: element.line };
  });
  // THERM's own library is mostly of window frames' plastics and metals, for which all else would be invented.
  const described = solids.filter(({ figures }) => figures.density ?? figures.waterContent ?? figures.vapourResistance);
  if (described.length === 0 || described.length === solids.length) return { materials: solids };
  const bare = counted(solids.length - described.length, 'material');
  return { materials: described, warnings: [`Left out ${bare} for which the file gives only a conductivity.`] };
}
