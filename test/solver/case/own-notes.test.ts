import { expect, test } from 'vitest';
import { ownNotes, reportedNotes } from '../../../solver/case/own-notes.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';

const COPIED =
  'Leaking room air wets the deck in winter. The cool roofing and the vapour barrier leave it no way to dry, so water gathers year by year.';

test('a wall from a template has no notes', () => {
  expect(wallTemplates().filter((template) => 'notes' in template.case)).toEqual([]);
});

test.each([
  [COPIED, undefined],
  [`${COPIED}\nSurveyed in May.`, 'Surveyed in May.'],
  [`Block B. ${COPIED}`, 'Block B.'],
  ['The deck has no way to dry. ', 'The deck has no way to dry. '],
  [undefined, undefined],
])('of the notes %j, the user’s own are %j', (notes, own) => {
  expect(ownNotes({ notes })).toBe(own);
  expect(reportedNotes({ notes })).toBe(own);
});

test('a report names the file that a wall was imported from, without the reminder to set its climate', () => {
  const notes = 'From house.idf. The climate, Berlin, and the orientation are placeholders: set your own.';
  expect([ownNotes({ notes }), reportedNotes({ notes })]).toEqual([notes, 'From house.idf.']);
});
