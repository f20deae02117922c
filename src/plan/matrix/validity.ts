import { hasErrors, reworded, type Diagnostic } from '../../base/diagnostic.js';
import type { System } from '../../options/values.js';
import type { Resolution } from '../../presets/model.js';
import { listSystems } from './systems.js';

/**
 * The errors of the files on the `wanted` systems, each once. A project need not serve every system: where the files
 * that one reads are all valid on another, as when its own include is missing, its errors are only warnings.
 */
export function diagnosticsOfFiles(
  resolutions: ReadonlyMap<System, Resolution>,
  wanted: readonly System[],
): Diagnostic[] {
  const judged = [...resolutions].filter(([system]) => wanted.includes(system));
  const sound = new Set(judged.flatMap(([, one]) => (hasErrors(one.diagnostics) ? [] : filesOf(one))));

  const found = new Map<string, { diagnostic: Diagnostic; systems: System[]; unserved: boolean }>();
  for (const [system, resolution] of judged) {
    const unserved = sound.size > 0 && filesOf(resolution).every((file) => sound.has(file));
    for (const diagnostic of resolution.diagnostics) {
      const key = JSON.stringify([diagnostic.severity, diagnostic.message, diagnostic.place]);
      const entry = found.get(key) ?? { diagnostic, systems: [], unserved };
      found.set(key, { diagnostic, systems: [...entry.systems, system], unserved: entry.unserved && unserved });
    }
  }

  return [...found.values()].map(({ diagnostic, systems, unserved }) => {
    if (systems.length === judged.length) return diagnostic;
    const where = listSystems(systems);
    if (diagnostic.severity !== 'error' || !unserved) return reworded(diagnostic, `On ${where}: `, '');
    const advice = ` If the project is not for ${where}, leave ${systems.join(' and ')} out of "runners".`;
    return { ...reworded(diagnostic, `There are no jobs for ${where}. `, advice), severity: 'warning' };
  });
}

/** A file that is not even JSON is known only from its errors. */
function filesOf({ presets, diagnostics }: Resolution): string[] {
  return [...presets.files.map(({ path }) => path), ...diagnostics.flatMap(({ place }) => place?.file ?? [])];
}
