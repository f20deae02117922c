// All that a check could have reached, found or not. A check that fails leaves no list of dependencies, so this works
// from what the call and the build's output name, and follows every #include whatever the conditions around it.
import path from 'node:path';
import { textOf } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { foldersIn } from '../../base/programs.js';
import type { Files } from '../fingerprint/files.js';
import { chunksOf } from '../fingerprint/hash.js';
import { InputRecorder, type Inputs } from '../fingerprint/inputs.js';
import { Refusal } from '../fingerprint/miss.js';
import { absolute, folderOf } from '../fingerprint/paths.js';
import { headerNamedBy, scanSource, type SourceScan } from '../fingerprint/source.js';
import { splitWords } from '../fingerprint/words.js';
import { allSettings, type Call } from './call.js';

const WINDOWS = process.platform === 'win32';
const PATH_FLAG =
  /^(@|[-/]LIBPATH:|[-/]external:I|[-/]imsvc|-(isystem|iquote|idirafter|iframework|include|imacros|isysroot|FI|[ILFBT]))/i;
const MSVC_PATH_FLAG = /^\/F?I(?=[A-Za-z]:|\/)/;
const SEPARATORS = WINDOWS ? /[=,;<>()]|(?<!^[A-Za-z]|\W[A-Za-z]):/ : /[=,;:<>()]/;
const HEADER = /\.(h\w*|inc|ipp|tcc|def|c|cc|cpp|cxx|mm?)$/i;
const BINARY = /\.(a|so[.\d]*|dylib|tbd|lib|dll|o|obj|[gp]ch)$|\/(ld|ld64|as)(\.\w+)?$/i;
const FORCED_INCLUDE = /(?:^|[\s;"])(?:--?include|-imacros|[-/]FI)[\s;=]?(?:"([^"]+)"|([^\s;"]+))/g;
/** The libraries that a compiler links by itself for a flag. */
const IMPLIED_LIBRARIES: [flag: RegExp, names: string[]][] = [
  [/^-fopen(mp|acc)/, ['gomp', 'omp', 'iomp5']],
  [/^-pthread/, ['pthread']],
  [/^-fsanitize=/, ['asan', 'hwasan', 'lsan', 'tsan', 'ubsan']],
  [/^--?coverage$|^-fprofile-/, ['gcov']],
  [/^--?(stdlib|unwindlib)=/, ['c++', 'c++abi', 'stdc++', 'unwind']],
];
/** What `-B` may supply. */
const TOOLS = ['as', 'ld', 'ld.bfd', 'ld.gold', 'ld.lld', 'ld.mold'];
/** These name more files in their text. */
const NAMES_FILES = /\.(rsp|resp|ld|lds|specs|cfg|config)$/i;
const SEARCH_VARIABLES = [
  'INCLUDE',
  'EXTERNAL_INCLUDE',
  'LIB',
  'LIBPATH',
  'LIBRARY_PATH',
  'LD_LIBRARY_PATH',
  'LD_RUN_PATH',
];
/** The linker searches these too, though CMake does not list them. */
const LINKER_FOLDERS = WINDOWS
  ? []
  : ['/usr/local/lib', '/usr/local/lib64', `/usr/local/lib/${process.arch === 'x64' ? 'x86_64' : 'aarch64'}-linux-gnu`];
/** MSBuild reads these from any folder above a project. */
const MSBUILD_FILES = ['Directory.Build.props', 'Directory.Build.targets', 'Directory.Build.rsp'];

/** The words of CMake lists, command lines and messages. */
export function wordsIn(text: string): string[] {
  return text.split(/\r?\n/).flatMap((line) => splitWords(line, WINDOWS ? 'windows' : 'posix'));
}

function libraryFiles(name: string): string[] {
  if (name.startsWith(':')) return [name.slice(1)];
  return [...['so', 'a', 'dylib', 'tbd', 'dll.a'].map((suffix) => `lib${name}.${suffix}`), `${name}.lib`];
}

function foldersAbove(file: string): string[] {
  const folder = folderOf(file);
  return folder.length < file.length && file.includes('/') ? [folder, ...foldersAbove(folder)] : [];
}

class Reach {
  private readonly visited = new Set<string>();
  private readonly words = new Set<string>();
  private readonly headers = new Set<string>();
  private readonly macros = new Map<string, string>();

  constructor(
    private readonly call: Call,
    private readonly recorder: InputRecorder,
    private readonly files: Files,
  ) {}

  /** Any word may be a path, a header or a library. Taking too many costs a little time, and nothing else. */
  name(text: string): void {
    for (const [, quoted, header = quoted ?? ''] of text.matchAll(FORCED_INCLUDE)) this.search(header);
    for (const word of [...text.split(/[;\r\n]/), ...wordsIn(text.replaceAll(';', ' '))]) {
      if (this.words.has(word)) continue;
      this.words.add(word);
      for (const [, library = ''] of word.matchAll(/(?:^|,)-l(:?[^\s,:]+)/g)) this.library(library);
      for (const [flag, names] of IMPLIED_LIBRARIES) if (flag.test(word)) for (const name of names) this.library(name);
      if (word.startsWith('-B')) for (const tool of TOOLS) this.search(tool);
      const literal = headerNamedBy(word.replace(/^[-/]D\w+=/, ''));
      if (literal) this.search(literal.name);
      for (const piece of new Set([word, word.replace(/^[^=]*=/, ''), ...word.split(SEPARATORS)])) {
        const name = piece.replace(MSVC_PATH_FLAG, '').replace(PATH_FLAG, '').replaceAll('\\', '/');
        if (path.isAbsolute(name) || name.startsWith('..')) this.path(name, piece.startsWith('@'));
        else if (/^[\w./+-]+$/.test(name) && [HEADER, BINARY, NAMES_FILES].some((kind) => kind.test(name)))
          this.search(name);
      }
    }
  }

  library(name: string): void {
    for (const file of [...libraryFiles(name), `${name}.framework/${name}`, `${name}.framework/${name}.tbd`])
      this.search(file);
  }

  inline(text: string): void {
    const scan = scanSource(Buffer.from(text));
    this.judge(scan, 'the source');
    for (const { name } of scan.includes) {
      if (name.startsWith('..')) this.path(name, false);
      this.search(name);
    }
  }

  source(file: string): void {
    if (this.headers.has(file)) return;
    this.headers.add(file);
    this.recorder.scan(file);
    this.recorder.use(file);
    // The fingerprint of the system covers what its own headers may name through macros.
    if (!this.files.isPackaged(file)) this.judge(this.files.scan(file), file);
  }

  /** Follows all searches until they find nothing new. */
  complete(): Inputs {
    for (let count = -1; count < this.visited.size + this.headers.size;) {
      count = this.visited.size + this.headers.size;
      this.recorder.search();
      for (const file of this.recorder.found) {
        if (BINARY.test(file) || NAMES_FILES.test(file)) this.file(file, false);
        else this.source(file);
      }
    }
    const definitions = [...this.words].flatMap((word) => /^[-/]D(\w+=.*)/.exec(word)?.[1] ?? []);
    for (const [macro, user] of this.macros) {
      if (this.call.inlineSources.some((text) => new RegExp(String.raw`define\s+${macro}\b(?!\s*[<"])`).test(text)))
        throw new Refusal('unlisted-input', user);
      this.recorder.requirePlainMacro(macro, user, [...this.headers], definitions);
    }
    return this.recorder.inputs();
  }

  /** The time cannot change whether something compiles. */
  private judge({ hazard, includedMacros, probedMacros, libraries }: SourceScan, file: string): void {
    if (hazard && hazard !== 'time') throw new Refusal(hazard, file);
    for (const macro of [...includedMacros, ...probedMacros]) this.macros.set(macro, file);
    for (const name of libraries) this.library(name.replace(/\.lib$/i, ''));
  }

  private search(name: string): void {
    this.recorder.lookUp({ name, quoted: false, searchesOn: true }, '');
  }

  private path(name: string, namesFiles: boolean): void {
    const { scratch, copyTo } = this.call;
    const file = absolute(name.startsWith('..') ? path.resolve(scratch, name) : name);
    if (!/\w/.test(file) || file.startsWith(scratch) || file === copyTo) return;
    if (!this.files.isFile(file)) {
      this.recorder.note(file);
      if (this.files.state(file).type === 'folder') this.recorder.addFolders([file]);
    } else if (HEADER.test(file)) this.source(file);
    else this.file(file, namesFiles);
  }

  private file(file: string, namesFiles: boolean): void {
    if (this.visited.has(file)) return;
    this.visited.add(file);
    this.recorder.use(file);
    if (this.files.isPackaged(file)) return;
    if (namesFiles || NAMES_FILES.test(file)) this.name(this.files.bytes(file)?.toString() ?? '');
    if (!/\.so[.\d]*$/.test(file)) return;
    // The linker follows a shared library to those that it needs. Their names stand near its start.
    const [start = ''] = Array.from(chunksOf(file), (chunk, index) => (index === 0 ? chunk.toString('latin1') : ''));
    this.recorder.addFolders([folderOf(file)]);
    // It may be a linker script.
    if (!start.includes('\0')) this.name(start.replace(/[()]/g, ' '));
    for (const [runPath] of start.matchAll(/(?<=\0)(\$\{?ORIGIN|\/)[\w./+:${}-]*(?=\0)/g))
      this.recorder.addFolders(
        runPath.split(':').map((folder) => folder.replace(/\$\{?ORIGIN\}?/, () => folderOf(file))),
      );
    for (const [needed] of start.matchAll(/(?:\/[\w./+-]*)?\blib[\w+.-]+\.(?:so[.\d]*|a)\b/g)) this.name(needed);
  }
}

interface Checked {
  call: Call;
  env: Environment;
  /** What the build tool printed: its commands too. */
  output: string;
  /** The compilers' own folders. */
  folders: string[];
  /** The CMake files that the check's own project loaded. */
  loaded: string[];
  since: number;
}

/** Throws a `Refusal` if the outcome may follow from more than can be recorded. */
export function inputsOf({ call, env, output, folders, loaded, since }: Checked, files: Files): Inputs {
  const recorder = new InputRecorder(files, since, call.copyTo);
  const reach = new Reach(call, recorder, files);
  recorder.addFolders([
    ...folders,
    ...LINKER_FOLDERS,
    ...SEARCH_VARIABLES.flatMap((name) => foldersIn(env, name).map((one) => absolute(call.scratch, one))),
  ]);
  for (const file of loaded) {
    recorder.read(file);
    // It may include a file only if that is there.
    for (const [, variable, name = ''] of textOf(file).matchAll(/(\}\/)?([\w./+-]+\.cmake)\b/g))
      recorder.note(absolute(folderOf(file), variable ? `./${name}` : name));
  }
  for (const file of call.sources) reach.source(file);
  for (const text of call.inlineSources) reach.inline(text);
  for (const [name, value] of allSettings(call)) {
    if (/LIBRARIES/.test(name))
      for (const word of value.split(/[; ]/)) if (/^[\w+][\w.+-]*$/.test(word)) reach.library(word);
    if (!/^CMAKE_(ROOT|MODULE_PATH)$/.test(name)) reach.name(value);
  }
  reach.name(output);
  for (const [, name = ''] of output.matchAll(/-framework +(\w+)/g)) reach.library(name);
  if (call.settings.get('CMAKE_GENERATOR')?.startsWith('Visual Studio')) {
    for (const folder of foldersAbove(call.scratch))
      reach.name(MSBUILD_FILES.map((name) => `${folder}/${name}`).join(';'));
  }
  return reach.complete();
}
