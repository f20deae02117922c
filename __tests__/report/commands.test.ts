import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { repeatFailure, repeatRun, type Shell } from '../../src/report/commands.js';
import { reportOf } from '../../src/report/content/index.js';
import { testWith } from '../e2e/harness/tools.js';
import { checkout, failedTest, run, step, testStep } from './samples.js';

const root = checkout({ 'lib/CMakeLists.txt': '' });

function repeat(command: string[], shell: Shell, more = {}) {
  return repeatRun(reportOf(run(root, [step('configure', { command })], more), {}), shell);
}

function repeatTests(names: string[], { args = [], reader = 'summary', shell = 'sh', env = {} } = {}) {
  const tests = testStep(root, names.map(failedTest));
  tests.command.push(...args);
  return repeatFailure(reportOf(run(root, [step('build'), tests]), env), reader, shell).commands;
}

const WORDS = ['-DA=D:\\a\\nine', 'two words', '$(id)*', "it's", `"it's" $HOME`, '', 'a\nb', '-DC=/a;/b', '~'];

testWith('posix')('a shell reads the commands to repeat as they were run', () => {
  const words = [...WORDS, "'$\nEND_OF_ARGUMENT\necho early\n"];
  const script = repeat(['printf', '[%s]', ...words], 'sh').join('\n');
  expect(spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout).toBe(words.map((word) => `[${word}]`).join(''));
  for (const word of WORDS) expect(script).toContain(word);
});

test('PowerShell gets quotes around a definition with a dot, and every kind of single quote doubled', () => {
  expect(repeat(['cmake', '-DA=1.2', 'C:\\src'], 'powershell')).toEqual(["cmake '-DA=1.2' C:\\src"]);
  expect(repeatTests(["it's ‘$x’"], { shell: 'powershell' })).toEqual(["ctest --preset ci -R '^it''s ‘‘\\$x’’$'"]);
});

test("a build folder is named from the source folder, and not by the runner's path", () => {
  const command = ['cmake', '--build', path.join(root, 'out')];
  expect(repeat(command, 'sh', { sourceDir: path.join(root, 'lib') })).toEqual(['cd lib', 'cmake --build ../out']);
});

test("the user's own choice of tests is replaced, and other arguments stay", () => {
  const args = ['-R', 'a', '-j', '4', '--tests-information=2,3', '--rerun-failed', '-L', 'fast'];
  expect(repeatTests(['a', 'a'], { args })).toEqual(["ctest --preset ci -j 4 -L fast -R '^a$'"]);
});

test.each([
  ['too many names', Array.from({ length: 2000 }, (_, n) => `test${n}`), {}],
  ['a masked name', ['with hunter22'], { env: { A_TOKEN: 'hunter22' } }],
  ['a name with a control character', ['a\nb'], {}],
  ['a name that was not UTF-8', ['[NON-UTF-8-BYTE-0xE9]'], {}],
  ['a union', ['a'], { args: ['-U', 'ON'] }],
])('with %s, no pattern is given', (_, names, options) => {
  const whole = ['ctest --preset ci', ...(options.args ?? [])].join(' ');
  expect(repeatTests(names, options)).toEqual([whole]);
  expect(repeatTests(names, { ...options, reader: 'terminal' })).toEqual([`${whole} --rerun-failed`]);
});
