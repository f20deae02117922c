// Configure runs from nothing in every job. Only its checks are answered, each by itself.
import { expect } from '@jest/globals';
import { pathWith, which } from '../harness/index.js';
import { history, NINJA_AND_MAKE } from './history.js';
import { COUNTS_COMMITS, lists, onlyIf, OTHER_EDITED, presets } from './project.js';

const ANY = { system: 'any' };
const RELEASES = Object.entries({ installed: {}, newest: { needs: ['new-cmake'], env: pathWith('new-cmake') } });
const project = (before, more = {}) => ({ 'CMakeLists.txt': lists(before), ...more });
const CHECK = 'include(CheckSymbolExists)\ncheck_symbol_exists(printf stdio.h HAVE_PRINTF)\n';
const USUAL = `${CHECK}include(CTest)\ninclude(CheckTypeSize)\ninclude(CheckCCompilerFlag)
include(CheckLibraryExists)\ninclude(CheckIncludeFile)\nfind_package(Threads)
check_type_size("long long" LONG)\ncheck_c_compiler_flag(-Wall HAS_WALL)\ncheck_c_compiler_flag(-fno-such-flag HAS_NONE)
check_c_compiler_flag(/W4 HAS_W4)
check_library_exists(m sin "" HAVE_M)\ncheck_library_exists(absent f "" HAVE_F)
check_include_file(absent.h HAVE_ABSENT)\nadd_compile_definitions(N=\${LONG})\n`;
/** A check whose answer reaches the program. */
const asks = (code, before = '') =>
  `${before}\ninclude(CheckCSourceCompiles)\ncheck_c_source_compiles("${code}\\nint main(void) { return 0; }" HAVE_IT)\n${onlyIf('HAVE_IT')}`;
const NEEDS_LEVEL = '#if LEVEL != 1\\n#error no\\n#endif';
const tries = (before, more = '') =>
  project(
    `${before}\ntry_compile(HAVE_IT \${CMAKE_BINARY_DIR}/t \${CMAKE_SOURCE_DIR}/t.c ${more})\n${onlyIf('HAVE_IT')}`,
  );
const EMPTY = 'int main(void) { return 0; }\n';

for (const [release, options] of RELEASES) {
  history(
    `runs only the check that is new, with the ${release} CMake`,
    [
      { files: project(USUAL, { 'CMakePresets.json': presets({}, { errors: { dev: true, deprecated: true } }) }) },
      { files: { ...OTHER_EDITED, 'README.md': 'text' }, start: 'whole-tree', prints: '8', checks: 0 },
      { files: project(`${USUAL}check_include_file(math.h HAVE_MATH)`), checks: 1, compiles: 0, saves: true },
    ],
    { ...options, ...ANY, generators: NINJA_AND_MAKE },
  );

  const IPO = `include(CheckIPOSupported)\ncheck_ipo_supported(RESULT IPO)\n${onlyIf('IPO')}`;
  history(
    `reuses the check for IPO, with the ${release} CMake`,
    [
      { files: project(IPO), prints: '1' },
      { prints: '1', checks: 0 },
      { files: project(`string(APPEND CMAKE_C_FLAGS " -Dfoo=1")\n${IPO}`), prints: '0' },
    ],
    { ...options, generators: [release === 'newest' ? 'Ninja' : NINJA_AND_MAKE.at(-1)], reproducible: false },
  );

  const needsC11 = `#if __STDC_VERSION__ < 201112L\n#error no\n#endif\n${EMPTY}`;
  const underPolicy = (version) => tries(`cmake_policy(VERSION ${version})\nset(CMAKE_C_STANDARD 99)\nset(HAVE_IT 0)`);
  history(
    `checks under the caller's policies, with the ${release} CMake`,
    [
      { files: { 't.c': needsC11, ...underPolicy('3.7') }, prints: '1' },
      { prints: '1', checks: 0 },
      { files: underPolicy('3.20'), prints: '0', checks: 1 },
      { files: { 't.c': EMPTY }, prints: '1', checks: 1 },
      // With CMP0126 the normal variable hides the result.
      { files: underPolicy('3.21'), prints: '0' },
    ],
    options,
  );

  history(
    `gives a check's output, copy and result variable, with the ${release} CMake`,
    [
      {
        files: project(`set(text "#warning a;b\\n${EMPTY}")
try_compile(OK SOURCE_FROM_VAR t.c text NO_CACHE OUTPUT_VARIABLE said COPY_FILE \${CMAKE_BINARY_DIR}/copy.exe COMPILE_DEFINITIONS "")
execute_process(COMMAND \${CMAKE_BINARY_DIR}/copy.exe RESULT_VARIABLE status)
${onlyIf('OK AND NOT DEFINED CACHE{OK} AND said MATCHES "a;b" AND status EQUAL 0')}`),
        prints: '1',
      },
      { prints: '1', checks: 0 },
    ],
    { ...options, reproducible: false },
  );
}

