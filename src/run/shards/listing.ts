import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Failure } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import { query } from '../query.js';

/** A test step as it would run without shards. */
export interface TestCommand {
  ctest: string;
  /** `--preset` and the user's, without any that follow `--`. */
  args: readonly string[];
  cwd: string;
  env: Environment;
  signal?: AbortSignal;
}

export interface ListedTest {
  /** CTest's own, as in `Test #7`. Names need not be unique. */
  number: number;
  name: string;
  disabled: boolean;
  /** Names of tests, with those that CTest derives from fixtures. */
  depends: string[];
  /** Names of fixtures. */
  requires: string[];
  setsUp: string[];
  cleansUp: string[];
}

interface JsonTest {
  name: string;
  command?: string[];
  properties?: { name: string; value: unknown }[];
}

/** `  Test #7: name`. Under `output.debug`, CTest 3 puts each piece on a line of its own, after a location in its source. */
const NUMBERED_LINE = /^(?: {2}Test|.*\.cxx:\d+) +#(\d+):(.*)$/gm;
/** Scripts that discover tests may print before the document. */
const DOCUMENT_START = /\{\s*"backtraceGraph"/;
const PLAIN_NAME = /^[ -~]+$/;
const DETAIL_LENGTH = 4000;

/** The tests in the output of `ctest --show-only=json-v1`. */
export function testsIn(output: string): JsonTest[] {
  const start = output.search(DOCUMENT_START);
  return start < 0 ? [] : (JSON.parse(output.slice(start)) as { tests: JsonTest[] }).tests;
}

/** The tests that the command would run, with the fixtures that CTest adds, in the order of their numbers. */
export async function listTests(command: TestCommand, folder: string): Promise<ListedTest[]> {
  // Only the JSON form has the properties, and only the plain form has the numbers.
  const json = await listing(command, ['--show-only=json-v1']);
  // A log is written even under `output.quiet`.
  const log = path.join(folder, 'listing.log');
  await listing(command, ['--show-only', '--output-log', log]);
  const lines = [...(await readFile(log, 'utf8')).matchAll(NUMBERED_LINE)];

  const tests = testsIn(json);
  if (lines.length > tests.length) {
    throw shardError(
      `${lines.length - tests.length} of them are not available in this configuration. ` +
        'Set "configuration" in the test preset to one that was built.',
    );
  }
  // A preset that only shows its tests as JSON prints no numbers, and runs nothing.
  if (lines.length === 0) return [];
  return tests.map((test, position) => {
    const [, number, rest] = lines[position] ?? [];
    if (number === undefined || (rest && PLAIN_NAME.test(test.name) && !rest.startsWith(` ${test.name}`))) {
      throw shardError('CTest lists them differently each time. Make the scripts that discover tests keep one order.');
    }
    return describe(test, Number(number));
  });
}

function describe({ name, properties = [] }: JsonTest, number: number): ListedTest {
  const value = (property: string): unknown => properties.find((entry) => entry.name === property)?.value;
  const list = (property: string): string[] => (value(property) as string[] | undefined) ?? [];
  return {
    number,
    name,
    disabled: value('DISABLED') === true,
    depends: list('DEPENDS'),
    requires: list('FIXTURES_REQUIRED'),
    setsUp: list('FIXTURES_SETUP'),
    cleansUp: list('FIXTURES_CLEANUP'),
  };
}

async function listing({ ctest, args, ...where }: TestCommand, more: string[]): Promise<string> {
  // Discovering the tests may run every test program.
  const { ok, stdout, stderr } = await query(ctest, [...args, ...more], { ...where, seconds: 0 });
  if (ok) return stdout;
  const output = (stderr.trim() || stdout.trim()).slice(-DETAIL_LENGTH);
  throw shardError('CTest failed to list them. The step would fail without shards too.', output);
}

export function shardError(reason: string, detail?: string): Failure {
  const message = `The tests cannot be split into shards: ${reason}`;
  return new Failure({ severity: 'error', tool: 'ctest', message, detail });
}
