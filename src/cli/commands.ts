import { INPUTS, type Input } from '../options.js';

export const PROGRAM = 'cmake-presets-action';

export const COMMANDS = {
  run: 'Configure, build, test and package with a preset.',
  validate: 'Check the preset files. Needs no CMake.',
  matrix: 'Check the preset files, then print a GitHub job matrix. Needs no CMake.',
  list: 'List the presets that can be used here. Needs no CMake.',
};

export type CommandName = keyof typeof COMMANDS;

export interface Flag {
  /** What the help shows for its value. Absent for a flag that takes none. */
  value?: Input['value'];
  default?: string;
  description: string;
}

/** The inputs that serve a command, and the flags that only the command line has. */
export function flagsOf(command: CommandName): Map<string, Flag> {
  const inputs = Object.entries(INPUTS).filter(([, { scope }]) => scope === 'all' || scope === command);
  const own: [string, Flag] =
    command === 'list'
      ? ['json', { description: 'Print JSON for programs, and not a table.' }]
      : ['report', { value: 'FILE', description: 'Write the whole outcome to this file, as JSON.' }];
  return new Map<string, Flag>([
    ...inputs,
    own,
    ...(command === 'run'
      ? [['verbose', { description: 'Also log the keys of the cache, and each miss.' }] as [string, Flag]]
      : []),
    ['help', { description: 'Show this text.' }],
  ]);
}
