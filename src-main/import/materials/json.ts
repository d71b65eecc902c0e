import { parseCase } from '../../../solver/case/parse.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { quote, suggestion } from '../../../solver/core/wording.ts';
import { figuresSchema, parseFigures, type MaterialFigures } from '../../../solver/materials/figures.ts';
import { namedCategory } from '../../../solver/materials/kinds.ts';
import { withoutExtension } from '../file-names.ts';
import { isRecord, parseJson } from '../json.ts';
import { epJsonObjects, isEpJson } from './epjson.ts';
import { readObjects } from './idf.ts';
import { at, checkCount, type Found, type FoundMaterial } from './imported.ts';

type Entry = Record<string, unknown>;

/** These alone describe no material. */
const REMARK_KEYS = ['source', 'notes', 'thickness', 'estimated'];
const FIGURE_KEYS = Object.keys(figuresSchema.shape);

function fromCase(json: unknown, fileName: string): Found {
  const { materials, layers } = at(fileName, () => parseCase(json));
  return {
    materials: Object.entries(materials).map(([name, material]) => ({
      name,
      figures: {
        source: `Case file ${fileName}`,
        ...material,
        thickness: layers.find((layer) => layer.material === name)?.thickness,
        asGiven: true,
      },
      warnings: [],
    })),
  };
}

/** `{name, source, material}`, as the library lists it: the material holds exactly as it is. */
function listedFigures({ material, source, thickness }: Entry): MaterialFigures {
  if (!isRecord(material)) throw new InputError(`Its material is ${quote(material)}; it must be an object.`);
  return parseFigures({ source, thickness, ...material, asGiven: true });
}

/** Figures beside the name, perhaps incomplete, from a script or another program. */
function looseFigures(entry: Entry, ignored: Set<string>): MaterialFigures {
  const known = Object.entries(entry).filter(([key, value]) => {
    if (key !== 'name' && !FIGURE_KEYS.includes(key)) ignored.add(key);
    return FIGURE_KEYS.includes(key) && value !== null;
  });
  const { category, source } = entry;
  if (known.every(([key]) => REMARK_KEYS.includes(key)))
    throw new InputError('It has no figure of a material, such as density, conductivity or vapourResistance.');
  const credit = isRecord(source) ? Object.values(source).filter((part) => typeof part === 'string') : undefined;
  return parseFigures({
    ...Object.fromEntries(known),
    ...(typeof category === 'string' && { category: namedCategory(category) }),
    ...(credit && { source: credit.join('; ') }),
  });
}

/** The materials of a list, of an object of names, or the one that the file is. */
function entriesOf(json: unknown, fileName: string): unknown[] {
  if (Array.isArray(json)) return json;
  if (!isRecord(json))
    throw new InputError(`${fileName} holds ${quote(json)}; it must hold a material or a list of them.`);
  if (Array.isArray(json.materials)) return json.materials;
  if (Object.keys(json).some((key) => key === 'material' || FIGURE_KEYS.includes(key))) {
    return [{ name: withoutExtension(fileName), ...json }];
  }
  const named = Object.entries(isRecord(json.materials) ? json.materials : json);
  checkCount(named.length, 'materials', fileName);
  return named.map(([name, entry]) => (isRecord(entry) ? { name, ...entry } : entry));
}

/** A case file, an EnergyPlus model, the output of `dewline materials list --json`, or materials by their figures. */
export function readMaterialJson(text: string, fileName: string): Found {
  const json = parseJson(text, fileName);
  if (isRecord(json) && 'layers' in json) return fromCase(json, fileName);
  if (isEpJson(json)) return at(fileName, () => readObjects(epJsonObjects(json, text), fileName));
  const entries = entriesOf(json, fileName);
  checkCount(entries.length, 'materials', fileName);
  const ignored = new Set<string>();
  const materials = entries.map((entry, index): FoundMaterial => {
    if (!isRecord(entry) || typeof entry.name !== 'string') {
      throw new InputError(`${fileName}: material ${index + 1} must be an object with a "name".`);
    }
    const figures = at(`${fileName}, ${quote(entry.name)}`, () =>
      'material' in entry ? listedFigures(entry) : looseFigures(entry, ignored),
    );
    return { name: entry.name, figures: { ...figures, source: figures.source ?? `File ${fileName}` }, warnings: [] };
  });
  const warnings = [...ignored]
    .slice(0, 20)
    .map((key) => `The key ${quote(key)} is unknown, and is left out.${suggestion(key, FIGURE_KEYS)}`);
  return { materials, warnings };
}
