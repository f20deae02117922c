import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { afterAll, expect, test } from '@jest/globals';
import { bareLists, lists, Repo, scratch } from '../harness/index.js';
import { expectErrors, forEachSetup, SOURCE_DIR } from './red-job.js';

const server = createServer(({ url }, response) => response.writeHead(url === '/dep.tgz' ? 200 : 404).end('junk'));
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
afterAll(() => server.close());
const address = `http://127.0.0.1:${server.address().port}`;
const { origin } = new Repo().commit({ 'a.txt': 'a' });

/** From 3.30 on, FetchContent works without a sub-build if the project allows it. The declaration is on line 5. */
const fetching = (how) =>
  bareLists(`include(FetchContent)\nFetchContent_Declare(Dep ${how})\nFetchContent_MakeAvailable(Dep)`).replace(
    '3.25',
    '3.25...3.30',
  );
const external = (how) => `include(ExternalProject)\nExternalProject_Add(sub ${how})`;
const SUB = `SOURCE_DIR "${SOURCE_DIR}/sub"`;
const subProject = (rest) => `cmake_minimum_required(VERSION 3.25)\nproject(sub NONE)\n${rest}\n`;
const NEEDS_PACKAGE = { 'sub/CMakeLists.txt': subProject('find_package(Frob REQUIRED)') };
const INSTALL = { 'install-dir': 'installed', skip: 'test package' };

