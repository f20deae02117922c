export type Start = 'whole-tree' | 'objects-only' | 'clean';

/** A cause, as data. `subject` is the file, variable or tool that it is about; `more` counts others like it. */
export interface Reason<Kind extends string> {
  kind: Kind;
  subject?: string;
  more?: number;
}

export type OffReason = Reason<
  'input' | 'release' | 'no-store' | 'no-service' | 'in-source' | 'configured' | 'generator' | 'no-build' | 'trouble'
>;

export type StartReason = Reason<
  | 'unchanged'
  | 'sources-edited'
  | 'no-entry'
  | 'unavailable'
  | 'damaged'
  | 'format'
  | 'compiler'
  | 'generator'
  | 'cmake'
  | 'configuration'
  | 'environment'
  | 'system'
  | 'outside-file'
  | 'file-added'
  | 'file-removed'
  | 'configure-input'
  | 'unknown-use'
  | 'provided-file'
  | 'cache-variable'
  | 'configure-output'
  | 'incomplete'
  | 'opaque'
>;

export type SaveReason = Reason<
  | 'saved'
  | 'read-only'
  | 'shard'
  | 'nothing-compiled'
  | 'configure-failed'
  | 'cancelled'
  | 'secret'
  | 'refused'
  | 'trouble'
>;

/** Why an object is left out of the entry, and so compiled in every run. */
export type UnfitKind =
  | 'time'
  | 'secret'
  | 'unlisted-input'
  | 'no-dependencies'
  | 'modules'
  | 'shared-pdb'
  | 'shell'
  | 'altered'
  | 'build-option';

export interface CacheUse {
  state: 'on';
  store: 'github' | 'folder';
  /** Whether an entry was restored and used. */
  hit: boolean;
  start: Start;
  /** The first is the main one. */
  reasons: StartReason[];
  objects: { reused: number; compiled: number };
  restored?: { key: string; bytes: number; seconds: number };
  save: SaveReason;
  saved?: { key: string; bytes: number; seconds: number };
  /** How many files were kept out of the entry because they hold a secret. */
  withheld: number;
  /** One for each kind, with an example. */
  unfit?: Reason<UnfitKind>[];
  ccache?: { hits: number; misses: number };
}

export type CacheOutcome = CacheUse | { state: 'off'; reason: OffReason };
