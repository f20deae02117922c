import { baseName, realPath } from '../../base/files.js';
import type { Environment } from '../../base/host.js';
import { findProgram, foldersIn } from '../../base/programs.js';
import { query } from '../../run/query.js';
import type { Files } from './files.js';
import { digest } from './hash.js';
import { Refusal, type Part } from './miss.js';
import { absolute, folderOf } from './paths.js';
import { processorPart, USES_NATIVE } from './system.js';

/** The flags that may change a compiler's own search path, or the programs that it runs. */
export const TOOLCHAIN_FLAG =
  /^(-m(?!llvm)|--?target\b|--sysroot\b|-isysroot|--?stdlib|-nostd(lib)?inc|-nobuiltininc|-B|--?specs\b|--?gcc-(toolchain|install-dir|triple)|-resource-dir|--(no-default-)?config\b|-arch$|-iprefix|-iwith|-iframeworkwithsysroot|-imultilib|-(I|isystem|idirafter)(=|\$SYSROOT)|-ffreestanding$|-f(no-)?(pic|PIC|pie|PIE)$|-fcf-protection|-s[A-Z_]+(=|$)|-fno-(exceptions|rtti|integrated-as)$|--driver-mode=|[-/](winsysroot|vctools|winsdk|X$))/;

export interface CompilerQuestion {
  /** The compiler, and the words that always follow it, as in `zig cc`. */
  driver: readonly string[];
  /** Those of the command that match `TOOLCHAIN_FLAG`, with their values. */
  flags: readonly string[];
  /** As `-x` names it. */
  language: string;
  takesMsvcFlags: boolean;
  cwd: string;
  env: Environment;
}

export interface Compiler {
  family: 'gcc' | 'clang' | 'clang-cl' | 'msvc';
  program: string;
  /** Its own search path, with the folders that do not exist yet. */
  folders: string[];
  /** They change with anything of the compiler's that could change its output. */
  parts(): Part[];
}

const MSVC_PASSES = ['c1.dll', 'c1xx.dll', 'c2.dll'];
const NO_INPUT = process.platform === 'win32' ? 'NUL' : '/dev/null';
const PASS = /^ "?((?:[A-Za-z]:)?[\\/].*?)"? -(?:E|cc1) /gm;
const SETTINGS_FILE = /^(?:Reading specs from|Configuration file:) (.*)/gm;
const MISSING_FOLDER = /^ignoring nonexistent directory "(.*)"/gm;
const SEARCH_LIST = /^#include "\.\.\." search starts here:$([^]*?)^End of search list\.$/m;
/** These pass for GCC, but have flags and files of their own. */
const IMITATES_GCC = /^#define (__NVCOMPILER|__INTEL_COMPILER|__CUDACC__|__EDG__) /m;
/** Variables that differ from folder to folder of one build, and mean nothing to a compiler. */
const INCIDENTAL = /^(_|(OLD)?PWD|SHLVL|MAKE\w+|MFLAGS)$/;

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, value = '']) => value);

/** Asks each compiler once what it is, and where it searches. This sees through wrappers. */
export class Toolchain {
  private readonly compilers = new Map<string, Promise<Compiler>>();
  private readonly programs = new Map<string, string | undefined>();
  private readonly environments = new WeakMap<Environment, string>();

  /** Questions are asked in `folder`, so that the answers do not depend on where a compile runs. */
  constructor(
    private readonly files: Files,
    private readonly folder: string,
  ) {}

  /** The file that a word of a command runs or names. */
  fileOf(word: string, cwd: string, env: Environment): string | undefined {
    if (/[\\/]/.test(word) && this.files.isFile(absolute(cwd, word))) return absolute(cwd, word);
    const key = `${word}\0${cwd}\0${this.identityOf(env)}`;
    if (!this.programs.has(key)) this.programs.set(key, findProgram(word, env, cwd));
    const found = this.programs.get(key);
    return found && absolute(found);
  }

