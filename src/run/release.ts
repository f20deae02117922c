import { compareVersions } from '../presets/versions.js';
import type { Tools } from './model.js';

export function isAtLeast({ version }: Tools, major: number, minor: number): boolean {
  return compareVersions(version, { major, minor, patch: 0 }) >= 0;
}
