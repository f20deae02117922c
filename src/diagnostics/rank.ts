import type { Diagnostic, Severity } from '../base/diagnostic.js';
import type { Folders, ToolDiagnostic } from './model.js';
import { type Owner, ownerOf } from './ownership.js';

/** The same for two reports of one error. GCC's quotes depend on the locale. */
export function diagnosticKey({ severity, location, message }: Diagnostic): string {
  return [severity, location?.file, location?.line, location?.column, message.replace(/[‘’]/g, "'")].join('\n');
}

/** Keeps the first report of each. */
export function withoutDuplicates<T extends Diagnostic>(list: readonly T[]): T[] {
  const seen = new Set<string>();
  return list.filter((diagnostic) => seen.size < seen.add(diagnosticKey(diagnostic)).size);
}

const BY_SEVERITY: Record<Severity, number> = { error: 0, warning: 100, notice: 200 };
const CONSEQUENCE = 10;
/** An error without a location, such as a missing library, is more often the project's than a dependency's. */
const BY_OWNER: Record<Owner | 'unknown', number> = { project: 0, unknown: 1, vendored: 2, built: 3, system: 4 };

/** Errors first, causes before consequences, the project's files before others, and otherwise in the given order. */
export function rankDiagnostics<T extends ToolDiagnostic>(list: readonly T[], folders: Folders): T[] {
  const rankOf = ({ severity, consequence, location }: T): number =>
    BY_SEVERITY[severity] +
    (consequence ? CONSEQUENCE : 0) +
    BY_OWNER[location ? ownerOf(location.file, folders) : 'unknown'];
  return list
    .map((diagnostic) => ({ diagnostic, rank: rankOf(diagnostic) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ diagnostic }) => diagnostic);
}
