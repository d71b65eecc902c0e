// Constructions whose outcome in the field is known. The outcomes are model-labelled, from the sources that each names.
import { answerWithReserve } from '../../solver/assess/reserve.ts';
import { parseCase } from '../../solver/case/parse.ts';
import { completeMaterial } from '../../solver/materials/complete.ts';
import { builtinMaterials } from '../../solver/materials/library.ts';
import { tryReserve } from '../../solver/variants/reserve.ts';
import { assessCase } from '../../solver/variants/solve.ts';
import book from '../fixtures/casebook.json';

const library = new Map(builtinMaterials().map(({ name, figures }) => [name, figures]));

/** With the library's present materials, where a wall brings none of its own. */
export const CASEBOOK = book.map((entry) => {
  const names = entry.case.layers.flatMap(({ material, studs }) => [material, studs?.material ?? material]);
  const materials = names.map((name) => [name, entry.case.materials?.[name] ?? completeMaterial(library.get(name))]);
  return { ...entry, case: parseCase({ ...entry.case, materials: Object.fromEntries(materials) }) };
});

/** The settled answer. Only a pass can change with the reserve, so no other gets one. */
export function answerFor(wall) {
  const input = { case: wall, attachments: new Map() };
  const { answer } = assessCase(input, {}, { goal: 'answer' }).assessment;
  return answer.status === 'pass' ? answerWithReserve(answer, tryReserve(input, answer)) : answer;
}

export function outcomeOf(expected: string, status: string) {
  if (status === 'watch') return 'undecided';
  if ((status === 'fail') === (expected === 'fail')) return 'right';
  return status === 'pass' ? 'falsely safe' : 'falsely failed';
}
