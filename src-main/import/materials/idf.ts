import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { airGap, curvesOf, massless, namesAir, useOf } from './energy-model.ts';
import { optionalNumber, pairsOf, parseIdf, requiredNumber, type IdfObject } from './idf-syntax.ts';
import { at, checkCount, type Found, type FoundConstruction, type FoundMaterial } from './imported.ts';

const MOISTURE = 'materialproperty:heatandmoisturetransfer:';
const WANTED =
  /^(material(:nomass|:airgap)?|construction|buildingsurface:detailed|windowmaterial:.*|materialproperty:heatandmoisturetransfer:.*)$/;
const BOUNDARY = /^(outdoors|surface|zone|space|adiabatic|foundation|ground\w*)$/i;
/** Name, roughness, thickness, λ, ρ, c and three absorptances. */
const MATERIAL_FIELDS = 9;

/** Names in EnergyPlus are the same in any letter case. */
const keyOf = ({ fields }: IdfObject): string => (fields[0] ?? '').toLowerCase();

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
  return {
    thickness: requiredNumber(object, 2, 'thickness'),
    density: requiredNumber(object, 4, 'density'),
    heatCapacity: requiredNumber(object, 5, 'specific heat'),
    porosity: settings && optionalNumber(settings, 1, 'porosity'),
    ...curvesOf(
      requiredNumber(object, 3, 'conductivity'),
      { isotherm, suction, redistribution, diffusion, thermal },
      warnings,
    ),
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
  else if (object.type === 'material:airgap') figures = airGap(resistanceOf(object, 1), warnings);
  else figures = (namesAir(name) ? airGap : massless)(resistanceOf(object, 2), warnings);
  return { name, figures: { ...figures, source: `EnergyPlus file ${fileName}` }, warnings, line: object.line };
}

/** The key of a surface's construction, and its type and boundary: "Floor Ground". */
function surfaceOf({ fields }: IdfObject): [string, string] {
  const [, type = '', construction = ''] = fields;
  // Since EnergyPlus 9.6 the name of a space comes before the boundary.
  const boundary = fields.slice(4, 6).find((field) => BOUNDARY.test(field)) ?? '';
  return [construction.toLowerCase(), `${type} ${boundary}`];
}

export function readObjects(objects: IdfObject[], fileName: string): Found {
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
  const surfaces = new Map(ofType(/^buildingsurface/).map(surfaceOf));

  const warnings: string[] = [];
  const constructions = ofType(/^construction/).flatMap((object): FoundConstruction[] => {
    const [name = '', ...listed] = object.fields;
    const names = listed.filter(Boolean);
    const layers = names.flatMap((layer) => byName.get(layer.toLowerCase()) ?? []);
    const lacking = names.find((layer) => !byName.has(layer.toLowerCase())) ?? '';
    if (layers.length === 0 || lacking) {
      if (!glazing.has(lacking.toLowerCase()))
        warnings.push(`The construction ${quote(name)} is left out: the file has no material ${quote(lacking)}.`);
      return [];
    }
    const use = useOf(surfaces.get(keyOf(object)) ?? name);
    const [outermost] = layers;
    const solarField = { material: 7, 'material:nomass': 4 }[outermost.type];
    const solarAbsorptance = solarField && optionalNumber(outermost, solarField, 'solar absorptance');
    return [{ name, layers: layers.map(({ fields }) => fields[0]), use, solarAbsorptance }];
  });
  return { materials: opaque.map((object) => materialOf(object, moisture, fileName)), constructions, warnings };
}

/** The opaque materials of an EnergyPlus input file, with their heat and moisture tables, and its constructions. */
export function readIdf(text: string, fileName: string): Found {
  return at(fileName, () => readObjects(parseIdf(text, WANTED), fileName));
}
