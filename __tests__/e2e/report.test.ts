import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import {
  bareLists,
  cli,
  describeWith,
  git,
  presets,
  Repo,
  sample,
  scratch,
  testWith,
  writeFiles,
} from './harness/index.js';

const INVALID = `{
  "version": 6,
  "configurePresets": [
    {"name": "base", "hidden": true},
    {"name": "one", "inherits": "bsae"},
    {"name": "two", "generator": "Ninjaa"}
  ]
}
`;

const bare = (rest = undefined, files = {}) =>
  new Repo().commit(sample({ 'CMakeLists.txt': bareLists(rest), ...files }));

test('an error in the presets is at its location in an annotation, the summary and the report', async () => {
  const repo = new Repo().commit({ 'lib/CMakePresets.json': INVALID });
  const step = await repo.checkout('sub').uses({ mode: 'validate', 'source-dir': 'sub/lib' });
  const file = 'lib/CMakePresets.json';
  expect(step.annotations[0]).toMatchObject({
    level: 'error',
    title: 'Preset error',
    file,
    line: 5,
    col: 33,
    endColumn: 38,
  });
  expect(step.summary).toMatch(/^## ❌ The presets are not valid\n/);
  expect(step.summary).toContain(
    `https://github.com/org/project/blob/${git(repo.origin, 'rev-parse', 'HEAD')}/${file}#L5`,
  );
  expect(step.report).toMatchObject({
    version: 1,
    ok: false,
    sourceDir: 'lib',
    diagnostics: [{ file, line: 5 }, { line: 6 }],
  });
});

test('diagnostics that are not annotated are still in the log', async () => {
  const repo = new Repo().commit({ 'CMakePresets.json': INVALID }).checkout();
  const errors = await repo.uses({ mode: 'validate', annotations: 'errors' });
  expect(errors.annotations.map(({ level }) => level)).toEqual(['error']);
  expect(errors.log).toMatch(/^CMakePresets.json:6:34: warning: .*Ninjaa/m);
  const none = await repo.uses({ mode: 'validate', annotations: 'none' });
  expect(none).toMatchObject({ ok: false, annotations: [] });
  expect(none.log).toMatch(/^CMakePresets.json:5:33: error: .*bsae/m);
});

test.each([
  ['true', true, true],
  ['on-failure', false, true],
  ['false', false, false],
])('summary: %s', async (summary, whenGreen, whenRed) => {
  const repo = new Repo().commit({ 'CMakePresets.json': presets(), 'bad/CMakePresets.json': INVALID }).checkout();
  const green = await repo.uses({ mode: 'validate', summary });
  const red = await repo.uses({ mode: 'validate', summary, 'source-dir': 'bad' });
  expect([green.summary !== '', red.summary !== '']).toEqual([whenGreen, whenRed]);
  expect([green.report.ok, red.report.ok]).toEqual([true, false]);
});

test('a name cannot give the runner a command', async () => {
  const name = 'x\r::set-output name=a::b\n ::add-mask::c ##[warning]d';
  const repo = new Repo().commit({ 'CMakePresets.json': presets({ inherits: name }) }).checkout();
  expect((await repo.uses({ mode: 'validate' })).commands.map((command) => command.name)).toEqual(['error']);
  expect((await repo.uses({ mode: 'validate', annotations: 'none' })).commands).toEqual([]);
});

test('a summary that cannot be written changes neither the verdict nor the outputs', async () => {
  const repo = new Repo().commit({ 'CMakePresets.json': presets() });
  const step = await repo.job({ mode: 'matrix' }, { GITHUB_STEP_SUMMARY: repo.system });
  expect(step).toMatchObject({ ok: true, outputs: { matrix: expect.stringContaining('"ci"') } });
  expect(step.log).toContain('Could not write the summary');
});

test('the command line prints an error on stderr with its line, and a matrix alone on stdout', async () => {
  const cwd = scratch();
  writeFiles(cwd, { 'CMakePresets.json': INVALID });
  const { stdout, stderr } = await cli(['validate'], { cwd });
  expect(stderr).toMatch(/^CMakePresets.json:5:33: error: .*\n {2}5 \| .*"bsae"},\n {4}\| {33}\^~{5}\n/);
  expect(stdout).toBe('The presets are not valid · 1 error · 1 warning\n');

  writeFiles(cwd, { 'CMakePresets.json': presets() });
  const matrix = await cli(['matrix', '--runners', 'Linux=big'], { cwd });
  expect(JSON.parse(matrix.stdout)).toEqual({ include: [{ preset: 'ci', os: 'big', name: expect.any(String) }] });
  expect(matrix.stderr).toContain('1 job planned');
});

