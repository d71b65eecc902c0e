import { expect, test } from 'vitest';
import { caseDoubts } from '../../../solver/case/doubts/case-doubts.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { messageOnScreen, warningsOnScreen } from '../../../solver/present/input-messages.ts';
import WALL from '../../fixtures/slips/wall.json';
import { changedCase } from '../../support/changed-case.ts';

const inputWith = (changes) => ({ case: parseCase(changedCase(changes, WALL)), attachments: new Map() });
const inBoth = (message) => [messageOnScreen(message, 'si'), messageOnScreen(message, 'ip')];

function refusalOf(changes) {
  try {
    resolveCase(inputWith(changes));
  } catch (error) {
    return error.parts;
  }
}

test.each([
  [
    { 'layers.0.thickness': 800 },
    'Layer 1 › thickness is 800000 mm; it must be between 0.001 and 100000 mm.',
    /^Layer 1 › thickness is 31496 in; it must be between .* and 3937 in.$/,
  ],
  [
    { 'initial.temperature': 293 },
    'Starting temperature is 293 °C; it must be between -100 and 200 °C.',
    /559.4 °F; .* 392 °F.$/,
  ],
  [{ 'inside.rh': 50 }, 'Inside › relative humidity is 5000 %; it must be between 0 and 100 %.', /5000 %/],
  [
    { output: { positions: [0, 2.54] } },
    'Output › depth 2 is 2540 mm, but the layers end at',
    /is 100 in, but the layers end at [\d.]+ in.$/,
  ],
  [
    { 'materials.wool.conductivity': 1e5 },
    '“wool” › thermal conductivity is 100000 W/(m K)',
    /^“wool” › R per inch is /,
  ],
  [{ 'inside.rh': undefined }, 'Inside needs a humidity or a climate.', /a humidity or a climate/],
  [
    { 'inside.temperature': '293 + t' },
    'between -100 and 200 °C. Temperatures are in °C',
    /200 °C. Temperatures are in °C/,
  ],
])('%j is refused in the names and units of the fields', (changes, si, ip) => {
  expect(inBoth(refusalOf(changes))).toEqual([expect.stringContaining(si), expect.stringMatching(ip)]);
});

test.each([
  [
    { 'layers.0.thickness': 80 },
    'Layer 1 (brick) is 80000 mm thick; more than 1500 mm is unusual for its kind (brick and block).',
    'Layer 1 (brick) is 3150 in thick; more than 59 in is unusual for its kind (brick and block).',
  ],
  [
    { 'inside.temperature': 68 },
    'The mean temperature of the room air is 68 °C, which is unusually hot. If 68 °F was meant, that is 20 °C.',
    'The mean temperature of the room air is 154 °F, which is unusually hot.',
  ],
  [
    { 'materials.wool.conductivity': 37 },
    expect.stringContaining('mW/(m K)'),
    'Material "wool": The R per inch, R-0.0039/in, is very low for this kind of material.',
  ],
])('%j is doubted in the units on screen, at the field and among the run’s warnings', (changes, si, ip) => {
  const input = inputWith(changes);
  expect(inBoth(caseDoubts(input)[0])).toEqual([si, ip]);
  const { warnings } = resolveCase(input);
  expect([warningsOnScreen(input, warnings, 'si'), warningsOnScreen(input, warnings, 'ip')]).toEqual([[si], [ip]]);
});

test('other warnings of a run name no key of the file either', () => {
  const input = inputWith({ isothermal: 20, 'inside.temperature': 20, 'outside.temperature': 5 });
  expect(warningsOnScreen(input, [...resolveCase(input).warnings, 'It froze at -10 °C.'], 'ip')).toEqual([
    'Outside › air temperature is not used: the isothermal case holds the air at 68 °F too.',
    'It froze at 14 °F.',
  ]);
});
