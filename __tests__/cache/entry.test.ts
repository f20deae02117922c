import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { EntryReader } from '../../src/cache/entry/reader.js';
import { SecretSearch } from '../../src/cache/entry/secret-search.js';
import { EntryWriter } from '../../src/cache/entry/writer.js';
import { absolute } from '../../src/cache/files/paths.js';
import { scratch } from '../e2e/harness/index.js';

const incoming = (path, ...chunks) => ({
  path,
  mode: 0o644,
  date: 5000,
  chunks: () => chunks.map((text) => Buffer.from(text)),
});

test('format 1 is the bytes, the manifest and a trailer', () => {
  const folder = absolute(scratch());
  const writer = new EntryWriter(`${folder}/entry`, new SecretSearch([]));
  writer.finish({ files: writer.add([incoming('a/b.o', 'one', 'two')]) });
  writer.close();

  const manifest = '{"files":[{"path":"a/b.o","mode":420,"date":5000,"bytes":[0,6]}]}';
  const checksum = createHash('sha1').update(`onetwo${manifest}`).digest('latin1');
  const trailer = `${String.fromCharCode(manifest.length)}\0\0\0\0\0\0\0${checksum}\x01\0\0\0cmake-presets\0\0\0`;
  expect(readFileSync(`${folder}/entry`, 'latin1')).toBe(`onetwo${manifest}${trailer}`);

  const entry = EntryReader.open(`${folder}/entry`);
  entry.extract(entry.manifest.files, `${folder}/out`);
  entry.close();
  expect(readFileSync(`${folder}/out/a/b.o`, 'utf8')).toBe('onetwo');
  expect(statSync(`${folder}/out/a/b.o`).mtimeMs).toBe(5000);
});

test('a group with a secret leaves no byte behind, and a file that is there is not replaced', () => {
  const folder = absolute(scratch({ 'out/kept': "the user's" }));
  const writer = new EntryWriter(`${folder}/entry`, new SecretSearch(['hunter2']));
  expect(writer.add([incoming('first', 'innocent'.repeat(99)), incoming('second', 'hun', 'ter2')])).toBeUndefined();
  writer.finish({ files: writer.add([incoming('kept', 'ours')]) });
  writer.close();
  expect(readFileSync(`${folder}/entry`, 'latin1')).not.toMatch(/innocent|hun/);

  const entry = EntryReader.open(`${folder}/entry`);
  entry.extract(entry.manifest.files, `${folder}/out`);
  entry.close();
  expect(readFileSync(`${folder}/out/kept`, 'utf8')).toBe("the user's");
});

test('a secret is found wherever the chunks are cut', () => {
  const chunks = fc.array(fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 7 }), { maxLength: 8 });
  fc.assert(
    fc.property(chunks, (texts) => {
      const search = new SecretSearch(['abbab']).acrossChunks();
      expect(texts.some((text) => search(Buffer.from(text)))).toBe(texts.join('').includes('abbab'));
    }),
    { seed: 1, numRuns: 500 },
  );
});
