import path from 'node:path';
import type { Location } from '../base/diagnostic.js';
import { baseName } from '../base/files.js';
import type { Checkout, StackFrame } from './reader.js';
import { lineAt } from './sources.js';

const TOKEN = /#\[(=*)\[[^]*?\]\1\]|#.*|\[(=*)\[([^]*?)\]\2\]|"((?:[^"\\]|\\[^])*)"|[()]|(?:[^\s()"#\\]|\\.)+/g;
const VARIABLE = /\$\{[^}]*\}/;
const KEYWORD = /^[A-Z_]{4,}$/;
const MAX_FILES = 5000;

interface CMakeCall {
  /** In lower case. */
  command: string;
  args: string[];
  location: Required<Pick<Location, 'file' | 'line'>>;
}

/** The call to look for: one of `commands` that has `name` among its arguments. */
export interface CallQuery {
  commands: RegExp;
  /** Without it, any such call fits. */
  name?: string;
  /** Text that one of those arguments must hold. */
  contains?: string;
  /** `name` is in lower case, and the argument may be in any. */
  ignoresCase?: boolean;
  /** Only as the first argument, or only after one of these keywords. */
  position?: 'first' | RegExp;
}

/** What tells one matching call from another. */
export interface CallHints {
  /** The source folder that the call is most likely in. */
  folder?: string;
  words?: string[];
}

function parseCalls(file: string, text: string): CMakeCall[] {
  const calls: CMakeCall[] = [];
  let [depth, name, offset, line] = [0, '', 0, 1];
  for (const { 0: token, 3: bracketed, 4: quoted, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (token === ')') depth = Math.max(0, depth - 1);
    else if (token === '(') {
      if (depth++ === 0) calls.push({ command: name.toLowerCase(), args: [], location: { file, line } });
    } else if (depth > 0) calls.at(-1)?.args.push(bracketed ?? quoted ?? token);
    else {
      line += lineAt(text.slice(offset, index), Infinity) - 1;
      [name, offset] = [token.replace('\ufeff', ''), index];
    }
  }
  return calls;
}

function argumentsAt({ args }: CMakeCall, position: CallQuery['position']): string[] {
  if (position === undefined) return args;
  if (position === 'first') return args.slice(0, 1);
  let keyword = '';
  return args.filter((arg) => {
    if (KEYWORD.test(arg)) keyword = arg;
    return position.test(keyword);
  });
}

/** 2 if the argument spells the name, and 1 if its variables could make it so. */
function likeness(argument: string, name: string): number {
  const parts = [argument, ...argument.split(/[\s;:<>,]/)].map((part) => part.replace(/\/$/, ''));
  if (parts.some((part) => part === name || baseName(part) === name)) return 2;
  const fixed = baseName(argument).split(VARIABLE);
  const [start = '', end = ''] = [fixed[0], fixed.at(-1)];
  const fits = name.startsWith(start) && name.endsWith(end) && fixed.every((piece) => name.includes(piece));
  return fixed.length > 1 && fixed.join('').length > 1 && fits ? 1 : 0;
}

/**
 * Searches the repository's CMake files as text. CMake's file API has no line for a custom command or a download, and
 * answers only after another configure.
 */
export class CMakeCode {
  private readonly byFile = new Map<string, CMakeCall[]>();
  private all?: CMakeCall[];

  constructor(private readonly checkout: Checkout) {}

  callAt({ file, line }: Location): CMakeCall | undefined {
    return this.callsIn(file).find(({ location }) => location.line === line);
  }

  /** The calls that fit best. More than one means that the text cannot tell. */
  find(
    { commands, name, contains = '', ignoresCase, position }: CallQuery,
    { folder, words = [] }: CallHints = {},
  ): Location[] {
    this.all ??= this.checkout.sources
      .matching(/[\\/]CMakeLists\.txt$|\.cmake$/)
      .slice(0, MAX_FILES)
      .flatMap((file) => this.callsIn(file));
    const hinted = new Set(words.map(baseName));
    let [best, bestScore]: [Location[], number] = [[], 0];
    for (const call of this.all.filter(({ command }) => commands.test(command))) {
      const args = argumentsAt(call, position).map((arg) => (ignoresCase ? arg.toLowerCase() : arg));
      const fit = name === undefined ? 1 : args.reduce((best, arg) => Math.max(best, likeness(arg, name)), 0);
      if (fit === 0 || !args.some((arg) => arg.includes(contains))) continue;
      const shared = new Set(call.args.map(baseName).filter((word) => hinted.has(word))).size;
      const score = 1000 * fit + (path.dirname(call.location.file) === folder ? 100 : 0) + shared;
      if (score > bestScore) [best, bestScore] = [[], score];
      if (score === bestScore) best.push(call.location);
    }
    return best;
  }

  /** The source folders in which the frame's relative path leads to that very call. */
  foldersOf({ file, line, command }: StackFrame): string[] {
    return this.checkout.sources
      .endingIn(file)
      .filter((found) => this.callAt({ file: found, line: Number(line) })?.command === command?.toLowerCase())
      .map((found) => found.slice(0, -file.length - 1));
  }

  private callsIn(file: string): CMakeCall[] {
    let calls = this.byFile.get(file);
    if (!calls) {
      calls = parseCalls(file, this.checkout.sources.read(file));
      const project = calls.find(({ command }) => command === 'project')?.args[0];
      for (const call of project === undefined ? [] : calls) {
        call.args = call.args.map((arg) => arg.replaceAll('${PROJECT_NAME}', () => project ?? ''));
      }
      this.byFile.set(file, calls);
    }
    return calls;
  }
}
