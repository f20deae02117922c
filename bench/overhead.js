// Usage: node bench/overhead.js [ROUNDS]. What the action, with the cache off, adds to `cmake --workflow` on the example.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const ACTION = path.resolve(process.env.ACTION_DIR ?? ROOT, 'dist/index.js');
const ROUNDS = Number(process.argv[2] ?? 15);
const MAX_SECONDS = 0.5;

const WAYS = {
  'cmake --workflow': ['cmake', '--workflow', '--preset', 'ci'],
  action: [process.execPath, ACTION],
};

const temp = mkdtempSync(path.join(tmpdir(), 'overhead-'));
const workspace = path.join(temp, 'hello');
const files = { GITHUB_OUTPUT: path.join(temp, 'output'), GITHUB_STEP_SUMMARY: path.join(temp, 'summary') };
const env = { ...process.env, ...files, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temp, INPUT_CACHE: 'false' };

function cleanRun([program, ...args]) {
  rmSync(path.join(workspace, 'build'), { recursive: true, force: true });
  for (const file of Object.values(files)) writeFileSync(file, '');
  const start = performance.now();
  const { status, output, error } = spawnSync(program, args, { cwd: workspace, env });
  if (status !== 0) throw new Error(`${program} failed:\n${error ?? output.join('')}`);
  return (performance.now() - start) / 1000;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

try {
  cpSync(path.join(ROOT, 'examples/hello'), workspace, { recursive: true });
  // The ways take turns, so that a change in the machine's load meets both. The first round only warms the disk cache.
  const rounds = Array.from({ length: ROUNDS + 1 }, () => Object.values(WAYS).map(cleanRun)).slice(1);
  const medians = Object.keys(WAYS).map((name, way) => [name, median(rounds.map((round) => round[way]))]);
  for (const [name, seconds] of medians) console.log(`${name.padEnd(18)}${seconds.toFixed(3)} s`);

  const added = median(rounds.map(([plain, action]) => action - plain));
  const ratio = median(rounds.map(([plain, action]) => action / plain));
  console.log(`${'added'.padEnd(18)}${added.toFixed(3)} s, ${ratio.toFixed(2)}x (medians of ${ROUNDS} rounds)`);
  if (added > MAX_SECONDS) {
    console.error(`That is more than the ${MAX_SECONDS} s allowed.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(temp, { recursive: true, force: true });
}
