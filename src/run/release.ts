import { Failure, type Place } from '../base/diagnostic.js';
import type { Presets, PresetsFile, Version } from '../presets/model.js';
import { compareVersions, formatVersion, NEWEST_SCHEMA, releaseForSchema } from '../presets/versions.js';
import type { Tools } from './model.js';

interface Need {
  release: Version;
  because: string;
  place: Place;
}

function needsOf({ version, cmakeMinimumRequired: minimum }: PresetsFile): Need[] {
  // A schema newer than we know needs at least the release of the newest that we do.
  const release = releaseForSchema(Math.min(version.value, NEWEST_SCHEMA));
  return [
    ...(release ? [{ release, because: `Version ${version.value} of the presets format`, place: version.place }] : []),
    ...(minimum ? [{ release: minimum.value, because: '"cmakeMinimumRequired"', place: minimum.place }] : []),
  ];
}

export function isAtLeast({ version }: Tools, major: number, minor: number): boolean {
  return compareVersions(version, { major, minor, patch: 0 }) >= 0;
}

/** The tools, if there are any and they are new enough for every preset file. Else throws `Failure`. */
export function requireRelease(tools: Tools | undefined, presets: Presets): Tools {
  const [need] = presets.files.flatMap(needsOf).sort((a, b) => compareVersions(b.release, a.release));
  if (tools && (!need || compareVersions(tools.version, need.release) >= 0)) return tools;

  const found = tools ? `${formatVersion(tools.version)} was found, at ${tools.cmake}` : 'no cmake was found on PATH';
  const lack = need ? `${need.because} needs CMake ${formatVersion(need.release)} or newer` : 'The steps need CMake';
  const message = `${lack}, but ${found}. Install ${tools ? 'a newer one' : 'it'} first, and put it on PATH.`;
  throw new Failure({ severity: 'error', tool: 'cmake', message, ...(need && { place: need.place }) });
}
