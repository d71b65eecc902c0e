import { expect, onTestFinished, test } from 'vitest';
import { MONTH_DAYS } from '../../solver/core/calendar.ts';
import { chartValues } from './chart-values.ts';
import { startApp } from './harness.ts';
import { button, eventually, field, resultsAre, runButtons, runNames, thicknessField } from './workspace-page.ts';

/** A year at 30 ± 5 °C, far from the example's climate, so that the chart tells whether this file was used. */
const airAt = (hours: number) => 30 - 5 * Math.cos((2 * Math.PI * hours) / 8760);

/** Dry, dark and under a sky as warm as the air: the outer face can only follow the air. */
function weatherFile() {
  const rows = [
    'LOCATION,Hot Springs,-,XXX,Test,000000,25.0,30.0,2.0,100.0',
    'DESIGN CONDITIONS,0',
    'TYPICAL/EXTREME PERIODS,0',
    'GROUND TEMPERATURES,0',
    'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
    'COMMENTS 1,Made up',
    'COMMENTS 2,',
    'DATA PERIODS,1,1,Data,Sunday,1/1,12/31',
  ];
  let hours = 0;
  MONTH_DAYS.forEach((days, month) => {
    for (let hour = 0; hour < 24 * days; hour++) {
      const air = airAt(++hours);
      const time = [2001, month + 1, Math.floor(hour / 24) + 1, (hour % 24) + 1, 60];
      const sky = Math.round(5.67e-8 * (air + 273.15) ** 4);
      const humidAir = [air.toFixed(1), (air - 15).toFixed(1), 40, 101325];
      rows.push(`${time},?,${humidAir},0,0,${sky},0,0,0,0,0,0,0,270,3,10,10,20,2000,9,999999999,0,0,0,88,0.2,0,1`);
    }
  });
  return { name: 'hot-springs.epw', content: rows.join('\n') };
}

test('an engineer edits a wall, loads an EPW, runs it, reads the chart and finds the run after a restart', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  let { page } = app;
  const outerFace = async () => {
    await page.getByRole('tab', { name: 'Over time' }).click();
    await field(page, 'Depth of the charts').fill('0');
    await page.getByText('On the outside face of').waitFor();
    return (await chartValues(page, /^Temperature/)).series.find(({ label }) => label === 'Temperature')!;
  };

  await thicknessField(page, 3).fill('20 cm');
  await page.getByRole('tab', { name: 'Simulation' }).click();
  await page.getByRole('checkbox', { name: 'Run until moisture settles' }).uncheck();
  await field(page, 'Duration').fill('1');
  await field(page, 'Start date').fill('01-01');
  await page.getByRole('tab', { name: 'Outside' }).click();
  await app.upload(() => page.getByRole('button', { name: /^Import/ }).click(), weatherFile());
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await button(page, 'Run').click();
  const shownRun = () => runButtons(page).and(page.locator('[aria-current=true]')).allInnerTexts();
  await eventually(shownRun).toEqual([expect.stringMatching(/^Run 2/)]);
  await resultsAre(page, 'Full run');

  // With U ≈ 0.15 and 5 to 10 K across the wall, about 1 W/m² crosses the outer surface resistance: a tenth of a kelvin.
  const drawn = await outerFace();
  expect(drawn.x.at(-1)).toBe(8760);
  const settled = drawn.x.flatMap((hours, point) => (hours > 240 ? Math.abs(drawn.y[point] - airAt(hours)) : []));
  expect(settled.length).toBeGreaterThan(100);
  expect(Math.max(...settled)).toBeLessThan(0.5);

  await app.restart();
  page = app.page;
  await eventually(shownRun).toEqual([expect.stringMatching(/^Run 2/)]);
  expect(await runNames(page)).toEqual(['Run 2', 'Run 1']);
  expect(await thicknessField(page, 3).inputValue()).toBe('200');
  expect(await outerFace()).toEqual(drawn);
}, 300_000);
