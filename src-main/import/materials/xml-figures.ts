import { InputError } from '../../../solver/core/input-error.ts';
import { significant } from '../../../solver/core/statistics.ts';
import { quote } from '../../../solver/core/wording.ts';
import { parseNumber } from '../number.ts';
import { childOf, type XmlElement } from '../xml.ts';

/** The text of a child element, or else of an attribute. */
export function textIn(parent: XmlElement, name: string): string {
  return (childOf(parent, name)?.text ?? parent.attributes[name] ?? '').trim();
}

/** The number there, if there is one. `units` has the factor for each unit that the element may state. */
export function numberIn(parent: XmlElement, name: string, units?: Record<string, number>): number | undefined {
  const text = textIn(parent, name);
  if (text === '') return undefined;
  const { line, attributes } = childOf(parent, name) ?? parent;
  // XML has no thousands separators, so a comma can only be decimal.
  const value = parseNumber(text.replace(',', '.'));
  if (Number.isNaN(value)) throw new InputError(`${name} on line ${line} is ${quote(text)}; it must be a number.`);
  if (!units) return value;
  const { unit = '' } = attributes;
  const factor = Object.entries(units).find(([known]) => known.toLowerCase() === unit.toLowerCase())?.[1];
  if (factor !== undefined) return significant(value * factor, 9);
  throw new InputError(`${name} on line ${line} is in ${quote(unit)}; use ${Object.keys(units).join(' or ')}.`);
}
