import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Location } from '../base/diagnostic.js';
import { decodeText } from '../base/encoding.js';
import { baseName, entriesOf } from '../base/files.js';
import { pathWithin } from '../base/host.js';
import type { Folders } from './model.js';
import { ownerOf } from './ownership.js';
import { findSymbol, type SymbolUse } from './symbol-search.js';

const MAX_ENTRIES = 200_000;
const MAX_CANDIDATES = 20;
const MAX_SOURCE_BYTES = 2_000_000;
const MAX_BYTES_READ = 50_000_000;
const SOURCE = /\.(?:c|cc|cpp|cxx|c\+\+|cppm|ixx|cu|hip|m|mm|s|asm|h|hh|hpp|hxx|cuh)$/i;

/** Finds a file of the checkout from part of its name. The checkout is listed on the first question. */
export class Sources {
  private byStem?: Map<string, string[]>;
  private bytesRead = 0;

  constructor(private readonly folders: Folders) {}

  /** A path that a program printed may start anywhere. Gives the one file that ends in the same way, if need be. */
  complete(location: Location): Location {
    const printed = pathWithin(this.folders.binaryDir, location.file) ?? pathWithin(this.folders.root, location.file);
    if (printed === undefined || existsSync(location.file)) return location;
    const [file, other] = this.endingIn(printed);
    return file === undefined || other !== undefined ? location : { ...location, file };
  }

  /** The repository's files whose paths match, the project's own first. */
  matching(pattern: RegExp): string[] {
    const files = [...(this.byStem ??= this.list()).values()].flat().filter((file) => pattern.test(file));
    const ownedBy = (owner: string): string[] => files.filter((file) => ownerOf(file, this.folders) === owner);
    return [...ownedBy('project'), ...ownedBy('vendored')];
  }

  /** The source behind an object such as `sub/CMakeFiles/app.dir/a.c.o` or `libx.a(a.c.o)`, and the symbol's line. */
  locate(use: SymbolUse): Location | undefined {
    const object = (/\.(?:a|lib)(?:\[[^\]]*\])*\((.+)\)$/.exec(use.object)?.[1] ?? use.object).replaceAll('\\', '/');
    const [, target, rest = baseName(object)] = /([^/]+\.dir)\/(.+)$/.exec(object) ?? [];
    const name = rest.replace(/\.(?:o|obj)$/, '').replace(/^(?:__\/)+/, '');
    // Visual Studio and Xcode name an object after the source's stem alone.
    const named = SOURCE.test(name) ? this.endingIn(name) : this.withStem(baseName(name)).filter(isCompiled);
    const locations = named.slice(0, MAX_CANDIDATES).map((file) => {
      const text = this.read(file);
      const offset = findSymbol(text, use);
      return { file, line: offset === undefined ? undefined : lineAt(text, offset) };
    });
    const mentioning = locations.length > 1 ? locations.filter(({ line }) => line !== undefined) : locations;
    const [location, other] =
      mentioning.length > 1 ? mentioning.filter(({ file }) => this.belongsTo(target, file, name)) : mentioning;
    if (!location || other) return undefined;
    return location.line === undefined ? { file: location.file } : location;
  }

  /** Whether the build folder that goes with the source's own folder has the target. */
  private belongsTo(target: string | undefined, file: string, name: string): boolean {
    const folder = path.relative(this.folders.sourceDir, file.slice(0, -name.length));
    return target !== undefined && existsSync(path.join(this.folders.binaryDir, folder, 'CMakeFiles', target));
  }

  endingIn(name: string): string[] {
    return this.withStem(path.parse(name).name).filter((file) => file.replaceAll('\\', '/').endsWith(`/${name}`));
  }

  private withStem(stem: string): string[] {
    this.byStem ??= this.list();
    return this.byStem.get(stem) ?? [];
  }

  private list(): Map<string, string[]> {
    const byStem = new Map<string, string[]>();
    const folders = [this.folders.root];
    let seen = 0;
    for (const folder of folders) {
      for (const entry of seen < MAX_ENTRIES ? entriesOf(folder) : []) {
        seen++;
        const file = path.join(folder, entry.name);
        const isPassedOver = file === this.folders.binaryDir || /^(?:\.git|node_modules|CMakeFiles)$/.test(entry.name);
        if (entry.isDirectory() && !isPassedOver) folders.push(file);
        if (!entry.isFile()) continue;
        const stem = path.parse(entry.name).name;
        byStem.set(stem, byStem.get(stem) ?? []);
        byStem.get(stem)?.push(file);
      }
    }
    return byStem;
  }

  /** Empty if the file cannot be read, or is too large. */
  read(file: string): string {
    try {
      const { size } = statSync(file);
      if (size > MAX_SOURCE_BYTES || this.bytesRead > MAX_BYTES_READ) return '';
      this.bytesRead += size;
      return decodeText(readFileSync(file));
    } catch {
      return '';
    }
  }
}

/** The number of the line that `offset` is in. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

function isCompiled(file: string): boolean {
  return SOURCE.test(file) && !/\.(?:h\w*|cuh)$/i.test(file);
}
