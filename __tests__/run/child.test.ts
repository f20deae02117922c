import { setTimeout as sleep } from 'node:timers/promises';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { runChild } from '../../src/run/child.js';
import { scratch } from '../e2e/harness/files.js';
import { testWith } from '../e2e/harness/tools.js';

function run(program, args, receive = () => undefined, cwd = scratch()) {
  const session = { signal: new AbortController().signal, tempDir: cwd };
  return runChild({ program, args, cwd, env: process.env }, receive, session);
}

test('a child waits for a slow receiver, and no byte is lost', async () => {
  const folder = scratch();
  // In pieces, since on Windows one write reaches the reader as one chunk.
  const script = `const write = (left) =>
    left ? process.stdout.write(Buffer.alloc(1 << 16), () => write(left - 1)) : require('fs').writeFileSync('written', '');
    write(128);`;
  let [bytes, wasWrittenEarly] = [0, undefined];
  const receive = async (chunk) => {
    const isFirst = bytes === 0;
    bytes += chunk.length;
    // The last pause comes after the child's exit, and is longer than the wait for a daemon's output.
    await sleep(isFirst || (8 << 20) - bytes < 100_000 ? 400 : 0);
    if (isFirst) wasWrittenEarly = existsSync(path.join(folder, 'written'));
  };
  expect(await run(process.execPath, ['-e', script], receive, folder)).toMatchObject({ exitCode: 0 });
  expect({ bytes, wasWrittenEarly }).toEqual({ bytes: 8 << 20, wasWrittenEarly: false });
});

test('the streams stay apart, and the exit code is told', async () => {
  const seen = { stdout: '', stderr: '' };
  const script = `console.log('out'); console.error('err'); process.exitCode = 3`;
  const ending = await run(process.execPath, ['-e', script], (chunk, stream) => void (seen[stream] += chunk));
  expect({ ...seen, ...ending }).toEqual({
    stdout: 'out\n',
    stderr: 'err\n',
    exitCode: 3,
    description: 'exited with code 3',
  });
});

test.each([
  ['a missing program', path.resolve('no-such-program'), []],
  ['an argument that no program can get', process.execPath, ['a\0b']],
])('%s is an ending, not an exception', async (_name, program, args) => {
  expect(await run(program, args)).toEqual({ description: expect.stringContaining('could not be started') });
});

// Wine has no such limit.
testWith('no-wine')('a command line over the limit of the system is named as the cause', async () => {
  const args = Array(process.platform === 'win32' ? 1 : 200).fill('x'.repeat(200_000));
  expect((await run(process.execPath, args)).description).toContain('command line is too long');
});

test('a server that outlives the step and holds its pipes, as mspdbsrv does, is neither awaited nor ended', async () => {
  const folder = scratch();
  const server = `const { existsSync, writeFileSync } = require('fs');
    process.chdir(require('os').tmpdir());
    setTimeout(process.exit, 60_000);
    setInterval(() => {
      if (!existsSync(process.argv[1] + '/stop')) return;
      console.log('still here');
      writeFileSync(process.argv[1] + '/stopped', '');
      process.exit();
    }, 20);`;
  const compiler = `require('child_process')
    .spawn(process.execPath, ['-e', process.argv[1], process.cwd()], { stdio: 'inherit', detached: true })
    .unref()`;
  expect(await run(process.execPath, ['-e', compiler, server], undefined, folder)).toMatchObject({ exitCode: 0 });
  writeFileSync(path.join(folder, 'stop'), '');
  for (let tries = 0; tries < 600 && !existsSync(path.join(folder, 'stopped')); tries++) await sleep(50);
  expect(existsSync(path.join(folder, 'stopped'))).toBe(true);
});
