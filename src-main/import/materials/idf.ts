import { InputError } from '../../../solver/core/input-error.ts';
import { significant } from '../../../solver/core/statistics.ts';
import type { CurveSpec } from '../../../solver/core/value-schema.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { KINDS } from '../../../solver/materials/kinds.ts';
import { sortedByX, type Point } from '../../../solver/materials/points.ts';
import { optionalNumber, pairsOf, parseIdf, requiredNumber, type IdfObject } from './idf-syntax.ts';
import { at, checkCount, type Found, type FoundConstruction, type FoundMaterial } from './imported.ts';

const MOISTURE = 'materialproperty:heatandmoisturetransfer:';
const WANTED =
  /^(material(:nomass|:airgap)?|construction|buildingsurface:detailed|windowmaterial:.*|materialproperty:heatandmoisturetransfer:.*)$/;
/** Name, roughness, thickness, λ, ρ, c and three absorptances. */
const MATERIAL_FIELDS = 9;
/** A layer that has only a resistance is given the conductivity [W/(m K)] and density [kg/m³] of light insulation. */
const NO_MASS = { conductivity: 0.04, density: 20 };

/** Names in EnergyPlus are the same in any letter case. */
const keyOf = ({ fields }: IdfObject): string => (fields[0] ?? '').toLowerCase();

function curveOf(of: 'rh' | 'w', points: Point[] | undefined): CurveSpec | undefined {
  return points && (points.length === 1 ? points[0][1] : { of, points: sortedByX(points) });
}

function liquidOf(suction?: Point[], redistribution?: Point[], isotherm: Point[] = []): MaterialFigures {
  if (!suction) return {};
  if (suction.every(([, diffusivity]) => diffusivity === 0)) return { absorptionCoefficient: 0 };
  const wettest = Math.max(...suction.map(([water]) => water));
  const differs = JSON.stringify(redistribution) !== JSON.stringify(suction);
  return {
    liquidDiffusivity: curveOf('w', suction),
    redistributionDiffusivity: differs ? curveOf('w', redistribution) : undefined,
    // These tables end at free saturation by custom, which the isotherms seldom reach.
    ...(isotherm.every(([rh, water]) => rh < 1 && water < wettest) &&
      wettest > 0 && {
        freeSaturation: wettest,
        estimated: { waterContent: 'Free saturation is taken from the end of the suction table.' },
      }),
  };
}

function solidOf(object: IdfObject, moisture: Map<string, IdfObject>, warnings: string[]): MaterialFigures {
  if (object.fields.filter(Boolean).length > MATERIAL_FIELDS) {
    throw new InputError(`The material on line ${object.line} has too many fields. Numbers need a decimal point.`);
  }
  const property = (type: string): IdfObject | undefined => moisture.get(`${MOISTURE}${type} ${keyOf(object)}`);
  const [isotherm, suction, redistribution, diffusion, thermal] = [
    'sorptionisotherm',
    'suction',
    'redistribution',
    'diffusion',
    'thermalconductivity',
  ]
    .map(property)
    .map((table) => table && pairsOf(table));
  const settings = property('settings');
  const dry = requiredNumber(object, 3, 'conductivity');
  if (thermal && Math.abs(thermal[0][1] / dry - 1) > 0.05) {
    warnings.push(
      `Its conductivity is ${dry} W/(m K), but its moisture table starts at ${thermal[0][1]}. The table is used.`,
    );
  }
  return {
    thickness: requiredNumber(object, 2, 'thickness'),
    conductivity: curveOf('w', thermal) ?? dry,
    fixedConductivity: true,
    density: requiredNumber(object, 4, 'density'),
    heatCapacity: requiredNumber(object, 5, 'specific heat'),
    porosity: settings && optionalNumber(settings, 1, 'porosity'),
    waterContent: isotherm && { of: 'rh', points: isotherm },
    vapourResistance: curveOf('rh', diffusion),
    ...liquidOf(suction, redistribution, isotherm),
  };
}

