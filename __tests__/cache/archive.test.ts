import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Archive } from '../../src/cache/archive/archive.js';
import { EntryReader, EntryWriter } from '../../src/cache/archive/entry.js';
import { SecretSearch } from '../../src/cache/archive/secrets.js';
import { writeOutputs } from '../../src/cache/compiles/outputs.js';
import { scratch, writeFiles } from '../e2e/harness/index.js';

const NOTES = { savedAt: 1, changeStreaks: {}, knownHashes: {} };
const object = (id) => ({ kind: 'object', id, key: 'key', seconds: 1.5 }) as const;
const chunks = (...texts) => texts.map((text) => Buffer.from(text));

function written(add, secrets = []) {
  const writer = new EntryWriter(`${scratch()}/entry`, new SecretSearch(secrets));
  add(writer);
  writer.finish(NOTES);
  return writer.file;
}

function withResult(file, use) {
  const archive = new Archive(undefined, () => undefined);
  archive.addEntry(new EntryReader(file));
  try {
    use(archive.versionsOf('object', 'a.o')[0]);
  } finally {
    archive.close();
  }
}

test('format 2 has these bytes', () => {
  const bytes = readFileSync(written((writer) => writer.add(object('a.o'), { object: chunks('ab', 'c') })));
  const files = '{"object":[0,3,"ba7816bf8f01cfea414140de5dae2223"]}';
  const manifest = `{"savedAt":1,"changeStreaks":{},"knownHashes":{},"results":[{"kind":"object","id":"a.o","key":"key","seconds":1.5,"files":${files}}]}`;
  expect(bytes.subarray(0, -48).toString()).toBe(`abc${manifest}`);
  expect(Number(bytes.readBigUInt64LE(bytes.length - 48))).toBe(manifest.length);
  expect(bytes.subarray(-20).toString()).toBe('\x02\0\0\0cmake-presets\0\0\0');
});

test('a secret across two chunks keeps out its own result, and no other', () => {
  const file = written(
    (writer) => {
      expect(() =>
        writer.add(object('b.o'), { depfile: chunks('first'), object: chunks('a hun', 't', 'er2 b') }),
      ).toThrow('secret');
      writer.add(object('a.o'), { object: chunks('hunter') });
    },
    ['hunter2'],
  );
  expect(readFileSync(file, 'latin1')).not.toMatch(/first|hunter2|b\.o/);
  withResult(file, (stored) => expect(`${stored.read('object')}`).toBe('hunter'));
});

test('a damaged file is not left half written', () => {
  const file = written((writer) => writer.add(object('a.o'), { object: chunks('abc') }));
  writeFiles('', { [file]: readFileSync(file).fill('x', 2, 3) });
  withResult(file, (stored) => expect(() => stored.extract('object', `${file}.o`)).toThrow('damaged'));
  expect(existsSync(`${file}.o`)).toBe(false);
});

test('a manifest cannot choose where a file goes', () => {
  const names = ['object', '.dwo', '/../../escaped.dwo', '.x/../../escaped.json', '.c'];
  const file = written((writer) =>
    writer.add(object('a.o'), Object.fromEntries(names.map((name) => [name, chunks('x')]))),
  );
  const folder = scratch({ 'build/a.x/keep': '' });
  withResult(file, (stored) => writeOutputs({ object: `${folder}/build/a.o` }, stored));
  expect([readdirSync(folder), readdirSync(`${folder}/build`).sort()]).toEqual([['build'], ['a.dwo', 'a.o', 'a.x']]);
});
