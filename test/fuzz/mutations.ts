import fc from 'fast-check';

const NUMBERS = [0, -0, -1, 1, 0.5, 0.999999, 2, 80, 293.15, 1e3, 1e9, 1e30, 1e308, -1e308, 1e-3, 1e-9, 1e-30, 5e-324];
const FACTORS = [0.5, 0.9, 1.1, 2, 0.1, 10, 1e-3, 1e3, 1e-6, 1e6];
const NAMES = ['constructor', '__proto__', 'toString', '', '../outside', '=1+1'];
const FORMULAS = [
  '1/rh',
  'ln(rh)',
  '1/(1 - rh)',
  '0/0',
  'exp(w)',
  'exp(700*rh)',
  'suction',
  '1e-300*rh',
  '1/t',
  't^t',
  'x',
];
const ODD_VALUES = [
  null,
  true,
  [],
  {},
  [[]],
  { points: [[0, 1]] },
  { of: 'w', points: [[0, 0]] },
  ...NAMES,
  ...FORMULAS,
];
const SCRAPS = [...'\n,;\t" -:{[.!=', '', 'NaN', 'e', '99', '29', ...NAMES, ...NUMBERS.map(String)];

type Holder = Record<string, unknown>;

/** Every place in a tree of objects and lists. */
function placesIn(value: unknown): [Holder, string][] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => [[value as Holder, key], ...placesIn(child)]);
}

/** `pick` chooses among the places that a change fits; without bias, so that all places are reached. */
const pick = fc.noBias(fc.nat(99_999));
const some = <Item>(items: Item[]) => fc.noBias(fc.constantFrom(...items));
const treeChange = fc.oneof(
  { weight: 5, arbitrary: fc.record({ pick, factor: some(FACTORS) }) },
  { weight: 4, arbitrary: fc.record({ pick, number: some(NUMBERS) }) },
  { weight: 2, arbitrary: fc.record({ pick, value: some(ODD_VALUES) }) },
  { weight: 1, arbitrary: fc.record({ pick, copyOf: pick }) },
  { weight: 1, arbitrary: fc.record({ pick, rename: some([undefined, ...NAMES]) }) },
);

/** Copies of a tree with a few values changed, moved or taken away. Most changes are to numbers, so that many still pass. */
export function changedTrees(sample: unknown): fc.Arbitrary<unknown> {
  return fc.array(treeChange, { minLength: 1, maxLength: 3 }).map((changes) => {
    const tree = structuredClone(sample);
    for (const change of changes) {
      const numeric = 'factor' in change || 'number' in change;
      const places = placesIn(tree).filter(([holder, key]) => !numeric || typeof holder[key] === 'number');
      if (places.length === 0) continue;
      const [holder, key] = places[change.pick % places.length];
      if ('factor' in change) holder[key] = Number(holder[key]) * change.factor;
      else if ('number' in change) holder[key] = change.number;
      else if ('value' in change) holder[key] = structuredClone(change.value);
      else if ('copyOf' in change) holder[key] = structuredClone(Reflect.get(...places[change.copyOf % places.length]));
      else {
        const moved = { value: holder[key], enumerable: true, writable: true, configurable: true };
        Reflect.deleteProperty(holder, key);
        if (change.rename !== undefined) Object.defineProperty(holder, change.rename, moved);
      }
    }
    return tree;
  });
}

/** Copies of a text with a few words replaced, dropped or repeated, or its lines cut. */
export function changedTexts(sample: string): fc.Arbitrary<string> {
  const change = fc.record({ pick, length: some([0, 1, 1, 1, 2, 9]), scrap: some([...SCRAPS, undefined]) });
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const words = sample.split(/([\w.+-]+)/);
    for (const { pick, length, scrap } of changes)
      words.splice(pick % words.length, length, scrap ?? words[(7 * pick) % words.length]);
    return words.join('');
  });
}

export function changedBytes(sample: Uint8Array): fc.Arbitrary<Uint8Array> {
  return fc.array(fc.tuple(pick, fc.nat(255)), { minLength: 1, maxLength: 3 }).map((changes) => {
    const bytes = Uint8Array.from(sample);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
}

/** Nearly any change to XML breaks a tag, so half of these change only the text of one element. */
export function changedXml(xml: string) {
  const texts = [...xml.matchAll(/(?<=>)[^<>]*\w[^<>]*(?=<)/g)];
  const inOneElement = fc
    .constantFrom(...texts)
    .chain(({ 0: text, index }) =>
      changedTexts(text).map((changed) => xml.slice(0, index) + changed + xml.slice(index + text.length)),
    );
  return fc.oneof(changedTexts(xml), inOneElement);
}
