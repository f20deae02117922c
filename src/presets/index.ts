import path from 'node:path';
import type { Host } from '../base/host.js';
import { describeFile } from './assemble.js';
import type { ResolveContext } from './context.js';
import { declarePresets } from './declare.js';
import { loadFiles } from './files/load.js';
import { Budget, memoryLimit, MIB } from './limits.js';
import { projectMacros } from './macros/builtin.js';
import type { Resolution } from './model.js';
import { PresetDiagnostics } from './preset-diagnostics.js';
import { Resolver } from './resolver.js';

/**
 * Reads the presets of `sourceDir` as the newest CMake would on `host`, and reports every error. `root` is the
 * checkout: messages name files from there, and quote nothing from a file outside it.
 *
 * Bad input never makes it throw. Variables are expanded when they are read, though, and reading more of them than
 * fit in memory throws a `Failure`.
 */
export function resolvePresets(sourceDir: string, host: Host, options: { root?: string } = {}): Resolution {
  const absolute = path.resolve(sourceDir);
  const slashed = absolute.replaceAll(path.sep, '/');
  const diagnostics = new PresetDiagnostics();
  const memory = memoryLimit();
  const context: ResolveContext = {
    sourceDir: slashed,
    root: path.resolve(options.root ?? absolute),
    host,
    macros: projectMacros(slashed, host),
    diagnostics,
    memory: new Budget(memory, (span) => {
      diagnostics.limit(
        span,
        `Here the presets, their values and what they inherit pass the limit of ${Math.round(memory / MIB)} MiB of memory.`,
      );
    }),
  };
  const files = loadFiles(context);
  const presets = new Resolver(declarePresets(files, context), context).resolve();
  return {
    presets: { sourceDir: absolute, files: files.flatMap(describeFile), ...presets },
    diagnostics: diagnostics.sorted(files.map(({ file }) => file.path)),
  };
}
