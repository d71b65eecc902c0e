import { describe, expect, test } from 'vitest';
import { answerOf } from '../../../solver/assess/answer.ts';
import { leadingVerdict } from '../../../solver/assess/nearest-limit.ts';
import { readingOf } from '../../../solver/assess/reading.ts';
import { trialOf } from '../../../solver/assess/reserve.ts';
import { formatLimit, formatValue, verdictRows } from '../../../solver/assess/verdict-text.ts';
import { verdictOn } from '../../../solver/assess/wording/verdicts.ts';
import { trialLines } from '../../../solver/present/criteria-lists.ts';
import { alignGroups, verdictGroups } from '../../../solver/present/verdict-groups.ts';
import { assessed, wallOf } from './walls.ts';

const verdict = (id, grade, reason, value, limit, figures = {}) =>
  verdictOn(id, { grade, reason, value, limit, figures, atHours: null });

describe('the figure that is shown', () => {
  const remains = verdict('glaser-monthly', 'fail', 'remains', 0.019, 0.2, { remaining: 0.004 });

  test.each([
    [remains, '0.004 kg/m², at most 0 kg/m²'],
    [verdict('glaser-monthly', 'fail', 'runs-down', 0.3, 0.2, { remaining: 0 }), '0.3 kg/m², at most 0.2 kg/m²'],
    [verdict('glaser-period', 'fail', 'remains', 0.9, 0.5, { evaporable: 0.7 }), '0.9 kg/m², at most 0.7 kg/m²'],
    [
      verdict('glaser-period', 'watch', 'little-reserve', 0.1, 0.15, { evaporable: 0.15, reserve: 0.25 }),
      '0.05 kg/m², at least 0.25 kg/m²',
    ],
    [verdict('condensate', 'watch', 'runs-down', 0.3, 0.5, { runOff: 0.2 }), '0.3 kg/m², at most 0.2 kg/m²'],
    [verdict('condensate', 'pass', 'none', 0.003, 0.001), '0.003 kg/m², at most 0.005 kg/m²'],
    [verdict('wood-decay', 'fail', 'over', 0.02, 0, { days: 120 }), '120 days a year, at most 90 days a year'],
    [verdict('wood-decay', 'pass', 'within', -1, 0, { days: 0 }), '0 days a year, at most 90 days a year'],
    [verdict('vtt-decay', 'fail', 'rots', 1, 1), '100 %, below 100 %'],
    [verdict('vtt-decay', 'watch', 'close', 0.9999, 1), 'just under 100 %, below 100 %'],
    [verdict('temperature-factor', 'fail', 'mould', 0.6, 0.7, { required: 0.65 }), '0.6, at least 0.65'],
    [verdict('mould', 'fail', 'visible', 3.001, 3), 'just over 3, at most 3'],
    [verdict('mould', 'watch', 'close', 2.999, 3), '3, at most 3'],
    [verdict('surface-condensation', 'fail', 'dew', -0.01, 0), 'just under 0 K, at least 0 K'],
  ])('is the one that decided (%#)', (judged, text) => {
    expect(`${formatValue(judged)}, ${formatLimit(judged)}`.replaceAll('\u00a0', ' ')).toBe(text);
  });

  test('leaves the verdict’s own value as a further row, and repeats nothing', () => {
    expect(remains).toMatchObject({ value: 0.019, limit: 0.2 });
    expect(verdictRows(remains, { startHour: 0 }).map(([label]) => label)).toEqual([
      'Condensate left after a year',
      'Limit',
      'Most condensate in the year',
    ]);
  });

  test('is found in a run of release 1.0.0, which has no reasons', () => {
    expect(readingOf({ ...remains, reason: undefined })).toMatchObject({ value: 0.004, limit: 0 });
  });
});

const drying = verdict('drying', 'pass', 'no-gain', 0.0099, 0.01);
const wood = verdict('wood-moisture', 'pass', 'within', 0.16, 0.18);
const [mould, ashrae] = ['mould', 'mould-ashrae'].map((id) => verdict(id, 'pass', 'short-spells', 0.4, 3));
const [badMould, badAshrae] = ['mould', 'mould-ashrae'].map((id) => verdict(id, 'fail', 'visible', 4, 3));

test('the leading verdict is the deciding one, or else the one nearest its limit', () => {
  expect(leadingVerdict([drying, mould, wood, badAshrae])).toBe(badAshrae);
  expect(leadingVerdict([drying, mould, wood, ashrae])).toBe(wood);
});

test('the trials that pass share a line, after those that do not', () => {
  const trial = (id, kind) => trialOf({ id, kind: 'judged', answer: answerOf(kind, 'Rot starts.'), verdicts: [] });
  expect(trialLines([trial('shade', 'safe'), trial('air-leak', 'unsafe'), trial('wet-start', 'safe')])).toMatchObject([
    { status: 'fail', sentence: 'With an air leak, rot starts.' },
    { status: 'pass', sentence: 'Passes in the shade and with a wet start.' },
  ]);
});

test('a roof’s verdicts call it a roof, address nobody, and name no unit and no symbol', () => {
  const roof = wallOf(
    [
      ['osb', 0.02],
      ['wool', 0.2],
      ['gypsum', 0.0125],
    ],
    { outside: { inclination: 0 } },
  );
  const { answer, verdicts, glaser, assumptions } = assessed(roof, () => undefined);
  const texts = verdicts.flatMap((each) => [each.title, each.valueLabel, each.sentence, each.source]);
  const all = [answer.sentence, glaser!.difference, ...assumptions, ...texts].filter((text) => !/cavity\.$/.test(text));
  expect(answer.reason).toMatch(/^The roof passes the simulation/);
  expect(all.filter((text) => /\bwall\b|\byour?\b|_|\d (mm|kg|m²|K\b)/.test(text))).toEqual([]);
});

describe('rows', () => {
  const rows = (verdicts, element?) =>
    verdictGroups(verdicts, element).map(({ title, members }) => [title, ...members.map(({ id }) => id)]);

  test('merge where they agree, the worst first', () => {
    expect(rows([drying, badMould, badAshrae, verdictOn('frost', undefined)], 'roof')).toEqual([
      ['Mould inside the roof', 'mould', 'mould-ashrae'],
      [drying.title, 'drying'],
    ]);
  });

  test('never hide a status', () => {
    expect(rows([mould, badAshrae])).toEqual([
      [badAshrae.title, 'mould-ashrae'],
      [mould.title, 'mould'],
    ]);
  });

  test('are led by the deciding verdict', () => {
    const surface = verdict('surface-mould', 'fail', 'grows', 2, 1);
    const factor = verdict('temperature-factor', 'fail', 'mould', 0.6, 0.7);
    expect(rows([surface, factor])).toEqual([['Inside surface', 'surface-mould', 'temperature-factor']]);
  });

  test('of a comparison merge only if they agree within each run', () => {
    const titles = (...runs) => alignGroups(runs).map(({ title }) => title);
    expect(titles([mould, ashrae], [badMould, badAshrae])).toEqual([mould.title]);
    expect(titles([mould, ashrae], [mould, badAshrae])).toEqual([mould.title, ashrae.title]);
  });
});
