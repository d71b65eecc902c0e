import { sharedElement, type ElementWord, type Verdict } from '../../../solver/assess/verdict.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { listOf, lowerFirst, upperFirst } from '../../../solver/core/prose.ts';
import { materialNote } from '../../../solver/core/text-units.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { propertyLabel } from '../../../solver/materials/figures.ts';
import type { MaterialSpec } from '../../../solver/materials/schema.ts';
import { criterionTitle } from '../../../solver/present/criteria-lists.ts';
import { forClient, noteForClient } from './client-text.ts';
import { materialUses } from './construction.ts';
import { type Block, type Cell, placed } from './model.ts';
import { sharedBy } from './reported-run.ts';

type Material = [name: string, spec: MaterialSpec];

/** Each distinct key once, with its distinct values. */
export function gathered(pairs: [key: string, value: string][]): [string, string[]][] {
  const groups = new Map<string, Set<string>>();
  for (const [key, value] of pairs) groups.set(key, (groups.get(key) ?? new Set<string>()).add(value));
  return [...groups].map(([key, values]) => [key, [...values]]);
}

/** Materials that share a name but differ carry the letters of their options. */
function materialsOf(walls: Case[]): Material[] {
  const all = sharedBy(walls.map((wall) => materialUses(wall).map(([name]): Material => [name, wall.materials[name]])));
  return all.map(({ item: [name, spec], letters }) => {
    const isAmbiguous = all.filter(({ item }) => item[0] === name).length > 1;
    return [isAmbiguous ? `${name} (in ${letters})` : name, spec];
  });
}

function sourceRows(materials: Material[]): Cell[][] {
  const sources = materials.map(([name, { source, airLayer }]): [string, string] => [
    source?.trim() || (airLayer ? 'An air layer: its properties follow from its thickness.' : 'No source is given.'),
    name,
  ]);
  const notes = materials.map(([name, { notes = '' }]): [string, string] => [noteForClient(notes), name]);
  const noted = gathered(notes.filter(([text]) => text !== '')).map(
    ([text, names]) => [`Note: ${text}`, names] as const,
  );
  return [...gathered(sources), ...noted].map(([text, names]) => [names.join('\n'), text]);
}

/** A row for each rule. It names the properties of a material only where they are not all of the rule's. */
function estimateRows(materials: Material[], units: UnitSystem): Cell[][] {
  const uses = materials.flatMap(([name, { estimated = {} }]) =>
    Object.entries(estimated).map(([key, rule]) => ({
      name,
      rule,
      property: propertyLabel(key, units).replace(/^[A-Z](?=[a-z])/, lowerFirst),
    })),
  );
  return gathered(uses.map(({ rule, property }) => [rule, property])).map(([rule, properties]) => {
    const users = gathered(uses.filter((use) => use.rule === rule).map(({ name, property }) => [name, property]));
    const names = users.map(([name, own]) => (own.length < properties.length ? `${name} (${listOf(own)})` : name));
    return [`${upperFirst(listOf(properties))}, estimated: ${materialNote(forClient(rule), units)}`, names.join('\n')];
  });
}

function criterionRows(verdicts: Verdict[], element: ElementWord): Cell[][] {
  const judged = verdicts.filter(({ status }) => status !== 'not-applicable');
  return gathered(judged.map(({ id, source }) => [forClient(source), criterionTitle(id, element)])).map(
    ([source, titles]) => [titles.join('\n'), source],
  );
}

/** Where the limits and the materials' values come from. Each source and each rule is given once. */
export function appendixBlocks(
  walls: Case[],
  units: UnitSystem,
  verdicts: Verdict[] = [],
  element = sharedElement(walls),
): Block[] {
  const materials = materialsOf(walls);
  const table = (first: string, second: string, width: number, rows: Cell[][]): Block => ({
    kind: 'table',
    columns: [{ title: first }, { title: second, width }],
    rows,
  });
  return placed({ section: 'sources' }, [
    { kind: 'heading', text: 'Appendix: sources and estimated values' },
    table('Criterion', 'Source of the method and the limit', 2.2, criterionRows(verdicts, element)),
    table('Material', 'Source of the data, and notes', 2.2, sourceRows(materials)),
    table('How values were estimated', 'Materials', 0.8, estimateRows(materials, units)),
  ]);
}
