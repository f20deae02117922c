// Shows that huge output costs linear time and bounded memory: node bench/output.js [part of a case's name]
// With BASELINE_DIR, a folder with another release's dist, it compares the two in processor time for 100 MB of output.
//
// The bundle runs as an action. CMake is real, and the build prints made-up output through a real custom target.
// CTest is a stand-in that prints its progress and writes its JUnit file, so that the time is ours and not CTest's.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const ACTION_DIR = path.resolve(process.env.ACTION_DIR ?? path.join(import.meta.dirname, '..'));
const { BASELINE_DIR } = process.env;
const COMPARED_BYTES = 100e6;
const COMPARED_RUNS = 3;
const MAX_MEGABYTES = 300;
const MAX_RATIO = 12;

const compile = (n) => `[${n}/999999] Building CXX object src/CMakeFiles/app.dir/unit${n}.cpp.o\n`;
const warning = (file, n) =>
  `${file}:${n}:9: warning: unused variable 'v${n}' [-Wunused-variable]\n ${n} |     int v${n};\n      |         ^~\n`;
const chatter = `/usr/bin/c++ -DNDEBUG -I/usr/include/library -O2 -std=c++20 -Wall -fPIC -MD -c source.cpp\n`.repeat(
  200,
);

/** `piece(n, source)` is printed again and again up to `size` bytes. A compile error follows. */
const BUILDS = {
  '1 GB of build output': {
    size: 1e9,
    piece: (n, source) =>
      `${compile(n)}In file included from ${source}/unit${n}.cpp:1:\n${warning(`${source}/all.h`, 1)}${chatter}`,
  },
  '1 GB on one line': { size: 1e9, piece: () => 'error: '.repeat(1000) },
  'a million distinct warnings': { size: 170e6, piece: (n, source) => warning(`${source}/f${n % 1000}.cpp`, n + 1) },
};
const TEST_LINE = 'an ordinary line of output, with &lt;markup&gt; in it\n';
const TESTS = {
  '100,000 tests, 1% failing': { size: 100_000, fails: (n) => n % 100 === 0, lines: 20 },
  '100,000 tests, all failing': { size: 100_000, fails: () => true, lines: 20 },
  '100 failing tests with 10 MB each': { size: 100, fails: () => true, lines: 200_000 },
};

function writeWith(file, fill) {
  const descriptor = openSync(file, 'w');
  fill((text) => writeSync(descriptor, text));
  closeSync(descriptor);
}

function prepareBuild(folder, source, { piece }, size) {
  writeWith(path.join(folder, 'build.txt'), (write) => {
    for (let n = 0, bytes = 0; bytes < size; n++) bytes += write(piece(n, source));
    write(`\n${source}/late.cpp:1:1: error: the last word\n`);
  });
  return {
    lists: `add_custom_target(talk ALL COMMAND cat "${folder}/build.txt" COMMAND false USES_TERMINAL)`,
    expected: 'the last word',
  };
}

function prepareTests(folder, source, { fails, lines }, size) {
  const output = TEST_LINE.repeat(lines / 2);
  writeWith(path.join(folder, 'progress.txt'), (write) => {
    for (let n = 0; n < size; n++) {
      write(
        `  Start ${n}: case${n}\n${n}/${size} Test #${n}: case${n} ....${fails(n) ? '***Failed' : '   Passed'}  0.01 sec\n`,
      );
    }
  });
  writeWith(path.join(folder, 'junit.xml'), (write) => {
    write('<?xml version="1.0" encoding="UTF-8"?>\n<testsuite name="bench">\n');
    for (let n = 0; n < size; n++) {
      const [status, failure, said] = fails(n)
        ? [
            'fail',
            '<failure message="Failed"/>',
            `${source}/t.cpp:${n + 1}: Failure\nwrong value ${n}\n[  FAILED  ] A.b\n`,
          ]
        : ['run', '', ''];
      write(`<testcase name="case${n}" time="0.01" status="${status}">${failure}<system-out>`);
      write(`${output}${said}${output}</system-out></testcase>\n`);
    }
    write('</testsuite>\n');
  });
  const ctest = `#!/bin/sh
while [ $# -gt 0 ]; do [ "$1" = --output-junit ] && cp "${folder}/junit.xml" "$2"; shift; done
cat "${folder}/progress.txt"; exit 8
`;
  writeFileSync(path.join(folder, 'bin', 'ctest'), ctest, { mode: 0o755 });
  return { lists: '', expected: 'wrong value 0' };
}

