// The project's own Markdown and workflow files.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PROJECT_ROOT } from '../e2e/harness/index.js';

const FENCED = /^( *)(`{3,}|~{3,})(\w*).*\n([^]*?)^ *\2$/gm;

export const read = (file) => readFileSync(path.join(PROJECT_ROOT, file), 'utf8');

function filesIn(folder, pattern, recursive = true) {
  const names = readdirSync(path.join(PROJECT_ROOT, folder), { recursive }).map(String);
  return names.filter((name) => pattern.test(name)).map((name) => path.posix.join(folder, ...name.split(path.sep)));
}

export const PAGES = [...filesIn('.', /\.md$/, false), ...filesIn('docs', /\.md$/), ...filesIn('.github', /\.md$/)];
export const WORKFLOWS = filesIn('.github/workflows', /\.ya?ml$/);

export function codeBlocks(markdown) {
  return [...markdown.matchAll(FENCED)].map(({ 1: indent, 3: language, 4: code, index }) => ({
    language,
    line: markdown.slice(0, index).split('\n').length,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

export const withoutCodeBlocks = (markdown) => markdown.replace(FENCED, '');
