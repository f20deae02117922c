// Jest runs this once, before the tests that use the bundle.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { bundledFiles } from '../../../scripts/bundle.js';

/** Throws unless `folder` holds exactly `expected`, which has each file's text by its name. */
export function checkBundle(folder, expected) {
  const present = existsSync(folder) ? readdirSync(folder) : [];
  const stale = [...new Set([...expected.keys(), ...present])].filter(
    (name) => !present.includes(name) || readFileSync(path.join(folder, name), 'utf8') !== expected.get(name),
  );
  if (stale.length === 0) return;
  throw new Error(`dist does not match the source. Run "npm run bundle". These files differ: ${stale.join(', ')}`);
}

export default async function checkOwnBundle() {
  // That variable names another release to test.
  if (process.env.ACTION_DIR) return;
  checkBundle(path.join(import.meta.dirname, '../../../dist'), await bundledFiles());
}
