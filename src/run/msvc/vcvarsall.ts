import { execFile } from 'node:child_process';
import path from 'node:path';
import { Failure, type Place } from '../../base/diagnostic.js';
import { readVariable, withVariables, type Environment, type Host } from '../../base/host.js';

const SCRIPT = 'CMAKE_PRESETS_ACTION_VCVARSALL';
const NODE = 'CMAKE_PRESETS_ACTION_NODE';
const MARK = 'ENVIRONMENT:';
const TIME_LIMIT_MS = 5 * 60_000;

/** The environment that vcvarsall leaves behind. `args` must be free of cmd.exe's syntax. */
export async function runVcvarsall(script: string, args: string[], host: Host, place: Place): Promise<Environment> {
  // The paths go through variables, which cmd.exe expands once and, within quotes, does not read as syntax.
  const ours = { [SCRIPT]: script, [NODE]: process.execPath, VSCMD_SKIP_SENDTELEMETRY: '1' };
  // `set` would print in the console's code page, and a value with a line break could pose as another variable.
  const line = `""%${SCRIPT}%" ${args.join(' ')}&& "%${NODE}%" -p "'${MARK}'+JSON.stringify(process.env)""`;
  const shell = path.join(readVariable(host, 'SystemRoot') ?? 'C:\\Windows', 'System32', 'cmd.exe');

  const { stdout, complaint } = await new Promise<{ stdout: string; complaint: string }>((resolve) => {
    const options = {
      env: withVariables(host, ours),
      windowsVerbatimArguments: true,
      windowsHide: true,
      timeout: TIME_LIMIT_MS,
      maxBuffer: Infinity,
    };
    const child = execFile(shell, ['/d', '/v:off', '/s', '/c', line], options, (error, stdout, stderr) => {
      resolve({ stdout, complaint: error?.killed ? 'It did not end within 5 minutes.' : stderr });
    });
    child.stdin?.end();
  });

  const [said = '', ...dump] = stdout.split(`${MARK}{`);
  // After some faults it still exits with 0.
  if (dump.length === 0 || /^\[ERROR:/m.test(said)) {
    const message =
      `Visual Studio could not set up its tools: "vcvarsall.bat ${args.join(' ')}" failed. Check that the ` +
      `"architecture" and "toolset" of the preset are installed in ${path.resolve(script, '../../../..')}.`;
    throw new Failure({ severity: 'error', tool: 'msvc', message, place, detail: (said + complaint).trim() });
  }
  const found = JSON.parse(`{${dump.join(`${MARK}{`)}`) as Environment;
  return Object.fromEntries(Object.entries(found).filter(([name]) => !Object.hasOwn(ours, name.toUpperCase())));
}
