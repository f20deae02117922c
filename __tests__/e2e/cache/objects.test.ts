import { execFileSync } from 'node:child_process';
import { expect } from '@jest/globals';
import { git, Link, pathWith, writeFiles } from '../harness/index.js';
import { history, NINJA_AND_MAKE } from './history.js';
import { define, lists, OTHER_EDITED, presets, USES_HEADER, value } from './project.js';

const BOTH = { generators: NINJA_AND_MAKE };

history(
  'notices a new header that shadows another',
  [
    { files: USES_HEADER, system: { 'include/n.h': define(1) } },
    { files: { 'unrelated/n.h': define(9) }, compiles: 0 },
    { files: { 'include/n.h': define(2) }, prints: '2', compiles: 1 },
    { files: { 'first/n.h': new Link('../unrelated/n.h') }, prints: '9', compiles: 1 },
  ],
  BOTH,
);

history('notices one outside the checkout, and one that configure writes', [
  {
    files: {
      ...USES_HEADER,
      'CMakeLists.txt': lists('', 'target_include_directories(app PRIVATE last)'),
      'last/n.h': define(1),
    },
  },
  { system: { 'include/n.h': define(2) }, prints: '2', compiles: 1 },
  {
    files: {
      'CMakeLists.txt': lists(
        'file(WRITE ${CMAKE_BINARY_DIR}/n.h "#define N 3")',
        'target_include_directories(app PRIVATE last)',
      ),
    },
    prints: '3',
  },
]);

for (const [how, prologue] of [
  ['by name', '#if __has_include(<sub/extra.h>)'],
  ['through a macro', '#define HAVE(x) __has_include(x)\n#if HAVE("sub/extra.h")'],
  ['with a computed name', '#define NAME <sub/extra.h>\n#if __has_include(NAME)'],
]) {
  history(
    `follows __has_include ${how}`,
    [
      { files: { 'value.c': value('N', `${prologue}\n#define N 1\n#endif`) }, prints: '0' },
      { files: { 'include/sub/extra.h': '' }, prints: '1', compiles: 1 },
      { files: { 'include/sub/extra.h': null }, prints: '0' },
    ],
    { system: 'any' },
  );
}

history('follows __has_include beside the user of a macro', [
  {
    files: {
      'include/n.h': '#define HAS_LOCAL __has_include("local.h")\n',
      'value.c': value('N', '#include <n.h>\n#if HAS_LOCAL\n#define N 1\n#endif'),
    },
  },
  { files: { 'local.h': '' }, prints: '1' },
]);

history(
  'notices a missing include folder that the compiler warns of',
  [
    {
      files: {
        'CMakeLists.txt': lists('add_compile_options(-Wmissing-include-dirs -Werror)'),
        'first/a.h': '',
        'include/b.h': '',
      },
      system: { 'include/c.h': '' },
      prints: '0',
    },
    { files: { 'first/a.h': null }, prints: null },
  ],
  { needs: ['gcc'], env: { CC: 'gcc' } },
);

const ONCE = '#pragma once\nint once = 1;\n';
history(
  'notices a link to a header that becomes a copy',
  [
    {
      files: { 'a.h': ONCE, 'b.h': new Link('a.h'), 'value.c': value('once', '#include "a.h"\n#include "b.h"') },
      prints: '1',
    },
    { prepare: (repo) => [null, ONCE].map((text) => writeFiles(repo.origin, { 'b.h': text })), prints: null },
  ],
  { needs: ['clang'], env: { CC: 'clang' } },
);

history(
  'brings back the side files of a flag that a launcher adds',
  [
    {
      files: {
        'CMakePresets.json': presets({ CMAKE_C_COMPILER_LAUNCHER: '${sourceDir}/launch' }),
        launch: '#!/bin/sh\nexec "$@" -fstack-usage\n',
      },
    },
    { check: (step) => expect(step.report.cache.objects.reused).toBe(3) },
  ],
  { needs: ['gcc'], env: { CC: 'gcc' } },
);

const notKept = (kind) => (step) => expect(step.report.cache.notKept).toMatchObject([{ kind }]);
history(
  'compiles again what holds the time, and saves nothing for it',
  [
    {
      files: { 'value.c': value('sizeof __TIME__'), 'other.c': '/* not __DATE__ */ int other;' },
      check: notKept('time'),
    },
    { compiles: 1, saves: false },
  ],
  { reproducible: false },
);

