import { baseName } from '../../base/files.js';
import { currentHost, readVariable, type Environment } from '../../base/host.js';
import type { Files } from '../fingerprint/files.js';
import { Refusal } from '../fingerprint/miss.js';
import { absolute } from '../fingerprint/paths.js';
import { TIME_MACRO, UNLISTED_INPUT } from '../fingerprint/source.js';
import { TOOLCHAIN_FLAG } from '../fingerprint/toolchain.js';
import { splitWords } from '../fingerprint/words.js';
import { flagOf, isPlainOption, type Flag } from './flags.js';

/** What the build tool asked the launcher to run. */
export interface Invocation {
  cwd: string;
  args: string[];
  env: Environment;
}

/** A compile of one source. Paths are absolute. */
export interface CompileCommand {
  /** The project's own launcher. */
  launcher: string[];
  driver: string[];
  style: 'gnu' | 'msvc';
  /** Each with its value, and with response files read. */
  flags: string[][];
  toolchainFlags: string[];
  /** The words and the response files' texts, exactly. */
  text: string[];
  source: string;
  language: string;
  object: string;
  depfile?: string;
  /** Whether the compiler will list every header, the system's too. */
  listsHeaders: boolean;
  definitions: string[];
  includeFolders: string[];
  forcedIncludes: string[];
  /** Files that flags make the compiler read. */
  namedFiles: string[];
  /** Paths that count if there is a file. */
  optionalFiles: string[];
  usesPrecompiledHeader: boolean;
  writesSideFiles: boolean;
  hasDebugDatabase: boolean;
  /** Why it cannot be cached, if its words show that. */
  refusal?: Refusal;
}

const COMPILER_NAME = /(^|-)(g?cc|[gc]\+\+|clang(\+\+|-cl)?|cl)(-[\d.]+|-posix|-win32)*(\.exe)?$/i;
/** These take a compile's command line, and do something else with it. */
const READS_COMMAND = /scan-deps|^cmake_cl_compile_depends$|^__run_co_compile$/;
const LANGUAGE = /^(objective-)?c(\+\+)?(-header)?$/;
const LANGUAGES: Record<string, string> = { c: 'c', m: 'objective-c', mm: 'objective-c++', M: 'objective-c++' };
const SOURCE = /\.(c|cc|cpp|cxx|c\+\+|m|mm)$/i;
const MAX_RESPONSE_FILES = 50;
/** With one of these set, the compiler takes flags or writes files that the command does not show. */
const UNSUPPORTED_VARIABLES = [
  'CCC_OVERRIDE_OPTIONS',
  'DEPENDENCIES_OUTPUT',
  'SUNPRO_DEPENDENCIES',
  'VS_UNICODE_OUTPUT',
  'CC_PRINT_HEADERS',
  'CC_PRINT_OPTIONS',
  'CC_LOG_DIAGNOSTICS',
];

function readResponseFiles(words: string[], cwd: string, files: Files, command: CompileCommand): string[] {
  const style = command.style === 'msvc' ? 'windows' : 'posix';
  return words.flatMap((word) => {
    if (!word.startsWith('@')) return word;
    const bytes = files.bytes(absolute(cwd, word.slice(1)));
    if (!bytes || command.text.length > MAX_RESPONSE_FILES) {
      command.refusal ??= new Refusal('unknown-flag', word);
      return [];
    }
    const text = bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').replace(/^\ufeff/, '');
    command.text.push(text);
    return readResponseFiles(splitWords(text, style), cwd, files, command);
  });
}

/** The next flag with its value, and how many words they take. Clang hands some on to its own parts. */
function nextFlag(words: readonly string[], index: number, style: CompileCommand['style']): Flag & { count: number } {
  const [word = '', next = ''] = [words[index], words[index + 1]];
  if (word === '-mllvm')
    return { meaning: isPlainOption(next) ? 'plain' : 'unknown-flag', value: '', takesNext: true, count: 2 };
  if (word === '-Xclang' || word === '-Xpreprocessor' || word.startsWith('-Xarch_')) {
    const flag = flagOf(next, 'gnu');
    if (!flag.takesNext) return { ...flag, count: 2 };
    return words[index + 2] === word
      ? { ...flag, value: words[index + 3] ?? '', count: 4 }
      : { ...flag, meaning: 'unknown-flag', count: 2 };
  }
  const wrapped = /^[-/]clang:(.*)/.exec(word)?.[1];
  const flag = flagOf(wrapped ?? word, wrapped === undefined ? style : 'gnu');
  return flag.takesNext ? { ...flag, value: next.replace(/^[-/]clang:/, ''), count: 2 } : { ...flag, count: 1 };
}

