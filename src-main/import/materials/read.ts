import type { Case } from '../../../solver/case/schema.ts';
import { startingCase } from '../../../solver/case/starting-case.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { listOf } from '../../../solver/core/prose.ts';
import { quote } from '../../../solver/core/wording.ts';
import { makeEntry, type MaterialEntry } from '../../../solver/materials/entry.ts';
import { propertyLabel, type MaterialFigures } from '../../../solver/materials/figures.ts';
import { KINDS } from '../../../solver/materials/kinds.ts';
import type { Category } from '../../../solver/materials/schema.ts';
import { checkSize } from '../read-file.ts';
import { isWorkbook, readSheet, splitSheet } from '../sheet.ts';
import { decodeText } from '../text.ts';
import { holdsMaterials, readMaterialTable } from './csv.ts';
import { readDelphin } from './delphin.ts';
import { readIdf } from './idf.ts';
import { at, type Found, type FoundConstruction, type FoundMaterial } from './imported.ts';
import { readMaterialJson } from './json.ts';
import { withKind } from './kind-guess.ts';
import { readMaterialXml } from './xml.ts';

export interface MaterialFile {
  materials: { entry: MaterialEntry; warnings: string[] }[];
  walls: Case[];
  /** On the file as a whole. */
  warnings: string[];
}

/** Without these a result says more about the estimate than about the material. */
const ESSENTIAL = ['density', 'conductivity', 'vapourResistance', 'waterContent'] as const;
const MATTERING: Partial<Record<Category, (typeof ESSENTIAL)[number][]>> = {
  membrane: ['vapourResistance'],
  metal: [],
};
/** A file of constructions names no climate that a wall could use. */
const STARTING_WEATHER = 'London';
const STARTING_ROOM = { model: 'en15026-normal' } as const;
const OUTSIDES: Record<FoundConstruction['use'], Case['outside']> = {
  wall: { azimuth: 225, inclination: 90 },
  roof: { azimuth: 225, inclination: 0 },
  ceiling: { space: 'room', inclination: 0, ...STARTING_ROOM },
  'ground floor': { space: 'ground', inclination: 180, ground: { area: 80, perimeter: 36 } },
  'inner floor': { space: 'room', inclination: 180, ...STARTING_ROOM },
  'exposed floor': { inclination: 180 },
};

/** By its extension, and failing that by its content. */
async function findMaterials(bytes: Uint8Array, name: string): Promise<Found> {
  if (isWorkbook(bytes)) return readMaterialTable(await readSheet(bytes, name, holdsMaterials), name);
  const { text: decoded, guessedEncoding } = await decodeText(bytes, name);
  // Text copied from a web page or a PDF has no-break spaces, also inside names that must match.
  const text = decoded.replaceAll('\u00a0', ' ');
  const start = text.slice(0, 2000);
  const extension = /\.(?:ep|gb)?(m6|idf|json|csv|tsv|xml)$/i.exec(name)?.[1].toLowerCase();
  const is = (format: string, signature: RegExp): boolean => (extension ? extension === format : signature.test(start));
  let found: Found;
  if (is('xml', /^\s*</)) found = readMaterialXml(text, name);
  else if (is('m6', /D6MARLZ!|\[MATERIAL\]/i)) found = readDelphin(text, name);
  else if (is('idf', /^[ \t]*(!|(version|material),\s*$)/im)) found = readIdf(text, name);
  else if (is('json', /^\s*[[{]/)) found = readMaterialJson(text, name);
  else found = readMaterialTable(splitSheet(text, name), name);
  if (guessedEncoding && found.materials.some((material) => /\P{ASCII}/u.test(material.name))) {
    found.warnings = [
      ...(found.warnings ?? []),
      `It is not in Unicode and was read as ${guessedEncoding}: check the names.`,
    ];
  }
  return found;
}

function isGiven(figures: MaterialFigures, key: (typeof ESSENTIAL)[number]): boolean {
  if (key === 'waterContent') return (figures.waterContent ?? figures.w80) !== undefined;
  return figures[key] !== undefined || (key === 'vapourResistance' && figures.sd !== undefined);
}

function complete(found: FoundMaterial): MaterialFile['materials'][number] {
  const { name, warnings } = found;
  const figures = (found.figures.category ?? found.figures.asGiven) ? found.figures : withKind(found);
  const entry = makeEntry(name, figures);
  const lacking = (MATTERING[entry.category] ?? ESSENTIAL).filter(
    (key) => !isGiven(figures, key) && entry.material.estimated?.[key],
  );
  const kind = KINDS[entry.category].label.toLowerCase();
  const estimates =
    lacking.length > 0
      ? [
          `Not in the file, so estimated for the kind "${kind}": ${lacking.map((key) => propertyLabel(key)).join(', ')}.`,
        ]
      : [];
  return { entry, warnings: [...warnings, ...estimates, ...entry.doubts] };
}

function wallOf(construction: FoundConstruction, entries: Map<string, MaterialEntry>, fileName: string): Case {
  const { name, layers, thicknesses, use, solarAbsorptance } = construction;
  const used = layers.flatMap((layer) => entries.get(layer) ?? []);
  return startingCase({
    name,
    notes: `From ${fileName}. The climate, ${STARTING_WEATHER}, and the ${use === 'ground floor' ? 'floor’s size' : 'orientation'} are placeholders: set your own.`,
    materials: Object.fromEntries(used.map((entry) => [entry.name, entry.material])),
    layers: used.map((entry, index) => ({ material: entry.name, thickness: thicknesses?.[index] ?? entry.thickness })),
    outside: {
      weather: `builtin:${STARTING_WEATHER}`,
      ...OUTSIDES[use],
      ...(OUTSIDES[use].space === undefined && { solarAbsorptance }),
    },
    inside: STARTING_ROOM,
  });
}

/** Reads a file of any known format, and completes and checks its materials. One fault refuses it all. */
export async function readMaterialFile(bytes: Uint8Array, name: string): Promise<MaterialFile> {
  checkSize(name, bytes.length, LIMITS.caseFileBytes);
  const { materials: found, constructions = [], warnings = [] } = await findMaterials(bytes, name);
  if (found.length === 0) throw new InputError(`${name} holds no material.`);
  const materials = found.map((material) => {
    const place = `${name}${material.line ? `, line ${material.line}` : ''}, ${quote(material.name)}`;
    return at(place, () => complete(material));
  });
  const entries = new Map(found.map((material, index) => [material.name, materials[index].entry]));
  const walls = constructions.map((construction) =>
    at(`${name}, ${quote(construction.name)}`, () => wallOf(construction, entries, name)),
  );
  const floors = constructions.flatMap((construction) =>
    construction.use === 'ground floor' ? quote(construction.name) : [],
  );
  if (floors.length > 0)
    warnings.push(`Set the area and the perimeter of ${listOf(floors)}: on the ground, the U-value depends on them.`);
  return { materials, walls, warnings };
}
