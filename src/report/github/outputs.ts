import path from 'node:path';
import type { Outcome } from '../../outcome.js';
import { matrixJson } from '../json.js';

/** The step's outputs but `report`. Later steps use them as they are, so nothing is masked. */
export function outputsOf(outcome: Outcome): Record<string, string> {
  if (outcome.mode === 'validate') return {};
  if (outcome.mode === 'matrix') return outcome.ok && outcome.matrix ? { matrix: matrixJson(outcome.matrix) } : {};
  const { plan, steps, cache, installDir } = outcome;
  const binaryDir = plan?.binaryDir ?? outcome.intendedBinaryDir;
  return {
    ...(binaryDir !== undefined && { 'binary-dir': path.normalize(binaryDir) }),
    ...(installDir !== undefined && { 'install-dir': path.normalize(installDir) }),
    'cache-hit': String(cache?.state === 'on' && cache.hit),
    packages: oneALine(steps.flatMap(({ packages }) => packages.map((made) => made.path))),
    'junit-files': oneALine(steps.flatMap(({ tests }) => (tests ? [tests.junitFile] : []))),
  };
}

function oneALine(files: readonly string[]): string {
  return [...new Set(files.map((file) => path.normalize(file)))].join('\n');
}
