import { drawingSvg, escaped } from '../../../solver/present/drawing.ts';
import type { Table } from './document.ts';
import { INK, MARGIN, SIGNATURE_LINES, STATUS_COLOURS, textWidth, TYPE_SIZES } from './look.ts';
import { subscriptParts } from './notation.ts';
import type { ReportOptions } from './options.ts';
import type { DrawnDocument } from './pictures.ts';

const withSubscripts = (text: string): string =>
  subscriptParts(text)
    .map((part, index) => (index % 2 ? `<sub>${part}</sub>` : escaped(part)))
    .join('');

const tag = (name: string, text: string | undefined, attributes = ''): string =>
  text ? `<${name}${attributes}>${withSubscripts(text)}</${name}>` : '';

/** Lengths are in em, so the screen shows the printed page enlarged. */
function styles(paper: ReportOptions['paper']): string {
  const em = (points: number): string => `${(points / TYPE_SIZES.body).toFixed(3)}em`;
  const statuses = Object.entries(STATUS_COLOURS).map(
    ([status, { ink, fill }]) => `.${status} { color: ${ink}; background: ${fill}; }`,
  );
  return `
@page { size: ${paper}; margin: ${MARGIN.top}pt ${MARGIN.side}pt ${MARGIN.bottom}pt; }
body { max-width: ${em(textWidth(paper))}; margin: 3em auto; padding: 0 1em; color: ${INK.text}; background: ${INK.paper};
  font: 15px/1.35 Arial, Helvetica, sans-serif; overflow-wrap: anywhere; print-color-adjust: exact; }
header { display: flex; justify-content: space-between; align-items: start; gap: 2em; }
header p { font-size: ${em(TYPE_SIZES.subject)}; }
h1 { margin: 0; font-size: ${em(TYPE_SIZES.title)}; color: ${INK.accent}; }
h2 { margin: 1.6em 0 0.4em; font-size: ${em(TYPE_SIZES.heading)}; color: ${INK.accent}; }
h3 { margin: 1em 0 0.3em; font-size: ${em(TYPE_SIZES.minor)}; }
h2, h3 { break-after: avoid; }
p, ul, figure, table { margin: 0 0 0.8em; }
p, li, td { white-space: pre-line; }
sub { line-height: 0; }
li { margin-bottom: 0.25em; }
ul { padding-left: 1.2em; }
small, .small, footer { display: block; color: ${INK.muted}; font-size: ${em(TYPE_SIZES.small + 0.3)}; font-weight: normal; }
table { width: 100%; table-layout: fixed; border-collapse: collapse; font-size: ${em(TYPE_SIZES.table)}; }
th, td { padding: 0.2em 0.5em; border-block: 1px solid ${INK.rule}; text-align: left; vertical-align: top; }
th { background: ${INK.tint}; }
tr, figure, .callout, .signature { break-inside: avoid; }
figure > div > svg { display: block; width: 100%; height: auto; }
.right { text-align: right; } .center { text-align: center; } .strong { font-weight: bold; } .muted { color: ${INK.muted}; }
.callout { margin-bottom: 0.8em; padding: 0.6em 0.9em; border-left: 0.3em solid; }
.callout strong { font-size: 1.2em; } .callout p { margin: 0; color: ${INK.text}; }
.signature { display: flex; gap: 3em; margin-top: 3.5em; }
.signature small { flex: 1; padding-top: 0.3em; border-top: 1px solid; }
footer { margin-top: 3em; }
${statuses.join('\n')}
@media print { body { max-width: none; margin: 0; padding: 0; font-size: ${TYPE_SIZES.body - 0.5}pt; } .new-page { break-before: page; margin-top: 0; } }
`;
}

function table({ columns, headed, rows }: Table): string {
  const widths = columns.map(({ width }) => `<col style="width: ${(100 * width).toFixed(1)}%">`);
  const head = columns.map(({ title, align }) => tag('th', title, ` scope="col" class="${align}"`) || '<td></td>');
  const body = rows.map((row) => {
    const cells = row.map(({ text, note, strong, muted, status }, column) => {
      const classes = [columns[column].align, strong && 'strong', muted && 'muted', status].filter(Boolean);
      return `<td class="${classes.join(' ')}">${withSubscripts(text)}${tag('small', note)}</td>`;
    });
    return `<tr>${cells.join('')}</tr>\n`;
  });
  const top = headed ? `<thead><tr>${head.join('')}</tr></thead>` : '';
  return `<table><colgroup>${widths.join('')}</colgroup>${top}<tbody>\n${body.join('')}</tbody></table>`;
}

function element(block: DrawnDocument['blocks'][number]): string {
  switch (block.kind) {
    case 'heading':
      return tag(block.minor ? 'h3' : 'h2', block.text, block.newPage ? ' class="new-page"' : '');
    case 'paragraph':
      return tag('p', block.text, block.small ? ' class="small"' : '');
    case 'list':
      return `<ul>${block.items.map((item) => tag('li', item)).join('')}</ul>`;
    case 'callout':
      return `<div class="callout ${block.status}">${tag('strong', block.title)}${tag('p', block.text)}</div>`;
    case 'table':
      return table(block);
    case 'picture': {
      const caption = `<figcaption>${tag('strong', block.title)}${tag('small', block.note)}</figcaption>`;
      const picture = drawingSvg(block.drawing, 'inherit');
      return `<figure>${caption}<div role="img" aria-label="${escaped(block.description)}">${picture}</div></figure>`;
    }
    case 'signature':
      return `<div class="signature">${SIGNATURE_LINES.map((line) => tag('small', line)).join('')}</div>`;
  }
}

/** One file that loads nothing else and holds no script. */
export function renderHtml({ title, subject, footer, logo, options, blocks }: DrawnDocument): Uint8Array {
  const source = logo && `data:image/png;base64,${logo.png.toString('base64')}`;
  const picture = logo && `<img alt="Logo" style="width: ${logo.width / TYPE_SIZES.body}em" src="${source}">`;
  return Buffer.from(`<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${escaped(`${title}: ${subject}`)}</title>
<style>${styles(options.paper)}</style>
</head>
<body>
<header><div>${tag('h1', title)}${tag('p', subject)}</div>${picture ?? ''}</header>
<main>
${blocks.map(element).join('\n')}
</main>
${tag('footer', footer)}
</body>
</html>
`);
}
