import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import type { Outcome } from '../../src/outcome.js';
import { reportOf } from '../../src/report/content/index.js';
import { chooseAnnotations } from '../../src/report/github/annotations.js';
import { at, checkout, error, failedBuild, folderWith, run, step, testWithLinks } from './samples.js';

function annotate(outcome: Outcome, wanted: 'all' | 'errors' | 'none' = 'all', env = {}) {
  return chooseAnnotations(reportOf(outcome, env), wanted);
}

const root = checkout({ 'src/a.c': 'int a;\n', 'out/_deps/z.c': 'int z;\n' });

function only(diagnostic: ReturnType<typeof error>, env = {}) {
  const { annotations } = annotate(failedBuild(root, [diagnostic]), 'all', env);
  expect(annotations).toHaveLength(1);
  return annotations[0];
}

test('a green run has none', () => {
  expect(annotate(run(root, [step('configure'), step('build')]))).toEqual({ annotations: [], others: [] });
});

test('a diagnostic has its path from the root, and its code and lines in the message', () => {
  expect(only(error('unused', { ...at(root, 'src/a.c', 1, 5), code: '-Wunused', detail: '1 | int a;' }))).toEqual({
    level: 'error',
    message: 'unused [-Wunused]\n\n1 | int a;',
    properties: { title: 'Compiler error', file: 'src/a.c', startLine: 1, startColumn: 5 },
  });
});

test.each([
  ['on one line', 3, 5, { endLine: 3, endColumn: 9 }, { startLine: 3, startColumn: 5, endLine: 3, endColumn: 9 }],
  ['over lines', 3, 5, { endLine: 4, endColumn: 2 }, { startLine: 3, endLine: 4 }],
  ['with reversed columns', 3, 5, { endColumn: 4 }, { startLine: 3, startColumn: 5 }],
  ['with reversed lines', 3, 5, { endLine: 2, endColumn: 9 }, { startLine: 3, startColumn: 5 }],
  ['without a line', undefined, 5, {}, {}],
])('a range %s has only what the runner keeps', (_, line, column, end, expected) => {
  const { properties } = only(error('bad', at(root, 'src/a.c', line, column, end)));
  expect(properties).toEqual({ title: 'Compiler error', file: 'src/a.c', ...expected });
});

test('a file that the repository cannot hold is named in the message instead', () => {
  const built = only(error('bad', at(root, 'out/_deps/z.c', 1, 2)));
  expect(built).toMatchObject({ message: 'out/_deps/z.c:1:2: bad' });
  const outside = only(error('bad', at(root, '../elsewhere.h', 7)));
  expect(outside.message).toBe(`${path.join(root, '../elsewhere.h').replaceAll(path.sep, '/')}:7: bad`);
  expect([built.properties.file, outside.properties.file]).toEqual([undefined, undefined]);
});

test('a call stack is listed once', () => {
  const related = [1, 12].map((line) => ({ ...at(root, 'src/Find.cmake', line), message: 'called from here' }));
  expect(only(error('bad', { related, detail: 'Call Stack:\n  /usr/Find.cmake:12 (find)' })).message).toBe(
    'bad\nsrc/Find.cmake:1: called from here\n\nCall Stack:\n  /usr/Find.cmake:12 (find)',
  );
});

test('a build in the source folder does not disown the sources', () => {
  const inSource = checkout({ 'a.c': '' }, { binaryDir: '${sourceDir}' });
  const { annotations } = annotate(failedBuild(inSource, [error('bad', at(inSource, 'a.c', 1))]));
  expect(annotations[0].properties.file).toBe('a.c');
});

testWithLinks('a checkout that is reached through a link gives the same paths', () => {
  const link = path.join(folderWith(), 'link');
  symlinkSync(root, link, 'junction');
  const { annotations } = annotate(failedBuild(link, [error('bad', at(root, 'src/a.c', 1))]));
  expect(annotations[0].properties.file).toBe('src/a.c');
});

test("ten of a level are kept, once each and the project's own first", () => {
  const many = (file: string, severity: 'error' | 'warning') =>
    Array.from({ length: 8 }, (_, n) => error(`diagnostic ${n}`, { ...at(root, file, n + 1), severity }));
  const own = many('src/a.c', 'error');
  const outcome = failedBuild(root, [...many('src/a.c', 'warning'), ...many('out/_deps/z.c', 'error'), ...own, ...own]);

  const { annotations, others } = annotate(outcome);
  expect(annotations.map(({ level, properties }) => `${level} ${properties.file}`)).toEqual([
    ...Array(8).fill('error src/a.c'),
    ...Array(2).fill('error undefined'),
    ...Array(8).fill('warning src/a.c'),
  ]);
  expect(others).toHaveLength(6);
  expect(annotate(outcome, 'errors').annotations.map(({ level }) => level)).toEqual(Array(10).fill('error'));
  expect(annotate(outcome, 'none')).toMatchObject({ annotations: [], others: { length: 24 } });
});

test('a long message fits in 4096 characters and ends with a whole line', () => {
  const lines = Array.from({ length: 500 }, (_, n) => `line ${n} of the text`).join('\n');
  for (const { message } of [only(error(lines, { detail: lines })), only(error('short', { detail: lines }))]) {
    expect(message.length).toBeLessThanOrEqual(4096);
    expect(message.length).toBeGreaterThan(3900);
    for (const line of message.split('\n')) expect(line).toMatch(/^(line \d+ of the text|short|…|\[.* left out]|)$/);
  }
});

test('values from the environment are in the message, secrets are not, and the title has neither', () => {
  const diagnostic = error('no', { messageWithValues: 'saw "arm" and hunter22', code: 'hunter22' });
  expect(only(diagnostic, { DB_PASSWORD: 'hunter22' })).toMatchObject({
    message: 'saw "arm" and ***',
    properties: { title: 'Compiler error' },
  });
});

test.each([
  ['failed', 'The build step failed. The log has its output.'],
  ['cancelled', 'The build step was cancelled.'],
] as const)('a %s run without a diagnostic still has an error', (status, message) => {
  expect(annotate(run(root, [step('build', { status })])).annotations).toMatchObject([{ level: 'error', message }]);
});

test("the failed step's error comes before one from a step that passed", () => {
  const passed = step('configure', { diagnostics: [error('expected', at(root, 'src/a.c', 1))] });
  const { annotations } = annotate(
    run(root, [passed, step('build', { status: 'failed', diagnostics: [error('real')] })]),
  );
  expect(annotations.map(({ message }) => message)).toEqual(['real', 'expected']);
});
