import { expect, test } from '@jest/globals';
import { chooseStart } from '../../src/cache/choose-start.js';
import { explainStart } from '../../src/cache/explain.js';

const checkout = (changes = {}) =>
  Object.entries({ 'CMakeLists.txt': '1', 'main.c': '1', 'version.h': '1', 'README.md': '1', ...changes }).filter(
    ([, hash]) => hash,
  );
const BEFORE = {
  configuration: '1',
  cmake: '1',
  buildTool: '1',
  system: '1',
  compilers: [['cc', '1']],
  environment: [['CFLAGS', '1']],
  checks: [],
  outside: [['/opt/x.h', '1']],
  checkout: checkout(),
  provided: [],
};
const MANIFEST = {
  conditions: BEFORE,
  configure: {},
  uses: { configure: ['CMakeLists.txt', 'version.h'], build: ['main.c', 'version.h'] },
  withheld: 0,
};

test.each([
  [{}, 'whole-tree', { kind: 'unchanged' }],
  [{ checkout: checkout({ 'main.c': '2' }) }, 'whole-tree', { kind: 'sources-edited', subject: 'main.c' }],
  [{ checkout: checkout({ 'version.h': '2' }) }, 'objects-only', { kind: 'configure-input', subject: 'version.h' }],
  [{ checkout: checkout({ 'README.md': '2' }) }, 'objects-only', { kind: 'unknown-use', subject: 'README.md' }],
  [{ checkout: checkout({ a: '1', b: '1' }) }, 'objects-only', { kind: 'file-added', subject: 'a', more: 1 }],
  [{ checkout: checkout({ 'main.c': '' }) }, 'objects-only', { kind: 'file-removed', subject: 'main.c' }],
  [{ environment: [] }, 'objects-only', { kind: 'environment', subject: 'CFLAGS' }],
  [{ checks: [['/usr/include/new.h', '1']] }, 'objects-only', { kind: 'outside-file', subject: '/usr/include/new.h' }],
  [{ outside: [['/opt/x.h', '']] }, 'objects-only', { kind: 'outside-file', subject: '/opt/x.h' }],
  [{ provided: [['conan.cmake', '1']] }, 'objects-only', { kind: 'provided-file', subject: 'conan.cmake' }],
  [{ configuration: '2' }, 'objects-only', { kind: 'configuration' }],
  [{ cmake: '2' }, 'objects-only', { kind: 'cmake' }],
  [{ system: '2' }, 'objects-only', { kind: 'system' }],
  [{ compilers: [['cc', '2']], cmake: '2' }, 'clean', { kind: 'compiler', subject: 'cc' }],
  [{ buildTool: '2' }, 'clean', { kind: 'generator' }],
])('%j starts as %s', (changes, start, reason) => {
  expect(chooseStart(MANIFEST, { ...BEFORE, ...changes })).toEqual({ start, reasons: [reason] });
});

test('an entry that lacks files, or whose configure cannot be repeated, gives objects only', () => {
  const choice = chooseStart({ ...MANIFEST, withheld: 1, configure: { obstacle: 'it appends to x' } }, BEFORE);
  expect(explainStart(choice)).toBe(
    'Cache start: objects only, since files that hold a secret were left out of the entry; ' +
      'configure cannot be repeated from its earlier findings: it appends to x.',
  );
});