const option = (fallback) => project(`option(FAST "" ${fallback})\n${onlyIf('FAST')}`);
history(
  'forgets the options of earlier runs',
  [
    { files: option('OFF'), prints: '0' },
    { files: option('ON'), prints: '1' },
    { files: { ...option('OFF'), 'CMakePresets.json': presets({ FAST: true }) }, prints: '1' },
  ],
  ANY,
);

history(
  "runs the project's code once, as on a first configure",
  [
    {
      files:
        project(`${onlyIf('LATER OR EXISTS ${CMAKE_BINARY_DIR}/CMakeCache.txt OR DEFINED HAVE_PRINTF')}option(LATER "" ON)
${CHECK}${COUNTS_COMMITS}file(APPEND "$ENV{SYSTEM}/effects" "configured \${n}\\n")`),
    },
    { prints: '0', compiles: 0, checks: 0 },
  ],
  ANY,
);

history("follows a process's output into a check", [
  {
    files: project(COUNTS_COMMITS + asks('int a[COUNT - 2];', 'set(CMAKE_REQUIRED_DEFINITIONS -DCOUNT=${n})')),
    prints: '0',
  },
  { prints: '1', checks: 1 },
]);

history(
  "follows the project's header, and one that configure wrote",
  (() => {
    const writes = (level) =>
      project(
        asks(
          `#include <n.h>\\n${NEEDS_LEVEL}`,
          `file(WRITE \${CMAKE_BINARY_DIR}/level.h "#define LEVEL ${level}\\n")
set(CMAKE_REQUIRED_INCLUDES \${CMAKE_SOURCE_DIR}/include \${CMAKE_BINARY_DIR})`,
        ),
      );
    return [
      { files: { ...writes(1), 'include/n.h': '\n' }, prints: '0' },
      { files: { 'include/n.h': '#include "level.h"\n' }, prints: '1', checks: 1 },
      { prints: '1', checks: 0 },
      { files: writes(2), prints: '0', checks: 1 },
    ];
  })(),
  ANY,
);

const HAS_EXTRA = `include(CheckIncludeFile)\ncheck_include_file(extra.h HAVE_EXTRA)\n${onlyIf('HAVE_EXTRA')}`;
for (const [route, before, env] of [
  ['CMAKE_REQUIRED_INCLUDES', 'set(CMAKE_REQUIRED_INCLUDES $ENV{SYSTEM}/extra)\n', () => ({})],
  ['CFLAGS', '', (repo) => ({ CFLAGS: `-I${repo.system}/extra` })],
  ["the compiler's own search path", '', (repo) => ({ C_INCLUDE_PATH: `${repo.system}/extra` })],
]) {
  history(`notices a header that a check finds through ${route}`, [
    { files: project(before + HAS_EXTRA), env, prints: '0' },
    { system: { 'extra/extra.h': '#include <needed.h>\n' }, env, prints: '0' },
    { system: { 'extra/needed.h': '\n' }, env, prints: '1' },
  ]);
}

