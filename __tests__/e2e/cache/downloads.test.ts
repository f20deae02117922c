import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { pathWith, testWith, writeFiles } from '../harness/index.js';
import { cachedRepo, history } from './history.js';
import { startOrigin } from './origin.js';
import { define, lists, presets, USES_HEADER } from './project.js';

let origin;
beforeAll(async () => (origin = await startOrigin()));
afterAll(() => origin.close());

const before = () => origin.bytesSent();
const sends = (least, most) => () => {
  const bytes = origin.bytesSent();
  expect([bytes >= least, bytes <= most, bytes]).toEqual([true, true, bytes]);
};
const fetches = (source, version = '3.25') => ({
  ...USES_HEADER,
  'CMakeLists.txt': lists(`include(FetchContent)\nFetchContent_Declare(part ${source})
FetchContent_MakeAvailable(part)\ninclude_directories(\${part_SOURCE_DIR})`).replace('3.25', version),
});
const LARGE = { large: randomBytes(200_000) };

for (const [release, version, options] of [
  ['installed', '3.25', {}],
  ['newest', '3.30', { needs: ['new-cmake'], env: pathWith('new-cmake') }],
]) {
  history(
    `fetches an archive once, and patches it in each run, with the ${release} CMake`,
    () => {
      const patched = (number) =>
        fetches(`${origin.publish({ 'n.h': define(number) })} PATCH_COMMAND sh \${CMAKE_SOURCE_DIR}/patch.sh`, version);
      return [
        { files: { ...patched(1), 'patch.sh': 'echo "#define M" >> n.h' }, prints: '1' },
        { files: { 'patch.sh': 'echo "#define N 3" > n.h' }, prints: '3', before, check: sends(0, 0) },
        { files: { ...patched(2), 'patch.sh': '' }, prints: '2', before, check: sends(1, Infinity) },
      ];
    },
    { ...options, system: 'posix' },
  );

  history(
    `clones only what is new, and follows the branch, with the ${release} CMake`,
    () => [
      {
        files: fetches(`GIT_REPOSITORY ${origin.url}/part.git GIT_TAG main`, version),
        prepare: () => origin.publish({ ...LARGE, 'n.h': define(1) }),
      },
      { prepare: () => origin.publish({ 'n.h': define(2) }), prints: '2', before, check: sends(1, 20_000) },
    ],
    options,
  );

  history(
    `does not patch a clone again in a later configure, with the ${release} CMake`,
    () => [
      {
        files: fetches(
          `GIT_REPOSITORY ${origin.url}/part.git GIT_TAG main UPDATE_DISCONNECTED ON PATCH_COMMAND mkdir once`,
          version,
        ),
        prepare: () => origin.publish({ 'n.h': define(1) }),
      },
      {
        check(step, repo) {
          expect(step.report.cache.downloads.reused).toBe(1);
          const settings = { cwd: repo.workspace, env: repo.env(options.env), encoding: 'utf8' };
          expect(spawnSync('cmake', ['build'], settings)).toMatchObject({ status: 0, stderr: '' });
        },
      },
    ],
    { ...options, system: 'posix' },
  );
}

history('keeps no archive that needs credentials', () => [
  {
    files: fetches(
      `${origin.publish({ 'n.h': define(1) }).replace(/\/(?=\w+\.tar)/, '/private/')} HTTP_USERNAME a HTTP_PASSWORD b`,
    ),
  },
  { prints: '1', before, check: sends(1, Infinity) },
]);

history('fails for a new address with the old hash', () => {
  const [first, second] = [1, 2].map((number) => origin.publish({ 'n.h': define(number) }).split(' URL_HASH'));
  return [
    { files: fetches(first.join(' URL_HASH')), prints: '1' },
    { files: fetches(`${second[0]} URL_HASH${first[1]}`), prints: null },
  ];
});

history('keeps no archive that a netrc file may have opened', () => [
  {
    files: {
      ...fetches(origin.publish({ 'n.h': define(1) })),
      'CMakePresets.json': presets({ CMAKE_NETRC: 'OPTIONAL' }),
    },
  },
  { prints: '1', before, check: sends(1, Infinity) },
]);

