// The process that talks to GitHub's cache service for src/cache/stores/github.ts. It is a process of its own
// because the client has no deadline, cannot be cancelled, and writes warnings that would become annotations.
import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from './base/diagnostic.js';
import { ENTRY_NAME, type Progress, type Reply, type Request } from './cache/stores/service-protocol.js';

async function transfer(request: Request): Promise<string | undefined> {
  if (request.call === 'save') return (await saveCache([ENTRY_NAME], request.key)) === -1 ? undefined : request.key;
  const [first = '', ...others] = request.prefixes;
  return restoreCache([ENTRY_NAME], first, others);
}

async function answer(request: Request): Promise<Reply> {
  let log = '';
  process.stdout.write = (text: string | Uint8Array) => {
    log += text.toString();
    const received = /^Received (\d+) /.exec(text.toString())?.[1];
    if (received) process.send?.({ received: Number(received) } satisfies Progress);
    return true;
  };
  try {
    const key = await transfer(request);
    const complaints = [...log.matchAll(/^::(?:warning|error)[^:]*::(.*)/gm)].map(([, message = '']) => message);
    const size = /(?:File Size: |Cache Size: .*\()(\d+)/.exec(log)?.[1];
    // The older protocol reports a failed upload as a success, and only warns.
    const [trouble] = key === undefined || request.call === 'save' ? complaints : [];
    return trouble === undefined ? { key, bytes: size ? Number(size) : undefined } : { trouble };
  } catch (error) {
    return { trouble: messageOf(error) };
  }
}

process.on('message', (request: Request) => void answer(request).then((reply) => process.send?.(reply)));
process.on('disconnect', () => process.exit());
