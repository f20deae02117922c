import type { PresetKind } from '../model.js';

/** The key of the map of variables that a kind of preset has beside `environment`. */
export const VARIABLES_KEY: Partial<Record<PresetKind, string>> = { configure: 'cacheVariables', package: 'variables' };

/** Stands for that map among the fields. */
export const VARIABLES = 'variables';

/** The fields in which CMake expands macros, in its order, which matters as it stops at the first `$vendor{}`. */
export const EXPANDED_FIELDS: Readonly<Record<PresetKind, readonly string[]>> = {
  configure: ['binaryDir', 'installDir', 'toolchainFile', 'graphviz', VARIABLES],
  build: ['targets', 'nativeToolOptions'],
  test: [
    'overwriteConfigurationFile',
    'output.outputLogFile',
    'output.outputJUnitFile',
    'filter.include.name',
    'filter.include.label',
    'filter.include.index',
    'filter.exclude.name',
    'filter.exclude.label',
    'filter.exclude.fixtures',
    'execution.resourceSpecFile',
  ],
  package: [VARIABLES, 'configFile', 'packageName', 'packageVersion', 'packageDirectory', 'vendorName'],
  workflow: [],
};
