import { withoutMeasurements, type RunInput } from '../case/input.ts';
import type { LayerSpec } from '../case/layer-schema.ts';
import { lowerFirst } from '../core/prose.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';
import type { RunSettings } from '../engine/run-settings.ts';
import { materialName } from './chart-run.ts';
import { inputDefaults, SOURCE_DEFAULTS } from './input-defaults.ts';
import { type InputEntry, inputEntries } from './input-text.ts';
import { alignLayers, type Slot } from './layer-alignment.ts';

export interface RunInputs {
  input: RunInput;
  settings?: RunSettings;
  engineVersion?: string;
}

/** An input that is not the same in all runs. */
export interface Difference {
  /** A layer, a side or "Simulation". Rows of one group follow each other. */
  group: string;
  label: string;
  /** One for each run; `changed` where it is not the first run's. A `phrase` stands on its own, or is empty. */
  cells: { text: string; changed: boolean; phrase: string }[];
}

const UNSET = { text: 'Not set', identity: 'unset' };
const NO_LAYER = { text: '–', identity: 'no layer' };
/** They describe a material without changing a result. */
export const REMARKS = new Set(['source', 'estimated', 'notes']);
const SOURCE_NAMES = {
  'rain-leak': 'Rain leak',
  'air-leak': 'Air leak',
  heat: 'Heat source',
  moisture: 'Moisture source',
};

type Cell = Pick<InputEntry, 'text' | 'identity'>;
/** Words a run's value so that it needs no heading: "Wool 100 mm". */
type Phraser = (text: string, run: number) => string;
/** `prefix` names the part of a layer that an entry belongs to; with an empty path, the entry says that it is there. */
type Entry = InputEntry & { prefix?: string; isDefault?: boolean };

/** Just the inputs that differ between runs, in plain words. Names and notes are no inputs. */
export function caseDifferences(runs: RunInputs[], units: UnitSystem = 'si'): Difference[] {
  const group = (
    name: string,
    part: keyof ReturnType<typeof inputDefaults>,
    pick: (run: RunInputs) => object,
  ): Difference[] =>
    differingRows(
      name,
      runs.map((run) => entriesOver(inputDefaults(run.input.case)[part], pick(run), [], run.input, units)),
      () => (part === 'outside' || part === 'inside' ? name : ''),
    );
  return [
    ...alignLayers(
      runs.map(({ input }) => input.case),
      units,
    ).flatMap((slot) => layerDifferences(runs, slot, units)),
    ...group('Outside', 'outside', ({ input }) => input.case.outside),
    ...group('Inside', 'inside', ({ input }) => input.case.inside),
    ...group('Simulation', 'simulation', ({ input, settings, engineVersion }) => ({
      ...without(withoutMeasurements(input.case), [
        'format',
        'name',
        'notes',
        'materials',
        'layers',
        'outside',
        'inside',
        'criteria',
      ]),
      ...(settings && {
        accuracy: settings.method ? undefined : (settings.accuracy ?? 'normal'),
        method: settings.method,
      }),
      engineVersion,
    })),
    ...group('Limits', 'limits', ({ input }) => ({ criteria: input.case.criteria })),
  ];
}

/** The given entries follow the defaults, and so take their place. */
function entriesOver(defaults: object, given: object, path: string[], input: RunInput, units: UnitSystem): Entry[] {
  const assumed = inputEntries(defaults, path, input, units).map((entry) => ({ ...entry, isDefault: true }));
  return [...assumed, ...inputEntries(given, path, input, units)];
}

export function without(record: object, keys: Iterable<string>): object {
  const dropped = new Set(keys);
  return Object.fromEntries(Object.entries(record).filter(([key]) => !dropped.has(key)));
}

