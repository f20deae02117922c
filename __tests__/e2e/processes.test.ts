import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { bareLists, describeWith, presets, Repo, sample, startCli, testWith, writeFiles } from './harness/index.js';

function project(script, generator) {
  const rest =
    'add_custom_target(work ALL sh ${CMAKE_SOURCE_DIR}/work.sh USES_TERMINAL)\nadd_test(NAME t COMMAND true)';
  const files = { 'CMakeLists.txt': bareLists(rest), 'CMakePresets.json': presets({ generator }), 'work.sh': script };
  return new Repo().commit(files).checkout();
}

const pidsOf = (repo) => readFileSync(path.join(repo.system, 'pids'), 'utf8').trim().split('\n');
const isRunning = (pid) => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

// One child ignores the polite signals, one has lost its parent, and one has an empty environment.
const STUBBORN = `trap '' INT TERM
echo $$ >> $SYSTEM/pids
(sleep 600 & echo $! >> $SYSTEM/pids)
env -i sleep 600 & echo $! >> $SYSTEM/pids
echo all started
wait`;

describeWith(
  'cmake',
  'ninja',
  'make',
  'ps',
  'posix',
)('the processes of a step', () => {
  test('all end when the job is cancelled, and the run is still reported', async () => {
    const repo = project(STUBBORN, 'Ninja');
    const { child, printed, done } = repo.start();
    await printed('all started');
    expect(pidsOf(repo).filter(isRunning)).toHaveLength(3);
    child.kill('SIGINT');
    const step = await done;
    expect(pidsOf(repo).filter(isRunning)).toEqual([]);
    expect(step).toMatchObject({ code: 1, outputs: { 'binary-dir': repo.path('out/ci') } });
    expect(step.report.steps.map(({ status }) => status)).toEqual(['passed', 'cancelled', 'skipped', 'skipped']);
  });

  test('end with the command line too', async () => {
    const repo = project('echo $$ > $SYSTEM/pids; echo all started; exec sleep 600', 'Unix Makefiles');
    const { child, printed, done } = startCli(['run'], { cwd: repo.workspace, env: { SYSTEM: repo.system } });
    await printed('all started');
    child.kill('SIGTERM');
    expect(await done).toMatchObject({ code: 1, log: expect.stringContaining('cancelled') });
    expect(pidsOf(repo).filter(isRunning)).toEqual([]);
  });

  test.each([
    ['quiet', 'sleep 600'],
    ['talkative', "sh -c 'while echo tick; do sleep 0.01; done'"],
  ])('may leave a %s daemon that holds the pipes', async (_kind, daemon) => {
    const repo = project(`${daemon} & echo $! > $SYSTEM/pids`, 'Unix Makefiles');
    const step = await repo.uses({ skip: 'package' });
    spawnSync('kill', pidsOf(repo));
    expect(step).toMatchObject({ ok: true });
  });

  test('can write to /dev/stdout and /dev/stderr, and read an empty input', async () => {
    const step = await project('set -e; cat; echo one >/dev/stdout; echo two >/dev/stderr', 'Unix Makefiles').uses();
    expect(step).toMatchObject({ ok: true, log: expect.stringMatching(/^two$/m) });
  });
});

testWith(
  'cmake',
  'ninja',
  'posix',
)('a busy machine, on which a query ends before we go on, does no harm', async () => {
  const repo = new Repo().commit(sample({ 'CMakeLists.txt': bareLists() }));
  writeFiles(repo.system, {
    'pause.cjs': `const { prototype } = require('node:child_process').ChildProcess;
      const { spawn } = prototype;
      prototype.spawn = function (options) {
        const result = spawn.call(this, options);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
        return result;
      };`,
  });
  const step = await repo.job({}, { NODE_OPTIONS: `--require "${repo.system}/pause.cjs"` });
  expect(step).toMatchObject({ ok: true, errors: '' });
});
