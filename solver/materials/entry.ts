import { InputError } from '../core/input-error.ts';
import type { UnitSystem } from '../core/units.ts';
import { guessCategory } from './category.ts';
import { keyFigures, type KeyFigures } from './check.ts';
import { completeMaterial } from './complete.ts';
import { parseFigures, usualThickness, type MaterialFigures } from './figures.ts';
import { propertyDoubts } from './plausibility.ts';
import type { Category, MaterialSpec } from './schema.ts';
import type { FirstChoice } from './search.ts';

/** What a list shows of a material. */
export interface MaterialSummary {
  name: string;
  /** Further words that find it. */
  synonyms: string;
  firstChoice?: FirstChoice;
  category: Category;
  /** Of a usual layer, m. */
  thickness: number;
  key: KeyFigures;
}

/** A material of the library, completed and checked. */
export interface MaterialEntry extends MaterialSummary {
  figures: MaterialFigures;
  /** Fits a case as it is. */
  material: MaterialSpec;
  /** Values that are possible but unlikely. */
  doubts: string[];
}

export const LONGEST_NAME = 200;

function checkedName(given: string): string {
  const name = given
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (name === '') throw new InputError('A material needs a name.');
  if (name.length > LONGEST_NAME) throw new InputError(`A name has at most ${LONGEST_NAME} characters.`);
  if (name === '__proto__') throw new InputError('A case file cannot hold a material named "__proto__"; rename it.');
  return name;
}

/** An entry's values that are possible but unlikely, as sentences. */
export function doubtsAbout(
  { key, material, figures }: Pick<MaterialEntry, 'key' | 'material' | 'figures'>,
  units: UnitSystem = 'si',
): string[] {
  if (material.airLayer) return [];
  return propertyDoubts(key, material.category, figures.porosity, units).map(({ sentence }) => sentence);
}

/** Completes what is known and checks the result. Throws an `InputError` that names the fault. */
export function makeEntry(name: string, known: MaterialFigures, synonyms = ''): MaterialEntry {
  const figures = parseFigures(known);
  const material = completeMaterial(figures);
  const thickness = usualThickness(figures);
  const key = keyFigures(material, thickness);
  return {
    name: checkedName(name),
    synonyms,
    category: material.category ?? guessCategory({ name, thickness, ...key, waterContent: key.w80 }),
    thickness,
    key,
    figures,
    material,
    doubts: doubtsAbout({ key, material, figures }),
  };
}
