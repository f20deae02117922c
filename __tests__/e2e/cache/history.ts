// Plays a history. Every commit is built from a new clone twice: by plain CMake, and by the action with its cache.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { Repo, testWith, writeFiles } from '../harness/index.js';
import { BASE } from './project.js';

export const GENERATORS = ['Ninja', 'Unix Makefiles', 'Ninja Multi-Config'];
export const NINJA_AND_MAKE = GENERATORS.slice(0, 2);
const LONG_AGO = 1_500_000_000;

/** A repository with the project in it, and a launcher that counts the compiles. */
export function cachedRepo(name = 'project') {
  const repo = new Repo(name);
  const counter = path.join(repo.system, 'compiles');
  writeFiles(repo.system, { compiles: '', count: `#!/bin/sh\necho >> '${counter}'\nexec "$@"\n` });
  writeFiles(repo.origin, BASE);
  repo.variables.CMAKE_GENERATOR = 'Ninja';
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

/** The verdict, what the program prints, and the build's files: all by name, and objects and programs by content. */
function resultOf(repo, ok, reproducible) {
  if (!ok) return { ok };
  const names = readdirSync(repo.path('build'), { recursive: true }).map(String).sort();
  const made = names.filter(
    (name) =>
      !/^(CMakeFiles\/(?!\w+\.dir\/|\d)|.*\/compiler_depend\.internal|Testing|_deps\/\w+-(subbuild|src\/\.git)|vcpkg_installed)/.test(
        name,
      ),
  );
  const binaries = made.filter((name) => reproducible && /\.(o|a|so|h|dwo)$|^app$/.test(name));
  const hashOf = (name) =>
    createHash('sha1')
      .update(readFileSync(repo.path(`build/${name}`)))
      .digest('hex');
  const printed = spawnSync(repo.path('build/app'), { encoding: 'utf8', cwd: repo.temp }).stdout?.trim();
  return { ok, printed, made, hashes: Object.fromEntries(binaries.map((name) => [name, hashOf(name)])) };
}

/**
 * A commit has `files`, and may have: `system` (files outside the checkout, with an old date, as packages have), `env`,
 * `inputs`, `prepare(repo)` ahead of the commit, `before(repo)` as an earlier step of the job, and `check(step, repo)`.
 * What is expected of the cached run: `prints` (or null for a failure), `start`, `reason`, `compiles`, `saves`.
 */
export async function play(commits, generator, { name = undefined, reproducible = true, env: common = {} } = {}) {
  const repo = cachedRepo(name);
  const starts = [];
  for (const [index, commit] of commits.entries()) {
    const { files = {}, system = {}, inputs = {} } = commit;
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
      commit.before?.(repo);
      repo.compiles();
    };

    startJob();
    const plain = spawnSync('cmake', ['--workflow', '--preset', 'ci'], { cwd: repo.workspace, env: repo.env(env) });
    const clean = resultOf(repo, plain.status === 0, reproducible);
    startJob();
    const step = await repo.uses({ preset: 'ci', 'cache-dir': repo.cacheDir, ...inputs }, env);
    try {
      const { start, reasons, save } = step.report.cache;
      starts.push(start);
      commit.check?.(step, repo);
      const cached = resultOf(repo, step.ok, reproducible);
      expect(cached).toEqual(clean);
      expect(step.warnings).not.toMatch(/cache could not/);
      const seen = {
        prints: cached.printed ?? null,
        start,
        reason: reasons[0].kind,
        compiles: repo.compiles(),
        saves: save?.kind === 'saved',
      };
      expect(seen).toMatchObject(Object.fromEntries(Object.entries(commit).filter(([key]) => key in seen)));
    } catch (error) {
      throw new Error(`At commit ${index + 1}: ${error.message}\n${step.log}`, { cause: error });
    }
  }
  return starts;
}

/** A test for each generator. TEST_EVERY_GENERATOR=1 runs every history that does not name `only` with all three. */
export function history(title, commits, { generators = ['Ninja'], only = false, needs = [], ...options } = {}) {
  const chosen = process.env.TEST_EVERY_GENERATOR && !only ? GENERATORS : generators;
  testWith('linux', 'cmake', 'ninja', 'make', 'cc', ...needs).each(chosen)(`${title} (%s)`, async (generator) => {
    const starts = await play(typeof commits === 'function' ? commits(generator) : commits, generator, options);
    expect(starts[0]).toBe('clean');
  });
}