function layerDifferences(runs: RunInputs[], slot: Slot, units: UnitSystem): Difference[] {
  const layers = slot.layers.map((layer, run) => (layer === null ? undefined : runs[run].input.case.layers[layer]));
  const numbers = new Set(slot.layers.filter((layer) => layer !== null).map((layer) => layer + 1));
  const group = `Layer ${[...numbers].join(' / ')}: ${slot.label}`;
  const each = (entries: (layer: LayerSpec, input: RunInput) => Entry[]): (Entry[] | undefined)[] =>
    layers.map((layer, run) => layer && entries(layer, runs[run].input));

  const names = slot.layers.map((layer, run) =>
    layer === null ? '' : materialName(runs[run].input.case, layer, units),
  );
  const nameIn = (run: number): string => names[run];
  const presence = layers.map((layer): Cell => {
    if (!layer) return { ...NO_LAYER, text: 'None' };
    return {
      text: `${materialLabel(layer.material, units)}, ${formatQuantity(layer.thickness, 'thickness', units)}`,
      identity: 'layer',
    };
  });
  const own = each((layer, input) => [
    ...inputEntries(without(layer, ['sources']), [], input, units).map((entry) =>
      entry.path.at(-1) === 'material' ? { ...entry, text: materialLabel(entry.text, units) } : entry,
    ),
    ...sourceEntries(layer, input, units),
  ]);
  // Another material has other properties as a matter of course. They are listed where one name hides a change.
  const properties = (nameOf: (layer: LayerSpec) => string | undefined, prefix?: string): Difference[] => {
    const entries = each((layer, input) => {
      const name = nameOf(layer);
      const material = name === undefined ? {} : without(input.case.materials[name], REMARKS);
      return inputEntries(material, [], input, units).map((entry) => ({ ...entry, prefix }));
    });
    return differingRows(
      group,
      entries,
      nameIn,
      layers.map((layer) => layer && nameOf(layer)),
    );
  };
  const withOrWithout: Phraser = (_, run) => (layers[run] ? `with ${names[run]}` : `without ${names.find(Boolean)}`);
  return [
    ...(layers.includes(undefined) ? [toRow(group, 'Layer', presence, withOrWithout)] : []),
    ...differingRows(group, own, nameIn),
    ...properties((layer) => layer.material),
    ...properties((layer) => layer.studs?.material, 'Studs'),
  ];
}

function sourceEntries({ sources = [] }: LayerSpec, input: RunInput, units: UnitSystem): Entry[] {
  return sources.flatMap(({ kind, ...values }, index) => {
    const earlier = sources.slice(0, index).filter((source) => source.kind === kind).length;
    const prefix = SOURCE_NAMES[kind] + (earlier > 0 ? ` ${earlier + 1}` : '');
    const details = entriesOver(SOURCE_DEFAULTS[kind], values, [kind], input, units).map((entry) => ({
      ...entry,
      prefix,
    }));
    return [{ prefix, path: [], text: 'Yes', identity: '' }, ...details];
  });
}

/**
 * A row for each input that differs between runs which have entries and, if `families` are given, are of one family.
 * `subject` is what the inputs belong to in a run: its material, or a side.
 */
export function differingRows(
  group: string,
  entries: (Entry[] | undefined)[],
  subject: (run: number) => string,
  families: unknown[] = [],
): Difference[] {
  const keyOf = ({ prefix, path }: Entry): string => JSON.stringify([prefix, path]);
  const byKey = entries.map((list) => list && new Map(list.map((entry) => [keyOf(entry), entry])));
  const given = entries.flatMap((list) => list ?? []).filter(({ isDefault }) => !isDefault);
  const all = new Map(given.map((entry) => [keyOf(entry), entry]));
  return [...all].flatMap(([key, { prefix, path, label: name }]) => {
    const cells = byKey.map((map) => (map ? (map.get(key) ?? UNSET) : NO_LAYER));
    const differs = cells.some((cell, run) =>
      cells.some(
        (other, peer) =>
          byKey[run] && byKey[peer] && families[run] === families[peer] && cell.identity !== other.identity,
      ),
    );
    if (!differs) return [];
    const label = [prefix, path.length > 0 && name].filter(Boolean).join(': ');
    const phrase: Phraser = (text, run) => {
      const owner = subject(run);
      if (!byKey[run]) return '';
      if (prefix && path.length === 0) return `${cells[run] === UNSET ? 'without' : 'with'} ${lowerFirst(prefix)}`;
      // The details of a leak that some runs lack would only repeat that they lack it.
      if (prefix && cells.includes(UNSET)) return '';
      if (path[0] === 'material') return owner;
      if (path[0] === 'thickness') return `${owner} ${text}`;
      if (path[0] === 'weather' && cells[run] !== UNSET) return text;
      // "R per inch" keeps its capital.
      const named = owner ? `${owner}, ${/^.[a-z]/.test(label) ? lowerFirst(label) : label}` : label;
      return `${named}: ${cells[run] === UNSET ? lowerFirst(text) : text}`;
    };
    return [toRow(group, label, cells, phrase)];
  });
}

/** Values that differ but read alike, such as two tables of one length, are numbered. */
function toRow(group: string, label: string, cells: Cell[], phrase: Phraser): Difference {
  return {
    group,
    label,
    cells: cells.map(({ text, identity }, run) => {
      const versions = [...new Set(cells.filter((other) => other.text === text).map((other) => other.identity))];
      const version = versions.length > 1 ? ` (version ${versions.indexOf(identity) + 1})` : '';
      return { text: text + version, changed: identity !== cells[0].identity, phrase: phrase(text + version, run) };
    }),
  };
}
