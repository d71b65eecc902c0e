import { SAME_POSITION } from '../../case/faces.ts';
import { mean } from '../../core/statistics.ts';
import { saturationPressure } from '../../physics/humid-air.ts';
import { layerWaterIn, meanOver, wholeHourFrames } from '../../solution/sample.ts';
import type { Solution } from '../../solution/solution.ts';
import type { MonthClimate } from './monthly-climate.ts';

/** What the simulation gives for a month, in the terms of Glaser's diagram. */
export interface SimulatedMonth {
  /** 0 is January. */
  month: number;
  /** m, and the month's means there in Pa. */
  x: number[];
  saturation: number[];
  pressure: number[];
  /** In the wall as the month ends, kg/m². */
  water: number;
}

const POINTS_PER_LAYER = 9;
/** Every fifth hour goes round the clock, and is plenty for a monthly mean. */
const STRIDE = 5;

/**
 * For those months of an assessment's `climate` that the run covers. The water counts from depth `fromX` [m] on: pass
 * Glaser's first node, so that a rain screen is left out of both.
 */
export function simulatedMonths(solution: Solution, climate: MonthClimate[], fromX = 0): SimulatedMonth[] {
  const hourly = wholeHourFrames(solution);
  const points = solution.faces.slice(1).flatMap((inner, layer) =>
    Array.from({ length: POINTS_PER_LAYER }, (_, point) => {
      const x = solution.faces[layer] + ((inner - solution.faces[layer]) * point) / (POINTS_PER_LAYER - 1);
      return { layer, from: x, to: x };
    }),
  );
  return climate
    .filter(({ spans }) => spans.every(([, to]) => to < hourly.length))
    .map(({ month, spans }) => {
      const frames = hourly.filter((_, hour) =>
        spans.some(([from, to]) => hour >= from && hour < to && (hour - from) % STRIDE === 0),
      );
      const means = points.map((point) => {
        const saturation = meanOver(solution, frames, point, 'temperature').map(saturationPressure);
        const pressure = meanOver(solution, frames, point, 'rh').map((rh, row) => rh * saturation[row]);
        return [mean(saturation), mean(pressure)];
      });
      return {
        month,
        x: points.map(({ from }) => from),
        saturation: means.map(([saturation]) => saturation),
        pressure: means.map(([, pressure]) => pressure),
        water: layerWaterIn(solution, hourly[spans[0][1]]).reduce(
          (sum, water, layer) => sum + (solution.faces[layer] > fromX - SAME_POSITION ? water : 0),
          0,
        ),
      };
    });
}
