import { expect } from '@jest/globals';
import { Link, pathWith, testWith, which, writeFiles } from '../harness/index.js';
import { cachedRepo, GENERATORS, history, NINJA_AND_MAKE } from './history.js';
import { define, generates, lists, OTHER_EDITED, presets, USES_HEADER } from './project.js';

const BOTH = { generators: NINJA_AND_MAKE };
const COPIES = generates('cp ${CMAKE_SOURCE_DIR}/n.txt n.h');

history(
  'runs every custom command again, and compiles nothing if it gives the same bytes',
  [
    { files: { ...USES_HEADER, 'n.txt': define(1), 'CMakeLists.txt': COPIES } },
    { start: 'whole-tree', compiles: 0 },
    { files: { 'n.txt': define(2) }, compiles: 1, prints: '2' },
    { files: { 'n.txt': null }, prints: null },
  ],
  { generators: GENERATORS },
);

history(
  'sees a header that is generated with an old date',
  [
    {
      files: { ...USES_HEADER, 'CMakeLists.txt': generates('cp -p $ENV{SYSTEM}/n.txt n.h') },
      system: { 'n.txt': define(1) },
    },
    { system: { 'n.txt': define(2) }, prints: '2' },
  ],
  BOTH,
);

const ALWAYS = `add_custom_target(stamp COMMAND sh -c "echo '#define N 1' > n.h; echo ran >> runs.h" DEPENDS other.c VERBATIM)
add_dependencies(app stamp)`;
for (const [release, options] of [
  ['installed', {}],
  ['newest', { needs: ['new-cmake', 'new-ninja'], env: pathWith('new-cmake', 'new-ninja') }],
]) {
  history(
    `runs a custom target once, though its header is undeclared, with the ${release} Ninja`,
    [{ files: { ...USES_HEADER, 'CMakeLists.txt': lists('', ALWAYS) } }, { compiles: 0, prints: '1' }],
    { ...options, generators: ['Ninja', 'Ninja Multi-Config'], only: true },
  );
}

const TOOLS = `add_executable(first first.c)\nadd_custom_command(OUTPUT one.h COMMAND first > one.h)
add_executable(second second.c one.h)\ntarget_include_directories(second PRIVATE \${CMAKE_BINARY_DIR})
add_custom_command(OUTPUT n.h COMMAND second > n.h DEPENDS second)`;
const prints = (format, number) =>
  `#include <stdio.h>\nint main(void) { printf("#define ${format} %d\\n", ${number}); return 0; }\n`;
history(
  'reuses the objects of generators that need one another',
  [
    {
      files: {
        ...USES_HEADER,
        'first.c': prints('ONE', 1),
        'second.c': `#include "one.h"\n${prints('N', 'ONE + 1')}`,
        'CMakeLists.txt': lists(TOOLS, '', 'main.c value.c other.c n.h'),
        'CMakePresets.json': presets({}, {}, { targets: 'app', nativeToolOptions: ['-k', '0'] }),
      },
    },
    { compiles: 0, prints: '2' },
    { files: { 'first.c': prints('ONE', '2 - 1') }, compiles: 1, prints: '2' },
    { files: { 'first.c': prints('ONE', 5) }, compiles: 3, prints: '6' },
  ],
  { only: true },
);

const LAST = 'target_include_directories(app PRIVATE last)';
const MAY_SHADOW = `${LAST}\nadd_custom_target(maybe COMMAND sh -c "test ! -e $ENV{SYSTEM}/n.txt || cp -p $ENV{SYSTEM}/n.txt n.h" VERBATIM)
add_dependencies(app maybe)`;
history(
  'notices a header that the build begins to generate, and that shadows another',
  [
    { files: { ...USES_HEADER, 'last/n.h': define(1), 'CMakeLists.txt': lists('', MAY_SHADOW) }, prints: '1' },
    { system: { 'n.txt': define(2) }, prints: '2' },
    { system: { 'n.txt': null }, prints: '1' },
  ],
  BOTH,
);

history(
  'fails where a header is no longer generated',
  [
    { files: { ...USES_HEADER, 'CMakeLists.txt': generates("echo '#define N 1' > n.h") } },
    { files: { 'CMakeLists.txt': generates('true') }, prints: null },
  ],
  BOTH,
);

const EXTERNAL = `include(ExternalProject)
ExternalProject_Add(part SOURCE_DIR \${CMAKE_SOURCE_DIR}/part CONFIGURE_COMMAND "" INSTALL_COMMAND ""
  BUILD_COMMAND cp <SOURCE_DIR>/n.txt \${CMAKE_BINARY_DIR}/n.h)`;
history(
  'builds external projects again',
  [
    {
      files: {
        ...USES_HEADER,
        'part/n.txt': define(1),
        'CMakeLists.txt': lists(EXTERNAL, 'add_dependencies(app part)'),
      },
    },
    { files: { 'part/n.txt': define(2) }, compiles: 1, prints: '2' },
  ],
  BOTH,
);

const REWRITES = `add_custom_target(late ALL COMMAND sh -c "sleep 0.1; echo '#define N 2' > n.h" VERBATIM)\nadd_dependencies(late app)`;
history(
  'does not keep an object whose header the build changes afterwards',
  [
    {
      files: { ...USES_HEADER, 'CMakeLists.txt': lists('file(WRITE ${CMAKE_BINARY_DIR}/n.h "#define N 1")', REWRITES) },
      prints: '1',
    },
    {
      files: { ...OTHER_EDITED, 'CMakeLists.txt': lists('file(WRITE ${CMAKE_BINARY_DIR}/n.h "#define N 2\\n")') },
      prints: '2',
    },
  ],
  BOTH,
);

const NEVER_MADE = `add_custom_command(OUTPUT table.bin COMMAND true)
add_custom_command(TARGET app POST_BUILD COMMAND true)
add_custom_command(OUTPUT copy.bin COMMAND \${CMAKE_COMMAND} -E copy table.bin copy.bin DEPENDS table.bin app)
add_custom_target(copy ALL DEPENDS copy.bin)\ntarget_sources(app PRIVATE table.bin)`;
history('fails again where a command copies an output that was never made', [
  { files: { 'CMakeLists.txt': lists('', NEVER_MADE) }, prints: null },
  { prints: null, compiles: 0 },
]);

const INNER = {
  'inner/CMakeLists.txt': 'cmake_minimum_required(VERSION 3.25)\nproject(inner C)\nadd_library(inner a.c b.c)\n',
  'inner/a.c': 'int a;\n',
  'inner/b.c': 'int b;\n',
  'CMakeLists.txt': lists(
    'include(ExternalProject)\nExternalProject_Add(inner SOURCE_DIR ${CMAKE_SOURCE_DIR}/inner INSTALL_COMMAND "")',
  ),
};
testWith(
  'linux',
  'cmake',
  'ninja',
  'cc',
)("reuses the objects of a superbuild's projects", async () => {
  const repo = cachedRepo().commit(INNER);
  // With sccache on PATH, external projects are left alone.
  const programs = ['cmake', 'ctest', 'ninja', 'cc', 'as', 'ld', 'ar', 'ranlib', 'cat'];
  writeFiles(repo.system, Object.fromEntries(programs.map((name) => [`bin/${name}`, new Link(which(name))])));
  const job = () => repo.job({ 'cache-dir': repo.cacheDir }, { PATH: `${repo.system}/bin` });
  await job();
  repo.commit({ 'inner/b.c': 'int b = 1;\n' });
  expect((await job()).report).toMatchObject({ ok: true, cache: { objects: { reused: 4, compiled: 1 } } });
});
