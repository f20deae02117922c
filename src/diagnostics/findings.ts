import { clip, detached } from './clip.js';
import type { ToolDiagnostic } from './model.js';
import type { Paths } from './paths.js';
import { diagnosticKey } from './rank.js';
import type { Finding, CauseHints } from './reader.js';

const MAX_MESSAGE_LENGTH = 2000;
/** Each kind has its own allowance, so that neither warnings nor dependencies push out the project's errors. */
const MAX_PER_KIND = 10_000;
const MAX_TEXT_PER_KIND = 4_000_000;
/** Past this, a finding is kept without the tool's own lines. */
const MAX_DETAILED_TEXT = MAX_TEXT_PER_KIND / 2;

export type ScannedDiagnostic = ToolDiagnostic & CauseHints;

/** Keeps one diagnostic for each error, in bounded memory. */
export class FindingStore {
  omitted = 0;
  private readonly byKey = new Map<string, ScannedDiagnostic>();
  private readonly spent = new Map<string, { count: number; text: number }>();

  constructor(private readonly paths: Paths) {}

  add(finding: Finding): ScannedDiagnostic | undefined {
    const key = finding.key === undefined ? diagnosticKey(finding) : `${finding.severity}\n${finding.key}`;
    const kept = this.byKey.get(key) ?? this.keep(key, finding);
    if (!kept) this.omitted++;
    return kept;
  }

  all(): ScannedDiagnostic[] {
    return [...this.byKey.values()];
  }

  private keep(key: string, finding: Finding): ScannedDiagnostic | undefined {
    const { severity, tool, message, code, location, detail, printed, related = [] } = finding;
    const { consequence, use, origin, frames, above } = finding;
    const kind = `${severity} ${location && this.paths.owner(location) === 'project' ? 'own' : 'other'}`;
    const spent = this.spent.get(kind) ?? { count: 0, text: 0 };
    if (spent.count >= MAX_PER_KIND || spent.text >= MAX_TEXT_PER_KIND) return undefined;

    const diagnostic: ScannedDiagnostic = { severity, tool, message: clip(message, MAX_MESSAGE_LENGTH) };
    if (code) diagnostic.code = code;
    if (location) diagnostic.location = location;
    if (consequence) diagnostic.consequence = true;
    if (detail && spent.text < MAX_DETAILED_TEXT) diagnostic.detail = detail;
    if (printed && spent.text < MAX_DETAILED_TEXT) diagnostic.printed = printed;
    if (related.length > 0 && spent.text < MAX_DETAILED_TEXT) diagnostic.related = related;
    if (use) diagnostic.use = use;
    if (origin) diagnostic.origin = origin;
    if (frames) diagnostic.frames = frames;
    if (above && spent.text < MAX_DETAILED_TEXT) diagnostic.above = above;
    const kept = detached(diagnostic);
    this.spent.set(kind, { count: spent.count + 1, text: spent.text + key.length + JSON.stringify(kept).length / 2 });
    this.byKey.set(detached(key), kept);
    return kept;
  }
}
