/** What a mode says while it works. The action and the command line each have their own. */
export interface Log {
  /** A line of ours. It stays text, whatever it holds. */
  info(text: string): void;
  /** Everything that `work` logs goes under one heading. Groups do not nest. */
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
  /** A child's bytes, unchanged. Wait for the promise, if there is one, before sending more. */
  output(chunk: Buffer, stream: 'stdout' | 'stderr'): Promise<void> | undefined;
}
