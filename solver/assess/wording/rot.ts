// The words of the criteria for mould and rot.
import { counted, percent } from '../../core/prose.ts';
import type { FindingOf } from '../findings.ts';
import { builtInSentences, type Wording, type WordingOf } from './wording.ts';

const FINNISH = 'Finnish mould growth model (VTT and Tampere University)';

const MOULD: Omit<Wording<FindingOf['mould']>, 'source'> = {
  valueLabel: 'Highest mould index',
  measure: 'number',
  notApplicable: 'No interface has a mould-sensitive material or is open to indoor air.',
  sentences: (_, where) => ({
    visible: `Visible mould grows ${where}.`,
    grows: `Mould grows ${where}.`,
    rising: `The mould index ${where} is under the limit, but still rising when the simulation ends.`,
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
  figures: { daysOver: ['Time over the year-round limit', 'daysPerYear'] },
  sentences: ({ value }, where) => {
    const moisture = `${percent(value ?? 0, 1)} by mass`;
    const reaches = `Moisture ${where} reaches ${moisture}`;
    return {
      ...builtInSentences(where),
      over: `${reaches}, enough to damage the material.`,
      seasonal: `${reaches}, but dries again before rot is likely.`,
      tolerated: `${reaches} for part of the year, which is too low for rot.`,
      within: `Moisture ${where} stays at or below ${moisture}.`,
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
    source:
      'ASHRAE 160-2016, as given in its review draft. The coefficients of the two resistant classes are not confirmed.',
    unconfirmed: ({ mouldClass }) => mouldClass === 'resistant' || mouldClass === 'medium-resistant',
    advisory: true,
  },
  'wood-moisture': {
    ...BY_MASS,
    source:
      'Limits from WTA 6-8. The averaging depth, the 30 days and the allowance for a wet season are guide values.',
    notApplicable: 'No sheltered layer is of wood with a known density.',
  },
  'fibre-moisture': {
    ...BY_MASS,
    source: 'Guide values: wood fibre is treated as a wood-based panel, and the limit for straw is where rot starts.',
    notApplicable: 'No sheltered layer is of wood fibre or straw.',
  },
  'wood-decay': {
    valueLabel: 'Humidity above the rot limit for a week',
    measure: 'share',
    source:
      'The humidity limit of WTA 6-8 for solid wood, also applied to cellulose, hemp and flax. Its linear fall with ' +
      'temperature, the depth and the durations are guide values.',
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
    valueLabel: 'Progress towards the onset of rot',
    measure: 'share',
    source:
      'Viitanen and others (2010), for brown rot on pine sapwood. Taking the onset of rot as failure is a guide value.',
    unconfirmed: true,
    notApplicable: 'No sheltered layer is of wood or plant fibre.',
    figures: { massLoss: ['Mass lost during the run', 'share'] },
    sentences: (_, where) => ({
      rots: `Rot starts ${where}.`,
      rising: `The risk of rot ${where} is still rising when the simulation ends.`,
      close: `Wet spells ${where} come close to starting rot.`,
      'short-spells': `Wet spells ${where} are too short for rot.`,
      none: 'By this model, it stays too dry or too cold for rot to start.',
    }),
  },
};
