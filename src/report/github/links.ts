import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Environment } from '../../base/host.js';
import type { ReportedLocation } from '../content/locations.js';

/** The address of a location at this commit, if the repository has the file. */
export type Link = (location: ReportedLocation) => string | undefined;

export function linker(root: string, env: Environment): Link {
  let base: { url?: string } | undefined;
  return ({ path: file, realFile, line, endLine }) => {
    if (realFile === undefined || inSubmodule(root, file)) return undefined;
    base ??= { url: commitUrl(root, env) };
    if (base.url === undefined) return undefined;
    const lines = line ? `#L${line}${endLine && endLine > line ? `-L${endLine}` : ''}` : '';
    return `${base.url}/${file.split('/').map(encodeURIComponent).join('/')}${lines}`;
  };
}

/** A job may check out another commit or repository than the one that started it, so Git is asked first. */
function commitUrl(root: string, env: Environment): string | undefined {
  const git = (...args: string[]): string | undefined => {
    // Without Git, actions/checkout unpacks an archive, and Git would answer for any repository around it.
    if (!existsSync(path.join(root, '.git'))) return undefined;
    try {
      return execFileSync('git', args, { cwd: root, env, encoding: 'utf8', stdio: 'pipe', timeout: 5000 }).trim();
    } catch {
      return undefined;
    }
  };
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  const origin = git('config', '--get', 'remote.origin.url');
  const cloned = origin?.startsWith(`${server}/`) ? origin.slice(server.length + 1).replace(/\.git$/, '') : undefined;
  const repository = cloned !== undefined && /^[\w.-]+\/[\w.-]+$/.test(cloned) ? cloned : env.GITHUB_REPOSITORY;
  const commit = git('rev-parse', '--verify', 'HEAD') ?? env.GITHUB_SHA;
  return repository && commit ? `${server}/${repository}/blob/${commit}` : undefined;
}

function inSubmodule(root: string, file: string): boolean {
  const folder = path.posix.dirname(file);
  return folder !== '.' && (existsSync(path.join(root, folder, '.git')) || inSubmodule(root, folder));
}
