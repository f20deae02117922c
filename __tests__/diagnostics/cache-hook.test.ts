import { expect, test } from '@jest/globals';
import { explain } from './scan.js';

test("the cache's CMake code is in no call stack", async () => {
  const text = `CMake Error at build/cmake-presets-action/check-run.cmake:12:EVAL:1 (__try_compile):
  No such source.
Call Stack (most recent call first):
  build/cmake-presets-action/check-run.cmake:12 (cmake_language)
  /repo/build/cmake-presets-action/checks.cmake:40 (_try_compile)
  cmake-presets-action/own.cmake:3 (try_compile)
  CMakeLists.txt:7 (include)
`;
  expect(await explain(text, { step: 'configure' })).toMatchObject([
    { location: { file: '/repo/cmake-presets-action/own.cmake', line: 3 }, related: [{ location: { line: 7 } }] },
  ]);
});

test.each([
  '/bin/sh /repo/build/cmake-presets-action/launcher.sh',
  '/bin/sh "/repo/my build/cmake-presets-action/launcher.sh"',
  String.raw`"C:\Program Files\node.exe" D:\a\build\cmake-presets-action\launcher.cjs`,
])('a failed command is shown without %s', async (launcher) => {
  const said = '/repo/build/cmake-presets-action/launcher.sh: 9: exec: fastcc: not found';
  const [error] = await explain(`FAILED: a.o \ncd sub && ${launcher} fastcc -c a.c\n${said}\n`);
  expect(error).toMatchObject({
    message: expect.stringMatching(/^fastcc: not found\n/),
    detail: 'cd sub && fastcc -c a.c',
  });
});
