/** `file` is in the service process's folder. GitHub tells entries apart by that name too. */
export type Transfer = { file: string } & ({ call: 'restore'; prefixes: string[] } | { call: 'save'; key: string });

export interface TransferResult {
  /** The key that was restored or saved. */
  key?: string;
  /** The size of the archive, if the client said it. */
  bytes?: number;
  /** The client answers a miss and a failure alike, and only its log tells them apart. */
  error?: string;
}

/** `received` is sent about once a second during a download. */
export type ServiceMessage = { file: string } & ({ received: number } | { result: TransferResult });