history('notices a library that appears and goes', [
  {
    files: project(
      `include(CheckLibraryExists)\ncheck_library_exists(extra puts $ENV{SYSTEM}/lib HAVE_IT)\n${onlyIf('HAVE_IT')}`,
    ),
  },
  { prints: '0', checks: 0 },
  { system: { 'lib/libextra.a': '!<arch>\n' }, prints: '1', checks: 1 },
  { system: { 'lib/libextra.a': null }, prints: '0' },
]);

const withFlags = (flags) => project(asks('', `set(CMAKE_REQUIRED_FLAGS "${flags}")`));
const [EMPTY_LIBRARY, LIB] = ['!<arch>\n', '-L$ENV{SYSTEM}/lib'];
for (const [what, flags, file, good, others = {}] of [
  ['a library inside -Wl', `${LIB} -Wl,-Bstatic,-lextra,-Bdynamic`, 'lib/libextra.a', EMPTY_LIBRARY],
  ['a library that a flag implies', `${LIB} -fopenmp`, 'lib/libgomp.a', EMPTY_LIBRARY],
  ['a linker script', `${LIB} -lscript`, 'lib/libextra.a', EMPTY_LIBRARY, { 'lib/libscript.so': 'INPUT(-lextra)\n' }],
  ['the linker of -B', '-B$ENV{SYSTEM}/tools', 'tools/ld', '#!/bin/sh\nexec ld "$@"\n'],
  ['a forced include', '-include $ENV{SYSTEM}/pre.inl', 'inner.h', '\n', { 'pre.inl': '#include "inner.h"\n' }],
  ['a system root', '-isysroot $ENV{SYSTEM}/root -include n.h', 'root/usr/include/n.h', '\n'],
  ['a command in a flag', '`cat $ENV{SYSTEM}/flags`', 'flags', '-O1'],
]) {
  history(
    `follows ${what} into a check`,
    [
      { files: withFlags(flags), system: { ...others, [file]: good }, prints: '1' },
      { system: { [file]: '#!/bin/false\n-broken;\n' }, prints: '0' },
    ],
    { needs: ['gcc'], env: { CC: 'gcc' } },
  );
}

history('notices a file that the toolchain includes only if it is there', [
  {
    files: project(asks('#warning some'), {
      't.cmake': 'include(${CMAKE_CURRENT_LIST_DIR}/local.cmake OPTIONAL)\n',
      'CMakePresets.json': presets({}, { toolchainFile: '${sourceDir}/t.cmake' }),
    }),
    prints: '1',
  },
  { files: { 'local.cmake': 'set(CMAKE_COMPILE_WARNING_AS_ERROR ON)\n' }, prints: '0' },
]);

const withBin = (repo) => pathWith(`${repo.system}/bin`);
history(
  'notices a linker that appears',
  [
    {
      files: project(`include(CheckLinkerFlag)\ncheck_linker_flag(C -fuse-ld=mold HAVE_IT)\n${onlyIf('HAVE_IT')}`),
      env: withBin,
    },
    { system: { 'bin/ld.mold': `#!/bin/sh\nexec ld "$@"\n` }, env: withBin, prints: '1' },
  ],
  { needs: which('ld.mold') ? ['a system without mold'] : ['gcc'], env: { CC: 'gcc' } },
);

const imports = (level) =>
  project(
    asks(
      NEEDS_LEVEL,
      `add_library(Inner INTERFACE IMPORTED)\nset_property(TARGET Inner PROPERTY INTERFACE_COMPILE_DEFINITIONS LEVEL=${level})
add_library(dep INTERFACE IMPORTED)\ntarget_link_libraries(dep INTERFACE Inner)\noption(dep "" ON)\nset(CMAKE_REQUIRED_LIBRARIES dep)`,
    ),
  );
history(
  'follows an imported target, also if a variable has its name',
  [{ files: imports(1), prints: '1' }, { checks: 0 }, { files: imports(2), prints: '0' }],
  ANY,
);

