import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { setThickness } from '../../../solver/case/layer-edits.ts';
import { driveFace } from '../../../solver/case/logger-edits.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import { signalAt } from '../../../solver/core/signal.ts';
import { measurementFits } from '../../../solver/present/measurement-fit.ts';
import { REPORT_FORMATS } from '../../../src-main/export/report/options.ts';
import type { WallDraft } from '../../../src-main/store/records.ts';
import { openTestWall, smallCase } from '../../support/app.ts';
import { dewline, temporaryFolder, writeCase } from '../../support/cli.ts';
import { hoursFrom, loggerText } from '../../support/logger.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';
import { simulateTampere, TAMPERE_WALLS, tampereCase } from '../../validation/tampere.ts';
import { optionsFor, pdfPages, sheetsOf, textOf } from '../export/report/read-back.ts';

const AIR = { temperature: 20, rh: 0.5 };
/** It stays at 20 °C and 50 % throughout. */
const STILL = smallCase({ start: '2024-02-28', initial: AIR, outside: AIR, inside: AIR });
/** 21 °C and 47 %, from noon on 28 February to the end of 1 March, with six hours missing. */
const TEXT = loggerText('Probe 5 (°F),RH (%)', '2024-02-28T00:00', [...hoursFrom(12, 55), ...hoursFrom(62, 72)], () => [
  69.8, 47,
]);
const USES = [
  { heading: 'Probe 5 (°F)', quantity: 'temperature' as const },
  { heading: 'RH (%)', quantity: 'rh' as const },
];
const FIGURES = 'Bias −1.00 K, RMS error 1.00 K, from 31 readings';

/** A finished run, and then the logger on its wall. */
async function measuredAfterRun() {
  const opened = openTestWall(STILL);
  const { api, wallId } = opened;
  const run = await api.runs.wait({ id: (await api.runs.start({ wallId })).id });
  const { id, columns } = await api.attachments.addLogger({ file: new File([TEXT], 'probe.csv'), uses: USES });
  const measurements = columns.map((column, index) => ({
    file: 'probe.csv',
    ...column,
    quantity: USES[index].quantity,
    depth: 0.1,
  }));
  const wall = await api.walls.save({
    id: wallId,
    draft: { case: { ...STILL, measurements }, files: { 'probe.csv': id } },
  });
  const noteOf = async (draft: WallDraft, index = 0) =>
    (await api.results.measured({ id: run.id, draft, index })).charts[0]?.note;
  return { ...opened, run, wall, noteOf };
}

test('a measurement applies to the run that came before it, which stays current', async () => {
  const { run, wall, noteOf } = await measuredAfterRun();
  expect(wall.fingerprint).toBe(run.fingerprint);
  expect(await noteOf(wall.draft)).toContain(FIGURES);
  expect(await noteOf(wall.draft, 1)).toContain('Bias +3.0 % RH, RMS error 3.0 % RH');
  const thicker = structuredClone(wall.draft);
  setThickness(thicker.case, 0, 0.12);
  expect(await noteOf(thicker)).toBeUndefined();
});

test('it survives a variant, a restored run, a retrofit, a case file and a project file', async () => {
  const { api, run, wall, projectId, noteOf } = await measuredAfterRun();
  const project = await api.projects.import({ file: await api.projects.export({ id: projectId }) });
  const copies = [
    await api.walls.get({ id: (await api.walls.list({ projectId: project.id }))[0].id }),
    await api.walls.duplicate({ id: wall.id, asVariant: true }),
    await api.runs.restoreWall({ id: run.id }),
    await api.walls.startRetrofit({ runId: run.id }),
    await api.walls.import({ projectId, files: [await api.walls.export({ id: wall.id })] }),
  ];
  for (const { draft } of copies) {
    expect(draft.case.measurements).toEqual(wall.draft.case.measurements);
    expect(await noteOf(draft)).toContain(FIGURES);
  }
});

test('every format of report has the comparison, in its units', async () => {
  const { api, run } = await measuredAfterRun();
  const bytesOf = async (...options: Parameters<typeof optionsFor>) =>
    new Uint8Array(await (await api.reports.create({ ids: [run.id], options: optionsFor(...options) })).arrayBuffer());
  for (const [index, format] of REPORT_FORMATS.entries()) {
    const [units, row] =
      index % 2 ? (['ip', /3.94 in.*31 −1.80 °F 1.80 °F/] as const) : (['si', /100 mm.*31 −1.00 K 1.00 K/] as const);
    const bytes = await bytesOf(format, { units });
    expect(await textOf(bytes, format), format).toMatch(row);
    if (format !== 'xlsx') continue;
    const sheet = (await sheetsOf(bytes)).get('Measured');
    expect(sheet?.[1]).toEqual(['Probe 5, temperature', 12, '28 Feb 2024, 12:00', 69.8, 68, '°F']);
    expect(sheet).toHaveLength(1 + 2 * 31);
  }
  const short = await pdfPages(await bytesOf('pdf', { length: 'short' }));
  expect([short.length <= 4, short.join(' ')]).toEqual([true, expect.stringContaining('−1.00 K')]);
  expect(await textOf(await bytesOf('csv', { omit: ['measurements'] }), 'csv')).not.toContain('Probe 5');
});

