import { expect, test } from 'vitest';
import { blankDetail } from '../../../solver/case/detail/blank-detail.ts';
import type { Detail } from '../../../solver/case/detail/schema.ts';
import { spaceBeyond } from '../../../solver/case/detail/time-edits.ts';
import { editAsWall } from '../../../src-renderer/details/stand-in.ts';

const drawingWith = (sides: Detail['sides']) => ({ detail: { ...blankDetail(), durationHours: 24, sides }, files: {} });

test('a room stays a room when an edit takes away all that said so', () => {
  const drawing = drawingWith({ street: { temperature: 0 }, bedroom: { temperature: 20 } });
  editAsWall(drawing, ({ case: wall }) => (wall.inside.temperature = '20 + sin(t)'), 'bedroom');
  expect(drawing.detail.sides).toMatchObject({ street: { temperature: 0 }, bedroom: { temperature: '20 + sin(t)' } });
  expect(spaceBeyond(drawing.detail, 'bedroom')).toBe('room');
});

test('only the named side is edited, but all follow a new weather', () => {
  const [west, north] = [270, 0].map((azimuth) => ({ weather: 'builtin:Berlin', azimuth }));
  const drawing = drawingWith({ west, north, inside: { temperature: 20 } });
  editAsWall(
    drawing,
    ({ case: wall }) => Object.assign(wall.outside, { weather: 'builtin:Oslo', azimuth: 10 }),
    'north',
  );
  expect(drawing.detail.sides).toEqual({
    west: { weather: 'builtin:Oslo', azimuth: 270 },
    north: { weather: 'builtin:Oslo', azimuth: 10 },
    inside: { temperature: 20 },
  });
});
