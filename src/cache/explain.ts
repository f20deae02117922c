import { counted, duration, size } from '../base/quantities.js';
import type { CacheOutcome, CacheUse, OffReason, Reason, SaveReason, Start, StartReason, UnfitKind } from './model.js';

type Wording<R extends Reason<string>> = Record<R['kind'], (subject: string) => string>;

const OFF: Wording<OffReason> = {
  input: () => 'the input "cache" is false',
  release: () => 'tags and releases are built from nothing; set "cache" to true to change that',
  'no-store': () => 'no --cache-dir was given',
  'no-service': () => 'this job has no cache service to read; "cache-dir" keeps entries in a folder',
  'in-source': () => 'binaryDir is or holds the sources, so it is left alone',
  configured: () => 'binaryDir is already configured, so it is left alone',
  generator: (name) => `the ${name} generator always builds clean; Ninja and Unix Makefiles reuse their work`,
  'no-build': () => 'this run builds nothing',
  trouble: (cause) => cause,
};

const START: Wording<StartReason> = {
  unchanged: () => 'nothing changed',
  'sources-edited': (file) => `only inputs of the build were edited: ${file}`,
  'no-entry': () => 'there is no entry for this preset, compiler and system yet',
  unavailable: (cause) => `the entry could not be restored: ${cause}`,
  damaged: (cause) => `the entry is damaged: ${cause}`,
  format: (version) => `the entry has the unknown format ${version}`,
  compiler: (name) => `the compiler changed: ${name}`,
  generator: () => 'the generator or its build tool changed',
  cmake: () => 'CMake changed',
  configuration: () => 'the preset or the arguments changed',
  environment: (name) => `the environment changed: ${name}`,
  system: () => "the runner's image or the system's packages changed",
  'outside-file': (file) => `a file outside the checkout changed: ${file}`,
  'file-added': (file) => `a file was added: ${file}`,
  'file-removed': (file) => `a file was removed: ${file}`,
  'configure-input': (file) => `a file that configure reads was edited: ${file}`,
  'unknown-use': (file) => `a file of unknown use was edited: ${file}`,
  'provided-file': (file) => `an earlier step left other files in binaryDir: ${file}`,
  'cache-variable': (name) => `configure gave a cache variable another value: ${name}`,
  'configure-output': (what) => `configure did not repeat itself: ${what}`,
  incomplete: () => 'files that hold a secret were left out of the entry',
  opaque: (cause) => `configure cannot be repeated from its earlier findings: ${cause}`,
};

const NOT_SAVED: Wording<SaveReason> = {
  saved: () => '',
  'read-only': () => 'the cache is read-only in this run',
  shard: () => 'only the first shard saves',
  'nothing-compiled': () => 'this run compiled nothing new to keep',
  'configure-failed': () => 'configure failed',
  cancelled: () => 'the run was cancelled',
  secret: () => "the entry's manifest would hold a secret",
  refused: () => 'the service declined it, as it does for a key that is taken or when it is busy',
  trouble: (cause) => cause,
};

const UNFIT: Record<UnfitKind, string> = {
  time: 'it uses __DATE__, __TIME__ or __TIMESTAMP__',
  secret: 'it may hold a secret',
  'unlisted-input': 'its compile reads files that the compiler does not list',
  'no-dependencies': 'the compiler did not list what it read',
  modules: 'it makes or imports a C++ module',
  'shared-pdb':
    'it shares a program database or a precompiled header (use /Z7, with CMAKE_MSVC_DEBUG_INFORMATION_FORMAT=Embedded)',
  shell: 'its command has a part that the shell fills in',
  'build-option': 'the build cleans first, or an option changes what the build tool makes',
  altered: 'it, or a file that it was made from, changed after the compile',
};

const START_NAME: Record<Start, string> = {
  'whole-tree': 'whole tree',
  'objects-only': 'objects only',
  clean: 'clean',
};

function say<R extends Reason<string>>(wording: Wording<R>, { kind, subject = '', more }: R): string {
  return wording[kind as R['kind']](subject) + (more ? ` and ${more} more` : '');
}

export function explainStart({ start, reasons }: Pick<CacheUse, 'start' | 'reasons'>): string {
  return `Cache start: ${START_NAME[start]}, since ${reasons
    .slice(0, 3)
    .map((reason) => say(START, reason))
    .join('; ')}.`;
}

function explainSave({ save, saved }: Pick<CacheUse, 'save' | 'saved'>): string {
  if (saved) return `Saved an entry of ${size(saved.bytes)} in ${duration(saved.seconds)}.`;
  return `No entry was saved: ${say(NOT_SAVED, save)}.`;
}

/** What the cache did and why, in plain sentences. The first names the start. */
export function explainCache(outcome: CacheOutcome): string[] {
  if (outcome.state === 'off') return [`The cache is off: ${say(OFF, outcome.reason)}.`];
  const { objects, ccache, unfit = [], withheld } = outcome;
  return [
    explainStart(outcome),
    `Reused ${counted(objects.reused, 'object')} and compiled ${objects.compiled}.`,
    ...(ccache ? [`ccache answered ${ccache.hits} of ${counted(ccache.hits + ccache.misses, 'compile')}.`] : []),
    ...unfit.map(
      ({ kind, subject = '', more }) =>
        `Not kept, since ${UNFIT[kind]}: ${subject}${more ? ` (${more} more like it)` : ''}.`,
    ),
    ...(withheld > 0 ? [`Left ${counted(withheld, 'file')} out of the entry for holding a secret.`] : []),
    explainSave(outcome),
  ];
}

/** The cache's part of a summary. All of it is plain text. */
export interface CacheSummary {
  /** One line, such as "Reused 412 of 418 objects and all 138 checks. Saved about 6 min." */
  headline: string;
  /** Why work was done again, most first. `subject` is a path, a flag or a tool, and stands between `before` and `after`. */
  misses: { before: string; subject: string; after: string; amount: string }[];
  advice: string[];
  /** Keys, sizes and the like. */
  details: string[];
}

export function summariseCache(outcome: CacheOutcome): CacheSummary {
  const [headline = '', ...details] = explainCache(outcome);
  return { headline, misses: [], advice: [], details };
}
