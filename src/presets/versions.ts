import type { Version } from './model.js';

/** The first CMake release that reads each schema version, from version 1 on. */
const RELEASES: readonly (readonly [major: number, minor: number])[] = [
  [3, 19],
  [3, 20],
  [3, 21],
  [3, 23],
  [3, 24],
  [3, 25],
  [3, 27],
  [3, 28],
  [3, 30],
  [3, 31],
  [4, 3],
  [4, 4],
];

export const NEWEST_SCHEMA = RELEASES.length;

export function releaseForSchema(version: number): Version | undefined {
  const release = RELEASES[version - 1];
  return release && { major: release[0], minor: release[1], patch: 0 };
}

export function compareVersions(a: Version, b: Version): number {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch;
}

/** `3.25`, or `3.25.1` where there is a patch level. */
export function formatVersion({ major, minor, patch }: Version): string {
  return patch === 0 ? `${major}.${minor}` : `${major}.${minor}.${patch}`;
}

/** `schema version 6 (CMake 3.25)` */
export function describeSchema(version: number): string {
  const release = releaseForSchema(version);
  return `schema version ${version}${release ? ` (CMake ${formatVersion(release)})` : ''}`;
}

/** The message for something that a file's schema version does not have yet. */
export function needsSchema(subject: string, needed: number, actual: number): string {
  return `${subject} needs ${describeSchema(needed)}, but this file has version ${actual}. Set "version" to ${needed} or higher, or do without it.`;
}
