// The process that talks to GitHub's cache service for src/cache/storage/github.ts. It is a process of its own
// because the client has no deadline, cannot be cancelled, and writes warnings that would become annotations.
import { AsyncLocalStorage } from 'node:async_hooks';
import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from './base/diagnostic.js';
import type { ServiceMessage, Transfer, TransferResult } from './cache/storage/service-protocol.js';

/** Several transfers run at once, and each needs the client's log lines that are its own. */
const current = new AsyncLocalStorage<{ file: string; log: string }>();
const send = (message: ServiceMessage): unknown => process.send?.(message);

process.stdout.write = (text: string | Uint8Array) => {
  const transfer = current.getStore();
  if (!transfer) return true;
  transfer.log += text.toString();
  const received = /^Received (\d+) /.exec(text.toString())?.[1];
  if (received) send({ file: transfer.file, received: Number(received) });
  return true;
};

async function keyOf(transfer: Transfer): Promise<string | undefined> {
  if (transfer.call === 'save')
    return (await saveCache([transfer.file], transfer.key)) === -1 ? undefined : transfer.key;
  const [first = '', ...others] = transfer.prefixes;
  return restoreCache([transfer.file], first, others);
}

async function resultOf(transfer: Transfer): Promise<TransferResult> {
  const state = { file: transfer.file, log: '' };
  try {
    const key = await current.run(state, () => keyOf(transfer));
    const complaints = [...state.log.matchAll(/^::(?:warning|error)[^:]*::(.*)/gm)].map(([, message = '']) => message);
    const size = /(?:File Size: |Cache Size: .*\()(\d+)/.exec(state.log)?.[1];
    // The older protocol reports a failed upload as a success, and only warns.
    const [error] = key === undefined || transfer.call === 'save' ? complaints : [];
    return error === undefined ? { key, bytes: size ? Number(size) : undefined } : { error };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

process.on('message', (transfer: Transfer) => {
  void resultOf(transfer).then((result) => send({ file: transfer.file, result }));
});
process.on('disconnect', () => process.exit());
