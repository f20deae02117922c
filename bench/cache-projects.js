// The generated histories of bench/cache.js. Each is a list of commits, and a commit is the files that it writes.

const FUNCTIONS = 'mmap read write pipe fork dup2 getpid sleep access unlink';
const GROUPS = 10;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const BODIES = {
  c: (name) =>
    `#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint ${name}(void) { return puts("${name}") + GROUP; }\n`,
  cpp: (name) =>
    `#include <map>\n#include <string>\nint ${name}() { std::map<std::string, int> m; return m["${name}"] + GROUP; }\n`,
};
const unit = (language, index, version = 0) => ({
  [`src/u${index}.${language}`]: `#include "group${index % GROUPS}.h"\n${BODIES[language](`f${index}_${version}`)}`,
});

const lists = (more = '') => ({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.25)
project(app C CXX)
include(CheckSymbolExists)
foreach(name ${FUNCTIONS})
  check_symbol_exists(\${name} "unistd.h;sys/mman.h" HAVE_\${name})
endforeach()
file(GLOB sources CONFIGURE_DEPENDS src/*.c src/*.cpp)
add_library(parts OBJECT \${sources})
${more}
`,
});
const LINKS = 'add_executable(app main.c)\ntarget_link_libraries(app parts)';

function project(language, units, more = LINKS) {
  return {
    ...Object.assign({}, ...times(units, (index) => unit(language, index))),
    ...Object.fromEntries(times(GROUPS, (index) => [`src/group${index}.h`, '#define GROUP 0\n'])),
    ...lists(more),
    'main.c': 'int main(void) { return 0; }\n',
    'CMakePresets.json': JSON.stringify({
      version: 6,
      configurePresets: [
        { name: 'ci', generator: 'Ninja', binaryDir: 'build', cacheVariables: { CMAKE_BUILD_TYPE: 'Debug' } },
      ],
      buildPresets: [{ name: 'ci', configurePreset: 'ci', jobs: 2 }],
      workflowPresets: [{ name: 'ci', steps: ['configure', 'build'].map((type) => ({ type, name: 'ci' })) }],
    }),
  };
}

const unchanged = (language, units, ways, jobs) => ({
  history: () => [project(language, units), ...times(jobs, () => ({}))],
  ways,
});

/** It makes each object 100 MB larger, with bytes that do not compress. */
const INFLATES = '"$@" || exit\nwhile [ "$1" != -o ]; do shift; done\nhead -c 100000000 /dev/urandom >> "$2"\n';

export const WORKS = {
  mixed: {
    about: '60 C++ units and 10 checks, with commits to sources, a header, the docs and CMakeLists.txt',
    history: () => [
      project('cpp', 60),
      unit('cpp', 1, 1),
      { 'README.md': 'text\n' },
      { ...unit('cpp', 2, 1), ...unit('cpp', 3, 1) },
      { 'src/group3.h': '#define GROUP 1\n' },
      { '.github/workflows/ci.yml': '\n' },
      unit('cpp', 60),
      unit('cpp', 4, 1),
      { ...unit('cpp', 5, 1), 'README.md': 'more\n' },
      lists(`${LINKS}\ninstall(TARGETS app)`),
      unit('cpp', 6, 1),
    ],
  },
  'hits-c': { about: '300 C units, nothing changed', ...unchanged('c', 300, ['action', 'ccache'], 7) },
  'hits-cpp': { about: '60 C++ units, nothing changed', ...unchanged('cpp', 60, ['action', 'ccache'], 7) },
  'hits-3000': { about: '3,000 C units, nothing changed', ...unchanged('c', 3000, ['action'], 3) },
  cold: { about: '60 C++ units, with no entry to restore', ...unchanged('cpp', 60, ['cold', 'clean'], 4) },
  large: {
    about: 'an entry of 2 GB',
    history: () => [
      {
        ...project(
          'c',
          20,
          'set_target_properties(parts PROPERTIES C_COMPILER_LAUNCHER "sh;${CMAKE_SOURCE_DIR}/inflate.sh")',
        ),
        'inflate.sh': INFLATES,
      },
      {},
    ],
    ways: ['action'],
  },
};