history('keeps no object that has a secret in another form', [
  {
    files: {
      ...USES_HEADER,
      'CMakeLists.txt': lists('file(WRITE ${CMAKE_BINARY_DIR}/n.h "const void *token = u\\"$ENV{API_TOKEN}\\";")'),
      'other.c': 'int check_password;',
    },
    env: { API_TOKEN: 'hunter2-0123456789', MYSQL_PASSWORD: 'password' },
    check: (step) => expect(step.report.cache.notKept).toEqual([{ kind: 'secret', subject: 'value.c', more: 0 }]),
  },
]);

const EMBEDS =
  '__asm__(".data\\nbyte: .incbin \\"" DATA "\\"\\n.text");\nextern char byte;\nint value(void) { return byte; }\n';
history('compiles again what the assembler embeds', [
  {
    files: {
      'value.c': EMBEDS,
      data: 'A',
      'CMakeLists.txt': lists('add_compile_definitions(DATA="${CMAKE_SOURCE_DIR}/data")'),
    },
    prints: '65',
  },
  { files: { data: 'B' }, prints: '66' },
]);

history(
  'follows a file that a flag names',
  [
    { files: { 'CMakeLists.txt': lists('add_compile_options(@${CMAKE_SOURCE_DIR}/flags)'), flags: '-DN=1' } },
    { compiles: 0 },
    { files: { flags: '-DN=2' }, prints: '2' },
  ],
  BOTH,
);

history(
  'follows a command that the shell fills in',
  [
    {
      files: {
        'CMakeLists.txt': lists(
          'set_source_files_properties(value.c PROPERTIES COMPILE_FLAGS "-DN=`cat $ENV{SYSTEM}/n`")',
        ),
      },
      system: { n: '1' },
    },
    { system: { n: '2' }, prints: '2' },
  ],
  BOTH,
);

history('follows the launcher', [
  {
    files: {
      'CMakePresets.json': presets({ CMAKE_C_COMPILER_LAUNCHER: '${sourceDir}/launch' }),
      launch: '#!/bin/sh\nexec "$@" -DN=1\n',
    },
  },
  { files: { launch: '#!/bin/sh\nexec "$@" -DN=2\n' }, prints: '2' },
]);

history('follows the include path of the build step', [
  {
    files: {
      ...USES_HEADER,
      'a/n.h': define(1),
      'b/n.h': define(2),
      'CMakePresets.json': presets({}, {}, { environment: { CPATH: '${sourceDir}/a' } }),
    },
  },
  { files: { 'CMakePresets.json': presets({}, {}, { environment: { CPATH: '${sourceDir}/b' } }) }, prints: '2' },
]);

const NATIVE = '#!/bin/sh\ncase "$*" in *=native*) exec cc -DN=$PROCESSOR "$@";; esac\nexec cc "$@"\n';
history('compiles again for another processor where a flag says native', [
  {
    files: {
      'CMakePresets.json': presets({ CMAKE_C_COMPILER: '$env{SYSTEM}/mycc' }),
      'CMakeLists.txt': lists('add_compile_options(-march=native)'),
    },
    system: { mycc: NATIVE },
    env: { PROCESSOR: '1' },
  },
  { env: { PROCESSOR: '1' }, compiles: 0 },
  { env: { PROCESSOR: '2' }, prints: '2' },
]);

for (const compiler of ['gcc', 'clang']) {
  const undirty = (_, repo) => expect(git(repo.workspace, 'diff-index', 'HEAD')).toBe('');
  history(
    `reuses a precompiled header of ${compiler}`,
    [
      {
        files: {
          'include/n.h': define(1),
          'CMakeLists.txt': lists(
            'execute_process(COMMAND sleep 0.5)',
            'target_precompile_headers(app PRIVATE <n.h> <stdio.h>)',
          ),
        },
      },
      { files: OTHER_EDITED, start: 'whole-tree', compiles: 1, prints: '1', check: undirty },
      {
        files: { 'new.txt': '', 'value.c': value('N + 1') },
        compiles: 1,
        prints: '2',
        check: undirty,
      },
      { files: { 'first/n.h': define(5) }, compiles: 4, prints: '6' },
    ],
    { ...BOTH, needs: [compiler], env: { CC: compiler } },
  );
}

