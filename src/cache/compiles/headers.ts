// What a compile has read, from the compiler's own list, and what it has searched for, from the text of those files.
import { realPath } from '../../base/files.js';
import { query } from '../../run/query.js';
import type { Files } from '../fingerprint/files.js';
import { InputRecorder, type Inputs } from '../fingerprint/inputs.js';
import { Refusal } from '../fingerprint/miss.js';
import { absolute, folderOf } from '../fingerprint/paths.js';
import { headerNamedBy } from '../fingerprint/source.js';
import type { Compiler } from '../fingerprint/toolchain.js';
import type { CompileCommand, Invocation } from './command.js';

const ENGLISH_NOTE = 'Note: including file:';
/** The same in any language: some words, then an absolute path. */
const TRANSLATED_NOTE = /^(\S.*?[: ]) +((?:[A-Za-z]:[\\/]|\\\\).*)$/;
const WARNS_OF_FOLDERS = /^-W((error=)?missing-include-dirs|everything)$/;
const PRECOMPILED = /\.[gp]ch$/;

/** The prerequisites of a depfile's first rule. */
export function parseDepfile(text: string): string[] {
  const [rule = ''] = text.replace(/\\\r?\n/g, ' ').split(/\r?\n/, 1);
  const colon = rule.search(/:(\s|$)/);
  const words = colon < 0 ? [] : (rule.slice(colon + 1).match(/(?:\\ |\S)+/g) ?? []);
  return words.map((word) => word.replace(/\\([ #:])|\$(\$)/g, '$1$2'));
}

/** The headers in the output of `/showIncludes`. */
export function parseShownIncludes(output: string, isFile: (path: string) => boolean): string[] {
  const lines = output.split(/\r?\n/);
  const translated = (): string | undefined =>
    lines.map((line) => TRANSLATED_NOTE.exec(line)).find((match) => match && isFile(match[2] ?? ''))?.[1];
  const note = output.includes(ENGLISH_NOTE) ? ENGLISH_NOTE : translated();
  return note === undefined
    ? []
    : lines.filter((line) => line.startsWith(note)).map((line) => line.slice(note.length).trim());
}

/** If the command lists no headers, or not the system's, the preprocessor is asked for them. */
async function askForHeaders({ driver, flags, source }: CompileCommand, { cwd, env }: Invocation): Promise<string[]> {
  const kept = flags.filter(([word = '']) => !/^-(M|c$|Werror)/.test(word)).flat();
  const { ok, stdout } = await query(driver[0] ?? '', [...driver.slice(1), ...kept, '-w', '-M', source], { cwd, env });
  return ok ? parseDepfile(stdout) : [];
}

/** The source and the headers that the compiler says it read. */
export async function listedFiles(
  command: CompileCommand,
  invocation: Invocation,
  stdout: Buffer,
  files: Files,
): Promise<string[]> {
  const { source, depfile, style, listsHeaders } = command;
  const inFull = (file: string): string => absolute(invocation.cwd, file);
  if (style === 'msvc' && listsHeaders && depfile === undefined) {
    const shown = parseShownIncludes(stdout.toString(), (file) => files.isFile(inFull(file)));
    // An empty list may also mean that no line was understood.
    const includes = files.scan(source).includes.length + command.forcedIncludes.length;
    if (shown.length === 0 && includes > 0) throw new Refusal('no-dependencies');
    return [...new Set([source, ...shown.map(inFull)])];
  }
  const listed = listsHeaders
    ? parseDepfile(files.bytes(depfile ?? '')?.toString() ?? '')
    : style === 'gnu'
      ? await askForHeaders(command, invocation)
      : [];
  if (listed.length === 0) throw new Refusal('no-dependencies');
  return [...new Set([source, ...listed.map(inFull)])];
}

/** A file that a search finds, though the compiler does not list it. */
function recordUnlisted(
  file: string,
  read: { paths: Set<string>; hashes: Set<string> },
  recorder: InputRecorder,
  files: Files,
): void {
  // GCC lists no precompiled header. It lists a system header by its real path, and skips a copy under `#pragma once`.
  if (PRECOMPILED.test(file)) recorder.read(file);
  else if (!read.hashes.has(files.hash(file) ?? '')) recorder.note(file);
  else if (read.paths.has(absolute(realPath(file) ?? file))) recorder.note(file, true);
  else recorder.read(file);
}

function withEqualBytes(paths: readonly string[], files: Files): string[] {
  const hashes = paths.map((file) => files.hash(file));
  return paths.filter((_, index) => hashes.indexOf(hashes[index]) !== hashes.lastIndexOf(hashes[index]));
}

interface Compiled {
  command: CompileCommand;
  compiler: Compiler;
  cwd: string;
  listed: readonly string[];
  since: number;
}

/** Throws a `Refusal` if the object may follow from more than can be recorded. */
export function inputsOf({ command, compiler, cwd, listed, since }: Compiled, files: Files): Inputs {
  const recorder = new InputRecorder(files, since, command.object);
  // Clang takes a file in place of a folder for a header map.
  const headerMap = command.includeFolders.find((folder) => files.isFile(folder));
  if (headerMap !== undefined) throw new Refusal('unlisted-input', headerMap);
  const texts = listed.filter((file) => !PRECOMPILED.test(file));
  recorder.addFolders([...command.includeFolders, ...compiler.folders]);
  // MSVC searches the folders of all open includers.
  const isMicrosoft =
    command.style === 'msvc' ||
    command.flags.some(([word]) => word === '-fms-compatibility' || word === '-fms-extensions');
  const scans = texts.map((file) => ({ file, ...files.scan(file) }));
  if (
    isMicrosoft ||
    (process.platform === 'win32' && compiler.family === 'clang') ||
    scans.some(({ definesProbe }) => definesProbe)
  )
    recorder.addFolders(texts.map(folderOf));
  if (command.flags.some(([word = '']) => WARNS_OF_FOLDERS.test(word)))
    for (const folder of command.includeFolders) recorder.note(folder);

  const read = { paths: new Set(listed), hashes: new Set(listed.map((file) => recorder.read(file))) };
  // Clang's `#pragma once` tells a link from a copy.
  if (compiler.family !== 'gcc' && read.hashes.size < listed.length)
    recorder.noteAliases(withEqualBytes(listed, files));
  for (const file of command.namedFiles) recorder.read(file);
  for (const file of command.optionalFiles) {
    if (files.isFile(file)) recorder.read(file);
    else recorder.note(file);
  }
  for (const { file, probedMacros, hazard } of scans) {
    if (hazard) throw new Refusal(hazard, file);
    recorder.scan(file);
    for (const macro of probedMacros) recorder.requirePlainMacro(macro, file, texts, command.definitions);
  }
  for (const definition of command.definitions) {
    const header = headerNamedBy(definition.replace(/^\w+=/, ''));
    if (header) recorder.lookUp({ ...header, quoted: false }, cwd);
  }
  for (const name of command.forcedIncludes) {
    for (const suffix of ['', '.gch', '.pch'])
      recorder.lookUp({ name: name + suffix, quoted: true, searchesOn: false }, cwd);
  }
  if (compiler.family === 'gcc') {
    for (const include of files.scan(command.source).includes)
      recorder.lookUp({ ...include, name: `${include.name}.gch` }, folderOf(command.source));
  }

  // A macro may name any header, and the compiler includes some by itself.
  recorder.search();
  const usesMacros = scans.some(({ includedMacros }) => includedMacros.length > 0);
  for (const file of texts.slice(1)) if (usesMacros || !recorder.found.has(file)) recorder.inferNames(file);
  recorder.search();

  for (const file of recorder.found) if (!recorder.has(file)) recordUnlisted(file, read, recorder, files);
  return recorder.inputs();
}
