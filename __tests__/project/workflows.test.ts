import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { INPUTS, OUTPUTS } from '../../src/options.js';
import { codeBlocks, PAGES, read, WORKFLOWS } from './pages.js';
import { completed, workflowErrors } from './workflow-errors.js';

const actionErrors = (content) =>
  parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();

test('action.yml is valid, and declares the inputs and outputs that the code has', () => {
  const content = read('action.yml');
  expect(actionErrors(content)).toEqual([]);
  expect(actionErrors(content.replace('main:', 'mian:'))).not.toEqual([]);
  expect(Object.keys(parse(content).inputs)).toEqual(Object.keys(INPUTS));
  expect(Object.keys(parse(content).outputs)).toEqual(Object.keys(OUTPUTS));
});

describe.each(WORKFLOWS)('%s', (file) => {
  const { permissions, jobs } = parse(read(file));

  test('is valid', async () => {
    expect(await workflowErrors(read(file))).toEqual([]);
  });

  test('can only read, but for the job that tags', () => {
    expect(permissions).toEqual({ contents: 'read' });
    expect(Object.keys(jobs).filter((id) => id !== 'tag' && jobs[id].permissions)).toEqual([]);
  });

  test('puts no expression into a script', () => {
    const steps = Object.values(jobs).flatMap((job) => job.steps ?? []);
    expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
  });
});

const afterChange = (diff) => diff.replace(/^-.*\n|^[+ ]/gm, '');

const SNIPPETS = PAGES.flatMap((page) =>
  codeBlocks(read(page))
    .filter(({ language, code }) => /^ya?ml$/.test(language) || /\buses: /.test(code))
    // pre-commit's configuration has a test of its own.
    .filter(({ code }) => !/^repos:/m.test(code))
    .map(({ language, line, code }) => [`${page}:${line}`, language === 'diff' ? afterChange(code) : code]),
);

test.each(SNIPPETS)('the snippet at %s is valid', async (_location, code) => {
  expect(await workflowErrors(completed(code))).toEqual([]);
});

const ours = (rest) => `- { id: it, uses: org/cmake-presets-action@v1, ${rest} }\n`;

test.each([
  [ours('wiht: { preset: ci }'), "Unexpected value 'wiht'"],
  [ours('if: sucess()'), 'sucess'],
  [ours('with: { presets: ci }'), 'There is no input "presets".'],
  [ours('with: { cache: readonly }'), 'does not take "readonly"'],
  [ours(`with: { annotations: "\${{ matrix.os == 'a' && 'all' || 'error' }}" }`), 'does not take "error"'],
  [ours('with: { preset: ci, test-preset: ci }'), 'do not go together'],
  [ours('with: { shards: 2 }'), 'The mode "run" does not use "shards".'],
  [ours('name: x') + '- run: ls ${{ steps.it.outputs.package }}', 'There is no steps.it.outputs.package.'],
  [ours('name: x') + '- run: ls ${{ steps.other.outputs.packages }}', 'There is no steps.other.outputs.packages.'],
  ['with: { chache: true }', 'There is no input "chache".'],
  ['steps:\n- { uses: ./, with: { skip: tests } }', 'does not take "tests"'],
  [
    'a: { runs-on: x, steps: [run: x] }\nb: { needs: a, runs-on: "${{ needs.a.outputs.os }}", steps: [run: x] }',
    'needs.a.outputs.os',
  ],
])('the check refuses %j', async (snippet, error) => {
  expect(await workflowErrors(completed(snippet))).toContainEqual(expect.stringContaining(error));
});

test("the page for run-cmake's users names only inputs that we have", () => {
  const rows = [...read('docs/from-run-cmake.md').matchAll(/^\| `[a-z]+[A-Z]\w+` +\| `([\w-]+)`/gm)];
  expect(rows).not.toEqual([]);
  expect(Object.keys(INPUTS)).toEqual(expect.arrayContaining(rows.map(([, input]) => input)));
});
