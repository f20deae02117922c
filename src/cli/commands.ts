import { INPUTS, type Input } from '../options.js';

export const PROGRAM = 'cmake-presets-action';

export const COMMANDS = {
  run: 'Configure, build, test and package with a preset.',
  validate: 'Check the preset files. Needs no CMake.',
  matrix: 'Check the preset files, then print a GitHub job matrix. Needs no CMake.',
  list: 'List the presets that can be used here. Needs no CMake.',
};

export type CommandName = keyof typeof COMMANDS;

/** What a command takes besides flags, as the help shows it. */
export const OPERANDS: Partial<Record<CommandName, string>> = { run: '[PRESET]', validate: '[FILE...]' };

export interface CliFlag {
  /** What the help shows for its value. Absent for a flag that takes none. */
  value?: Input['value'];
  default?: string;
  description: string;
}

export const SHORT_FLAGS: Record<string, string> = { help: 'h', parallel: 'j', verbose: 'v', define: 'D' };

const REPORT: Record<string, CliFlag> = {
  report: { value: 'FILE', description: 'Write the whole outcome to this file, as JSON.' },
};

/** The flags that are no inputs of the action. */
const OWN_FLAGS: Record<CommandName, Record<string, CliFlag>> = {
  run: {
    define: { value: 'NAME=VALUE', description: 'Set a cache variable in the configure step, as CMake does.' },
    fresh: { description: 'Configure from nothing, as `cmake --fresh` does.' },
    'rerun-failed': { description: 'Of the tests, run only those that failed last time.' },
    'dry-run': { description: 'Print the commands, and run none of them.' },
    verbose: { description: 'Also log the keys of the cache, and each miss.' },
    ...REPORT,
  },
  validate: REPORT,
  matrix: REPORT,
  list: { json: { description: 'Print JSON for programs, and not a table.' } },
};

/** How inputs differ here: there is no workspace, no event and no cache service. */
const DIFFERENCES: Record<string, Partial<CliFlag>> = {
  'source-dir': { default: 'the nearest one, from the working folder up' },
  cache: { description: 'Whether to read and save the cache in `--cache-dir`.' },
  'cache-dir': {
    description:
      'Keep a cache in this folder. Without it, nothing is cached. The cache is used only in a new build folder.',
  },
};

/** The inputs that serve a command, and the flags that only the command line has. */
export function flagsOf(command: CommandName): Map<string, CliFlag> {
  const inputs = Object.entries(INPUTS)
    .filter(([, { scope }]) => scope === 'all' || scope === command)
    .map(([name, input]): [string, CliFlag] => [name, { ...input, ...DIFFERENCES[name] }]);
  const help: [string, CliFlag] = ['help', { description: 'Show this text.' }];
  return new Map([...inputs, ...Object.entries(OWN_FLAGS[command]), help]);
}
