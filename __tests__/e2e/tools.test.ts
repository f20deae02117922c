// `cmake-version`, `ninja-version` and vcpkg, with a mirror on loopback whose programs are scripts.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { CMAKE, NINJA } from '../../src/tools/releases.js';
import {
  bareLists,
  cli,
  describeWith,
  Link,
  pathWith,
  presets,
  Repo,
  sample,
  scratch,
  testWith,
  which,
  writeFiles,
} from './harness/index.js';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

async function listen(server) {
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Runs the machine's own program, but claims another version. */
const script = (name, version) =>
  `#!/bin/sh\n[ "$1" = --version ] && echo ${version} && exit\nexec '${which(name)}' "$@"\n`;

function packed(files, flags) {
  const folder = scratch(files);
  execFileSync('cmake', ['-E', 'tar', flags[0], 'archive', ...flags.slice(1), ...readdirSync(folder)], { cwd: folder });
  return readFileSync(path.join(folder, 'archive'));
}

function cmakeRelease(release) {
  const { archive, checksums, topFolder } = CMAKE.asset(release, process);
  const programs = ['cmake', 'ctest', 'cpack'].map((name) => [
    `${topFolder}/${CMAKE.bin(process)}/${name}`,
    script(name, `cmake version ${release}`),
  ]);
  const bytes = packed(Object.fromEntries(programs), ['czf']);
  const sum = createHash('sha256').update(bytes).digest('hex');
  const folder = `/Kitware/CMake/releases/download/v${release}`;
  return {
    [`${folder}/${archive}`]: bytes,
    [`${folder}/${checksums}`]: `${'0'.repeat(64)}  other.zip\n${sum}  ${archive}\n`,
  };
}

function ninjaRelease(release) {
  const page = `/ninja-build/ninja/releases/download/v${release}/${NINJA.asset(release, process).archive}`;
  return { [page]: packed({ ninja: script('ninja', release) }, ['cf', '--format=zip']) };
}

/** `intercept` may answer a request itself, and then returns true. */
async function mirror(files, intercept = () => false) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    const body = files[new URL(request.url, 'http://127.0.0.1').pathname];
    if (!intercept(request, response, body)) response.writeHead(body ? 200 : 404).end(body);
  });
  return { url: await listen(server), asked };
}

/** The toolkit's own switch, since it waits 10 to 20 s before it tries again. */
const QUICK_RETRIES = 'global.TEST_DOWNLOAD_TOOL_RETRY_MIN_SECONDS = global.TEST_DOWNLOAD_TOOL_RETRY_MAX_SECONDS = 0;';

