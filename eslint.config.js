import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Data flows one way. Each folder of src/ may import only the ones listed beside it.
const MAY_IMPORT = {
  base: [],
  presets: ['base'],
  diagnostics: ['base'],
  plan: ['base', 'options', 'presets'],
  run: ['base', 'options', 'presets', 'plan', 'diagnostics'],
  tools: ['base', 'options', 'presets', 'plan', 'run'],
  cache: ['base', 'options', 'presets', 'plan', 'diagnostics', 'run', 'tools'],
  modes: ['base', 'options', 'presets', 'plan', 'diagnostics', 'run', 'tools', 'cache', 'outcome'],
  report: ['base', 'options', 'presets', 'plan', 'diagnostics', 'run', 'cache', 'outcome'],
};
// The same inside src/cache. Its folders never import the files at its top.
const MAY_IMPORT_IN_CACHE = {
  fingerprint: [],
  storage: ['fingerprint'],
  archive: ['fingerprint'],
  compiles: ['fingerprint', 'archive'],
  checks: ['fingerprint', 'archive'],
  downloads: ['fingerprint', 'archive'],
  hook: ['fingerprint', 'compiles', 'checks', 'downloads'],
};
const LAYERS = [...Object.keys(MAY_IMPORT), 'options', 'outcome', 'action', 'cli'];

function importRule(layer, allowed, files = `src/${layer}/**`, more = []) {
  const barred = LAYERS.filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})(/|\\.js$)`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  patterns.push(...more);
  if (layer !== 'report') {
    patterns.push({ regex: '^@actions/(core|cache)$', message: 'Only report/ and the cache service know GitHub.' });
  }
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function cacheImportRule(folder, allowed) {
  const regex = `^\\.\\./(?!(${['\\.\\.', ...allowed].join('|')})/)`;
  const message = `In src/cache, ${folder} may import only: ${allowed.join(', ') || 'itself'}.`;
  return importRule('cache', MAY_IMPORT.cache, `src/cache/${folder}/*`, [{ regex, message }]);
}

export default defineConfig(
  { ignores: ['dist', 'lib', 'coverage', 'examples/*/build'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  ...Object.entries(MAY_IMPORT).map(([layer, allowed]) => importRule(layer, allowed)),
  ...Object.entries(MAY_IMPORT_IN_CACHE).map(([folder, allowed]) => cacheImportRule(folder, allowed)),
);
