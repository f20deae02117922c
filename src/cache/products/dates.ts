import { existsSync, utimesSync } from 'node:fs';
import type { Environment } from '../../base/host.js';
import { realPathOf, statOf } from '../files/listing.js';
import { below, folderOf } from '../files/paths.js';
import { ask } from '../machine/ask.js';

/** Clang compares whole seconds. */
const sameSecond = (a: number, b: number): boolean => Math.floor(a / 1000) === Math.floor(b / 1000);

/**
 * Clang refuses a precompiled header whose inputs have other dates than it recorded. This gives them those dates,
 * and is the one place where the cache touches a file of the user's.
 */
export class InputDates {
  private readonly touched: string[] = [];

  constructor(
    private readonly root: string,
    private readonly binaryDir: string,
  ) {}

  /** False, with nothing changed, where a file that is not the project's has another date. */
  restore(files: readonly string[], dates: readonly number[]): boolean {
    const stale = dates
      .map((date, index) => ({ date, file: files[index] ?? '' }))
      .filter(({ file, date }) => !sameSecond(statOf(file)?.mtimeMs ?? 0, date))
      .map(({ file, date }) => ({ file: realPathOf(file), date: new Date(date) }));
    const folders = [this.root, this.binaryDir].map(realPathOf);
    if (!stale.every(({ file }) => folders.some((folder) => below(folder, file)))) return false;
    for (const { file, date } of stale) {
      utimesSync(file, date, date);
      this.touched.push(file);
    }
    return true;
  }

  /** Until its index is refreshed, `git diff-index` calls the checkout dirty, and version scripts stamp that. */
  async refreshGit(env: Environment): Promise<void> {
    const root = realPathOf(this.root);
    const folders = new Set<string>();
    for (const file of this.touched.splice(0)) {
      for (let path = file; below(root, path); path = folderOf(path)) folders.add(folderOf(path));
    }
    const repositories = [...folders].filter((folder) => existsSync(`${folder}/.git`));
    await Promise.all(repositories.map((folder) => ask('git', ['update-index', '-q', '--refresh'], folder, env)));
  }
}
