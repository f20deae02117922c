import { existsSync } from 'node:fs';
import path from 'node:path';
import { submodulesOf } from '../base/files.js';
import { isWithin, pathWithin } from '../base/host.js';

/** The Git work trees that hold `folder`, the nearest first. */
function workTrees(folder: string): string[] {
  const parent = path.dirname(folder);
  const above = parent === folder ? [] : workTrees(parent);
  return existsSync(path.join(folder, '.git')) ? [folder, ...above] : above;
}

function hasSubmodule(superproject: string, folder: string): boolean {
  return submodulesOf(superproject).some((listed) => listed === pathWithin(superproject, folder));
}

/** The root of the checkout that holds `sourceDir`. It needs no Git, which a container may lack. */
export function findRoot(sourceDir: string, workspace?: string): string {
  const base = workspace ?? process.cwd();
  // A repository around a runner's workspace, such as one in the home folder, is not the job's.
  const bounded = workspace !== undefined && isWithin(workspace, sourceDir);
  const [nearest, ...outer] = workTrees(sourceDir).filter((tree) => !bounded || isWithin(base, tree));
  if (nearest === undefined) return workspace ?? (isWithin(base, sourceDir) ? base : sourceDir);
  return outer.reduce((root, tree) => (isWithin(base, tree) && hasSubmodule(tree, root) ? tree : root), nearest);
}
