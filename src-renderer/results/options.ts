import { upperFirst } from '../../solver/core/prose.ts';
import { ACCURACIES } from '../../solver/engine/run-settings.ts';
import { FIELD_AXES } from '../../solver/present/chart-run.ts';
import type { Field } from '../../solver/solution/solution.ts';

export const FIELD_OPTIONS = Object.entries(FIELD_AXES).map(([value, { label }]) => ({ value: value as Field, label }));

export const ACCURACY_OPTIONS = ACCURACIES.map((value) => ({ value, label: upperFirst(value) }));
