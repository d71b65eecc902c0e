import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../solver/core/input-error.ts';
import type { Block, Report } from '../../../../src-main/export/report/model.ts';
import { REPORT_FORMATS, type ReportOptions } from '../../../../src-main/export/report/options.ts';
import { renderReport } from '../../../../src-main/export/report/render.ts';
import { LOGO } from './logo.ts';
import { csvRows, optionsFor, pdfPages, pdfPageSize, sheetsOf, textOf, zipText } from './read-back.ts';

const SCRIPTS = 'Łódź Ωμέγα Жилой office';
const MARKUP = '<b>bold</b> & <script>x</script>';
const FORMULA = '=SUM(1,2)';

const chart: Block = {
  kind: 'chart',
  spec: {
    title: MARKUP,
    x: { label: 'x' },
    y: { label: '"y" <i>' },
    series: [{ kind: 'line', label: SCRIPTS, x: [0, 1], y: [0, 1] }],
  },
};

const render = async (options: ReportOptions, blocks: Block[], sheets: Report['sheets'] = []) =>
  (await renderReport({ title: 'Title', subject: 'Subject', options, blocks, sheets })).bytes;

describe.each(REPORT_FORMATS)('%s', (format) => {
  test('gives back the text of every kind of block as it was typed', async () => {
    const texts = Array.from({ length: 8 }, (_, index) => `${FORMULA} ${SCRIPTS} ${MARKUP} ${index}`);
    const blocks: Block[] = [
      { kind: 'heading', text: texts[0] },
      { kind: 'paragraph', text: texts[1] },
      { kind: 'list', items: [texts[2]] },
      { kind: 'callout', status: 'fail', title: texts[3], text: texts[4] },
      { kind: 'table', columns: [{ title: texts[5] }], rows: [[{ text: texts[6], note: 'a note' }]] },
      {
        kind: 'facts',
        facts: [
          ['Label', texts[7]],
          ['Unfilled', ''],
        ],
      },
      { kind: 'paragraph', text: 'bell\u0007and\uD800half' },
      chart,
    ];
    const project = { name: 'Дом', details: { client: 'Πελάτης' }, logo: LOGO };
    const text = await textOf(await render(optionsFor(format, { project }), blocks), format);
    for (const wanted of [...texts, 'Project Дом', 'Client Πελάτης', 'a note', 'bell and half'])
      expect(text).toContain(wanted);
    expect(text).not.toContain('Unfilled');
  });
});

test('a spreadsheet holds numbers as numbers, and no formula', async () => {
  const rows = [
    ['@name', 'Value'],
    [FORMULA, -1.5],
    ['-2+3\n+4', null],
  ];
  const sheets = [
    { name: 'a/b', rows },
    { name: 'A:B', rows },
    { name: 'Report', rows },
  ];
  const blocks: Block[] = [{ kind: 'paragraph', text: FORMULA }];

  const xlsx = await render(optionsFor('xlsx'), blocks, sheets);
  const read = await sheetsOf(xlsx);
  expect([...read.keys()]).toEqual(['Report', 'a b', 'A B 2', 'Report 2']);
  expect(read.get('a b')).toEqual(rows);
  for (const part of Object.values(unzipSync(xlsx))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);

  const csv = await render(optionsFor('csv'), blocks, sheets);
  expect([...csv.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(csvRows(csv)).toContainEqual([`'${FORMULA}`, '-1.5']);
  expect(
    new Set(
      csvRows(csv)
        .flat()
        .filter((cell) => /^[=+\-@]/.test(cell)),
    ),
  ).toEqual(new Set(['-1.5']));
});

test('a web page needs no other file, and a name adds no element to it', async () => {
  const project = { name: MARKUP, details: { company: MARKUP }, logo: LOGO };
  const html = strFromU8(await render(optionsFor('html', { project }), [chart]));
  expect(html.match(/(src|href)="[^,]*/g)).toEqual(['src="data:image/png;base64']);
  expect(html).toContain('>&#34;y&#34; &#60;i&#62;</text>');
  expect(html).not.toMatch(/<(script|b|i)>|url\(|@import/);
});

test.each([
  ['a4', [595.28, 841.89], 'w:w="11906" w:h="16838"'],
  ['letter', [612, 792], 'w:w="12240" w:h="15840"'],
] as const)('pages have the size of %s', async (paper, points, twips) => {
  const pdf = await render(optionsFor('pdf', { paper }), []);
  expect(await pdfPageSize(pdf)).toEqual(points);
  expect(zipText(await render(optionsFor('docx', { paper }), []), 'word/document.xml')).toContain(twips);
});

test('a PDF loses nothing of a cell that is longer than a page, or of a word that is wider', async () => {
  const lines = Array.from({ length: 150 }, (_, line) => `line${line}`);
  const table: Block = {
    kind: 'table',
    columns: [{ title: 'A' }, { title: 'B' }],
    rows: [[lines.join('\n'), 'W'.repeat(300)]],
  };
  const text = await textOf(await render(optionsFor('pdf'), [table]), 'pdf');
  expect(text.match(/line\d+/g)).toEqual(lines);
  expect(text.match(/W/g)).toHaveLength(300);
});

test('a table’s head is not left alone at the foot of a page', async () => {
  const table: Block = { kind: 'table', columns: [{ title: 'Head' }], rows: [['cell\n'.repeat(20)], ['last']] };
  const pages = await pdfPages(
    await render(optionsFor('pdf'), [{ kind: 'paragraph', text: 'filler\n'.repeat(45) }, table]),
  );
  expect(pages.map((page) => page.match(/Head|cell|last/g)?.length ?? 0)).toEqual([0, 22]);
});

test('a crowded summary shrinks until its signature is on the first page', async () => {
  const rows = Array.from({ length: 50 }, (_, row) => [`Row ${row}`]);
  const blocks: Block[] = [{ kind: 'table', columns: [{ title: 'A' }], rows }, { kind: 'signature' }];
  expect(await pdfPages(await render(optionsFor('pdf', { paper: 'letter' }), blocks))).toEqual([
    expect.stringContaining('Prepared by'),
  ]);
});

test('a damaged logo is refused in words', async () => {
  const project = { name: '', details: {}, logo: 'data:image/png;base64,iVBORw0KGgoAAAAA' };
  await expect(render(optionsFor('pdf', { project }), [])).rejects.toThrow(
    new InputError('The logo is damaged. Choose another PNG or JPEG image.'),
  );
});
