import { Marked } from 'marked';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readManual } from '../../../.config/manual.ts';
import { findPassage, topicOf } from '../../../src-renderer/help/manual.ts';
import { searchManual } from '../../../src-renderer/help/search.ts';
import { FOCUS_TOPICS, TOPICS } from '../../../src-renderer/help/topics.ts';
import { temporaryFolder } from '../../support/cli.ts';

const ROOT = join(import.meta.dirname, '../../..');
const DOCS = join(ROOT, 'docs');
const FILES = readdirSync(DOCS).filter((file) => file.endsWith('.md'));
const pages = readManual(DOCS, (path) => basename(path));

function manualOf(files: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.md`), text);
  return readManual(folder, String);
}

test('Help has every page of docs/', () => {
  expect(pages.map(({ name }) => `${name}.md`).sort()).toEqual(FILES.toSorted());
});

test('every link, anchor and picture in the manual and the README leads somewhere', () => {
  const markdown = new Marked();
  const broken: string[] = [];
  let followed = 0;
  for (const file of [join(ROOT, 'README.md'), ...FILES.map((name) => join(DOCS, name))]) {
    void markdown.walkTokens(markdown.lexer(readFileSync(file, 'utf8')), (token) => {
      if ((token.type !== 'link' && token.type !== 'image') || /^[a-z]+:/.test(token.href)) return;
      const [path, anchor] = token.href.split('#');
      const target = path ? join(dirname(file), path) : file;
      const isPage = dirname(target) === DOCS && target.endsWith('.md');
      const found = isPage ? findPassage(pages, `${basename(target, '.md')}/${anchor ?? ''}`) : existsSync(target);
      if (!found) broken.push(`${basename(file)}: ${token.href}`);
      followed++;
    });
  }
  expect(broken).toEqual([]);
  expect(followed).toBeGreaterThan(FILES.length);
});

test('every link that Help shows, and every topic that it opens at, is in the manual', () => {
  const html = pages.flatMap(({ sections }) => sections.map((section) => section.html)).join('');
  const links = [...html.matchAll(/href="(?:#\/)?([^"]*)"/g)].map(([, topic]) => topic);
  const topics = [...Object.values(TOPICS), FOCUS_TOPICS].flatMap(Object.values);
  expect([...links, ...topics].filter((topic) => !findPassage(pages, topic))).toEqual([]);
});

test('a page loads nothing from outside, links to nothing outside, and shows foreign HTML as text', () => {
  const text = '# A\n\n[Site](https://example.org/a) ![Logo](https://example.org/a.png) s<sub>d</sub> <img src="x">\n';
  expect(manualOf({ a: text })[0].sections[0].html).toContain(
    '<p>Site (https://example.org/a) Logo s<sub>d</sub> &lt;img src=&quot;x&quot;&gt;</p>',
  );
});

test('anchors are those of GitHub', () => {
  const [{ sections }] = manualOf({ a: '# The paper’s `.m6`\n## Tau–Galerkin, again\n## Use\n## Use\n```\n# no\n```' });
  expect(sections.map(({ anchor }) => anchor)).toEqual(['the-papers-m6', 'taugalerkin-again', 'use', 'use-1']);
});

describe('the search', () => {
  const found = (query: string) => {
    const manual = manualOf({
      a: '# Walls\n## Rain\nIt lets mould grow (often).\n## Mould\nOn wood fibre.',
      b: '# Roofs\nA drain.\n## Felt\nVapour & rain.',
    });
    return searchManual(manual, query);
  };

  test.each([
    ['mould', ['a/mould', 'a/rain']],
    ['Mold  fiber', ['a/mould', 'a/rain']],
    ['rain', ['a/rain', 'b/felt']],
    ['roofs vapor', ['b/felt', 'b/roofs']],
    ['(often', ['a/rain']],
    ['.*', []],
    [' ', []],
  ])('for "%s"', (query, topics) => {
    expect(found(query).map(topicOf)).toEqual(topics);
  });

  test('quotes the text around the word', () => {
    expect(found('vapor')[0].excerpt).toEqual({ before: '', match: 'Vapour', after: ' & rain.' });
  });
});
