import { mkdtemp, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Shard } from '../../options/values.js';
import { listTests, shardError, type TestCommand } from './listing.js';
import { splitTests } from './split.js';

interface ShardArguments {
  /** To add after the step's own arguments. */
  args: string[];
  /** One line for the log. */
  note: string;
  /** The step selects tests to run, and all of them fall to other shards. */
  empty: boolean;
}

/** No label can match this: nothing comes before the start of a text. */
const NO_LABEL = 'x^';

/**
 * The arguments that narrow a test step to one shard. Call it after the build, since it asks CTest for the tests.
 * What it writes under `tempDir` must stay until the step has ended. Throws `Failure` where no exact split exists.
 */
export async function shardArguments(
  command: TestCommand,
  { index, count }: Shard,
  tempDir: string,
): Promise<ShardArguments> {
  if (command.args.includes('--rerun-failed')) {
    throw shardError(
      'under --rerun-failed, CTest ignores every other choice of tests. Remove it from "test-args", or remove "shard".',
    );
  }
  const folder = await mkdtemp(path.join(tempDir, 'shard-'));
  const tests = await listTests(command, folder);
  if (tests.every(({ disabled }) => disabled)) {
    // Left as it is, the step passes or fails as it would without shards.
    return { args: [], note: `Shard ${index}/${count}: the step selects no test to run.`, empty: false };
  }

  const own = splitTests(tests, count)[index - 1] ?? [];
  const file = path.join(folder, 'numbers.txt');
  // Start, end and stride give no range. The fourth 0 is no test, and is there because an empty list means all.
  await writeFile(file, `0,0,0,0,${own.map(({ number }) => number).join(',')}\n`);
  return {
    // A union with a filter that matches nothing leaves just the numbers, and makes -I count as the listing does.
    // CTest 4 demands a value after -U, which CTest 3 ignores.
    args: ['-L', NO_LABEL, '-U', 'ON', '-I', file, '--no-tests=ignore'],
    note: `Shard ${index}/${count} has ${own.length} of the ${tests.length} selected tests.`,
    empty: own.every(({ disabled }) => disabled),
  };
}
