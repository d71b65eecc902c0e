// Turns docs/*.md into the pages that Help shows.
import { Marked, type RendererObject, type Token, type Tokens } from 'marked';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ManualPage, ManualSection } from '../src-renderer/help/manual.ts';

/** The order of Help's list. A page that is not named here goes to the end of the reference. */
const GROUPS = {
  'Using Dewline': [
    'first-wall',
    'editor',
    'elements',
    'details',
    'junctions',
    'verdicts',
    'advice',
    'results',
    'detail-results',
    'measurements',
    'studies',
    'reports',
    'materials',
    'climates',
    'weather-download',
    'data',
  ],
  Background: ['model', 'validation', 'methods', 'speed'],
  Reference: ['install', 'cli', 'case-format', 'detail-format', 'architecture'],
};
/** Any other HTML in a page is shown as text. */
const ALLOWED_TAG = /^<\/?(sub|sup|kbd|br)>$/;
const LINK_IN_MANUAL = /^(?:([\w-]+)\.md)?(?:#(.+))?$/;
/** Help's own title is a heading of level 2. */
const HEADING_SHIFT = 2;

/** Gives the address of a picture from its path. */
type PictureUrl = (path: string) => string;

export function readManual(folder: string, pictureUrl: PictureUrl): ManualPage[] {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.md') ? file.slice(0, -'.md'.length) : []));
  const listed = Object.values(GROUPS).flat();
  const groups = { ...GROUPS, Reference: [...GROUPS.Reference, ...names.filter((name) => !listed.includes(name))] };
  return Object.entries(groups).flatMap(([group, members]) =>
    members.filter((name) => names.includes(name)).map((name) => ({ group, ...readPage(folder, name, pictureUrl) })),
  );
}

function readPage(folder: string, name: string, pictureUrl: PictureUrl): Omit<ManualPage, 'group'> {
  const markdown = new Marked({ renderer: rendererFor(folder, name, pictureUrl) });
  const parts: { heading: Tokens.Heading; body: Token[] }[] = [];
  for (const token of markdown.lexer(readFileSync(join(folder, `${name}.md`), 'utf8'))) {
    if (token.type === 'heading') parts.push({ heading: token as Tokens.Heading, body: [] });
    else parts.at(-1)?.body.push(token);
  }
  const anchors: string[] = [];
  const sections = parts.map(({ heading, body }): ManualSection => {
    const title = plainText(markdown.parser([heading]));
    const anchor = anchorOf(title, anchors);
    anchors.push(anchor);
    const text = plainText(markdown.parser(body));
    return { anchor, title, depth: heading.depth, html: markdown.parser([heading, ...body]), text };
  });
  return { name, title: sections[0].title, sections };
}

/** As GitHub makes them, so that a link works both there and in Help. */
function anchorOf(title: string, taken: string[]): string {
  const plain = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  let anchor = plain;
  for (let copy = 1; taken.includes(anchor); copy++) anchor = `${plain}-${copy}`;
  return anchor;
}

function rendererFor(folder: string, name: string, pictureUrl: PictureUrl): RendererObject {
  return {
    heading({ tokens, depth }) {
      const tag = `h${Math.min(6, depth + HEADING_SHIFT)}`;
      return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>\n`;
    },
    html: ({ text }) => (ALLOWED_TAG.test(text) ? text : escaped(text)),
    // An empty corner is no heading.
    tablecell: ({ header, text }) => header && text === '' && '<td></td>',
    /** Help never leaves the app, so any other address is only shown. */
    link({ href, tokens, text }) {
      const label = this.parser.parseInline(tokens);
      const target = LINK_IN_MANUAL.exec(href);
      if (!target) return href.endsWith(text) ? label : `${label} (${escaped(href)})`;
      const [, page = name, anchor] = target;
      return `<a href="#/${escaped(anchor ? `${page}/${anchor}` : page)}">${label}</a>`;
    },
    /** The size is stated so that a section stays in place while the pictures above it load. */
    image({ href, text }) {
      const path = join(folder, href);
      if (!href.endsWith('.png') || !existsSync(path)) return escaped(text);
      const png = readFileSync(path);
      const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
      return `<img src="${pictureUrl(path)}" alt="${escaped(text)}" width="${width}" height="${height}">`;
    },
  };
}

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function escaped(text: string): string {
  return Object.entries(ENTITIES).reduce((done, [sign, entity]) => done.replaceAll(sign, entity), text);
}

function plainText(html: string): string {
  const text = html
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  return Object.entries(ENTITIES).reduceRight((done, [sign, entity]) => done.replaceAll(entity, sign), text);
}
