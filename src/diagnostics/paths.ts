import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Location } from '../base/diagnostic.js';
import { realPath } from '../base/files.js';
import { pathStyleOf, pathWithin } from '../base/host.js';
import { detached } from './clip.js';
import type { Folders } from './model.js';
import { type Owner, ownerOf } from './ownership.js';

const MAX_REMEMBERED = 5000;
/** Past this many, a relative path is taken to start where the tool ran, without a look at the disk. */
const MAX_LOOKUPS = 50_000;

/** Whether what stands before a line number is a file's name, and not a time, a sentence or a line of code. */
export function looksLikeFile(text: string): boolean {
  return !/^(?:\s|-- |\/\/ |[#*[])|["<>|`]|: /.test(text) && /[\\/][^\\/ ]+$|\.[A-Za-z][\w+]*$/.test(text);
}

/** Resolves the paths that tools print. It follows the style of the checkout's path, not of this machine. */
export class Paths {
  private readonly windows: boolean;
  private readonly style: path.PlatformPath;
  private readonly resolved = new Map<string, string>();
  private readonly owners = new Map<string, Owner>();
  private realRoot?: string;
  private lookups = 0;

  constructor(readonly folders: Folders) {
    this.style = pathStyleOf(folders.root);
    this.windows = this.style === path.win32;
  }

  /** `from` is where the tool ran: absolute, or relative to the build folder. */
  resolve(printed: string, from = ''): string {
    const key = from === '' ? printed : `${from}\n${printed}`;
    let file = this.resolved.get(key);
    if (file === undefined) {
      if (this.resolved.size >= MAX_REMEMBERED) this.resolved.clear();
      file = detached(this.inCheckout(this.absolute(printed, from)));
      this.resolved.set(detached(key), file);
    }
    return file;
  }

  location(printed: string, line?: string, column?: string, from?: string): Location {
    const location: Location = { file: this.resolve(printed, from) };
    if (Number(line) > 0) location.line = Number(line);
    if (location.line !== undefined && Number(column) > 0) location.column = Number(column);
    return location;
  }

  /** Reads `file:line`, `file:line:column`, `file(line)` or `file(line,column)`. */
  parse(text: string, from?: string): Location | undefined {
    const match = /^(.+?)(?::(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?(?:[,-]\d+){0,2}\))$/.exec(text);
    if (match?.[1] === undefined || !looksLikeFile(match[1])) return undefined;
    return this.location(match[1], match[2] ?? match[4], match[3] ?? match[5], from);
  }

  owner({ file }: Location): Owner {
    let owner = this.owners.get(file);
    if (owner === undefined) {
      if (this.owners.size >= MAX_REMEMBERED) this.owners.clear();
      this.owners.set(file, (owner = ownerOf(file, this.folders)));
    }
    return owner;
  }

  isInRepository(location: Location | undefined): boolean {
    return location !== undefined && this.nearestToProject([location]) !== undefined;
  }

  /** The first of `locations` that is the project's own, or else the first that the repository holds. */
  nearestToProject(locations: readonly Location[]): Location | undefined {
    const ownedBy = (owner: Owner): Location | undefined =>
      locations.find((location) => this.owner(location) === owner);
    return ownedBy('project') ?? ownedBy('vendored');
  }

  /** `file:line`, for a message. */
  describe({ file, line }: Location): string {
    return (pathWithin(this.folders.root, file) ?? file) + (line === undefined ? '' : `:${line}`);
  }

  private absolute(printed: string, from: string): string {
    // Wine shows the root as Z:. Any other drive has no meaning here, and is kept out of the checkout.
    const file = this.windows
      ? printed
      : printed
          .replaceAll('\\', '/')
          .replace(/^z:\//i, '/')
          .replace(/^[a-z]:\//i, '/$&');
    if (this.style.isAbsolute(file)) return this.style.resolve(this.folders.root, file);
    const { binaryDir, sourceDir, root } = this.folders;
    const usual = this.style.resolve(binaryDir, from, file);
    if (this.lookups++ >= MAX_LOOKUPS) return usual;
    // -ffile-prefix-map and its like make paths relative to the sources.
    const others = [binaryDir, sourceDir, root].map((folder) => this.style.resolve(folder, file));
    return [usual, ...others].find((candidate) => existsSync(candidate)) ?? usual;
  }

  /** Tools may follow a link to the checkout, and MSVC may print a path in lower case. */
  private inCheckout(file: string): string {
    const { root } = this.folders;
    this.realRoot ??= realPath(root) ?? root;
    const spelt = this.windows && this.lookups++ < MAX_LOOKUPS ? (realPath(file) ?? file) : file;
    const relative = pathWithin(root, spelt) ?? pathWithin(this.realRoot, spelt) ?? pathWithin(root, file);
    return relative === undefined ? file : this.style.join(root, relative);
  }
}
