// From a project's walls and a recipe to a detail.
import { elementName } from '../../../climate/surface.ts';
import { InputError, message } from '../../../core/input-error.ts';
import { checkRange } from '../../../core/range.ts';
import { unitOf } from '../../../core/units.ts';
import type { RunInput } from '../../input.ts';
import type { Case } from '../../schema.ts';
import { heatFlowAt, INSIDE_RESISTANCE } from '../../steady/air-spaces.ts';
import { checkedGrid } from '../check-drawing.ts';
import { DETAIL_FORMAT } from '../format.ts';
import { filesOfDetail, type DetailInput } from '../input.ts';
import type { Detail } from '../schema.ts';
import { makeSteady, startOf, transferOf } from '../time-edits.ts';
import { balcony } from './balcony.ts';
import { beamEnd } from './beam-end.ts';
import { constructionOf, layerKey, type Construction } from './construction.ts';
import { innerCorner, outerCorner } from './corners.ts';
import { floorSlab } from './floor-slab.ts';
import { flag, type ChoiceParameter, type JunctionKind, type Parameter } from './kind.ts';
import { hasLeaks, leftOut, refusalOf } from './left-out.ts';
import type { JunctionId, Recipe } from './recipe.ts';
import { isFlatRoof, roofOfWall } from './roof-of-wall.ts';
import { Sheet } from './sheet.ts';
import { studBay } from './stud-bay.ts';
import { wallToRoof } from './wall-to-roof.ts';
import { windowReveal } from './window-reveal.ts';

export const JUNCTIONS: Record<JunctionId, JunctionKind> = {
  'stud-bay': studBay,
  'outer-corner': outerCorner,
  'inner-corner': innerCorner,
  'floor-slab': floorSlab,
  balcony,
  'window-reveal': windowReveal,
  'wall-to-roof': wallToRoof,
  'beam-end': beamEnd,
};

type Choices = Pick<Recipe, 'kind' | 'parameters'>;

export interface JunctionWalls {
  wall: RunInput;
  roof?: RunInput;
}

export interface Junction extends DetailInput {
  /** What it leaves out of its walls, as sentences. */
  omissions: string[];
}

interface Setting {
  kind: JunctionKind;
  overTime: boolean;
  wall: Construction;
  roof?: Construction;
  attachments: RunInput['attachments'];
  notes: string[];
}

function settingOf({ kind: id, parameters }: Choices, walls: JunctionWalls): Setting {
  const kind = JUNCTIONS[id];
  const overTime = Boolean(parameters.overTime ?? kind.overTime);
  const joined = kind.needsRoof && walls.roof ? roofOfWall(walls.roof, walls.wall) : undefined;
  return {
    kind,
    overTime,
    wall: constructionOf(walls.wall, overTime, parameters.structure),
    roof: joined && constructionOf(joined.input, overTime, parameters.roofStructure),
    attachments: (joined?.input ?? walls.wall).attachments,
    notes: joined?.notes ?? [],
  };
}

function structureOf(label: string, { case: own, layers, core }: Construction): ChoiceParameter {
  const options = layers.map(({ index }) => ({ value: layerKey(own, index), label: layerKey(own, index) }));
  return {
    type: 'choice',
    label,
    hint: 'The layer that carries the loads.',
    default: layerKey(own, core.index),
    options,
  };
}

function parametersOf({ kind, wall, roof }: Setting): Record<string, Parameter> {
  return {
    ...(!kind.drawsStuds && { structure: structureOf('Structural layer', wall) }),
    ...(roof && { roofStructure: structureOf('Structural layer of the roof', roof) }),
    ...kind.parameters(wall),
    overTime: flag(
      'Simulate moisture over time',
      kind.overTime ?? false,
      'In the wall’s climate. Otherwise only the steady flow of heat is solved, which is much quicker.',
    ),
  };
}

/** The fields of a junction's form, in their order. It has them even if the recipe's values do not fit. */
export function junctionForm(recipe: Choices, walls: JunctionWalls): (Parameter & { key: string })[] {
  return Object.entries(parametersOf(settingOf(recipe, walls))).map(([key, parameter]) => ({ key, ...parameter }));
}

