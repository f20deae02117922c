// Lets Node 20, which cannot read TypeScript, import from src: module hooks for scripts, and a transformer for Jest.
import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';

const OPTIONS = { loader: 'ts', target: 'es2023' };
/** In Jest's sandbox, each use of a global is slow. Jest's own sandboxInjectedGlobals does not work for ES modules. */
const LOCAL_GLOBALS = 'const { Array, Map, Math, Number, Object, Set, String } = globalThis;';

export function resolve(specifier, context, next) {
  const isSource = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return next(isSource ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { code } = await transform(readFileSync(new URL(url), 'utf8'), OPTIONS);
  return { format: 'module', source: code, shortCircuit: true };
}

export default {
  processAsync: (text, sourcefile) =>
    transform(text, { ...OPTIONS, sourcefile, sourcemap: 'inline', banner: LOCAL_GLOBALS }),
};
