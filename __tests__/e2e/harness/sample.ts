// A small C project to vary. Its workflow `ci` has all four steps and builds with Ninja in out/ci.

export const MAIN = 'int main(void) { return 0; }\n';

/** `rest` starts on line 6. */
export function lists(rest = '', sources = 'main.c') {
  return `cmake_minimum_required(VERSION 3.25)
project(app VERSION 1.0 LANGUAGES C)
enable_testing()
add_executable(app ${sources})
add_test(NAME runs COMMAND app)
${rest}
install(TARGETS app)
include(CPack)
`;
}

/** A `CMakeLists.txt` that needs no compiler, and so configures in an instant. `rest` starts on line 4. */
export function bareLists(rest = 'add_test(NAME runs COMMAND ${CMAKE_COMMAND} -E true)') {
  return `cmake_minimum_required(VERSION 3.25)
project(app VERSION 1.0 LANGUAGES NONE)
enable_testing()
${rest}
install(FILES CMakeLists.txt DESTINATION share)
include(CPack)
`;
}

/** `configure` goes over the fields of the configure preset, and `top` over those of the file. */
export function presets(configure = {}, top = {}) {
  const step = { name: 'ci', configurePreset: 'ci' };
  const steps = ['configure', 'build', 'test', 'package'].map((type) => ({ type, name: 'ci' }));
  return {
    version: 6,
    configurePresets: [{ name: 'ci', generator: 'Ninja', binaryDir: '${sourceDir}/out/${presetName}', ...configure }],
    buildPresets: [step],
    testPresets: [step],
    packagePresets: [{ ...step, generators: ['TGZ'] }],
    workflowPresets: [{ name: 'ci', steps }],
    ...top,
  };
}

/** The project's files with `files` over them, all in the folder `under`. */
export function sample(files = {}, under = '') {
  const all = { 'CMakeLists.txt': lists(), 'CMakePresets.json': presets(), 'main.c': MAIN, ...files };
  return Object.fromEntries(Object.entries(all).map(([name, content]) => [under ? `${under}/${name}` : name, content]));
}
