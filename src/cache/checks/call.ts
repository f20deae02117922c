import path from 'node:path';
import { baseName, namesIn } from '../../base/files.js';
import type { Files } from '../fingerprint/files.js';
import { Refusal, type Part } from '../fingerprint/miss.js';
import { absolute, folderOf } from '../fingerprint/paths.js';
import { ipoProjectOf } from './ipo.js';

/** One call of `try_compile`. Paths are absolute. */
export interface Call {
  /** Its arguments, policies, variables and imported targets, and the sources that exist only while it runs. */
  parts: Part[];
  /** By name: variables and policies, and the keywords' values as lists. */
  settings: Map<string, string>;
  /** The folder in which the check is built, or for a new folder each time, one like it. */
  scratch: string;
  /** Whether it is the caller's own folder, which the real command empties. */
  isOwnScratch: boolean;
  /** Whether the real command leaves its build in `scratch`. */
  leavesFiles: boolean;
  /** The sources that are files. */
  sources: string[];
  /** The texts of the other sources and headers. */
  inlineSources: string[];
  /** As CMake names them. */
  languages: string[];
  copyTo?: string;
}

const LANGUAGES: Record<string, string> = {
  c: 'C',
  C: 'CXX',
  cc: 'CXX',
  cpp: 'CXX',
  cxx: 'CXX',
  'c++': 'CXX',
  m: 'OBJC',
  mm: 'OBJCXX',
};
const TAKES_MANY =
  /^(SOURCES|SOURCE_FROM_(CONTENT|VAR|FILE)|CMAKE_FLAGS|COMPILE_DEFINITIONS|LINK_OPTIONS|LINK_LIBRARIES)$/;
const TAKES_ONE =
  /^(OUTPUT_VARIABLE|COPY_FILE(_ERROR)?|LOG_DESCRIPTION|__CMAKE_INTERNAL|LINKER_LANGUAGE|SOURCES_TYPE|(C|CXX|CUDA|HIP|OBJC|OBJCXX)_(STANDARD(_REQUIRED)?|EXTENSIONS))$/;
