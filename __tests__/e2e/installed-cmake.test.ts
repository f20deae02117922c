import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { bareLists, describeWith, Link, pathWith, presets, Repo, scratch, testWith, which } from './harness/index.js';

const project = (file = presets()) => new Repo().commit({ 'CMakeLists.txt': bareLists(), 'CMakePresets.json': file });
const launcher = (before = '') => `#!/bin/sh\n${before}\nexec '${which('cmake')}' "$@"\n`;
const claiming = (version) => launcher(`[ "$1" = --version ] && exec echo cmake version ${version}`);

test('without CMake, the error names the release that is needed', async () => {
  const repo = project();
  const step = await repo.job({ msvc: 'false' }, { PATH: scratch() });
  expect(step).toMatchObject({ ok: false, outputs: { 'binary-dir': repo.path('out/ci') } });
  expect(step.errors).toMatch(/needs CMake 3\.25 or newer, but no cmake was found on PATH.*"cmake-version"/);
});

describeWith(
  'cmake',
  'ninja',
  'posix',
)('the installed CMake', () => {
  test.each([
    [{}, /Version 6 .* needs CMake 3\.25 or newer, but 3\.22\.1 was found/],
    [
      { cmakeMinimumRequired: { major: 3, minor: 27, patch: 2 } },
      /"cmakeMinimumRequired" needs CMake 3\.27\.2.*3\.22\.1/,
    ],
  ])('is refused where it is too old for %j', async (top, message) => {
    const step = await project(presets({}, top)).job({}, pathWith(scratch({ cmake: claiming('3.22.1') })));
    expect(step.annotations).toMatchObject([{ file: 'CMakePresets.json', message: expect.stringMatching(message) }]);
  });

  test('is refused if it is 3.19, which reads the files but not our command line', async () => {
    const file = { version: 1, configurePresets: presets().configurePresets };
    const step = await project(file).job({}, pathWith(scratch({ cmake: claiming('3.19.8') })));
    expect(step.errors).toMatch(/needs CMake 3\.20 or newer, but 3\.19\.8 was found.*"cmake-version"/);
  });

  test('is named where it does not work', async () => {
    const step = await project().job({}, pathWith(scratch({ cmake: '#!/bin/sh\necho no libssl >&2; exit 127' })));
    expect(step.errors).toMatch(/does not work.*no libssl/);
  });

  test.each([
    ['a link', () => new Link(which('cmake'))],
    ['a launcher', launcher],
  ])('brings its own ctest and cpack where PATH has %s to it', async (_kind, cmake) => {
    const decoy = '#!/bin/sh\nexit 9';
    const env = pathWith(scratch({ ctest: decoy, cpack: decoy }), `${scratch({ 'a b/cmake': cmake() })}/a b`);
    expect(await project().job({}, env)).toMatchObject({ ok: true });
  });
});

const commented = () => JSON.stringify(presets(), null, 2).replace('"version"', '// why\n  "version"');
const takesComments = which('cmake') && /version 3\./.test(execFileSync('cmake', ['--version'], { encoding: 'utf8' }));

testWith(takesComments ? 'ninja' : 'cmake-3')('an error of ours is a warning if CMake accepts the files', async () => {
  const repo = project(commented());
  const step = await repo.job();
  expect(step).toMatchObject({ ok: true, annotations: [{ level: 'warning', file: 'CMakePresets.json', line: 2 }] });
  expect(await repo.uses({ mode: 'validate' })).toMatchObject({ ok: false });
});

testWith('new-cmake')('it stays an error if CMake refuses the files too', async () => {
  const step = await project(commented()).job({}, pathWith('new-cmake'));
  expect(step).toMatchObject({ ok: false, annotations: [{ level: 'error', file: 'CMakePresets.json', line: 2 }] });
});
