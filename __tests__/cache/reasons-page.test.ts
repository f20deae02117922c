import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { MISSES } from '../../src/cache/explain.js';

test('"Why did it compile?" has a row for each kind of reason, in the words of the summary', () => {
  const page = readFileSync(new URL('../../docs/why-did-it-compile.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| (.*?) +\| `([\w-]+)` +\|/gm)].map(([, text, kind]) => [
    kind,
    text.replace('_X_', '{}'),
  ]);
  expect(rows.sort()).toEqual(Object.entries(MISSES).sort());
});
