import { describe, expect, test } from '@jest/globals';
import { configuring, resolve } from './project.js';

const equals = (lhs, rhs) => ({ type: 'equals', lhs, rhs });
const matches = (string, regex) => ({ type: 'matches', string, regex });
const under = (condition, host?, environment?) => resolve(configuring({ name: 'a', condition, environment }), host);
const unusable = (condition, host?, environment?) => under(condition, host, environment).configure.get('a').unusable;

test.each([
  [{ type: 'const', value: false }, false],
  [equals('${presetName}', 'a'), true],
  [{ ...equals('a', 'a'), type: 'notEquals' }, false],
  [{ type: 'inList', string: 'a', list: ['b', 'a', '${bad}'] }, true],
  [{ type: 'notInList', string: 'a', list: [] }, true],
  [{ ...matches('abc', 'b'), type: 'notMatches' }, false],
  [{ type: 'anyOf', conditions: [] }, false],
  [{ type: 'anyOf', conditions: [false, true, matches('', '(')] }, true],
  [{ type: 'allOf', conditions: [] }, true],
  [{ type: 'allOf', conditions: [true, false, equals('${bad}', '')] }, false],
  [{ type: 'not', condition: false }, true],
  [matches('d', '^\\d$'), true],
  [matches('1', '\\d'), false],
  [matches('aa', 'a{2}'), false],
  [matches('a\nb', '^a.b$'), true],
  [matches('\\', '[\\n]'), true],
  [matches(']', '^[]a]$'), true],
  [matches('é', '^..$'), true],
  [matches('abab', '^(a|b)+c?$'), true],
  [matches('A', '[^A-Z]|a'), false],
  [matches('a'.repeat(50_000), '^(a+)+b'), false],
])('case %#', (condition, holds) => {
  const { errors, configure } = under(condition);
  expect(errors).toEqual([]);
  expect(configure.get('a').unusable === undefined).toBe(holds);
});

test.each([
  ['a+?', 'lazy'],
  ['(?:a)', '(?...)'],
  ['(a*)*', 'may be empty'],
  ['*a', 'follows nothing'],
  ['[z-a]', 'backwards'],
  ['[a', 'not closed'],
  ['(a', 'not closed'],
  ['a)', 'has no ('],
  ['a\\', 'backslash'],
  ['(a)'.repeat(32), 'limit of 31'],
])('the regular expression %s is an error', (regex, message) => {
  expect(under(matches('', regex)).errors).toMatchObject([
    { text: JSON.stringify(regex), message: expect.stringContaining(message) },
  ]);
});

describe('a disabled preset says why', () => {
  test('with the host that it saw', () => {
    expect(unusable(equals('${hostSystemName}', 'Windows'), { systemName: 'Darwin' })).toMatchObject({
      reason: 'condition',
      location: { line: 6 },
      explanation:
        'is disabled by its condition, which needs "${hostSystemName}" to equal "Windows", but here "${hostSystemName}" is "Darwin"',
    });
  });

  test('with only the parts that decided it', () => {
    const { explanation } = unusable({
      type: 'allOf',
      conditions: [equals('one', 'one'), { type: 'not', condition: matches('two', 'w') }],
    });
    expect(explanation).toBe('is disabled by its condition, which needs "two" not to match "w"');
  });

  test('with the variables that were unset, also behind its own', () => {
    const found = unusable(equals('$env{OWN}', 'x'), {}, { OWN: '$penv{SDK}' });
    expect(found).toMatchObject({ unsetVariables: ['SDK'], explanation: expect.stringContaining('SDK is not set') });
  });

  test("with the process's values kept apart", () => {
    const { explanation, explanationWithValues } = unusable(
      equals('$env{OWN}', 'x'),
      { env: { CC: 'clang' } },
      { OWN: '$env{CC}' },
    );
    expect(explanation).not.toContain('clang');
    expect(explanationWithValues).toContain('is "clang"');
  });

  test.each(['$env{MY_TOKEN}', '$env{OWN}', '$env{COPY}', '$env{OWN_PASSWORD}'])('never with a secret: %s', (lhs) => {
    const env = { MY_TOKEN: 'hunter22', COPY: 'a hunter22' };
    const found = unusable(equals(lhs, 'x'), { env }, { OWN: '$env{MY_TOKEN}', OWN_PASSWORD: 'hunter22' });
    expect(found.reason).toBe('condition');
    expect(JSON.stringify(found)).not.toContain('hunter');
  });
});
