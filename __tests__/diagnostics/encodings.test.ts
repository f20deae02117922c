import { expect, test } from '@jest/globals';
import { decodeText, guessEncoding } from '../../src/base/encoding.js';
import { briefs } from './scan.js';

test.each([
  ['Windows-1252', '4772f6df65206665686c74', 'Größe fehlt'],
  ['Shift-JIS', '837483408343838b82aa8ca982c282a982e882dc82b982f1', 'ファイルが見つかりません'],
  ['Windows-1251', 'd4e0e9eb20ede520ede0e9e4e5ed', 'Файл не найден'],
  ['IBM866', '94a0a9ab20ada520ada0a9a4a5ad', 'Файл не найден'],
  ['GBK', 'd5d2b2bbb5bdcec4bcfe', '找不到文件'],
  ['EUC-KR', 'c6c4c0cfc0bb20c3a3c0bb20bcf620bef8bdc0b4cfb4d9', '파일을 찾을 수 없습니다'],
])('%s', (encoding, hex, text) => {
  const bytes = Buffer.from(hex, 'hex');
  expect([guessEncoding(bytes), decodeText(bytes)]).toEqual([encoding, text]);
});

test('UTF-8 stays whole beside a legacy encoding, also on one line', () => {
  const bytes = Buffer.concat([Buffer.from('漢字\n‘'), Buffer.from('Größe', 'latin1'), Buffer.from('’\n')]);
  expect(decodeText(bytes)).toBe('漢字\n‘Größe’\n');
});

test.each([
  ['/repo/a.c:2:10: Fehler: »nope« nicht deklariert', 'error a.c:2 »nope« nicht deklariert'],
  ['/repo/a.c:2:10: schwerwiegender Fehler: x.h: Datei nicht gefunden', 'error a.c:2 x.h: Datei nicht gefunden'],
  [
    '/repo/a.c:2:7: Warnung: Variable »x« wird nicht verwendet [-Wunused]',
    'warning a.c:2 Variable »x« wird nicht verwendet',
  ],
  ['/repo/a.c:2:10: erreur: « nope » non déclaré', 'error a.c:2 « nope » non déclaré'],
  ['/repo/a.c:2:10: 错误：‘nope’未声明', 'error a.c:2 ‘nope’未声明'],
  ['/repo/a.c:2:10: ошибка: «nope» не описан', 'error a.c:2 «nope» не описан'],
  [
    '/repo/a.c(2): error C2065: "nope": nichtdeklarierter Bezeichner',
    'error a.c:2 "nope": nichtdeklarierter Bezeichner',
  ],
])('a compiler that does not speak English: %s', (line, expected) => {
  expect(briefs(line)).toEqual([expected]);
});
