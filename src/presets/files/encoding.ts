import { isUtf8 } from 'node:buffer';
import { guessEncoding, type LegacyEncoding } from '../../base/encoding.js';
import type { JsonNode } from '../json/node.js';
import type { PresetDiagnostics } from '../preset-diagnostics.js';

interface Decoded {
  text: string;
  /** The encoding's name, where it is one that CMake cannot read. */
  refused?: string;
  /** The likely encoding of bytes that are not UTF-8. They are read as Latin-1, which keeps them apart as CMake does. */
  legacy?: LegacyEncoding;
}

const MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

/** Reads wide encodings too, so that the file's other errors are found in the same run. */
export function decode(file: Buffer): Decoded {
  const mark = MARKS.find((bytes) => bytes.every((byte, index) => file[index] === byte));
  const bytes = file.subarray(mark?.length ?? 0);
  // JSON starts with ASCII, so the zero bytes tell the encoding, with or without a mark.
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros === 'x000' || zeros === '000x') return { text: fromUtf32(bytes, zeros === 'x000'), refused: 'UTF-32' };
  if (zeros === 'x0x0' || zeros === '0x0x') {
    const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return { text: (zeros === '0x0x' ? whole.swap16() : whole).toString('utf16le'), refused: 'UTF-16' };
  }
  if (!isUtf8(bytes)) return { text: fromMixed(bytes), legacy: guessEncoding(bytes) };
  // CMake drops one mark, and its JSON library another.
  return { text: bytes.toString('utf8').replace(/^\ufeff/, '') };
}

function fromMixed(bytes: Buffer): string {
  const utf8 = Buffer.alloc(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes.readUInt8(at);
    const size = Math.max(1, Math.clz32(~byte << 24));
    if (byte < 0x80) utf8[length++] = bytes.readUInt8(at++);
    else if (isUtf8(bytes.subarray(at, at + size))) length += bytes.copy(utf8, length, at, (at += size));
    else length += utf8.write(String.fromCharCode(bytes.readUInt8(at++)), length);
  }
  return utf8.toString('utf8', 0, length);
}

function fromUtf32(bytes: Buffer, littleEndian: boolean): string {
  const utf16 = Buffer.alloc(bytes.length);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    length += utf16.write(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code), length, 'utf16le');
  }
  return utf16.toString('utf16le', 0, length);
}

export function explainEncoding(encoding: string): string {
  return (
    `This file is saved as ${encoding}, which CMake cannot read. Save it as UTF-8. ` +
    'Windows PowerShell writes UTF-16 with > and Out-File: use Set-Content -Encoding utf8 there.'
  );
}

/** The first backslash that is the second byte of a character, and that JSON cannot take for the start of an escape. */
export function findSplitCharacter(text: string, encoding: LegacyEncoding): number | undefined {
  if (!['Shift-JIS', 'GBK', 'Big5'].includes(encoding)) return undefined;
  const character = encoding === 'Shift-JIS' ? /[\x81-\x9f\xe0-\xfc][^]/g : /[\x81-\xfe][^]/g;
  for (const { 0: bytes, index } of text.matchAll(character)) {
    if (bytes.endsWith('\\') && !/[\\/bfnrt]/.test(text.charAt(index + 2))) return index;
  }
  return undefined;
}

export function explainSplitCharacter(encoding: LegacyEncoding): string {
  return (
    `This file seems to be saved as ${encoding}. The second byte of this character is a backslash there, ` +
    'so CMake cannot read the string. Save the file as UTF-8.'
  );
}

const ONLY_DISPLAYED = new Set(['displayName', 'description', 'vendor']);

/** Warns once, at the first string that matters and holds bytes of an unknown code page. Says whether there was one. */
export function warnAboutLegacyText(node: JsonNode, diagnostics: PresetDiagnostics): boolean {
  if (node.type === 'array') return node.value.some((item) => warnAboutLegacyText(item, diagnostics));
  if (node.type === 'object') {
    return [...node.value].some(([key, value]) => !ONLY_DISPLAYED.has(key) && warnAboutLegacyText(value, diagnostics));
  }
  if (node.type !== 'string' || !/[\x80-\xff]/.test(node.file.text.slice(node.start, node.end))) return false;
  diagnostics.warning(
    node,
    `This file is not valid UTF-8, and seems to be saved as ${node.file.legacyEncoding}. This string has characters beyond ASCII, so as a name or path it may not be found. Save the file as UTF-8.`,
  );
  return true;
}
