// What passes between single nodes and the world: at the two faces, and at sources within the wall.
import { KELVIN } from '../../../core/constants.ts';
import * as layout from '../kernel-layout.ts';
import { airContent, airContentByPressure, airContentByTemperature } from './air-flow.ts';
import { airAt, airSlopeAt, densityPerPressure, saturationPressure } from './air.ts';
import { at } from './heap.ts';
import { Exchange, Load } from './layout.ts';
import { loadAt } from './loads.ts';
import { addScaled, first, pair, scale, second } from './vector.ts';
import { airFlows, airHeat, latentHeat, waterHeat } from './wall.ts';

/** 1/s: so fast that a face held at saturation stays there to about a millionth of its water. */
export const RUNOFF_SPEED: f64 = 1e6;

let facesWithRh: i32 = 0;

/** A bit for each face: whether its humidity load is an rh rather than a vapour pressure. */
export function setHumidityKinds(bits: i32): void {
  facesWithRh = bits;
}

// @inline
function faceLoads(side: i32): Load {
  return loadAt(side * layout.LOADS_PER_FACE);
}

/** (temperature, vapour pressure) of the air on one side. */
// @inline
function airOn(side: i32): v128 {
  const temperature = at(faceLoads(side), layout.LOAD_TEMPERATURE).value;
  const humidity = at(faceLoads(side), layout.LOAD_HUMIDITY).value;
  const isRh = (facesWithRh >> side) & 1;
  return pair(temperature, isRh ? humidity * saturationPressure(temperature) : humidity);
}

/** Sets an exchange of `heat` and of water that comes as vapour, from the slopes of both by temperature and pressure. */
// @inline
function setVapourExchange(
  exchange: Exchange,
  heat: f64,
  heatByTemperature: f64,
  vapour: f64,
  vapourSlopes: v128,
): void {
  const perKilogram = pair(latentHeat + waterHeat * first(exchange.point.potentials), 1);
  exchange.rate = addScaled(pair(heat, 0), perKilogram, vapour);
  exchange.byTemperature = addScaled(pair(heatByTemperature + waterHeat * vapour, 0), perKilogram, first(vapourSlopes));
  exchange.byPressure = scale(perKilogram, second(vapourSlopes));
}

/** Liquid water at the node's own temperature. */
// @inline
function setLiquidExchange(exchange: Exchange, water: f64): void {
  exchange.rate = pair(waterHeat * first(exchange.point.potentials) * water, water);
  exchange.byTemperature = pair(waterHeat * water, 0);
}

/** Rain arrives at the air's temperature. */
// @inline
function addRain(exchange: Exchange, rate: v128, side: i32): void {
  const loads = faceLoads(side);
  const perKilogram = pair(waterHeat * at(loads, layout.LOAD_TEMPERATURE).value, 1);
  exchange.rate = addScaled(rate, perKilogram, exchange.factor * at(loads, layout.LOAD_RAIN).value);
}

// @inline
function evaluateFace(face: Exchange): void {
  const loads = faceLoads(face.account);
  const air = airOn(face.account);
  const surface = face.point.potentials;
  const heatTransfer = at(loads, layout.LOAD_HEAT_TRANSFER).value;
  const vapourTransfer = at(loads, layout.LOAD_VAPOUR_TRANSFER).value;
  const heat =
    heatTransfer * (first(air) - first(surface)) + at(loads, layout.LOAD_SUN).value + at(loads, layout.LOAD_SKY).value;
  setVapourExchange(
    face,
    heat,
    -heatTransfer,
    vapourTransfer * (second(air) - second(surface)),
    pair(0, -vapourTransfer),
  );
  addRain(face, face.rate, face.account);
  if (airFlows) addAirPassage(face, air);
}

/** Air enters with the state of the side that it comes from, and leaves with that of the surface. */
function addAirPassage(face: Exchange, air: v128): void {
  const inwards = loadAt(layout.LOAD_AIR_FLOW).value;
  const entering = face.account == layout.OUTSIDE ? inwards : -inwards;
  const surface = face.point.potentials;
  face.rate = addScaled(face.rate, airContent(entering > 0 ? air : surface), entering);
  if (entering > 0) return;
  face.byTemperature = addScaled(face.byTemperature, airContentByTemperature(surface), entering);
  face.byPressure = addScaled(face.byPressure, airContentByPressure(surface), entering);
}

/** Outdoor air replaces the layer's air. The factor is the node's width, m. */
function evaluateVentilation(source: Exchange): void {
  const flow = source.factor * source.load.value;
  const air = airOn(source.airSide);
  const temperature = first(source.point.potentials);
  const perPressure = densityPerPressure(temperature);
  const density = second(source.point.potentials) * perPressure;
  const vapour = flow * (second(air) * densityPerPressure(first(air)) - density);
  const slopes = pair((flow * density) / (temperature + KELVIN), -flow * perPressure);
  setVapourExchange(source, airHeat * flow * (first(air) - temperature), -airHeat * flow, vapour, slopes);
}

/** The warmer air pushes through and leaves the vapour that it cannot hold here. The factor is the flow [m/s] per ΔT/T. */
function evaluateAirLeak(source: Exchange): void {
  const inside = airOn(layout.INSIDE);
  const outside = airOn(layout.OUTSIDE);
  const warm = first(inside) > first(outside) ? inside : outside;
  const flow = (source.factor * abs(first(inside) - first(outside))) / (first(warm) + KELVIN);
  const temperature = first(source.point.potentials);
  const perPressure = densityPerPressure(temperature);
  const saturated = first(airAt(temperature)) * perPressure;
  const surplus = second(warm) * densityPerPressure(first(warm)) - saturated;
  const wetting = surplus > 0 ? flow : 0;
  const saturatedSlope = first(airSlopeAt(temperature)) * perPressure - saturated / (temperature + KELVIN);
  setVapourExchange(source, 0, 0, wetting * surplus, pair(-wetting * saturatedSlope, 0));
}

/** Sets an exchange's rate and its slopes by temperature and vapour pressure, from its point and the loads' values. */
export function evaluateExchange(exchange: Exchange): void {
  switch (exchange.kind) {
    case layout.EXCHANGE_FACE:
      evaluateFace(exchange);
      break;
    case layout.EXCHANGE_RUNOFF: {
      const excess = second(exchange.point.node.trial) - exchange.saturated;
      setLiquidExchange(exchange, exchange.held ? -exchange.overflow - RUNOFF_SPEED * excess : 0);
      break;
    }
    case layout.EXCHANGE_RAIN_LEAK:
      addRain(exchange, pair(0, 0), layout.OUTSIDE);
      break;
    case layout.EXCHANGE_AIR_LEAK:
      evaluateAirLeak(exchange);
      break;
    case layout.EXCHANGE_HEAT:
      exchange.rate = pair(exchange.factor * exchange.load.value, 0);
      break;
    case layout.EXCHANGE_MOISTURE:
      setLiquidExchange(exchange, exchange.factor * exchange.load.value);
      break;
    case layout.EXCHANGE_VENTILATION:
      evaluateVentilation(exchange);
  }
}
