import { memoised } from '../files/maps.js';
import { predecessors, type BuildGraph, type Edge } from '../generators/model.js';

/** Each wave starts the build tool once. Past this many, the rest is compiled. */
const MOST_WAVES = 20;

/**
 * A custom command may make any header, so a compile can be judged only once the commands ahead of it have run.
 * Those may in turn need programs whose objects can be reused. This takes turns between the two.
 */
export async function judgeInWaves(
  graph: BuildGraph,
  compiles: Iterable<Edge>,
  judge: (ready: Edge[]) => Promise<void>,
  runAhead: (commands: Edge[]) => Promise<boolean>,
): Promise<void> {
  const before = memoised((edge: Edge) => predecessors(edge, graph.producers));
  const downstreamOf = (isOrigin: (edge: Edge) => boolean): Set<Edge> => {
    const found = new Set<Edge>();
    for (const edge of graph.edges)
      if (before(edge).some((other) => found.has(other) || isOrigin(other))) found.add(edge);
    return found;
  };
  const open = new Set(compiles);
  const done = new Set<Edge>();
  const isDue = (edge: Edge): boolean => edge.kind === 'other' && !done.has(edge);

  for (let wave = 0; ; wave++) {
    const waiting = downstreamOf(isDue);
    const ready = [...open].filter((edge) => !waiting.has(edge));
    for (const edge of ready) open.delete(edge);
    if (ready.length > 0) await judge(ready);
    if (open.size === 0 || wave === MOST_WAVES) return;

    const needed = new Set(open);
    for (const edge of needed) for (const other of before(edge)) needed.add(other);
    const blocked = downstreamOf((edge) => open.has(edge));
    const commands = [...needed].filter((edge) => isDue(edge) && !blocked.has(edge));
    if (commands.length === 0 || !(await runAhead(commands))) return;
    for (const edge of commands) done.add(edge);
  }
}
