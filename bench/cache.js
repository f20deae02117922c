// Usage: node bench/cache.js [WORK...]. A job after a commit, several ways, on generated projects. Needs Ninja, ccache,
// zstd and GNU time. Restoring and saving are counted, with the cache service on loopback; cloning is not.
import { execFile, execFileSync } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { startService } from '../__tests__/e2e/cache/service.js';
import { WORKS } from './cache-projects.js';

const ACTION = path.resolve(process.env.ACTION_DIR ?? path.join(import.meta.dirname, '..'), 'dist/index.js');
const ROUNDS = Number(process.env.ROUNDS ?? 5);

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.com', '-c', 'gc.auto=0', ...args], { cwd });
const run = ({ workspace }, env, program, ...args) =>
  promisify(execFile)(program, args, { cwd: workspace, env: { PATH: process.env.PATH, ...env }, maxBuffer: Infinity });
const workflow = (job, env) => run(job, env, 'cmake', '--workflow', '--preset', 'ci');

async function action(job, inputs = {}) {
  const { folder, workspace, service } = job;
  const env = { ...service.env, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: `${folder}/temp`, ...inputs };
  await run(job, env, 'time', '-f', '%M', '-o', `${folder}/peak`, process.execPath, ACTION);
  return { bytes: service.entries.at(-1).bytes.length, peak: Number(readFileSync(`${folder}/peak`, 'utf8')) * 1024 };
}

const WAYS = {
  clean: (job) => workflow(job).then(() => ({})),
  kept: (job) => workflow(job).then(() => ({})),
  /** As actions/cache would keep its store. */
  async ccache(job) {
    const archive = `${job.folder}/store.tzst`;
    if (existsSync(archive)) await run(job, {}, 'tar', '-xf', archive, '--zstd');
    await workflow(job, {
      CCACHE_DIR: `${job.workspace}/.ccache`,
      CMAKE_C_COMPILER_LAUNCHER: 'ccache',
      CMAKE_CXX_COMPILER_LAUNCHER: 'ccache',
    });
    await run(job, {}, 'tar', '-cf', archive, '--zstd', '.ccache');
    return { bytes: statSync(archive).size };
  },
  action,
  both: (job) => action(job, { INPUT_CCACHE: 'true' }),
  /** A new key each time, so that every job is a first one. */
  cold: (job) => action(job, { 'INPUT_CACHE-KEY': String(job.runs.length) }),
};

async function timedJob(way, job, origin) {
  if (way === 'kept' && existsSync(job.workspace)) {
    git(job.workspace, 'pull', '-q');
  } else {
    rmSync(job.workspace, { recursive: true, force: true });
    git(job.folder, 'clone', '-q', origin, job.workspace);
  }
  const start = performance.now();
  const more = await WAYS[way](job);
  return { seconds: (performance.now() - start) / 1000, ...more };
}

/** The ways take turns at each commit, forwards and backwards, so that a drift in the machine's speed meets them all. */
async function measure({ files, edit, ways }, temp) {
  const origin = `${temp}/origin`;
  for (const [name, text] of Object.entries(files())) {
    mkdirSync(path.dirname(`${origin}/${name}`), { recursive: true });
    writeFileSync(`${origin}/${name}`, text);
  }
  git(origin, 'init', '-q');
  const jobs = [];
  for (const way of ways) {
    mkdirSync(`${temp}/${way}`);
    jobs.push({
      way,
      folder: `${temp}/${way}`,
      workspace: `${temp}/${way}/project`,
      service: await startService(),
      runs: [],
    });
  }
  for (let round = 0; round <= ROUNDS; round++) {
    if (round > 0 && edit) appendFileSync(`${origin}/${edit}`, `int edited${round};\n`);
    git(origin, 'add', '-A');
    git(origin, 'commit', '-q', '--allow-empty', '-m', 'change');
    for (const job of round % 2 ? jobs.toReversed() : jobs) job.runs.push(await timedJob(job.way, job, origin));
  }
  for (const { service } of jobs) service.close();
  return Object.fromEntries(
    jobs.map(({ way, runs: [first, ...later] }) => {
      const median = later.toSorted((a, b) => a.seconds - b.seconds)[later.length >> 1];
      return [way, { ...median, first: first.seconds, bytes: later.at(-1).bytes }];
    }),
  );
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORKS);
const earlier = {};
for (const name of chosen) {
  const temp = mkdtempSync(path.join(tmpdir(), 'bench-cache-'));
  try {
    const figures = (earlier[name] = await measure(WORKS[name], temp));
    console.log(`\n${name}: ${WORKS[name].about}`);
    for (const [way, { first, seconds, bytes }] of Object.entries(figures)) {
      const size = bytes === undefined ? '' : `   stored ${(bytes / 1e6).toFixed(2)} MB`;
      console.log(
        `  ${way.padEnd(7)} first ${first.toFixed(2).padStart(6)} s   then ${seconds.toFixed(2).padStart(6)} s${size}`,
      );
    }
    for (const line of WORKS[name].ratios(figures, earlier)) console.log(`  ${line}`);
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
}
