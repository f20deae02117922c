import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  didYouMean,
  quoteAll
} from "./chunk-N4REWDZA.js";

// src/options/values.ts
var InputError = class extends Error {
};
var SYSTEMS = ["Linux", "Windows", "Darwin"];
var MAX_JOBS = 256;
function oneOf(choices) {
  return (text) => {
    const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
    if (choice !== void 0) return choice;
    throw new InputError(`does not take "${text}".${didYouMean(text, choices)} It takes ${quoteAll(choices)}.`);
  };
}
function splitList(text) {
  const items = text.match(/(?:"[^"]*"|\{[^{}\s]*\}|[^\s,])+/g) ?? [];
  return items.map((item) => item.replace(/^"(.*)"$/, "$1"));
}
function splitArguments(text) {
  const words = [];
  let word;
  for (const { 0: piece, index } of text.matchAll(/"[^"]*"|'[^']*'|["']|[ \t\r\n]+|[^"' \t\r\n]+/g)) {
    if (piece === '"' || piece === "'") {
      throw new InputError(
        `has a ${piece} at character ${index + 1} that is never closed. To pass a quote on, put it inside the other kind.`
      );
    }
    if (/^[ \t\r\n]/.test(piece)) {
      if (word !== void 0) words.push(word);
      word = void 0;
    } else {
      word = (word ?? "") + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
    }
  }
  return word === void 0 ? words : [...words, word];
}
function readShard(text) {
  if (text === "") return void 0;
  const [, index = 0, count = 0] = /^(\d{1,6})\s*\/\s*(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`does not take "${text}". It takes a part and a total, from "1/4" to "4/4" for four shards.`);
}
function readShardCount(text) {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MAX_JOBS) return count;
  throw new InputError(`does not take "${text}". It takes a whole number from 1 to ${MAX_JOBS}.`);
}
function readJobs(text) {
  if (text === "") return void 0;
  if (text.toLowerCase() === "auto") return "auto";
  if (/^\d{1,6}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InputError(`does not take "${text}". It takes "auto", or a whole number of 1 or more.`);
}
function readRelease(text) {
  if (text === "") return void 0;
  const release = text.toLowerCase().replace(/^v(?=\d)|(?<=\d)(\.[x*])+$/g, "");
  if (/^(auto|latest|\d{1,4}\.\d{1,4}(\.\d{1,4}(-rc\d{1,2})?)?)$/.test(release)) return release;
  const hint = /^\d+$/.test(text) ? ` YAML reads ${text}.0 as ${text}: put the version in quotes.` : didYouMean(text, ["latest", "auto"]);
  throw new InputError(
    `does not take "${text}".${hint} It takes a release such as "1.2.3", a series such as "1.2", "latest" or "auto".`
  );
}
function readMirror(text) {
  const url = URL.canParse(text) ? new URL(text) : void 0;
  if (url && /^https?:$/.test(url.protocol) && !/[?#]/.test(text)) return url.href.replace(/\/+$/, "");
  const shown = text.replace(/[^/]*@/, "***@").replace(/\?.*/s, "?***");
  throw new InputError(`does not take "${shown}". It takes an address such as "https://mirror.example.com/github".`);
}
function readRunners(text) {
  const runners = /* @__PURE__ */ new Map();
  const form = `It takes pairs such as "Linux=ubuntu-latest", for the systems ${quoteAll(SYSTEMS)}.`;
  const pairs = splitList(text);
  for (const pair of pairs.length > 0 ? pairs : [text]) {
    const [, name, label] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (name === void 0 || label === void 0) throw new InputError(`does not take "${pair}". ${form}`);
    const system = oneOf(SYSTEMS)(name);
    if (runners.has(system)) throw new InputError(`names "${system}" twice. It takes one label for each system.`);
    runners.set(system, label);
  }
  return runners;
}

export {
  InputError,
  SYSTEMS,
  MAX_JOBS,
  oneOf,
  splitList,
  splitArguments,
  readShard,
  readShardCount,
  readJobs,
  readRelease,
  readMirror,
  readRunners
};
