// A server on loopback with archives and a Git repository. It is a process of its own, since clean builds block this one.
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { git, scratch, writeFiles } from '../harness/index.js';

export async function startOrigin() {
  const folder = scratch({ requests: '' });
  const child = fork(path.join(import.meta.dirname, 'origin-server.js'), [folder], { execArgv: [] });
  const [url] = await once(child, 'message');
  const part = path.join(folder, 'part.git');
  return {
    url,
    /** Commits the files to `part.git`, and gives the arguments that fetch an archive of that commit. */
    publish(files) {
      writeFiles(part, files);
      for (const args of [
        ['init', '-q', '-b', 'main'],
        ['add', '-A'],
        ['commit', '-q', '--allow-empty', '-m', 'change'],
      ])
        git(part, ...args);
      const name = `${git(part, 'rev-parse', 'HEAD')}.tar`;
      git(part, 'archive', '--prefix=part/', '-o', path.join(folder, name), 'HEAD');
      const hash = createHash('sha256').update(readFileSync(path.join(folder, name)));
      return `URL ${url}/${name} URL_HASH SHA256=${hash.digest('hex')}`;
    },
    /** Since the last call. */
    bytesSent() {
      const sizes = readFileSync(path.join(folder, 'requests'), 'utf8').split('\n');
      writeFileSync(path.join(folder, 'requests'), '');
      return sizes.reduce((sum, size) => sum + Number(size), 0);
    },
    close: () => child.kill(),
  };
}