const COVERED =
  'add_test(NAME fresh COMMAND sh -c "! find . -name *.gcda | grep .")\nset_tests_properties(runs PROPERTIES DEPENDS fresh)';
history(
  'brings back side files, and no coverage counters',
  [
    {
      files: {
        'CMakePresets.json': presets({ CMAKE_C_FLAGS: '--coverage -g -gsplit-dwarf' }),
        'CMakeLists.txt': lists('', COVERED),
      },
      prints: '0',
    },
    { files: OTHER_EDITED, compiles: 1, prints: '0' },
  ],
  { ...BOTH, reproducible: false, needs: ['gcc'], env: { CC: 'gcc' } },
);

history(
  'keeps an object as it was before a later command changed it',
  [
    {
      files: {
        'CMakeLists.txt': lists(
          '',
          'add_custom_command(TARGET app PRE_LINK COMMAND sh -c "sleep 0.1; echo x >> `find . -name other.c.o`" VERBATIM)',
        ),
      },
    },
    { compiles: 0 },
  ],
  BOTH,
);

const TOOL = 'add_executable(tool tool.c)\nadd_test(NAME tool COMMAND sh -c "find . -name tool -type f | grep .")';
history(
  'leaves out what no target has any more, or this build does not ask for',
  [
    { files: { 'tool.c': 'int main(void) { return 0; }', 'CMakeLists.txt': lists('', TOOL) }, prints: '0' },
    { files: { 'CMakePresets.json': presets({}, {}, { targets: 'app' }) }, prints: null, compiles: 0 },
    { files: { 'CMakePresets.json': presets(), 'CMakeLists.txt': lists() }, prints: '0', compiles: 0 },
  ],
  BOTH,
);

const warned = (step) => expect(step.annotations).toMatchObject([{ level: 'warning', file: 'include/n.h', line: 2 }]);
history(
  'shows the warnings of reused objects for as long as they hold',
  [
    {
      files: { ...USES_HEADER, 'include/n.h': '\n#warning old\n', 'CMakePresets.json': presets({}, {}, { jobs: 4 }) },
      check: warned,
    },
    { files: OTHER_EDITED, compiles: 1, check: warned },
    { files: { 'new.txt': '' }, compiles: 0, check: warned },
    { files: { 'include/n.h': '\n' }, check: (step) => expect(step.annotations).toEqual([]) },
  ],
  BOTH,
);

const TIDY = { CMAKE_C_CLANG_TIDY: 'clang-tidy;--warnings-as-errors=*' };
history(
  "follows clang-tidy's settings",
  [
    {
      files: {
        'CMakePresets.json': presets(TIDY),
        'value.c': value(12345),
        '.clang-tidy': 'Checks: -*,misc-no-recursion',
      },
      prints: '12345',
    },
    { compiles: 0 },
    { files: { '.clang-tidy': 'Checks: -*,readability-magic-numbers' }, prints: null },
  ],
  { needs: ['clang-tidy'] },
);

history('follows a link on the system include path, though GCC reports the real path', [
  {
    files: {
      'value.c': value('N', '#include <library/n.h>'),
      'CMakeLists.txt': lists('include_directories(SYSTEM $ENV{SYSTEM}/installed)'),
    },
    system: { 'v1/n.h': define(1), 'v2/n.h': define(2), 'installed/library': new Link('../v1') },
  },
  { compiles: 0 },
  { system: { 'installed/library': new Link('../v2') }, prints: '2', compiles: 1 },
]);

history('compiles again what a definition dates, or an assembler file includes', [
  {
    files: {
      'value.c': 'extern int number;\nint value(void) { return number; }\n',
      'number.S': '.data\n.globl number\n.include "number.inc"\n.section .note.GNU-stack,"",%progbits\n',
      'include/number.inc': 'number: .long 1\n',
      'CMakeLists.txt': lists(
        'enable_language(ASM)',
        'set_source_files_properties(other.c PROPERTIES COMPILE_DEFINITIONS T=__TIME__)',
        'main.c value.c other.c number.S',
      ),
    },
    check: notKept('time'),
  },
  { files: { 'include/number.inc': 'number: .long 2\n' }, prints: '2' },
]);

history('notices a header that shadows one inside a precompiled header', [
  {
    files: {
      'value.c': value('N', '#include "n.h"'),
      'include/n.h': '#pragma once\n',
      'CMakeLists.txt': lists('', 'target_precompile_headers(app PRIVATE include/n.h)'),
    },
  },
  { files: { 'n.h': define(2) }, prints: '2' },
]);

