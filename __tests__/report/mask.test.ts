import { expect, test } from '@jest/globals';
import { maskFor } from '../../src/report/content/mask.js';
import { checkout, validation } from './samples.js';

test("validation expands only those of a preset's variables that may hold a secret", () => {
  const environment = { API_TOKEN: 'hunter$env{PART}', PART: '22', MIRROR_URL: 'https://me:swordfish@example.com' };
  const outcome = validation(checkout({}, { environment }));
  const variables = outcome.presets.configure.get('ci').environment;
  const read = [];
  const get = variables.get;
  Object.assign(variables, { get: (name) => (read.push(name), get(name)), all: () => read.push('everything') });
  expect(maskFor(outcome, {})('hunter22 swordfish')).toBe('*** ***');
  expect(read).toEqual(['API_TOKEN', 'MIRROR_URL']);
});
