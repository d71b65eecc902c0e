import { Parser } from 'saxen';
import { InputError } from '../../solver/core/input-error.ts';

export interface XmlElement {
  /** Without its namespace's prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  line: number;
}

const DEEPEST_NESTING = 64;
const MOST_ELEMENTS = 1_000_000;

/** The root element. No entity but XML's own is expanded, and nothing is fetched. `name` is for messages. */
export function parseXml(text: string, name: string): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [top];
  let [count, line, counted] = [0, 1, 0];
  const fail = (fault: string): never => {
    throw new InputError(`${name}, line ${line}: the XML is damaged or cut short (${fault}).`);
  };
  const parser = new Parser();
  parser.on('openTag', (tag, attributesOf, decode) => {
    if (open.length > DEEPEST_NESTING || ++count > MOST_ELEMENTS) fail('too many elements');
    const start = Math.max(counted, text.indexOf(`<${tag}`, counted));
    for (; counted <= start; counted++) if (text[counted] === '\n') line++;
    const attributes = Object.entries(attributesOf() || {}).map(([key, value]) => [key, decode(value)]);
    const element = {
      name: tag.replace(/^.*:/, ''),
      attributes: Object.fromEntries(attributes),
      children: [],
      text: '',
      line,
    };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closeTag', () => open.pop());
  parser.on('text', (value, decode) => (open[open.length - 1].text += decode(value)));
  parser.on('cdata', (value) => (open[open.length - 1].text += value));
  parser.on('error', (error) => fail(error.message));
  parser.parse(text);
  return top.children[0] ?? fail('no element');
}

/** The elements of this name, at any depth, in the file's order. */
export function elementsIn(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? child : elementsIn(child, name)));
}

export function childOf(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child) => child.name === name);
}
