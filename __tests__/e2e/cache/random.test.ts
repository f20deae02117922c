// TEST_HISTORIES=300 plays that many, and TEST_FIRST_SEED says where to begin.
import { createHash } from 'node:crypto';
import { cpSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect } from '@jest/globals';
import fc from 'fast-check';
import { has, pathWith, testWith } from '../harness/index.js';
import { cachedRepo, GENERATORS, play } from './history.js';
import { startOrigin } from './origin.js';
import { lists } from './project.js';

const COUNT = Number(process.env.TEST_HISTORIES ?? 6);
const FIRST = Number(process.env.TEST_FIRST_SEED ?? 1);
const COMMITS = Number(process.env.TEST_COMMITS ?? 3);
const HEADERS = ['a', 'b', 'made', 'set'];
const FOLDERS = ['first', 'include', 'src'];

const pick = (list, number) => list[number % list.length];
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));

/** Each takes the project, two random numbers and the earlier projects, and gives what changes. */
const CHANGES = {
  editUnit: ({ units }, x, y) => ({ units: { ...units, [`u${x % 3}`]: { number: y, header: pick(HEADERS, y) } } }),
  removeUnit: ({ units }, x) => ({ units: without(units, `u${1 + (x % 2)}`) }),
  editHeader: ({ headers }, x, y) => ({ headers: { ...headers, [pick(Object.keys(headers), x) ?? 'include/a']: y } }),
  addHeader: ({ headers }, x, y) => ({
    headers: { ...headers, [`${pick(FOLDERS, x)}/${pick([...HEADERS, 'optional'], y)}`]: x },
  }),
  addOptional: ({ headers }, x, y) => ({ headers: { ...headers, [`${pick(FOLDERS, x)}/optional`]: y } }),
  removeHeader: ({ headers }, x) => ({ headers: without(headers, pick(Object.keys(headers), x)) }),
  changeFlag: (_, x) => ({ flag: x % 3 }),
  changeOptions: (_, x) => ({ options: pick(['', '-g', '-O1', '-Wall', '-g -gsplit-dwarf', '-fstack-usage'], x) }),
  changeGenerated: (_, x) => ({ made: x % 4 }),
  changeConfigured: (_, x) => ({ set: x % 4 }),
  changeCheck: (_, x, y) => ({ check: { header: pick([...HEADERS, 'optional'], x), limit: y % 4 } }),
  changeDownload: (_, x) => ({ download: x % 4 }),
  togglePrecompiled: ({ precompiled }) => ({ precompiled: !precompiled }),
  revert: (_, x, y, earlier) => pick(earlier, x),
};

const START = {
  units: { u0: { number: 1, header: 'a' }, u1: { number: 2, header: 'made' } },
  headers: { 'include/a': 1, 'include/b': 2 },
  check: { header: 'a', limit: 1 },
  flag: 0,
  options: '',
  made: 0,
  set: 0,
  download: 0,
  precompiled: false,
};

let origin, releases;
beforeAll(async () => {
  origin = await startOrigin();
  releases = [1, 2].map((number) => origin.publish({ 'b.h': header(number), 'optional.h': '\n' }));
});
afterAll(() => origin.close());

/** Every third header has a warning. */
function header(number) {
  return `#undef N\n#define N ${number}\n${number % 3 === 2 ? `#pragma message("header ${number}")\n` : ''}`;
}

