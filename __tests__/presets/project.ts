import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { resolvePresets } from '../../src/presets/index.js';

export const MAIN = 'CMakePresets.json';

const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'presets-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Writes a project into a new folder called `src`. Anything but text and bytes is written as JSON. */
export function write(files) {
  const dir = path.join(fs.mkdtempSync(path.join(scratch, 'p')), 'src');
  fs.mkdirSync(dir);
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const raw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.writeFileSync(file, raw ? content : JSON.stringify(content, null, 2));
  }
  return dir;
}

export function resolveIn(dir, { systemName = 'Linux', env = {} } = {}) {
  const { presets, diagnostics } = resolvePresets(dir, { systemName, env });
  const ofLevel = (level) =>
    diagnostics
      .filter(({ severity }) => severity === level)
      .map((found) => ({
        ...found,
        file: found.location && path.relative(dir, found.location.file).replaceAll(path.sep, '/'),
        text: found.location && textAt(found.location),
      }));
  return { ...presets, dir: dir.replaceAll(path.sep, '/'), errors: ofLevel('error'), warnings: ofLevel('warning') };
}

export const resolveFiles = (files, host?) => resolveIn(write(files), host);
export const resolve = (content, host?) => resolveFiles({ [MAIN]: content }, host);

/** A file of configure presets. */
export const configuring = (...configurePresets) => ({ version: 10, configurePresets });

export function linesOf(file) {
  const text = fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8') : '';
  return text
    .replace(/^\ufeff+/, '')
    .split(/\r\n?|\n/)
    .map((line) => [...line]);
}

const read = new Map();

/** What a location covers of its first line. */
export function textAt({ file, line, column, endLine, endColumn }) {
  if (!read.has(file)) read.set(file, linesOf(file));
  const characters = read.get(file)[line - 1];
  return characters?.slice(column - 1, endLine === line ? endColumn : undefined).join('');
}

export const plain = (variables) => Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
export const usable = (presets) => [...presets.values()].filter(({ unusable }) => !unusable).map(({ name }) => name);
