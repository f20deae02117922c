import { readVariable, type Host } from '../../base/host.js';
import { inWords } from '../../base/suggest.js';
import type { System } from '../../options/values.js';

/** What every runner of a system has in its environment, and a condition might tell the system by. */
const RUNNER_VARIABLES: Record<System, Record<string, string>> = {
  Linux: { RUNNER_OS: 'Linux', HOME: '/home/runner' },
  Darwin: { RUNNER_OS: 'macOS', HOME: '/Users/runner' },
  Windows: {
    RUNNER_OS: 'Windows',
    OS: 'Windows_NT',
    SystemDrive: 'C:',
    SystemRoot: 'C:\\Windows',
    windir: 'C:\\Windows',
    ComSpec: 'C:\\Windows\\system32\\cmd.exe',
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
    USERPROFILE: 'C:\\Users\\runneradmin',
  },
};
const MACHINE_VARIABLES = ['RUNNER_ARCH', 'PROCESSOR_ARCHITECTURE', 'ImageOS', 'SHELL', 'OSTYPE', 'MSYSTEM'];

/** As people write it. */
export function systemTitle(system: System): string {
  return system === 'Darwin' ? 'macOS' : system;
}

export function listSystems(systems: readonly System[]): string {
  return inWords(systems.map(systemTitle), 'and');
}

/**
 * A guess at a runner of `system`, made on `planner`. The planner's variables are kept, since a workflow's `env` and
 * GitHub's own reach every job, except for those that describe the machine.
 */
export function hostFor(system: System, planner: Host, label = ''): Host {
  if (system === planner.systemName) return planner;
  const dropped = new Set(
    [...MACHINE_VARIABLES, ...Object.values(RUNNER_VARIABLES).flatMap(Object.keys)].map((name) => name.toUpperCase()),
  );
  const kept = Object.entries(planner.env).filter(([name]) => !dropped.has(name.toUpperCase()));
  const isArm = system === 'Darwin' ? !/intel|(?<!x)large|x64/i.test(label) : /(?<![a-z])(arm|aarch64)/i.test(label);
  const env: Record<string, string | undefined> = { ...Object.fromEntries(kept), ...RUNNER_VARIABLES[system] };
  if (system === 'Windows') env.PROCESSOR_ARCHITECTURE = isArm ? 'ARM64' : 'AMD64';
  if (readVariable(planner, 'RUNNER_ARCH') !== undefined) env.RUNNER_ARCH = isArm ? 'ARM64' : 'X64';
  return { systemName: system, env };
}