function project(file = presets(), files = {}) {
  const repo = new Repo().commit({ 'CMakeLists.txt': bareLists(), 'CMakePresets.json': file, ...files });
  writeFiles(repo.system, { 'quick.cjs': QUICK_RETRIES });
  repo.variables = {
    RUNNER_TOOL_CACHE: path.join(repo.system, 'tools'),
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(repo.system, 'quick.cjs'))}`,
  };
  return Object.assign(repo, {
    // Visual Studio's environment has a VCPKG_ROOT of its own.
    job: (inputs, env) => repo.checkout().uses({ cache: 'false', msvc: 'false', skip: 'test package', ...inputs }, env),
  });
}

/** What CMake runs to learn about the system. */
const SYSTEM_PROGRAMS = ['uname', 'sw_vers', 'sysctl', 'xcrun', 'xcode-select'].filter(which);
const onlyPrograms = (...names) => ({
  PATH: scratch(Object.fromEntries([...names, ...SYSTEM_PROGRAMS].map((name) => [name, new Link(which(name))]))),
});
const filesIn = (repo) => readdirSync(path.join(repo.system, 'tools'), { recursive: true });

describeWith(
  'cmake',
  'ninja',
  'tar',
  'gzip',
  'posix',
)('installing tools', () => {
  test('serves a machine without them, and later steps, and the next job downloads nothing', async () => {
    const { url, asked } = await mirror({ ...cmakeRelease('4.4.3'), ...ninjaRelease('1.13.2') });
    const repo = project();
    writeFiles(repo.system, { path: '' });
    const env = { ...onlyPrograms('tar', 'gzip'), GITHUB_PATH: path.join(repo.system, 'path') };
    const inputs = { 'cmake-version': 'auto', 'ninja-version': 'auto', 'tool-mirror': `${url}/` };
    expect(await repo.job(inputs, env)).toMatchObject({ ok: true, report: { tools: { CMake: '4.4.3' } } });
    const added = readFileSync(env.GITHUB_PATH, 'utf8').trim().split('\n');
    expect(added.map((folder) => readdirSync(folder).sort())).toEqual([['cmake', 'cpack', 'ctest'], ['ninja']]);

    asked.length = 0;
    expect(await repo.job({ ...inputs, 'cmake-version': '4.4', 'ninja-version': '1.13.2' }, env)).toMatchObject({
      ok: true,
    });
    expect(asked).toEqual([]);
  });

  test.each([
    ['3.31', ['3.31.0', '3.31.7', '3.31.10', '4.4.0'], undefined, '3.31.10'],
    ['latest', ['4.4.1', '4.5.0', '5.0.2'], undefined, '5.0.2'],
    ['latest', ['4.4.1', '7.1.2'], '7.1.2', '7.1.2'],
    ['latest', ['3.31.12', '4.4.1'], '3.31.12', '4.4.1'],
  ])('takes %s from %j, with %s announced, to mean %s', async (wanted, releases, announced, chosen) => {
    const latest = announced && { '/Kitware/CMake/releases/latest': JSON.stringify({ tag_name: `v${announced}` }) };
    const { url } = await mirror(Object.assign({ ...latest }, ...releases.map(cmakeRelease)));
    const step = await project().job({ 'cmake-version': wanted, 'tool-mirror': url });
    expect(step.report.tools.CMake).toBe(chosen);
  });

  test('auto leaves good tools alone, but heeds cmake_minimum_required', async () => {
    const { url, asked } = await mirror({ ...cmakeRelease('4.4.3'), ...cmakeRelease('3.31.2') });
    const inputs = { 'cmake-version': 'auto', 'ninja-version': 'auto', 'tool-mirror': url };
    const env = {
      PATH: `${scratch({ cmake: script('cmake', 'cmake version 3.25.0'), ninja: script('ninja', '1.11.0') })}:${process.env.PATH}`,
    };
    const repo = project();
    expect(await repo.job(inputs, env)).toMatchObject({ ok: true });
    expect(asked).toEqual([]);
    repo.commit({ 'CMakeLists.txt': bareLists().replace('3.25', '3.25.1') });
    expect((await repo.job(inputs, env)).report.tools.CMake).toBe('4.4.3');
    repo.commit({
      'CMakeLists.txt': bareLists().replace('3.25', '3.0'),
      'CMakePresets.json': presets({}, { cmakeMinimumRequired: { major: 3, minor: 25, patch: 1 } }),
    });
    expect((await repo.job(inputs, env)).report.tools.CMake).toBe('3.31.2');
  });

  test('auto checks the Ninja that CMake will find, whichever name it has', async () => {
    const { url, asked } = await mirror(ninjaRelease('1.13.2'));
    const inputs = { 'ninja-version': 'auto', 'tool-mirror': url };
    const [good, old] = [
      scratch({ ninja: script('ninja', '1.12.0') }),
      scratch({ 'ninja-build': script('ninja', '1.10.0') }),
    ];
    const repo = project();
    await repo.job(inputs, pathWith(good, old));
    expect(repo.read('out/ci/CMakeCache.txt')).toContain(`CMAKE_MAKE_PROGRAM:FILEPATH=${good}/ninja`);
    expect(asked).toEqual([]);
    expect((await repo.job(inputs, pathWith(old, good))).log).toContain('Ninja 1.13.2 is in');
  });

  test('goes through a proxy, logs in, and tries a broken transfer again', async () => {
    let breaks = 1;
    const { url } = await mirror(cmakeRelease('4.4.3'), (request, response, body) => {
      if (request.headers.authorization !== `Basic ${btoa('me:p@ssword')}`) return response.writeHead(401).end();
      if (!request.url.endsWith('.gz') || breaks-- <= 0) return false;
      response.writeHead(200, { 'content-length': body.length }).write(body.subarray(0, 10), () => response.destroy());
      return true;
    });
    const tunnels = [];
    const proxy = createServer().on('connect', (request, client) => {
      tunnels.push(request.url);
      const upstream = connect(new URL(url).port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
      client
        .on('error', () => undefined)
        .pipe(upstream)
        .on('error', () => undefined)
        .pipe(client);
    });
    // Loopback addresses never go through a proxy, so the mirror has a name that only our proxy knows.
    const inputs = { 'cmake-version': '4.4.3', 'tool-mirror': 'http://me:p%40ssword@mirror.invalid' };
    const step = await project().job(inputs, { http_proxy: await listen(proxy) });
    expect(step).toMatchObject({ ok: true, log: expect.not.stringContaining('ssword') });
    expect(tunnels).toEqual(Array(3).fill('mirror.invalid:80'));
  });

  test('refuses what is damaged or missing, and leaves nothing behind', async () => {
    const files = { ...cmakeRelease('4.4.3'), ...ninjaRelease('1.13.2') };
    for (const page of Object.keys(files)) if (!page.endsWith('.txt')) files[page] = 'damaged';
    const { url } = await mirror(files);
    const repo = project();
    for (const [inputs, message] of [
      [{ 'cmake-version': '4.4.3' }, /SHA-256 checksum of cmake-4\.4\.3-\S+ is \w+, but/],
      [{ 'cmake-version': '4.4.99' }, /"cmake-version: 4\.4\.99"\. There is no http/],
      [{ 'cmake-version': '4.9' }, /"cmake-version: 4\.9"\. No such release/],
      [{ 'cmake-version': '3.3' }, /YAML reads 3\.30 as 3\.3/],
      [{ 'ninja-version': '1.13.2' }, /Ninja could not be installed/],
    ]) {
      const step = await repo.job({ ...inputs, 'tool-mirror': url });
      expect(step).toMatchObject({ ok: false, errors: expect.stringMatching(message) });
      expect(step.outputs['binary-dir']).toBe(repo.path('out/ci'));
    }
    expect(filesIn(repo).sort()).toEqual(['cmake-release', 'ninja-release']);
  });

  test('ends at once when the job is cancelled', async () => {
    const repo = project().checkout();
    const { url } = await mirror({}, () => started.child.kill('SIGINT'));
    const started = repo.start({ 'cmake-version': '4.4.3', 'tool-mirror': url, cache: 'false' });
    expect(await started.done).toMatchObject({ ok: false, errors: 'The run was cancelled.' });
    expect(filesIn(repo)).toEqual(['cmake-release']);
  });

  test('on the command line, prints no workflow commands and uses the home folder', async () => {
    const { url } = await mirror(cmakeRelease('4.4.3'));
    const [cwd, HOME] = [project().checkout().workspace, scratch()];
    const done = await cli(['run', '--cmake-version', '4.4.3', '--tool-mirror', url], { cwd, env: { HOME } });
    expect(done).toMatchObject({ code: 0, log: expect.not.stringMatching(/::debug|\[command/) });
    expect(done.log).toContain(path.join(HOME, '.cache/cmake-presets-action/tools'));
  });

  test('is offered once if Ninja is missing or old, or the project needs a newer CMake', async () => {
    const inputsIn = ({ errors }) => errors.match(/"\w+-version"/g);
    expect(inputsIn(await project().job({}, onlyPrograms('cmake')))).toEqual(['"ninja-version"']);
    const oldNinja = pathWith(scratch({ ninja: script('ninja', '1.2.0') }));
    expect(inputsIn(await project().job({}, oldNinja))).toEqual(['"ninja-version"']);
    const repo = project(presets(), { 'CMakeLists.txt': bareLists().replace('3.25', '99.0') });
    expect(inputsIn(await repo.job({}))).toEqual(['"cmake-version"']);
  });
});

testWith('new-cmake')('CMake 3 is offered if CMake 4 refuses an old project', async () => {
  const repo = project(presets(), { 'CMakeLists.txt': bareLists().replace('3.25', '3.0') });
  expect((await repo.job({}, pathWith('new-cmake'))).errors).toContain(`"cmake-version" to '3.31'`);
});

describeWith('cmake', 'ninja')('VCPKG_ROOT', () => {
  const TOOLCHAIN = 'scripts/buildsystems/vcpkg.cmake';
  const vcpkg = (name) => `message(STATUS "vcpkg of ${name}")`;
  const hosted = () => ({ VCPKG_INSTALLATION_ROOT: scratch({ [TOOLCHAIN]: vcpkg('the runner') }) });
  const needing = (more) => presets({ toolchainFile: `$env{VCPKG_ROOT}/${TOOLCHAIN}`, ...more });

  test("is the user's, else a submodule's, else the hosted runner's", async () => {
    const repo = project(needing({ condition: { type: 'notEquals', lhs: '$env{VCPKG_ROOT}', rhs: '' } }));
    const env = hosted();
    expect((await repo.job({}, env)).log).toContain('vcpkg of the runner');
    repo.commit({ '.gitmodules': '[submodule "v"]\n\tpath = deps/v\n', [`deps/v/${TOOLCHAIN}`]: vcpkg('the project') });
    expect((await repo.job({}, env)).log).toContain('vcpkg of the project');
    const VCPKG_ROOT = scratch({ [TOOLCHAIN]: vcpkg('the user') });
    expect((await repo.job({}, { ...env, VCPKG_ROOT })).log).toContain('vcpkg of the user');
  });

  testWith('cc')('costs no object if the submodule bootstraps itself in the checkout', async () => {
    const bootstrap = `string(RANDOM new)
      get_filename_component(root "\${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
      if(NOT EXISTS "\${root}/vcpkg")
        foreach(name vcpkg downloads/tool.tar.gz buildtrees/port/build.log packages/port/include/port.h)
          file(WRITE "\${root}/\${name}" "\${new}")
        endforeach()
        file(WRITE "\${CMAKE_BINARY_DIR}/vcpkg_installed/include/port.h" "#define PORT 0\\n")
      endif()
      include_directories(SYSTEM "\${CMAKE_BINARY_DIR}/vcpkg_installed/include")`;
    const repo = new Repo().commit(
      sample({
        // MSVC's objects for Debug share a program database, and are not reused.
        'CMakePresets.json': needing({ cacheVariables: { CMAKE_BUILD_TYPE: 'Release' } }),
        '.gitmodules': '[submodule "vcpkg"]\n\tpath = vcpkg\n',
        [`vcpkg/${TOOLCHAIN}`]: bootstrap,
        'main.c': '#include <port.h>\nint main(void) { return PORT; }\n',
      }),
    );
    const inputs = { skip: 'test package', 'cache-dir': path.join(repo.system, 'cache') };
    expect(await repo.job(inputs)).toMatchObject({ ok: true });
    expect((await repo.job(inputs)).report.cache).toMatchObject({ objects: { reused: 1 }, misses: [] });
  });

  test('is kept from a preset that does not read it, unless "vcpkg" is true', async () => {
    const file = presets();
    file.configurePresets.push({ name: 'other', toolchainFile: `$env{VCPKG_ROOT}/${TOOLCHAIN}` });
    const repo = project(file, { 'CMakeLists.txt': bareLists('message(STATUS "root [$ENV{VCPKG_ROOT}]")') });
    const env = hosted();
    expect((await repo.job({}, env)).log).toContain('root []');
    expect((await repo.job({ vcpkg: 'true' }, env)).log).toContain(`root [${env.VCPKG_INSTALLATION_ROOT}]`);
  });

  test('is named in the error if it stays unset, and so is a submodule that is not checked out', async () => {
    const unset = /VCPKG_ROOT is not set.*"vcpkg" to "true"/;
    expect((await project(needing()).job({ vcpkg: 'false' }, hosted())).errors).toMatch(unset);
    expect((await project().job({ 'configure-args': `--toolchain /${TOOLCHAIN}` })).errors).toMatch(unset);
    const repo = project(presets({ toolchainFile: `\${sourceDir}/vcpkg/${TOOLCHAIN}` }), {
      '.gitmodules': '[submodule "vcpkg"]\n\tpath = vcpkg\n',
    });
    const { errors } = await repo.job({});
    expect(errors).toContain('vcpkg is a Git submodule that was not checked out');
    expect(errors).not.toContain('ninja-version');
  });

  test('gives one error if vcpkg fails, though CMake then says that it finds no Ninja', async () => {
    const VCPKG_ROOT = scratch({ [TOOLCHAIN]: 'message(FATAL_ERROR "vcpkg install failed.")' });
    const step = await project(needing()).job({}, { VCPKG_ROOT });
    expect(step.log).toContain('unable to find a build program');
    expect(step.annotations).toMatchObject([{ message: expect.stringContaining('vcpkg install failed') }]);
  });
});
