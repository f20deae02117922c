import { describe, expect, test } from '@jest/globals';
import { scratch } from '../e2e/harness/files.js';
import { briefs, explainedBriefs, foldersAt, sampleOf, starting } from './scan.js';

test.each([
  ['bfd', "error d.cpp:1 multiple definition of 'dup()', first defined in l.cpp.o"],
  ['gold', "error - multiple definition of 'dup()'"],
  ['lld', "error d.cpp:1 multiple definition of 'dup()', first defined in l.cpp.o"],
])('%s: one error for each symbol', (name, duplicate) => {
  expect(briefs(sampleOf(name))).toEqual(
    starting(
      duplicate,
      "error l.cpp:4 undefined reference to 'vtable for V'. Define every virtual",
      "error l.cpp:4 undefined reference to 'missing(int)'. Add the source",
      "error l.cpp:4 undefined reference to 'gv'",
    ),
  );
});

test.each([
  ['/usr/bin/ld: cannot find -lnope: No such file or directory', 'error - cannot find -lnope'],
  ['C:/msys64/bin/x86_64-w64-mingw32-ld.exe: cannot find -lz', 'error - cannot find -lz'],
  ['ld.lld: error: unable to find library -lnope', 'error - unable to find library -lnope'],
  ["ld: library 'nope' not found", "error - library 'nope' not found"],
  ["LINK : fatal error LNK1104: cannot open file 'z.lib'", "error - cannot open file 'z.lib'"],
  ['/usr/bin/ld: warning: a.o: missing .note.GNU-stack section', 'warning - a.o: missing .note'],
])('%s', (line, expected) => {
  const aftermath =
    'collect2: error: ld returned 1 exit status\nclang: error: linker command failed with exit code 1\n';
  expect(briefs(`${line}\n${aftermath}`)).toEqual(starting(expected));
});

describe('without debug information, the line comes from the source', () => {
  const uses =
    '// absent\nint absent(int);\nint other() { return 0; }\nint run() {\n  return absent(1);\n}\n/* absent\n absent */\n';
  const folders = foldersAt(scratch({ 'src/use.cpp': uses, 'tools/use.cpp': 'int x;\n', 'twice.c': '\nint twice;\n' }));

  test.each([
    "/usr/bin/ld: CMakeFiles/app.dir/src/use.cpp.o: in function `run()':\nuse.cpp:(.text+0x5): undefined reference to `absent(int)'",
    "/usr/bin/ld: ../libx.a(use.cpp.o): in function `run()':\nuse.cpp:(.text+0x5): undefined reference to `absent(int)'",
    "CMakeFiles/app.dir/__/src/use.cpp.o:use.cpp:function run(): error: undefined reference to 'absent(int)'",
    'ld.lld: error: undefined symbol: absent(int)\n>>> referenced by use.cpp\n>>>               use.cpp.o:(run()) in archive libx.a',
    'lld-link: error: undefined symbol: int __cdecl absent(int)\n>>> referenced by CMakeFiles/app.dir/src/use.cpp.obj:(int __cdecl run(void))',
    'Undefined symbols for architecture arm64:\n  "absent(int)", referenced from:\n      run() in libx.a[2](use.cpp.o)\nld: symbol(s) not found for architecture arm64',
    "/usr/bin/ld: /tmp/ccAb12.o: in function `run()':\nuse.cpp:(.text+0x5): undefined reference to `absent(int)'",
    "/usr/bin/ld: a.dir/src/use.cpp.o: in function `run()':\n/usr/include/x.h:9: undefined reference to `absent(int)'",
    'ld: Undefined symbols:\n  _absent, referenced from:\n      _run in use.cpp.o',
    'use.obj : error LNK2019: unresolved external symbol "int __cdecl absent(int)" (?absent@@YAHH@Z) referenced in function run [D:\\b\\app.vcxproj]\napp.exe : fatal error LNK1120: 1 unresolved externals',
    'lld-link : error : undefined symbol: absent [D:\\b\\app.vcxproj]\n  >>> referenced by app.dir\\Debug\\use.obj:(run)',
    'use.cpp.obj : error LNK2001: unresolved external symbol _absent',
  ])('%j', async (text) => {
    expect(await explainedBriefs(text, { folders })).toEqual([
      expect.stringMatching(/^error src\/use.cpp:5 undefined reference to .*absent/),
    ]);
  });

  test.each([
    "/usr/bin/ld: CMakeFiles/app.dir/twice.c.o:(.bss+0x0): multiple definition of `twice'; a.c.o:(.bss+0x0): first defined here",
    "duplicate symbol '_twice' in:\n    a.c.o\n    CMakeFiles/app.dir/twice.c.o\nld: 1 duplicate symbol for architecture arm64",
    'twice.c.obj : error LNK2005: twice already defined in a.c.o\napp.exe : fatal error LNK1169: one or more multiply defined symbols found',
  ])('%j', async (text) => {
    expect(await explainedBriefs(text, { folders })).toEqual(
      starting("error twice.c:2 multiple definition of 'twice', first defined in a.c.o."),
    );
  });

  test('and there is none where two sources fit', async () => {
    const twins = foldersAt(scratch({ 'a/use.cpp': uses, 'b/use.cpp': uses }));
    const text = "libx.a(use.cpp.o):use.cpp:function run(): error: undefined reference to 'absent(int)'";
    expect(await explainedBriefs(text, { folders: twins })).toEqual(starting('error - undefined reference'));
  });
});
