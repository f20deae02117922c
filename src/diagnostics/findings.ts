import { clip, detached } from './clip.js';
import type { ToolDiagnostic, Unit } from './model.js';
import type { Paths } from './paths.js';
import { faultOf, unitKey } from './rank.js';
import type { Finding, SymbolUse } from './reader.js';

const LONGEST_MESSAGE = 2000;
/** Each kind has its own allowance, so that neither warnings nor dependencies push out the project's errors. */
const MOST_OF_A_KIND = 10_000;
const MOST_TEXT_OF_A_KIND = 4_000_000;
/** Past this, a finding is kept without the tool's own lines. */
const MOST_DETAILED_TEXT = MOST_TEXT_OF_A_KIND / 2;
const MOST_UNITS = 100_000;
const MOST_MENTIONS_OF_UNITS = 2_000_000;

export interface Kept {
  diagnostic: ToolDiagnostic;
  use?: SymbolUse;
}

/** Keeps one diagnostic for each fault, in bounded memory. */
export class Findings {
  omitted = 0;
  private readonly faults = new Map<string, Kept>();
  private readonly spent = new Map<string, { count: number; text: number }>();
  private readonly units = new Map<string, Unit>();
  private mentions = 0;

  constructor(private readonly paths: Paths) {}

  add(finding: Finding): void {
    const fault = finding.fault === undefined ? faultOf(finding) : `${finding.severity}\n${finding.fault}`;
    const kept = this.faults.get(fault) ?? this.keep(fault, finding);
    if (!kept) this.omitted++;
    else if (finding.unit) this.addUnit(kept.diagnostic, finding.unit);
  }

  all(): Kept[] {
    const all = [...this.faults.values()];
    for (const { diagnostic } of all) if (diagnostic.units) diagnostic.units = [...new Set(diagnostic.units)];
    return all;
  }

  private keep(fault: string, finding: Finding): Kept | undefined {
    const { severity, tool, message, code, place, detail, related = [], consequence, use } = finding;
    const kind = `${severity} ${place && this.paths.owner(place) === 'project' ? 'own' : 'other'}`;
    const spent = this.spent.get(kind) ?? { count: 0, text: 0 };
    if (spent.count >= MOST_OF_A_KIND || spent.text >= MOST_TEXT_OF_A_KIND) return undefined;

    const diagnostic: ToolDiagnostic = { severity, tool, message: clip(message, LONGEST_MESSAGE) };
    if (code) diagnostic.code = code;
    if (place) diagnostic.place = place;
    if (consequence) diagnostic.consequence = true;
    if (detail && spent.text < MOST_DETAILED_TEXT) diagnostic.detail = detail;
    if (related.length > 0 && spent.text < MOST_DETAILED_TEXT) diagnostic.related = related;
    const kept = detached({ diagnostic, use });
    this.spent.set(kind, { count: spent.count + 1, text: spent.text + fault.length + JSON.stringify(kept).length / 2 });
    this.faults.set(detached(fault), kept);
    return kept;
  }

  private addUnit(diagnostic: ToolDiagnostic, unit: Unit): void {
    let shared = this.units.get(unitKey(unit));
    const full = this.mentions >= MOST_MENTIONS_OF_UNITS || (!shared && this.units.size >= MOST_UNITS);
    if (diagnostic.units && (full || diagnostic.units.at(-1) === shared)) return;
    if (!shared) {
      shared = detached(unit);
      this.units.set(detached(unitKey(unit)), shared);
    }
    (diagnostic.units ??= []).push(shared);
    this.mentions++;
  }
}
