// Usage: node scripts/bundle.js [FOLDER]. Builds the bundles into FOLDER, or into dist.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
/** Files that CMake, a shell or another Node.js process reads. They lie beside the bundles, as they do beside their modules. */
const CARRIED = /\.(cmake|sh|cjs)$/;

/**
 * @actions/http-client imports undici only to make a proxy dispatcher for Octokit, which nothing here uses: its own
 * requests reach a proxy through `tunnel`. Leaving it out takes 1 MB from what every run loads.
 */
const withoutUndici = {
  name: 'without-undici',
  setup(plugin) {
    plugin.onResolve({ filter: /^undici$/ }, () => ({ path: 'undici', namespace: 'omitted' }));
    plugin.onLoad({ filter: /.*/, namespace: 'omitted' }, () => ({
      contents: "export function ProxyAgent() { throw new Error('undici is not bundled'); }",
    }));
  },
};

function bundle(entryPoints, options) {
  return build({
    entryPoints,
    absWorkingDir: ROOT,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20.12',
    format: 'esm',
    // The CommonJS packages need it for Node's own modules.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
    },
    plugins: [withoutUndici],
    preserveSymlinks: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
}

function licenseOf(folder) {
  const { name, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return [name, license, file ? readFileSync(path.join(folder, file), 'utf8').trim() : []].flat().join('\n');
}

/** The files of `dist`, by name. */
export async function bundledFiles() {
  const results = await Promise.all([
    bundle({ index: 'src/action.ts', cli: 'src/cli.ts' }, { splitting: true }),
    // That bundle is nearly all other people's code, and a cached run waits for it to load.
    bundle({ 'cache-service': 'src/cache-service.ts' }, { minify: true }),
  ]);
  const packages = results
    .flatMap(({ metafile }) => Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const licenses = new Set([...new Set(packages)].map((folder) => licenseOf(path.join(ROOT, folder))));
  const carried = readdirSync(path.join(ROOT, 'src'), { recursive: true }).filter((file) => CARRIED.test(file));
  return new Map([
    ...results.flatMap(({ outputFiles }) => outputFiles.map((file) => [path.basename(file.path), file.text])),
    ...carried.map((file) => [path.basename(file), readFileSync(path.join(ROOT, 'src', file), 'utf8')]),
    ['licenses.txt', [...licenses].sort().join('\n\n\n') + '\n'],
    ['package.json', '{\n  "type": "module"\n}\n'],
  ]);
}

if (process.argv[1] === import.meta.filename) {
  const folder = path.resolve(process.argv[2] ?? path.join(ROOT, 'dist'));
  const files = await bundledFiles();
  if (!process.argv[2]) rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of files) {
    writeFileSync(path.join(folder, file), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