describeWith('cmake', 'ninja')('a run', () => {
  test("gives scripts CMake's own lines, and does not repeat them in the summary", async () => {
    const { report, summary } = await bare('message(WARNING "look")').job({ skip: 'test' });
    expect(report.diagnostics).toMatchObject([
      { message: 'look', detail: expect.stringMatching(/^CMake Warning at .*\n +look$/) },
    ]);
    expect(summary).not.toContain('CMake Warning at');
  });

  test('that is green has a short summary and no annotation', async () => {
    const step = await bare().job({ cache: 'false' });
    expect(step).toMatchObject({ ok: true, annotations: [], stderr: '' });
    expect(step.summary).toMatch(
      /^## ✅ Passed · `ci`\n[^]*out\/ci\/app-1\.0-\w+\.tar\.gz<\/code> \d+ B[^]*cpack --preset ci/,
    );
    expect(step.report.steps.map(({ status }) => status)).toEqual(Array(4).fill('passed'));
  });

  test("lets the project's own commands through, from stderr too, and starts its own on a fresh line", async () => {
    const step = await bare(`message("::notice::from the project")
add_custom_target(unfinished ALL \${CMAKE_COMMAND} -E echo_append "no line end" USES_TERMINAL)`).job({
      skip: 'test package',
    });
    expect(step.annotations).toEqual([{ level: 'notice', message: 'from the project' }]);
    expect(step.commands.map(({ name }) => name)).toEqual(['group', 'notice', 'endgroup', 'group', 'endgroup']);
    expect(step.stderr).toBe('');
  });

  test("keeps a test's secret and a condition's value out of the summary and the report", async () => {
    const environment = { SERVICE_TOKEN: 'prefix-$env{PLAIN}' };
    const repo = bare('add_test(NAME leaks COMMAND ${CMAKE_COMMAND} -P ${CMAKE_SOURCE_DIR}/leak.cmake)', {
      'leak.cmake': 'message(FATAL_ERROR "saw $ENV{SERVICE_TOKEN}")',
      'CMakePresets.json': presets({ environment }),
      'off/CMakePresets.json': presets({ condition: { type: 'equals', lhs: '$env{PLAIN}', rhs: 'other' } }),
    });
    const env = { PLAIN: 'a-value' };
    const leaked = await repo.job({}, env);
    const disabled = await repo.uses({ preset: 'ci', 'source-dir': 'off' }, env);
    expect(leaked.summary).toContain('saw ***');
    expect(disabled.errors).toContain('a-value');
    for (const { summary, report } of [leaked, disabled])
      expect(summary + JSON.stringify(report)).not.toContain('a-value');
  });

  test('leaves room in the summary for what the project wrote there', async () => {
    const step = await bare(`string(REPEAT "x" 1022000 filler)
file(APPEND $ENV{GITHUB_STEP_SUMMARY} \${filler})
foreach(n RANGE 200)
  message(SEND_ERROR "error \${n} of a good many, which would not all fit")
endforeach()`).job();
    expect(Buffer.byteLength(step.summary)).toBeLessThan(2 ** 20);
    expect(step.summary).toMatch(/x\n\n## ❌ Configure step failed[^]*error 0 /);
  });

  testWith('posix')('gives a command with which a shell and CTest run just the failed tests', async () => {
    const failing = ['a.b', 'it\'s $(id) `id` (1+1)* [x] {y} a|b ^\\ "é"?', '-dash'];
    const passing = ['a_b', 'a.b.c', 'xa.b', 'b ^'];
    const add = (result) => (name) => `add_test(NAME [=[${name}]=] COMMAND \${CMAKE_COMMAND} -E ${result})`;
    const repo = bare([...passing.map(add('true')), ...failing.map(add('false'))].join('\n'));
    const { summary } = await repo.job({ cache: 'false', 'test-args': '-R . -I 3,7' });
    const [, command] = /Repeat the failed tests.*\n\n`+sh\n(.*)/.exec(summary);
    const { stdout } = spawnSync('sh', ['-c', `${command} --show-only=json-v1`], {
      cwd: repo.workspace,
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout).tests.map(({ name }) => name)).toEqual(failing);
  });

  test('on the command line ends with the same summary', async () => {
    const repo = bare('add_test(NAME fails COMMAND ${CMAKE_COMMAND} -E false)').checkout();
    const { stdout, stderr } = await cli(['run'], { cwd: repo.workspace });
    expect(stderr).toMatch(/error: .*"fails"/);
    expect(stdout).toMatch(
      / {2}failed +test +ci .*\n[^]*Failed tests\n {2}fails +failed[^]*\n {2}ctest --preset ci -R '\^fails\$'\n/,
    );
    expect(stdout).not.toMatch(/cache/i);
    expect(stdout).toMatch(/\n1 of 1 test failed · ci · [\d.]+ s\n$/);
  });
});