function readFlags(words: string[], cwd: string, files: Files, command: CompileCommand): void {
  const sources: string[] = [];
  const architectures = new Set<string>();
  let omitsSystemHeaders = false;
  // CMake has GCC scan every C++20 source. The map of one that neither imports nor exports names no module.
  const moduleMap = words.findLast((word) => word.startsWith('-fmodule-mapper='))?.replace(/^.*?=/, '');
  const hasNoModules = moduleMap && /^(\$root .*)?\s*$/.test(files.bytes(absolute(cwd, moduleMap))?.toString() ?? '?');

  for (let index = 0; index < words.length;) {
    const word = words[index] ?? '';
    if (word === '--') {
      sources.push(...words.slice(index + 1));
      break;
    }
    // With MSVC's flags, a path on a POSIX system looks like a flag.
    const isPath = command.style === 'gnu' || !word.startsWith('/') || (SOURCE.test(word) && files.isFile(word));
    if (!word.startsWith('-') && isPath) {
      sources.push(word);
      index++;
      continue;
    }
    const { meaning, value, count } = nextFlag(words, index, command.style);
    const flag = words.slice(index, (index += count));
    if (meaning !== 'object' && meaning !== 'depfile' && meaning !== 'source') command.flags.push(flag);
    if (TOOLCHAIN_FLAG.test(word)) command.toolchainFlags.push(...flag);
    switch (meaning) {
      case 'plain':
        break;
      case 'object':
      case 'depfile':
        command[meaning] = absolute(cwd, value);
        break;
      case 'lists-headers':
        command.listsHeaders = true;
        break;
      case 'lists-some-headers':
        omitsSystemHeaders = true;
        break;
      case 'language':
        command.language = { C: 'c', P: 'c++' }[value] ?? value;
        break;
      case 'source':
        sources.push(value);
        break;
      case 'definition':
        command.definitions.push(value);
        if (TIME_MACRO.test(value)) command.refusal ??= new Refusal('time', flag.join(' '));
        if (UNLISTED_INPUT.test(value)) command.refusal ??= new Refusal('unlisted-input', flag.join(' '));
        break;
      case 'include-folder':
        command.includeFolders.push(absolute(cwd, value));
        break;
      case 'program-folder':
        command.optionalFiles.push(...['as', '/as', 'specs', '/specs'].map((name) => absolute(cwd, value + name)));
        break;
      case 'forced-include':
        command.forcedIncludes.push(value.replaceAll('\\', '/'));
        break;
      case 'precompiled-header':
      case 'reads-file':
        command.usesPrecompiledHeader ||= meaning === 'precompiled-header';
        command.namedFiles.push(absolute(cwd, value));
        break;
      case 'may-name-file':
        if (value) command.optionalFiles.push(absolute(cwd, value));
        break;
      case 'module-map':
      case 'modules':
        if (!hasNoModules || !/^-fmodule(s|s-ts|-mapper=.*)$/.test(word)) command.refusal ??= new Refusal('modules');
        else if (meaning === 'module-map') command.namedFiles.push(absolute(cwd, value));
        break;
      case 'side-files':
        command.writesSideFiles = true;
        break;
      case 'architecture':
        if (architectures.add(value).size > 1) command.refusal ??= new Refusal('universal');
        break;
      case 'debug-database':
        command.hasDebugDatabase = true;
        break;
      default:
        command.refusal ??= new Refusal(meaning, flag.join(' '));
    }
  }

  command.source = absolute(cwd, sources.at(-1));
  if (sources.length > 1) command.refusal ??= new Refusal('unknown-flag', sources[0]);
  if (omitsSystemHeaders || (command.style === 'gnu' && command.depfile === undefined)) {
    if (command.depfile === undefined && (omitsSystemHeaders || command.listsHeaders))
      command.depfile = command.object.replace(/(\.\w+)?$/, '.d');
    command.listsHeaders = false;
  }
}

