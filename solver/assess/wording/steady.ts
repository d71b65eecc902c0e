// The words of the criteria that rest on a steady calculation.
import type { WordingOf } from './wording.ts';

export const STEADY_WORDING: WordingOf<'temperature-factor' | 'u-value' | 'glaser-monthly' | 'glaser-period'> = {
  'temperature-factor': {
    valueLabel: 'Temperature factor',
    measure: 'number',
    bound: 'at-least',
    source: 'ISO 13788, with R_si = 0.25 m² K/W and 80 % at the surface in the worst month. The 0.70 is DIN 4108-2’s.',
    notApplicable: 'No month is markedly colder outside than inside.',
    figures: { required: ['This climate requires', 'number'] },
    sentences: () => ({
      mould: 'Behind furniture and in corners, the surface gets cold enough for mould.',
      low: 'The surface is warm enough for this room’s air, but colder than is usually asked.',
      warm: 'The surface stays warm enough, also behind furniture.',
    }),
  },
  'u-value': {
    valueLabel: 'U-value',
    measure: 'uValue',
    source: 'ISO 6946, with λ at 80 % relative humidity. The limit is yours to set.',
    unconfirmed: true,
    advisory: true,
    notApplicable: 'The case gives no thermal conductivities.',
    figures: { betweenStuds: ['Between the studs', 'uValue'] },
    sentences: ({ doubt = '' }) => ({
      over: 'The U-value is above the limit you set.',
      rough: doubt,
      high: 'The U-value is high for an insulated element; set the limit of your building code.',
      met: 'The U-value meets the limit you set.',
      insulated: 'The U-value is that of an insulated element; set your building code’s limit to check it.',
    }),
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
      dries: `A little condenses ${where}, and dries again within the year.`,
      none: 'Nothing condenses in any month.',
    }),
  },
  'glaser-period': {
    valueLabel: 'Condensate in the winter period',
    measure: 'waterPerArea',
    source: 'The period method of DIN 4108-3: a fixed German winter and summer, for dwellings without cooling.',
    advisory: true,
    notApplicable: 'It needs thermal conductivities.',
    figures: { evaporable: ['The summer can dry', 'waterPerArea'], reserve: ['Drying reserve wanted', 'waterPerArea'] },
    sentences: (_, where) => ({
      remains: `More condenses ${where} in winter than the summer can dry.`,
      'too-much': `More condenses ${where} than the materials there may hold.`,
      'little-reserve': `Condensate ${where} dries in summer, with too little reserve for timber.`,
      dries: `Condensate ${where} stays within the limits and dries in summer.`,
      none: 'Nothing condenses in the standard’s winter.',
    }),
  },
};
