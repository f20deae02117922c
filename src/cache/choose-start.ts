import { changedNames, differences } from './files/hashes.js';
import type { Conditions, Manifest } from './manifest.js';
import type { Reason, Start, StartReason } from './model.js';

export interface Choice {
  start: Start;
  reasons: StartReason[];
}

type Toolchain = Pick<Conditions, 'compilers' | 'buildTool'>;

/** One reason for all of `subjects`, or none. */
export function because<Kind extends string>(kind: Kind, subjects: readonly string[]): Reason<Kind>[] {
  const [subject] = subjects;
  return subject === undefined ? [] : [{ kind, subject, ...(subjects.length > 1 && { more: subjects.length - 1 }) }];
}

function when(changed: boolean, kind: StartReason['kind']): StartReason[] {
  return changed ? [{ kind }] : [];
}

/** Why nothing that `before` built can be used. A language that comes or goes is no such reason. */
export function reasonsForClean(before: Toolchain, now: Toolchain): StartReason[] {
  return [
    ...because('compiler', differences(before.compilers, now.compilers).edited),
    ...when(before.buildTool !== now.buildTool, 'generator'),
  ];
}

export function chooseStart(
  {
    conditions: before,
    configure,
    uses,
    withheld,
  }: Pick<Manifest, 'conditions' | 'uses' | 'withheld'> & { configure: { obstacle?: string } },
  now: Conditions,
): Choice {
  const clean = reasonsForClean(before, now);
  if (clean.length > 0) return { start: 'clean', reasons: clean };

  const { added, removed, edited } = differences(before.checkout, now.checkout);
  const [readByConfigure, declared] = [new Set(uses.configure), new Set(uses.build)];
  const reasons: StartReason[] = [
    ...when(before.cmake !== now.cmake, 'cmake'),
    ...because('environment', changedNames(before.environment, now.environment)),
    ...when(before.configuration !== now.configuration, 'configuration'),
    ...because(
      'configure-input',
      edited.filter((file) => readByConfigure.has(file)),
    ),
    ...because('file-added', added),
    ...because('file-removed', removed),
    ...because(
      'unknown-use',
      edited.filter((file) => !readByConfigure.has(file) && !declared.has(file)),
    ),
    ...because('provided-file', changedNames(before.provided, now.provided)),
    ...when(before.system !== now.system, 'system'),
    ...because('outside-file', [
      ...new Set([...changedNames(before.outside, now.outside), ...changedNames(before.checks, now.checks)]),
    ]),
    ...when(withheld > 0, 'incomplete'),
    ...because('opaque', configure.obstacle === undefined ? [] : [configure.obstacle]),
  ];
  if (reasons.length > 0) return { start: 'objects-only', reasons };
  return {
    start: 'whole-tree',
    reasons: edited.length > 0 ? because('sources-edited', edited) : [{ kind: 'unchanged' }],
  };
}
