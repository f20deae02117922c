import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';

/** A file's content that stands for a symbolic link. */
export class Link {
  constructor(readonly target: string) {}
}

/** `null` deletes a file, an object becomes JSON, and a text that starts with `#!` gets the run bit. */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    rmSync(file, { force: true, recursive: true });
    if (content instanceof Link) {
      symlinkSync(content.target, file);
    } else if (content !== null) {
      const data = typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2);
      writeFileSync(file, data, { mode: data.toString().startsWith('#!') ? 0o755 : 0o644 });
    }
  }
}

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch (error) {
      // MSVC's servers, such as mspdbsrv, outlive a build, and Windows cannot remove a folder that is in use.
      if (process.platform !== 'win32') throw error;
    }
  }
});

/** A new folder with `files` in it. It is removed after the last test of the file. */
export function scratch(files = {}) {
  const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'presets-test-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}
