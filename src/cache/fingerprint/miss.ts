/** Something differs from the run that made the stored result. */
export type ChangeKind =
  | 'no-entry'
  | 'new'
  | 'changed'
  | 'added'
  | 'removed'
  | 'flag-added'
  | 'flag-removed'
  | 'command'
  | 'compiler'
  | 'launcher'
  | 'environment'
  | 'processor'
  | 'system'
  | 'setting'
  | 'damaged';

/** The result cannot be shown to follow from what we can see, so the work is done in every run. */
export type RefusalKind =
  | 'time'
  | 'unlisted-input'
  | 'unknown-flag'
  | 'unknown-compiler'
  | 'modules'
  | 'universal'
  | 'shared-pdb'
  | 'no-dependencies'
  | 'altered'
  | 'secret'
  | 'tracer'
  | 'launch-rule'
  | 'whole-project'
  | 'no-diagnostic'
  | 'toolchain-message';

/** Why a compile or a check ran. The subject is an absolute path, a flag, a variable or a tool. */
export interface Miss {
  kind: ChangeKind | RefusalKind;
  subject: string;
}

/** Thrown by whatever finds that a result may not be kept. */
export class Refusal extends Error implements Miss {
  constructor(
    readonly kind: RefusalKind,
    readonly subject = '',
  ) {
    super(`${kind}: ${subject}`);
  }
}

/** One named part of a key. The same list is hashed for the key and compared for the reason, so they cannot drift. */
export type Part = [kind: ChangeKind, subject: string, value: string];

/** The first part that differs. */
export function firstDifference(before: readonly Part[], now: readonly Part[]): Miss {
  const only = (parts: readonly Part[], others: readonly Part[]): Part[] => {
    const known = new Set(others.map((part) => part.join('\0')));
    return parts.filter((part) => !known.has(part.join('\0')));
  };
  const gone = only(before, now).map(([kind, subject, value]): Part => [
    kind === 'flag-added' ? 'flag-removed' : kind,
    subject,
    value,
  ]);
  const differing = [...only(now, before), ...gone];
  // The command as a whole changes with every flag, and says the least.
  const [kind, subject] = differing.find((part) => part[0] !== 'command') ?? differing[0] ?? ['command', ''];
  return { kind, subject };
}
