import path from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean, quoteAll } from '../base/suggest.js';
import { INPUTS, readOptions, type Options } from '../options.js';
import { COMMANDS, flagsOf, type CommandName, type Flag } from './commands.js';

export class UsageError extends Error {
  constructor(
    message: string,
    readonly command?: CommandName,
  ) {
    super(message);
  }
}

export type Request =
  | { kind: 'help'; command?: CommandName }
  | { kind: 'version' }
  | { kind: 'list'; options: Options; json: boolean }
  | { kind: 'mode'; options: Options; report?: string };

/** Flags with these kinds of value add up when repeated. Of the others, the last one counts. */
const LISTS = ['ARGS', 'TYPES', 'GLOBS', 'PAIRS'];

function isCommand(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word);
}

/** Lets `--ccache` stand for `--ccache true`. */
function withImpliedTrue(words: string[], flags: Map<string, Flag>): string[] {
  return words.map((word, index) => {
    const takesTrue = word.startsWith('--') && flags.get(word.slice(2))?.value?.split('|').includes('true');
    return takesTrue && (words[index + 1] ?? '-').startsWith('-') ? `${word}=true` : word;
  });
}

function readFlags(command: CommandName, words: string[]): Map<string, string> {
  const flags = flagsOf(command);
  const refuse = (message: string): UsageError => new UsageError(message, command);
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  // Not strict, or `--configure-args -DX=1` would be refused.
  const { tokens } = parseArgs({ args: withImpliedTrue(words, flags), options, strict: false, tokens: true });

  const given = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    if (token.kind === 'positional') {
      const hint = command === 'run' ? ' Name a preset with --preset, and quote a value that has spaces.' : '';
      throw refuse(`"${command}" takes only flags, and "${token.value}" is none.${hint}`);
    }
    const { rawName, value, inlineValue } = token;
    const name = rawName === '-h' ? 'help' : token.name;
    const flag = flags.get(name);
    if (!flag && name !== 'version') {
      const hint = Object.hasOwn(INPUTS, name)
        ? ''
        : didYouMean(
            rawName,
            [...flags.keys()].map((key) => `--${key}`),
          );
      throw refuse(`"${command}" has no flag ${rawName}.${hint}`);
    }
    if (!flag?.value) {
      if (value !== undefined) throw refuse(`${rawName} takes no value.`);
    } else if (value === undefined || (!inlineValue && flag.value !== 'ARGS' && value.startsWith('--'))) {
      throw refuse(`${rawName} needs a value: ${flag.value}.`);
    }
    const earlier = LISTS.includes(flag?.value ?? '') ? given.get(name) : undefined;
    given.set(name, [earlier, value].filter((part) => part !== undefined).join('\n'));
  }
  return given;
}

/** Throws `UsageError`. */
export function readRequest([first, ...rest]: string[], cwd: string): Request {
  if (first === '--version') return { kind: 'version' };
  if (first === '--help' || first === '-h' || first === 'help') return { kind: 'help', command: rest.find(isCommand) };
  const names = Object.keys(COMMANDS);
  if (first === undefined || first.startsWith('-'))
    throw new UsageError(`A command must come first: ${quoteAll(names)}.`);
  const command = first.toLowerCase();
  if (!isCommand(command)) {
    throw new UsageError(`There is no command "${first}".${didYouMean(first, names)} There are ${quoteAll(names)}.`);
  }

  const given = readFlags(command, rest);
  if (given.has('help')) return { kind: 'help', command };
  if (given.has('version')) return { kind: 'version' };
  given.set('mode', command === 'list' ? 'validate' : command);
  const { options, faults } = readOptions((name) => given.get(name), cwd);
  if (faults.length > 0) throw new UsageError(faults.map(({ message }) => message).join('\n'), command);
  options.verbose ||= given.has('verbose');
  if (command === 'list') return { kind: 'list', options, json: given.has('json') };
  const report = given.get('report');
  return { kind: 'mode', options, report: report && path.resolve(cwd, report) };
}
