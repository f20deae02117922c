import { capitalised, counted, duration, number, size } from '../base/quantities.js';
import type { Miss } from './fingerprint/miss.js';
import type { CacheOutcome, CacheUse, OffReason, Reason, SaveReason, StartReason } from './model.js';

/** `{}` stands for the subject. */
type Wording<R extends { kind: string }> = Record<R['kind'], string>;

const OFF: Wording<OffReason> = {
  input: 'the input "cache" is false',
  release: 'tags and releases are built from nothing. Set "cache" to true to change that',
  'no-store': 'no --cache-dir was given',
  'no-service': 'this job has no cache service to read. "cache-dir" keeps entries in a folder',
  'in-source': 'binaryDir is the source folder, or holds it',
  configured: 'binaryDir is already configured. Delete it first to use the cache',
  'no-build': 'this run does not both configure and build',
  tracer: '{} watches this build, and sees only what a compiler really reads. So every source is compiled',
  trouble: '{}',
};

const NOT_RESTORED: Partial<Wording<StartReason>> = {
  'no-entry': 'there is no entry for this preset and system yet',
  'no-hook': 'the project sets CMAKE_PROJECT_INCLUDE_BEFORE itself, or has no project() call, so our hook did not run',
  unavailable: 'an entry could not be restored: {}',
  format: 'an entry could not be read: {}',
};

const NOT_SAVED: Wording<SaveReason> = {
  saved: '',
  'read-only': 'the cache is read-only in this run',
  shard: 'only the first shard saves',
  'nothing-compiled': 'this run made nothing new to keep',
  'configure-failed': 'configure failed',
  cancelled: 'the run was cancelled',
  refused: 'the service declined it, as it does if the key is taken or it is busy',
  trouble: '{}',
};

/** docs/why-did-it-compile.md has a row for each. */
export const MISSES: Wording<Miss> = {
  'no-entry': 'no entry was restored',
  new: 'not in the cache yet',
  changed: '{} changed',
  added: '{} is new on the search path',
  removed: '{} was removed',
  'flag-added': 'new flag {}',
  'flag-removed': 'the flag {} was removed',
  command: 'the order of the arguments or the folder changed',
  compiler: 'the tool {} changed',
  launcher: 'the launcher {} changed',
  environment: 'the environment variable {} changed',
  processor: 'another processor, and a flag that says native',
  system: "the system's packages changed",
  setting: 'the setting {} changed',
  damaged: 'the stored result is damaged',
  time: '{} uses the date or time',
  'unlisted-input': '{} may read files that we cannot list',
  'unknown-flag': '{} is not understood',
  'unknown-compiler': 'the compiler of {} is not supported',
  modules: 'C++ modules are not cached',
  universal: 'builds for several architectures at once are not cached',
  'shared-pdb': '{} shares a file between objects',
  'no-dependencies': 'the files that were read are not known',
  altered: '{} changed while it was in use',
  secret: 'the result holds a secret',
  tracer: '{} watches the compiler',
  'launch-rule': 'the RULE_LAUNCH_COMPILE of {} cannot take our launcher',
  'whole-project': 'the check builds a whole project',
  'no-diagnostic': 'the check failed with no message of the compiler or linker',
  'toolchain-message': '{} prints a message in each check',
};

function say<Kind extends string>(
  wording: Partial<Record<Kind, string>>,
  { kind, subject = '' }: Reason<Kind>,
): string {
  return wording[kind]?.replace('{}', () => subject) ?? '';
}

