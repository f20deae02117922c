import { hasErrors, reworded, type Diagnostic } from '../../base/diagnostic.js';
import type { System } from '../../options/values.js';
import type { Resolution } from '../../presets/model.js';
import { listSystems } from './systems.js';

/**
 * The errors of the files on the `wanted` systems, each once. A project need not serve every system: if the files
 * that one reads are all valid on another, as when its own include is missing, its errors are only warnings.
 */
export function diagnosticsOfFiles(
  resolutions: ReadonlyMap<System, Resolution>,
  wanted: readonly System[],
): Diagnostic[] {
  const checked = [...resolutions].filter(([system]) => wanted.includes(system));
  const valid = new Set(checked.flatMap(([, one]) => (hasErrors(one.diagnostics) ? [] : filesOf(one))));

  const found = new Map<string, { diagnostic: Diagnostic; systems: System[]; unsupported: boolean }>();
  for (const [system, resolution] of checked) {
    const unsupported = valid.size > 0 && filesOf(resolution).every((file) => valid.has(file));
    for (const diagnostic of resolution.diagnostics) {
      const key = JSON.stringify([diagnostic.severity, diagnostic.message, diagnostic.location]);
      const entry = found.get(key) ?? { diagnostic, systems: [], unsupported };
      found.set(key, {
        diagnostic,
        systems: [...entry.systems, system],
        unsupported: entry.unsupported && unsupported,
      });
    }
  }

  return [...found.values()].map(({ diagnostic, systems, unsupported }) => {
    if (systems.length === checked.length) return diagnostic;
    const where = listSystems(systems);
    if (diagnostic.severity !== 'error' || !unsupported) return reworded(diagnostic, `On ${where}: `, '');
    const advice = ` If the project is not for ${where}, leave ${systems.join(' and ')} out of "runners".`;
    return { ...reworded(diagnostic, `There are no jobs for ${where}. `, advice), severity: 'warning' };
  });
}

/** A file that is not even JSON is known only from its errors. */
function filesOf({ presets, diagnostics }: Resolution): string[] {
  return [...presets.files.map(({ path }) => path), ...diagnostics.flatMap(({ location }) => location?.file ?? [])];
}