forEachSetup(({ job, explains }) => {
  explains('FetchContent: a missing file', {
    lists: fetching(`URL ${address}/none.tgz`),
    errors: [['CMakeLists.txt:5', 'none.tgz', '404']],
  });
  explains('FetchContent: a wrong hash', {
    lists: fetching(`URL ${address}/dep.tgz URL_HASH SHA256=${'0'.repeat(64)}`),
    errors: [['CMakeLists.txt:5', createHash('sha256').update('junk').digest('hex'), 'update URL_HASH']],
  });
  explains('FetchContent: no archive', {
    lists: fetching(`URL ${address}/dep.tgz`),
    errors: [['CMakeLists.txt:5', 'Unrecognized archive format']],
  });
  explains('FetchContent: a wrong tag', {
    lists: fetching(`GIT_REPOSITORY ${origin} GIT_TAG v9`),
    errors: [['CMakeLists.txt:5', 'invalid reference: v9']],
  });
  explains('FetchContent: a patch that does not apply', {
    lists: fetching(`URL "${SOURCE_DIR}/sub" PATCH_COMMAND git apply "${SOURCE_DIR}/main.c"`),
    files: NEEDS_PACKAGE,
    errors: [['CMakeLists.txt:5', /No valid patches|unrecognized input/]],
  });
  explains('FetchContent: a patch tool that complains on standard output', {
    lists: fetching(`URL "${SOURCE_DIR}/sub" PATCH_COMMAND sh "${SOURCE_DIR}/patch.sh"`),
    files: { ...NEEDS_PACKAGE, 'patch.sh': 'echo "Hunk #1 FAILED at 1."\nexit 1\n' },
    errors: [['CMakeLists.txt:5', 'Hunk #1 FAILED']],
  });
  explains('FetchContent: an error in the fetched project', {
    lists: fetching(`URL "${SOURCE_DIR}/sub"`),
    files: NEEDS_PACKAGE,
    errors: [['CMakeLists.txt:5', 'Frob', 'dep-src/CMakeLists.txt:3']],
  });

  for (const logs of ['', 'LOG_DOWNLOAD ON']) {
    explains(`ExternalProject: a missing file ${logs}`, {
      code: external(`URL ${address}/none.tgz DOWNLOAD_EXTRACT_TIMESTAMP ON ${logs}`),
      errors: [['CMakeLists.txt:5', /^Could not download \S+none.tgz.*404/]],
    });
  }
  for (const logs of ['', 'LOG_CONFIGURE ON', 'LOG_CONFIGURE ON LOG_MERGED_STDOUTERR ON LOG_OUTPUT_ON_FAILURE ON']) {
    explains(`ExternalProject: its own CMakeLists.txt ${logs}`, {
      code: external(`${SUB} ${logs}`),
      files: NEEDS_PACKAGE,
      errors: [['sub/CMakeLists.txt:3', 'Frob']],
    });
  }
  explains('ExternalProject: a compile error in a log', {
    needs: ['cc'],
    code: external(`${SUB} LOG_BUILD ON`),
    files: {
      'sub/CMakeLists.txt': subProject('enable_language(C)\nadd_library(sub sub.c)'),
      'sub/sub.c': 'int f(void) {\n  return nope;\n}\n',
    },
    errors: [['sub/sub.c:2', 'nope', 'sub-build-']],
  });
  explains('ExternalProject: another build system', {
    code: external(`${SUB} CONFIGURE_COMMAND "${SOURCE_DIR}/sub/configure"`),
    files: { 'sub/configure': '#!/bin/sh\necho "configure: error: libz is required" >&2\nexit 1\n' },
    errors: [['CMakeLists.txt:5', /^configure: error: libz is required\nThe configure step of "sub" failed/]],
  });

  explains('execute_process: a missing program', {
    code: 'execute_process(COMMAND no-such-tool install COMMAND_ERROR_IS_FATAL ANY)',
    errors: [['CMakeLists.txt:4', 'cannot start no-such-tool', 'Install that program']],
  });
  explains('execute_process: a script', {
    code: 'execute_process(COMMAND sh ${CMAKE_SOURCE_DIR}/x.sh COMMAND_ERROR_IS_FATAL LAST)',
    files: { 'x.sh': 'set -eu\necho $NOPE\n' },
    errors: [['x.sh:2', /^NOPE: /]],
  });
  explains('execute_process: a nested project', {
    code: `execute_process(COMMAND \${CMAKE_COMMAND} -S "${SOURCE_DIR}/sub" -B out/sub COMMAND_ERROR_IS_FATAL ANY)`,
    files: NEEDS_PACKAGE,
    errors: [['sub/CMakeLists.txt:3', 'Frob']],
  });
  explains("execute_process: the project's own message", {
    code: 'execute_process(COMMAND git describe --tags)\nmessage(FATAL_ERROR "no version")',
    errors: [['CMakeLists.txt:5', 'no version', 'cannot describe anything']],
  });
  explains('a failed check', {
    needs: ['cc'],
    lists: lists('include(CheckIncludeFile)\ncheck_include_file(frob.h HAVE_FROB)\nmessage(FATAL_ERROR "Not usable")'),
    errors: [['CMakeLists.txt:8', 'Not usable', /frob\.h'?:? (No such file|file not found)/]],
  });
  explains('configure_file: a missing template', {
    code: 'configure_file(lost.h.in lost.h)',
    errors: [['CMakeLists.txt:4', /^configure_file: File .*lost.h.in does not exist/]],
  });
  explains('pkg-config', {
    needs: ['pkg-config'],
    code: 'find_package(PkgConfig REQUIRED)\npkg_check_modules(DEPS REQUIRED libfrob)',
    errors: [['CMakeLists.txt:5', 'libfrob', 'PKG_CONFIG_PATH']],
  });

  for (const mode of ['POST_BUILD', 'PRE_TEST']) {
    explains(`test discovery, ${mode}`, {
      needs: ['c++'],
      lists: lists(`include(GoogleTest)\ngtest_discover_tests(app DISCOVERY_MODE ${mode})`, 'main.cpp').replace(
        'LANGUAGES C',
        'LANGUAGES CXX',
      ),
      files: { 'main.cpp': '#include <stdexcept>\nint main() { throw std::runtime_error("no config.ini"); }\n' },
      errors: [['CMakeLists.txt:7', /^uncaught exception std::runtime_error: no config.ini\nThe test program app /]],
    });
  }

  explains('CPack: a missing file', {
    code: 'install(FILES lost.txt DESTINATION share)',
    errors: [['CMakeLists.txt:4', /cannot find.*lost\.txt/s]],
  });
  explains('CPack: a missing variable', {
    inputs: { 'package-args': '-G DEB' },
    errors: [['CMakeLists.txt:6', 'CPACK_PACKAGE_CONTACT']],
  });
  explains('install: a missing file', {
    code: 'install(FILES main.c DESTINATION a)\ninstall(FILES lost.txt DESTINATION a)',
    inputs: INSTALL,
    errors: [['CMakeLists.txt:5', 'lost.txt', 'Check the path', /^(?!.*cmake_install)/s]],
  });
  explains("install: the project's own code", {
    code: 'install(CODE "message(STATUS fine)")\ninstall(CODE "message(FATAL_ERROR oops)")',
    inputs: INSTALL,
    errors: [['CMakeLists.txt:5', 'oops']],
  });

  test('vcpkg: a port that fails is at its line in the manifest, with the end of its log', async () => {
    const vcpkg = scratch();
    const portLog = `${vcpkg}/buildtrees/zlib/install-x64-linux-dbg-out.log`;
    const said = `CMake Error at scripts/cmake/vcpkg_execute_build_process.cmake:134 (message):
    Command failed: cmake --build .
    See logs for more information:
      ${portLog}
error: building zlib:x64-linux failed with: BUILD_FAILED
`;
    const toolchain = `file(WRITE "${portLog}" "[1/9] cc -c inflate.c\\nsh: 1: nasm: not found\\nninja: build stopped: subcommand failed.\\n")
set(log "\${CMAKE_BINARY_DIR}/vcpkg-manifest-install.log")
file(WRITE "\${log}" [[${said}]])
message(STATUS [[Running vcpkg install\n${said}]])
message(FATAL_ERROR "vcpkg install failed. See logs for more information: \${log}")`;
    const step = await job({
      files: { 'toolchain.cmake': toolchain, 'vcpkg.json': { dependencies: ['fmt', 'zlib'] } },
      preset: { toolchainFile: 'toolchain.cmake' },
    });
    expectErrors(step, [
      ['vcpkg.json:4', /^vcpkg could not build zlib:x64-linux: sh: 1: nasm: not found/, 'ninja: build stopped'],
    ]);
    expect(step.groups).toContain(`The end of ${portLog}`);
  });
});
