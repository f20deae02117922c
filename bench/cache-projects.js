// The generated projects of bench/cache.js, and the ratios that matter for each.

const FUNCTIONS = 'mmap read write pipe fork dup2 getpid sleep access unlink';
const STAMP = `execute_process(COMMAND git rev-parse HEAD OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE)
file(CONFIGURE OUTPUT stamp.h CONTENT "#define COMMIT \\"@commit@\\"")
add_compile_options("SHELL:-include \${CMAKE_BINARY_DIR}/stamp.h")`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const body = (name) =>
  `#include <map>\n#include <string>\nint ${name}() { std::map<std::string, int> m; return ++m["${name}"]; }\n`;

function project({ units, programs = 0, otherFiles = 0, setUp = '' }) {
  const sources = times(units, (n) => [`src/u${n}.cpp`, body(`f${n}`)]);
  const calls = times(units, (n) => `f${n}()`);
  const testMain = `int ${calls.join(', ')};\nint main() { return ${calls.join(' + ')} + own(); }\n`;
  const steps = ['configure', 'build'].map((type) => ({ type, name: 'ci' }));
  return {
    ...Object.fromEntries(sources),
    ...Object.fromEntries(times(programs, (n) => [`tests/t${n}.cpp`, body('own') + testMain])),
    ...Object.fromEntries(times(otherFiles, (n) => [`data/${n % 500}/${n}.txt`, `line ${n}\n`.repeat(100)])),
    'main.cpp': 'int main() {}\n',
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.25)
project(app C CXX)
include(CheckSymbolExists)
foreach(name ${FUNCTIONS})
  check_symbol_exists(\${name} "unistd.h;sys/mman.h" HAVE_\${name})
endforeach()
${setUp}
add_library(parts ${sources.map(([name]) => name).join(' ')})
link_libraries(parts)
add_executable(app main.cpp)
${times(programs, (n) => `add_executable(t${n} tests/t${n}.cpp)`).join('\n')}
`,
    'CMakePresets.json': JSON.stringify({
      version: 6,
      configurePresets: [{ name: 'ci', generator: 'Ninja', binaryDir: 'build' }],
      buildPresets: [{ name: 'ci', configurePreset: 'ci' }],
      workflowPresets: [{ name: 'ci', steps }],
    }),
  };
}

const ratio = (title, a, b) => `${title}: ${(a / b).toFixed(2)}x`;
const overKept = ({ action, kept }) =>
  `action over kept: ${(action.seconds - kept.seconds).toFixed(2)} s, ${(action.seconds / kept.seconds).toFixed(2)}x`;
const checkout = (otherFiles, ratios) => ({
  about: `${otherFiles} files beside the sources, nothing changed`,
  files: () => project({ units: 2, otherFiles }),
  ways: ['kept', 'action'],
  ratios: (figures, earlier) => [
    overKept(figures),
    `peak memory: ${Math.round(figures.action.peak / 1e6)} MB`,
    ...ratios(figures, earlier),
  ],
});

export const WORKS = {
  commit: {
    about: '100 units, one edited',
    files: () => project({ units: 100 }),
    edit: 'src/u0.cpp',
    ways: ['action', 'ccache', 'kept'],
    ratios: (figures) => [
      ratio('action against ccache', figures.action.seconds, figures.ccache.seconds),
      overKept(figures),
    ],
  },
  cold: {
    about: 'the same, with no entry to restore',
    files: () => project({ units: 100 }),
    ways: ['clean', 'cold'],
    ratios: ({ cold, clean }) => [ratio('a first job against clean', cold.seconds, clean.seconds)],
  },
  stamp: {
    about: 'the same, with the commit in a header that every unit includes',
    files: () => project({ units: 100, setUp: STAMP }),
    edit: 'src/u0.cpp',
    ways: ['both', 'ccache'],
    ratios: ({ both, ccache }) => [ratio('both against ccache', both.seconds, ccache.seconds)],
  },
  debug: {
    about: 'a Debug build of 30 units and 40 test programs, one test edited',
    files: () => project({ units: 30, programs: 40, setUp: 'set(CMAKE_BUILD_TYPE Debug)' }),
    edit: 'tests/t0.cpp',
    ways: ['action', 'ccache', 'kept'],
    ratios: ({ action, ccache }) => [
      ratio('action against ccache', action.seconds, ccache.seconds),
      ratio("the entry's size against ccache's store", action.bytes, ccache.bytes),
    ],
  },
  small: checkout(5000, () => []),
  large: checkout(50_000, ({ action }, { small }) =>
    small ? [ratio('against a tenth of the files', action.seconds, small.action.seconds)] : [],
  ),
};
