import type { Miss, RefusalKind } from './fingerprint/miss.js';

/** A cause, as data. `subject` is the file, variable or tool that it is about; `more` counts others like it. */
export interface Reason<Kind extends string> {
  kind: Kind;
  subject?: string;
  more?: number;
}

// The kinds are those of the JSON report, in which `trouble` stands for an error of the cache.
export type OffReason = Reason<
  'input' | 'release' | 'no-store' | 'no-service' | 'in-source' | 'configured' | 'no-build' | 'tracer' | 'trouble'
>;

export type StartReason = Reason<
  | 'unchanged'
  | 'sources-edited'
  | 'no-entry'
  | 'no-hook'
  | 'unavailable'
  | 'damaged'
  | 'format'
  | 'compiler'
  | 'configuration'
  | 'environment'
  | 'system'
  | 'file-added'
  | 'file-removed'
>;

export type SaveReason = Reason<
  'saved' | 'read-only' | 'shard' | 'nothing-compiled' | 'configure-failed' | 'cancelled' | 'refused' | 'trouble'
>;

/** The compiles or checks that ran for one reason. A path is from the root of the checkout. */
export interface CountedMiss extends Miss {
  of: 'object' | 'check' | 'target';
  count: number;
}

/** An entry that was restored or saved. */
export interface EntryTransfer {
  key: string;
  bytes: number;
  seconds: number;
}

export interface CacheUse {
  state: 'on';
  store: 'github' | 'folder';
  /** Whether an entry was restored and used. */
  hit: boolean;
  start: 'whole-tree' | 'objects-only' | 'clean';
  /** The first is the main one. */
  reasons: StartReason[];
  objects: { reused: number; compiled: number };
  checks: { reused: number; run: number };
  downloads: { reused: number; fetched: number };
  vcpkg?: { reused: number; built: number };
  ccache?: { hits: number; misses: number };
  /** The generator, if it takes no launcher, so that only checks and downloads are cached. */
  checksOnly?: string;
  /** Most first. */
  misses: CountedMiss[];
  /** The objects that are compiled in every run: one reason for each kind, with an example. */
  notKept: Reason<RefusalKind>[];
  /** The headers and flags that have changed in each of the last runs. */
  everChanging: string[];
  /** Whether a layer was found without its base. */
  lostBase: boolean;
  secondsSaved: number;
  restored: EntryTransfer[];
  save: SaveReason;
  saved: EntryTransfer[];
}

export type CacheOutcome = CacheUse | { state: 'off'; reason: OffReason };
