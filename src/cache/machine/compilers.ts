import type { Environment } from '../../base/host.js';
import { findProgram, foldersIn } from '../../base/programs.js';
import { compilerNotes } from '../../run/build-folder.js';
import { digest, type Pairs } from '../files/hashes.js';
import { entriesOf, realPathOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, folderOf, nameOf } from '../files/paths.js';
import type { Setup } from '../setup.js';
import { ask } from './ask.js';
import { processorName } from './system.js';

/** A compiler as CMake found it. */
export interface Compiler {
  language: string;
  id: string;
  path: string;
  /** Words that always follow it, as in `CC="zig cc"`. */
  args: string[];
  takesMsvcFlags: boolean;
  includeFolders: string[];
  linkFolders: string[];
  /** The archiver, the linker and the like. */
  companions: string[];
}

const GNU_LANGUAGE: Readonly<Record<string, string>> = {
  C: 'c',
  CXX: 'c++',
  OBJC: 'objective-c',
  OBJCXX: 'objective-c++',
};
const MSVC_PARTS = ['c1.dll', 'c1xx.dll', 'c2.dll'];
const NO_INPUT = process.platform === 'win32' ? 'NUL' : '/dev/null';

/** The folder in which CMake keeps what it learnt of the system and the compilers. */
export function platformFolder(binaryDir: string): string {
  const versions = entriesOf(`${binaryDir}/CMakeFiles`).filter(({ name }) => /^\d+\.\d+\.\d/.test(name));
  return `CMakeFiles/${versions[0]?.name ?? ''}`;
}

export function readCompilers(binaryDir: string, env: Environment): Compiler[] {
  return compilerNotes(`${binaryDir}/${platformFolder(binaryDir)}`).map(({ language, read }) => {
    const folders = (variable: string, fromEnvironment: string): string[] =>
      [...read(variable).split(';'), ...foldersIn(env, fromEnvironment)]
        .filter(Boolean)
        .map((path) => absolute(binaryDir, path));
    const id = read(`${language}_COMPILER_ID`);
    return {
      language,
      id,
      path: read(`${language}_COMPILER`),
      args: read(`${language}_COMPILER_ARG1`).split(' ').filter(Boolean),
      takesMsvcFlags: id === 'MSVC' || read(`${language}_COMPILER_FRONTEND_VARIANT`) === 'MSVC',
      includeFolders: folders(`${language}_IMPLICIT_INCLUDE_DIRECTORIES`, 'INCLUDE'),
      // The linker searches /usr/local too, which CMake does not list.
      linkFolders: folders(`${language}_IMPLICIT_LINK_DIRECTORIES`, 'LIB').flatMap((folder) => [
        ...new Set([folder, folder.replace(/^\/usr\/lib/, '/usr/local/lib')]),
      ]),
      companions: ['AR', 'RANLIB', 'LINKER'].map(read).filter(Boolean),
    };
  });
}

/** What a compiler says of itself: its version, its parts, its search path and its macros. This sees through wrappers. */
export type Describe = (compiler: Pick<Compiler, 'language' | 'path' | 'args'>, ...flags: string[]) => Promise<string>;

/** Asks each question once, so that one can be put ahead of its need. */
export function describer(cwd: string, env: Environment): Describe {
  const answer = memoised(async (words: string) => {
    const [program = '', ...args] = words.split('\0');
    const { stdout, stderr } = await ask(program, args, cwd, { ...env, LC_ALL: 'C', CCACHE_DISABLE: '1' });
    return `${stderr}\n${stdout}`;
  });
  return ({ language, path, args }, ...flags) => {
    const name = GNU_LANGUAGE[language];
    const question = name ? [...flags, '-E', '-dM', '-v', '-x', name, NO_INPUT] : ['--version'];
    return answer([path, ...args, ...question].join('\0'));
  };
}

/** Microsoft's tools have no such answers, and are known by their files. */
const answers = ({ takesMsvcFlags, language }: Compiler): boolean => !takesMsvcFlags && language !== 'RC';

/** `/usr/bin/cc` never changes on macOS: it hands over to the chosen Xcode and its SDK. */
async function describeXcode(cwd: string, env: Environment): Promise<string[]> {
  if (process.platform !== 'darwin') return [];
  const questions = [['--find', 'clang'], ['--show-sdk-path'], ['--show-sdk-build-version']];
  return Promise.all(questions.map(async (args) => (await ask('xcrun', args, cwd, env)).stdout));
}

/** A hash for each compiler, by its path, that changes with anything that could change its output. */
export async function fingerprintCompilers(
  compilers: readonly Compiler[],
  { sourceDir: cwd, configureEnv: env, hashes, describe }: Setup,
): Promise<Pairs> {
  const xcode = describeXcode(cwd, env);
  return Promise.all(
    compilers.map(async (compiler): Promise<Pairs[number]> => {
      const description = answers(compiler) ? await describe(compiler) : '';
      const passes = [...description.matchAll(/^ "?((?:[A-Z]:)?[\\/].*?)"? -(?:E|cc1) /gm)].map(
        ([, pass = '']) => pass,
      );
      const parts = MSVC_PARTS.map((part) => `${folderOf(compiler.path)}/${part}`);
      // The bare name too: where another of that name now comes first on PATH, a clean run might choose it.
      const programs = [compiler.path, nameOf(compiler.path), ...compiler.companions, ...passes, ...parts, 'as', 'ld'];
      const files = programs.flatMap((program) => findProgram(program, env, cwd) ?? []).map(realPathOf);
      const contents = files.map((file) => hashes.of(file));
      return [`${compiler.path} (${compiler.language})`, digest(description, compiler.args, contents, await xcode)];
    }),
  );
}

/** What `native` means here, to the system and to the compilers. */
export async function fingerprintProcessor(compilers: readonly Compiler[], describe: Describe): Promise<string> {
  const flag = process.arch === 'x64' ? '-march=native' : '-mcpu=native';
  return digest(
    processorName(),
    await Promise.all(compilers.filter(answers).map((compiler) => describe(compiler, flag))),
  );
}
