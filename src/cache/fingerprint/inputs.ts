import path from 'node:path';
import { realPath } from '../../base/files.js';
import { folded, type Files } from './files.js';
import { Refusal, type Miss } from './miss.js';
import { absolute, folderOf } from './paths.js';
import { definitionsOf, headerNamedBy, type Include } from './source.js';

/** The files that a result follows from, and the searches that could find others. */
export interface Inputs {
  /** Each path with its state: a hash, a word of `PRESENCE`, `=` and its real path, or `@` and its size and date. */
  files: [path: string, state: string][];
  /** Each of `names` may have been looked for in each of `folders`. All that was found is in `files`. */
  folders: string[];
  names: string[];
}

const PRESENCE = { none: 'absent', file: 'present', folder: 'folder' } as const;

function stateLike(recorded: string, file: string, files: Files): string | undefined {
  if (recorded === PRESENCE.none || recorded === PRESENCE.file || recorded === PRESENCE.folder)
    return PRESENCE[files.state(file).type];
  if (recorded.startsWith('=')) return `=${realPath(file) ?? ''}`;
  return recorded.startsWith('@') ? files.identity(file) : files.hash(file);
}

/** The parts of a header's name, as folder listings have them. */
interface HeaderName {
  name: string;
  first: string;
  parent: string;
  last: string;
  /** Its path and that of its parent, by the folder that is searched. */
  paths: Map<string, [file: string, parent: string]>;
}

/** Most compiles search for the same few hundred names. */
const headerNames = new Map<string, HeaderName>();

function headerName(name: string): HeaderName {
  let parts = headerNames.get(name);
  if (!parts) {
    const pieces = folded(name).split('/');
    const parent = name.slice(0, name.lastIndexOf('/') + 1);
    headerNames.set(
      name,
      (parts = { name, first: pieces[0] ?? '', parent, last: pieces.at(-1) ?? '', paths: new Map() }),
    );
  }
  return parts;
}

/** Every file that a search for any of `names` finds in any of `folders`. The order of a search then plays no part. */
function* search(folders: Iterable<string>, names: Iterable<string>, files: Files): Generator<string> {
  const wanted = Array.from(names, headerName);
  for (const folder of folders) {
    const top = files.namesIn(folder);
    if (top.size === 0) continue;
    for (const { name, first, parent, last, paths } of wanted) {
      if (!top.has(first)) continue;
      let pair = paths.get(folder);
      if (!pair) paths.set(folder, (pair = [absolute(folder, name), `${folder}/${parent}`]));
      const [file, inner] = pair;
      if (parent && !files.namesIn(inner).has(last)) continue;
      // GCC takes a folder `x.h.gch` for a set of precompiled headers.
      if (files.isFile(file) || name.endsWith('.gch')) yield file;
    }
  }
}

/** The first input that is not as it was. */
export function firstChange(inputs: Inputs, files: Files): Miss | undefined {
  for (const [file, state] of inputs.files) {
    if (stateLike(state, file, files) === state) continue;
    const kind = state === PRESENCE.none ? 'added' : files.state(file).type === 'none' ? 'removed' : 'changed';
    return { kind, subject: file };
  }
  const known = new Set(inputs.files.map(([file]) => file));
  for (const file of search(inputs.folders, inputs.names, files)) {
    if (!known.has(file)) return { kind: 'added', subject: file };
  }
  return undefined;
}

/** Collects the `Inputs` of a compile or a check that has just run. Its methods throw `Refusal`. */
export class InputRecorder {
  /** What the searches have found so far. */
  readonly found = new Set<string>();

  private readonly states = new Map<string, string>();
  private readonly aliases: Inputs['files'] = [];
  private readonly folders = new Set<string>();
  private readonly names = new Set<string>();

  /** `since` is when the work started. The file `output` is its own, and so no input. */
  constructor(
    private readonly files: Files,
    private readonly since: number,
    private readonly output?: string,
  ) {}

  has(file: string): boolean {
    return this.states.has(file);
  }

  /** Its bytes matter. */
  read(file: string): string {
    const hash = this.files.hash(file);
    if (hash === undefined) throw new Refusal('unlisted-input', file);
    this.record(file, hash);
    return hash;
  }

  /** As `read`, for a result whose key has the system's fingerprint. */
  use(file: string): void {
    const identity = this.files.identity(file);
    if (identity === undefined) throw new Refusal('unlisted-input', file);
    this.record(file, identity);
  }

  /** Only whether it is there matters, and with `isAlias` which file it leads to. */
  note(file: string, isAlias = false): void {
    if (!this.has(file))
      this.record(file, isAlias ? `=${realPath(file) ?? ''}` : PRESENCE[this.files.state(file).type]);
  }

  /** Which file each path leads to matters, besides its bytes. */
  noteAliases(paths: readonly string[]): void {
    for (const file of paths) this.aliases.push([file, `=${realPath(file) ?? ''}`]);
  }

  addFolders(folders: Iterable<string>): void {
    for (const folder of folders) this.folders.add(folder);
  }

  /** A search as the preprocessor makes it for a file in the folder `from`. */
  lookUp({ name, quoted, searchesOn }: Include, from: string): void {
    const isAbsolute = path.isAbsolute(name);
    if (quoted || isAbsolute) {
      const beside = absolute(from, name);
      const { type } = this.files.state(beside);
      if (type === 'file' || (type === 'folder' && name.endsWith('.gch'))) this.found.add(beside);
      else this.note(beside);
      if (isAbsolute || (type === 'file' && !searchesOn)) return;
    }
    this.names.add(name);
    // On macOS, <Name/x.h> may be in a framework.
    if (process.platform === 'darwin') this.names.add(name.replace('/', '.framework/Headers/'));
  }

  /** The searches of a source or header. */
  scan(file: string): void {
    const { includes, includedMacros, probedMacros } = this.files.scan(file);
    for (const include of includes) this.lookUp(include, folderOf(file));
    // A macro that was defined elsewhere may name a header beside this file.
    if (includedMacros.length + probedMacros.length > 0) this.folders.add(folderOf(file));
  }

  /** Refuses unless each definition of the macro plainly names a header. Those are among the searches already. */
  requirePlainMacro(macro: string, user: string, sources: readonly string[], definitions: readonly string[]): void {
    const bodies = [
      ...sources.flatMap((file) => definitionsOf(macro, this.files.bytes(file) ?? Buffer.alloc(0))),
      ...definitions.filter((text) => text.startsWith(`${macro}=`)).map((text) => text.slice(macro.length + 1)),
    ];
    if (!bodies.every(headerNamedBy)) throw new Refusal('unlisted-input', user);
  }

  /** Searches for a header under each name that could have led to it. */
  inferNames(file: string): void {
    for (const folder of this.folders) {
      // Not `pathWithin`, which would resolve `..` without regard to links.
      if (folded(file).startsWith(folded(`${folder}/`))) this.names.add(file.slice(folder.length + 1));
    }
  }

  /** Brings `found` up to date. */
  search(): void {
    for (const file of search(this.folders, this.names, this.files)) this.found.add(file);
    if (this.output !== undefined) this.found.delete(this.output);
  }

  inputs(): Inputs {
    return { files: [...this.states, ...this.aliases], folders: [...this.folders], names: [...this.names] };
  }

  private record(file: string, state: string): void {
    const { type, changed } = this.files.state(file);
    // On a disk that counts only seconds, a write after the start may be dated before it.
    const latest = changed % 1000 === 0 ? changed + 2000 : changed;
    if (type === 'file' && latest > this.since + 1) throw new Refusal('altered', file);
    this.states.set(file, state);
  }
}
