import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { annotationsOf, commandsOf, pairsOf } from './commands.js';
import { scratch, writeFiles } from './files.js';
import { machineEnv, startNode } from './processes.js';
import { ACTION_DIR } from './tools.js';

const GIT_SETTINGS = ['user.name=ci', 'user.email=ci@example.com', 'protocol.file.allow=always', 'core.autocrlf=false'];

export function git(cwd, ...args) {
  const settings = GIT_SETTINGS.flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...settings, ...args], {
    cwd,
    env: machineEnv(),
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

/** The inputs as a runner passes them, with the defaults of action.yml. */
function inputVariables(declared, inputs) {
  const unknown = Object.keys(inputs).filter((name) => !(name in declared));
  if (unknown.length > 0) throw new Error(`action.yml lacks the inputs ${unknown.join(', ')}`);
  return Object.fromEntries(
    Object.entries(declared).map(([name, spec]) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? spec.default ?? ''),
    ]),
  );
}

/** What one use of the action left behind. */
function stepOf(ended, folder) {
  const commands = commandsOf(ended.log);
  const annotations = annotationsOf(commands);
  const outputs = pairsOf(readFileSync(path.join(folder, 'OUTPUT'), 'utf8'));
  const messages = (level) =>
    annotations
      .filter((one) => one.level === level)
      .map(({ message }) => message)
      .join('\n');
  return {
    ...ended,
    commands,
    annotations,
    outputs,
    errors: messages('error'),
    warnings: messages('warning'),
    groups: commands.filter(({ name }) => name === 'group').map(({ message }) => message),
    summary: readFileSync(path.join(folder, 'STEP_SUMMARY'), 'utf8'),
    report: outputs.report ? JSON.parse(readFileSync(outputs.report, 'utf8')) : undefined,
  };
}

/** A repository, and a stand-in for the runner that its jobs run on. Every job gets a new clone at the same path. */
export class Repo {
  root = scratch();
  origin = path.join(this.root, 'origin');
  temp = path.join(this.root, '_temp');
  /** Outlives the jobs, as the machine's own folders do. Jobs know it as `$SYSTEM`. */
  system = path.join(this.root, 'system');
  workspace;
  /** Added to the environment of every job. */
  variables = {};
  runs = 0;

  constructor(name = 'project') {
    this.workspace = path.join(this.root, 'work', name);
    for (const folder of [this.origin, this.system, path.join(this.root, 'home')]) mkdirSync(folder);
    git(this.origin, 'init', '-q', '-b', 'main');
  }

  commit(files) {
    writeFiles(this.origin, files);
    git(this.origin, 'add', '-A');
    git(this.origin, 'commit', '-q', '--allow-empty', '-m', 'change');
    return this;
  }

  /** Starts a job. `into` is a folder in the workspace, like the `path` of actions/checkout. */
  checkout(into = '.') {
    for (const folder of [path.dirname(this.workspace), this.temp]) {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
    }
    git(this.root, 'clone', '-q', '--recurse-submodules', this.origin, this.path(into));
    this.runs++;
    return this;
  }

  env(extra = {}) {
    return {
      ...machineEnv(),
      HOME: path.join(this.root, 'home'),
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'org/project',
      GITHUB_EVENT_NAME: 'push',
      GITHUB_JOB: 'build',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_REF_NAME: 'main',
      GITHUB_REF_TYPE: 'branch',
      GITHUB_RUN_ID: String(this.runs),
      GITHUB_RUN_ATTEMPT: '1',
      GITHUB_SHA: git(this.origin, 'rev-parse', 'HEAD'),
      RUNNER_OS: { win32: 'Windows', darwin: 'macOS' }[process.platform] ?? 'Linux',
      RUNNER_ARCH: process.arch.toUpperCase(),
      RUNNER_TEMP: this.temp,
      SYSTEM: this.system,
      ...this.variables,
      ...extra,
    };
  }

  /** Starts the action in the present job: `{child, printed, done}`. */
  start(inputs = {}, env = {}) {
    const action = parse(readFileSync(path.join(ACTION_DIR, 'action.yml'), 'utf8'));
    const folder = mkdtempSync(path.join(this.temp, 'commands-'));
    const names = ['OUTPUT', 'STATE', 'STEP_SUMMARY', 'ENV', 'PATH'];
    writeFiles(folder, Object.fromEntries(names.map((name) => [name, ''])));
    const files = Object.fromEntries(names.map((name) => [`GITHUB_${name}`, path.join(folder, name)]));
    const all = this.env({ ...inputVariables(action.inputs, inputs), ...files, ...env });
    const started = startNode(action.runs.main, [], { cwd: this.workspace, env: all });
    return { ...started, done: started.done.then((ended) => stepOf(ended, folder)) };
  }

  /** One step of the present job. */
  uses(inputs = {}, env = {}) {
    return this.start(inputs, env).done;
  }

  /** A whole job: a new clone, then the action. */
  job(inputs = {}, env = {}) {
    return this.checkout().uses(inputs, env);
  }

  path(name) {
    return path.join(this.workspace, name);
  }

  has(name) {
    return existsSync(this.path(name));
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }
}
