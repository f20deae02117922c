import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean, quoteAll } from '../base/suggest.js';
import { INPUTS, readOptions, type Options } from '../options.js';
import { COMMANDS, flagsOf, OPERANDS, SHORT_FLAGS, type CommandName, type CliFlag } from './commands.js';
import { findProject, projectOf } from './locate.js';

export class UsageError extends Error {
  constructor(
    message: string,
    readonly command?: CommandName,
  ) {
    super(message);
  }
}

export type CliRequest =
  | { kind: 'help'; command?: CommandName }
  | { kind: 'version' }
  | { kind: 'list'; options: Options; json: boolean }
  | { kind: 'dry-run'; options: Options }
  /** `files` are absolute: those that `validate` was given. */
  | { kind: 'mode'; options: Options; report?: string; files: string[] };

/** Flags with these kinds of value add up when repeated. Of the others, the last one counts. */
const LISTS = ['ARGS', 'TYPES', 'GLOBS', 'PAIRS'];

/** Flags of CMake and CTest that people type from habit, by the flag of ours that passes them on. */
const TOOL_FLAGS = {
  '--configure-args': ['-B', '-G', '--toolchain', '--log-level'],
  '--build-args': ['-t', '--target', '--config', '--clean-first'],
  '--test-args': ['-R', '-E', '-L', '-V', '--output-on-failure', '--repeat', '--timeout', '--stop-on-failure'],
};

function hintForToolFlag(flag: string): string | undefined {
  if (flag === '--jobs') return ' Did you mean "--parallel"?';
  const [ours] = Object.entries(TOOL_FLAGS).find(([, flags]) => flags.includes(flag)) ?? [];
  return ours && ` Pass it on with ${ours} '${flag} ...'.`;
}

function isCommand(word: string): word is CommandName {
  return Object.hasOwn(COMMANDS, word);
}

/** Lets `--ccache` stand for `--ccache true`, and `-j` for `-j auto`. */
function withImpliedValues(words: string[], flags: Map<string, CliFlag>): string[] {
  // In `run ci --parallel many`, the last word is a wrong value. In `run --parallel ci`, it is the preset.
  const presetMayFollow = words[0]?.startsWith('-') && !words.some((word) => /^--(\w+-)?preset\b/.test(word));
  return words.map((word, index) => {
    const next = words[index + 1] ?? '-';
    const isCount = /^(\d+|auto)$/i.test(next);
    // In `--build-args -j`, it is a value itself.
    if (flags.get(words[index - 1]?.slice(2) ?? '')?.value === 'ARGS') return word;
    if (word === '-j' && !isCount) return '-jauto';
    const value = word.startsWith('--') ? flags.get(word.slice(2))?.value : undefined;
    const isBare = next.startsWith('-');
    if (value === 'JOBS') return isBare || (presetMayFollow && !isCount) ? `${word}=auto` : word;
    const isBeforePreset = presetMayFollow && value === 'false|true' && !/^(true|false)$/i.test(next);
    return value?.split('|').includes('true') && (isBare || isBeforePreset) ? `${word}=true` : word;
  });
}

/** The values of each flag that was given, in order, and the other words. */
function readWords(command: CommandName, words: string[]): { given: Map<string, string[]>; operands: string[] } {
  const flags = flagsOf(command);
  const refuse = (message: string): UsageError => new UsageError(message, command);
  const options = Object.fromEntries(
    [...flags].map(([name, { value }]) => {
      const short = SHORT_FLAGS[name];
      return [name, { type: value ? 'string' : 'boolean', ...(short && { short }) } as const];
    }),
  );
  // Not strict, or `--configure-args -DX=1` would be refused.
  const { tokens } = parseArgs({ args: withImpliedValues(words, flags), options, strict: false, tokens: true });

  const given = new Map<string, string[]>();
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind === 'option-terminator' && operands.length > 0 && command === 'run') {
      throw refuse(`Give arguments for the build tool as --build-args '-- ARGS'.`);
    }
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = flags.get(name);
    if (!flag && name !== 'version') {
      const known = [...flags.keys()].map((key) => `--${key}`);
      const hint = command === 'run' ? hintForToolFlag(rawName) : undefined;
      const advice = hint ?? (Object.hasOwn(INPUTS, name) ? '' : didYouMean(rawName, known));
      throw refuse(`"${command}" has no flag ${rawName}.${advice}`);
    }
    if (!flag?.value) {
      if (value !== undefined) throw refuse(`${rawName} takes no value.`);
    } else if (value === undefined || (!inlineValue && flag.value !== 'ARGS' && value.startsWith('--'))) {
      throw refuse(`${rawName} needs a value: ${flag.value}.`);
    }
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  return { given, operands };
}

