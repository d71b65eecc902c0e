import { expect, test } from 'vitest';
import { wallTemplates } from '../../../../solver/case/templates.ts';
import { element } from '../../../solver/elements/elements.ts';
import { runOf, textOn } from './runs.ts';

const template = (name: string) => ({
  ...wallTemplates().find(({ id }) => id === name)!.case,
  untilSettled: false,
  durationHours: 48,
});

test.each(['short', 'full'] as const)('a %s report works a corrected U-value out line by line', async (length) => {
  const text = await textOn([runOf(element('inverted-roof'), 'Roof', false)], 'pdf', { length });
  expect(text).toMatch(/Calculation of the U-value.*1 xps 200 0\.034 5\.882.*Total resistance 6\.157/);
  expect(text).toMatch(
    /Of the plain layers.*0\.162 Rain cooling, layer 1.*3 mm\/day.*\+0\.110 U-value by ISO 6946 0\.272/,
  );
});

test.each([
  [
    'suspended-floor',
    /Outside A ventilated void over the ground\. London.*Vents along the perimeter 1500 mm²\/m.*Floor area 80 m²/,
  ],
  ['chiller-partition', /Outside A room\. EN 15026, normal.*Glaser diagram for [A-Z]/],
  ['loft-ceiling', /Outside An unheated space\. London \(generated\), b = 0\.9/],
  ['slab-on-ground', /Drying time.*U-value by ISO 13370.*Conductivity of the soil 2 W/],
])('the report on %s says what lies beyond, in either system of units', async (name, words) => {
  const run = runOf(template(name), name, false);
  expect(await textOn([run], 'pdf')).toMatch(words);
  expect(await textOn([run], 'html', { units: 'ip' })).not.toMatch(/\d mm|m²|W\/\(m|°C/);
});