function checkedValue(key: string, parameter: Parameter, value = parameter.default): Parameter['default'] {
  const subject = { words: parameter.label, path: ['parameters', key] };
  if (typeof value !== typeof parameter.default)
    throw new InputError(message`${subject} has a value of the wrong kind.`);
  if (parameter.type === 'number') {
    const { low, high, quantity } = parameter;
    const unit = unitOf(quantity === 'thickness' ? 'length' : quantity);
    return checkRange(Number(value), { low, high, quantity, unit }, subject);
  }
  if (parameter.type === 'choice' && !parameter.options.some((option) => option.value === value))
    throw new InputError(message`${subject} is “${value as string}”, which is no longer on offer. Choose again.`);
  return value;
}

/** Why a wall does not suit a kind of junction, as a sentence about it. */
export function junctionRefusal(recipe: Choices, wall: RunInput): string | undefined {
  const kind = JUNCTIONS[recipe.kind];
  const element = elementName(wall.case.outside);
  if (!kind.drawsStuds && element !== 'wall') return `It is a ${element}, not a wall.`;
  return refusalOf(wall.case) ?? kind.refusal?.(settingOf(recipe, { wall }).wall);
}

function checkWalls(recipe: Choices, { wall, roof }: JunctionWalls): void {
  const { label, needsRoof } = JUNCTIONS[recipe.kind];
  const refuse = ({ name }: Case, reason?: string): void => {
    if (reason) throw new InputError(`“${label}” cannot be built from “${name ?? 'this construction'}”. ${reason}`);
  };
  refuse(wall.case, junctionRefusal(recipe, wall));
  if (!needsRoof) return;
  if (!roof) throw new InputError(`“${label}” needs a flat roof. Add one to the project, and choose it.`);
  refuse(roof.case, isFlatRoof(roof.case) ? refusalOf(roof.case) : 'It is not a flat roof under the open sky.');
}

/** Throws an `InputError`, whose path is `['parameters', key]` if a parameter is at fault. */
export function buildJunction(recipe: Choices, walls: JunctionWalls): Junction {
  checkWalls(recipe, walls);
  const setting = settingOf(recipe, walls);
  const { kind, overTime, wall, roof, attachments, notes } = setting;
  const values = Object.entries(parametersOf(setting)).map(([key, parameter]) => [
    key,
    checkedValue(key, parameter, recipe.parameters[key]),
  ]);
  const { name, durationHours, untilSettled, start, freezing, criteria } = wall.case;
  const initial = startOf(wall.case);
  const sheet = new Sheet(wall, initial);
  kind.draw(sheet, wall, Object.fromEntries(values), roof ?? wall);

  const title = name ? `${kind.label}: ${name}` : kind.label;
  const time = { durationHours, untilSettled, start, freezing };
  const joined = roof ? [wall, roof] : [wall];
  const marks = { repeats: kind.repeats, leaksLeftOut: joined.some((each) => hasLeaks(each.case)) || undefined };
  // The copy shares nothing with the walls, and has no undefined keys.
  const detail: Detail = JSON.parse(
    JSON.stringify({ format: DETAIL_FORMAT, name: title, ...time, ...sheet.drawing(), ...marks, initial, criteria }),
  );
  if (!overTime) {
    makeSteady(detail);
    for (const [side, spec] of Object.entries(detail.sides))
      if (sheet.sheltered.has(side)) spec.heatTransfer = transferOf(INSIDE_RESISTANCE[heatFlowAt(spec.inclination)]);
  }
  checkedGrid(detail);
  const named = new Set(filesOfDetail(detail).map((file) => file.name));
  const dropped = joined.flatMap((each) => leftOut(each, { ...kind, overTime }));
  return {
    detail,
    attachments: new Map([...attachments].filter(([file]) => named.has(file))),
    omissions: [...new Set([...dropped, ...(overTime ? notes : []), ...sheet.notes])],
  };
}
