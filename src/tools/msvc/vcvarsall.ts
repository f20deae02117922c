import path from 'node:path';
import { Failure, type Location } from '../../base/diagnostic.js';
import { withVariables, type Environment, type Host } from '../../base/host.js';
import { queryCmd } from '../../run/query.js';

const SCRIPT = 'CMAKE_PRESETS_ACTION_VCVARSALL';
const NODE = 'CMAKE_PRESETS_ACTION_NODE';
const MARK = 'ENVIRONMENT:';
const MAX_SECONDS = 300;

/** The environment that vcvarsall leaves behind. `args` must be free of cmd.exe's syntax. */
export async function runVcvarsall(
  script: string,
  args: string[],
  host: Host,
  location: Location,
): Promise<Environment> {
  // The paths go through variables, which cmd.exe expands once and, within quotes, does not read as syntax.
  const ours = { [SCRIPT]: script, [NODE]: process.execPath, VSCMD_SKIP_SENDTELEMETRY: '1' };
  // `set` would print in the console's code page, and a value with a line break could pose as another variable.
  const line = `"%${SCRIPT}%" ${args.join(' ')}&& "%${NODE}%" -p "'${MARK}'+JSON.stringify(process.env)"`;
  const { stdout, stderr } = await queryCmd(line, { env: withVariables(host, ours), seconds: MAX_SECONDS });

  const [output = '', ...dump] = stdout.split(`${MARK}{`);
  const isTooLong = /input line is too long/i.test(output + stderr);
  // After some errors it still exits with 0.
  if (dump.length === 0 || isTooLong || /^\[ERROR:/m.test(output)) {
    const fix = isTooLong
      ? "With Visual Studio's folders, PATH passes the limit of cmd.exe, which is 8,191 characters. Shorten PATH."
      : `Check that the "architecture" and "toolset" of the preset are installed in ${path.resolve(script, '../../../..')}.`;
    const message = `Visual Studio could not set up its tools: "vcvarsall.bat ${args.join(' ')}" failed. ${fix}`;
    throw new Failure({ severity: 'error', tool: 'msvc', message, location, detail: (output + stderr).trim() });
  }
  const found = JSON.parse(`{${dump.join(`${MARK}{`)}`) as Environment;
  return Object.fromEntries(Object.entries(found).filter(([name]) => !Object.hasOwn(ours, name.toUpperCase())));
}
