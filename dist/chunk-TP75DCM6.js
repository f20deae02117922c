import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/base/quantities.ts
function number(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function duration(seconds) {
  if (seconds < 0.995) return `${seconds.toFixed(2)} s`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
function size(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)} ${"KMG".charAt(power - 1)}iB`;
}
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
function rounded(seconds) {
  return Math.round(seconds * 1e3) / 1e3;
}

// src/base/encoding.ts
import { isUtf8 } from "node:buffer";
var COMMON_BYTES = {
  "Windows-1252": /(?<![\x80-\xff])(?:[\x80\x85\x91-\x94\x96\x97\x99\xa0-\xff]|(?<=[A-Za-z])[\xc0-\xff]{2}|[\xc0-\xff]{2}(?=[a-z]))(?![\x80-\xff])/g,
  "Shift-JIS": /[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]/g,
  "Windows-1251": /(?<![\x80-\xff])[\xc0-\xff][\xe0-\xff]*(?![\x80-\xff])/g,
  "EUC-KR": /[\xb0-\xc8][\xa1-\xfe]/g,
  GBK: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g,
  "EUC-JP": /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/g,
  Big5: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g,
  IBM866: /[\x80-\xaf\xe0-\xf1]+/g
};
var SAMPLE_BYTES = 2e3;
var UTF8_QUOTE = /(\xe2\x80[\x98\x99])/;
function countHighBytes(text) {
  return text.replace(/[^\x80-\xff]/g, "").length;
}
function guessEncoding(bytes) {
  const first = bytes.findIndex((byte) => byte >= 128);
  const text = bytes.toString("latin1", Math.max(0, first - 1), first + SAMPLE_BYTES);
  const sample = text.replaceAll(new RegExp(UTF8_QUOTE, "g"), "'");
  let best = "Windows-1252";
  let bestScore = 0;
  for (const [name, pattern] of Object.entries(COMMON_BYTES)) {
    const score = countHighBytes(sample.match(pattern)?.join("") ?? "");
    if (score > bestScore) [best, bestScore] = [name, score];
  }
  return best;
}
function decodeLegacy(bytes, encoding) {
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  return text.replace(/[\x80-\x9f\ue000-\uf8ff\ufffd]/g, "?");
}
function decodeText(bytes) {
  if (isUtf8(bytes)) return bytes.toString();
  const text = bytes.toString("latin1");
  const bytesOf = (part) => Buffer.from(part, "latin1");
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(text)) return decodeLegacy(bytes, guessEncoding(bytes));
  const parts = text.split(/(\r?\n)/).flatMap((line) => line.split(UTF8_QUOTE).map(bytesOf));
  const encoding = guessEncoding(Buffer.concat(parts.filter((part) => !isUtf8(part))));
  return parts.map((part) => isUtf8(part) ? part.toString() : decodeLegacy(part, encoding)).join("");
}

export {
  number,
  counted,
  duration,
  size,
  capitalised,
  rounded,
  guessEncoding,
  decodeText
};