export function describeMiss(miss: Miss): string {
  return say(MISSES, miss);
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

function share(reused: number, others: number, noun: string): string[] {
  const total = reused + others;
  if (total === 0) return [];
  const part = others > 0 ? `${number(reused)} of ` : total > 1 ? 'all ' : '';
  return [part + counted(total, noun)];
}

function headlineOf(use: CacheUse): string {
  const { hit, reasons, objects, checks, downloads, vcpkg, checksOnly, secondsSaved, save } = use;
  const [obstacle] = reasons.map((reason) => say(NOT_RESTORED, reason)).filter(Boolean);
  if (reasons[0]?.kind === 'no-entry' && save.kind === 'nothing-compiled' && !vcpkg?.reused)
    return 'Nothing was reused: this build has no compile, check or download that can be cached.';
  if (!hit && obstacle && !vcpkg?.reused) return `Nothing was reused: ${obstacle}.`;
  const shares = [
    ...share(objects.reused, objects.compiled, 'object'),
    ...share(checks.reused, checks.run, 'check'),
    ...share(downloads.reused, downloads.fetched, 'download'),
    ...share(vcpkg?.reused ?? 0, vcpkg?.built ?? 0, 'vcpkg package'),
  ];
  const list = [shares.slice(0, -1).join(', '), ...shares.slice(-1)].filter(Boolean).join(' and ');
  const time = secondsSaved < 90 ? `${Math.round(secondsSaved)} s` : `${number(Math.round(secondsSaved / 60))} min`;
  return [
    list ? `Reused ${list}.` : 'There was nothing to reuse.',
    ...(checksOnly === undefined ? [] : [`With ${checksOnly}, only the checks are reused, and no objects.`]),
    ...(secondsSaved >= 1 ? [`Saved about ${time}.`] : []),
  ].join(' ');
}

function adviceOn({ misses, everChanging, lostBase, checksOnly, store }: CacheUse): string[] {
  const first = (kind: Miss['kind']): string | undefined =>
    misses.find((miss) => miss.kind === kind && miss.of === 'object')?.subject;
  const [time, database] = [first('time'), first('shared-pdb')];
  return [
    ...everChanging.map(
      (name) =>
        `${name} has changed in each of the last runs. Use it in one small source file, and only that file compiles again.`,
    ),
    time &&
      `${time} uses __DATE__, __TIME__ or __TIMESTAMP__, so its objects always compile. Move that use into one small source file.`,
    database?.startsWith('/Zi') &&
      'Objects with /Zi always compile. Use /Z7: set CMAKE_MSVC_DEBUG_INFORMATION_FORMAT to Embedded, with the policy CMP0141.',
    checksOnly && 'To reuse objects too, use the Ninja generator.',
    lostBase &&
      `The base entry was evicted, probably because the ${store === 'github' ? "repository's cache" : 'cache folder'} is full. Cache fewer presets, or remove other caches.`,
  ].flatMap((advice) => advice || []);
}

function detailsOf({ hit, reasons, ccache, restored, save, saved }: CacheUse): string[] {
  return [
    ...(hit ? reasons.map((reason) => say(NOT_RESTORED, reason)).filter(Boolean) : []).map(
      (cause) => `${capitalised(cause)}.`,
    ),
    ...(ccache
      ? [`ccache answered ${number(ccache.hits)} of ${counted(ccache.hits + ccache.misses, 'compile')}.`]
      : []),
    ...restored.map(({ key, bytes, seconds }) => `Restored ${size(bytes)} in ${duration(seconds)}: ${key}`),
    ...saved.map(({ key, bytes, seconds }) => `Stored ${size(bytes)} in ${duration(seconds)}: ${key}`),
    ...(save.kind === 'saved' ? [] : [`No entry was saved: ${say(NOT_SAVED, save)}.`]),
  ];
}

export function summariseCache(outcome: CacheOutcome): CacheSummary {
  if (outcome.state === 'off')
    return { headline: `The cache is off: ${say(OFF, outcome.reason)}.`, misses: [], advice: [], details: [] };
  // The headline says that already.
  const misses = outcome.misses.filter(({ kind }) => kind !== 'no-entry');
  return {
    headline: headlineOf(outcome),
    misses: misses.map(({ kind, subject, of, count }) => {
      const [before = '', after] = MISSES[kind].split('{}');
      return { before, subject: after === undefined ? '' : subject, after: after ?? '', amount: counted(count, of) };
    }),
    advice: adviceOn(outcome),
    details: detailsOf(outcome),
  };
}
