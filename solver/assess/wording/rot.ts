// The words of the criteria for mould and rot.
import { counted, percent } from '../../core/prose.ts';
import type { FindingOf } from '../findings.ts';
import { builtInSentences, type Wording, type WordingOf } from './wording.ts';

const FINNISH = 'Finnish mould growth model (VTT and Tampere University)';

const MOULD: Omit<Wording<FindingOf['mould']>, 'source'> = {
  valueLabel: 'Highest mould index',
  measure: 'number',
  notApplicable: 'No plane inside the wall feeds mould or lies open to the room’s air.',
  sentences: (_, where) => ({
    visible: `Visible mould grows ${where}.`,
    grows: `Mould grows ${where}.`,
    rising: `The mould index ${where} is under the limit, but still rising as the run ends.`,
    close: `The mould index ${where} comes close to the limit.`,
    microscopic: `Growth ${where} stays microscopic, well under the limit.`,
    'short-spells': `Damp spells ${where} are too short for mould.`,
    none: 'It stays too dry or too cold for mould.',
  }),
};

const BY_MASS: Omit<Wording<FindingOf['wood-moisture']>, 'source' | 'notApplicable'> = {
  valueLabel: 'Highest 30-day mean moisture by dry mass',
  measure: 'share',
  unconfirmed: true,
  figures: { daysOver: ['Time over the limit', 'daysPerYear'] },
  sentences: ({ value }, where) => {
    const moisture = `${percent(value ?? 0, 1)} by mass`;
    const reaches = `Moisture ${where} reaches ${moisture}`;
    return {
      ...builtInSentences(where),
      over: `${reaches}, more than the material can bear.`,
      seasonal: `${reaches}, but dries again before rot is likely.`,
      tolerated: `${reaches} for part of the year, too little for rot.`,
      within: `It stays dry enough, at ${moisture} or less.`,
    };
  },
};

export const ROT_WORDING: WordingOf<
  'mould' | 'surface-mould' | 'mould-ashrae' | 'wood-moisture' | 'fibre-moisture' | 'wood-decay' | 'vtt-decay'
> = {
  mould: { ...MOULD, source: `${FINNISH}: 1 is microscopic growth, 3 visible growth.` },
  'surface-mould': { ...MOULD, source: `${FINNISH}: growth starts at 1.`, unconfirmed: true },
  'mould-ashrae': {
    ...MOULD,
    source: 'ASHRAE 160-2016, after its review draft. Its terms for the two resistant classes are unconfirmed.',
    unconfirmed: ({ mouldClass }) => mouldClass === 'resistant' || mouldClass === 'medium-resistant',
    advisory: true,
  },
  'wood-moisture': {
    ...BY_MASS,
    source: 'The limits are WTA 6-8’s. The depth, the 30 days and the allowance for a wet season are conventions.',
    notApplicable: 'No sheltered layer is of wood with a known density.',
  },
  'fibre-moisture': {
    ...BY_MASS,
    source: 'Guide values: wood fibre as a wood-based panel, and straw where it starts to rot.',
    notApplicable: 'No sheltered layer is of wood fibre or straw.',
  },
  'wood-decay': {
    valueLabel: 'Humidity above the decay line for a week',
    measure: 'share',
    source:
      'WTA 6-8’s line for solid wood, also put to cellulose, hemp and flax. Its straight course, the depth and the ' +
      'durations are conventions.',
    unconfirmed: true,
    notApplicable: 'No sheltered layer is of solid wood, cellulose, hemp or flax.',
    figures: { days: ['Time wet enough to rot', 'daysPerYear'] },
    sentences: ({ figures: { days = 0 } }, where) => ({
      ...builtInSentences(where),
      over: `It is warm and wet enough for rot ${where} on ${counted(days, 'day')} a year.`,
      spells: `It is wet enough for rot ${where} on ${counted(days, 'day')} a year, which is seldom long enough for it to start.`,
      within: 'It is never warm and wet for long enough to rot.',
    }),
  },
  'vtt-decay': {
    valueLabel: 'Activation of the fungus',
    measure: 'share',
    source: 'Viitanen and others (2010), for brown rot on pine sapwood. Failing at full activation is a convention.',
    unconfirmed: true,
    notApplicable: 'No sheltered layer is of wood or plant fibre.',
    figures: { massLoss: ['Mass lost during the run', 'share'] },
    sentences: (_, where) => ({
      rots: `Rot starts ${where}.`,
      rising: `The risk of rot ${where} is still rising as the run ends.`,
      close: `Wet spells ${where} come close to starting rot.`,
      'short-spells': `Wet spells ${where} are too short for rot.`,
      none: 'It stays too dry or too cold for rot.',
    }),
  },
};
