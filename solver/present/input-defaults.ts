import { DEFAULT_AIR_LEAK_PERMEANCE, DEFAULT_RAIN_LEAK_FRACTION, DEFAULT_STACK_HEIGHT } from '../case/layer-schema.ts';
import { defaultTransfer } from '../case/resolve-faces.ts';
import type { Case } from '../case/schema.ts';
import { DEFAULT_GROUND, DEFAULT_VOID } from '../case/steady/ground.ts';
import { INDOOR_MODELS } from '../climate/indoor-models.ts';
import { isOutdoors } from '../climate/space.ts';
import { DEFAULT_SURFACE } from '../climate/surface.ts';
import { DEFAULT_LIMITS } from '../criteria/limits.ts';

export const SOURCE_DEFAULTS = {
  'rain-leak': { fraction: DEFAULT_RAIN_LEAK_FRACTION },
  'air-leak': { permeance: DEFAULT_AIR_LEAK_PERMEANCE, stackHeight: DEFAULT_STACK_HEIGHT },
  heat: {},
  moisture: {},
};

/** What holds where a case says nothing. Defaults that depend on the place, the slope or the wind are left out. */
export function inputDefaults({
  outside,
  inside,
}: Case): Record<'outside' | 'inside' | 'simulation' | 'limits', object> {
  const upright = (outside.inclination ?? DEFAULT_SURFACE.inclination) === DEFAULT_SURFACE.inclination;
  const ownRain = outside.rainFactor !== undefined || outside.rainMethod !== undefined;
  const inWeather = { ...DEFAULT_SURFACE, rainExposure: ownRain ? undefined : 'normal', windTransfer: false };
  const settingsOf = ({ model }: Case['inside']): object | undefined =>
    model && { ...INDOOR_MODELS[model].defaults, warmestDay: undefined };
  return {
    outside: {
      space: 'outdoors',
      ...(isOutdoors(outside) ? inWeather : { inclination: DEFAULT_SURFACE.inclination }),
      ...(upright && !outside.windTransfer && defaultTransfer('outside', outside)),
      settings: settingsOf(outside),
      ground: outside.ground && { ...DEFAULT_GROUND, void: outside.ground.void && DEFAULT_VOID },
      coatingSd: 0,
    },
    inside: {
      ...defaultTransfer('inside', outside),
      settings: settingsOf(inside),
      coatingSd: 0,
    },
    simulation: { untilSettled: false, freezing: false, airPressureDifference: 0 },
    limits: { criteria: DEFAULT_LIMITS },
  };
}
