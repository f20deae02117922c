import { existsSync } from 'node:fs';
import path from 'node:path';
import { namesIn, textOf } from '../base/files.js';
import { defaultConfiguration } from '../plan/configuration.js';

const CACHE_FILE = 'CMakeCache.txt';
const CACHE_ENTRY = /^(?:"([^"\n]*)"|([^#/\n:=][^\n:=]*)):[^=\n]*=(.*)/gm;
const LANGUAGE_NAMES: Record<string, string> = {
  CXX: 'C++',
  OBJC: 'Objective-C',
  OBJCXX: 'Objective-C++',
  CSharp: 'C#',
};

/** Looks up entries of CMakeCache.txt. A folder that is not configured has none. */
export function cacheOf(binaryDir: string): (name: string) => string | undefined {
  const lines = textOf(path.join(binaryDir, CACHE_FILE)).matchAll(CACHE_ENTRY);
  const entries = new Map(Array.from(lines, ([, quoted, bare, value]) => [quoted ?? bare, value]));
  return (name) => entries.get(name);
}

export function isConfigured(binaryDir: string): boolean {
  return existsSync(path.join(binaryDir, CACHE_FILE));
}

/** What `cmake --build` builds there when no configuration is named. Undefined in a single-config tree. */
export function defaultConfigurationIn(binaryDir: string): string | undefined {
  const entry = cacheOf(binaryDir);
  return defaultConfiguration(entry('CMAKE_GENERATOR') ?? '', entry);
}

/** The value of `CMAKE_<variable>` in a file that CMake generated. Before 4.1, a compiler's architecture has no quotes. */
export function valueSet(text: string, variable: string): string {
  return new RegExp(`^set\\(CMAKE_${variable} "?(.*?)"?\\)$`, 'm').exec(text)?.[1] ?? '';
}

/** What CMake noted of each language's compiler in a folder of its own. `read` takes a variable's name after `CMAKE_`. */
export function compilerNotes(folder: string): { language: string; read: (variable: string) => string }[] {
  return namesIn(folder).flatMap((file) => {
    const language = /^CMake(\w+)Compiler\.cmake$/.exec(file)?.[1];
    if (language === undefined) return [];
    const text = textOf(path.join(folder, file));
    return { language, read: (variable) => valueSet(text, variable) };
  });
}

function compilersIn(folder: string): [string, string][] {
  return compilerNotes(folder).flatMap(({ language, read }): [string, string][] => {
    const identity = `${read(`${language}_COMPILER_ID`)} ${read(`${language}_COMPILER_VERSION`)}`.trim();
    return identity ? [[`${LANGUAGE_NAMES[language] ?? language} compiler`, identity]] : [];
  });
}

/** Where the CMake that configured the tree noted the system and the compilers. */
export function releaseFolders(binaryDir: string, entry = cacheOf(binaryDir)): string[] {
  const release = ['MAJOR', 'MINOR', 'PATCH'].map((part) => entry(`CMAKE_CACHE_${part}_VERSION`)).join('.');
  const files = path.join(binaryDir, 'CMakeFiles');
  return namesIn(files)
    .filter((name) => name === release || name.startsWith(`${release}-`))
    .map((name) => path.join(files, name));
}

/** The generator and the compilers, as far as configure has recorded them. */
export function toolsIn(binaryDir: string): Record<string, string> {
  const entry = cacheOf(binaryDir);
  const generator = entry('CMAKE_GENERATOR');
  if (generator === undefined) return {};
  return { Generator: generator, ...Object.fromEntries(releaseFolders(binaryDir, entry).flatMap(compilersIn)) };
}
