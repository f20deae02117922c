import path from 'node:path';
import { isFailure } from '../diagnostics/model.js';
import { flagValue } from '../plan/flags.js';
import type { Report, ReportedStep } from './content/index.js';
import { escapeRegExp, linesOf, oneLine } from './text.js';

export type Shell = 'sh' | 'powershell';

export const HOST_SHELL: Shell = process.platform === 'win32' ? 'powershell' : 'sh';

interface Repeat {
  title: string;
  /** To type in the root of a checkout. A quoted argument may span lines. */
  commands: string[];
}

/** A Windows console takes about 8,000 characters, and CTest's regular expressions have a limit too. */
const MAX_PATTERN_LENGTH = 7500;
const MAX_TERMINAL_PATTERN_LENGTH = 300;
/** What masking, CTest's JUnit file and decoding put in place of a part of a name. */
const ALTERED_NAME = /\*\*\*|\[NON-(?:XML-CHAR|UTF-8-BYTE)-|\ufffd/;
/** These take a folder from the current one, so they need not name the runner's. */
const FOLDER_FLAGS = ['--build', '--test-dir', '--install', '--prefix'];
const REGEX_FLAGS = ['-R', '--tests-regex'];
const INDEX_FLAGS = ['-I', '--tests-information'];

/** The commands that repeat every step of a run. */
export function repeatRun(report: Report, shell = HOST_SHELL): string[] {
  const commands = (report.run?.steps ?? []).map((step) => commandLine(step.command, report, shell));
  return fromRoot(commands.filter(Boolean), report, shell);
}

/**
 * Repeats the failed tests alone, or else the failed step. A reader at a terminal has the build folder of this run,
 * in which CTest knows what failed.
 */
export function repeatFailure(report: Report, reader: 'summary' | 'terminal', shell = HOST_SHELL): Repeat | undefined {
  const step = report.run?.steps.find(({ status }) => status === 'failed');
  if (!step?.command.length) return undefined;
  const repeat = (what: string, words: readonly string[], quotedEnd = ''): Repeat => ({
    title: `Repeat the failed ${what}`,
    commands: fromRoot([commandLine(words, report, shell) + quotedEnd], report, shell),
  });
  const failed = step.type === 'test' ? (step.tests ?? []).filter(({ status }) => isFailure(status)) : [];
  if (failed.length === 0) return repeat('step', step.command);

  const what = failed.length === 1 ? 'test' : 'tests';
  const pattern = isUnion(step) ? undefined : exactPattern(failed.map(({ name }) => name));
  if (pattern && pattern.length <= (reader === 'terminal' ? MAX_TERMINAL_PATTERN_LENGTH : MAX_PATTERN_LENGTH)) {
    return repeat(what, [...withoutTestChoice(step), '-R'], ` ${singleQuoted(pattern, shell)}`);
  }
  return reader === 'terminal' ? repeat(what, [...step.command, '--rerun-failed']) : repeat('step', step.command);
}

/** Under a union, `-R` adds tests and takes none away. */
function isUnion({ command }: ReportedStep): boolean {
  return flagValue(command, ['-U', '--union']) !== undefined;
}

/** The step's command without the choices that `-R` replaces. `-I` counts among the tests that `-R` leaves. */
function withoutTestChoice({ command }: ReportedStep): string[] {
  const flags = [...REGEX_FLAGS, ...INDEX_FLAGS];
  const isChoice = (word: string, index: number): boolean =>
    word === '--rerun-failed' || flagValue([word], flags) !== undefined || flags.includes(command[index - 1] ?? '');
  return command.filter((word, index) => !isChoice(word, index));
}

/** A regular expression in CMake's dialect for these names and no other. Undefined if a name is not known exactly. */
function exactPattern(names: readonly string[]): string | undefined {
  if (names.some((name) => ALTERED_NAME.test(name) || oneLine(name) !== name)) return undefined;
  const choices = [...new Set(names)].map(escapeRegExp);
  return choices.length === 1 ? `^${choices.join('')}$` : `^(${choices.join('|')})$`;
}

function fromRoot(commands: readonly string[], { sourceDir }: Report, shell: Shell): string[] {
  const folder = sourceDir.startsWith('-') ? `./${sourceDir}` : sourceDir;
  const move = commands.length > 0 && sourceDir !== '.' ? [`cd ${quoted(folder, shell)}`] : [];
  return [...move, ...commands].map((command) => linesOf(command).join('\n'));
}

function commandLine(words: readonly string[], { pathOf, sourceDir }: Report, shell: Shell): string {
  const portable = (word: string, index: number): string => {
    if (!FOLDER_FLAGS.includes(words[index - 1] ?? '') || !path.isAbsolute(word)) return word;
    const folder = pathOf(word);
    if (path.isAbsolute(folder) || path.isAbsolute(sourceDir)) return word;
    return path.posix.relative(`/${sourceDir}`, `/${folder}`).replace(/^-/, './-') || '.';
  };
  return words.map((word, index) => quoted(portable(word, index), shell)).join(' ');
}

/** PowerShell takes the typographic quotes for plain ones. */
const SYNTAX = {
  sh: { bare: /^[\w@%+=:,./-]+$/, singleQuote: /'/g, escapedQuote: "'\\''", expands: /["$`\\!]/ },
  // PowerShell splits a bare `-DA=1.2` at the dot.
  powershell: {
    bare: /^(?:[\w/\\][\w/\\.:=+-]*|-[\w=+/-]*)$/,
    singleQuote: /['‘-‛]/g,
    escapedQuote: '$&$&',
    expands: /["“-„$`]/,
  },
};

function singleQuoted(word: string, shell: Shell): string {
  return `'${word.replace(SYNTAX[shell].singleQuote, SYNTAX[shell].escapedQuote)}'`;
}

/** No line of the word changes within its quotes, so the runner can still mask a secret in it. */
function quoted(word: string, shell: Shell): string {
  const { bare, singleQuote, expands } = SYNTAX[shell];
  if (bare.test(word)) return word;
  if (word.search(singleQuote) < 0) return `'${word}'`;
  if (!expands.test(word)) return `"${word}"`;
  // A line of the word must not end a here-string or a here-document early.
  if (shell === 'powershell') return /^['‘-‛]@/m.test(word) ? singleQuoted(word, shell) : `@'\n${word}\n'@`;
  const lines = word.split(/\r\n?|\n/);
  if (lines.length > 1) return lines.map((line) => quoted(line, shell)).join("'\n'");
  return `"$(cat <<'END_OF_ARGUMENT'\n${word}\nEND_OF_ARGUMENT\n)"`;
}
