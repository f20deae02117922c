import type { JsonString } from '../json/node.js';
import { LIMITS, MIB } from '../limits.js';
import { isMalformed, MACRO_SINCE } from './builtin.js';
import { macrosIn } from './syntax.js';

/** A string that can grow by more than this is expanded in every preset, and counts towards the limit there. */
const MAX_LAZY_GROWTH = 16 * 1024;
const MAX_TOTAL_LAZY_GROWTH = 16 * MIB;

/** The worst that can come of a string in any preset. */
interface WorstCase {
  length: number;
  /** The schema version that its macros need, or infinity if it may fail in any. */
  version: number;
}

const UNKNOWN: WorstCase = { length: Infinity, version: Infinity };

interface MacroSources {
  /** Every value that any preset gives to each environment variable. */
  definitions: ReadonlyMap<string, readonly JsonString[]>;
  longestBuiltin: (name: string) => number;
  processVariable: (name: string) => string | undefined;
}

/**
 * Tells from the text alone which variables cannot fail to expand. Those need no expanding until they are read,
 * which keeps validation linear if each of many presets inherits many variables.
 */
export class ExpansionBounds {
  /** A variable that is, or leads to, part of a cycle in any mix of presets never gets here. */
  private readonly variables = new Map<string, WorstCase>();
  private growthLeft = MAX_TOTAL_LAZY_GROWTH;

  constructor(private readonly sources: MacroSources) {
    const { definitions } = sources;
    const readers = new Map<string, string[]>();
    const waiting = new Map<string, number>();
    const ready: string[] = [];
    for (const [name, values] of definitions) {
      const read = new Set(values.flatMap(variablesRead).filter((other) => definitions.has(other)));
      for (const other of read) if (!readers.get(other)?.push(name)) readers.set(other, [name]);
      if (read.size > 0) waiting.set(name, read.size);
      else ready.push(name);
    }
    for (const name of ready) {
      const worst = { length: 0, version: 0 };
      for (const { length, version } of (definitions.get(name) ?? []).map((value) => this.worstOf(value))) {
        worst.length = Math.max(worst.length, length);
        worst.version = Math.max(worst.version, version);
      }
      this.variables.set(name, worst);
      for (const reader of readers.get(name) ?? []) {
        const left = (waiting.get(reader) ?? 0) - 1;
        waiting.set(reader, left);
        if (left === 0) ready.push(reader);
      }
    }
  }

  /** The schema version from which the string is sure to expand, and to a modest size. It may be infinity. */
  safeFrom(node: JsonString): number {
    const { length, version } = this.worstOf(node);
    const growth = length - node.value.length;
    if (length > LIMITS.expandedValue || growth > Math.min(MAX_LAZY_GROWTH, this.growthLeft)) return Infinity;
    this.growthLeft -= growth;
    return version;
  }

  private worstOf(node: JsonString): WorstCase {
    const { definitions, longestBuiltin, processVariable } = this.sources;
    const worst = { length: node.value.length, version: 0 };
    if (worst.length > LIMITS.expandedValue) return UNKNOWN;
    for (const macro of macrosIn(node.value)) {
      const { namespace, name } = macro;
      if (isMalformed(macro) || namespace === 'vendor') return UNKNOWN;
      const own = namespace === 'env' && definitions.has(name) ? (this.variables.get(name) ?? UNKNOWN) : undefined;
      const length =
        namespace === '' ? longestBuiltin(name) : Math.max(own?.length ?? 0, processVariable(name)?.length ?? 0);
      worst.length += length - macro.text.length;
      worst.version = Math.max(worst.version, (namespace === '' ? MACRO_SINCE.get(name) : own?.version) ?? 0);
    }
    return worst;
  }
}

function variablesRead({ value }: JsonString): string[] {
  if (value.length > LIMITS.expandedValue) return [];
  return macrosIn(value).flatMap(({ namespace, name }) => (namespace === 'env' ? [name] : []));
}