history('compiles nothing for a header that only shares its name with a system header', [
  {},
  { files: { 'include/types.h': '' }, compiles: 0 },
]);

history('reuses objects in a build that cleans first', [
  { files: { 'CMakePresets.json': presets({}, {}, { cleanFirst: true }) } },
  { compiles: 0, saves: false },
]);

for (const [title, rule, expected] of [
  ['a plain rule', '$ENV{COUNT}', { compiles: 0 }],
  ['a rule that sets a variable', 'LEVEL=1 $ENV{COUNT}', { compiles: 0 }],
  ['any other rule', 'true && $ENV{COUNT}', { compiles: 3, miss: 'launch-rule', subject: 'app' }],
]) {
  const files = {
    'CMakePresets.json': presets({ CMAKE_C_COMPILER_LAUNCHER: null }),
    'CMakeLists.txt': lists(`set_property(GLOBAL PROPERTY RULE_LAUNCH_COMPILE "${rule}")`),
  };
  history(`keeps the project's own launcher in ${title}`, [{ files, compiles: 3 }, expected]);
}

history(
  'leaves a tree that a later step can build on',
  [
    { files: { ...USES_HEADER, 'include/n.h': define(1) } },
    {
      check(_, repo) {
        const build = () => execFileSync('cmake', ['--build', 'build'], { cwd: repo.workspace, env: repo.env() });
        build();
        expect(repo.compiles()).toBe(0);
        // The Make of macOS compares whole seconds.
        if (process.platform === 'darwin') execFileSync('sleep', ['1']);
        writeFiles(repo.workspace, { 'include/n.h': define(2) });
        build();
        expect([repo.compiles(), `${execFileSync(repo.path('build/app'))}`]).toEqual([1, '2\n']);
      },
    },
  ],
  { ...BOTH, system: 'posix' },
);

history('always compiles with a flag that is not understood', [
  { files: { 'CMakeLists.txt': lists('add_compile_options(-save-temps)') } },
  { compiles: 3, miss: 'unknown-flag', subject: '-save-temps' },
]);

history(
  'reuses C++20 sources that are scanned, and compiles modules',
  [
    {
      files: {
        'plain.cpp': 'int plain;\n',
        'part.cppm': 'export module part;\nexport constexpr int n = 1;\n',
        'value.cpp': 'import part;\nextern "C" int value() { return n; }\n',
        'CMakeLists.txt': lists(
          'cmake_policy(VERSION 3.28)\nenable_language(CXX)\nset(CMAKE_CXX_STANDARD 20)\nset(CMAKE_CXX_EXTENSIONS OFF)',
          'target_sources(app PRIVATE FILE_SET CXX_MODULES FILES part.cppm)',
          'main.c plain.cpp value.cpp',
        ),
      },
    },
    {
      files: { 'part.cppm': 'export module part;\nexport constexpr int n = 2;\n' },
      prints: '2',
      check: (step) => expect(step.report.cache.objects).toEqual({ reused: 2, compiled: 2 }),
    },
  ],
  {
    only: true,
    reproducible: false,
    needs: ['new-cmake', 'clang-scan-deps-16'],
    env: { ...pathWith('new-cmake'), CXX: 'clang++-16' },
  },
);

history(
  'follows what Make reads from the environment',
  [
    { env: { MAKEFLAGS: '-j2' }, prints: '0' },
    { env: { MAKEFLAGS: 'ks -j1 --no-print-directory -- VERBOSE=1' }, compiles: 0 },
    { env: { MAKEFLAGS: 'C_DEFINES=-DM\\ -DN=1' }, prints: '1' },
    { env: { MAKEFLAGS: 'C_DEFINES=-DM\\ -DN=2' }, prints: '2' },
    { env: { GNUMAKEFLAGS: 'C_DEFINES::=-DN=3' }, prints: '3' },
    { prints: '0' },
    { env: { MAKEFLAGS: 'ke', C_DEFINES: '-DN=4' }, prints: '4' },
    { files: OTHER_EDITED, prints: '0' },
    {
      system: { 'more.mk': 'override C_DEFINES = -DN=5\n' },
      env: (repo) => ({ MAKEFILES: `${repo.system}/more.mk` }),
      prints: '5',
    },
  ],
  { generators: ['Unix Makefiles'], only: true },
);
