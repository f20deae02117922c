export interface Found {
  key: string;
  /** The entry, on this machine. */
  file: string;
  /** Its size as stored. */
  bytes: number;
}

/** `declined`: the key is taken, or the service is busy. `denied`: this job may only read. */
export type Saved = { bytes: number } | 'declined' | 'denied';

/**
 * Where entries are kept. The calls end in a bounded time, and throw an error that says what went wrong.
 * `name` tells apart the kinds of entries, which may be on their way at the same time.
 */
export interface Store {
  readonly kind: 'github' | 'folder';
  /** The newest entry whose key starts with the first of `prefixes` that any does. */
  restore(name: string, prefixes: readonly string[]): Promise<Found | undefined>;
  /** A new path at which to write an entry for `save`. */
  stage(): string;
  save(name: string, key: string, staged: string): Promise<Saved>;
  /** Ends any transfer, and removes what is left of them. */
  close(): void;
}
