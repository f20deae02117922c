import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/presets/versions.ts
var RELEASES = [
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
  [4, 4]
];
var NEWEST_SCHEMA = RELEASES.length;
function releaseForSchema(version) {
  const release = RELEASES[version - 1];
  return release && { major: release[0], minor: release[1], patch: 0 };
}
function compareVersions(a, b) {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch;
}
function formatVersion({ major, minor, patch }) {
  return patch === 0 ? `${major}.${minor}` : `${major}.${minor}.${patch}`;
}
function describeSchema(version) {
  const release = releaseForSchema(version);
  return `schema version ${version}${release ? ` (CMake ${formatVersion(release)})` : ""}`;
}
function needsSchema(subject, needed, actual) {
  return `${subject} needs ${describeSchema(needed)}, but this file has version ${actual}. Set "version" to ${needed} or higher, or do without it.`;
}

export {
  NEWEST_SCHEMA,
  releaseForSchema,
  compareVersions,
  formatVersion,
  describeSchema,
  needsSchema
};
