import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { annotationsOf, commandsOf, pairsOf } from '../harness/commands.js';
import { ACTION_DIR, machineEnv, scratch, writeFiles } from '../harness/index.js';

/** Filled by .ci/wine-tools. */
export const WINDOWS_TOOLS = process.env.TEST_WINDOWS_TOOLS ?? '/no/windows/tools';
export const WORKSPACE = 'D:\\a\\my project';

/** A Windows runner under Wine. Its jobs work on drive D. */
export class WindowsMachine {
  root = scratch();
  drives = path.join(this.root, 'prefix', 'dosdevices');
  /** Added to the environment of every job. */
  variables = {};
  runs = 0;
  #wine = {
    ...machineEnv(),
    HOME: this.root,
    WINEPREFIX: path.join(this.root, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  };

  start() {
    const run = (program, ...args) => execFileSync(program, args, { env: this.#wine, stdio: 'ignore' });
    mkdirSync(this.#wine.WINEPREFIX);
    // Otherwise Wine boots again for every job.
    run('wineserver', '--persistent=60');
    run('wine', 'winecfg', '-v', 'win10');
    mkdirSync(path.join(this.root, 'd'));
    rmSync(path.join(this.drives, 'd:'), { force: true });
    symlinkSync(path.join(this.root, 'd'), path.join(this.drives, 'd:'));
  }

  /** Ends the processes of this machine's own prefix. */
  async stop() {
    await once(spawn('wineserver', ['--kill'], { env: this.#wine, stdio: 'ignore' }), 'exit');
  }

  /** `text` with its Windows paths as this system spells them. */
  local(text) {
    const drive = (_, flag, letter) => `${flag}${this.drives}/${letter.toLowerCase()}:/`;
    return text.replaceAll('\\', '/').replace(/^([-/]\w+:?|)([cdz]):\//i, drive);
  }

  windows(file) {
    const absolute = file.replace(path.join(this.root, 'd'), `${this.drives}/d:`);
    const onDrive = absolute.startsWith(this.drives) ? absolute.slice(this.drives.length + 1) : `z:${absolute}`;
    return onDrive.charAt(0).toUpperCase() + onDrive.slice(1).replaceAll('/', '\\');
  }

  toolFolder(tool) {
    return this.windows(path.join(WINDOWS_TOOLS, tool, 'bin'));
  }

  read(file) {
    return readFileSync(this.local(path.win32.resolve(WORKSPACE, file)), 'utf8');
  }

  /** Runs a program in the workspace: `{code, log}`. `searchPath` goes before the tools on PATH. */
  async run(program, args, { searchPath = [], ...env } = {}) {
    const tools = ['cmake', 'ninja'].map((tool) => this.toolFolder(tool));
    // Node cannot write to a pipe that Wine did not make.
    const file = path.join(this.root, 'log');
    const log = openSync(file, 'w');
    const child = spawn('wine', [program, ...args], {
      cwd: this.local(WORKSPACE),
      stdio: ['ignore', log, log],
      env: { ...this.#wine, WINEPATH: [...searchPath, ...tools].join(';'), ...this.variables, ...env },
    });
    closeSync(log);
    const [code] = await once(child, 'exit');
    // Wine has remarks of its own.
    return { code, log: readFileSync(file, 'utf8').replace(/^wine: .*\n/gm, '') };
  }

  /** A whole job: a new workspace with `files` in it, then the action. */
  async job(files, inputs, env = {}) {
    rmSync(this.local('D:\\a'), { recursive: true, force: true });
    writeFiles(this.local(WORKSPACE), files);
    mkdirSync(this.local('D:\\a\\_temp'));
    const folder = mkdtempSync(this.local('D:\\a\\_temp\\commands-'));
    // Debian starts Wine through a shell, which drops variables that have a hyphen in their names.
    const variables = Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]);
    const preload = `Object.assign(process.env, ${JSON.stringify(Object.fromEntries(variables))});`;
    writeFiles(folder, { output: '', summary: '', 'inputs.cjs': preload });

    const scripts = [path.join(folder, 'inputs.cjs'), path.join(ACTION_DIR, 'dist/index.js')];
    const args = ['--require', ...scripts.map((one) => this.windows(one))];
    const { code, log } = await this.run(`${this.toolFolder('node')}\\node.exe`, args, {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: WORKSPACE,
      GITHUB_EVENT_NAME: 'push',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_RUN_ID: String(++this.runs),
      GITHUB_OUTPUT: this.windows(path.join(folder, 'output')),
      GITHUB_STEP_SUMMARY: this.windows(path.join(folder, 'summary')),
      RUNNER_OS: 'Windows',
      RUNNER_ARCH: 'X64',
      RUNNER_TEMP: 'D:\\a\\_temp',
      ...env,
    });

    const [output, summary] = ['output', 'summary'].map((name) => readFileSync(path.join(folder, name), 'utf8'));
    const outputs = pairsOf(output);
    const report = outputs.report && JSON.parse(this.read(outputs.report));
    return { ok: code === 0, log, summary, outputs, report, annotations: annotationsOf(commandsOf(log)) };
  }
}
