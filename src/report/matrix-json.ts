import type { Matrix } from '../plan/matrix/model.js';

/** On one line, as `strategy.matrix` takes it through `fromJSON`. */
export function matrixJson({ rows }: Matrix): string {
  return JSON.stringify({ include: rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })) });
}
