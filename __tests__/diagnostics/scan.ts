import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { explainFailure } from '../../src/diagnostics/causes/index.js';
import { OutputScanner } from '../../src/diagnostics/scanner.js';

export const FOLDERS = { root: '/repo', sourceDir: '/repo', binaryDir: '/repo/build' };
export const WINDOWS = { root: 'D:\\a\\My Repo', sourceDir: 'D:\\a\\My Repo', binaryDir: 'D:\\a\\My Repo\\build' };

export const foldersAt = (root) => ({ root, sourceDir: root, binaryDir: path.join(root, 'build') });

/** What a real tool printed, with the project's folder changed to /repo. */
export const sampleOf = (name) => readFileSync(path.join(import.meta.dirname, 'samples', `${name}.txt`), 'utf8');

export function scan(text, { step = 'build', folders = FOLDERS, stream = undefined } = {}) {
  const scanner = new OutputScanner(folders, step);
  scanner.write(Buffer.from(text), stream ?? (step === 'configure' ? 'stderr' : 'stdout'));
  return scanner.end();
}

/** `error a.c:3 text`, with the path from the root. */
export function brief({ severity, location, message }, root = FOLDERS.root) {
  const file = location?.file.replace(root, '.').replaceAll('\\', '/').replace(/^\.\//, '');
  return `${severity} ${location ? [file, location.line].filter(Boolean).join(':') : '-'} ${message}`;
}

export function briefs(text, options = {}) {
  return scan(text, options).diagnostics.map((diagnostic) => brief(diagnostic, options.folders?.root));
}

/** The diagnostics of a step that printed this and then failed. */
export function explain(text, options = {}) {
  const { step = 'build', folders = FOLDERS, env = {} } = options;
  const failed = { type: step, scanned: scan(text, options), ending: 'It failed.', env, settings: new Map() };
  return explainFailure(
    { ...failed, targets: [], askCMake: () => Promise.resolve([]), runScript: () => Promise.resolve('') },
    folders,
  );
}

export async function explainedBriefs(text, options = {}) {
  return (await explain(text, options)).map((diagnostic) => brief(diagnostic, options.folders?.root));
}

/** Matches a list of texts by how each starts. */
export const starting = (...starts) =>
  starts.map((start) => expect.stringMatching(new RegExp(`^${start.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}`)));
