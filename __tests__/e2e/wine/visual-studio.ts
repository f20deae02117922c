// A stand-in for Visual Studio. Its programs are copies of relay.c, which hand their work to this process:
// `cl`, `clang-cl` and `link` are Clang and LLD in their Microsoft modes, so they make real Windows objects and programs.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { writeFiles } from '../harness/index.js';

export const INSTALLATION = 'C:\\Program Files\\R&D (100%)\\Microsoft Visual Studio\\2022';
export const TOOLS = `${INSTALLATION}\\VC\\Tools\\MSVC\\14.44.35207`;
/** Has a `link.exe` of its own, as Git's does. */
export const GIT_BIN = 'C:\\Program Files\\Git\\usr\\bin';

/** It puts its tools last on PATH, which is the harder case. */
const VCVARSALL = `@echo off
if "%2"=="10.0.1.0" echo [ERROR:winsdk.bat] Windows SDK 10.0.1.0 was not found& exit /b 0
if "%LONG_PATH%"=="1" echo The input line is too long.& exit /b 255
set "VSCMD_VER=17.14"
set "VCVARS_ARGS=%*"
set "Platform=x64"
set "VCPKG_ROOT=C:\\bundled vcpkg"
set "INCLUDE=${TOOLS.replace('%', '%%')}\\include"
set "Path=%Path%;${TOOLS.replace('%', '%%')}\\bin\\Hostx64\\x64"
`.replaceAll('\n', '\r\n');
const START_UP = 'int main(void); int mainCRTStartup(void) { return main(); }';
const AS_CLANG_CL = ['--driver-mode=cl', '-fms-compatibility-version=19.44', '/GS-', '/X', '-Qunused-arguments'];
/** Without `__clang__`, CMake takes it for MSVC. */
const AS_MSVC = [...AS_CLANG_CL, '-U__clang__', '/clang:-fno-caret-diagnostics'];
const INCLUDE_NOTE = /^(Note: including file: +)(.*)$/gm;

export class VisualStudio {
  /** What vswhere answers. */
  installations = [INSTALLATION];
  #machine;
  #server = createServer({ allowHalfOpen: true }, (socket) => {
    const chunks = [];
    socket.on('data', (chunk) => chunks.push(chunk));
    socket.on('end', () => {
      const [code, stdout, stderr = ''] = this.#answer(...Buffer.concat(chunks).toString().split('\0').slice(0, -1));
      socket.end(Buffer.concat([Buffer.from([code]), Buffer.from(`${stdout}\0${stderr}`.replaceAll('\n', '\r\n'))]));
    });
  });

  async install(machine) {
    this.#machine = machine;
    const [relay, cwd] = [path.join(machine.root, 'relay.exe'), machine.root];
    const source = path.join(import.meta.dirname, 'relay.c');
    execFileSync('x86_64-w64-mingw32-gcc', ['-municode', '-s', source, '-o', relay, '-lws2_32']);
    writeFiles(cwd, { 'start.c': START_UP });
    execFileSync('clang', [...AS_MSVC, '/c', 'start.c'], { cwd });

    const programs = [
      'C:\\Program Files (x86)\\Microsoft Visual Studio\\Installer\\vswhere.exe',
      `${GIT_BIN}\\link.exe`,
      ...['cl', 'clang-cl', 'link', 'lib', 'rc', 'mt'].map((name) => `${TOOLS}\\bin\\Hostx64\\x64\\${name}.exe`),
    ];
    writeFiles('/', {
      ...Object.fromEntries(programs.map((program) => [machine.local(program), readFileSync(relay)])),
      [machine.local(`${INSTALLATION}\\VC\\Auxiliary\\Build\\vcvarsall.bat`)]: VCVARSALL,
      [machine.local(`${TOOLS}\\include\\stdlib.h`)]: '#define EXIT_SUCCESS 0\n',
    });
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    // A manifest would need a real rc and mt.
    Object.assign(machine.variables, { RELAY_PORT: String(this.#server.address().port), LDFLAGS: '/MANIFEST:NO' });
  }

  close() {
    this.#server.close();
  }

  #answer(program, folder, include, ...given) {
    const cwd = this.#machine.local(folder);
    const args = given.map((arg) => (arg.startsWith('-D') ? arg : this.#machine.local(arg)));
    if (program.startsWith(GIT_BIN)) return [1, 'link: extra operand\n'];
    switch (path.win32.basename(program, '.exe').toLowerCase()) {
      case 'vswhere':
        return [0, this.installations.map((installation) => `${installation}\n`).join('')];
      case 'cl':
        return this.#cl(args, cwd, include);
      case 'clang-cl':
        return this.#clangCl(args, cwd, include);
      case 'link': {
        const own = args.filter((arg) => !/^\w+(32|spool|uuid)\.lib$|^uuid\.lib$/.test(arg));
        return this.#run('lld-link', [...own, '/nodefaultlib', path.join(this.#machine.root, 'start.obj')], cwd);
      }
      case 'lib':
        return this.#run('lld-link', ['/lib', ...args], cwd);
      default:
        return [0, ''];
    }
  }

  #cl(args, cwd, include) {
    const source = args.find((arg) => /\.c(pp)?$/.test(arg));
    if (!source) return [0, 'Microsoft (R) C/C++ Optimizing Compiler Version 19.44.35207 for x64\n'];
    const flags = [...AS_MSVC, ...args.filter((arg) => arg !== source)];
    const [code, stdout, stderr] = this.#clang([...flags, '--', source], cwd, include);
    const asMsvc = stderr.replace(/^(.*)\((\d+),\d+\): (error|warning):/gm, (_, file, line, kind) => {
      return `${file}(${line}): ${kind} ${kind === 'error' ? 'C2065' : 'C4101'}:`;
    });
    return [code, `${path.basename(source)}\n${stdout}${asMsvc}`];
  }

  #clangCl(args, cwd, include) {
    // Without `--`, Clang takes this system's absolute paths for flags.
    const isInput = (arg) => /\.(c|cpp)$|^NUL$/.test(arg);
    const inputs = args.filter(isInput).map((arg) => (arg === 'NUL' ? '/dev/null' : arg));
    const flags = args.filter((arg) => arg !== '--' && !isInput(arg));
    return this.#clang([...AS_CLANG_CL, ...flags, '--', ...inputs], cwd, include);
  }

  /** Its output names files as Windows does. */
  #clang(args, cwd, include) {
    const folders = include ? include.split(';').flatMap((folder) => ['-imsvc', this.#machine.local(folder)]) : [];
    const [code, stdout, stderr] = this.#run('clang', [...folders, ...args], cwd);
    const spelt = (file) => this.#machine.windows(path.resolve(cwd, file));
    return [
      code,
      stdout.replace(INCLUDE_NOTE, (_, note, file) => note + spelt(file)),
      stderr.replace(/^\S.*(?=\(\d+,\d+\): )|(?<=^ )\/.*/gm, spelt),
    ];
  }

  #run(program, args, cwd) {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
    return [status ?? 1, stdout, stderr];
  }
}
