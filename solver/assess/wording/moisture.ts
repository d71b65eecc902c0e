// The words of the criteria for water itself and what it does to minerals and metal.
import { counted, percent } from '../../core/prose.ts';
import { builtInSentences, partOf, type WordingOf } from './wording.ts';

export const MOISTURE_WORDING: WordingOf<
  | 'drying'
  | 'condensate'
  | 'interior-insulation'
  | 'rain-penetration'
  | 'corrosion'
  | 'frost'
  | 'surface-condensation'
  | 'drying-time'
> = {
  drying: {
    valueLabel: 'Largest yearly water gain of a layer',
    measure: 'sharePerYear',
    source:
      'Water content must not keep rising from year to year (Fraunhofer IBP). Each layer is checked separately, ' +
      'because one that dries can hide one that gets wetter. Traces of water in light layers are disregarded.',
    unconfirmed: true,
    notApplicable: 'All layers drain.',
    figures: {
      water: ['Total water at the end', 'waterPerArea'],
      change: ['Change over the last year', 'waterPerArea'],
    },
    sentences: ({ repeats, dried, figures: { years = 0 } }, where, element) => ({
      gathers: `Water accumulates ${where} year after year.`,
      'under-a-year': `The simulation is shorter than a year, so it cannot show whether the ${element} dries or accumulates water.`,
      'one-year': `Water content ${where} rises in the first year. One year is too short to show a trend.`,
      rises: `Water content ${where} is still rising after ${years} years.`,
      'levels-off': `Water content ${where} is still rising, but more slowly each year.`,
      'not-yet-damp': `Water content ${where} keeps rising, but the ${partOf(element)} is not yet damp.`,
      creeps: `Water content ${where} is rising slowly, and will do so for years.`,
      'stays-dry': `Water content ${where} is still rising after ${years} years, but the ${partOf(element)} is not damp.`,
      'no-gain': !repeats
        ? `The ${element} is drying, and no ${partOf(element)} accumulates water.`
        : dried
          ? `The ${element} dries, and then its moisture settles.`
          : `The ${element}’s moisture has settled.`,
    }),
  },
  condensate: {
    valueLabel: 'Peak condensate',
    measure: 'waterPerArea',
    source: 'The limits of DIN 4108-3 (amount) and ISO 13788 (run-off), applied to the simulated liquid water.',
    unconfirmed: true,
    notApplicable: 'All layers are exposed to the weather.',
    figures: { runOff: ['Run-off limit', 'waterPerArea'] },
    sentences: (_, where) => ({
      ...builtInSentences(where),
      over: `Condensate ${where} exceeds the limit.`,
      'runs-down': `Enough condensate forms ${where} to run down.`,
      within: `A little condensate forms ${where}, too little to run down.`,
      none: 'No condensate forms.',
    }),
  },
  'interior-insulation': {
    valueLabel: 'Highest daily mean humidity',
    measure: 'share',
    source: 'After WTA 6-4 and 6-5. Materials that tolerate moisture and frost may be allowed more.',
    unconfirmed: true,
    notApplicable: 'There is no interior insulation on masonry or concrete.',
    sentences: ({ value }, where) => {
      const reaches = `Humidity behind the insulation reaches ${percent(value ?? 0, 1)}`;
      return {
        ...builtInSentences(where),
        over: `${reaches}, too much for the materials ${where}.`,
        'wet-through': `The surface behind the insulation, ${where}, stays wet for months. That loosens plaster and rots joist ends.`,
        'must-resist': `${reaches}. Materials ${where} must resist moisture and frost.`,
        harmless: `${reaches}, but there is no frost there, and the materials resist mould.`,
        within: `${reaches} at most.`,
      };
    },
  },
  'rain-penetration': {
    valueLabel: 'Outer leaf soaked through',
    measure: 'daysPerYear',
    source:
      'A guide value, based on spray tests of brick leaves. British practice mostly rules out full-fill insulation in very severe exposure.',
    unconfirmed: true,
    notApplicable: 'This is not a masonry wall with a filled cavity.',
    figures: { saturation: ['Highest saturation', 'share'], spell: ['Rain in the worst spell', 'waterPerArea'] },
    sentences: ({ value }) => ({
      crosses: `Rain soaks the outer leaf through on ${counted(value ?? 0, 'day')} a year. The exposure is too severe for a filled cavity.`,
      soaked: `Rain soaks the outer leaf through on ${counted(value ?? 0, 'day')} a year, and can then cross the cavity insulation.`,
      within: 'Rain seldom or never soaks through the outer leaf.',
    }),
  },
  corrosion: {
    valueLabel: 'Time of wetness',
    measure: 'hoursPerYear',
    source:
      'ISO 9223: hours above 80 % relative humidity and above freezing. Metal in the open reaches 2500 a year in a ' +
      'temperate climate. That is used here as a guide value.',
    unconfirmed: true,
    notApplicable: 'No sheltered metal is in contact with air.',
    figures: { monthlyRh: ['Highest 30-day mean humidity above freezing', 'share'] },
    sentences: ({ value }, where) => ({
      over: `Metal ${where} is damp for ${value} hours a year, longer than the specified limit.`,
      'too-short': `Metal ${where} gets damp. The time of wetness needs a full year of simulation.`,
      wet: `Metal ${where} is damp for ${value} hours a year. It needs outdoor-grade corrosion protection.`,
      within: 'The metal is seldom damp enough to corrode.',
    }),
  },
  frost: {
    valueLabel: 'Cycles while nearly saturated',
    measure: 'cyclesPerYear',
    source:
      'A guide value, not a standard. Every freeze followed by a thaw counts, just below the faces and in the middle ' +
      'of mineral layers. A material’s critical saturation has to be measured.',
    unconfirmed: true,
    notApplicable: 'No layer is of masonry, concrete or thick render.',
    figures: {
      cycles: ['All freeze–thaw cycles', 'cyclesPerYear'],
      icyCycles: ['Cycles with ice in the pores', 'cyclesPerYear'],
      saturation: ['Highest saturation with ice', 'share'],
    },
    sentences: ({ value, figures: { years = 1 } }, where) => {
      const times = counted(Math.round((value ?? 0) * years), 'time');
      const often = years > 1 ? `${times} in ${Math.round(years * 10) / 10} years` : times;
      const wet = `The material ${where} freezes ${often} while nearly saturated`;
      return {
        over: `${wet}, more often than the specified limit.`,
        wet: `${wet}, so it must be frost-resistant.`,
        allowed: `${wet}, within the specified limit.`,
        few: `${wet}, too seldom to do harm.`,
        dry: 'No masonry, concrete or thick render freezes while nearly saturated.',
        'no-frost': 'No masonry, concrete or thick render freezes and thaws.',
      };
    },
  },
  'surface-condensation': {
    valueLabel: 'Smallest margin above the dew point',
    measure: 'temperatureDifference',
    bound: 'at-least',
    source: 'The simulated temperature of the room side against the dew point of the room’s air, hour by hour.',
    notApplicable: 'No surface faces a room.',
    sentences: ({ figures: { wetHours } }, where) => ({
      dew: `Condensation forms ${where}${wetHours ? ` for ${counted(wetHours, 'hour')}` : ''}.`,
      close: 'The room side comes close to the dew point of the room’s air.',
      dry: 'The room side stays above the dew point of the room’s air.',
    }),
  },
  'drying-time': {
    valueLabel: 'Time to dry',
    measure: 'duration',
    source:
      'The simulated humidity at the specified depth. It depends on the air during the works, and replaces no measurement on site.',
    advisory: true,
    notApplicable: 'No layer has a humidity to dry to.',
    figures: { target: ['Humidity to reach', 'share'], lowest: ['Lowest humidity', 'share'] },
    sentences: ({ value, date, figures: { target = 0 } }, where) => ({
      'still-damp': `Humidity ${where} does not fall below ${percent(target)} within the simulation.`,
      dries: `Humidity ${where} first falls below ${percent(target)} on ${date}, after ${counted(Math.round((value ?? 0) / 24), 'day')}.`,
      'starts-dry': `Humidity ${where} is below ${percent(target)} from the start.`,
    }),
  },
};
