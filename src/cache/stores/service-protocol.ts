/** The name of the entry in the service process's folder. The service tells entries apart by it too. */
export const ENTRY_NAME = 'cmake-presets.entry';

export type Request = { call: 'restore'; prefixes: string[] } | { call: 'save'; key: string };

/** Sent about once a second during a download. */
export interface Progress {
  received: number;
}

export interface Reply {
  /** The key that was restored or saved. */
  key?: string;
  /** The size of the archive, where the client said it. */
  bytes?: number;
  /** The client answers a miss and a failure alike, and only its log tells them apart. */
  trouble?: string;
}
