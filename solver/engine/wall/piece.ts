import type { Layer, Model } from '../../case/model.ts';
import { lagrangeWeights } from '../../core/basis.ts';
import { MELTING_HEAT, WATER_HEAT_CAPACITY } from '../../core/constants.ts';
import { InputError, message } from '../../core/input-error.ts';
import { interpolateLinearly } from '../../core/points.ts';
import { quote } from '../../core/wording.ts';
import { freezingRh } from '../../physics/freezing.ts';
import type { MaterialTable } from './material-table.ts';
import { nodePositions, nodeWidths, type Span } from './mesh.ts';

/** K. */
const MELTING_BAND = 0.1;

/** An element with its state, as it is kept between two meshes. The lists hold a value per node. */
export interface Piece extends Span {
  /** °C. */
  temperature: number[];
  /** kg/m³. */
  water: number[];
  /** The share of the water that is ice. */
  frozen: number[];
  /** Condensate on its two end nodes, kg/m². It stays there when they come to stand for less wall. */
  films: [number, number];
  /** The kernel's record of its error so far. */
  history?: Float64Array;
}

export function startingPiece(span: Span, model: Model, table: MaterialTable): Piece {
  const { temperature, moisture } = model.layers[span.layer].initial;
  const xs = nodePositions(span);
  const waterAt = (rh: number): number => interpolateLinearly(table.rh, table.water, rh);
  const water =
    moisture.onNodes?.(xs, nodeWidths(span)) ??
    xs.map((x) => (moisture.as === 'rh' ? waterAt(moisture.at(x)) : moisture.at(x)));
  if (Math.min(...water) < table.water[0]) {
    const key = { words: 'initial.waterContent', path: ['layers', span.layer, 'initial', 'waterContent'] };
    throw new InputError(
      message`${key} is ${quote(Math.min(...water))} in layer ${span.layer + 1}; it must be at least ${quote(table.water[0])} kg/m³, which that isotherm holds at rh = 0.`,
    );
  }
  const temperatures = xs.map(temperature);
  const frozen = water.map((content, node) => (model.freezing ? frozenShare(table, temperatures[node], content) : 0));
  return { ...span, temperature: temperatures, water, frozen, films: [0, 0] };
}

/** In equilibrium at a temperature [°C] and a water content [kg/m³]. */
export function frozenShare({ rh, water }: MaterialTable, celsius: number, content: number): number {
  return celsius < 0 && content > 0
    ? Math.max(0, 1 - interpolateLinearly(rh, water, freezingRh(celsius)) / content)
    : 0;
}

/** What a piece gives to each of its nodes, per m² of wall: heat capacities in J/K, enthalpy in J and water in kg. */
export function nodeShares(piece: Piece, { material }: Layer, model: Model): NodeShare[] {
  return nodeWidths(piece).map((width, node) => {
    const film = (node === 0 ? piece.films[0] : 0) + (node === piece.degree ? piece.films[1] : 0);
    const water = width * piece.water[node] + film;
    const dryHeat = width * material.density * material.heatCapacity;
    const capacity = dryHeat + (model.isothermal === undefined ? WATER_HEAT_CAPACITY * water : 0);
    return {
      width,
      dryHeat,
      capacity,
      water,
      enthalpy: capacity * piece.temperature[node] - MELTING_HEAT * piece.frozen[node] * water,
    };
  });
}

export interface NodeShare {
  width: number;
  dryHeat: number;
  capacity: number;
  enthalpy: number;
  water: number;
}

/** Carries a piece's state to the finer spans that replace it, keeping its water and its enthalpy. */
export function transfer(piece: Piece, spans: Span[], model: Model, table: MaterialTable): Piece[] {
  const [temperatures, waters, frozens] = [piece.temperature, piece.water, piece.frozen].map((values) =>
    resample(piece, values, spans),
  );
  const pieces = spans.map((span, index): Piece => ({
    ...span,
    temperature: temperatures[index],
    water: waters[index],
    frozen: frozens[index],
    films: [index === 0 ? piece.films[0] : 0, index === spans.length - 1 ? piece.films[1] : 0],
  }));
  const all = pieces.flatMap((owner, index) => owner.water.map((_, node) => ({ owner, index, node })));
  const inner = all.slice(1, -1);
  const sharesOf = (list: Piece[]): NodeShare[][] =>
    list.map((item) => nodeShares(item, model.layers[piece.layer], model));
  const lacking = (key: 'water' | 'enthalpy'): number => {
    const [before, after] = [[piece], pieces].map((list) =>
      sharesOf(list)
        .flat()
        .reduce((sum, share) => sum + share[key], 0),
    );
    return before - after;
  };

  // Lacking water moves the inner nodes towards the wettest old value, a surplus towards the driest, so none passes either.
  const water = lacking('water');
  const extreme = water > 0 ? Math.max(...piece.water) : Math.min(...piece.water);
  const widths = pieces.map(nodeWidths);
  const roomIn = (nodes: typeof all): number =>
    nodes.reduce((sum, { owner, index, node }) => sum + widths[index][node] * (extreme - owner.water[node]), 0);
  // Only a spike on an end node can leave the inner ones without enough room.
  const moved = Math.abs(roomIn(inner)) >= Math.abs(water) ? inner : all;
  const share = Math.max(0, Math.min(1, water / roomIn(moved) || 0));
  for (const { owner, node } of moved) owner.water[node] += share * (extreme - owner.water[node]);

  // Only around 0 °C, where condensate freezes, does the temperature not tell how much is ice.
  for (const { owner, node } of model.freezing ? all : []) {
    const celsius = owner.temperature[node];
    if (Math.abs(celsius) > MELTING_BAND) owner.frozen[node] = frozenShare(table, celsius, owner.water[node]);
  }
  const shares = sharesOf(pieces);
  const warming = lacking('enthalpy') / inner.reduce((sum, { index, node }) => sum + shares[index][node].capacity, 0);
  for (const { owner, node } of inner) owner.temperature[node] += warming;
  return pieces;
}

/** By the polynomial, but within the old values: at a front it overshoots them. */
function resample(piece: Piece, values: number[], spans: Span[]): number[][] {
  const xs = nodePositions(piece);
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  const polynomial = (x: number): number =>
    lagrangeWeights(xs, x).reduce((sum, weight, node) => sum + weight * values[node], 0);
  const result = spans.map((span) =>
    nodePositions(span).map((x) => Math.min(highest, Math.max(lowest, polynomial(x)))),
  );
  result[0][0] = values[0];
  result[spans.length - 1][spans[spans.length - 1].degree] = values[piece.degree];
  return result;
}
