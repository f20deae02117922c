import { expect } from '@jest/globals';
import { bareLists, describeWith, lists, pathWith, presets, Repo, sample, testWith } from './harness/index.js';

const placed = ({ annotations }) => annotations.map(({ level, file, line }) => `${level} ${file}:${line}`).sort();
const run = (files, inputs = {}, env = {}) =>
  new Repo('my project').commit(sample(files)).job({ preset: 'ci', cache: 'false', ...inputs }, env);
const shell = (name, script) => `add_test(NAME ${name} COMMAND sh -c [[${script}]])`;

const SETUPS = [
  { generator: 'Ninja', compiler: 'g++', needs: ['ninja'], first: [] },
  { generator: 'Unix Makefiles', compiler: 'clang++', needs: ['make'], first: [] },
  { generator: 'Unix Makefiles', compiler: 'g++', needs: ['make', 'new-cmake'], first: ['new-cmake'] },
  { generator: 'Ninja', compiler: 'clang++', needs: ['new-cmake', 'new-ninja'], first: ['new-cmake', 'new-ninja'] },
];

for (const { generator, compiler, needs, first } of SETUPS) {
  describeWith(
    'linux',
    'cmake',
    compiler,
    ...needs,
  )(`${generator}, ${compiler}, ${needs.join(', ')}`, () => {
    const build = (files) =>
      run(
        {
          'CMakePresets.json': presets({
            generator,
            cacheVariables: { CMAKE_CXX_COMPILER: compiler, CMAKE_COLOR_DIAGNOSTICS: 'ON' },
          }),
          'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.25)\nproject(app CXX)\nadd_subdirectory(sub)\n',
          'sub/CMakeLists.txt': 'add_executable(app main.cpp other.cpp)\n',
          'sub/old.h': '\n#warning old\n',
          'sub/other.cpp': '#include "old.h"\n',
          ...files,
        },
        { 'build-args': '-j 2' },
        pathWith(...first),
      );

    testWith()('an error inside the standard library, and a warning from two units', async () => {
      const main =
        '#include "old.h"\n#include <algorithm>\nstruct S {} s[2];\nint main() {\n  std::sort(s, s + 2);\n}\n';
      expect(placed(await build({ 'sub/main.cpp': main }))).toEqual(['error sub/main.cpp:5', 'warning sub/old.h:2']);
    });

    testWith()('a missing symbol, without debug information', async () => {
      const main = 'int absent(int);\nint main() {\n  return absent(1) + absent(2);\n}\n';
      const step = await build({ 'sub/main.cpp': main, 'main.cpp': main, 'sub/other.cpp': '' });
      expect(placed(step)).toEqual(['error sub/main.cpp:3']);
    });
  });
}

