import { expect, test } from 'vitest';
import { calendarFor, dateAt, formatDate, monthSpans } from '../../../solver/core/calendar.ts';

test('dates run on from the start, over the new year', () => {
  const calendar = calendarFor('2021-10-01');
  expect(dateAt(calendar, 92 * 24 + 6.5)).toEqual({ year: 2022, month: 1, day: 1, hour: 6, minute: 30 });
});

test.each([
  [0, '1 Oct, year 1, 00:00'],
  [92 * 24, '1 Jan, year 1, 00:00'],
  [8761, '1 Oct, year 2, 01:00'],
  [3 * 8760 - 1, '30 Sep, year 3, 23:00'],
  [3 * 8760, '30 Sep, year 3, 24:00'],
])('typical years count from the start of the run (%d h)', (hours, date) => {
  expect(formatDate(calendarFor('10-01'), hours, 'time')).toBe(date);
});

test('dated weather lends its first hour and its year', () => {
  const logger = { startHour: 8440, year: 2020 };
  expect(formatDate(calendarFor(undefined, logger), 0, 'time')).toBe('18 Dec 2020, 16:00');
  expect(formatDate(calendarFor('02-01', logger), 0)).toBe('1 Feb 2021');
});

test('months divide a run without gaps', () => {
  expect(monthSpans(calendarFor('12-30'), 900)).toEqual([
    { year: 1, month: 12, fromHours: 0, toHours: 48 },
    { year: 2, month: 1, fromHours: 48, toHours: 792 },
    { year: 2, month: 2, fromHours: 792, toHours: 900 },
  ]);
});
