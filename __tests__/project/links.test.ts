import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../e2e/harness/index.js';
import { PAGES, read, withoutCodeBlocks } from './pages.js';

const LINK = /\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm;

/** As GitHub names them. */
function anchorsOf(page) {
  const headings = [...withoutCodeBlocks(read(page)).matchAll(/^#+ (.+)/gm)].map(([, text]) => text.toLowerCase());
  return headings.map((text) => text.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}

function leadsSomewhere(page, link) {
  const [target, anchor] = decodeURI(link).split('#');
  const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
  if (!existsSync(path.join(PROJECT_ROOT, file))) return false;
  return !anchor || !file.endsWith('.md') || anchorsOf(file).includes(anchor);
}

function deadLinks(page, markdown) {
  const prose = withoutCodeBlocks(markdown).replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(LINK)].map(([, ...forms]) => forms.find(Boolean));
  return links.filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(page, link));
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(deadLinks(page, read(page))).toEqual([]);
});

test('a missing file, picture or heading is found', () => {
  const markdown = '[a](cache.md#secrets) [`b`](gone.md) ![c](gone.png) [d](cache.md#gone) [e](#gone) `[f](code)`';
  expect(deadLinks('docs/recipes.md', markdown)).toEqual(['gone.md', 'gone.png', 'cache.md#gone', '#gone']);
});
