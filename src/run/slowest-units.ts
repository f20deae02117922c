import { statSync } from 'node:fs';
import path from 'node:path';
import { textOf } from '../base/files.js';

const MAX_UNITS = 10;

interface TimedUnit {
  name: string;
  seconds: number;
}

/** The slowest compiles since a moment. Only Ninja times them. */
export function slowestUnits(binaryDir: string, since: number, isReused: (object: string) => boolean): TimedUnit[] {
  const lines = textOf(path.join(binaryDir, '.ninja_log')).matchAll(/^(\d+)\t(\d+)\t\d+\t(.*\.(?:o|obj|[gp]ch))\t/gm);
  const timed = new Map(
    Array.from(lines, ([, start, end, output = '']) => [output, (Number(end) - Number(start)) / 1000]),
  );
  const units: TimedUnit[] = [];
  for (const [output, seconds] of [...timed].sort((a, b) => b[1] - a[1])) {
    if (units.length === MAX_UNITS) break;
    const file = path.resolve(binaryDir, output);
    if (isReused(file) || (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < since) continue;
    units.push({ name: output.replace(/CMakeFiles\/([^/]+)\.dir\/(.*)\.\w+$/, '$2 ($1)'), seconds });
  }
  return units;
}
