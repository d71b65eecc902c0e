import { FIELD_AXES } from '../../solver/present/chart-run.ts';
import type { Field } from '../../solver/solution/solution.ts';

export const FIELD_OPTIONS = Object.entries(FIELD_AXES).map(([value, { label }]) => ({ value: value as Field, label }));
