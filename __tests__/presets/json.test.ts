import { describe, expect, test } from '@jest/globals';
import { MAIN, plain, resolve, resolveFiles, usable } from './project.js';

const withPreset = (members) => `{\n  "version": 6,\n  "configurePresets": [\n    {${members}}\n  ]\n}\n`;

describe('one mistake gives one message, at the mistake', () => {
  test.each([
    ['"name": "a",', ',', /trailing comma/],
    ['"name": "a", "inherits": [],, "hidden": true', ',', /follows another/],
    ['"name": "a" /* why */', '/* why */', /no comments.*\$comment/],
    ['// one\n// two\n"name": "a"', '// one', /no comments/],
    ['"name": "a" "hidden": true', '"', /comma is missing/],
    ['"name": \'a\'', "'a'", /single quotes/],
    ['“name”: "a"', '“name”', /typographic quotes/],
    ['name: "a"', 'name', /needs double quotes/],
    ['"name": "a", "hidden": True', 'True', /Write true/],
    ['"name": "a", "binaryDir": ${sourceDir}/b', '${sourceDir}/b', /double quotes/],
    ['"name": "a", "binaryDir": "C:\\My\\Dir"', '\\M', /forward slashes/],
    ['"name": "a", "binaryDir": "C:\\\\x\\",\n"hidden": true', '"C:\\\\x\\",', /escapes that quote/],
    ['"name": "a,\n"hidden": true', '"a,', /not closed/],
    ['name": "a"', 'name"', /Write "name"/],
    ['"name": two words"', 'two words"', /opening double quote/],
    ['"name": a"', 'a"', /opening double quote/],
    ['"name": "a "b" c"', '"a "', /written \\"/],
    ['"name":\u00a0"a"', '\u00a0', /U\+00A0/],
    ['"name" "a"', '"', /colon/],
    ['"name": "\\ud800"', '\\u', /escape/],
    ['"name": "a", "name": "b"', '"name"', /duplicate/],
    ['"name": "a", "vendor": {"v": {"k": 1, "k": 2}}', '"k"', /duplicate/],
  ])('%j', (members, text, message) => {
    expect(resolve(withPreset(members)).errors).toMatchObject([
      { text, location: { line: 4 }, message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    ['', /empty/],
    ['[]', /not an array/],
    ['version https://git-lfs.github.com/spec/v1', /does not start with \{/],
    ['{"version": 6} x', /end of the file/],
    ['{"version": 6', /file ends/],
  ])('a file of %j', (content, message) => {
    expect(resolve(content).errors).toMatchObject([{ location: { line: 1 }, message: expect.stringMatching(message) }]);
  });

  const lines = JSON.stringify(
    { version: 6, configurePresets: [{ name: 'a', environment: { A: '1' }, hidden: true }, { name: 'b' }] },
    null,
    2,
  ).split('\n');

  test('a missing brace is found by the indentation', () => {
    const { errors } = resolve(lines.with(6, '        "A": "1",').toSpliced(7, 1).join('\n'));
    expect(errors).toMatchObject([
      { location: { line: 8 }, message: expect.stringContaining('the { on line 6 should be closed') },
    ]);
  });

  test('an extra brace is found by the indentation', () => {
    const { errors } = resolve(lines.toSpliced(7, 0, '        }').join('\n'));
    expect(errors).toMatchObject([{ location: { line: 8 }, message: expect.stringContaining('too early') }]);
  });

  test('a loose layout is not blamed for an error elsewhere', () => {
    const start = '{\n"version": 6,\n"configurePresets": [\n{\n  "name": "a"\n},\n{\n';
    expect(resolve(`${start}  "name" "b"\n}\n]\n}`).errors).toMatchObject([{ location: { line: 8 } }]);
    expect(resolve(`${start}  "name": "b",\n{\n  "name": "c"\n}\n]\n}`).errors).toMatchObject([
      { location: { line: 9 } },
    ]);
  });

  test('a merge conflict, whose other side may define what is missing', () => {
    const sides =
      '"name": "a",\n<<<<<<< HEAD\n"hidden": true,\n||||||| base\n=======\n"hidden": false,\n>>>>>>> topic\n"inherits": "b"';
    expect(resolve(withPreset(sides)).errors).toMatchObject([
      { text: '<<<<<<< HEAD', message: expect.stringContaining('merge-conflict') },
    ]);
  });
});

test('reads past mistakes, finds the later errors, and still gives the presets', () => {
  const { errors, configure } = resolve(
    withPreset('"name": "a", // why\n"cacheVariables": {"A": "1",}, "binaryDir": "${x}"'),
  );
  expect(errors.map(({ text }) => text)).toEqual(['// why', ',', '${x}']);
  expect(plain(configure.get('a').cacheVariables)).toEqual({ A: '1' });
});

describe('what CMake accepts beyond JSON', () => {
  test.each(['6.0', '6e0', '06', '6.', '+6'])('the number %s', (number) => {
    expect(resolve(`{"version": ${number}}`)).toMatchObject({ errors: [], files: [{ version: { value: 6 } }] });
  });

  test.each(['{"version": 6}\0\0', '{"version": 6, "vendor": {"": 1,}}', '{"version": 6, "vendor": {"a": "\t\n"}}'])(
    '%j',
    (content) => {
      expect(resolve(content).errors).toEqual([]);
    },
  );
});

test('escapes are decoded, and a macro after them keeps its location', () => {
  const { errors, configure } = resolve(
    withPreset('"name": "\\u00e9\\ud83d\\ude00\\/\\t", "binaryDir": "\\\\\\u0041${x}"'),
  );
  expect([...configure.keys()]).toEqual(['é😀/\t']);
  expect(errors).toMatchObject([{ text: '${x}' }]);
});

describe('files as people save them', () => {
  const faulty = '{\n\t"version": 6,\n\t"configurePresets": [{"name": "é😀", "inherits": "none"}]\n}\n';
  const location = { line: 3, column: 50, endLine: 3, endColumn: 55 };
  const utf16 = Buffer.from(`\ufeff${faulty}`, 'utf16le');
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${faulty}`, (character) => character.codePointAt(0)).buffer);

  test.each([
    ['LF', faulty],
    ['CRLF', faulty.replaceAll('\n', '\r\n')],
    ['CR', faulty.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${faulty}`],
    ['two byte-order marks', `\ufeff\ufeff${faulty}`],
  ])('%s keeps the location', (_, content) => {
    expect(resolve(content).errors).toMatchObject([{ location }]);
  });

  test.each([
    ['UTF-16', 'little-endian', utf16],
    ['UTF-16', 'big-endian', Buffer.from(utf16).swap16()],
    ['UTF-16', 'unmarked', utf16.subarray(2)],
    ['UTF-32', 'little-endian', utf32],
    ['UTF-32', 'big-endian', Buffer.from(utf32).swap32()],
  ])('%s, %s, is named with the fix, and hides no other error', (name, _, bytes) => {
    expect(resolve(bytes).errors).toMatchObject([
      { message: expect.stringMatching(`${name}.*Save it as UTF-8`) },
      { location },
    ]);
  });

  test('a legacy code page loads, and its names stay apart', () => {
    const content = JSON.stringify({ version: 6, configurePresets: [{ name: 'é' }, { name: 'è', description: 'ü' }] });
    const { errors, warnings, configure } = resolve(Buffer.from(content, 'latin1'));
    expect(errors).toEqual([]);
    expect(usable(configure)).toEqual(['é', 'è']);
    expect(warnings).toMatchObject([{ location: { column: 42 }, message: expect.stringContaining('UTF-8') }]);
  });

  test('a character of Shift-JIS that ends in a backslash is one error, which names the encoding', () => {
    const content = '{"version": 6, "configurePresets": [{"name": "a", "displayName": "\x95\x5c\x8e\xa6"}]}';
    expect(resolve(Buffer.from(content, 'latin1')).errors).toMatchObject([
      { location: { column: 67 }, message: expect.stringMatching(/Shift-JIS.*Save the file as UTF-8/) },
    ]);
  });

  test('a stray byte does not garble the UTF-8 around it', () => {
    const bytes = [
      Buffer.from('{"version": 6, "configurePresets": [{"name": "é😀", "description": "'),
      Buffer.from([0xe9]),
      Buffer.from('"}]}'),
    ];
    expect(resolve(Buffer.concat(bytes)).configure.get('é😀').description).toBe('é');
  });

  test('a legacy code page does no harm in text for display', () => {
    const content = JSON.stringify({ version: 6, configurePresets: [{ name: 'a', description: 'ü' }] });
    expect(resolveFiles({ [MAIN]: Buffer.from(content, 'latin1') })).toMatchObject({ errors: [], warnings: [] });
  });
});
