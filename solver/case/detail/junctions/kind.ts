// What a kind of junction declares. The window shows its form from these alone.
import { highestBy } from '../../../core/statistics.ts';
import type { Quantity } from '../../../core/units.ts';
import { builtinMaterial } from '../../../materials/library.ts';
import { tidyLength, tidySpan } from '../geometry.ts';
import { insulates, thicknessOf, type Construction, type NamedMaterial } from './construction.ts';
import type { Sheet } from './sheet.ts';

interface Field<Type extends string, Value> {
  type: Type;
  label: string;
  hint?: string;
  /** Taken from the wall, and so changes with it. */
  default: Value;
}

export type NumberParameter = Field<'number', number> & { quantity: Quantity; low: number; high: number };
export type ChoiceParameter = Field<'choice', string> & { options: { value: string; label: string }[] };
export type FlagParameter = Field<'flag', boolean>;
export type MaterialParameter = Field<'material', NamedMaterial>;
export type Parameter = NumberParameter | ChoiceParameter | FlagParameter | MaterialParameter;

export type ValuesOf<Parameters> = { [Key in keyof Parameters]: Extract<Parameters[Key], Parameter>['default'] };

export interface JunctionKind<Parameters extends Record<string, Parameter> = Record<string, Parameter>> {
  label: string;
  description: string;
  /** A plan is a horizontal cut. In a section, y points up. */
  view: 'plan' | 'section';
  /** Whether it is simulated over time unless the user says otherwise. */
  overTime?: boolean;
  /** It draws the studs of any construction. The other kinds need a wall, and its structural layer. */
  drawsStuds?: boolean;
  needsRoof?: boolean;
  /** It stops at planes of symmetry. */
  repeats?: boolean;
  /** Why it cannot be built from this wall, as a sentence. */
  refusal?(wall: Construction): string | undefined;
  parameters(wall: Construction): Parameters;
  /** `roof` is the wall again, unless the kind needs one. */
  draw(sheet: Sheet, wall: Construction, values: ValuesOf<Parameters>, roof: Construction): void;
}

/** Lets `draw` know the types of the parameters. */
export function junctionKind<Parameters extends Record<string, Parameter>>(
  kind: JunctionKind<Parameters>,
): JunctionKind {
  return kind;
}

export function number(
  label: string,
  quantity: Quantity,
  value: number,
  [low, high]: [number, number],
  hint?: string,
): NumberParameter {
  return { type: 'number', label, quantity, default: value, low, high, hint };
}

/** A dimension, m. */
export function size(label: string, value: number, range: [number, number], hint?: string): NumberParameter {
  return number(label, 'thickness', tidyLength(value), tidySpan(range), hint);
}

export function flag(label: string, value: boolean, hint?: string): FlagParameter {
  return { type: 'flag', label, default: value, hint };
}

/** `options` has the label of each value. The first is the default. */
export function choice(label: string, options: Record<string, string>, hint?: string): ChoiceParameter {
  const listed = Object.entries(options).map(([value, text]) => ({ value, label: text }));
  return { type: 'choice', label, default: listed[0].value, options: listed, hint };
}

/** By default one of the wall's, or else that with this id in the library. */
export function material(label: string, ofWall: NamedMaterial | undefined, id: string): MaterialParameter {
  const { name, material: spec } = ofWall ?? builtinMaterial(id);
  return { type: 'material', label, default: { name, material: spec } };
}

/** By default the wall's thickest insulation that fills no frame, since that is a board. */
export function insulationBoard(label: string, { layers }: Construction): MaterialParameter {
  const boards = layers.filter((layer) => insulates(layer) && !layer.studs);
  return material(label, highestBy(boards, thicknessOf), 'stone-wool-board');
}

/** m: to a step that an engineer would draw. */
export function rounded(metres: number): number {
  return Math.round(metres * 200) / 200;
}
