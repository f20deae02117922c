import { isUtf8 } from 'node:buffer';

/** The bytes of each encoding's everyday characters, as Latin-1. If two fit equally well, the first is taken. */
const COMMON_BYTES = {
  'Windows-1252':
    /(?<![\x80-\xff])(?:[\x80\x85\x91-\x94\x96\x97\x99\xa0-\xff]|(?<=[A-Za-z])[\xc0-\xff]{2}|[\xc0-\xff]{2}(?=[a-z]))(?![\x80-\xff])/g,
  'Shift-JIS': /[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]/g,
  'Windows-1251': /(?<![\x80-\xff])[\xc0-\xff][\xe0-\xff]*(?![\x80-\xff])/g,
  'EUC-KR': /[\xb0-\xc8][\xa1-\xfe]/g,
  GBK: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g,
  'EUC-JP': /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/g,
  Big5: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g,
  IBM866: /[\x80-\xaf\xe0-\xf1]+/g,
};
export type LegacyEncoding = keyof typeof COMMON_BYTES;

const SAMPLE_BYTES = 2000;
/** GCC puts its own UTF-8 quotes around a source's bytes. */
const UTF8_QUOTE = /(\xe2\x80[\x98\x99])/;

function countHighBytes(text: string): number {
  return text.replace(/[^\x80-\xff]/g, '').length;
}

/** The likeliest encoding of bytes that are not UTF-8. A few characters are little to go by, so it is a guess. */
export function guessEncoding(bytes: Buffer): LegacyEncoding {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const text = bytes.toString('latin1', Math.max(0, first - 1), first + SAMPLE_BYTES);
  const sample = text.replaceAll(new RegExp(UTF8_QUOTE, 'g'), "'");
  let best: LegacyEncoding = 'Windows-1252';
  let bestScore = 0;
  for (const [name, pattern] of Object.entries(COMMON_BYTES)) {
    const score = countHighBytes(sample.match(pattern)?.join('') ?? '');
    if (score > bestScore) [best, bestScore] = [name as LegacyEncoding, score];
  }
  return best;
}

function decodeLegacy(bytes: Buffer, encoding: LegacyEncoding): string {
  // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  return text.replace(/[\x80-\x9f\ue000-\uf8ff\ufffd]/g, '?');
}

/** Reads UTF-8. Lines that are not UTF-8 are read in the legacy encoding that fits them best. */
export function decodeText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const text = bytes.toString('latin1');
  const bytesOf = (part: string): Buffer => Buffer.from(part, 'latin1');
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(text)) return decodeLegacy(bytes, guessEncoding(bytes));

  const parts = text.split(/(\r?\n)/).flatMap((line) => line.split(UTF8_QUOTE).map(bytesOf));
  const encoding = guessEncoding(Buffer.concat(parts.filter((part) => !isUtf8(part))));
  return parts.map((part) => (isUtf8(part) ? part.toString() : decodeLegacy(part, encoding))).join('');
}
