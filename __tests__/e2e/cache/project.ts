// A C project whose program prints one number, so that a stale object shows.

export function lists(before = '', after = '', sources = 'main.c value.c other.c') {
  return `cmake_minimum_required(VERSION 3.25)
project(app C)
enable_testing()
${before}
add_executable(app ${sources})
target_include_directories(app PRIVATE first include \${CMAKE_BINARY_DIR} $ENV{SYSTEM}/include)
set_target_properties(app PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:\${CMAKE_BINARY_DIR}>)
add_test(NAME runs COMMAND app)
${after}
`;
}

export function presets(variables = {}, configure = {}, build = {}) {
  const step = { name: 'ci', configurePreset: 'ci', configuration: 'Debug' };
  const cacheVariables = { CMAKE_C_COMPILER_LAUNCHER: '$env{COUNT}', ...variables };
  return {
    version: 6,
    configurePresets: [{ name: 'ci', binaryDir: '${sourceDir}/build', cacheVariables, ...configure }],
    buildPresets: [{ ...step, ...build }],
    testPresets: [step],
    workflowPresets: [{ name: 'ci', steps: ['configure', 'build', 'test'].map((type) => ({ type, name: 'ci' })) }],
  };
}

export const define = (number) => `#define N ${number}\n`;

export const value = (expression = 'N', prologue = '') =>
  `${prologue}\n#ifndef N\n#define N 0\n#endif\nint value(void) { return ${expression}; }\n`;

export const BASE = {
  'CMakeLists.txt': lists(),
  'CMakePresets.json': presets(),
  '.gitignore': 'build/\n',
  'main.c': '#include <stdio.h>\nint value(void);\nint main(void) { printf("%d\\n", value()); return 0; }\n',
  'value.c': value(),
  'other.c': 'int other(void) { return 0; }\n',
};

export const USES_HEADER = { 'value.c': value('N', '#include <n.h>') };
export const OTHER_EDITED = { 'other.c': 'int other(void) { return 1; }\n' };

/** A custom command that makes n.h. */
export const generates = (script, more = '') =>
  lists(`add_custom_command(OUTPUT n.h COMMAND sh -c "${script}" ${more} VERBATIM)`, '', 'main.c value.c other.c n.h');

/** Sets `n` to the number of commits. */
export const COUNTS_COMMITS =
  'execute_process(COMMAND git rev-list --count HEAD WORKING_DIRECTORY ${CMAKE_SOURCE_DIR} OUTPUT_VARIABLE n OUTPUT_STRIP_TRAILING_WHITESPACE)\n';

export const onlyIf = (condition) => `if(${condition})\n  add_compile_definitions(N=1)\nendif()\n`;
