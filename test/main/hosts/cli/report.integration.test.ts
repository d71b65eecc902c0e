import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { StalledError } from '../../../../src-main/hosts/cli/options.ts';
import { reportCaseFiles } from '../../../../src-main/hosts/cli/report-cases.ts';
import { smallCase } from '../../../support/app.ts';
import { dewline, temporaryFolder, writeCase } from '../../../support/cli.ts';
import { slowBoard } from '../../../support/slow-board.ts';
import { logoBytes } from '../../export/report/logo.ts';
import { textOf } from '../../export/report/read-back.ts';

// Only the calls within this process stall; the command's own processes solve.
vi.mock('../../../../src-main/jobs/solve.ts', () => ({
  solve: () => ({ kind: 'stalled', atHours: 5, layer: 1, message: 'The solver gave up.' }),
}));

function earlierReport(name = 'report.pdf') {
  const out = join(temporaryFolder(), name);
  writeFileSync(out, 'earlier');
  const isWhole = () => readFileSync(out, 'utf8') === 'earlier' && readdirSync(dirname(out)).length === 1;
  return { out, isWhole };
}

test('the flags reach the report, and the error estimate is always in it', async () => {
  const comments = Buffer.from('\uFEFFПроверено.\r\n\r\nSecond thought.', 'utf16le');
  const path = writeCase(smallCase(), { 'logo.jpg': logoBytes('jpeg'), 'notes.txt': comments });
  const [out, logo, notes] = ['Report.PDF', 'logo.jpg', 'notes.txt'].map((name) => join(dirname(path), name));
  const details = ['--project', 'School', '--project-number', '17', '--client', 'Town', '--author', 'Ωμέγα'];
  const choices = [
    '--paper',
    'letter',
    '--units',
    'ip',
    '--accuracy',
    'fine',
    '--logo',
    logo,
    '--comments-file',
    notes,
  ];
  const { status, stderr } = await dewline('report', path, '--out', out, ...details, ...choices);
  expect(status, stderr).toBe(0);
  const text = await textOf(readFileSync(out), 'pdf');
  const wanted = ['Project School', 'Project number 17', 'Client Town', 'Author Ωμέγα', 'Проверено. Second thought.'];
  for (const words of [...wanted, 'Fine accuracy', 'in thick', 'The numerical error is about'])
    expect(text).toContain(words);
});

test('--length short gives the client’s version, and a missing letter a warning', async () => {
  const { out } = earlierReport();
  const command = ['report', writeCase(smallCase()), '--out', out];
  const flags = [
    '--length',
    'short',
    '--omit',
    'charts,advice',
    '--recommendation',
    'Build it.',
    '--client',
    '\u{3FFF0}',
  ];
  const { status, stderr } = await dewline(...command, ...flags);
  expect([status, stderr]).toEqual([0, expect.stringContaining('warning: No font on this computer can print')]);
  const text = await textOf(readFileSync(out), 'pdf');
  expect(text).toMatch(/Recommendation Build it\. Prepared by.*This is the short report/);
  expect(text).not.toMatch(/Figure 2|Appendix/);
  for (const flag of ['--length', '--omit'])
    expect(await dewline(...command, flag, 'brief')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('brief'),
    });
});

test('a report covers the settled run, and with --reserve its trials', async () => {
  const { out } = earlierReport('report.csv');
  const path = writeCase(slowBoard({ untilSettled: true, output: { intervalHours: 8760 } }));
  const { duration_h, reserve } = JSON.parse((await dewline('assess', path, '--json', '--reserve')).stdout);
  const { status, stderr } = await dewline('report', path, '--out', out, '--reserve');
  expect(status, stderr).toBe(0);
  const text = await textOf(readFileSync(out), 'csv');
  expect(text).toContain(`Simulated ${duration_h / 8760} years from 1 Jan, until moisture settled`);
  expect(readFileSync(out, 'utf8')).toMatch(new RegExp(`^${duration_h},`, 'm'));
  expect(reserve).not.toEqual([]);
  for (const { sentence } of reserve) expect(text).toContain(sentence);
});

test('several cases make a comparison, even if they share a name', async () => {
  const { out } = earlierReport('report.docx');
  const { status, stderr } = await dewline('report', writeCase(smallCase()), writeCase(smallCase()), '--out', out);
  expect(status, stderr).toBe(0);
  expect(await textOf(readFileSync(out), 'docx')).toMatch(/A: Small wall \(1\).*B: Small wall \(2\).*the same inputs/);
});

test('bad input is named, and leaves an earlier report whole', async () => {
  const { out, isWhole } = earlierReport();
  const good = writeCase(smallCase(), { 'cut.png': logoBytes().subarray(0, 20) });
  const bad = writeCase(smallCase({ layers: [{ material: 'absent', thickness: 0.1 }] }));
  const flags = { out, paper: 'a4', units: 'si' } as const;
  await expect(reportCaseFiles([good, bad], flags)).rejects.toThrow(`${bad}: layers.0.material`);
  await expect(reportCaseFiles([good], { ...flags, out: `${out}.odt` })).rejects.toThrow(
    '.pdf, .docx, .html, .xlsx, .csv',
  );
  await expect(reportCaseFiles([good], { ...flags, logo: good })).rejects.toThrow('not a PNG or JPEG');
  await expect(reportCaseFiles(Array(9).fill(good), flags)).rejects.toThrow('at most 8 cases');
  const damaged = await dewline('report', good, '--out', out, '--logo', join(dirname(good), 'cut.png'));
  expect(damaged).toMatchObject({ status: 2, stderr: expect.stringContaining('The logo is damaged') });
  expect(isWhole()).toBe(true);
});

test('a stalled run gives no report', async () => {
  const { out, isWhole } = earlierReport();
  await expect(reportCaseFiles([writeCase(smallCase())], { out, paper: 'a4', units: 'si' })).rejects.toThrow(
    StalledError,
  );
  expect(isWhole()).toBe(true);
});
