import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { git, pathWith, writeFiles } from '../harness/index.js';
import { history } from './history.js';
import { COUNTS_COMMITS, define, lists, onlyIf, OTHER_EDITED, presets, USES_HEADER } from './project.js';

const project = (before, more = {}) => ({ 'CMakeLists.txt': lists(before), ...more });
const CHECK = 'include(CheckSymbolExists)\ncheck_symbol_exists(printf stdio.h HAVE_PRINTF)\n';
const USUAL = `${CHECK}include(CTest)\ninclude(GNUInstallDirs)\ninclude(CheckTypeSize)\ninclude(CheckCCompilerFlag)
include(CheckLibraryExists)\ninclude(CheckIncludeFile)\nfind_package(Threads)\nfind_package(Git)
check_type_size(long LONG)\ncheck_c_compiler_flag(-Wall HAS_WALL)\ncheck_library_exists(m sin "" HAVE_M)
check_include_file(absent.h HAVE_ABSENT)\ninclude(CPack)\nadd_compile_definitions(N=\${LONG})\n`;

for (const [release, options] of [
  ['installed', {}],
  ['newest', { needs: ['new-cmake'], env: pathWith('new-cmake') }],
]) {
  let firstCache;
  const cacheLines = (repo) => repo.read('build/CMakeCache.txt').split('\n').filter(Boolean);
  history(
    `repeats no check, and leaves the cache file and the warnings of a clean run, with the ${release} CMake`,
    [
      {
        files: project(USUAL, { 'CMakePresets.json': presets({ CMAKE_C_COMPILER: 'cc' }, { errors: { dev: true } }) }),
        check(step, repo) {
          firstCache = cacheLines(repo);
          expect(firstCache.join()).not.toContain('POLICY_WARNING');
          expect(step.annotations).toEqual([]);
        },
      },
      {
        files: OTHER_EDITED,
        start: 'whole-tree',
        prints: '8',
        check(step, repo) {
          expect(step.log).not.toMatch(/Looking for|Performing Test|Check size|compiler identification/);
          expect(cacheLines(repo)).toEqual(firstCache);
          expect(step.annotations).toEqual([]);
        },
      },
    ],
    options,
  );
}

const option = (fallback) => project(`option(FAST "" ${fallback})\n${onlyIf('FAST')}`);
history('forgets the options of earlier runs', [
  { files: option('OFF'), prints: '0' },
  { files: option('ON'), prints: '1' },
  { files: { ...option('OFF'), 'CMakePresets.json': presets({ FAST: true }) }, prints: '1' },
  { files: { 'CMakePresets.json': presets() }, prints: '0' },
]);

history("runs the project's code as on a first configure", [
  {
    files: project(
      `${onlyIf('LATER')}option(LATER "" ON)\nset(CMAKE_C_FLAGS "\${CMAKE_C_FLAGS} -DX" CACHE STRING "" FORCE)
file(APPEND \${CMAKE_BINARY_DIR}/list.h "once")\n${COUNTS_COMMITS}
if(NOT EXISTS \${CMAKE_BINARY_DIR}/count.h)\nfile(WRITE \${CMAKE_BINARY_DIR}/count.h \${n})\nendif()`,
    ),
  },
  { start: 'whole-tree', prints: '0', compiles: 0 },
]);

history('repeats a check whose result the project reads too early', [
  {
    files: project(`${COUNTS_COMMITS}configure_file(n.in n.h)\n${CHECK}`, {
      ...USES_HEADER,
      'n.in': '#cmakedefine01 HAVE_PRINTF\n#define N HAVE_PRINTF\n',
    }),
  },
  { start: 'whole-tree', prints: '0' },
]);

history('starts over where a second configure writes something else', [
  { files: project(`set(name PRINTF)\nadd_compile_definitions(N=0\${HAVE_\${name}})\n${CHECK}`) },
  { start: 'objects-only', reason: 'configure-output', prints: '0', compiles: 0 },
]);

history('configures from nothing where the project asks for the compiler before CMake has found it', [
  {
    files: {
      'CMakeLists.txt': lists(COUNTS_COMMITS + onlyIf('early')).replace(
        'project',
        'set(early ${CMAKE_C_COMPILER})\nproject',
      ),
    },
  },
  { start: 'objects-only', reason: 'opaque', prints: '0' },
]);

history("starts over where a cache variable holds a process's output", [
  { files: project(`${COUNTS_COMMITS}set(COUNT \${n} CACHE STRING "")\nadd_compile_definitions(N=\${COUNT})`) },
  { start: 'objects-only', reason: 'cache-variable', prints: '2' },
]);

