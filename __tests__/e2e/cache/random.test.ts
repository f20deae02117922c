// TEST_HISTORIES=300 plays that many, and TEST_FIRST_SEED says where to begin.
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { testWith, which } from '../harness/index.js';
import { GENERATORS, play } from './history.js';
import { lists } from './project.js';

const COUNT = Number(process.env.TEST_HISTORIES ?? 3);
const FIRST = Number(process.env.TEST_FIRST_SEED ?? 1);
const HEADERS = ['a', 'b', 'c'];
const FOLDERS = ['first', 'include', 'src'];

const pick = (list, number) => list[number % list.length];
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));

/** Each takes the project, two random numbers and the earlier projects. */
const CHANGES = {
  editUnit: (p, x, y) => ({
    ...p,
    units: { ...p.units, [pick(Object.keys(p.units), x)]: { number: y, header: pick([...HEADERS, 'made', 'set'], y) } },
  }),
  addUnit: (p, x, y) => ({
    ...p,
    units: { ...p.units, [`u${x % 6}`]: { number: y, header: pick([...HEADERS, 'made', 'set'], x) } },
  }),
  removeUnit: (p, x) =>
    Object.keys(p.units).length > 1 ? { ...p, units: without(p.units, pick(Object.keys(p.units), x)) } : p,
  renameUnit(p, x, y) {
    const name = pick(Object.keys(p.units), x);
    return { ...p, units: { ...without(p.units, name), [`u${y % 6}`]: p.units[name] } };
  },
  editHeader: (p, x, y) => ({ ...p, headers: { ...p.headers, [pick(Object.keys(p.headers), x) ?? 'include/a']: y } }),
  addHeader: (p, x, y) => ({
    ...p,
    headers: { ...p.headers, [`${pick(FOLDERS, x)}/${pick([...HEADERS, 'made', 'optional'], y)}`]: x },
  }),
  removeHeader: (p, x) => ({ ...p, headers: without(p.headers, pick(Object.keys(p.headers), x)) }),
  changeFlag: (p, x) => ({ ...p, flag: x % 3 }),
  changeGenerated: (p, x) => ({ ...p, made: x % 3 }),
  changeConfigured: (p, x) => ({ ...p, set: x % 3 }),
  revert: (p, x, _, earlier) => pick(earlier, x),
  nothing: (p) => p,
};

const START = {
  units: { u0: { number: 1, header: 'a' }, u1: { number: 2, header: 'made' }, u2: { number: 3, header: 'set' } },
  headers: { 'include/a': 1, 'include/b': 2, 'include/c': 3 },
  flag: 0,
  made: 0,
  set: 0,
};

function filesOf({ units, headers, flag, made, set }) {
  const names = Object.keys(units);
  const unit = (name, { number, header }) =>
    `#include "${header}.h"\n#if __has_include("optional.h")\n#define MORE 7\n#else\n#define MORE 0\n#endif
int ${name}(void) { return ${number} + N * 3 + FLAG + MORE; }\n`;
  const setUp = `file(GLOB units src/*.c)\nadd_compile_definitions(FLAG=${flag})\nconfigure_file(set.in set.h)
add_custom_command(OUTPUT made.h COMMAND cp \${CMAKE_SOURCE_DIR}/made.txt made.h)`;
  return {
    ...Object.fromEntries(names.map((name) => [`src/${name}.c`, unit(name, units[name])])),
    ...Object.fromEntries(Object.entries(headers).map(([name, number]) => [`${name}.h`, `#define N ${number}\n`])),
    'value.c': `${names.map((name) => `int ${name}(void);`).join('')}\nint value(void) { return ${names.map((name) => `${name}()`).join(' + ')}; }\n`,
    'made.txt': `#define N ${made}\n`,
    'set.in': `#define N ${set}\n`,
    'CMakeLists.txt': lists(setUp, '', 'main.c value.c made.h ${units}'),
  };
}

function randomHistory(seed) {
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(99), fc.nat(99));
  const [changes] = fc.sample(fc.noBias(fc.array(change, { minLength: 4, maxLength: 4 })), { seed, numRuns: 1 });
  const projects = [START];
  for (const [name, x, y] of changes) projects.push(CHANGES[name](projects.at(-1), x, y, projects));
  return projects.map(filesOf).map((files, index, all) => {
    const removed = Object.keys(all[index - 1] ?? {}).map((name) => [name, null]);
    return { files: { ...Object.fromEntries(removed), ...files } };
  });
}

const seeds = Array.from({ length: COUNT }, (_, index) => FIRST + index);
testWith('linux', 'cmake', 'ninja', 'make', 'cc').each(seeds)(
  'random history %i gives what clean builds give',
  async (seed) => {
    const inputs = { ccache: String(seed % 4 === 2 && Boolean(which('ccache'))) };
    const commits = randomHistory(seed).map((commit) => ({ ...commit, inputs }));
    const [first, ...later] = await play(commits, pick(GENERATORS, seed));
    expect(first).toBe('clean');
    expect(later).not.toContain('clean');
  },
);
