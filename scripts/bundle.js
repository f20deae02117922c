// Usage: node scripts/bundle.js [FOLDER]. Builds the bundles into FOLDER, or into dist.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';

const ROOT = path.join(import.meta.dirname, '..');
const ENTRIES = { index: 'src/action.ts', cli: 'src/cli.ts', 'cache-service': 'src/cache-service.ts' };
const LICENSES = 'licenses.txt';
const BUNDLED = /^(licenses\.txt|package\.json|no-undici\.cjs|(\d+\.)?(index|cli|cache-service)\.js)$/;
/**
 * @actions/http-client imports undici only to make a proxy dispatcher for Octokit, which nothing here uses: its own
 * requests reach a proxy through `tunnel`. Leaving it out takes 1 MB from what every run loads, twice.
 */
const NO_UNDICI = 'no-undici.cjs';
const NO_UNDICI_CODE = "exports.ProxyAgent = function () {\n  throw new Error('undici is not bundled');\n};\n";

/** ncc names a chunk `<number>.<filename>`, so those of different entries do not collide. */
function build(name, entry) {
  const options = { filename: `${name}.js`, license: LICENSES, transpileOnly: true, cache: false, quiet: true };
  // That bundle is nearly all other people's code, and a cached run waits for it to load.
  const minify = name === 'cache-service';
  return ncc(path.join(ROOT, entry), { ...options, minify, externals: { undici: `./${NO_UNDICI}` } });
}

/** ncc writes each package as its name, its licence's name and the text, with an empty line after it. */
function splitLicenses(text) {
  return text.split(/\n\n(?=(?:@[\w.-]+\/)?[a-z][\w.-]*\n\(?[A-Z0][\w.-]+(?: (?:AND|OR) [\w.-]+)*\)?\n)/);
}

const folder = path.resolve(process.argv[2] ?? path.join(ROOT, 'dist'));
// Module ids are hashes of paths from the working folder.
process.chdir(ROOT);

const files = new Map([[NO_UNDICI, NO_UNDICI_CODE]]);
const licenses = new Set();
for (const [name, entry] of Object.entries(ENTRIES)) {
  const { code, assets } = await build(name, entry);
  files.set(`${name}.js`, code);
  for (const [file, { source }] of Object.entries(assets)) {
    const text = source.toString();
    if (file === LICENSES) for (const license of splitLicenses(text)) licenses.add(license.trim());
    else if (!BUNDLED.test(file) || (files.get(file) ?? text) !== text)
      throw new Error(`${entry} yields a stray ${file}`);
    else files.set(file, text);
  }
}
files.set(LICENSES, [...licenses].sort().join('\n\n\n') + '\n');

mkdirSync(folder, { recursive: true });
for (const old of readdirSync(folder).filter((file) => BUNDLED.test(file))) rmSync(path.join(folder, old));
for (const [file, text] of files) {
  writeFileSync(path.join(folder, file), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}
