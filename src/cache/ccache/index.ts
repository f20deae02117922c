import type { Diagnostic } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import { findProgram } from '../../base/programs.js';
import type { Step } from '../../plan/model.js';
import type { StepExtras } from '../../run/model.js';
import { fromDisk, type Incoming } from '../entry/writer.js';
import { listTree, statOf, textOf } from '../files/listing.js';
import { absolute } from '../files/paths.js';
import type { Setup } from '../setup.js';
import { countSourceText } from './source-text.js';

const LAUNCHERS = ['C', 'CXX', 'OBJC', 'OBJCXX', 'CUDA', 'HIP'].map(
  (language) => `CMAKE_${language}_COMPILER_LAUNCHER`,
);
/** These cache or send compiles away themselves, and want the compiler right behind them. */
const TAKES_NO_OTHER = /(^|[\\/;])(s?ccache|buildcache|distcc|icecc)(\.exe)?($|;)/i;
const LARGEST_STORE = 2e9;
/** Room for the present results and as many earlier ones, so that the store does not grow with the history. */
const RESULTS_PER_OBJECT = 2;
const RESULT_FILE = /^[0-9a-f]\/.*\w{20}$/;

export const MISSING_CCACHE: Diagnostic = {
  severity: 'warning',
  tool: 'cache',
  message:
    '"ccache" is true, but there is no ccache on PATH, so this build goes without it. Install it in an earlier step: ' +
    '"sudo apt-get install ccache", "brew install ccache" or "choco install ccache".',
};

/** ccache in front of the compilers. */
export class Ccache {
  /** Its store, where the entry keeps it. */
  readonly folder: string;

  private readonly statistics: string;
  private readonly sourceText: Environment;

  private constructor(
    private readonly program: string,
    private readonly setup: Setup,
  ) {
    this.folder = `${setup.tempDir}/ccache`;
    this.statistics = `${setup.tempDir}/ccache.log`;
    this.sourceText = countSourceText(setup.tempDir, setup.configureEnv);
  }

  static find(setup: Setup): Ccache | undefined {
    const program = findProgram('ccache', setup.configureEnv, setup.sourceDir);
    return program === undefined ? undefined : new Ccache(absolute(program), setup);
  }

  /** Without `ownStore`, ccache keeps the store that the machine has set up for it. */
  extras({ type }: Step, ownStore: boolean): StepExtras {
    if (type !== 'configure' && type !== 'build') return {};
    const { given, configureEnv } = this.setup;
    const launchers = LAUNCHERS.map((name) => ({ name, own: given.get(name) ?? configureEnv[name] }));
    // Through the environment it reaches external projects too, and CMake does not warn of unused languages.
    const unset = launchers.filter(({ own }) => own === undefined).map(({ name }) => [name, this.program] as const);
    const chained = launchers.filter(({ own }) => own && !TAKES_NO_OTHER.test(own));
    const env: Environment = {
      ...Object.fromEntries(unset),
      // The direct mode overlooks a new header that shadows another.
      CCACHE_NODIRECT: '1',
      ...this.sourceText,
      CCACHE_STATSLOG: this.statistics,
      ...(ownStore && {
        CCACHE_DIR: this.folder,
        CCACHE_MAXSIZE: `${LARGEST_STORE / 1e6}M`,
        CCACHE_COMPILERCHECK: 'content',
        // So that it can be searched for secrets. The entry is compressed as a whole.
        CCACHE_NOCOMPRESS: '1',
      }),
    };
    if (type === 'build') return { env };
    return {
      env: { ...env, CCACHE_DISABLE: '1' },
      args: chained.map(({ name, own = '' }) => `-D${name}=${own};${this.program}`),
    };
  }

  counts(): { hits: number; misses: number } {
    const lines = textOf(this.statistics) ?? '';
    const count = (pattern: RegExp): number => lines.match(pattern)?.length ?? 0;
    return { hits: count(/^(direct|preprocessed)_cache_hit\r?$/gm), misses: count(/^cache_miss\r?$/gm) };
  }

  /** The results worth keeping: all that were used since `since`, then the latest others. */
  files(objects: number, since: number): Incoming[] {
    const results = [...listTree(this.folder)]
      .filter(([name, entry]) => entry.isFile() && RESULT_FILE.test(name))
      .map(([name]) => ({ file: fromDisk(this.folder, name), size: statOf(`${this.folder}/${name}`)?.size ?? 0 }))
      .sort((a, b) => b.file.date - a.file.date);
    let bytes = 0;
    return results
      .filter(
        ({ file, size }, index) =>
          (bytes += size) <= LARGEST_STORE && (file.date >= since || index < objects * RESULTS_PER_OBJECT),
      )
      .map(({ file }) => file);
  }
}