history('keeps no clone to which a later step has added', () => [
  {
    files: fetches(
      `GIT_REPOSITORY ${origin.url}/part.git GIT_TAG main PATCH_COMMAND git hash-object -w \${CMAKE_SOURCE_DIR}/main.c`,
    ),
    prepare: () => origin.publish({ ...LARGE, 'n.h': define(1) }),
  },
  { prints: '1', before, check: sends(200_000, Infinity) },
]);

history('keeps no clone that needs credentials', () => [
  {
    files: fetches(`GIT_REPOSITORY ${origin.url}/private/part.git GIT_TAG main`),
    prepare(repo) {
      origin.publish({ ...LARGE, 'n.h': define(1) });
      writeFiles(repo.root, { 'home/.gitconfig': '[http]\nextraHeader = Authorization: yes\n' });
    },
  },
  { prints: '1', before, check: sends(200_000, Infinity) },
]);

testWith(
  'posix',
  'cmake',
  'ninja',
  'cc',
)("an external project's archive is there while its server is down", async () => {
  const own = await startOrigin();
  const external = `include(ExternalProject)\nExternalProject_Add(part ${own.publish({ 'n.h': define(1) })} CONFIGURE_COMMAND "" INSTALL_COMMAND ""
    BUILD_COMMAND \${CMAKE_COMMAND} -E copy <SOURCE_DIR>/n.h \${CMAKE_BINARY_DIR})`;
  const repo = cachedRepo().commit({ ...USES_HEADER, 'CMakeLists.txt': lists(external, 'add_dependencies(app part)') });
  expect((await repo.job({ 'cache-dir': repo.cacheDir })).ok).toBe(true);
  own.close();
  expect(await repo.job({ 'cache-dir': repo.cacheDir })).toMatchObject({
    ok: true,
    report: { cache: { downloads: { reused: 1, fetched: 0 } } },
  });
});

/** As vcpkg does, it takes a package from a `files` source, or else builds it and puts it there. */
const VCPKG = `if(NOT EXISTS \${CMAKE_BINARY_DIR}/vcpkg_installed AND NOT CMAKE_BINARY_DIR MATCHES CMakeScratch)
  file(SHA256 \${CMAKE_SOURCE_DIR}/vcpkg.json abi)
  string(REGEX REPLACE "^files,(.*),readwrite$" "\\\\1" folder "$ENV{VCPKG_BINARY_SOURCES}")
  string(SUBSTRING \${abi} 0 2 start)
  if(NOT EXISTS \${folder}/\${start}/\${abi}.zip)
    message(STATUS "Building a port")
    file(WRITE \${folder}/\${start}/\${abi}.zip "package")
  endif()
  file(WRITE \${CMAKE_BINARY_DIR}/vcpkg_installed/vcpkg/status "Abi: \${abi}")
endif()`;

testWith(
  'posix',
  'cmake',
  'ninja',
  'cc',
)("vcpkg's packages are shared between presets, unless the user has a source", async () => {
  const first = presets({}, { toolchainFile: '${sourceDir}/vcpkg/vcpkg.cmake' });
  const all = {
    ...first,
    configurePresets: [...first.configurePresets, { name: 'other', inherits: 'ci', binaryDir: 'other' }],
  };
  const repo = cachedRepo().commit({ 'CMakePresets.json': all, 'vcpkg/vcpkg.cmake': VCPKG, 'vcpkg.json': '{}' });
  const builds = async (preset, env) => {
    const { ok, log, report } = await repo.job({ preset, 'cache-dir': repo.cacheDir }, env);
    return [ok, log.includes('Building a port'), report.cache.vcpkg];
  };
  expect(await builds('ci')).toEqual([true, true, { reused: 0, built: 1 }]);
  expect(await builds('other')).toEqual([true, false, { reused: 1, built: 0 }]);
  expect(await builds('ci', { VCPKG_BINARY_SOURCES: `files,${repo.system}/own,readwrite` })).toEqual([
    true,
    true,
    null,
  ]);
  repo.commit({ 'vcpkg.json': '{ }', 'vcpkg/vcpkg': '#!/bin/sh\n' });
  expect(await builds('ci')).toEqual([true, true, { reused: 0, built: 1 }]);
  expect(repo.compiles()).toBe(6);
});
