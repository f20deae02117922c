import path from 'node:path';
import { expect, test } from '@jest/globals';
import { query } from '../../src/run/query.js';

const node = (script, options = {}) => query(process.execPath, ['-e', script], { env: process.env, ...options });

test('gives both streams and the verdict, of a program that reads its input too', async () => {
  const script = `require('fs').readFileSync(0); console.log('x'.repeat(2 << 20)); console.error('no'); process.exitCode = 1`;
  const { ok, stdout, stderr } = await node(script);
  expect([ok, stdout.trim().length, stderr.trim()]).toEqual([false, 2 << 20, 'no']);
});

test('names the cause if the program hangs or is missing', async () => {
  expect(await node('setInterval(() => {}, 1000)', { seconds: 0.2 })).toMatchObject({
    ok: false,
    stderr: 'It did not end in 0.2 s.',
  });
  expect(await query(path.resolve('absent'), [], { env: {} })).toMatchObject({
    ok: false,
    stderr: expect.stringContaining('ENOENT'),
  });
});
