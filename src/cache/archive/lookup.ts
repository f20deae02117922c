import type { Files } from '../fingerprint/files.js';
import { digest } from '../fingerprint/hash.js';
import { firstChange, type Inputs } from '../fingerprint/inputs.js';
import { firstDifference, Refusal, type Miss, type Part } from '../fingerprint/miss.js';
import type { Archive, StoredResult } from './archive.js';
import type { Contents, ResultKind } from './entry.js';

/** A compile or a check, as far as it is known before it runs. */
export interface Query {
  kind: ResultKind;
  id: string;
  parts: Part[];
}

/** All that a result follows from. */
export interface Conditions {
  parts: Part[];
  inputs: Inputs;
  /** Hashes of the environment variables that turned out to matter. */
  variables?: Part[];
}

const CONDITIONS = 'conditions.json';

function conditionsOf(stored: StoredResult): Conditions {
  return JSON.parse(stored.read(CONDITIONS).toString()) as Conditions;
}

/**
 * Gives what `use` makes of a stored result whose conditions hold, or else why there is none.
 * `alsoChanged` judges what `files` cannot.
 */
export function lookUp<T extends object>(
  { kind, id, parts }: Query,
  { archive, files }: { archive: Archive; files: Files },
  use: (stored: StoredResult) => T,
  alsoChanged: (conditions: Conditions) => Miss | undefined = () => undefined,
): { hit: T; seconds: number } | { miss: Miss } {
  const key = digest(parts);
  const versions = archive.versionsOf(kind, id);
  const damaged: Miss = { kind: 'damaged', subject: '' };
  const misses = new Map<StoredResult, Miss>();
  for (const stored of versions.filter(({ result }) => result.key === key)) {
    const outcome = archive.tryReading(stored, () => {
      const conditions = conditionsOf(stored);
      const miss = alsoChanged(conditions) ?? firstChange(conditions.inputs, files);
      return miss ? { miss } : { hit: use(stored), seconds: stored.result.seconds };
    });
    if (outcome?.hit) {
      archive.used.add(stored);
      return outcome;
    }
    misses.set(stored, outcome?.miss ?? damaged);
  }

  // The newest version tells best what this commit changed.
  const newest = (misses.size > 0 ? [...misses.keys()] : versions)
    .toSorted((a, b) => a.entry.manifest.savedAt - b.entry.manifest.savedAt)
    .at(-1);
  if (!newest)
    return { miss: archive.entries.length > 0 ? { kind: 'new', subject: '' } : { kind: 'no-entry', subject: '' } };
  const miss =
    misses.get(newest) ?? archive.tryReading(newest, () => firstDifference(conditionsOf(newest).parts, parts));
  return { miss: miss ?? damaged };
}

/** The files whose bytes an earlier version of the result follows from, without precompiled headers. */
export function filesLastRead({ kind, id }: Pick<Query, 'kind' | 'id'>, archive: Archive): string[] {
  const stored = archive.versionsOf(kind, id).at(-1);
  const files = stored && archive.tryReading(stored, () => conditionsOf(stored).inputs.files);
  return (files ?? [])
    .filter(([file, state]) => /^[0-9a-f]+$/.test(state) && !/\.[gp]ch$/.test(file))
    .map(([file]) => file);
}

/** Keeps a result with its conditions. Throws a `Refusal` if it holds a secret. */
export function keep(
  archive: Archive,
  { kind, id, parts }: Query,
  made: Omit<Conditions, 'parts'> & { seconds: number; contents: Contents },
): void {
  const { inputs, variables, seconds, contents } = made;
  const conditions: Conditions = { parts, inputs, variables };
  archive.add(
    { kind, id, key: digest(parts), seconds },
    { [CONDITIONS]: [Buffer.from(JSON.stringify(conditions))], ...contents },
  );
}

/** One compile or check that ran. */
export interface Ran {
  /** The source's path, or the check's result variable. */
  name: string;
  miss: Miss;
  /** Whether the miss also keeps the result out of the entry. */
  refused: boolean;
  seconds?: number;
}

/** What the cache did for one kind of work. */
export class Tally {
  reused = 0;
  /** The recorded time of what was reused. */
  secondsReused = 0;
  readonly ran: Ran[] = [];

  hit(seconds: number): void {
    this.reused++;
    this.secondsReused += seconds;
  }

  miss(name: string, miss: Miss): Ran {
    const ran = { name, miss, refused: miss instanceof Refusal };
    this.ran.push(ran);
    return ran;
  }

  /** Runs what keeps a result. A `Refusal` from it becomes the reason, since it will cause a miss in every run. */
  async keeping(ran: Ran, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Object.assign(ran, { miss: error, refused: true });
    }
  }
}