history('keeps its findings where configure stamps the commit', [
  { files: project(`${CHECK}${COUNTS_COMMITS}file(WRITE \${CMAKE_BINARY_DIR}/n.h "#define N \${n}")`, USES_HEADER) },
  { start: 'whole-tree', prints: '2', compiles: 1 },
]);

history("starts over where a process's output steers a check", [
  {
    files: project(`${COUNTS_COMMITS}include(CheckCSourceCompiles)\nset(CMAKE_REQUIRED_DEFINITIONS -DCOUNT=\${n})
check_c_source_compiles("int a[COUNT - 2]; int main(void) { return 0; }" ENOUGH)\n${onlyIf('ENOUGH')}`),
    prints: '0',
  },
  { start: 'objects-only', prints: '1' },
]);

history("repeats a check that reads the project's header", [
  {
    files: project(
      `include(CheckSymbolExists)\ncheck_symbol_exists(FAST \${CMAKE_SOURCE_DIR}/include/n.h HAVE_FAST)\n${onlyIf('HAVE_FAST')}`,
      {
        ...USES_HEADER,
        'include/n.h': '\n',
      },
    ),
  },
  { files: { 'include/n.h': '#define FAST 1\n' }, prints: '1' },
]);

const HAS_EXTRA = `include(CheckIncludeFile)\ncheck_include_file(extra.h HAVE_EXTRA)\n${onlyIf('HAVE_EXTRA')}`;
for (const [route, before, env] of [
  ['CMAKE_REQUIRED_INCLUDES', 'set(CMAKE_REQUIRED_INCLUDES $ENV{SYSTEM}/extra)\n', () => ({})],
  ['CFLAGS', '', (repo) => ({ CFLAGS: `-I${repo.system}/extra` })],
  ["the compiler's own search path", '', (repo) => ({ C_INCLUDE_PATH: `${repo.system}/extra` })],
]) {
  history(`notices a header that a check finds through ${route}`, [
    { files: project(before + HAS_EXTRA), system: { 'extra/other.h': '' }, env, prints: '0' },
    { system: { 'extra/extra.h': '#include <needed.h>\n' }, env, prints: '0' },
    { system: { 'extra/needed.h': '\n' }, env, prints: '1' },
  ]);
}

history('repeats a check that runs a program', [
  {
    files: project(`include(CheckCSourceRuns)
check_c_source_runs("#include <stdlib.h>\\nint main(void) { return !getenv(\\"ABLE\\"); }" ABLE)\n${onlyIf('ABLE')}`),
  },
  { env: { ABLE: '1' }, prints: '1' },
]);

history('searches again for libraries', [
  {
    files: project(`find_library(EXTRA extra PATHS $ENV{SYSTEM}/lib)\n${onlyIf('EXTRA')}`),
    system: { 'lib/libextra.a': '' },
    prints: '1',
  },
  { system: { 'lib/libextra.a': null }, prints: '0' },
]);

history('never configures twice where configure changes the checkout', [
  {
    files: project(
      `execute_process(COMMAND sh -c "echo +1 >> include/sum.h" WORKING_DIRECTORY \${CMAKE_SOURCE_DIR})
${COUNTS_COMMITS}set(COUNT \${n} CACHE STRING "")`,
      { 'include/sum.h': '0\n', 'value.c': 'int value(void) { return\n#include <sum.h>\n; }' },
    ),
  },
  { start: 'objects-only', reason: 'opaque', prints: '1' },
]);

history("leaves a trace of the user's own alone", [
  { inputs: { 'configure-args': '--trace-source=none' } },
  { inputs: { 'configure-args': '--trace-source=none' }, start: 'objects-only', compiles: 0 },
]);

history('keeps vcpkg_installed in either start', [
  {
    files: project(
      `set(done \${CMAKE_BINARY_DIR}/vcpkg_installed/x64/n.h)\nif(NOT EXISTS \${done})\nmessage(STATUS "Installing")\nfile(WRITE \${done} "")\nendif()`,
    ),
    check: (step) => expect(step.log).toContain('Installing'),
  },
  { start: 'whole-tree', check: (step) => expect(step.log).not.toContain('Installing') },
  { files: { 'new.txt': '' }, start: 'objects-only', check: (step) => expect(step.log).not.toContain('Installing') },
]);

const REMOTE = 'https://git.invalid/library';
const fetches = (more = '', after = '') =>
  project(`include(FetchContent)\nFetchContent_Declare(library GIT_REPOSITORY ${REMOTE} GIT_TAG v1.0 ${more})
FetchContent_MakeAvailable(library)\ninclude_directories(\${library_SOURCE_DIR})\n${after}`);

