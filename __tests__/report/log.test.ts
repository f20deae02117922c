import { Writable } from 'node:stream';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { maskOf } from '../../src/report/content/mask.js';
import { RunnerLog } from '../../src/report/github/log.js';

function logToText(env = {}) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  const bytes = () => Buffer.concat(chunks);
  return { log: new RunnerLog(stream, maskOf([env])), bytes, text: () => bytes().toString() };
}

test('text of ours never holds a workflow command', () => {
  const piece = fc.constantFrom(
    '::',
    ':',
    'error',
    '##[',
    '#',
    '[',
    ']',
    '\r',
    '\n',
    ' ',
    '\t',
    '\x85',
    '\x1b[0m',
    '\xa0',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 12 }), (said) => {
      const { log, text } = logToText();
      log.info(said);
      expect(text()).not.toMatch(/^[\s\x85]*::|##\[/m);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a title stays on its line, and the group ends even if the work fails', async () => {
  const { log, text } = logToText();
  await expect(log.group('a%0A\n::error::b', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(text()).toBe('::group::a%250A\\n::error::b\n::endgroup::\n');
});

test('known secrets are masked in text of ours', () => {
  const { log, text } = logToText({ API_TOKEN: '##[hunter2' });
  log.info('with ##[hunter2');
  expect(text()).toBe('with ***\n');
});

test("a child's bytes pass unchanged, each line at once", () => {
  const { log, bytes } = logToText();
  const output = Buffer.concat([Buffer.from('::warning::its own\r\n\x1b[31m50%\r'), Buffer.from([0xff, 0x0a])]);
  for (const byte of output) log.output(Buffer.from([byte]), 'stdout');
  expect(bytes()).toEqual(output);
});

test('one stream does not break into a line of the other', () => {
  const { log, text } = logToText();
  log.output(Buffer.from('first\nhalf a sec'), 'stdout');
  log.output(Buffer.from('::warning::from stderr\n'), 'stderr');
  log.output(Buffer.from('ret\n'), 'stdout');
  expect(text()).toBe('first\n::warning::from stderr\nhalf a secret\n');
});

test('our commands start on a fresh line after unfinished ones', async () => {
  const { log, text } = logToText();
  await log.group('build', async () => {
    log.output(Buffer.from('out'), 'stdout');
    log.output(Buffer.from('err'), 'stderr');
  });
  expect(text()).toBe('::group::build\nout\nerr\n::endgroup::\n');
});

test('an endless line is passed on and not kept', () => {
  const { log, bytes } = logToText();
  for (let n = 0; n < 100; n++) log.output(Buffer.alloc(65536, 'x'), 'stdout');
  expect(bytes().length).toBeGreaterThanOrEqual(100 * 65536 - 2 ** 20);
  expect(bytes().includes('\n')).toBe(false);
});

test('a slow reader holds the child back', async () => {
  let finishWrite = () => {};
  const stream = new Writable({ highWaterMark: 8, write: (_chunk, _encoding, done) => (finishWrite = done) });
  let caughtUp = false;
  const waiting = new RunnerLog(stream, String).output(Buffer.from('more than eight\n'), 'stdout');
  void waiting?.then(() => (caughtUp = true));
  await new Promise(setImmediate);
  expect(caughtUp).toBe(false);
  finishWrite();
  await waiting;
  expect(caughtUp).toBe(true);
});
