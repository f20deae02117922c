import { expect } from '@jest/globals';
import { bareLists, describeWith, pathWith, presets, Repo, sample, testWith } from '../harness/index.js';

const SETUPS = [
  { generator: 'Ninja', needs: ['cmake', 'ninja'], first: [] },
  { generator: 'Unix Makefiles', needs: ['new-cmake', 'make'], first: ['new-cmake'] },
];

export const SOURCE_DIR = '${CMAKE_SOURCE_DIR}';
export const DEBUG = { cacheVariables: { CMAKE_BUILD_TYPE: 'Debug' } };

/**
 * Runs `define` for the system's CMake with Ninja, and for the new one with Make. It gets two functions:
 * - `job({code, lists, files, preset, inputs, env})` runs a job. `code` starts on line 4 of a project with no compiler.
 * - `explains(title, {needs, errors, ...those})` tests that the job has just these errors, as `[file:line, ...texts]`.
 */
export function forEachSetup(define) {
  for (const { generator, needs, first } of SETUPS) {
    describeWith('linux', ...needs)(needs.join(' with '), () => {
      function job({ code = '', lists = bareLists(code), files = {}, preset = {}, inputs = {}, env = {} }) {
        const project = { 'CMakeLists.txt': lists, 'CMakePresets.json': presets({ generator, ...preset }), ...files };
        const repo = new Repo('my project').commit(sample(project));
        return repo.job({ preset: 'ci', cache: 'false', ...inputs }, { ...pathWith(...first), ...env });
      }
      function explains(title, { needs = [], errors, ...project }) {
        testWith(...needs)(title, async () => {
          expectErrors(await job(project), errors);
        });
      }
      define({ job, explains });
    });
  }
}

export function expectErrors({ ok, annotations }, expected) {
  const errors = annotations.filter(({ level }) => level === 'error');
  const found = errors.map(({ file, line, message }, index) => {
    const [, ...texts] = expected[index] ?? [];
    const saysAll =
      texts.length > 0 && texts.every((text) => (text.test ? text.test(message) : message.includes(text)));
    return [[file, line].filter(Boolean).join(':'), ...(saysAll ? texts : [message])];
  });
  expect({ ok, errors: found }).toEqual({ ok: false, errors: expected });
}