test('a comparison of options sets each beside its own measurements', async () => {
  const { api, run, wall } = await measuredAfterRun();
  const air = { ...AIR, temperature: 23 };
  const warmer = { ...wall.draft.case, initial: air, outside: air, inside: air };
  const ids = [run.id];
  for (const [name, each] of [
    ['Unmeasured', STILL],
    ['Warmer', warmer],
  ] as const) {
    const { id } = await api.walls.duplicate({ id: wall.id, name, draft: { ...wall.draft, case: each } });
    ids.push((await api.runs.start({ wallId: id })).id);
    await api.runs.wait({ id: ids.at(-1)! });
  }
  const bytes = new Uint8Array(await (await api.reports.create({ ids, options: optionsFor('xlsx') })).arrayBuffer());
  const text = await textOf(bytes, 'xlsx');
  expect(text.match(/Comparison with measurements/g)).toHaveLength(2);
  expect(text).toMatch(/31 −1.00 K 1.00 K.*B: Unmeasured.*C: Warmer.*31 \+2.00 K 2.00 K/);
  const sheets = await sheetsOf(bytes);
  expect(['A', 'B', 'C'].map((letter) => sheets.get(`Measured ${letter}`)?.[1].slice(3, 5))).toEqual([
    [21, 20],
    undefined,
    [21, 23],
  ]);
});

test('a logger that drives a face has its humidity in frost referred to ice', async () => {
  const { app, api } = openTestWall();
  const file = new File(
    [loggerText('Temp (°C),RH (%)', '2023-01-05T00:00', hoursFrom(0, 48), (at) => [-10, at < 9 ? 80 : 99])],
    'air.csv',
  );
  const uses = [{ heading: 'Temp (°C)', quantity: 'temperature' as const }, USES[1]];
  const { id, columns } = await api.attachments.addLogger({ file, uses, drivesFace: true });
  const [temperature, rh] = columns.map((column) => ({ file: 'air.csv', ...column }));
  const wall = smallCase({ start: '2023-01-05' });
  driveFace(wall, 'outside', { temperature, rh, onSurface: false, keepsWeather: false });
  const { signal } = resolveCase(app.store.attachments.inputOf({ case: wall, files: { 'air.csv': id } })).outside
    .humidity;
  // Saturation at −10 °C: 286 Pa over water and 260 Pa over ice.
  expect([signalAt(signal, 1), signalAt(signal, 20)]).toEqual([expect.closeTo((0.8 * 286) / 260, 2), 1]);
});

describe('a case file', () => {
  async function reported(sensor: object, files: Record<string, string>) {
    const wall = {
      ...STILL,
      measurements: [{ file: 'probe.csv', column: 'Probe 5', quantity: 'temperature' as const, depth: 0.1, ...sensor }],
    };
    const out = `${temporaryFolder()}/report.csv`;
    const { status, stderr } = await dewline('report', writeCase(wall, files), '--out', out);
    return { stderr, text: status === 0 ? await textOf(readFileSync(out), 'csv') : '' };
  }

  test('may name the logger’s own file', async () => {
    expect((await reported({}, { 'probe.csv': TEXT })).text).toMatch(/31 −1.00 K 1.00 K/);
  });

  test('is told of readings that miss its run, and so is the reader of the report', async () => {
    const { stderr, text } = await reported({ start: '2020-05-01' }, { 'probe.csv': 'time_h,Probe 5\n0,20\n1,21\n' });
    expect(stderr).toContain('none falls within the run');
    expect(text).toMatch(/Not compared.*none falls within the run/);
  });
});

describeShared('the measured walls of Tampere', () => {
  test.each(TAMPERE_WALLS)(
    '%s, driven and compared from its file, has the errors of the validation page',
    async (name) => {
      const { wall, probes } = tampereCase(name);
      const { app, api, wallId } = openTestWall(wall);
      const file = new File([readFileSync(sharedPath('measured', 'tampere', `measured_${name}.csv`))], 'log.csv');
      const files: WallDraft['files'] = {};
      async function attach(sensor: string, drivesFace = false) {
        const uses = [
          { heading: `T_${sensor}_C`, quantity: 'temperature' as const },
          { heading: `RH_${sensor}_fraction`, quantity: 'rh' as const },
        ];
        const { id, columns } = await api.attachments.addLogger({ file, uses, drivesFace });
        files[sensor] = id;
        return columns.map((column, index) => ({
          column: { file: sensor, ...column },
          quantity: uses[index].quantity,
        }));
      }
      for (const [side, sensor] of [
        ['outside', 'ext_surface'],
        ['inside', 'int_surface'],
      ] as const) {
        const [temperature, rh] = (await attach(sensor, true)).map(({ column }) => column);
        driveFace(wall, side, { temperature, rh, onSurface: true, keepsWeather: false });
      }
      wall.measurements = [];
      for (const { probe, x } of probes)
        for (const { column, quantity } of await attach(probe))
          wall.measurements.push({ ...column, quantity, depth: x });

      const { id } = await api.runs.wait({ id: (await api.runs.start({ wallId, draft: { case: wall, files } })).id });
      const expected = simulateTampere(name, 'normal', 'water').probes.flatMap(({ temperature, rh }) => [
        temperature,
        rh,
      ]);
      expect(measurementFits(app.results.get(id))).toMatchObject(
        expected.map(({ bias, rms }) => ({ bias: expect.closeTo(bias, 3), rms: expect.closeTo(rms, 3), doubts: [] })),
      );
    },
  );
});
