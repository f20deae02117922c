import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { detached } from '../clip.js';
import { readLines } from '../lines.js';
import type { LineReader } from './junit.js';

/** One run of one test. */
export interface Attempt<Output> {
  name: string;
  /** The first word of its command. */
  program: string;
  passed: boolean;
  seconds: number;
  output?: Output;
  /** Such as `Required regular expression not found`. */
  reason?: string;
}

/** The log that CTest wrote in `testFolder` after the time `since`. In a dashboard's run, its name has a tag. */
export async function findLastLog(testFolder: string, since: number): Promise<string | undefined> {
  const folder = path.join(testFolder, 'Testing', 'Temporary');
  try {
    const names = (await readdir(folder)).filter((name) =>
      /^Last(?:Test|DynamicAnalysis)(?:_[\d-]+)?\.log$/.test(name),
    );
    const files = names.map((name) => path.join(folder, name));
    const logs = await Promise.all(files.map(async (file) => ({ file, written: (await stat(file)).mtimeMs })));
    return logs.filter(({ written }) => written >= since).sort((a, b) => b.written - a.written)[0]?.file;
  } catch {
    return undefined;
  }
}

/** Streams `LastTest.log`, which has what JUnit lacks: every attempt, its whole output, and why it failed. */
export async function readAttempts<Output extends LineReader>(
  file: string,
  newOutput: (name: string) => Output | undefined,
  take: (attempt: Attempt<Output>) => void,
  maxLineLength?: number,
): Promise<void> {
  let attempt: Attempt<Output> | undefined;
  let part: 'heading' | 'rule' | 'output' | 'verdict' | 'reason' = 'heading';

  function readOutput(line: string, output: Output | undefined): void {
    if (line !== '<end of output>') output?.read(line);
    else part = 'verdict';
  }

  function readVerdict(line: string, current: Attempt<Output>): void {
    if (line.startsWith(`"${current.name}" end time: `)) {
      take(current);
      [attempt, part] = [undefined, 'heading'];
    } else if (part === 'reason') {
      if (!current.passed) current.reason ??= detached(line.replace(/\[([^\]]*)$/, '[$1]'));
    } else if (line.startsWith('Test time =')) current.seconds = parseFloat(line.slice('Test time ='.length)) || 0;
    else if (line.startsWith('Test ')) {
      current.passed = line.startsWith('Test Pass');
      if (line.endsWith('Reason:')) part = 'reason';
    }
  }

  await readLines(
    file,
    (line) => {
      if (part === 'output') readOutput(line, attempt?.output);
      else if (part === 'rule') part = 'output';
      else if (attempt && part !== 'heading') readVerdict(line, attempt);
      else if (attempt && line === 'Output:') part = 'rule';
      else if (attempt && line.startsWith('Command: "')) attempt.program = detached(line.split('"', 2)[1] ?? '');
      else {
        const name = /^\d+\/\d+ Test: (.*)$/.exec(line)?.[1];
        if (name !== undefined)
          attempt = { name: detached(name), program: '', passed: false, seconds: 0, output: newOutput(name) };
      }
    },
    maxLineLength,
  );
}
