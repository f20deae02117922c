import path from 'node:path';
import { namesIn } from '../../base/files.js';
import type { PresetKind } from '../model.js';
import { lookUp, readBytes } from './disk.js';
import { decode } from './encoding.js';
import type { SourceFile } from './source.js';

const MAX_FILES = 100;
const MAX_FILE_BYTES = 256 * 1024;
const LIKELY_FOLDER = /cmake|preset/i;

/** The JSON files near the presets files that nothing includes. A preset that is missing is often in one. */
export class UnincludedFiles {
  private definitions?: Map<string, string>;

  constructor(private readonly files: readonly SourceFile[]) {}

  /** The path of a file that defines the preset. */
  find(kind: PresetKind, name: string): string | undefined {
    this.definitions ??= new Map(
      this.candidates().flatMap((file) => presetsIn(file).map((key) => [key, file] as const)),
    );
    return this.definitions.get(`${kind}Presets ${name}`);
  }

  private candidates(): string[] {
    const inside = (folder: string): string[] => namesIn(folder).map((name) => path.join(folder, name));
    const folders = new Set(this.files.filter(({ outside }) => !outside).map((file) => path.dirname(file.path)));
    const loaded = new Set(this.files.map((file) => file.path));
    return [...folders]
      .flatMap(inside)
      .flatMap((entry) =>
        entry.endsWith('.json') ? [entry] : LIKELY_FOLDER.test(path.basename(entry)) ? inside(entry) : [],
      )
      .filter((entry) => entry.endsWith('.json') && !loaded.has(entry))
      .slice(0, MAX_FILES);
  }
}

function presetsIn(file: string): string[] {
  const entry = lookUp(file);
  if (entry?.kind !== 'file' || entry.size > MAX_FILE_BYTES) return [];
  try {
    const root = JSON.parse(decode(readBytes(file, entry.size)).text) as Record<string, { name: string }[]>;
    return Object.entries(root).flatMap(([key, list]) =>
      key.endsWith('Presets') ? list.map(({ name }) => `${key} ${name}`) : [],
    );
  } catch {
    // It is not a presets file, or not one worth pointing to.
    return [];
  }
}
