// The properties of a field for any number in a case: its name, quantity and bounds come from the case's own description.
import * as z from 'zod';
import { setKey } from '../../solver/case/key-edits.ts';
import { caseSchema } from '../../solver/case/schema.ts';
import type { KeyPath } from '../../solver/core/input-error.ts';
import { lowerFirst } from '../../solver/core/prose.ts';
import { schemasAt, valueAt } from '../../solver/core/schema-parts.ts';
import type { Quantity } from '../../solver/core/units.ts';
import { inputName } from '../../solver/present/input-names.ts';
import { warningAt } from './doubts.ts';
import type { DraftProps } from './draft.ts';
import { settings } from './settings.svelte.ts';

interface Bounds {
  min?: number;
  above?: number;
  max?: number;
}

export function boundsOf(schema: z.ZodType): Bounds {
  const { minimum, exclusiveMinimum, maximum } = z.toJSONSchema(schema);
  return { min: minimum, above: typeof exclusiveMinimum === 'number' ? exclusiveMinimum : undefined, max: maximum };
}

export interface KeyField extends Bounds {
  label: string;
  quantity?: Quantity;
  value: number | undefined;
  fallback?: number;
  warning?: string;
  onchange: (value: number) => void;
  onclear?: () => void;
}

/** What holds the key must exist. With a `fallback`, or if it is `optional`, the field may be emptied. */
export function keyField({ draft, edit }: DraftProps, path: KeyPath, fallback?: number | 'optional'): KeyField {
  const { label, quantity } = inputName(path.map(String), draft.case, settings.units);
  const set = (value?: number): void =>
    void edit(`Change ${lowerFirst(label)}`, (next) =>
      setKey(valueAt(next.case, path.slice(0, -1)) as Record<string, number>, String(path.at(-1)), value),
    );
  return {
    label,
    quantity,
    ...boundsOf(schemasAt(caseSchema, draft.case, path)[0]),
    value: valueAt(draft.case, path) as number | undefined,
    fallback: typeof fallback === 'number' ? fallback : undefined,
    warning: warningAt(draft.case, ...path),
    onchange: set,
    onclear: fallback === undefined ? undefined : () => set(),
  };
}