for (const first of [[], ['new-cmake']]) {
  describeWith(
    'posix',
    'cmake',
    'ninja',
    ...first,
  )(`with ${first[0] ?? 'cmake'}`, () => {
    const bare = (rest, inputs = {}, files = {}) =>
      run({ 'CMakeLists.txt': bareLists(rest), ...files }, inputs, pathWith(...first));

    testWith()("CMake's messages", async () => {
      const step = await bare(`message(AUTHOR_WARNING a)
message(DEPRECATION b)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Foo REQUIRED_VARS FOO_DIR)
find_package(BISON 99 REQUIRED)`);
      expect(placed(step)).toEqual(['error CMakeLists.txt:8', 'warning CMakeLists.txt:4', 'warning CMakeLists.txt:5']);
      expect(step.errors).toContain('Could NOT find BISON');
    });

    testWith()('a green run has no annotation, whatever it prints', async () => {
      const step = await bare(
        `message(STATUS "x\\nCMake Error: no\\na.c:1:1: warning: no")
message("CMake Error: expected")
add_custom_target(talk ALL COMMAND echo "a.c:1:1: error: expected")
${shell('talks', 'echo "a.c:1:1: error: no"; echo "CMake Warning: no"; echo "a.c:2: Failure"')}
${shell('must-fail', 'echo "a.c:1:1: error: no"; exit 1')}
set_tests_properties(must-fail PROPERTIES WILL_FAIL ON)`,
        { 'test-args': '-V' },
      );
      expect(step).toMatchObject({ ok: true, annotations: [] });
    });

    testWith()('every way for a test to end', async () => {
      const step = await bare(
        `${shell('slow', 'exec sleep 20')}
${shell('crashes', 'kill -SEGV $$')}
add_test(NAME unbuilt COMMAND no-such-program)
${shell('set-up', 'exit 1')}
${shell('needs-it', 'true')}
${shell('silent', 'true')}
${shell('skips', 'exit 77')}
${shell('off', 'false')}
${shell('aborts', 'kill -ABRT $$')}
set_tests_properties(slow PROPERTIES TIMEOUT 0.2)
set_tests_properties(set-up PROPERTIES FIXTURES_SETUP f)
set_tests_properties(needs-it PROPERTIES FIXTURES_REQUIRED f)
set_tests_properties(silent PROPERTIES PASS_REGULAR_EXPRESSION hello)
set_tests_properties(skips PROPERTIES SKIP_RETURN_CODE 77)
set_tests_properties(off PROPERTIES DISABLED ON)`,
        { 'test-args': '--output-on-failure' },
      );
      expect(step.annotations.map(({ line, message }) => [line, message.split('\n')[0]])).toEqual([
        [4, expect.stringMatching(/^Test "slow" timed out after/)],
        [5, 'Test "crashes" crashed (segmentation fault).'],
        [6, 'Test "unbuilt" could not run: Unable to find executable: no-such-program'],
        [7, 'Test "set-up" failed.'],
        [9, 'Test "silent" failed: Required regular expression not found. Regex=[hello]'],
        [12, 'Test "aborts" crashed (aborted).'],
      ]);
      expect(step.errors).toContain('It sets up a fixture, so 1 test did not run: "needs-it".');
    });

    testWith().each(['', '-Q'])('a pass on a retry is flaky %s', async (quiet) => {
      const script = 'test -e ran || { touch ran; echo "../../main.c:1: Failure"; echo unlucky; exit 1; }';
      const step = await bare(`${shell('moody', script)}\n${shell('steady', 'true')}`, {
        'test-args': `--repeat until-pass:3 ${quiet}`,
      });
      expect(step.ok).toBe(true);
      expect(placed(step)).toEqual(['warning main.c:1']);
      expect(step.warnings).toContain('Test "moody" passed only on a retry (flaky): unlucky');
    });

    testWith()('the failing line survives where CTest cuts it out', async () => {
      const script = 'seq 5000; echo "app: main.c:1: main: Assertion \\`lost\' failed."; seq 5000; exit 1';
      const step = await bare(shell('long', script), { 'test-args': '--test-output-size-failed 1000' });
      expect(placed(step)).toEqual(['error main.c:1']);
      expect(step.summary).toContain("Assertion `lost' failed.");
    });

    testWith()('a file that is missing, to the build and to the package', async () => {
      const build = await bare('add_custom_target(x ALL DEPENDS lost.txt)');
      expect(build.annotations).toMatchObject([{ message: expect.stringMatching(/lost\.txt.*no known rule/) }]);
      const pack = await bare('install(FILES lost.txt DESTINATION share)', { skip: 'test' });
      expect(pack.annotations).toMatchObject([{ message: expect.stringMatching(/cannot find.*lost\.txt/s) }]);
    });

    testWith()('a command that fails in an unknown way', async () => {
      const step = await bare('add_custom_target(odd ALL COMMAND sh -c "echo out of ideas; exit 3" VERBATIM)');
      expect(step.annotations).toMatchObject([
        { line: 4, message: expect.stringMatching(/"odd" failed[^]*\nout of ideas/) },
      ]);
    });
  });
}

testWith(
  'linux',
  'cmake',
  'ninja',
  'gcc',
)('a sanitizer report, with paths relative to the sources', async () => {
  const step = await run({
    'CMakeLists.txt': lists(
      'target_compile_options(app PRIVATE -g -fsanitize=address "-ffile-prefix-map=${CMAKE_SOURCE_DIR}=.")\ntarget_link_options(app PRIVATE -fsanitize=address)',
    ),
    'main.c':
      '#include <stdlib.h>\nint main(int count, char **words) {\n  char *p = malloc(1);\n  return p[count];\n}\n',
  });
  expect(placed(step)).toEqual(['error main.c:4']);
  expect(step.errors).toContain('heap-buffer-overflow');
});
