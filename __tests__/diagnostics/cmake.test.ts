import { describe, expect, test } from '@jest/globals';
import { briefs, explain, explainedBriefs, scan, starting } from './scan.js';

const configure = { step: 'configure' };

describe('CMake', () => {
  test('a failed clone is given no place among the sources', () => {
    const text =
      'CMake Error at x-subbuild/x-populate-prefix/tmp/x-populate-gitclone.cmake:50 (message):\n  Failed to clone\n';
    expect(scan(text, configure).diagnostics.map(({ message, location }) => [message, location])).toEqual([
      ['Failed to clone', undefined],
    ]);
  });

  test("an error in a module is at the project's call, with its text unfilled", () => {
    const text = `CMake Error at /usr/share/cmake/Modules/FindPackageHandleStandardArgs.cmake:230 (message):
  Could NOT find Foo (missing: FOO_LIBRARY FOO_INCLUDE_DIR) (Required is at
  least version "9")

    indented
Call Stack (most recent call first):
  /usr/share/cmake/Modules/FindFoo.cmake:60 (find_package_handle_standard_args)
  cmake/my deps.cmake:3 (find_package)
  CMakeLists.txt:7 (include)


-- Configuring incomplete, errors occurred!
`;
    expect(scan(text, configure).diagnostics).toMatchObject([
      {
        message:
          'Could NOT find Foo (missing: FOO_LIBRARY FOO_INCLUDE_DIR) (Required is at least version "9")\n  indented',
        location: { file: '/repo/cmake/my deps.cmake', line: 3 },
        related: [{ location: { line: 230 } }, { location: { line: 60 } }, { location: { line: 7 } }],
      },
    ]);
  });

  test.each([
    ['CMake Warning (dev) at CMakeLists.txt:6 (message):', 'warning', 'dev', 6],
    ['CMake Error (dev) at CMakeLists.txt:6 (message):', 'error', 'dev', 6],
    ['CMake Deprecation Warning at CMakeLists.txt:1 (cmake_minimum_required):', 'warning', 'deprecated', 1],
    [
      'CMake Warning (install-absolute-destination) at CMakeLists.txt:2 (install):',
      'warning',
      'install-absolute-destination',
      2,
    ],
    ['CMake Warning (dev) in CMakeLists.txt:', 'warning', 'dev', undefined],
    ['CMake Error at CMakeLists.txt:4:', 'error', undefined, 4],
    ['CMake Error at CMakeLists.txt:DEFERRED:', 'error', undefined, undefined],
  ])('%s', (heading, severity, code, line) => {
    const [found] = scan(`${heading}\n  Text.\nThis warning is for project developers.\n`, configure).diagnostics;
    expect([found.severity, found.code, found.location, found.message]).toEqual([
      severity,
      code,
      { file: '/repo/CMakeLists.txt', line },
      'Text.',
    ]);
  });

  test('the older form of a syntax error, and errors without a place', () => {
    const text = `CMake Error: Error in cmake code at
/repo/CMakeLists.txt:5:
Parse error.  Function missing ending ")".
CMake Error: Could not create named generator Nnja
`;
    expect(briefs(text, configure)).toEqual(
      starting('error CMakeLists.txt:5 Parse error.', 'error - Could not create'),
    );
  });

  test('a missing source is one error', async () => {
    const at = 'CMake Error at CMakeLists.txt:4 (add_executable):';
    const text = `${at}\n  Cannot find source file:\n\n    a.c\n\n\n${at}\n  No SOURCES given to target: app\n`;
    expect(await explainedBriefs(text, configure)).toEqual(['error CMakeLists.txt:4 Cannot find source file:\n  a.c']);
  });

  test('paths start at the source folder', () => {
    const folders = { root: '/repo', sourceDir: '/repo/lib', binaryDir: '/repo/lib/out' };
    expect(briefs('CMake Error at a/CMakeLists.txt:2 (x):\n  No.\n', { ...configure, folders })).toEqual([
      'error lib/a/CMakeLists.txt:2 No.',
    ]);
  });

  test('log files', () => {
    const text = String.raw`See also "/repo/my build/CMakeFiles/CMakeError.log".
  vcpkg install failed.  See logs for more information: /repo/build/vcpkg-manifest-install.log
    /vcpkg/buildtrees/zlib/config-x64-linux-out.log
    /repo/build/x-stamp/x-build-*.log
tool --output /repo/build/no.log
`;
    expect(scan(text, configure).logFiles).toEqual([
      '/repo/my build/CMakeFiles/CMakeError.log',
      '/repo/build/vcpkg-manifest-install.log',
      '/vcpkg/buildtrees/zlib/config-x64-linux-out.log',
      '/repo/build/x-stamp/x-build-err.log',
      '/repo/build/x-stamp/x-build-out.log',
    ]);
  });
});

test('CPack', async () => {
  const text = `CPack: - package: /repo/build/my app.tar.gz generated.
CPack Error: Problem running install command: make
Please check /repo/build/InstallOutput.log for errors
CPack Error: Error while execution CPackRPM.cmake
CPack Error: Error when generating package: app
`;
  expect(scan(text, { step: 'package' })).toMatchObject({
    packages: ['/repo/build/my app.tar.gz'],
    logFiles: ['/repo/build/InstallOutput.log'],
  });
  expect(await explainedBriefs(text, { step: 'package' })).toEqual(starting('error - Problem running install command'));
});

describe('Ninja and Make', () => {
  test.each([
    ["ninja: error: 'a.c', needed by 'a.o', missing and no known rule to make it", "error - 'a.c', needed by"],
    ["gmake[2]: *** No rule to make target 'a.c', needed by 'a.o'.  Stop.", 'error - No rule to make target'],
    ['make[2]: protoc: No such file or directory', 'error - A command of the build cannot start: protoc: not found'],
  ])('%s', (line, expected) => {
    const aftermath = 'make[1]: *** [Makefile2:83: all] Error 2\nninja: build stopped: subcommand failed.\n';
    expect(briefs(`${line}\n${aftermath}`)).toEqual(starting(expected));
  });

  test('a generator that asserts', () => {
    const text =
      "FAILED: gen.h\n./gen\ngen: /repo/gen.c:3: main: Assertion `x' failed.\nninja: build stopped: subcommand failed.";
    expect(briefs(text)).toEqual(['error gen.c:3 assertion failed: x']);
  });

  const failed =
    '[1/3] Generating gen.h\nFAILED: gen.h /repo/build/gen.h \n./generate\nout of ideas\n[2/3] Building C object a.o\n';

  test('a command that failed in an unknown way is shown with its own output', async () => {
    expect(await explain(failed + 'chatter\n'.repeat(100))).toMatchObject([
      { message: 'The command that makes gen.h failed.', detail: './generate\nout of ideas' },
    ]);
  });

  test('and is not hidden by the error of another', async () => {
    const other = 'FAILED: a.o \ncc a.c\n/repo/a.c:1:1: error: no\nninja: build stopped: subcommand failed.\n';
    expect(await explainedBriefs(failed + other)).toEqual([
      'error a.c:1 no',
      'error - The command that makes gen.h failed.',
    ]);
  });
});
