import { expect, test } from '@jest/globals';
import { readCommand } from '../../src/cache/compiles/command.js';
import { parseDepfile, parseShownIncludes } from '../../src/cache/compiles/headers.js';
import { Files } from '../../src/cache/fingerprint/files.js';
import { absolute } from '../../src/cache/fingerprint/paths.js';
import { scanSource } from '../../src/cache/fingerprint/source.js';
import { scratch } from '../e2e/harness/index.js';

const NMAKE = '/nologo /showIncludes /Foa.obj /Fdx\\ /FS -c a.c\r\n';
const cwd = absolute(scratch({ flags: '-DA="b c" -Ix', loop: '@loop', 'nm1.tmp': NMAKE, 'nm2.tmp': NMAKE }));
const read = (line, env = {}) => readCommand({ cwd, args: line.split(' '), env }, new Set(), new Files());
const gcc = (flags) => read(`gcc ${flags} -MD -MF a.d -o a.o -c a.c`);
const msvc = (flags, env = {}) => read(`cl /nologo ${flags} /showIncludes /Foa.obj -c a.c`, env);

test.each([
  '-O2 -g3 -Wall -Wno-error=shadow -std=gnu++20 -fPIC -pthread -march=x86-64-v3 -fvisibility=hidden',
  '-flto=thin -fsanitize=address,undefined -fno-omit-frame-pointer -ffile-prefix-map=/a=. -fdiagnostics-color=always',
  '-isystem x -iquote x -include x.h -D A -U B --param max-inline-insns-auto=5 -Wa,--noexecstack',
  '-arch arm64 -isysroot /sdk -mmacosx-version-min=13.0 -Xclang -include-pch -Xclang a.pch -fobjc-arc',
  '--coverage -gsplit-dwarf -fstack-usage -ftime-trace',
  '-fuse-linker-plugin -Tlink.ld -sUSE_ZLIB=1 -Xarch_arm64 -include/a.hxx -fobjc-runtime=macosx-10.9',
])('understands %s', (flags) => {
  expect(gcc(flags)).toMatchObject({ source: `${cwd}/a.c`, object: `${cwd}/a.o`, listsHeaders: true });
  expect(gcc(flags).refusal).toBeUndefined();
});

test.each([
  ...[
    '-save-temps',
    '-fprofile-use',
    '-fbranch-probabilities',
    '-Wa,-al=a.lst',
    '-Wp,-MD,x.d',
    '-MJ a.json',
    '-aux-info x',
    '-I-',
    '@loop',
    '@absent',
    '-sEXPORTED_FUNCTIONS=@list',
  ].map((flag) => [flag, 'unknown-flag']),
  ...[
    '-ftime-trace=x',
    '-fopt-info-vec=x',
    '-Xclang -load -Xclang x.so',
    '-ivfsoverlay x',
    '-wrapper x',
    '--analyze',
    '-v',
    '-H',
    '-mllvm -stats',
  ].map((flag) => [flag, 'unknown-flag']),
  ['-fmodules', 'modules'],
  ['-fmodule-file=a=a.pcm', 'modules'],
  ['-arch arm64 -arch x86_64', 'universal'],
  ['-DWHEN=__DATE__', 'time'],
])('refuses %s', (flags, kind) => {
  expect(gcc(flags).refusal?.kind).toBe(kind);
});

test('reads response files, and notes the files that flags name', () => {
  expect(gcc('@flags -fsanitize-ignorelist=list -fplugin=p.so')).toMatchObject({
    definitions: ['A=b c'],
    includeFolders: [`${cwd}/x`],
    namedFiles: [`${cwd}/list`, `${cwd}/p.so`],
  });
});

test("reads MSVC's flags, from its variables too", () => {
  const command = msvc('/EHsc /O2 /Ob2 -MD /W4 /Zc:__cplusplus -std:c++20 /Z7 /FS /Fdx.pdb -external:Ix -external:W0', {
    _CL_: '/Iy',
  });
  expect([command.refusal, command.includeFolders]).toEqual([undefined, [`${cwd}/x`, `${cwd}/y`]]);
  expect(['/Yua.h', '/FAs', '/analyze', '/interface'].map((flag) => msvc(flag).refusal?.kind)).toEqual([
    'shared-pdb',
    'unknown-flag',
    'unknown-flag',
    'modules',
  ]);
});

test("reads NMake's command, whatever its response file is called", () => {
  const command = read('cl.exe @nm1.tmp');
  expect(command).toMatchObject({ style: 'msvc', object: `${cwd}/a.obj`, listsHeaders: true });
  expect(command.refusal).toBeUndefined();
  expect(read('cl.exe @nm2.tmp')).toEqual(command);
});

test.each(['gcc -E a.c -o a.i', 'gcc -o a.o -c a.S', 'clang-scan-deps -format=p1689 -- clang++ -c a.cpp -o a.o'])(
  'leaves %s alone',
  (line) => {
    expect(read(line)).toBeUndefined();
  },
);

test("tells the project's launcher from the compiler", () => {
  expect(read('env A=1 distcc /usr/bin/g++-12 -o a.o -c a.cpp')).toMatchObject({
    launcher: ['env', 'A=1', 'distcc'],
    driver: ['/usr/bin/g++-12'],
  });
});

test('reads the lists of headers', () => {
  expect(parseDepfile('C:/a.o: C:\\a.c my\\ b\\#$$.h \\\r\n c.h\r\nc.h:\r\n')).toEqual(['C:\\a.c', 'my b#$.h', 'c.h']);
  const german = 'a.c\r\nHinweis: Einlesen der Datei: C:\\a.h\r\nHinweis: Einlesen der Datei:  C:\\my b.h\r\n';
  expect(parseShownIncludes(german, () => true)).toEqual(['C:\\a.h', 'C:\\my b.h']);
});

test.each([
  ['char *a = __DA\\\nTE__;', 'time'],
  ['// __DATE__\nchar *a = "__TIME__";', undefined],
  ['char *a = "//"; char *b = __TIMESTAMP__;', 'time'],
  ['#define __TDATE__ wxAPPLY_T(__DATE__)', undefined],
  ['char *a = __TDATE__;', 'time'],
  ['asm(".incbin \\"x\\"");', 'unlisted-input'],
])('finds in %j the hazard %s', (text, hazard) => {
  expect(scanSource(Buffer.from(text)).hazard).toBe(hazard);
});

test('ends a comment after # at its first */', () => {
  const text = `# /* a */\n#include "b.h"\n${'/* c */ /* d */\n'.repeat(40)}/* e */ if (f) g();`;
  expect(scanSource(Buffer.from(text)).includes).toMatchObject([{ name: 'b.h' }]);
});