const TAKES_NONE = /^NO_(CACHE|LOG)$/;
/** These say where the outcome goes, and do not change it. */
const NAMES_OUTCOME = /^(OUTPUT_VARIABLE|COPY_FILE_ERROR|LOG_DESCRIPTION|NO_CACHE|NO_LOG)$/;
const OF_LANGUAGE = /^CMAKE_(C|CXX|OBJC|OBJCXX|CUDA|HIP|Fortran|ASM|RC)_(?!COMPILER_TARGET)/;
/** Text that a target's property or the shell completes, and bytes that are not UTF-8. */
const OPAQUE = /TARGET_PROPERTY:|`|\$(?![<$]|\{?ORIGIN)|\ufffd/;

function groupByKeyword(args: readonly string[]): { positional: string[]; keywords: Map<string, string[]> } {
  const positional: string[] = [];
  const keywords = new Map<string, string[]>();
  let values = positional;
  for (const arg of args) {
    if (![TAKES_MANY, TAKES_ONE, TAKES_NONE].some((pattern) => pattern.test(arg))) values.push(arg);
    else keywords.set(arg, (values = keywords.get(arg) ?? []));
  }
  for (const [keyword, { length }] of keywords) {
    // CMake warns of the rest, or fails, and should do so in every run.
    if (TAKES_ONE.test(keyword) ? length !== 1 : TAKES_NONE.test(keyword) && length > 0)
      throw new Refusal('unknown-flag', keyword);
  }
  return { positional, keywords };
}

function inPairs(values: readonly string[] = []): [string, string][] {
  return values.flatMap((value, index): [string, string][] => (index % 2 ? [] : [[value, values[index + 1] ?? '']]));
}

/** The call's settings, with each `-DNAME=value` of `CMAKE_FLAGS` as one of its own. */
export function allSettings({ settings }: Call): [name: string, value: string][] {
  const definitions = (settings.get('CMAKE_FLAGS') ?? '').split(/(?:^|;)-D(\w+)(?::\w+)?=/);
  return [...settings, ...inPairs(definitions.slice(1))];
}

/** From the fields of checks.cmake: an argument has no name, and `$name` is a variable that may hold a source. */
export function readCall(fields: readonly [string, string][], binaryDir: string, files: Files): Call {
  const args = fields.filter(([name]) => name === '').map(([, value]) => value);
  const named = new Map(fields.filter(([name]) => name !== ''));
  const { positional, keywords } = groupByKeyword(args.slice(1));
  const ipo = ipoProjectOf(positional);
  const [folder, source, ...project] = ipo ? [] : positional;
  if (folder === 'PROJECT' || project.length > 0) throw new Refusal('whole-project');
  if (keywords.get('SOURCES_TYPE')?.includes('CXX_MODULE')) throw new Refusal('modules');

  const scratch =
    ipo?.buildDir ??
    (folder === undefined
      ? `${binaryDir}/CMakeFiles/CMakeScratch/TryCompile`
      : absolute(folder, 'CMakeFiles/CMakeTmp'));
  const textOf = (file: string): string => {
    const bytes = path.isAbsolute(file) ? files.bytes(absolute(file)) : undefined;
    if (!bytes) throw new Refusal('unlisted-input', file);
    return bytes.toString('latin1');
  };
  const given = keywords.get('SOURCES') ?? (source === undefined ? [] : [source]);
  const relative = [...given, folder, keywords.get('COPY_FILE')?.[0]].find(
    (file) => file !== undefined && !path.isAbsolute(file),
  );
  if (relative !== undefined) throw new Refusal('unlisted-input', relative);

  const inlineFolder = ipo?.sourceDir ?? scratch;
  const inline = [
    ...namesIn(inlineFolder).map((name): [string, string] => [name, textOf(`${inlineFolder}/${name}`)]),
    ...inPairs(keywords.get('SOURCE_FROM_CONTENT')),
    ...inPairs(keywords.get('SOURCE_FROM_VAR')).map(([name, variable]): [string, string] => [
      name,
      named.get(`$${variable}`) ?? '',
    ]),
    ...inPairs(keywords.get('SOURCE_FROM_FILE')).map(([name, file]): [string, string] => [name, textOf(file)]),
  ];
  const compiled = [...given, ...(folder === undefined ? inline.map(([name]) => name) : [])].filter(
    (name) => name !== 'CMakeLists.txt',
  );
  const languages = [...new Set(compiled.map((file) => LANGUAGES[path.extname(file).slice(1)] ?? file))];
  const other = languages.find((language) => !Object.values(LANGUAGES).includes(language));
  if (other !== undefined) throw new Refusal('unknown-compiler', baseName(other));

  const settings = new Map([
    ...[...named].filter(
      ([name]) => !name.startsWith('$') && languages.includes(OF_LANGUAGE.exec(name)?.[1] ?? languages[0] ?? ''),
    ),
    ...[...keywords]
      .filter(([keyword]) => !NAMES_OUTCOME.test(keyword) && !/^(COPY_FILE|SOURCE_FROM_\w+)$/.test(keyword))
      .map(([keyword, values]): [string, string] => [keyword, values.join(';')]),
  ]);
  const opaque = [...settings].find(([, value]) => OPAQUE.test(value));
  if (opaque) throw new Refusal('unlisted-input', opaque[0]);

  const copyTo = keywords.get('COPY_FILE')?.[0];
  // Joined as lists, the values would not show where each argument ends.
  const exact = [positional, copyTo !== undefined, ...[...keywords].filter(([keyword]) => settings.has(keyword))];
  return {
    parts: [
      ...inline.map(([name, text]): Part => ['changed', name, text]),
      ...[...settings].map(([name, value]): Part => ['setting', name, value]),
      ['command', '', JSON.stringify(exact)],
    ],
    settings,
    scratch,
    isOwnScratch: folder !== undefined,
    leavesFiles: ipo !== undefined,
    sources: given.map((file) => absolute(file)).filter((file) => folderOf(file) !== scratch),
    inlineSources: inline.map(([, text]) => text),
    languages,
    copyTo: copyTo && absolute(copyTo),
  };
}
