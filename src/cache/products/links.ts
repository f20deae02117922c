import type { ToolDiagnostic } from '../../diagnostics/model.js';
import { entriesOf, statOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { folderOf, nameOf } from '../files/paths.js';
import { postOrder, predecessors, type BuildGraph, type Edge } from '../generators/model.js';

/** A download at 100 MB/s, of programs that compress to about a third. */
const RESTORED_BYTES_PER_SECOND = 300e6;
/** Links run side by side, and a download does not. */
const LINKS_AT_ONCE = 4;
/** Less is not worth checking the links' inputs for. */
const LEAST_SECONDS = 0.5;

/** The links whose outputs an entry should hold: none where linking again is quicker than a download. */
export function linksWorthKeeping(
  graph: BuildGraph,
  secondsOf: (edge: Edge) => number,
  printed: readonly ToolDiagnostic[],
): Set<Edge> {
  // Other systems' programs have side files, or name their objects' dates. A link's warning could not be shown again.
  if (process.platform !== 'linux' || printed.some(({ tool, units }) => tool === 'linker' || !units?.length))
    return new Set();
  // A custom command may change what it depends on, as `strip` does, and it runs again in every build.
  const commands = graph.edges.filter(({ kind }) => kind === 'other');
  const exposed = new Set(postOrder(commands, (edge) => predecessors(edge, graph.producers)));
  // Some linkers write more than is declared, as Emscripten does `app.wasm` beside `app.js`.
  const undeclared = memoised((folder: string) =>
    entriesOf(folder).filter((entry) => entry.isFile() && !graph.producers.has(`${folder}/${entry.name}`)),
  );
  const hasCompanion = ({ outputs: [file = ''] }: Edge): boolean =>
    undeclared(folderOf(file)).some(({ name }) => name.startsWith(`${nameOf(file).replace(/\..*/, '')}.`));
  const links = graph.edges.filter((edge) => edge.kind === 'link' && !exposed.has(edge) && !hasCompanion(edge));

  const seconds = links.reduce((sum, edge) => sum + secondsOf(edge), 0);
  const bytes = links.reduce((sum, { outputs: [file = ''] }) => sum + (statOf(file)?.size ?? 0), 0);
  const linking = seconds / Math.min(LINKS_AT_ONCE, links.length);
  return new Set(seconds > LEAST_SECONDS && linking > bytes / RESTORED_BYTES_PER_SECOND ? links : []);
}
