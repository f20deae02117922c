import { expect, test } from '@jest/globals';
import { whyUnfit } from '../../src/cache/products/fitness.js';
import { shadowTest } from '../../src/cache/products/namesakes.js';
import { readTraits } from '../../src/cache/products/source-traits.js';
import { scratch } from '../e2e/harness/index.js';

const MSVC = { id: 'MSVC', takesMsvcFlags: true };
const CLANG_CL = { id: 'Clang', takesMsvcFlags: true };
const GCC = { id: 'GNU', takesMsvcFlags: false };

test.each([
  ['cl /Z7 -c a.c', MSVC, {}, undefined],
  ['cl -Zi -c a.c', MSVC, {}, 'shared-pdb'],
  ['cl /YuC:/b/pch.h -c a.c', MSVC, {}, 'shared-pdb'],
  ['clang-cl /Zi -c a.c', CLANG_CL, {}, undefined],
  ['cl -c a.c', MSVC, { includeFolders: ['C:/Program Files (x86)/Windows Kits/10/include'] }, undefined],
  ['cl -c a.c', MSVC, { includeFolders: ['C:/Program Files/OpenSSL/include'] }, 'unlisted-input'],
  ['cl -c a.c', MSVC, { dependencies: null }, 'no-dependencies'],
  ['cc -arch arm64 -arch arm64 -c a.c', GCC, {}, undefined],
  ['cc -arch x86_64 -arch arm64 -c a.c', GCC, {}, 'unlisted-input'],
  ['cc -MMD -c a.c', GCC, {}, 'unlisted-input'],
  ['cc -fprofile-use=data -c a.c', GCC, {}, 'unlisted-input'],
])('%s with %j and %j is unfit for %s', (text, compiler, { includeFolders = [], dependencies = ['a.h'] }, kind) => {
  expect(whyUnfit({ text, files: [], includeFolders }, { dependencies, altered: false }, [compiler])).toBe(kind);
});

test.each([
  ['', undefined],
  ['$root .\n', undefined],
  ['$root .\nmath CMakeFiles/app.dir/math.gcm\n', 'modules'],
])('the module map %j is unfit for %s', (map, kind) => {
  const files = [`${scratch({ 'a.o.modmap': map })}/a.o.modmap`];
  expect(whyUnfit({ text: 'cc', files, includeFolders: [] }, { dependencies: ['a.h'] }, [GCC])).toBe(kind);
});

test.each([
  ['#if defined(__has_include) && \\\n  __has_include ( <a/b.h> )', { probes: ['a/b.h'] }],
  ['#define HAS(x) __has_include(x)\n#if HAS("c.h")', { probes: ['c.h'] }],
  ['#if __has_include(CONFIG)', { probes: ['*'] }],
  ['const char *url = "http://x"; const char *built = __DATE__;', { unfit: 'time' }],
  ['// __DATE__\n/* __TIME__ */', { unfit: undefined }],
  ['#import "office.tlb"', { unfit: 'unlisted-input' }],
])('%j has the traits %j', (text, traits) => {
  expect(readTraits(`${scratch({ 'a.h': text })}/a.h`, () => false)).toMatchObject(traits);
});

test.each([
  ['/p/first/lib/x.h', true],
  ['/p/src/lib/X.H', true],
  ['/p/first/lib/x.h.gch', true],
  ['/p/lib/x.h', true],
  ['/p/first/x.h', process.platform === 'win32'],
  ['/p/first/other/x.h', false],
  ['/p/docs/lib/x.h', false],
  ['/p/first/lib/y.h', false],
])('whether %s could take the place of /p/include/lib/x.h: %s', (file, shadows) => {
  const sources = [{ path: '/p/src/a.c' }, { path: '/p/include/lib/x.h' }];
  expect(shadowTest([file], [])(sources, ['/p/first', '/p/include'])).toBe(shadows);
});