function checkOperands(command: CommandName, operands: string[], given: Map<string, string[]>, cwd: string): void {
  const refuse = (message: string): UsageError => new UsageError(message, command);
  const [first] = operands;
  if (first === undefined) return;
  if (!OPERANDS[command]) throw refuse(`"${command}" takes only flags, and "${first}" is none.`);
  if (command === 'run') {
    const presets = [...(given.get('preset')?.slice(-1) ?? []), ...operands];
    if (presets.length === 1) return;
    throw refuse(`"run" takes one preset, but got ${quoteAll(presets)}. Quote a value that has spaces.`);
  }
  if (given.has('source-dir')) throw refuse('Name files, or give --source-dir, but not both.');
  const missing = operands.find((file) => !existsSync(path.resolve(cwd, file)));
  if (missing !== undefined) throw refuse(`There is no file "${missing}".`);
  if (given.has('report') && new Set(operands.map((file) => projectOf(path.resolve(cwd, file)))).size > 1) {
    throw refuse('--report holds one project, and these files belong to several.');
  }
}

/** Throws `UsageError`. */
export function readRequest([first, ...rest]: string[], cwd: string): CliRequest {
  if (first === '--version') return { kind: 'version' };
  if (first === '--help' || first === '-h' || first === 'help') return { kind: 'help', command: rest.find(isCommand) };
  const names = Object.keys(COMMANDS);
  if (first === undefined || first.startsWith('-'))
    throw new UsageError(`A command must come first: ${quoteAll(names)}.`);
  const command = first.toLowerCase();
  if (!isCommand(command)) {
    throw new UsageError(`There is no command "${first}".${didYouMean(first, names)} There are ${quoteAll(names)}.`);
  }

  const { given, operands } = readWords(command, rest);
  if (given.has('help')) return { kind: 'help', command };
  if (given.has('version')) return { kind: 'version' };
  checkOperands(command, operands, given, cwd);
  given.set('mode', [command === 'list' ? 'validate' : command]);
  if (command === 'run' && operands.length > 0) given.set('preset', operands);

  const { options, errors } = readOptions(
    (name) => (LISTS.includes(INPUTS[name].value) ? given.get(name)?.join('\n') : given.get(name)?.at(-1)),
    cwd,
  );
  if (errors.length > 0) throw new UsageError(errors.map(({ message }) => message).join('\n'), command);
  if (!given.has('source-dir')) options.sourceDir = findProject(cwd) ?? cwd;
  options.args.configure.push(...(given.get('define') ?? []).map((definition) => `-D${definition}`));
  if (given.has('fresh')) options.args.configure.unshift('--fresh');
  if (given.has('rerun-failed')) options.args.test.unshift('--rerun-failed');
  options.verbose ||= given.has('verbose');

  if (command === 'list') return { kind: 'list', options, json: given.has('json') };
  const report = given.get('report')?.at(-1);
  if (given.has('dry-run')) {
    if (report) throw new UsageError('--dry-run writes nothing, so it does not go together with --report.', command);
    return { kind: 'dry-run', options };
  }
  const files = command === 'validate' ? operands.map((file) => path.resolve(cwd, file)) : [];
  return { kind: 'mode', options, report: report && path.resolve(cwd, report), files };
}
