import type { StoredResult } from './archive.js';
import { sizeOf, type EntryReader, type Manifest } from './entry.js';

/** A base holds all that a build used. A layer holds what the base lacks, and a pull request's layer what both lack. */
export const LEVELS = ['base', 'layer', 'pull'] as const;
export type Level = (typeof LEVELS)[number];
export type Levels = Partial<Record<Level, EntryReader>>;

/** Past this share of its base, a layer makes every download too much larger. */
const MAX_LAYER_SHARE = 1 / 3;

/** Whether a push saves a new base, not a layer of `layer` bytes. `earlierLayers` were uploaded on the same base. */
export function needsNewBase(bytes: { base: number; layer: number; earlierLayers: number }): boolean {
  return bytes.layer > bytes.base * MAX_LAYER_SHARE || bytes.earlierLayers + bytes.layer >= bytes.base;
}

export interface SaveChoice extends Pick<Manifest, 'base' | 'layerBytes'> {
  level: Level;
  /** The restored results that go into the new entry. */
  carried: StoredResult[];
}

interface RunResults {
  wanted: StoredResult[];
  newBytes: number;
  isPullRequest: boolean;
  damaged: ReadonlySet<EntryReader>;
}

const bytesOf = (results: readonly StoredResult[]): number =>
  results.reduce((sum, { result }) => sum + sizeOf(result), 0);

/** What a run that has made new results saves. */
export function chooseSave(
  { base, layer, pull }: Levels,
  { wanted, newBytes, isPullRequest, damaged }: RunResults,
): SaveChoice {
  if (isPullRequest) return { level: 'pull', carried: wanted.filter(({ entry }) => entry === pull) };
  if (!base || damaged.has(base)) return { level: 'base', carried: wanted };

  const carried = wanted.filter(({ entry }) => entry !== base);
  const bytes = {
    base: base.manifest.results.reduce((sum, result) => sum + sizeOf(result), 0),
    layer: bytesOf(carried) + newBytes,
    earlierLayers: layer?.manifest.base === base.manifest.savedAt ? Number(layer.manifest.layerBytes) || 0 : 0,
  };
  // Such as the base of a larger configuration, which this one would otherwise download in every job.
  const isMostlyUnused = bytesOf(wanted) - bytesOf(carried) < bytes.base / 2;
  if (needsNewBase(bytes) || isMostlyUnused) return { level: 'base', carried: wanted };
  return { level: 'layer', carried, base: base.manifest.savedAt, layerBytes: bytes.earlierLayers + bytes.layer };
}