function measure(prepare, spec, size, actionDir = ACTION_DIR) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bench-output-'));
  try {
    const [source, bin] = ['source', 'bin'].map((name) => path.join(folder, name));
    for (const made of [source, bin]) mkdirSync(made);
    for (const tool of ['cmake', 'ctest', 'cpack']) {
      const real = execFileSync('which', [tool], { encoding: 'utf8' }).trim();
      writeFileSync(path.join(bin, tool), `#!/bin/sh\nexec "${real}" "$@"\n`, { mode: 0o755 });
    }
    const { lists, expected } = prepare(folder, source, spec, size);
    const step = [{ name: 'ci', configurePreset: 'ci' }];
    const configurePresets = [{ name: 'ci', generator: 'Ninja', binaryDir: 'out' }];
    const files = {
      'source/CMakeLists.txt': `cmake_minimum_required(VERSION 3.25)\nproject(bench NONE)\n${lists}\n`,
      'source/CMakePresets.json': JSON.stringify({
        version: 6,
        configurePresets,
        buildPresets: step,
        testPresets: step,
      }),
      'usage.cjs': `process.on('exit', () => require('fs').writeFileSync(__dirname + '/usage', JSON.stringify(process.resourceUsage())));`,
      summary: '',
      output: '',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);

    const env = {
      PATH: `${bin}${path.delimiter}${process.env.PATH}`,
      GITHUB_WORKSPACE: source,
      GITHUB_STEP_SUMMARY: path.join(folder, 'summary'),
      GITHUB_OUTPUT: path.join(folder, 'output'),
      RUNNER_TEMP: folder,
      INPUT_CACHE: 'false',
    };
    const args = ['--require', path.join(folder, 'usage.cjs'), path.resolve(actionDir, 'dist', 'index.js')];
    const start = performance.now();
    spawnSync(process.execPath, args, { cwd: source, env, stdio: 'ignore' });
    const seconds = (performance.now() - start) / 1000;
    const summary = readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
    if (!summary.includes(expected)) throw new Error(`The summary lacks "${expected}":\n${summary.slice(0, 2000)}`);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(readFileSync(path.join(folder, 'usage'), 'utf8'));
    return { seconds, megabytes: (maxRSS * 1024) / 1e6, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const chosen = (cases) => Object.entries(cases).filter(([name]) => name.includes(process.argv[2] ?? ''));

function showGrowth() {
  console.log('| Case | A tenth, s | Whole, s | Ratio | Peak, MB |\n| --- | --- | --- | --- | --- |');
  for (const [prepare, cases] of [
    [prepareBuild, BUILDS],
    [prepareTests, TESTS],
  ]) {
    for (const [name, spec] of chosen(cases)) {
      const [tenth, whole] = [spec.size / 10, spec.size].map((size) => measure(prepare, spec, size));
      const ratio = whole.seconds / tenth.seconds;
      const cells = [tenth.seconds.toFixed(2), whole.seconds.toFixed(2), ratio.toFixed(1), whole.megabytes.toFixed(0)];
      console.log(`| ${name} | ${cells.join(' | ')} |`);
      if (ratio > MAX_RATIO || whole.megabytes > MAX_MEGABYTES) process.exitCode = 1;
    }
  }
}

function compareWithBaseline() {
  console.log('| Case, cut to 100 MB | Baseline, CPU s | This, CPU s | Ratio |\n| --- | --- | --- | --- |');
  const cases = [
    ...chosen(BUILDS).map(([name, spec]) => [name, prepareBuild, spec, COMPARED_BYTES]),
    ...chosen(TESTS).map(([name, spec]) => {
      const size = Math.min(spec.size, Math.round(COMPARED_BYTES / (spec.lines * TEST_LINE.length)));
      return [name, prepareTests, spec, size];
    }),
  ];
  for (const [name, ...what] of cases) {
    // In turns, so that a busy machine slows both alike.
    const runs = Array.from({ length: COMPARED_RUNS }, () =>
      [BASELINE_DIR, ACTION_DIR].map((folder) => measure(...what, folder).cpuSeconds),
    );
    const [baseline, own] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side])));
    console.log(`| ${name} | ${[baseline, own, own / baseline].map((value) => value.toFixed(2)).join(' | ')} |`);
  }
}

if (BASELINE_DIR) compareWithBaseline();
else showGrowth();
