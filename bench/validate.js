// Usage: node bench/validate.js [ROUNDS]. How `validate` scales, beside `cmake --list-presets=all` from PATH.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const CLI = path.resolve(process.env.ACTION_DIR ?? path.join(import.meta.dirname, '..'), 'dist/cli.js');
const ROUNDS = Number(process.argv[2] ?? 5);
const SIZES = [10, 1000, 10_000, 100_000];
const MAX_SECONDS = { 10_000: 2 };
const MAX_RATIO = 12;
const CMAKE_SECONDS = 10;

/** The parents of the nth preset. Every preset adds a variable of its own, so what it inherits grows with n. */
const SHAPES = {
  'one parent for all': () => [0],
  'one chain': (n) => [n - 1],
  'stacked diamonds': (n) => (n % 3 === 0 ? [n - 1, n - 2] : [n - (n % 3)]),
};

function presetsFile(parents, size) {
  const base = { name: 'p0', binaryDir: '${sourceDir}/build/${presetName}', environment: { PATH: 'bin:$penv{PATH}' } };
  const others = Array.from({ length: size - 1 }, (_, index) => ({
    name: `p${index + 1}`,
    inherits: parents(index + 1).map((parent) => `p${parent}`),
    cacheVariables: { [`V${index}`]: '${presetName}' },
  }));
  return JSON.stringify({ version: 6, configurePresets: [base, ...others] });
}

function timed(program, args, options) {
  const start = performance.now();
  const result = spawnSync(program, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], ...options });
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

function timeOurs() {
  const times = Array.from({ length: ROUNDS }, () => {
    const { status, stderr, seconds } = timed(process.execPath, [CLI, 'validate']);
    if (status !== 0) throw new Error(`validate failed:\n${stderr}`);
    return seconds;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

/** Seconds, or why there are none. */
function timeCMake() {
  const { status, error, seconds } = timed('cmake', ['--list-presets=all'], { timeout: CMAKE_SECONDS * 1000 });
  if (status === 0) return seconds;
  return error?.code === 'ETIMEDOUT' ? `over ${CMAKE_SECONDS} s` : error ? 'not found' : 'failed';
}

const show = (time) => (typeof time === 'number' ? `${time.toFixed(2)} s` : time);
const row = (shape, ...cells) =>
  console.log(shape.padEnd(20) + cells.map((cell) => String(cell).padStart(14)).join(''));

const folder = mkdtempSync(path.join(tmpdir(), 'validate-'));
try {
  console.log(spawnSync('cmake', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0] ?? 'no cmake');
  row('', 'presets', 'validate', 'for 10 times', 'cmake');
  for (const [shape, parents] of Object.entries(SHAPES)) {
    const ours = new Map();
    let cmake = 0;
    for (const size of SIZES) {
      writeFileSync(path.join(folder, 'CMakePresets.json'), presetsFile(parents, size));
      const seconds = timeOurs();
      const ratio = seconds / ours.get(size / 10);
      ours.set(size, seconds);
      // Once CMake has given up, a larger file would only use up the machine's memory.
      cmake = typeof cmake === 'number' ? timeCMake() : 'not tried';
      row(shape, size, show(seconds), ratio ? `${ratio.toFixed(1)}x` : '', show(cmake));
      if (seconds > MAX_SECONDS[size] || ratio > MAX_RATIO) {
        console.error(`Allowed: ${MAX_SECONDS[10_000]} s for 10,000, and ${MAX_RATIO}x for ten times the presets.`);
        process.exitCode = 1;
      }
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
