import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/base/files.ts
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
var MAX_TEXT_BYTES = 16 << 20;
function baseName(file) {
  return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
}
function realPath(file) {
  try {
    return realpathSync.native(file);
  } catch {
    return void 0;
  }
}
function entriesOf(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function namesIn(folder) {
  return entriesOf(folder).map(({ name }) => name).sort();
}
function textOf(file) {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= MAX_TEXT_BYTES ? readFileSync(file, "utf8") : "";
  } catch {
    return "";
  }
}
function submodulesOf(workTree) {
  const paths = textOf(path.join(workTree, ".gitmodules")).matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm);
  return [...paths].map(([, listed = ""]) => listed.trim());
}

export {
  baseName,
  realPath,
  entriesOf,
  namesIn,
  textOf,
  submodulesOf
};
