import { endProcessTree } from './process-tree.js';

/** A runner sends SIGINT, and waits 7.5 s. */
const DEADLINE_MS = 6500;

/** Aborts at Ctrl-C or when the job is cancelled. Should the winding down hang, the process ends all the same. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      setTimeout(() => process.exit(1), DEADLINE_MS);
      controller.abort();
    });
  }
  return controller.signal;
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

/** Ends the process once its output is out, so that no open socket or pipe keeps the step alive. */
export async function exit(code: number, signal?: AbortSignal): Promise<never> {
  if (signal?.aborted) await endProcessTree();
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}
