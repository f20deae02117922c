import { lstatSync } from 'node:fs';
import { listTree } from '../files/listing.js';
import { absolute, below } from '../files/paths.js';
import type { CacheEntry } from '../../run/cache-file.js';
import type { Call } from './trace.js';

const COMMIT = /^[0-9a-f]{40,64}$/;
const RELEASE_TAG = /\d[._]\d/;
const REMOTE = /^(?!file:)(\w+:\/\/|\w+@)/;
const OWN_STEP = /^((PATCH|UPDATE|DOWNLOAD)_COMMAND|SOURCE_DIR|UPDATE_DISCONNECTED)$/;

/** Whether fetching again could only give the same files. */
function isPinned(args: string[], updatesOff: boolean): boolean {
  const after = (keyword: string): string => (args.includes(keyword) ? (args[args.indexOf(keyword) + 1] ?? '') : '');
  if (args.some((arg) => OWN_STEP.test(arg))) return false;
  if (after('URL_HASH') || after('URL_MD5')) return REMOTE.test(after('URL'));
  // CMake looks for updates by itself where such a name turns out to be a branch.
  const fixed = COMMIT.test(after('GIT_TAG')) || (RELEASE_TAG.test(after('GIT_TAG')) && !updatesOff);
  return fixed && REMOTE.test(after('GIT_REPOSITORY'));
}

/** The dependencies that FetchContent is asked for, gathered from a trace. */
export class Fetches {
  private readonly declared = new Map<string, string[]>();
  private updatesOff = false;

  see({ command, args, ofProject }: Call): void {
    const name = args[0]?.toLowerCase() ?? '';
    if (ofProject && command === 'set' && name.includes('_disconnected')) this.updatesOff = true;
    // The first declaration wins.
    if (command !== 'fetchcontent_declare' || this.declared.has(name)) return;
    this.declared.set(
      name,
      args.flatMap((arg) => arg.split(';')),
    );
  }

  /** For each pinned dependency, the folder of its sources and then those of CMake's notes on it, from `binaryDir`. */
  pinnedFolders(binaryDir: string, cache: ReadonlyMap<string, CacheEntry>): string[][] {
    const base = below(binaryDir, absolute(binaryDir, cache.get('FETCHCONTENT_BASE_DIR')?.value ?? '..'));
    if (base === undefined) return [];
    const updatesOff =
      this.updatesOff ||
      [...cache].some(([name, { value }]) => /^FETCHCONTENT_\w*DISCONNECTED\w*$/.test(name) && value !== 'OFF');
    return [...this.declared]
      .filter(([, args]) => isPinned(args, updatesOff))
      .map(([name]) => [
        ...['src', 'subbuild', 'tmp'].map((part) => `${base}/${name}-${part}`),
        ...['fc-stamp', 'fc-tmp'].map((part) => `CMakeFiles/${part}/${name}`),
      ]);
  }
}

/** A dependency's files, from `binaryDir`; none where anything has written to its sources since they were fetched. */
export function untouchedFiles(binaryDir: string, folders: readonly string[]): string[] {
  const [sources = [], ...notes] = folders.map((folder) =>
    [...listTree(`${binaryDir}/${folder}`).keys()].map((name) => `${folder}/${name}`),
  );
  const lastChange = (files: string[]): number =>
    files.reduce((latest, file) => Math.max(latest, lstatSync(`${binaryDir}/${file}`).ctimeMs), 0);
  const content = sources.filter((file) => !/\/\.git(\/|$)/.test(file));
  return content.length > 0 && lastChange(content) <= lastChange(notes.flat()) ? sources.concat(...notes) : [];
}