  /** Rejects with a `Refusal` for a compiler of another family. */
  describe(question: CompilerQuestion): Promise<Compiler> {
    const { driver, flags, language, takesMsvcFlags, env } = question;
    const programs = driver.flatMap((word) => this.fileOf(word, question.cwd, env) ?? []);
    const isRelative = (word: string): boolean => /^(-B|-[\w-]+=)?(?![-/]|[A-Za-z]:)(.*[\\/]|\.)/.test(word);
    const cwd = [...driver, ...flags].some(isRelative) ? question.cwd : this.folder;
    const hashes = programs.map((file) => this.files.hash(file));
    const key = JSON.stringify([driver, flags, language, takesMsvcFlags, cwd, hashes, this.identityOf(env)]);
    let compiler = this.compilers.get(key);
    if (!compiler) this.compilers.set(key, (compiler = this.ask({ ...question, cwd }, programs)));
    return compiler;
  }

  private identityOf(env: Environment): string {
    let identity = this.environments.get(env);
    identity ??= digest(
      Object.entries(env)
        .filter(([name]) => !INCIDENTAL.test(name))
        .sort(),
    );
    this.environments.set(env, identity);
    return identity;
  }

  private async ask(question: CompilerQuestion, programs: string[]): Promise<Compiler> {
    const { driver, flags, language, takesMsvcFlags, cwd, env } = question;
    const [program = '', ...args] = driver;
    const main = programs.at(-1) ?? program;
    const native = flags.some((flag) => USES_NATIVE.test(flag)) ? [processorPart()] : [];
    const partsOf = (files: string[], description: string) => (): Part[] => [
      ...native,
      ['compiler', main, [description, ...files.map((file) => this.files.hash(file))].join()],
    ];
    const fromEnvironment = takesMsvcFlags
      ? ['INCLUDE', 'EXTERNAL_INCLUDE'].flatMap((name) => foldersIn(env, name))
      : [];

    // Microsoft's compiler has no such answer, and is known by its files.
    if (takesMsvcFlags && /^cl(\.exe)?$/i.test(baseName(main))) {
      const passes = MSVC_PASSES.map((name) => `${folderOf(main)}/${name}`);
      const folders = fromEnvironment.map((folder) => absolute(cwd, folder));
      return { family: 'msvc', program: main, folders, parts: partsOf([...programs, ...passes], '') };
    }

    const input = takesMsvcFlags ? ['-Xclang', '-dM', language === 'c' ? '-TC' : '-TP', '--'] : ['-dM', '-x', language];
    const { ok, stdout, stderr } = await query(
      programs[0] ?? program,
      [...args, ...flags, '-E', '-v', ...input, NO_INPUT],
      {
        cwd,
        // GCC prints MAKEFLAGS if it names a job server.
        env: { ...env, LC_ALL: 'C', CCACHE_DISABLE: '1', PWD: cwd, MAKEFLAGS: undefined },
      },
    );
    const [macros, notes] = [stdout.replaceAll('\r', ''), stderr.replaceAll('\r', '')];
    const list = SEARCH_LIST.exec(notes)?.[1];
    const isClang = /^#define __clang__ /m.test(macros);
    if (!ok || list === undefined || IMITATES_GCC.test(macros) || !(isClang || /^#define __GNUC__ /m.test(macros)))
      throw new Refusal('unknown-compiler', main);

    const folders = [...captures(list, /^ (.*?)(?: \(framework directory\))?$/gm), ...captures(notes, MISSING_FOLDER)];
    // GCC looks for its assembler in its own folders first.
    const ownFolders = foldersIn({ list: /^COMPILER_PATH=(.*)/m.exec(notes)?.[1] }, 'list');
    const usesAssembler = !isClang || flags.includes('-fno-integrated-as');
    const assembler = usesAssembler ? [...ownFolders.map((folder) => `${folder}/as`), 'as'] : [];
    const files = [
      ...programs,
      ...[...captures(notes, PASS), ...captures(notes, SETTINGS_FILE), ...assembler].flatMap((word) => {
        const file = this.fileOf(word, cwd, env);
        return file === undefined ? [] : absolute(realPath(file) ?? file);
      }),
    ];
    return {
      family: takesMsvcFlags ? 'clang-cl' : isClang ? 'clang' : 'gcc',
      program: main,
      folders: [...folders, ...fromEnvironment].map((folder) => absolute(cwd, folder)),
      parts: partsOf([...new Set(files)], digest(macros, notes)),
    };
  }
}
