// Plays a history. Every commit is built from a new clone twice: by plain CMake, and by the action with its cache.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { Repo, testWith, writeFiles } from '../harness/index.js';
import { resultOf } from './compare.js';
import { BASE } from './project.js';

const WINDOWS = process.platform === 'win32';
export const GENERATORS = ['Ninja', ...(WINDOWS ? [] : ['Unix Makefiles']), 'Ninja Multi-Config'];
export const NINJA_AND_MAKE = GENERATORS.slice(0, -1);
const LONG_AGO = 1_500_000_000;

const COUNTS_IN_NODE = `const [program, ...args] = process.argv.slice(2);
require('fs').appendFileSync(__dirname + '/compiles', '\\n');
process.exit(require('child_process').spawnSync(program, args, { stdio: 'inherit' }).status ?? 1);`;

/** A repository with the project in it, and a launcher that counts the compiles. */
export function cachedRepo(name = 'project') {
  const repo = new Repo(name);
  const counter = path.join(repo.system, 'compiles');
  const count = `#!/bin/sh\necho >> '${counter}'\nexec "$@"\n`;
  writeFiles(repo.system, { compiles: '', effects: '', count, 'count.cjs': COUNTS_IN_NODE });
  writeFiles(repo.origin, BASE);
  const launcher = WINDOWS ? `${process.execPath};${repo.system}/count.cjs` : `${repo.system}/count`;
  const forCMake = (text) => text.replaceAll('\\', '/');
  Object.assign(repo.variables, { CMAKE_GENERATOR: 'Ninja', COUNT: forCMake(launcher), SYSTEM: forCMake(repo.system) });
  // Otherwise the action sets up MSVC, while the clean build takes the MinGW on PATH.
  if (WINDOWS) repo.variables.CC = 'gcc';
  return Object.assign(repo, {
    cacheDir: path.join(repo.system, 'cache'),
    /** Since the last call. */
    compiles() {
      const { length } = readFileSync(counter);
      writeFileSync(counter, '');
      return length;
    },
  });
}

function buildClean(repo, env) {
  const file = path.join(repo.root, 'clean.log');
  const log = openSync(file, 'w');
  const options = { cwd: repo.workspace, env: repo.env(env), stdio: ['ignore', log, log] };
  const { status } = spawnSync('cmake', ['--workflow', '--preset', 'ci'], options);
  closeSync(log);
  return { ok: status === 0, log: readFileSync(file, 'utf8') };
}

const SETTINGS = ['files', 'system', 'env', 'inputs', 'prepare', 'before', 'check'];
/** What a commit may expect of the cached run. */
const EXPECTATIONS = {
  /** Null for a failure. */
  prints: ({ result }) => result.printed ?? null,
  start: ({ cache }) => cache.start,
  /** The kind of the main miss. */
  miss: ({ cache }) => cache.misses[0]?.kind ?? null,
  subject: ({ cache }) => cache.misses[0]?.subject,
  compiles: ({ compiles }) => compiles,
  /** How many checks ran. */
  checks: ({ cache }) => cache.checks.run,
  saves: ({ cache }) => cache.save?.kind === 'saved',
};

export function expectationsOf(commit) {
  const named = Object.entries(commit).filter(([name]) => !SETTINGS.includes(name));
  const unknown = named.find(([name]) => !(name in EXPECTATIONS));
  if (unknown) throw new Error(`"${unknown[0]}" is none of: ${[...SETTINGS, ...Object.keys(EXPECTATIONS)].join(', ')}`);
  return Object.fromEntries(named);
}

/**
 * A commit has `files`, and may have: `system` (files outside the checkout, with an old date, as packages have), `env`,
 * `inputs`, `prepare(repo)` ahead of the commit, `before(repo)` as an earlier step of the job, `check(step, repo)`,
 * and any of EXPECTATIONS. Gives the cache's part of each report.
 */
export async function play(
  commits,
  generator,
  { name = undefined, repo = cachedRepo(name), reproducible = true, env: common = {} } = {},
) {
  const reports = [];
  for (const [index, commit] of commits.entries()) {
    const { files = {}, system = {}, inputs = {} } = commit;
    const expected = expectationsOf(commit);
    writeFiles(repo.system, system);
    for (const [file, content] of Object.entries(system)) {
      if (content !== null) utimesSync(path.join(repo.system, file), LONG_AGO, LONG_AGO);
    }
    writeFiles(repo.origin, files);
    commit.prepare?.(repo);
    repo.commit({});
    const env = {
      CMAKE_GENERATOR: generator,
      ...common,
      ...(typeof commit.env === 'function' ? commit.env(repo) : commit.env),
    };
    const startJob = () => {
      repo.checkout();
      writeFiles(repo.system, { effects: '' });
      commit.before?.(repo);
      repo.compiles();
    };

    startJob();
    const clean = resultOf(repo, buildClean(repo, env), reproducible);
    startJob();
    const step = await repo.uses({ preset: 'ci', 'cache-dir': repo.cacheDir, ...inputs }, env);
    try {
      const run = { cache: step.report.cache, compiles: repo.compiles(), result: resultOf(repo, step, reproducible) };
      reports.push(run.cache);
      expect(run.result).toEqual(clean);
      expect(step.warnings).not.toMatch(/cache could not/);
      expect(Object.fromEntries(Object.keys(expected).map((key) => [key, EXPECTATIONS[key](run)]))).toEqual(expected);
      commit.check?.(step, repo);
    } catch (error) {
      throw new Error(`At commit ${index + 1}: ${error.message}\n${step.log}`, { cause: error });
    }
  }
  return reports;
}

/**
 * A test for each generator. TEST_EVERY_GENERATOR=1 runs every history that does not name `only` with all three.
 * `system` is where it can run: `linux`, `posix` or `any`.
 */
export function history(
  title,
  commits,
  { generators = ['Ninja'], only = false, needs = [], system = 'linux', ...options } = {},
) {
  const chosen = process.env.TEST_EVERY_GENERATOR && !only ? GENERATORS : generators;
  const tools = ['cmake', 'ninja', ...(WINDOWS ? ['gcc'] : ['make', 'cc']), ...(system === 'any' ? [] : [system])];
  testWith(...tools, ...needs).each(chosen)(`${title} (%s)`, async (generator) => {
    const [first] = await play(typeof commits === 'function' ? commits(generator) : commits, generator, options);
    expect(first.hit).toBe(false);
  });
}
