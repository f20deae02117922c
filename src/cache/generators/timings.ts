import { statOf } from '../files/listing.js';
import { absolute } from '../files/paths.js';
import { readBuildLog } from './ninja-logs.js';

const MOST = 10;

export interface TimedUnit {
  name: string;
  seconds: number;
}

/** The slowest compiles since a moment. Only Ninja times them. */
export function slowestUnits(binaryDir: string, since: number, wasRestored: (file: string) => boolean): TimedUnit[] {
  const objects = [...readBuildLog(binaryDir).entries.values()].filter(({ output }) =>
    /\.(o|obj|[gp]ch)$/.test(output),
  );
  const units: TimedUnit[] = [];
  for (const { output, milliseconds } of objects.sort((a, b) => b.milliseconds - a.milliseconds)) {
    if (units.length === MOST) break;
    const file = absolute(binaryDir, output);
    if ((statOf(file)?.mtimeMs ?? 0) < since || wasRestored(file)) continue;
    const name = output.replace(/CMakeFiles\/([^/]+)\.dir\/(.*)\.\w+$/, '$2 ($1)');
    units.push({ name, seconds: milliseconds / 1000 });
  }
  return units;
}
