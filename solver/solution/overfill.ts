import type { Layer, Model } from '../case/model.ts';
import { WATER_DENSITY } from '../core/constants.ts';
import { formatDuration, formatQuantity } from '../core/units.ts';
import { mostPorosity } from '../materials/plausibility.ts';
import type { Solution } from './solution.ts';

/** kg/m²: so much dew clings to a surface that absorbs nothing (DIN 4108-3), and needs no pores. */
export const CLINGING_FILM = 0.5;

/**
 * The most water that a layer's pores can hold, kg/m². Condensate goes on to fill them beyond the end of the isotherm,
 * which in mineral wool is next to nothing.
 */
export function capacityOf({ material, thickness }: Pick<Layer, 'material' | 'thickness'>): number {
  return Math.max(material.waterContent(1), WATER_DENSITY * Math.min(1, mostPorosity(material.density))) * thickness;
}

/** Watches a run for layers that hold more water than their pores can. Only a layer that is marked so drains. */
export class OverfillWatch {
  private readonly capacities: number[];
  /** By layer: when it was first too full, and the most that it held, kg/m². */
  private readonly found = new Map<number, { fromHours: number; water: number; atHours: number }>();

  constructor(private readonly model: Pick<Model, 'layers'>) {
    this.capacities = model.layers.map(capacityOf);
  }

  /** Takes a whole solution, or its blocks of frames in their order. */
  add({
    timesHours,
    layerWater,
    layerCondensate,
  }: Pick<Solution, 'timesHours' | 'layerWater' | 'layerCondensate'>): void {
    const { capacities, found } = this;
    const layers = capacities.length;
    // A film on an interface counts half to each layer, though all of it may lie in the one that has room.
    const roomIn = (frame: number, layer: number): number => {
      if (layer < 0 || layer >= layers) return 0;
      const at = frame * layers + layer;
      return Math.max(0, Math.min(layerCondensate[at], capacities[layer] - layerWater[at]));
    };
    for (let frame = 0; frame < timesHours.length; frame++) {
      for (let layer = 0; layer < layers; layer++) {
        const water = layerWater[frame * layers + layer];
        const excess = water - capacities[layer] - CLINGING_FILM;
        if (excess <= 0 || excess <= roomIn(frame, layer - 1) + roomIn(frame, layer + 1)) continue;
        const [before, atHours] = [found.get(layer), timesHours[frame]];
        if (!before || water > before.water)
          found.set(layer, { fromHours: before?.fromHours ?? atHours, water, atHours });
      }
    }
  }

  warnings(): string[] {
    const mass = (water: number): string => formatQuantity(water, 'massPerArea');
    return [...this.found].map(
      ([layer, { fromHours, water, atHours }]) =>
        `Layer ${layer + 1} (${this.model.layers[layer].name}) holds more water than its pores can, first after ` +
        `${formatDuration(fromHours)}. It reaches ${mass(water)} after ${formatDuration(atHours)}, and has room for at most ` +
        `${mass(this.capacities[layer])}. In a real wall the rest would run down or leak out, so the results from then ` +
        'on are not realistic. Check the leaks and moisture sources, and whether the layer can dry or should drain.',
    );
  }
}
