// What a detail is made of, and what acts on it.
import { inputAsWall, leadingSides, regionsAsWall } from '../../../../solver/assess/detail/stand-ins.ts';
import { placeText } from '../../../../solver/case/detail/drawing-error.ts';
import { boxAround } from '../../../../solver/case/detail/geometry.ts';
import type { DetailModel } from '../../../../solver/case/detail/model.ts';
import { resolveRegion } from '../../../../solver/case/detail/resolve-regions.ts';
import { resolveDetail } from '../../../../solver/case/detail/resolve.ts';
import type { RunInput } from '../../../../solver/case/input.ts';
import type { Side } from '../../../../solver/case/model.ts';
import type { Case } from '../../../../solver/case/schema.ts';
import { SPACES } from '../../../../solver/climate/space.ts';
import { formatDate } from '../../../../solver/core/calendar.ts';
import { counted } from '../../../../solver/core/prose.ts';
import { materialLabel } from '../../../../solver/core/text-units.ts';
import {
  formatDuration,
  formatNumber,
  formatQuantity,
  formatRange,
  quantityName,
  unitOf,
  type UnitSystem,
} from '../../../../solver/core/units.ts';
import { detailCalendar } from '../../../../solver/present/detail/charts.ts';
import { hoursOf } from '../../../../solver/solution/sample.ts';
import { whyDetailNeverSettles } from '../../../../solver/variants/judge-detail.ts';
import { shortened } from '../../shortened.ts';
import { gathered } from '../appendix.ts';
import { climateText, faceFacts, factsPart, formulaNote, inputFacts } from '../conditions.ts';
import { materialBlocks, noteBlocks } from '../construction.ts';
import type { Block, Fact } from '../model.ts';
import { settledText } from '../period.ts';
import type { ReportedDetail } from './reported-detail.ts';

/** What the first page has room for. */
const KEY = { materials: 24, letters: 60 };
const MOST_CLIMATES = 6;

/** Names the numbered regions of the drawing, a line for each material. */
export function regionKeyBlock({ input: { detail } }: ReportedDetail, units: UnitSystem): Block {
  const names = [...new Set(detail.regions.map(({ material }) => material))];
  const entries = names.slice(0, KEY.materials).map((name) => {
    const numbers = detail.regions.flatMap(({ material }, region) => (material === name ? region + 1 : []));
    return [shortened(numbers.join(', '), KEY.letters), shortened(materialLabel(name, units), KEY.letters)];
  });
  if (names.length > entries.length)
    entries.push(['', `and ${counted(names.length - entries.length, 'more material')}`]);
  const height = Math.ceil(entries.length / 2);
  const columns = [{ title: 'Region' }, { title: 'Material', width: 3.5 }];
  return {
    kind: 'table',
    columns: [...columns, ...columns.map((column) => (entries.length > 1 ? column : { ...column, title: '' }))],
    rows: entries.slice(0, height).map((entry, row) => [...entry, ...(entries.at(row + height) ?? [])]),
  };
}

export function regionBlocks({ input, record }: ReportedDetail, units: UnitSystem): Block[] {
  const { detail } = input;
  const rows = detail.regions.map(({ material, x, y, ...rest }, region) => {
    const facts = inputFacts({ ...rest, across: undefined }, [], inputAsWall(input), units);
    return [
      String(region + 1),
      { text: material, note: facts.map((fact) => fact.join(': ')).join('. ') },
      formatRange(...x, 'thickness', units),
      formatRange(...y, 'thickness', units),
      formatNumber(resolveRegion(detail, region).conductivity, 'conductivity', units),
    ];
  });
  const conductivity = units === 'si' ? `λ, ${unitOf('conductivity')}` : quantityName('conductivity', units);
  const columns = [
    { title: 'No.', width: 0.4 },
    { title: 'Material', width: 3.2 },
    ...['x', 'y'].map((title) => ({ title, width: 1.6, align: 'right' as const })),
    { title: conductivity, align: 'right' as const },
  ];
  return [
    ...noteBlocks([detail.notes, record?.note]),
    { kind: 'table', columns, rows },
    {
      kind: 'paragraph',
      small: true,
      text: 'Later regions cover earlier ones. Conductivities are those of the steady figures.',
    },
  ];
}

/** A steady detail has only its conductivities, which stand beside its regions. */
export function detailMaterialBlocks(runs: ReportedDetail[], units: UnitSystem): Block[] {
  if (runs.every(({ kind }) => kind === 'steady')) return [];
  const walls = runs.map(({ kind, input }) => ({
    ...regionsAsWall(input.detail),
    ...(kind === 'steady' && { layers: [] }),
  }));
  return materialBlocks(walls, units);
}

