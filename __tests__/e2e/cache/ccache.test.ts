// What ccache would overlook by itself, and what it must still find.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { writeFiles } from '../harness/index.js';
import { history } from './history.js';
import { lists, value } from './project.js';

const withCcache = (commits) => commits.map((commit) => ({ ...commit, inputs: { ccache: 'true' } }));
const counts = (hits, misses) => (step) => expect(step.report.cache.ccache).toEqual({ hits, misses });

const falls = (comment) =>
  `int value(void) {\n  int n = 0;\n  switch (n) {\n  case 0: n++; ${comment}\n  case 1: n++;\n  }\n  return n;\n}\n`;

const SURROUNDINGS = {
  'as a rule': () => ({}),
  'where awk fails': (repo) => {
    writeFiles(repo.system, { 'bin/awk': '#!/bin/sh\nexit 2\n' });
    return { PATH: `${repo.system}/bin${path.delimiter}${process.env.PATH}` };
  },
  "beside the user's own prefix": () => ({ CCACHE_PREFIX_CPP: 'env' }),
  'with a space in the temporary folder': (repo) => {
    mkdirSync(`${repo.system}/a b`, { recursive: true });
    return { RUNNER_TEMP: `${repo.system}/a b` };
  },
};

for (const [title, surroundings] of Object.entries(SURROUNDINGS)) {
  const env = (repo) => ({ CC: 'gcc', ...surroundings(repo) });
  history(
    `ccache sees a comment but no unused macro, ${title}`,
    withCcache([
      {
        files: {
          'value.c': '#include "stamp.h"\n#include "body.h"\n',
          'stamp.h': '#define STAMP 1\n',
          'body.h': falls('/* fall through */'),
          'CMakeLists.txt': lists('add_compile_options(-Wextra -Werror)'),
        },
        env,
        prints: '2',
      },
      { files: { 'stamp.h': '#define STAMP 22\n' }, env, check: counts(1, 0) },
      { files: { 'body.h': falls('') }, env, prints: null },
    ]),
    { needs: ['ccache', 'gcc'] },
  );
}

for (const compiler of ['gcc', 'clang']) {
  history(
    `ccache sees spacing, which moves the columns in ${compiler}'s debug information`,
    withCcache([
      {
        files: {
          'value.c': '#include "a b#$é.h"\n',
          'a b#$é.h': value('1'),
          'CMakeLists.txt': lists('add_compile_options(-g)'),
        },
      },
      { files: { 'a b#$é.h': value('    1') }, check: counts(0, 1) },
    ]),
    { needs: ['ccache', compiler], env: { CC: compiler }, name: 'my project' },
  );
}
