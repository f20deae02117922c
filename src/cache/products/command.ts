import type { Environment } from '../../base/host.js';
import { findProgram, foldersIn } from '../../base/programs.js';
import { libraryFiles } from '../configure/check-inputs.js';
import { digest } from '../files/hashes.js';
import { statOf, textOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, folderOf } from '../files/paths.js';
import { makerOf, type BuildGraph, type Edge } from '../generators/model.js';
import type { Compiler } from '../machine/compilers.js';
import { compileVariables } from '../machine/variables.js';
import { splitCommand } from './shell-words.js';

const INCLUDE_FLAG =
  /^(?:[-/]I|-F|-i(?:system|quote|dirafter|framework)=?|[-/]imsvc|[-/]external:I|--include-directory=)(.*)/;
const FORCES_INCLUDE = / -(include|imacros) [^/-]/;
const LIBRARY_FOLDER_FLAG = /^-L(.*)/;
const LIBRARY_FLAG = /^-l:?(.*)/;
/** These name no file that is read. */
const NAMES_NO_INPUT = /^([-/]D|-Wl,-soname|[-/]F[od])/;
const TAKES_OUTPUT = /^(-o|-M[FT])$/;
/** Tools that run beside the compiler look for their settings in the source's folder and above it. */
const LINTER_SETTINGS = ['.clang-tidy', 'CPPLINT.cfg'];
const INCLUDE_VARIABLES = ['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'OBJC_INCLUDE_PATH', 'INCLUDE'];
export const USES_NATIVE = /=native\b|-xHost\b/;

/** What an edge's command shows beyond what the compiler reports. */
export interface Command {
  /** With response files read. */
  text: string;
  /** Equal where the same programs would run with the same arguments in the same surroundings. */
  signature: string;
  /** The programs that it runs and the files that it names. */
  files: string[];
  /** Where it looks for headers. */
  includeFolders: string[];
  /** Whether a link names a library that is in no folder we know of. */
  unresolved: boolean;
}

export interface Surroundings {
  env: Environment;
  compilers: readonly Compiler[];
  /** Needed only where a command says `native`. */
  processor?: string;
}

/** The values of a flag that is given as `-Ivalue` or `-I value`. */
function valuesOf(words: readonly string[], flag: RegExp): string[] {
  return words.flatMap((word, index) => {
    const value = flag.exec(word)?.[1];
    return value === undefined ? [] : value || (words[index + 1] ?? []);
  });
}

function foldersAbove(file: string): string[] {
  const folder = folderOf(file);
  return folder.length < file.length && file.includes('/') ? [folder, ...foldersAbove(folder)] : [];
}

/** Reads commands against the files as they are at one moment. */
export function commandReader({ env, compilers, processor }: Surroundings, graph: BuildGraph): (edge: Edge) => Command {
  const variables = compileVariables(env);
  const ownIncludes = [
    ...compilers.flatMap((c) => c.includeFolders),
    ...INCLUDE_VARIABLES.flatMap((name) => foldersIn(env, name)),
  ];
  const ownLibraries = [...compilers.flatMap((c) => c.linkFolders), ...foldersIn(env, 'LIBRARY_PATH')];
  // The build's own products count whether or not they are there yet.
  const isFile = memoised((file: string) => makerOf(file, graph) !== undefined || statOf(file)?.isFile());

  const within = memoised((cwd: string) => {
    const resolve = memoised((path: string) => absolute(cwd, path));
    const filesNamedBy = memoised((word: string) => {
      const pieces = [...new Set([word, ...word.replace(/^(@|-T|-fprofile-\w+-)/, '').split(/[=,;]/)])].filter(
        (piece) => /^[^-]/.test(piece),
      );
      const programs = pieces
        .filter((piece) => /^[\w.+-]+$/.test(piece))
        .flatMap((name) => findProgram(name, env, cwd) ?? []);
      return [...pieces.map(resolve).filter(isFile), ...programs.map(resolve)];
    });
    const responseFile = memoised((word: string) => splitCommand(textOf(resolve(word.replace(/^@/, ''))) ?? ''));
    return { resolve, filesNamedBy, responseFile };
  });

  return (edge) => {
    const { resolve, filesNamedBy, responseFile } = within(edge.cwd);
    const words = splitCommand(edge.command).flatMap((word) =>
      /^@|\.rsp$/.test(word) ? [word, ...responseFile(word)] : word,
    );
    const named = words.filter(
      (word, index) => !NAMES_NO_INPUT.test(word) && !TAKES_OUTPUT.test(words[index - 1] ?? ''),
    );
    const libraryFolders = [...valuesOf(words, LIBRARY_FOLDER_FLAG), ...ownLibraries].map(resolve);
    const libraries =
      edge.kind === 'link'
        ? valuesOf(words, LIBRARY_FLAG).map((name) =>
            libraryFolders.flatMap((folder) => libraryFiles(name).map((file) => `${folder}/${file}`)).filter(isFile),
          )
        : [];
    const settingsFolders = words.includes('__run_co_compile') ? foldersAbove(edge.inputs[0] ?? '') : [];
    const searched = [
      ...libraries.flat(),
      ...settingsFolders.flatMap((folder) => LINTER_SETTINGS.map((name) => `${folder}/${name}`)),
    ];
    const files = [...new Set([...named.flatMap(filesNamedBy), ...searched.filter(isFile)])].filter(
      (file) => !edge.outputs.includes(file),
    );
    const text = words.join(' ');
    return {
      text,
      signature: digest(edge.command, edge.cwd, edge.inputs, files, variables, USES_NATIVE.test(text) && processor),
      files,
      unresolved: libraries.some((found) => found.length === 0),
      // A header that a flag includes is first looked for in the working folder.
      includeFolders: [
        ...valuesOf(words, INCLUDE_FLAG),
        ...ownIncludes,
        ...(FORCES_INCLUDE.test(text) ? ['.'] : []),
      ].map(resolve),
    };
  };
}
