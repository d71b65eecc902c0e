// The words of the criteria that rest on a steady calculation.
import type { WordingOf } from './wording.ts';

export const MINOR_CORRECTIONS =
  'The corrections for gaps, fixings and rain are included, but are under 3\u00a0% and may be left out.';

export const STEADY_WORDING: WordingOf<'temperature-factor' | 'u-value' | 'glaser-monthly' | 'glaser-period'> = {
  'temperature-factor': {
    valueLabel: 'Temperature factor',
    measure: 'number',
    bound: 'at-least',
    source:
      'ISO 13788, for a surface behind furniture, which must stay below 80 % relative humidity in the worst month. The minimum of 0.70 is from DIN 4108-2.',
    notApplicable: 'No month is markedly colder outside than inside.',
    figures: { required: ['This climate requires', 'number'] },
    sentences: ({ limit }, where, element) => ({
      mould:
        element === 'detail'
          ? `The surface gets cold enough for mould ${where}.`
          : 'Behind furniture and in corners, the surface gets cold enough for mould.',
      below: `The temperature factor ${where} is below the recommended ${limit.toFixed(2)}.`,
      meets: `The temperature factor meets the recommended ${limit.toFixed(2)}.`,
      low: `The temperature factor is below the recommended ${limit.toFixed(2)}, but high enough for this indoor climate.`,
      warm: 'The surface stays warm enough, even behind furniture.',
    }),
  },
  'u-value': {
    valueLabel: 'U-value',
    measure: 'uValue',
    source:
      'ISO 6946, and ISO 13370 against the ground, with conductivities at 80 % relative humidity. The limit depends on the building code.',
    unconfirmed: true,
    advisory: true,
    notApplicable: 'The case gives no thermal conductivities.',
    figures: { betweenStuds: ['Between the studs', 'uValue'], uncorrected: ['Of the plain layers', 'uValue'] },
    sentences: ({ doubt = '', notes, hasMinorCorrections }, _, element) => {
      const minor = hasMinorCorrections ? ` ${MINOR_CORRECTIONS}` : '';
      return {
        over: `The U-value is above the specified limit.${minor}`,
        rough: doubt + minor,
        high: `The U-value is high for an insulated ${element}. No building-code limit was specified.${minor}`,
        met: [`The U-value meets the specified limit.${minor}`, ...notes].join(' '),
        insulated: `The U-value is typical of an insulated ${element}. No building-code limit was specified.${minor}`,
      };
    },
  },
  'glaser-monthly': {
    valueLabel: 'Most condensate in the year',
    measure: 'waterPerArea',
    source: 'The monthly method of ISO 13788, on the monthly means of this run’s climate.',
    advisory: true,
    notApplicable: 'It needs a year of climate.',
    figures: { remaining: ['Condensate left after a year', 'waterPerArea'] },
    sentences: (_, where) => ({
      remains: `Condensate ${where} does not dry within the year.`,
      'runs-down': `Condensate ${where} dries again, but there is enough to run down.`,
      dries: `A little condensate forms ${where}, and dries again within the year.`,
      none: 'No condensate forms in any month.',
    }),
  },
  'glaser-period': {
    valueLabel: 'Condensate in the winter period',
    measure: 'waterPerArea',
    source:
      'The period method of DIN 4108-3: a fixed German summer and, unless another is specified, winter, for dwellings without cooling.',
    advisory: true,
    notApplicable: 'It needs thermal conductivities.',
    figures: {
      evaporable: ['Summer drying potential', 'waterPerArea'],
      reserve: ['Required drying reserve', 'waterPerArea'],
    },
    sentences: (_, where) => ({
      remains: `Winter’s condensate ${where} is more than can dry in summer.`,
      'too-much': `More condensate forms ${where} than the standard allows for these materials.`,
      'little-reserve': `Condensate ${where} dries in summer, but the drying reserve is too small for timber.`,
      dries: `Condensate ${where} stays within the limits and dries in summer.`,
      none: 'No condensate forms in the winter period.',
    }),
  },
};
