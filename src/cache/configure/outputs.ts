import { digest, hashFile, type Pairs } from '../files/hashes.js';
import { listTree, textOf } from '../files/listing.js';

/** Downloads, logs, scratch files and what names the machine or the moment. */
const NOT_COMPARED = new RegExp(
  [
    '^(vcpkg_installed|Testing|CMakeCache\\.txt|\\.[^/]+)$',
    '^CMakeFiles/(?![^/]*\\.(dir|ninja)$)[^/]+$',
    '(^|/)(\\.git|DartConfiguration\\.tcl|[^/]+-(src|subbuild|tmp)|[^/]+\\.log)$',
  ].join('|'),
);
/** The list of files that make Ninja configure again, which is longer after a configure that detected the compilers. */
const RERUN_RULE = /^build .*: RERUN_CMAKE .*\r?\n[^]*?^build .*: phony\r?$/m;
/** Such a configure also names program databases for compilers that have none. */
const UNUSED_BINDING = /^ +TARGET_(COMPILE_)?PDB = .*\r?\n/gm;

const BUILD_FILE = /(\.ninja|\.dir\/(flags\.make|build\.make|link\.txt))$/;
const DEFINITIONS = /^( +DEFINES|\w+_DEFINES) = .*\r?\n|^# Custom defines: .*| -D\S+/gm;

function hashOutput(file: string, volatile: boolean): string {
  if (!BUILD_FILE.test(file)) return volatile ? '' : (hashFile(file) ?? '');
  const text = (textOf(file) ?? '').replace(RERUN_RULE, '').replace(UNUSED_BINDING, '');
  return digest(volatile ? text.replace(DEFINITIONS, '') : text);
}

/**
 * The files that configure has written. One that is `volatile` may rightly stamp something new into a file or a
 * definition, so then only the files' names and the rest of the build system count.
 */
export function configureOutputs(binaryDir: string, volatile: boolean): Pairs {
  const files = [...listTree(binaryDir, (name) => NOT_COMPARED.test(name))].filter(([, entry]) => !entry.isDirectory());
  return files.map(([name]) => [name, hashOutput(`${binaryDir}/${name}`, volatile)]);
}