/** For the appendix. Of a steady detail's estimated values, only conductivities bear on its results. */
export function materialsAsWall({ kind, input }: ReportedDetail): Case {
  const wall = regionsAsWall(input.detail);
  if (kind === 'transient') return wall;
  const materials = Object.entries(wall.materials).map(([name, spec]) => {
    const conductivity = spec.estimated?.conductivity;
    return [name, { ...spec, estimated: conductivity === undefined ? undefined : { conductivity } }];
  });
  return { ...wall, materials: Object.fromEntries(materials) };
}

/** A side as a face of a wall: a room as its inside, whose model may follow the weather outside. */
function asFace({ input }: ReportedDetail, model: DetailModel, side: number): [RunInput, Side] {
  const { name, space } = model.sides[side];
  if (model.kind === 'transient' && space === 'room' && input.detail.sides[name].space === undefined)
    return [inputAsWall(input, leadingSides(input.detail, model)[0], side), 'inside'];
  const wall = inputAsWall(input, side);
  return [{ ...wall, case: { ...wall.case, outside: { ...wall.case.outside, space } } }, 'outside'];
}

/** For the first page: each climate in a few words, with the sides that have it. */
export function sideFacts(run: ReportedDetail, units: UnitSystem): Fact[] {
  const model = resolveDetail(run.input);
  const climates = model.sides.map(({ name }, side): [string, string] => {
    const resistance = model.kind === 'steady' && 1 / model.sides[side].heatTransfer;
    const surface = resistance ? `; surface resistance ${formatQuantity(resistance, 'resistance', units, 2)}` : '';
    return [climateText(...asFace(run, model, side), units) + surface, name];
  });
  const facts = gathered(climates).map(([climate, [name, ...others]]): Fact => {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return [`Side “${name}”${more}`, climate];
  });
  if (facts.length <= MOST_CLIMATES) return facts;
  return [...facts.slice(0, MOST_CLIMATES - 1), ['Further sides', 'See “Sides and climate” in the full report']];
}

/** "3 years from 1 Oct, until moisture settled". */
export function detailPeriodText({ input, solution, assessment }: ReportedDetail): string {
  const model = resolveDetail(input);
  if (model.kind === 'steady') return 'Steady heat flow, without moisture';
  const [hours, start] = [hoursOf(solution), formatDate(detailCalendar(input), 0).replace(', year 1', '')];
  const couldSettle = !whyDetailNeverSettles(input, model);
  const settling = input.detail.untilSettled
    ? settledText(couldSettle, assessment.verdicts, hours > model.durationHours)
    : '';
  return `${formatDuration(hours)} from ${start}${settling}`;
}

/** Every side and the start, with the defaults spelt out. */
export function detailConditionBlocks(run: ReportedDetail, units: UnitSystem): Block[] {
  const { input } = run;
  const model = resolveDetail(input);
  const length = (metres: number): string => formatQuantity(metres, 'thickness', units);
  const edgesOf = (side: number): string =>
    model.edges
      .flatMap((edge) => (edge.side === side ? placeText(boxAround(edge.from, edge.to), length) : []))
      .join('\n') || 'None';
  if (model.kind === 'steady') {
    const rows = model.sides.map(({ name, space }, side) => [
      { text: name, note: SPACES[space].label },
      inputFacts({ ...input.detail.sides[name], space: undefined }, [], inputAsWall(input), units)
        .map((fact) => fact.join(': '))
        .join('\n'),
      edgesOf(side),
    ]);
    return [
      {
        kind: 'table',
        columns: [{ title: 'Side' }, { title: 'Air and surface', width: 2 }, { title: 'Edges', width: 2.4 }],
        rows,
      },
    ];
  }
  const sides = model.sides.flatMap(({ name, space, face }, side) => {
    const [wide, facts] = faceFacts(...asFace(run, model, side), face, units);
    const { label } = SPACES[space];
    return factsPart(
      `Side “${name}”: ${label.toLowerCase()}`,
      [['Edges', edgesOf(side)], ...wide],
      facts.filter(([, text]) => text !== label),
    );
  });
  const { initial, freezing = false } = input.detail;
  const formulas = model.sides.map((_, side) => formulaNote(inputAsWall(input, side))).find(({ length }) => length > 0);
  return [
    ...sides,
    ...factsPart(
      'Simulation',
      [['Simulated period', detailPeriodText(run)]],
      inputFacts({ initial, freezing }, [], inputAsWall(input), units),
    ),
    ...(formulas ?? []),
  ];
}