function listsOf({ units, check, flag, options, download, precompiled }) {
  const fetched = `include(FetchContent)\nFetchContent_Declare(part ${releases[download - 2]})
FetchContent_MakeAvailable(part)\ninclude_directories(\${part_SOURCE_DIR})`;
  const setUp = `${download > 1 ? fetched : ''}\nconfigure_file(set.in set.h)\ninclude(CheckCSourceCompiles)
set(CMAKE_REQUIRED_INCLUDES \${CMAKE_SOURCE_DIR}/first \${CMAKE_SOURCE_DIR}/include \${CMAKE_BINARY_DIR} \${part_SOURCE_DIR})
check_c_source_compiles("#include <${check.header}.h>\\nint a[N > ${check.limit} ? 1 : -1]; int main(void) { return 0; }" ENOUGH)
set_source_files_properties(value.c PROPERTIES COMPILE_DEFINITIONS ENOUGH=0\${ENOUGH})
add_compile_definitions(FLAG=${flag})\nif(NOT MSVC)\nadd_compile_options(${options})\nendif()
add_custom_command(OUTPUT made.h COMMAND \${CMAKE_COMMAND} -P \${CMAKE_SOURCE_DIR}/make.cmake)`;
  const sources = Object.keys(units).map((name) => `src/${name}.c`);
  return lists(
    setUp,
    precompiled ? 'target_precompile_headers(app PRIVATE <b.h>)' : '',
    `main.c value.c made.h ${sources.join(' ')}`,
  );
}

function filesOf(project) {
  const { units, headers, made, set } = project;
  const calls = Object.keys(units).map((name) => `${name}()`);
  const unit = ([name, { number, header }]) => [
    `src/${name}.c`,
    `#include "${header}.h"\n#if __has_include("optional.h")\n#define MORE 7\n#else\n#define MORE 0\n#endif
int ${name}(void) { ${number % 2 ? 'int unused;' : ''} return ${number} + N * 3 + FLAG + MORE; }\n`,
  ];
  return {
    ...Object.fromEntries(Object.entries(units).map(unit)),
    ...Object.fromEntries(Object.entries(headers).map(([name, number]) => [`${name}.h`, header(number)])),
    'value.c': `int ${calls.join(', ')};\nint value(void) { return ENOUGH * 1000 + ${calls.join(' + ')}; }\n`,
    'make.cmake': `file(WRITE made.h [[${header(made)}]])\nfile(APPEND "$ENV{SYSTEM}/effects" "generated\\n")\n`,
    'set.in': header(set),
    'CMakeLists.txt': listsOf(project),
  };
}

/** Each commit makes two changes. */
function randomCommits(seed) {
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(99), fc.nat(99));
  const changes = fc.sample(fc.noBias(change), { seed, numRuns: 2 * COMMITS });
  const projects = [START];
  for (const [name, x, y] of changes)
    projects.push({ ...projects.at(-1), ...CHANGES[name](projects.at(-1), x, y, projects) });
  return projects.filter((_, index) => index > 0 && index % 2 === 0).map(filesOf);
}

/** Histories with the same tools start from a copy of the same cache, which saves their first job. */
const prepared = new Map();
async function startOfHistory(generator, env, inputs) {
  const key = JSON.stringify([generator, env, inputs]);
  if (!prepared.has(key)) {
    const repo = cachedRepo();
    await play([{ files: filesOf(START), inputs }], generator, { repo, env });
    cpSync(repo.cacheDir, `${repo.cacheDir}-at-start`, { recursive: true, preserveTimestamps: true });
    prepared.set(key, repo);
  }
  const repo = prepared.get(key);
  rmSync(repo.cacheDir, { recursive: true });
  cpSync(`${repo.cacheDir}-at-start`, repo.cacheDir, { recursive: true, preserveTimestamps: true });
  return repo;
}

const seeds = Array.from({ length: COUNT }, (_, index) => FIRST + index);
testWith('cmake', 'ninja').each(seeds)('random history %i gives what clean builds give', async (seed) => {
  const [compiler, release, ccache] = createHash('sha1').update(String(seed)).digest();
  const env = {
    ...(has('linux') && has('clang') && compiler % 4 === 0 && { CC: 'clang' }),
    ...(has('new-cmake') && release % 3 === 0 && pathWith('new-cmake')),
  };
  const inputs = { ccache: String(has('ccache') && ccache % 5 === 0) };
  const generator = pick(GENERATORS, seed);
  const repo = await startOfHistory(generator, env, inputs);
  const emptied = Object.fromEntries(FOLDERS.map((name) => [name, null]));
  const commits = randomCommits(seed).map((files) => ({ files: { ...emptied, ...files }, inputs }));
  const reports = await play(commits, generator, { repo, env });
  expect(reports.map(({ checks }) => checks.reused > 0)).not.toContain(false);
});
