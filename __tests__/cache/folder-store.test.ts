import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { FolderStore } from '../../src/cache/storage/folder.js';
import { scratch, testWith } from '../e2e/harness/index.js';

const DAY = 86_400;
const named = (key) => `cmake-presets-${key}`;

function folderWith(ages) {
  const folder = scratch(Object.fromEntries(Object.keys(ages).map((name) => [name, '0123456789'])));
  for (const [name, days] of Object.entries(ages))
    utimesSync(`${folder}/${name}`, Date.now() / 1000 - days * DAY, Date.now() / 1000 - days * DAY);
  return folder;
}

async function save(store, key) {
  const staged = store.stage();
  writeFileSync(staged, '0123456789');
  await store.save('base', named(key), staged);
}

test('gives the newest entry of the first prefix that has any, and none that is half written', async () => {
  const store = new FolderStore(
    folderWith({ [named('a-1.entry')]: 3, [named('a-2.entry')]: 2, [named('b-1.entry')]: 1, [named('a-3.part')]: 0 }),
  );
  expect(await store.restore('base', ['x', 'a', ''].map(named))).toMatchObject({ key: named('a-2') });
  expect(await store.restore('base', [named('x')])).toBeUndefined();
});

// Under Wine an old access time does not last.
testWith('no-wine')("prunes by age, and clears up after killed jobs, and leaves the user's files", async () => {
  const folder = folderWith({
    [named('old.entry')]: 8,
    [named('recent.entry')]: 6,
    [named('dead.part')]: 1,
    [named('live.part')]: 0,
    'mine.txt': 99,
  });
  await save(new FolderStore(folder), 'new');
  expect(readdirSync(folder).sort()).toEqual([...['live.part', 'new.entry', 'recent.entry'].map(named), 'mine.txt']);
});

test('prunes by size, the least recently used first', async () => {
  const folder = folderWith({ [named('used.entry')]: 3, [named('idle.entry')]: 2 });
  const store = new FolderStore(folder, { bytes: 25, unusedMs: Infinity });
  await store.restore('base', [named('used')]);
  await save(store, 'new');
  expect(readdirSync(folder).sort()).toEqual(['new.entry', 'used.entry'].map(named));
});

test('leaves nothing of a save that was given up', () => {
  const folder = scratch();
  const store = new FolderStore(folder);
  writeFileSync(store.stage(), 'half');
  store.close();
  expect(readdirSync(folder)).toEqual([]);
});