history('follows a file that the toolchain includes, and a variable that it reads', [
  {
    files: project(asks(NEEDS_LEVEL), {
      't.cmake': 'include(${CMAKE_CURRENT_LIST_DIR}/board.cmake)\n',
      'board.cmake': 'add_compile_options(-DLEVEL=2)\n',
      'CMakePresets.json': presets({}, { toolchainFile: '${sourceDir}/t.cmake' }),
    }),
    prints: '0',
  },
  { checks: 0 },
  {
    files: {
      'board.cmake': 'if(PROJECT_NAME STREQUAL CMAKE_TRY_COMPILE)\nadd_compile_options(-DLEVEL=$ENV{LEVEL})\nendif()\n',
    },
    env: { LEVEL: '1' },
    prints: '1',
  },
  { env: { LEVEL: '2' }, prints: '0' },
]);

history('always runs a check that runs a program', [
  {
    files: project(`include(CheckCSourceRuns)
check_c_source_runs("#include <stdlib.h>\\nint main(void) { return !getenv(\\"ABLE\\"); }" ABLE)\n${onlyIf('ABLE')}`),
  },
  { env: { ABLE: '1' }, prints: '1' },
]);

const KILLS = '#!/bin/sh\ncase "$*" in *fragile*) test -e "$SYSTEM/well" || kill -9 $$;; esac\nexec cc "$@"\n';
history('does not keep the failure of a compiler that was killed', [
  {
    files: project(asks('', 'set(CMAKE_REQUIRED_DEFINITIONS -Dfragile)'), {
      'CMakePresets.json': presets({ CMAKE_C_COMPILER: '$env{SYSTEM}/mycc' }),
    }),
    system: { mycc: KILLS },
    prints: '0',
  },
  { system: { well: '' }, prints: '1' },
]);

const OVERRIDE =
  'macro(try_compile)\nfile(APPEND "$ENV{SYSTEM}/effects" "asked\\n")\n_try_compile(${ARGV})\nendmacro()\n';
for (const [when, text] of [
  ['after', lists(OVERRIDE + asks(''))],
  ['before', lists(asks('')).replace('project(', `${OVERRIDE}project(`)],
]) {
  history(
    `lets the project override try_compile ${when} project()`,
    [{ files: { 'CMakeLists.txt': text } }, { prints: '1', checks: 0 }],
    ANY,
  );
}

history("runs the project's own includes and dependency provider", [
  {
    files: project('find_package(Part)', {
      'before.cmake': 'file(APPEND "$ENV{SYSTEM}/effects" "before\\n")\n',
      'provider.cmake':
        'macro(provide)\nadd_compile_definitions(N=1)\nset(Part_FOUND 1)\nendmacro()\ncmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)\n',
      'CMakePresets.json': presets({
        CMAKE_PROJECT_INCLUDE_BEFORE: '${sourceDir}/before.cmake',
        CMAKE_PROJECT_TOP_LEVEL_INCLUDES: '${sourceDir}/provider.cmake',
      }),
    }),
  },
  { prints: '1', compiles: 0, checks: 0 },
]);

history('answers no check for one who debugs them', [
  { files: project(CHECK) },
  {
    files: { 'CMakePresets.json': presets({}, { debug: { tryCompile: true } }), 'value.c': 'int misspelt;' },
    check: (step) => expect(step.report.cache.checks.reused).toBe(0),
  },
]);

history('shows the output of a reused check that failed, if configure fails', [
  { files: project(asks('#error the reason')) },
  {
    files: project(`${asks('#error the reason')}message(FATAL_ERROR "It is needed")`),
    checks: 0,
    check: (step) => expect(step.log).toMatch(/The check HAVE_IT was answered[^]*the reason/),
  },
]);

history('says so if the hook cannot be placed', [
  {
    files: {
      'CMakeLists.txt': lists().replace(
        'project(',
        'set(CMAKE_PROJECT_INCLUDE_BEFORE own.cmake)\nset(CMAKE_PROJECT_app_INCLUDE_BEFORE own.cmake)\nproject(',
      ),
      'own.cmake': '',
    },
    check: (step) => expect(step.summary).toContain('our hook did not run'),
  },
]);