function languageOf({ source, driver }: CompileCommand): string {
  const extension = /\.([^./]*)$/.exec(source)?.[1] ?? '';
  if (!SOURCE.test(source)) return extension;
  return extension === 'c' && driver.some((word) => baseName(word).includes('++'))
    ? 'c++'
    : (LANGUAGES[extension] ?? 'c++');
}

/** On Windows, CMake shortens a compiler's path that has a space: `clang++.exe` becomes `CLANG_~1.EXE`. */
function isAmong(compilers: ReadonlySet<string>, file: string, files: Files): boolean {
  const hash = baseName(file).includes('~') ? files.hash(file) : undefined;
  return compilers.has(file) || (hash !== undefined && [...compilers].some((one) => files.hash(one) === hash));
}

/** Undefined for what is no compile of C, C++ or Objective-C. `compilers` are the paths that CMake has named. */
export function readCommand(
  { cwd, args, env }: Invocation,
  compilers: ReadonlySet<string>,
  files: Files,
): CompileCommand | undefined {
  const known = args.findIndex((word) => /[\\/]/.test(word) && isAmong(compilers, absolute(cwd, word), files));
  const named = known >= 0 ? known : args.findIndex((word) => COMPILER_NAME.test(baseName(word)));
  const start = Math.max(named, 0);
  // NMake puts every flag in a response file.
  const isMsvc =
    /^(clang-)?cl(\.exe)?$/i.test(baseName(args[start] ?? '')) || args.some((word) => /^[-/](Fo.|nologo$)/.test(word));
  const end = args.findIndex(
    (word, index) => index > start && (/^[-@]/.test(word) || (isMsvc && /^\/\w+(:|$)/.test(word))),
  );
  if (end < 0 || args.slice(0, start).some((word) => READS_COMMAND.test(word))) return undefined;

  const command: CompileCommand = {
    launcher: args.slice(0, start),
    driver: args.slice(start, end),
    style: isMsvc ? 'msvc' : 'gnu',
    flags: [],
    toolchainFlags: [],
    text: [],
    source: '',
    language: '',
    object: '',
    listsHeaders: false,
    definitions: [],
    includeFolders: [],
    forcedIncludes: [],
    namedFiles: [],
    optionalFiles: [],
    usesPrecompiledHeader: false,
    writesSideFiles: false,
    hasDebugDatabase: false,
  };
  const variable = (name: string): string => readVariable(currentHost(env), name) ?? '';
  const fromVariable = (name: string): string[] => (isMsvc ? splitWords(variable(name), 'windows') : []);
  const words = readResponseFiles(
    [...fromVariable('CL'), ...args.slice(end), ...fromVariable('_CL_')],
    cwd,
    files,
    command,
  );
  if (!words.some((word) => /^[-/]c$/.test(word)) || words.some((word) => /^-(E|M|MM)$/.test(word))) return undefined;
  // NMake's response files have new names in every build.
  command.text.push(...args.filter((word) => !word.startsWith('@')));
  readFlags(words, cwd, files, command);

  command.language ||= languageOf(command);
  if (/^(c\+\+-.*module|cppm|ixx|[ct]?xxm|ccm|mpp)$/.test(command.language)) command.refusal = new Refusal('modules');
  else if (!LANGUAGE.test(command.language)) return undefined;
  if (!command.object) return undefined;
  if (named < 0) command.refusal = new Refusal('unknown-compiler', args[0]);
  // Bytes that are not UTF-8 have all become the same character.
  const unreadable = [cwd, ...words].find((word) => word.includes('\ufffd'));
  const unsupported = unreadable ?? UNSUPPORTED_VARIABLES.find((name) => env[name]);
  if (unsupported !== undefined) command.refusal ??= new Refusal('unknown-flag', unsupported);
  return command;
}
