// A job after each commit of a history, in several ways. Needs Ninja, ccache, zstd and GNU time.
//
//   node bench/cache.js [WORK...]                                      the generated histories of cache-projects.js
//   node bench/cache.js --git DIR [--tip REV] [--commits N] [--presets FILE]      any repository's own history
//
// The history needs a workflow preset "ci". If it has none, FILE is put into each clone as CMakeUserPresets.json.
import { execFile, execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { startService } from '../__tests__/e2e/cache/service.js';
import { WORKS } from './cache-projects.js';

const ACTION = path.resolve(process.env.ACTION_DIR ?? path.join(import.meta.dirname, '..'), 'dist/index.js');
const NETWORK = { delayMs: 50, bytesPerSecond: 50e6 };

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=ci', '-c', 'user.email=ci@example.com', '-c', 'gc.auto=0', ...args], {
    cwd,
    encoding: 'utf8',
  }).trim();
const run = ({ workspace }, env, program, ...args) =>
  promisify(execFile)(program, args, { cwd: workspace, env: { PATH: process.env.PATH, ...env }, maxBuffer: Infinity });

async function secondsOf(work) {
  const start = performance.now();
  await work;
  return (performance.now() - start) / 1000;
}

/** Undefined if the command passed. A real history has commits that do not build. */
const failureOf = (running) =>
  running.then(
    () => undefined,
    ({ stdout, message }) => `${stdout}${message}`,
  );

async function plainCMake(job, env) {
  const failure = await failureOf(run(job, env, 'cmake', '--preset', 'ci'));
  if (failure) return { build: 0, failure };
  const building = failureOf(run(job, env, 'cmake', '--build', '--preset', 'ci'));
  return { build: await secondsOf(building), failure: await building };
}

async function action(job, inputs = {}) {
  const { folder, workspace, service } = job;
  const env = {
    ...service.env,
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: `${folder}/temp`,
    GITHUB_OUTPUT: `${folder}/output`,
  };
  writeFileSync(env.GITHUB_OUTPUT, '');
  const timed = ['time', '--quiet', '--format=%M', `--output=${folder}/peak`, process.execPath, ACTION];
  const failure = await failureOf(run(job, { ...env, INPUT_PRESET: 'ci', ...inputs }, ...timed));
  const report = JSON.parse(
    readFileSync(/^report<<.*\n(.*)/m.exec(readFileSync(env.GITHUB_OUTPUT, 'utf8'))[1], 'utf8'),
  );
  if (report.diagnostics.some(({ tool }) => tool === 'cache')) throw new Error(JSON.stringify(report.diagnostics));
  const peak = Number(readFileSync(`${folder}/peak`, 'utf8')) * 1024;
  return { build: report.steps[1]?.seconds ?? 0, peak, failure };
}

/** The calls of a cache action, without the time that it takes to start. */
async function ccache(job) {
  const call = async (name) => {
    const body = JSON.stringify({ key: 'ccache' });
    return (await fetch(job.service.env.ACTIONS_RESULTS_URL + name, { method: 'POST', body })).json();
  };
  const archive = `${job.folder}/store.tzst`;
  const { signed_download_url: stored } = await call('GetCacheEntryDownloadURL');
  if (stored) {
    writeFileSync(archive, Buffer.from(await (await fetch(stored)).arrayBuffer()));
    await run(job, {}, 'tar', '-xf', archive, '--zstd');
  }
  const launchers = { CMAKE_C_COMPILER_LAUNCHER: 'ccache', CMAKE_CXX_COMPILER_LAUNCHER: 'ccache' };
  mkdirSync(`${job.workspace}/.ccache`, { recursive: true });
  const times = await plainCMake(job, { CCACHE_DIR: `${job.workspace}/.ccache`, ...launchers });
  await run(job, {}, 'tar', '-cf', archive, '--zstd', '.ccache');
  await fetch((await call('CreateCacheEntry')).signed_upload_url, { method: 'PUT', body: readFileSync(archive) });
  await call('FinalizeCacheEntryUpload');
  return times;
}

const WAYS = {
  action,
  ccache,
  clean: plainCMake,
  kept: plainCMake,
  /** A new key each time, so that every job is a first one. */
  cold: (job) => action(job, { 'INPUT_CACHE-KEY': String(job.runs.length) }),
};

