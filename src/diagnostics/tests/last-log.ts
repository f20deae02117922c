import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { detached } from '../clip.js';
import { readLines } from '../lines.js';
import type { TestOutput } from './output.js';

/** CTest writes the log and the JUnit file at the end of one run. */
const SAME_RUN_MS = 60_000;

/** One run of one test. */
export interface Attempt {
  name: string;
  passed: boolean;
  output?: TestOutput;
  /** Such as `Required regular expression not found`. */
  reason?: string;
}

/** The log of the run that wrote `junitFile`. In a dashboard's folder, its name has the dashboard's tag. */
export async function findLastLog(binaryDir: string, junitFile: string): Promise<string | undefined> {
  const folder = path.join(binaryDir, 'Testing', 'Temporary');
  try {
    const written = (await stat(junitFile)).mtimeMs;
    const names = (await readdir(folder)).filter((name) => /^LastTest(?:_[\d-]+)?\.log$/.test(name));
    const files = names.map((name) => path.join(folder, name));
    const logs = await Promise.all(
      files.map(async (file) => ({ file, gap: Math.abs((await stat(file)).mtimeMs - written) })),
    );
    return logs.filter(({ gap }) => gap < SAME_RUN_MS).sort((a, b) => a.gap - b.gap)[0]?.file;
  } catch {
    return undefined;
  }
}

/** Streams `LastTest.log`, which has what JUnit lacks: every attempt, its whole output, and why it failed. */
export async function readAttempts(
  file: string,
  newOutput: (name: string) => TestOutput | undefined,
  take: (attempt: Attempt) => void,
): Promise<void> {
  let attempt: Attempt | undefined;
  let part: 'heading' | 'rule' | 'output' | 'verdict' | 'reason' = 'heading';

  function readOutput(line: string, output: TestOutput | undefined): void {
    if (line !== '<end of output>') output?.read(line);
    else part = 'verdict';
  }

  function readVerdict(line: string, current: Attempt): void {
    if (line.startsWith(`"${current.name}" end time: `)) {
      take(current);
      [attempt, part] = [undefined, 'heading'];
    } else if (part === 'reason') {
      if (!current.passed) current.reason ??= detached(line.replace(/\[([^\]]*)$/, '[$1]'));
    } else if (line.startsWith('Test ')) {
      current.passed = line.startsWith('Test Pass');
      if (line.endsWith('Reason:')) part = 'reason';
    }
  }

  await readLines(file, (line) => {
    if (part === 'output') readOutput(line, attempt?.output);
    else if (part === 'rule') part = 'output';
    else if (attempt && part !== 'heading') readVerdict(line, attempt);
    else if (attempt && line === 'Output:') part = 'rule';
    else {
      const name = /^\d+\/\d+ Test: (.*)$/.exec(line)?.[1];
      if (name !== undefined) attempt = { name, passed: false, output: newOutput(name) };
    }
  });
}
