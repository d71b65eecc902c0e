import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Block } from '../../../../src-main/export/report/model.ts';
import type { ReportFormat } from '../../../../src-main/export/report/options.ts';
import { renderReport } from '../../../../src-main/export/report/render.ts';
import { temporaryFolder } from '../../../support/cli.ts';
import { optionsFor, pdfPages } from './read-back.ts';

/** Unicode has not assigned it, so no font has it. */
const IN_NO_FONT = '\u{3FFF0}';

const render = (format: ReportFormat, ...blocks: Block[]) =>
  renderReport({ title: 'T', subject: 'S', options: optionsFor(format), blocks, sheets: [] });
const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
const chart = (label: string): Block => ({
  kind: 'chart',
  spec: { title: 'C', x: { label }, y: { label: 'y' }, series: [{ kind: 'line', label: 'L', x: [0, 1], y: [0, 1] }] },
});

test.runIf(process.platform === 'linux')(
  'an installed font prints the letters that the report’s own lacks',
  async () => {
    const home = temporaryFolder();
    mkdirSync(join(home, 'fonts'));
    writeFileSync(join(home, 'fonts/DamagedSans.ttf'), 'not a font');
    copyFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf', join(home, 'fonts/math.ttf'));
    for (const name of ['XDG_DATA_HOME', 'XDG_DATA_DIRS']) vi.stubEnv(name, home);
    onTestFinished(() => void vi.unstubAllEnvs());

    const { bytes, warnings } = await render('pdf', paragraph('Wall a𝔄𝔅b ends'), chart('Axis 𝔇'));
    expect(warnings).toEqual([]);
    expect((await pdfPages(bytes))[0].replaceAll(' ', '')).toMatch(/Walla𝔄𝔅bends.*Axis𝔇/u);
    expect(Buffer.from(bytes).includes('DejaVuMathTeXGyre')).toBe(true);
  },
);

test('a letter that no font has is a box, and the author is told wherever that shows', async () => {
  const text = `Wall ${IN_NO_FONT} ✓`;
  const { bytes, warnings } = await render('pdf', paragraph(text));
  expect((await pdfPages(bytes))[0]).toContain('Wall □ ✓');
  expect(warnings).toEqual([expect.stringContaining(`No font on this computer can print ${IN_NO_FONT}, so the PDF`)]);
  expect((await render('docx', paragraph(text))).warnings).toEqual([]);
  expect((await render('docx', chart(text))).warnings).toEqual([expect.stringContaining('the charts will show boxes')]);
  expect((await render('html', paragraph(text), chart(text))).warnings).toEqual([]);
});

test('the author is told that a PDF does not reorder right-to-left words', async () => {
  expect((await render('pdf', paragraph('קיר חיצוני'))).warnings).toEqual([expect.stringContaining('right-to-left')]);
});
