import type { Diagnostic, Location, Severity } from '../base/diagnostic.js';
import { number } from '../base/quantities.js';
import { locationOf, type Span } from './files/source.js';
import { LIMITS } from './limits.js';

export interface Note {
  span: Span;
  message: string;
}

/** An error that is kept back until it is known to be worth reporting. */
export interface PresetError extends Note {
  related?: Note[];
}

interface Details {
  related?: Note[];
  /** Errors with the same key are one mistake, which is reported once. By default: the location and the message. */
  key?: string;
}

export function keyOf({ file, start }: Span): string {
  return `${start}@${file.path}`;
}

const MAX_CYCLE_LENGTH = 200;
const MAX_RELATED = 10;

/** `a -> b -> a` */
export function describeCycle<T>(members: readonly T[], nameOf: (member: T) => string): string {
  const names = members.slice(0, MAX_CYCLE_LENGTH).map(nameOf);
  const rest = members.length > names.length ? [`${number(members.length - names.length)} more`] : [];
  return [...names, ...rest, ...names.slice(0, 1)].join(' -> ');
}

/** Collects the diagnostics of one resolution. */
export class PresetDiagnostics {
  private readonly found: Diagnostic[] = [];
  private readonly keys = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0, notice: 0 };

  /** Further errors are dropped, so the work of wording them can be saved. */
  get full(): boolean {
    return this.counts.error > LIMITS.diagnostics;
  }

  has(key: string): boolean {
    return this.keys.has(key);
  }

  /** Notes another location where a reported mistake shows. */
  alsoAt(key: string, remark: Note): void {
    const diagnostic = this.keys.get(key);
    if (diagnostic && (diagnostic.related ??= []).length < MAX_RELATED) diagnostic.related.push(toRelated(remark));
  }

  error(span: Span, message: string, details?: Details): void {
    this.add('error', span, message, details);
  }

  warning(span: Span, message: string, details?: Details): void {
    this.add('warning', span, message, details);
  }

  /** A word that we do not know is only a warning in a file whose schema is newer than ours. */
  unknown(span: Span, message: string, details?: Details): void {
    this.add(span.file.isNewer ? 'warning' : 'error', span, message, details);
  }

  /** The code `limit` tells callers not to hand these files to CMake, which has no limits of its own. */
  limit(span: Span, message: string): void {
    this.add('error', span, message, {}, 'limit');
  }

  /** For an error that is in no file's text. */
  about(severity: Severity, location: Location | undefined, message: string): void {
    this.found.push({ severity, tool: 'presets', message, ...(location && { location }) });
  }

  /** Errors first, then by file in the order of `paths`, then from the top. */
  sorted(paths: readonly string[]): Diagnostic[] {
    const order = new Map(paths.map((path, index) => [path, index]));
    const rank = ({ location }: Diagnostic): number => (location ? (order.get(location.file) ?? 0) : paths.length);
    return this.found.toSorted(
      (a, b) =>
        Number(b.severity === 'error') - Number(a.severity === 'error') ||
        rank(a) - rank(b) ||
        (a.location?.line ?? 0) - (b.location?.line ?? 0) ||
        (a.location?.column ?? 0) - (b.location?.column ?? 0),
    );
  }

  private add(severity: Severity, span: Span, message: string, { related, key }: Details = {}, code?: string): void {
    if (this.counts[severity] > LIMITS.diagnostics && !code) return;
    const identity = key ?? keyOf(span) + message;
    if (this.keys.has(identity)) return;

    if (!code && ++this.counts[severity] > LIMITS.diagnostics) {
      message = `The limit of ${number(LIMITS.diagnostics)} ${severity}s is reached. Fix those to see the rest.`;
    }
    const diagnostic = {
      severity,
      tool: 'presets',
      message,
      location: locationOf(span),
      ...(code && { code }),
      ...(related?.length && { related: related.slice(0, MAX_RELATED).map(toRelated) }),
    };
    this.keys.set(identity, diagnostic);
    this.found.push(diagnostic);
  }
}

function toRelated({ span, message }: Note): { location: Location; message: string } {
  return { location: locationOf(span), message };
}
