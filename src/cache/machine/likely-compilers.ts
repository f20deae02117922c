import { findProgram } from '../../base/programs.js';
import type { Setup } from '../setup.js';
import type { Compiler } from './compilers.js';

/** CMake's own order of search, as far as it matters on today's systems. */
const LANGUAGES = [
  { language: 'C', environment: 'CC', defaults: ['cc', 'gcc', 'cl', 'clang'] },
  { language: 'CXX', environment: 'CXX', defaults: ['c++', 'g++', 'cl', 'clang++'] },
];

/** The compilers that configure will choose, unless a toolchain file or the project names others. */
export function likelyCompilers({
  given,
  configureEnv,
  sourceDir,
}: Setup): Pick<Compiler, 'language' | 'path' | 'args'>[] {
  return LANGUAGES.flatMap(({ language, environment, defaults }) => {
    const named = given.get(`CMAKE_${language}_COMPILER`) ?? configureEnv[environment];
    const names = named ? [named, ...named.split(/[ ;]/)] : defaults;
    const [path] = names.flatMap((name) => findProgram(name, configureEnv, sourceDir) ?? []);
    return path === undefined ? [] : { language, path, args: [] };
  });
}