/** Cloning is not counted. */
async function timedJob(job, origin, commit, presets) {
  const { way, workspace, service } = job;
  if (way !== 'kept' || !existsSync(workspace)) {
    rmSync(workspace, { recursive: true, force: true });
    git(job.folder, 'clone', '-q', '--shared', '--no-checkout', origin, workspace);
  }
  git(workspace, 'checkout', '-qf', commit);
  if (presets) copyFileSync(presets, `${workspace}/CMakeUserPresets.json`);
  Object.assign(service, { bytesUp: 0, bytesDown: 0 });
  const working = WAYS[way](job);
  return { seconds: await secondsOf(working), ...(await working), up: service.bytesUp, down: service.bytesDown };
}

/** The ways take turns at each commit, forwards and backwards, so that a drift in the machine's speed meets them all. */
async function measure({ origin, commits, ways = ['action', 'ccache', 'kept'], presets }, temp) {
  const jobs = [];
  for (const way of ways) {
    mkdirSync(`${temp}/${way}`);
    jobs.push({
      way,
      folder: `${temp}/${way}`,
      workspace: `${temp}/${way}/project`,
      service: await startService(NETWORK),
      runs: [],
    });
  }
  for (const [round, commit] of commits.entries()) {
    for (const job of round % 2 ? jobs.toReversed() : jobs) job.runs.push(await timedJob(job, origin, commit, presets));
    const failed = jobs.filter(({ runs }) => runs[round].failure);
    if (failed.length === 0) continue;
    const names = failed.map(({ way }) => way).join(', ');
    // The first job fills the caches, and jobs with different verdicts cannot be compared.
    if (round === 0 || failed.length < jobs.length)
      throw new Error(`Commit ${commit} fails with: ${names}\n${failed[0].runs[round].failure}`);
    console.log(`Commit ${commit} fails in every way. Its time is counted.`);
  }
  for (const { service } of jobs) service.close();
  return jobs;
}

/** Means over the jobs that follow the first. */
function print(title, jobs) {
  const mean = ({ runs }, field) => runs.slice(1).reduce((sum, job) => sum + job[field], 0) / (runs.length - 1);
  const rounded = (value) => Number(value.toFixed(2));
  const rows = jobs.map((job) => [
    job.way,
    {
      'first job s': rounded(job.runs[0].seconds),
      'job s': rounded(mean(job, 'seconds')),
      [`${jobs[0].way} ÷ this`]: rounded(mean(jobs[0], 'seconds') / mean(job, 'seconds')),
      'build step s': rounded(mean(job, 'build')),
      'sent MB': rounded(mean(job, 'up') / 1e6),
      'received MB': rounded(mean(job, 'down') / 1e6),
      ...(job.runs[0].peak && { 'peak MB': Math.round(Math.max(...job.runs.map(({ peak }) => peak)) / 1e6) }),
    },
  ]);
  console.log(`\n${title}`);
  console.table(Object.fromEntries(rows));
}

function generated({ history, ways }, origin) {
  git('.', 'init', '-q', origin);
  const commits = history().map((files) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(`${origin}/${name}`), { recursive: true });
      writeFileSync(`${origin}/${name}`, text);
    }
    git(origin, 'add', '-A');
    git(origin, 'commit', '-q', '--allow-empty', '-m', 'change');
    return git(origin, 'rev-parse', 'HEAD');
  });
  return { origin, commits, ways };
}

function real({ git: origin, tip = 'HEAD', commits = 10, presets }) {
  const listed = git(origin, 'rev-list', '--first-parent', '--reverse', `-${Number(commits) + 1}`, tip);
  return { origin: path.resolve(origin), commits: listed.split('\n'), presets };
}

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { git: text, tip: text, commits: text, presets: text },
});
for (const name of values.git ? [values.git] : positionals.length > 0 ? positionals : Object.keys(WORKS)) {
  const temp = mkdtempSync(path.join(tmpdir(), 'bench-cache-'));
  try {
    const history = values.git ? real(values) : generated(WORKS[name], `${temp}/origin`);
    print(values.git ?? `${name}: ${WORKS[name].about}`, await measure(history, temp));
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
}
