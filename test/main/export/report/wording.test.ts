import { expect, test } from 'vitest';
import { builtinMaterial, builtinMaterials } from '../../../../solver/materials/library.ts';
import { fileNameFor } from '../../../../src-main/export/file-name.ts';
import { forClient, noteForClient } from '../../../../src-main/export/report/client-text.ts';
import { inPrintNotation, subscriptParts } from '../../../../src-main/export/report/notation.ts';
import { shortened } from '../../../../src-main/export/shortened.ts';

// As stored runs hold them.
test.each([
  [
    'It is generated, not measured. Confirm a close verdict with a real weather file.',
    'It is generated, not measured.',
  ],
  ['The results are not realistic. Check the leaks, and whether it can dry.', 'The results are not realistic.'],
  ['It had not settled. For a wall that has stood for years, run it for longer.', 'It had not settled.'],
  ['The run starts on 1 Jun. Start on that day, or from a run that ends on 1 Jun.', 'The run starts on 1 Jun.'],
  ['More years could make them fail. Run until moisture settles.', 'More years could make them fail.'],
  ['The error is large: refine the run if you rely on the values there.', 'The error is large.'],
  ['The U-value is high; set the limit of your building code.', 'The U-value is high.'],
  ['ISO 6946. The limit is yours to set.', 'ISO 6946.'],
  ['Layer 2 is 1.5 m thick. Were millimetres typed as metres?', 'Layer 2 is 1.5 m thick.'],
  ['The air is unusually hot. If 70 °F was meant, that is 21.1 °C.', 'The air is unusually hot.'],
  ['The U-value meets the limit you set.', 'The U-value meets the specified limit.'],
  ['Metal is damp for longer than you allow.', 'Metal is damp for longer than specified.'],
])('the client is not told what to do in “%s”', (message, printed) => {
  expect(forClient(message)).toBe(printed);
});

test.each([
  'It is wet. Run 2 has the same weather.',
  'Weather "Site": Repaired while reading. Put the rows in order of time. Took 3 hours without a rain value as dry.',
  'Weather "Site": Corrected on import. Put the rows in order of time.',
  'It has no rain data. This is not a dry year: a surface that absorbs water will come out too dry.',
  'It passes. For the steady methods, a cavity counts as well ventilated.',
  'Check valves leak in layer 2.',
])('a statement stays whole: “%s”', (message) => {
  expect(forClient(message)).toBe(message);
});

test('no note in the library reaches a client with advice on using the program', () => {
  const notes = builtinMaterials().flatMap(({ id }) => builtinMaterial(id).material.notes ?? []);
  const advice = /(^|[.;:] )(enter|take|put|add|check|use|keep|search) |\byou\b/i;
  expect(notes.filter((note) => advice.test(note))).not.toEqual([]);
  expect(notes.map(noteForClient).filter((note) => advice.test(note))).toEqual([]);
});

test('small numbers are printed as powers of ten, and symbols with subscripts', () => {
  expect(inPrintNotation('-1.1e-14 kg/m² and 2e7.')).toBe('-1.1\u00a0×\u00a010⁻¹⁴ kg/m² and 2\u00a0×\u00a010⁷.');
  expect(inPrintNotation('Plot 3e-2, 1e-7*rh, a12e10')).toBe('Plot 3e-2, 1e-7*rh, a12e10');
  expect(subscriptParts(inPrintNotation('f_Rsi with R_si'))).toEqual(['f', 'Rsi', ' with R', 'si', '']);
});

test('a long name is cut after a word', () => {
  expect(fileNameFor('Unventilated timber flat roof, light roofing and one alternative', '.pdf')).toBe(
    'Unventilated timber flat roof, light roofing.pdf',
  );
  expect(fileNameFor(`${'wall '.repeat(11)}brick masonry`, '.pdf')).toBe(`${'wall '.repeat(11)}brick.pdf`);
  expect(fileNameFor('壁'.repeat(80), '.pdf')).toBe(`${'壁'.repeat(60)}.pdf`);
  expect(shortened('Solid clay brick, reclaimed', 20)).toBe('Solid clay brick…');
});