/** Git takes the remote address for a folder of the test's own, and a wrapper counts the clones. */
function publish(repo) {
  const library = path.join(repo.system, 'library');
  const real = spawnSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).stdout.trim();
  writeFiles(library, { 'n.h': define(1) });
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'first'],
    ['tag', 'v1.0'],
  ])
    git(library, ...args);
  writeFiles(repo.root, { 'home/.gitconfig': `[url "${library}"]\ninsteadOf = ${REMOTE}\n` });
  writeFiles(repo.system, { 'bin/git': `#!/bin/sh\necho "$@" >> "$SYSTEM/git.log"\nexec ${real} "$@"\n` });
  repo.variables.PATH = `${repo.system}/bin:${repo.variables.PATH ?? process.env.PATH}`;
}
const forgetClones = (repo) => writeFiles(repo.system, { 'git.log': '' });
const clones = (repo) => readFileSync(path.join(repo.system, 'git.log'), 'utf8').includes('clone');

history('fetches a pinned dependency once', [
  {
    files: { ...fetches(), ...USES_HEADER },
    prepare: publish,
    before: forgetClones,
    check: (_, repo) => expect(clones(repo)).toBe(true),
  },
  {
    files: OTHER_EDITED,
    before: forgetClones,
    start: 'whole-tree',
    compiles: 1,
    check: (_, repo) => expect(clones(repo)).toBe(false),
  },
  { before: forgetClones, start: 'whole-tree', compiles: 0, check: (_, repo) => expect(clones(repo)).toBe(false) },
]);

history('fetches and patches a patched dependency again', [
  {
    files: {
      ...fetches('PATCH_COMMAND sh ${CMAKE_SOURCE_DIR}/patch.sh'),
      ...USES_HEADER,
      'patch.sh': "sed -i 's/N /N 1+/' n.h",
    },
    prepare: publish,
    prints: '2',
  },
  { start: 'whole-tree', compiles: 0, prints: '2' },
  { files: { 'patch.sh': "sed -i 's/N /N 2+/' n.h" }, compiles: 1, prints: '3' },
]);

history('fetches again a dependency that the project writes to', [
  {
    files: {
      ...fetches('', 'execute_process(COMMAND sh -c "sleep 0.1; sed -i \'s/N /N 1+/\' ${library_SOURCE_DIR}/n.h")'),
      ...USES_HEADER,
    },
    prepare: publish,
  },
  { start: 'whole-tree', prints: '2' },
]);

history('never configures twice where configure clones into the checkout', [
  {
    files:
      project(`execute_process(COMMAND git clone -q . clone WORKING_DIRECTORY \${CMAKE_SOURCE_DIR} COMMAND_ERROR_IS_FATAL ANY)
${COUNTS_COMMITS}set(COUNT \${n} CACHE STRING "")`),
  },
  { start: 'objects-only', reason: 'opaque', prints: '0' },
]);

history('keeps its findings where the commit goes into a definition, and into a header among the sources', [
  {
    files: project(
      `${COUNTS_COMMITS}add_compile_definitions(N=\${n})\nfile(WRITE \${CMAKE_SOURCE_DIR}/version.h \${n})`,
    ),
  },
  { start: 'whole-tree', prints: '2' },
]);

history('starts over where a second configure gives other flags, though it runs a process', [
  { files: project(`${COUNTS_COMMITS}set(name PRINTF)\nadd_compile_options(-O0\${HAVE_\${name}})\n${CHECK}`) },
  { start: 'objects-only', reason: 'configure-output', compiles: 0 },
]);

const WARNS = `cmake_policy(VERSION 3.11)\nset(CMAKE_REQUIRED_LIBRARIES m)\ninclude(CheckIncludeFile)
string(REGEX REPLACE "-O3( |$)" "-O2\\\\1" CMAKE_C_FLAGS_RELEASE "\${CMAKE_C_FLAGS_RELEASE}")
check_include_file(stdio.h HAVE_STDIO)\n${COUNTS_COMMITS}file(WRITE \${CMAKE_BINARY_DIR}/.trace/\${n}.json "")`;
history('shows the warning of a check that it does not repeat', [
  { files: project(WARNS), check: (step) => expect(step.warnings).toContain('CMP0075') },
  {
    start: 'whole-tree',
    check(step) {
      expect(step.warnings).toContain('CMP0075');
      expect(step.log).not.toContain('Looking for');
    },
  },
]);
