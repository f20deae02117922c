import { lists } from '../harness/index.js';
import { forEachSetup, SOURCE_DIR } from './red-job.js';

const SUBMODULE = { '.gitmodules': '[submodule "fmt"]\n\tpath = ext/fmt\n\turl = ../fmt\n' };
const launchedBy = (script) => lists(`set_property(TARGET app PROPERTY C_COMPILER_LAUNCHER "${SOURCE_DIR}/${script}")`);

forEachSetup(({ explains }) => {
  const compiles = (title, expected) =>
    explains(title, { needs: ['gcc'], env: { CC: 'gcc' }, lists: lists(), ...expected });

  compiles('a missing compiler', {
    preset: { cacheVariables: { CMAKE_C_COMPILER: 'gcc-99' } },
    errors: [['CMakePresets.json:9', 'gcc-99', 'The compiler is not installed']],
  });
  compiles('a missing launcher', {
    preset: { cacheVariables: { CMAKE_C_COMPILER_LAUNCHER: 'no-such-cache' } },
    errors: [['CMakePresets.json:9', 'no-such-cache: not found']],
  });
  explains('a missing build tool', {
    preset: { cacheVariables: { CMAKE_MAKE_PROGRAM: '' } },
    errors: [['CMakePresets.json:6', 'unable to find a build program', /ninja-version|Install that build tool/]],
  });
  explains("an unset variable in the toolchain file's path", {
    preset: { toolchainFile: '$env{NO_SUCH_SDK}/sdk.cmake' },
    errors: [['CMakePresets.json:8', 'NO_SUCH_SDK is not set']],
  });
  compiles('an unset variable in the toolchain file', {
    files: { 'sdk.cmake': '\ninclude($ENV{NO_SUCH_SDK}/flags.cmake)\n' },
    preset: { toolchainFile: 'sdk.cmake' },
    errors: [['sdk.cmake:2', 'NO_SUCH_SDK is not set']],
  });
  compiles('an unset variable behind a variable of the toolchain file', {
    files: { 'sdk.cmake': 'set(TOOLS $ENV{NO_SUCH_SDK}/bin)\nset(CMAKE_C_COMPILER ${TOOLS}/sdk-gcc)\n' },
    preset: { toolchainFile: 'sdk.cmake' },
    errors: [['sdk.cmake:2', 'NO_SUCH_SDK is not set']],
  });

  compiles('a killed compiler', {
    lists: launchedBy('killed'),
    files: { killed: '#!/bin/sh\nkill -9 $$\n' },
    errors: [['main.c', 'ran out of memory', '"parallel"']],
  });
  compiles('no memory', {
    lists: launchedBy('limited'),
    files: {
      limited: '#!/bin/sh\nulimit -v 150000\nexec "$@"\n',
      'main.c': '#define A(x) x x x x x x x x x x\nint a = A(A(A(A(A(A(A(1 +))))))) 1;\n',
    },
    errors: [['main.c', /out of memory allocating|memory exhausted/, 'The machine ran out of memory']],
  });
  explains('a full disk', {
    code: `add_custom_target(job ALL COMMAND cp "${SOURCE_DIR}/main.c" /dev/full)`,
    errors: [['CMakeLists.txt:4', 'The disk is full']],
  });

  explains('a submodule that was not checked out', {
    code: 'add_subdirectory(ext/fmt)\ntarget_compile_options(fmt PRIVATE -w)',
    files: SUBMODULE,
    errors: [['CMakeLists.txt:4', 'ext/fmt is a Git submodule', 'submodules: recursive']],
  });
  explains('which is not blamed for a missing package', {
    code: 'find_package(Frob REQUIRED)',
    files: SUBMODULE,
    errors: [['CMakeLists.txt:4', /^(?!.*submodule).*Frob/s]],
  });
  compiles('a file that Git LFS did not fetch', {
    lists: lists(`target_link_libraries(app "${SOURCE_DIR}/libx.a")`),
    files: { 'libx.a': 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 3\n' },
    errors: [['libx.a:1', 'lfs: true']],
  });
});
