export interface Found {
  key: string;
  /** The entry, on this machine. */
  file: string;
  /** Its size as stored, where that is not the file's. */
  bytes?: number;
}

/** Where entries are kept. Both calls end in a bounded time, and throw an error that says what went wrong. */
export interface Store {
  readonly kind: 'github' | 'folder';
  /** False where the store is known to refuse entries. */
  readonly writable: boolean;
  /** The newest entry whose key starts with the first of `prefixes` that any does. */
  restore(prefixes: readonly string[]): Promise<Found | undefined>;
  /** A new path at which to write an entry for `save`. */
  stage(): string;
  /** Resolves to the size as stored, or to undefined where the store declined it. */
  save(key: string, staged: string): Promise<number | undefined>;
  /** Ends any transfer, and removes what is left of them. */
  close(): void;
}