function resistanceOf(object: IdfObject, index: number): number {
  const resistance = requiredNumber(object, index, 'thermal resistance');
  if (resistance > 0) return resistance;
  throw new InputError(
    `The object on line ${object.line} has a thermal resistance of ${resistance}; it must be above 0.`,
  );
}

function materialOf(object: IdfObject, moisture: Map<string, IdfObject>, fileName: string): FoundMaterial {
  const [name = ''] = object.fields;
  const warnings: string[] = [];
  let figures: MaterialFigures;
  if (object.type === 'material') figures = solidOf(object, moisture, warnings);
  else if (object.type === 'material:airgap') {
    const { thickness } = KINDS.air;
    figures = {
      category: 'air',
      airLayer: {},
      thickness,
      conductivity: significant(thickness / resistanceOf(object, 1)),
    };
    warnings.push('The file gives only its thermal resistance. Its thickness is assumed to be 25 mm.');
  } else {
    const thickness = significant(resistanceOf(object, 2) * NO_MASS.conductivity);
    const rule = 'Assumed: the file gives only a thermal resistance.';
    figures = { ...NO_MASS, thickness, fixedConductivity: true, estimated: { conductivity: rule, density: rule } };
    warnings.push(
      `The file gives only its thermal resistance. Its thickness is assumed to be ${significant(1000 * thickness)} mm.`,
    );
  }
  return { name, figures: { ...figures, source: `EnergyPlus file ${fileName}` }, warnings, line: object.line };
}

function readObjects(objects: IdfObject[], fileName: string): Found {
  const ofType = (pattern: RegExp): IdfObject[] => objects.filter(({ type }) => pattern.test(type));
  const opaque = ofType(/^material(:|$)/);
  checkCount(opaque.length, 'materials', 'It');
  checkCount(ofType(/^construction/).length, 'constructions', 'It');
  const byName = new Map<string, IdfObject>();
  for (const object of opaque) {
    const twin = byName.get(keyOf(object));
    if (twin) throw new InputError(`Lines ${twin.line} and ${object.line} both define ${quote(object.fields[0])}.`);
    byName.set(keyOf(object), object);
  }
  const moisture = new Map(ofType(/^materialproperty/).map((object) => [`${object.type} ${keyOf(object)}`, object]));
  const glazing = new Set(ofType(/^windowmaterial/).map(keyOf));
  const surfaceTypes = new Map(
    ofType(/^buildingsurface/).map(({ fields: [, type = '', construction = ''] }) => [
      construction.toLowerCase(),
      type,
    ]),
  );

  const warnings: string[] = [];
  const constructions = ofType(/^construction/).flatMap((object): FoundConstruction[] => {
    const [name = '', ...listed] = object.fields;
    const names = listed.filter(Boolean);
    const layers = names.flatMap((layer) => byName.get(layer.toLowerCase()) ?? []);
    const lacking = names.find((layer) => !byName.has(layer.toLowerCase())) ?? '';
    if (layers.length === 0 || lacking) {
      const reason = glazing.has(lacking.toLowerCase())
        ? 'it is a window'
        : `the file has no material ${quote(lacking)}`;
      warnings.push(`The construction ${quote(name)} is left out: ${reason}.`);
      return [];
    }
    const use = surfaceTypes.get(keyOf(object)) ?? name;
    if (/floor/i.test(use))
      warnings.push(`${quote(name)} is a floor, but is set up as an outer wall: set its climate.`);
    const [outermost] = layers;
    const solarField = { material: 7, 'material:nomass': 4 }[outermost.type];
    const solarAbsorptance = solarField && optionalNumber(outermost, solarField, 'solar absorptance');
    return [{ name, layers: layers.map(({ fields }) => fields[0]), roof: /roof/i.test(use), solarAbsorptance }];
  });
  return { materials: opaque.map((object) => materialOf(object, moisture, fileName)), constructions, warnings };
}

/** The opaque materials of an EnergyPlus input file, with their heat and moisture tables, and its constructions. */
export function readIdf(text: string, fileName: string): Found {
  return at(fileName, () => readObjects(parseIdf(text, WANTED), fileName));
}
