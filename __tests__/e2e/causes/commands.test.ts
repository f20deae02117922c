import { lists, presets } from '../harness/index.js';
import { forEachSetup, SOURCE_DIR } from './red-job.js';

const runs = (command) => `add_custom_target(job ALL COMMAND ${command} VERBATIM)`;

forEachSetup(({ explains }) => {
  const compiles = (title, expected) => explains(title, { needs: ['gcc'], env: { CC: 'gcc' }, ...expected });

  compiles('a missing library', {
    lists: lists('target_link_libraries(app m)\ntarget_link_libraries(app frob)'),
    errors: [['CMakeLists.txt:7', '-lfrob', 'Install the library']],
  });
  compiles('libraries and headers that a find command did not find', {
    lists: lists(
      'find_library(FROB frob)\nfind_path(FROB_DIR frob.h)\ntarget_link_libraries(app ${FROB})\ninclude_directories(${FROB_DIR})',
    ),
    errors: [['CMakeLists.txt:6', /^FROB was not found, but it is linked by target "app"/, 'FROB_DIR was not found']],
  });
  compiles('an export set that lacks a target', {
    lists: lists(`add_library(a main.c)\nadd_library(b main.c)\ntarget_link_libraries(a b)
install(TARGETS a EXPORT all)\ninstall(EXPORT all DESTINATION cmake)`),
    errors: [['CMakeLists.txt:9', 'not in any export set']],
  });
  explains('a cycle of targets', {
    code: 'add_custom_target(a)\nadd_custom_target(b)\nadd_dependencies(a b)\nadd_dependencies(b a)',
    errors: [['CMakeLists.txt:4', 'cycle']],
  });
  compiles('an undefined symbol with link-time optimisation', {
    lists: lists('', 'other.c main.c'),
    files: { 'other.c': 'int x;\n', 'main.c': 'int lost(void);\nint main(void) {\n  return lost();\n}\n' },
    preset: { cacheVariables: { CMAKE_BUILD_TYPE: 'Release', CMAKE_INTERPROCEDURAL_OPTIMIZATION: 'ON' } },
    errors: [['main.c:3', "undefined reference to 'lost'"]],
  });
  compiles('an unknown flag of the linker', {
    lists: lists('target_link_options(app PRIVATE -Wl,--frob)'),
    errors: [['CMakeLists.txt:6', '--frob']],
  });
  compiles('a command after the link', {
    lists: lists('add_custom_command(TARGET app POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy lost.txt x.txt)'),
    errors: [['CMakeLists.txt:6', /^Error copying file "lost.txt"/]],
  });
  compiles('a target that only the file API can find', {
    lists: lists('function(tool name)\n  add_executable(${name} empty.c)\nendfunction()\ntool(other)'),
    files: { 'empty.c': 'int x;\n' },
    errors: [['CMakeLists.txt:9', "undefined reference to 'main'"]],
  });
  explains('a missing program', {
    code: 'add_custom_command(OUTPUT a.spv COMMAND no-such-tool)\nadd_custom_target(shaders ALL DEPENDS a.spv)',
    errors: [['CMakeLists.txt:4', 'no-such-tool: not found', 'Install that program']],
  });
  explains('a missing input', {
    code: 'add_custom_target(job ALL DEPENDS lost.txt)',
    errors: [['CMakeLists.txt:4', 'lost.txt']],
  });
  explains('a target of the build preset that does not exist', {
    files: {
      'CMakePresets.json': JSON.stringify(
        presets({ generator: undefined }, { buildPresets: [{ name: 'ci', configurePreset: 'ci', targets: ['nope'] }] }),
      ).replace('"nope"', '\n"nope"'),
    },
    errors: [['CMakePresets.json:2', 'nope']],
  });

  explains("Python's traceback", {
    needs: ['python3'],
    code: runs(`python3 "${SOURCE_DIR}/gen.py"`),
    files: { 'gen.py': 'import json\ndef load():\n    return json.loads("{")\nload()\n' },
    errors: [['gen.py:3', /^json.decoder.JSONDecodeError/, 'gen.py:4: called from here']],
  });
  explains('cmake -P', {
    code: runs(`\${CMAKE_COMMAND} -P "${SOURCE_DIR}/cmake/gen.cmake"`),
    files: { 'cmake/gen.cmake': '\nfile(READ lost.txt text)\n' },
    errors: [['cmake/gen.cmake:2', 'lost.txt']],
  });
  explains('protoc', {
    needs: ['protoc'],
    code: runs(`protoc -I "${SOURCE_DIR}/proto" --cpp_out=. a.proto`),
    files: { 'proto/a.proto': 'syntax = "proto3";\nmessage A {\n  strin x = 1;\n}\n' },
    errors: [['proto/a.proto:3', '"strin" is not defined']],
  });
  explains('gfortran', {
    needs: ['gfortran'],
    lists: lists('', 'main.f90').replace('LANGUAGES C', 'LANGUAGES Fortran'),
    files: { 'main.f90': 'program p\n  implicit none\n  total = 1\nend program\n' },
    errors: [['main.f90:3', 'no IMPLICIT type']],
  });
  explains('cppcheck', {
    needs: ['cc', 'cppcheck'],
    lists: lists(),
    files: { 'main.c': 'int main(void) {\n  int a[2] = {0};\n  return a[2];\n}\n' },
    preset: { cacheVariables: { CMAKE_C_CPPCHECK: 'cppcheck;--error-exitcode=1' } },
    errors: [['main.c:3', 'arrayIndexOutOfBounds']],
  });
  explains('output in a legacy encoding', {
    code: runs(`sh -c "cat '${SOURCE_DIR}/said'; exit 1"`),
    files: { said: Buffer.from('cef8e8e1eae03a20f4e0e9eb0a', 'hex') },
    errors: [['CMakeLists.txt:4', 'Ошибка: файл']],
  });

  compiles('one error in a header, from two compiles at once', {
    lists: lists('', 'main.c other.c'),
    files: { 'a.h': '\nfoo_t f(void);\n', 'main.c': '#include "a.h"\n', 'other.c': '#include "a.h"\n' },
    inputs: { parallel: '2' },
    errors: [['a.h:2', 'foo_t']],
  });
  compiles('the many symbols of one missing library', {
    lists: lists(),
    files: { 'main.c': 'int a(), b(), c(), d();\nint main(void) {\n  return a() +\n b() + c() + d();\n}\n' },
    errors: [['main.c:3', "undefined reference to 'a'", "main.c:4: 'd' is undefined too"]],
  });

  for (const compiler of ['g++', 'clang++']) {
    const inCxx = (title, source, errors) =>
      explains(`${title}, ${compiler}`, {
        needs: [compiler],
        env: { CXX: compiler },
        lists: lists('', 'main.cpp').replace('LANGUAGES C', 'LANGUAGES CXX'),
        files: { 'main.cpp': source.join('\n') },
        errors,
      });
    inCxx(
      'a missing #include is one error, and another mistake is another',
      ['int main() {', 'std::vector<int> v;', 'std::vector<int> w;', 'v.swap(w);', 'w.clear();', 'return nope;', '}'],
      [
        ['main.cpp:2', 'std'],
        ['main.cpp:6', 'nope'],
      ],
    );
    inCxx(
      "a template's instantiations are one error",
      ['template <class T> int f(T t) { return t.size(); }', 'int a = f(1);', 'int b = f(2.0);'],
      [['main.cpp:2', '(in main.cpp:1)', 'main.cpp:3']],
    );
  }
});
