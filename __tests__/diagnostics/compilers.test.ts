import { describe, expect, test } from '@jest/globals';
import { briefs, sampleOf, scan, starting, WINDOWS } from './scan.js';

describe('output of real compilers', () => {
  test('GCC', () => {
    expect(briefs(sampleOf('gcc'))).toEqual(
      starting(
        'warning h.h:2 unused variable ‘unused’',
        'error a.cpp:9 too many arguments to function ‘void k(int)’',
        'error a.cpp:10 ‘nope’ was not declared in this scope (in h.h:3)',
        'error a.cpp:6 no match for ‘operator<’',
        'error a.cpp:7 ',
        'error a.cpp:8 request for member ‘foo’',
      ),
    );
  });

  test('Clang', () => {
    expect(briefs(sampleOf('clang')).sort()).toEqual(
      starting(
        "error a.cpp:10 use of undeclared identifier 'nope'",
        'error a.cpp:6 invalid operands',
        "error a.cpp:7 no matching constructor for initialization of 'S' (in /usr/include/c++/12/bits/unique_ptr.h:1065)",
        'error a.cpp:8 member reference base type',
        "error a.cpp:9 no matching function for call to 'k'",
        "warning h.h:2 unused variable 'unused'",
      ),
    );
  });

  test.each(['gcc', 'clang'])('%s gives the column, the flag and the excerpt', (name) => {
    const [warning] = scan(`[1/2] Building CXX object CMakeFiles/a.dir/a.cpp.o\n${sampleOf(name)}`).diagnostics;
    expect(warning).toMatchObject({
      tool: 'compiler',
      code: '-Wunused-variable',
      location: { file: '/repo/h.h', line: 2, column: 21 },
      detail: expect.stringMatching(/int unused; return 0; }\n[ |]+\^/),
    });
  });

  test('colours, links and CRLF make no difference', () => {
    expect(sampleOf('gcc-colour')).toContain('\x1b]8;;');
    expect(scan(sampleOf('gcc-colour').replaceAll('\n', '\r\r\n'))).toEqual(scan(sampleOf('gcc')));
  });

  test('clang-cl', () => {
    expect(scan(sampleOf('clang-cl')).diagnostics).toMatchObject([
      { severity: 'error', code: '-Wunused-variable', location: { file: '/repo/h.h', line: 2, column: 21 } },
    ]);
  });

  test('clang-tidy', () => {
    expect(scan(sampleOf('clang-tidy')).diagnostics).toMatchObject([
      { severity: 'error', tool: 'clang-tidy', code: 'modernize-use-nullptr', location: { file: '/repo/t.cpp' } },
      { severity: 'warning', tool: 'clang-tidy', code: 'clang-analyzer-core.NullDereference' },
    ]);
  });

  test('nvcc', () => {
    expect(briefs(`${sampleOf('nvcc')}nvcc fatal   : Unsupported gpu architecture 'sm_1'\n`)).toEqual([
      'warning k.cu:2 variable "unused" was declared but never referenced',
      'error k.cu:3 expression must have class type but it has type "int" (in k.cu:1)',
      "error - nvcc: Unsupported gpu architecture 'sm_1'",
    ]);
  });
});

