// This pins the manifest of format 1. An entry holds hashes of its machine, so no stored one can serve as a sample.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { EntryReader } from '../../../src/cache/entry/reader.js';
import { testWith } from '../harness/index.js';
import { cachedRepo } from './history.js';
import { lists } from './project.js';

const text = expect.any(String);
const number = expect.any(Number);
const flag = expect.any(Boolean);
const list = expect.any(Array);
const including = (...items) => expect.arrayContaining(items);
const pairs = including([text, text]);
const stored = (file) => ({ path: file, mode: number, date: number, bytes: [number, number] });

testWith(
  'linux',
  'cmake',
  'ninja',
  'cc',
)('a manifest has the fields that released entries have', async () => {
  const repo = cachedRepo().commit({
    'CMakeLists.txt': lists('include(CheckIncludeFile)\ncheck_include_file(stdio.h HAVE_STDIO)'),
    'other.c': '#warning careful\nint other;\n',
  });
  await repo.job({ 'cache-dir': repo.cacheDir });
  const entry = EntryReader.open(path.join(repo.cacheDir, readdirSync(repo.cacheDir)[0]));
  entry.close();

  const object = 'CMakeFiles/app.dir/other.c.o';
  expect(entry.manifest).toEqual({
    conditions: {
      configuration: text,
      cmake: text,
      buildTool: text,
      system: text,
      compilers: [[expect.stringMatching(/ \(C\)$/), text]],
      environment: including(['CMAKE_GENERATOR', text]),
      checks: pairs,
      outside: pairs,
      checkout: including(['main.c', text]),
      provided: [],
    },
    toolchain: {
      buildTool: text,
      compilers: [
        {
          language: 'C',
          id: text,
          path: text,
          args: [],
          takesMsvcFlags: false,
          includeFolders: including(text),
          linkFolders: including(text),
          companions: including(text),
        },
      ],
    },
    configure: {
      inputs: including(repo.path('CMakeLists.txt')),
      environment: ['SYSTEM'],
      remembered: including('HAVE_STDIO'),
      checked: including('stdio.h'),
      checkConditions: text,
      volatile: flag,
      outputs: pairs,
      diagnostics: [],
    },
    uses: { configure: including('CMakeLists.txt'), build: including('main.c') },
    withheld: 0,
    products: {
      items: including({
        output: object,
        signature: text,
        sources: including(number),
        reported: number,
        seconds: number,
        token: text,
        warnings: [0],
        files: [stored(object)],
      }),
      sources: including({ path: repo.path('other.c'), hash: text, probes: [] }),
      warnings: [expect.objectContaining({ severity: 'warning', tool: 'compiler', message: text })],
      namesakes: { early: list, late: [] },
      links: list,
    },
    files: { configure: including(stored('CMakeCache.txt')), vcpkg: [], ccache: [] },
    knownHashes: including([text, text, text]),
  });
});
