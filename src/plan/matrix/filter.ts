import picomatch from 'picomatch';
import type { Candidate } from './candidates.js';

export interface Glob {
  text: string;
  matches: (name: string) => boolean;
}

/** A name is no path, so `*` matches slashes and leading dots too. A name always matches itself, whatever it holds. */
export function globOf(text: string): Glob {
  const flat = (name: string): string => `_${name.replaceAll('/', '\u2215')}`;
  const isMatch = picomatch(flat(text), { windows: false });
  return { text, matches: (name) => name === text || isMatch(flat(name)) };
}

/** The jobs that stand in for a configure preset answer to its name too. */
export function namesOf({ name, kind, configure }: Candidate): string[] {
  return kind === 'build' ? [name, configure.name] : [name];
}

export function globFor(globs: readonly Glob[], candidate: Candidate): Glob | undefined {
  return globs.find(({ matches }) => namesOf(candidate).some(matches));
}

/** Whether `include` asks for a build preset in a way that the job of its configure preset does not answer. */
export function isIncludedByName(include: readonly Glob[], { name, configure, optional }: Candidate): boolean {
  const asked = include.some(({ matches }) => matches(name) && !matches(configure.name));
  return asked && !(optional?.implied === name && include.some(({ matches }) => matches(configure.name)));
}
