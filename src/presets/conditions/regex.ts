import { parseRegex, toBytes, type Pattern } from './regex-syntax.js';

interface NfaState {
  kind: 'byte' | 'start' | 'end' | 'fork' | 'match';
  accepts?: (byte: number) => boolean;
  next: NfaState[];
  /** The last position at which it was reached. */
  seenAt: number;
}

function state(kind: NfaState['kind'], next: NfaState[], accepts?: NfaState['accepts']): NfaState {
  return { kind, next, accepts, seenAt: -1 };
}

function compile(pattern: Pattern, after: NfaState): NfaState {
  switch (pattern.kind) {
    case 'byte':
      return state('byte', [after], pattern.accepts);
    case 'start':
    case 'end':
      return state(pattern.kind, [after]);
    case 'sequence':
      return pattern.parts.reduceRight((rest, part) => compile(part, rest), after);
    case 'choice':
      return state(
        'fork',
        pattern.parts.map((part) => compile(part, after)),
      );
    case '?':
      return state('fork', [compile(pattern.part, after), after]);
    default: {
      const loop = state('fork', [after]);
      const body = compile(pattern.part, loop);
      loop.next.push(body);
      return pattern.kind === '*' ? loop : body;
    }
  }
}

/**
 * Searches `text` as CMake does, but follows all alternatives at once, so the time is linear in the text.
 * `spend` is told the steps taken for each byte, and ends the search, with no result, by refusing them.
 */
export function searchRegex(source: string, text: string, spend: (steps: number) => boolean): boolean | undefined {
  const entry = compile(parseRegex(source), state('match', []));
  const bytes = toBytes(text);
  let pending: NfaState[] = [];
  for (let at = 0; at <= bytes.length; at++) {
    const advanced: NfaState[] = [];
    let steps = 0;
    for (let current: NfaState | undefined = entry; current; current = pending.pop(), steps++) {
      if (current.seenAt === at) continue;
      current.seenAt = at;
      const { kind, accepts, next } = current;
      if (kind === 'match') return true;
      const passes = accepts
        ? at < bytes.length && accepts(bytes.charCodeAt(at))
        : kind === 'fork' || at === (kind === 'start' ? 0 : bytes.length);
      if (passes) for (const following of next) (accepts ? advanced : pending).push(following);
    }
    if (!spend(steps)) return undefined;
    pending = advanced;
  }
  return false;
}
