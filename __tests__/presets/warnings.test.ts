import { expect, test } from '@jest/globals';
import { configuring, resolve } from './project.js';

const onHost = (rhs) => ({ type: 'equals', lhs: '${hostSystemName}', rhs });
const withWorkflow = (preset) => ({
  ...configuring({ name: 'a', ...preset }),
  workflowPresets: [{ name: 'w', steps: [{ type: 'configure', name: 'a' }] }],
});
const withChild = (preset) => configuring({ name: 'a', ...preset }, { name: 'b', inherits: 'a' });
const withTest = (configure, preset) => ({
  ...configuring({ name: 'a', ...configure }),
  testPresets: [{ name: 't', configurePreset: 'a', ...preset }],
});

test.each([
  [withWorkflow({ hidden: true }), 'is hidden'],
  [withWorkflow({ binaryDir: '$vendor{x}' }), '$vendor{x}'],
  [withTest({ hidden: true }, {}), 'cannot run'],
  [withTest({}, { execution: { timeuot: 5 } }), 'Did you mean "timeout"?'],
  [withChild({ generator: 'Ninj' }), 'Did you mean "Ninja"?'],
  [withChild({ generator: 'unix makefiles' }), 'Did you mean "Unix Makefiles"?'],
  [withChild({ generator: 'Visual Studio 2022' }), 'Did you mean "Visual Studio 17 2022"?'],
  [withChild({ generator: '$env{GENERATOR}' }), 'does not expand macros'],
  [withChild({ generator: 'Ninja', architecture: 'x64' }), '"strategy": "external"'],
  [withChild({ condition: onHost('macOS') }), 'Did you mean "Darwin"?'],
  [withChild({ condition: { type: 'not', condition: onHost('windows') } }), 'Did you mean "Windows"?'],
  [withChild({ condition: { type: 'matches', string: '1', regex: '\\d+' } }), '[0-9]'],
  [withChild({ condition: { type: 'allOf', conditions: [onHost('Windows'), onHost('${bad}')] } }), 'skips it here'],
])('case %# gets one warning and no error', (content, message) => {
  expect(resolve(content)).toMatchObject({ errors: [], warnings: [{ message: expect.stringContaining(message) }] });
});

test.each([
  withWorkflow({ condition: onHost('Windows') }),
  withChild({ generator: 'Visual Studio 19 2028', architecture: 'x64' }),
  withChild({ generator: 'CodeBlocks - Ninja' }),
  withChild({ generator: 'Ninja', architecture: { value: 'x64', strategy: 'external' } }),
  withChild({ condition: onHost('FreeBSD') }),
  withChild({ condition: { type: 'inList', string: '${hostSystemName}', list: ['Darwin', 'macOS'] } }),
  withChild({ condition: { type: 'matches', string: '', regex: 'C:\\\\dev' } }),
])('case %# can work, and gets none', (content) => {
  expect(resolve(content)).toMatchObject({ errors: [], warnings: [] });
});
