import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { baseName, textOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import type { Archive, StoredResult } from '../archive/archive.js';
import type { Contents } from '../archive/entry.js';
import { statOf } from '../fingerprint/files.js';
import { chunksOf } from '../fingerprint/hash.js';
import { folderOf } from '../fingerprint/paths.js';
import type { CompileCommand } from './command.js';

const PREPROCESS = fileURLToPath(new URL('ccache-preprocess.sh', import.meta.url));
/** These cache or send compiles away themselves, and want the compiler right behind them. */
const TAKES_NO_OTHER = /^(sccache|buildcache|distcc|icecc)(\.exe)?$/i;
const RESULT_FILE = /^ccache(\/[0-9a-f]){1,4}\/\w{20,}$/;
const LONG_AGO = 1_000_000_000;

/** One compile through ccache. */
export interface CcacheRun {
  /** To go in front of the compiler, unless the project has put it there. */
  program?: string;
  env: Environment;
  /** Call it once the compile has ended. `contents` are valid until `discard`. */
  finish(): { hit: boolean; contents: Contents; discard: () => void };
}

function sourceTextSettings(env: Environment, { style }: CompileCommand): Environment {
  // ccache splits a prefix at spaces.
  const canWrap =
    process.platform !== 'win32' && style === 'gnu' && !PREPROCESS.includes(' ') && !env.CCACHE_PREFIX_CPP;
  // Without CPP2, ccache would show the preprocessor's standard error.
  return canWrap ? { CCACHE_PREFIX_CPP: `/bin/sh ${PREPROCESS}`, CCACHE_CPP2: '1' } : { CCACHE_COMMENTS: '1' };
}

/**
 * ccache behind our launcher, for edits that the preprocessor removes. Each compile gets a store of its own, which is
 * kept with the object's result. So the store needs no rules of its own for layers, secrets and eviction.
 */
export class Ccache {
  readonly counts = { hits: 0, misses: 0 };

  /** Without an `archive`, ccache keeps the store that the machine has set up for it. */
  constructor(
    readonly program: string,
    private readonly tempDir: string,
    private readonly archive?: Archive,
  ) {}

  /** `identity` changes with the compiler and the files that flags name. Undefined if ccache is not safe to use. */
  start(command: CompileCommand, env: Environment, identity: string): CcacheRun | undefined {
    const programs = [...command.launcher, ...command.driver].map(baseName);
    const isPrecompiled = command.usesPrecompiledHeader || command.language.endsWith('-header');
    if (command.writesSideFiles || isPrecompiled || programs.some((name) => TAKES_NO_OTHER.test(name)))
      return undefined;

    const folder = mkdtempSync(`${this.tempDir}/ccache-`);
    for (const stored of this.archive?.versionsOf('object', command.object) ?? []) this.restore(stored, folder);
    return {
      program: programs.some((name) => /^ccache(\.exe)?$/i.test(name)) ? undefined : this.program,
      env: {
        // The direct mode overlooks a new header that shadows another.
        CCACHE_NODIRECT: '1',
        CCACHE_SLOPPINESS: '',
        CCACHE_COMPILERCHECK: `string:${identity}`,
        CCACHE_STATSLOG: `${folder}/statistics`,
        ...sourceTextSettings(env, command),
        // Not compressed, so that it can be searched for secrets.
        ...(this.archive && { CCACHE_DIR: `${folder}/ccache`, CCACHE_NOCOMPRESS: '1' }),
      },
      finish: () => this.finish(folder),
    };
  }

  private restore(stored: StoredResult, folder: string): void {
    for (const name of stored.names.filter((one) => RESULT_FILE.test(one))) {
      const file = `${folder}/${name}`;
      mkdirSync(folderOf(file), { recursive: true });
      this.archive?.tryReading(stored, () => {
        stored.extract(name, file);
        // ccache dates the result that it uses.
        utimesSync(file, LONG_AGO, LONG_AGO);
      });
    }
  }

  private finish(folder: string): ReturnType<CcacheRun['finish']> {
    const statistics = textOf(`${folder}/statistics`);
    const hit = /^\w+_cache_hit\r?$/m.test(statistics);
    if (hit) this.counts.hits++;
    else if (/^cache_miss\r?$/m.test(statistics)) this.counts.misses++;
    const used = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => RESULT_FILE.test(name) && (statOf(`${folder}/${name}`)?.mtimeMs ?? 0) > LONG_AGO * 1000);
    return {
      hit,
      contents: Object.fromEntries(used.map((name) => [name, chunksOf(`${folder}/${name}`)])),
      discard: () => {
        rmSync(folder, { recursive: true, force: true });
      },
    };
  }
}