describe('MSVC', () => {
  const onWindows = (text) => briefs(text.replaceAll('\n', '\r\n'), { folders: WINDOWS });

  test('one fault, however MSBuild dresses and repeats it', () => {
    const text = String.raw`D:\a\My Repo\src\a.cpp(3,5): error C2065: 'x': undeclared identifier
  12>d:\a\my repo\src\a.cpp(3,5): error C2065: 'x': undeclared identifier [D:\a\My Repo\build\app.vcxproj]
         ..\src\a.cpp(3,5): error C2065: 'x': undeclared identifier [D:\a\My Repo\build\app.vcxproj]
D:/a/My Repo/b.cpp(7): fatal error C1083: Cannot open include file: 'n.h': No such file or directory
cl : Command line warning D9002 : ignoring unknown option '-Wx'
D:\a\My Repo\c.cpp(2,1): warning : unused variable 'y' [D:\a\My Repo\build\app.vcxproj]
`;
    expect(onWindows(text)).toEqual([
      "error src/a.cpp:3 'x': undeclared identifier",
      "error b.cpp:7 Cannot open include file: 'n.h': No such file or directory",
      "warning - cl: ignoring unknown option '-Wx'",
      "warning c.cpp:2 unused variable 'y'",
    ]);
  });

  test.each([
    ['cl', "note: see reference to function template instantiation 'f' being compiled"],
    ['MSBuild 16', "message : see reference to function template instantiation 'f' being compiled"],
    ['MSBuild 17.8', "\n      see reference to function template instantiation 'f' being compiled"],
  ])('follows the trail of %s out of a system header', (_name, note) => {
    const text = String.raw`C:\Program Files (x86)\VS\include\xutility(12,9): error C2676: binary '<'
        with
        [
            _Ty=S
        ]
D:\a\My Repo\a.cpp(9,3): ${note}
`.replace(': \n', ':\n');
    expect(onWindows(text)).toEqual(starting("error a.cpp:9 binary '<' (in C:\\Program Files (x86)"));
  });

  test.each([
    ['cl', ' note: '],
    ['MSBuild', '\n      '],
  ])('takes the innermost line of a trail that %s prints oldest first', (_name, gap) => {
    const text = String.raw`C:\VS\include\xutility(12): error C2676: binary '<'
C:\VS\include\xutility(12):${gap}the template instantiation context (the oldest one first) is
D:\a\My Repo\main.cpp(30):${gap}see reference to function template instantiation 'order' being compiled
D:\a\My Repo\order.h(4):${gap}see reference to function template instantiation 'std::sort' being compiled
`;
    expect(onWindows(text)).toEqual(starting("error order.h:4 binary '<'"));
  });

  test('a warning is one, on however many lines and in however many units', () => {
    const lines = (unit) => [
      `narrowed (compiling source file ${unit})`,
      '        with',
      '        [',
      '            T=int',
      '        ]',
    ];
    const text = [...lines('a.cpp'), ...lines('b.cpp')]
      .map((line) => `D:\\a\\My Repo\\h.h(2,1): warning C4244: ${line} [D:\\b\\app.vcxproj]\n`)
      .join('');
    expect(onWindows(text)).toEqual(['warning h.h:2 narrowed']);
  });

  test('under /WX the warning is the error', () => {
    const text = String.raw`D:\a\My Repo\a.cpp(5): error C2220: the following warning is treated as an error
D:\a\My Repo\a.cpp(5): warning C4101: 'n': unreferenced local variable
`;
    expect(onWindows(text)).toEqual(["error a.cpp:5 'n': unreferenced local variable"]);
  });

  test("a failed custom command is left to its own output, not shown in MSBuild's files", () => {
    const said = ['The command "setlocal', 'gen.exe', ':VCEnd" exited with code 1.'].map(
      (line) => `C:\\VS\\Microsoft.CppCommon.targets(159,5): error MSB3073: ${line} [D:\\b\\app.vcxproj]\n`,
    );
    const { diagnostics, tail } = scan(`  gen: no input\n${said.join('')}`, { folders: WINDOWS });
    expect(diagnostics).toEqual([]);
    expect(tail).toContain('gen: no input');
  });

  test("follows clang-cl's includes, which MSBuild indents", () => {
    const text = String.raw`  In file included from D:\a\My Repo\a.cpp:2:
C:\VS\include\any(9,2): error : needs C++17 [D:\b\app.vcxproj]
`;
    expect(onWindows(text)).toEqual(starting('error a.cpp:2 needs C++17'));
  });
});

describe('where a message lands', () => {
  test('an error in a system header, at the include that led to it', () => {
    const text = `In file included from /usr/include/a.h:4,
                 from ../my src/b.h:2,
                 from ../my src/b.c:1:
/usr/include/c.h:9:2: error: #error needs C11
`;
    expect(briefs(text)).toEqual(['error my src/b.h:2 #error needs C11 (in /usr/include/c.h:9)']);
  });

  test('a warning from inlined code, at the call', () => {
    const text = `In function 'memcpy',
    inlined from 'main' at /repo/a.c:5:3:
/usr/include/string_fortified.h:29:10: warning: writing 9 bytes [-Wstringop-overflow=]
`;
    expect(briefs(text)).toEqual(starting('warning a.c:5 writing 9 bytes'));
  });

  test("a dependency's warning stays in the dependency", () => {
    const text = 'In file included from /repo/a.c:1:\n/repo/build/_deps/x-src/x.h:2:1: warning: old\n';
    expect(briefs(text)).toEqual(['warning build/_deps/x-src/x.h:2 old']);
  });

  test("GCC's reasons against a candidate are not further faults", () => {
    const text = `/repo/a.cpp:9:3: error: no matching function for call to 'f(S)'
/usr/include/f.h:3:1: note: candidate: 'f(T)'
/usr/include/f.h: In substitution of 'f(T) [with T = S]':
/repo/a.cpp:9:3:   required from here
/usr/include/f.h:3:1: error: no type named 'type'
`;
    expect(briefs(text)).toEqual(["error a.cpp:9 no matching function for call to 'f(S)'"]);
  });

  test('messages without a place, and those of the assembler', () => {
    const text = `g++: error: unrecognized command-line option '-fbad'
/usr/bin/aarch64-linux-gnu-gcc-12: fatal error: Killed signal terminated program cc1
<command-line>: error: macro names must be identifiers
/repo/a.S:4: Error: no such instruction: 'foo'
`;
    expect(briefs(text)).toEqual(
      starting('error - g++: unrec', 'error - aarch64-linux-gnu-gcc-12: Killed', 'error - <command', 'error a.S:4 no'),
    );
  });
});

test('a warning in a header that 30,000 sources include is one', () => {
  const compile = (n) =>
    `[1/9] Building C object s${n}.c.o\nIn file included from /repo/s${n}.c:1:\n/repo/h.h:2:1: warning: old\n`;
  expect(briefs(Array.from({ length: 30_000 }, (_, n) => compile(n)).join(''))).toEqual(['warning h.h:2 old']);
});
