import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  MOST_JOBS,
  PRESET_KINDS,
  STEP_TYPES,
  SYSTEMS,
  absolute,
  accessFor,
  below,
  closeStore,
  entriesOf as entriesOf2,
  folderOf,
  ifPresent,
  listTree,
  nameOf,
  openStore,
  realPathOf,
  removeNewer,
  statOf,
  staysInside,
  textOf
} from "./chunk-4W5O4SLQ.js";
import {
  CompilerFormat,
  LineSplitter,
  ONE_LINE,
  Passage,
  Paths,
  Progress,
  Reader,
  Sources,
  assertions,
  clip,
  clipStart,
  cmakeMessages,
  detached,
  isFailure,
  isStatusLine,
  looksLikeFile,
  ownerOf,
  sanitizers,
  severityOf,
  withoutMsbuild
} from "./chunk-PGYFBS75.js";
import {
  Failure,
  baseName,
  didYouMean,
  entriesOf,
  hasErrors,
  inWords,
  messageOf,
  namesIn,
  nearest,
  quoteAll,
  realPath,
  reworded
} from "./chunk-KKOSJSAW.js";
import {
  __commonJS,
  __toESM
} from "./chunk-NV5WPINZ.js";

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state2 = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state2.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state2 = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append2 = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append2}`;
      if (state2.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path30, { windows } = {}) => {
      const segs = path30.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state2 = {
        prefix,
        input,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state2.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state2.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state2.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state2.maxDepth += tokens[tokens.length - 1].depth;
        }
        state2.slashes = slashes;
        state2.parts = parts;
      }
      return state2;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants3 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants3;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type2, char) => {
      return `Missing ${type2}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote3 = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote3 = quote3 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote3 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch2) => {
      let escaped = false;
      for (const ch of branch2) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch2) => {
      let value = branch2.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote3 = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote3 = quote3 === 1 ? 0 : 1;
          continue;
        }
        if (quote3 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch3) => branch3.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch2 = normalizeSimpleBranch(branches[0]);
        if (!branch2 || branch2.length !== 1) {
          return;
        }
        chars.push(branch2);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants3.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch2) => branch2.trim());
      if (branches.length > 1) {
        if (branches.some((branch2) => branch2 === "") || branches.some((branch2) => /^[*?]+$/.test(branch2)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch2 of branches) {
        const chars = getStarExtglobSequenceChars(branch2);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch2);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch2) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants3.globChars(opts.windows);
      const EXTGLOB_CHARS = constants3.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state2 = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state2);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state2.index === len - 1;
      const peek = state2.peek = (n = 1) => input[state2.index + n];
      const advance = state2.advance = () => input[++state2.index] || "";
      const remaining = () => input.slice(state2.index + 1);
      const consume = (value2 = "", num = 0) => {
        state2.consumed += value2;
        state2.index += num;
      };
      const append2 = (token) => {
        state2.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count2 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state2.start++;
          count2++;
        }
        if (count2 % 2 === 0) {
          return false;
        }
        state2.negated = true;
        state2.start++;
        return true;
      };
      const increment = (type2) => {
        state2[type2]++;
        stack.push(type2);
      };
      const decrement = (type2) => {
        state2[type2]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state2.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state2.output = state2.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state2.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append2(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type2, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state2.parens;
        token.output = state2.output;
        token.startIndex = state2.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type: type2, value: value2, output: state2.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input.slice(token.startIndex, state2.index + 1);
        const body = input.slice(token.startIndex + 2, state2.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open2 = tokens[token.tokensIndex];
          open2.type = "text";
          open2.value = literal;
          open2.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state2.output = token.output + open2.output;
          state2.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state2.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state2.output = input;
          return state2;
        }
        state2.output = utils.wrapOutput(output, state2, options);
        return state2;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state2.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state2.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state2.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix = POSIX_REGEX_SOURCE[rest2];
                if (posix) {
                  prev.value = pre + posix;
                  state2.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append2({ value });
          continue;
        }
        if (state2.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append2({ value });
          continue;
        }
        if (value === '"') {
          state2.quotes = state2.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state2.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state2.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state2.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state2.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append2({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state2.output = state2.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state2.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state2.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open2 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state2.output.length,
            tokensIndex: state2.tokens.length
          };
          braces.push(open2);
          push(open2);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state2.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state2.output.slice(0, brace.outputIndex);
            const toks = state2.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state2.output = out;
            for (const t of toks) {
              state2.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state2.index === state2.start + 1) {
            state2.start = state2.index + 1;
            state2.consumed = "";
            state2.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state2.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state2.braces + state2.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state2.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state2.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state2.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state2.backtrack = true;
          state2.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state2.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state2.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state2.parens > 0 && rest === ")".repeat(state2.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state2.output = prev.output;
            state2.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state2.globstar = true;
            state2.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state2.output = state2.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state2.output += prior.output + prev.output;
            state2.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state2.output = prev.output;
            state2.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state2.output = state2.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state2.output += prev.output;
          state2.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state2.index === state2.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state2.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state2.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state2.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state2.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state2.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state2.output = utils.escapeLast(state2.output, "[");
        decrement("brackets");
      }
      while (state2.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state2.output = utils.escapeLast(state2.output, "(");
        decrement("parens");
      }
      while (state2.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state2.output = utils.escapeLast(state2.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state2.backtrack === true) {
        state2.output = "";
        for (const token of state2.tokens) {
          state2.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state2.output += token.suffix;
          }
        }
      }
      return state2;
    };
    parse.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants3.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state2 = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state2);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse = require_parse();
    var utils = require_utils();
    var constants3 = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch2 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch2(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state3 = isMatch(str);
            if (state3) return state3;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix = opts.windows;
      const regex = isState ? picomatch2.compileRe(glob, options) : picomatch2.makeRe(glob, options, false, true);
      const state2 = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch2(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch2.test(input, regex, options, { glob, posix });
        const result = { glob, state: state2, regex, posix, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state2;
      }
      return matcher;
    };
    picomatch2.test = (input, regex, options, { glob, posix } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format = opts.format || (posix ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format ? format(input) : input;
      if (match === false) {
        output = format ? format(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch2.matchBase(input, regex, options, posix);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch2.matchBase = (input, glob, options, posix = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch2.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix }));
    };
    picomatch2.isMatch = (str, patterns, options) => picomatch2(patterns, options)(str);
    picomatch2.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch2.parse(p, options));
      return parse(pattern, { ...options, fastpaths: false });
    };
    picomatch2.scan = (input, options) => scan(input, options);
    picomatch2.compileRe = (state2, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state2.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append2 = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state2.output})${append2}`;
      if (state2 && state2.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch2.toRegex(source, options);
      if (returnState === true) {
        regex.state = state2;
      }
      return regex;
    };
    picomatch2.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse(input, options);
      }
      return picomatch2.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch2.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch2.constants = constants3;
    module.exports = picomatch2;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch2(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch2, pico);
    module.exports = picomatch2;
  }
});

// src/modes/context.ts
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path4 from "node:path";

// src/base/host.ts
import { type } from "node:os";
import path from "node:path";
function currentHost(env) {
  return { systemName: process.platform === "win32" ? "Windows" : type(), env };
}
function readVariable({ systemName, env }, name) {
  if (Object.hasOwn(env, name)) return env[name];
  if (systemName !== "Windows") return void 0;
  const upper = name.toUpperCase();
  return Object.entries(env).find(([key]) => key.toUpperCase() === upper)?.[1];
}
function withVariables({ systemName, env }, changes) {
  if (systemName !== "Windows") return { ...env, ...changes };
  const changed = new Set(Object.keys(changes).map((name) => name.toUpperCase()));
  const kept = Object.entries(env).filter(([name]) => !changed.has(name.toUpperCase()));
  return { ...Object.fromEntries(kept), ...changes };
}
function pathWithin(folder, file) {
  const relative = path.relative(folder, file);
  if (relative === ".." || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative)) return void 0;
  return relative.replaceAll(path.sep, "/");
}

// src/plan/steps.ts
import path2 from "node:path";

// src/plan/configuration.ts
function defaultConfiguration(generator, variable) {
  if (/^(Visual Studio|Xcode)/.test(generator)) return "Debug";
  if (generator !== "Ninja Multi-Config") return void 0;
  const first = variable("CMAKE_CONFIGURATION_TYPES")?.split(";")[0];
  return [variable("CMAKE_DEFAULT_BUILD_TYPE"), first].find(Boolean) ?? "Debug";
}
function configurationsOf(preset) {
  const named3 = preset.kind === "package" ? preset.configurations : [preset.configuration];
  return named3.flatMap((name) => name?.value ?? []);
}
function fitting(candidates, configure2, built) {
  const variable = (name) => configure2.cacheVariables.get(name)?.value;
  const only = (configuration2) => candidates.filter(
    (preset) => configurationsOf(preset).every((name) => name.toLowerCase() === configuration2.toLowerCase())
  );
  const configuration = built ?? defaultConfiguration(configure2.generator?.value ?? "", variable);
  if (configuration !== void 0) return only(configuration);
  const buildType = variable("CMAKE_BUILD_TYPE");
  const ofBuildType = buildType ? only(buildType) : [];
  return ofBuildType.length > 0 ? ofBuildType : candidates;
}

// src/plan/flags.ts
function flagValue(args, flags, attached = false) {
  let value;
  args.forEach((arg, index) => {
    for (const flag of flags) {
      if (arg === flag) value = args[index + 1] ?? "";
      else if (arg.startsWith(`${flag}=`)) value = arg.slice(flag.length + 1);
      else if (attached && arg.startsWith(flag)) value = arg.slice(flag.length);
    }
  });
  return value;
}
function splitAtDashes(all) {
  const dashes = all.indexOf("--");
  return dashes < 0 ? { args: [...all], nativeArgs: [] } : { args: all.slice(0, dashes), nativeArgs: all.slice(dashes + 1) };
}
function definitionsIn(args) {
  const definitions = /* @__PURE__ */ new Map();
  args.forEach((arg, index) => {
    const text2 = args[index - 1] === "-D" ? arg : /^-D=?(.+)/s.exec(arg)?.[1];
    const [, name, value = ""] = /^([^:=]+)(?::[^=]*)?=(.*)/s.exec(text2 ?? "") ?? [];
    if (name !== void 0) definitions.set(name, value);
  });
  return definitions;
}

// src/plan/steps.ts
var TOOLS = { configure: "cmake", build: "cmake", test: "ctest", package: "cpack" };
function valuesOf(variables) {
  return Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
}
function presetFlag(name) {
  return name.startsWith("-") ? [`--preset=${name}`] : ["--preset", name];
}
function buildFlags(preset, user) {
  const { configuration, targets, jobs, cleanFirst, resolvePackageReferences: references, verbose } = preset;
  const ownTargets = flagValue(user, ["--target", "-t"]) === void 0 ? targets : [];
  return [
    ...configuration ? ["--config", configuration.value] : [],
    ...ownTargets.flatMap(({ value }) => ["--target", value]),
    ...jobs && jobs.value >= 0 ? ["--parallel", ...jobs.value > 0 ? [String(jobs.value)] : []] : [],
    ...cleanFirst?.value ? ["--clean-first"] : [],
    ...references ? [`--resolve-package-references=${references.value}`] : [],
    ...verbose?.value ? ["--verbose"] : []
  ];
}
function packageFlags({ configFile, packageDirectory }, binaryDir) {
  const config = path2.resolve(binaryDir, configFile?.value ?? "CPackConfig.cmake");
  return ["--config", config, "-B", path2.resolve(binaryDir, packageDirectory?.value ?? ".")];
}
function makeStep({ type: type2, preset, follows }, { configure: configure2, binaryDir }, given) {
  const user = splitAtDashes(given);
  const step2 = (ours, rest) => ({
    type: type2,
    ...preset && { preset },
    tool: TOOLS[type2],
    args: [...ours, ...user.args],
    nativeArgs: user.nativeArgs,
    env: {},
    ...follows && namesNoConfiguration(preset, user.args) && { follows },
    ...rest
  });
  if (!preset) {
    const ours = type2 === "build" ? ["--build", binaryDir] : ["--test-dir", binaryDir, "--output-on-failure"];
    return step2(ours, { env: valuesOf(configure2.environment) });
  }
  const named3 = presetFlag(preset.name);
  if (configure2.binaryDir) return step2(type2 === "build" ? ["--build", ...named3] : named3);
  switch (preset.kind) {
    case "configure":
      return step2(flagValue(user.args, ["-B"], true) === void 0 ? [...named3, "-B", binaryDir] : named3);
    case "build":
      return step2(["--build", binaryDir, ...buildFlags(preset, user.args)], {
        env: valuesOf(preset.environment),
        ...user.nativeArgs.length === 0 && { nativeArgs: preset.nativeToolOptions.map(({ value }) => value) }
      });
    case "test":
      return step2([...named3, "--test-dir", binaryDir]);
    case "package":
      return step2([...named3, ...packageFlags(preset, binaryDir)]);
  }
}
function namesNoConfiguration(preset, user) {
  if (flagValue(user, ["-C", "--build-config"], true) !== void 0) return false;
  return preset?.kind !== "test" && preset?.kind !== "package" || configurationsOf(preset).length === 0;
}
function argumentsOf({ args, nativeArgs }, more = []) {
  return [...args, ...more, ...nativeArgs.length > 0 ? ["--", ...nativeArgs] : []];
}

// src/run/environment.ts
var RUNNER_VARIABLE = /^(INPUT_|STATE_|ACTIONS_(\w+_TOKEN|(RUNTIME|RESULTS|CACHE|ID_TOKEN_REQUEST)_URL)$)/;
function withoutRunnerVariables(env) {
  const isRunners = (name) => RUNNER_VARIABLE.test(process.platform === "win32" ? name.toUpperCase() : name);
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isRunners(name)));
}
function stepEnvironment(step2, host) {
  return withVariables(host, { ...step2.preset && valuesOf(step2.preset.environment), ...step2.env });
}

// src/modes/root.ts
import { existsSync, readFileSync } from "node:fs";
import path3 from "node:path";
var isWithin = (folder, file) => pathWithin(folder, file) !== void 0;
function workTrees(folder) {
  const parent = path3.dirname(folder);
  const above2 = parent === folder ? [] : workTrees(parent);
  return existsSync(path3.join(folder, ".git")) ? [folder, ...above2] : above2;
}
function hasSubmodule(superproject, folder) {
  try {
    const paths = readFileSync(path3.join(superproject, ".gitmodules"), "utf8").matchAll(
      /^\s*path\s*=\s*"?([^"\r\n]+)/gm
    );
    return [...paths].some(([, listed = ""]) => listed.trim() === pathWithin(superproject, folder));
  } catch {
    return false;
  }
}
function findRoot(sourceDir, workspace) {
  const base = workspace ?? process.cwd();
  const bounded = workspace !== void 0 && isWithin(workspace, sourceDir);
  const [nearest2, ...outer] = workTrees(sourceDir).filter((tree) => !bounded || isWithin(base, tree));
  if (nearest2 === void 0) return workspace ?? (isWithin(base, sourceDir) ? base : sourceDir);
  return outer.reduce((root, tree) => isWithin(base, tree) && hasSubmodule(tree, root) ? tree : root, nearest2);
}

// src/modes/context.ts
function createContext(sourceDir, { env, log, signal, store, workspace }) {
  const temp = path4.resolve((env.RUNNER_TEMP ?? "") || tmpdir());
  mkdirSync(temp, { recursive: true });
  return {
    host: currentHost(withoutRunnerVariables(env)),
    env,
    root: findRoot(sourceDir, workspace),
    log,
    tempDir: mkdtempSync(path4.join(temp, "cmake-presets-")),
    signal,
    store
  };
}

// src/modes/unforeseen.ts
function diagnosticsOf(error) {
  if (error instanceof Failure) return error.diagnostics;
  const detail = error instanceof Error ? error.stack : void 0;
  return [
    { severity: "error", tool: "cmake-presets-action", message: `Unexpected failure: ${messageOf(error)}`, detail }
  ];
}

// src/plan/lookup.ts
function planError(message, place) {
  return { severity: "error", tool: "presets", message, ...place && { place } };
}
function presetsOf(presets, type2) {
  return presets[type2];
}
function usablePresets(presets, type2) {
  return [...presetsOf(presets, type2).values()].filter(({ unusable: unusable2 }) => !unusable2);
}
function isVisible({ unusable: unusable2 }) {
  return unusable2?.reason !== "hidden";
}
function canRun(presets, workflow, skip = []) {
  return workflow.steps.every(({ type: type2, name }) => {
    const preset = presets[type2].get(name);
    return preset !== void 0 && (skip.includes(type2) || !preset.unusable);
  });
}
function namedPreset(presets, name) {
  const [configure2, build3] = [presets.configure.get(name), presets.build.get(name)];
  const givesWay = configure2 && !isVisible(configure2) && build3 && !build3.unusable;
  return presets.workflow.get(name) ?? (givesWay ? build3 : configure2 ?? build3);
}
function stepsOf(presets, { steps }) {
  return steps.flatMap(({ type: type2, name }) => presets[type2].get(name) ?? []);
}
function usableNames(presets, kind) {
  const usable = kind === "workflow" ? [...presets.workflow.values()].filter((workflow) => canRun(presets, workflow)) : usablePresets(presets, kind);
  return usable.map(({ name }) => name);
}
function describeChoices(presets, kinds) {
  const isTaken = (name, index) => kinds.slice(0, index).some((kind) => presets[kind].has(name));
  const lists = kinds.map((kind, index) => ({ kind, names: usableNames(presets, kind).filter((name) => !isTaken(name, index)) })).filter(({ names }) => names.length > 0).map(({ kind, names }) => `${kind} presets: ${quoteAll(names)}`);
  return lists.length > 0 ? `Usable ${lists.join("; ")}.` : `No ${kinds.join(" or ")} preset is usable here.`;
}
function unknownPreset(presets, name, kinds) {
  const other = PRESET_KINDS.find((kind) => !kinds.includes(kind) && presets[kind].has(name));
  const usable = kinds.flatMap((kind) => usableNames(presets, kind));
  const hint2 = other ? ` That is a ${other} preset, which the input "${other === "workflow" ? "preset" : `${other}-preset`}" takes.` : didYouMean(name, usable);
  const sought = inWords(kinds, "or");
  return new Failure(planError(`There is no ${sought} preset "${name}".${hint2} ${describeChoices(presets, kinds)}`));
}
function findPreset(presets, type2, name) {
  const preset = presetsOf(presets, type2).get(name);
  if (!preset) throw unknownPreset(presets, name, [type2]);
  return preset;
}
function refusalOf({ kind, name, unusable: unusable2 }, advice = "") {
  if (!unusable2) return [];
  const { explanation, explanationWithValues, place } = unusable2;
  const sentence = (why) => `The ${kind} preset "${name}" ${why.replace(/\.$/, "")}. ${advice}`.trim();
  const withValues = explanationWithValues && { messageWithValues: sentence(explanationWithValues) };
  return [{ ...planError(sentence(explanation), place), ...withValues }];
}

// src/plan/matrix/candidates.ts
function candidatesOf(presets) {
  if (presets.workflow.size > 0) {
    return [...presets.workflow.values()].flatMap((workflow) => {
      const steps = stepsOf(presets, workflow);
      const [configure2] = steps;
      return configure2?.kind === "configure" ? { name: workflow.name, kind: "workflow", configure: configure2, steps } : [];
    });
  }
  const builds = /* @__PURE__ */ new Map();
  for (const build3 of [...presets.build.values()].filter(isVisible)) {
    const siblings = builds.get(build3.configurePreset?.value);
    if (siblings) siblings.push(build3);
    else builds.set(build3.configurePreset?.value, [build3]);
  }
  return [...presets.configure.values()].filter(isVisible).flatMap((configure2) => candidatesFrom(configure2, builds.get(configure2.name) ?? [], presets));
}
function candidatesFrom(configure2, builds, presets) {
  const usable = builds.filter(({ unusable: unusable2 }) => !unusable2);
  const implied = usable.length === 1 ? usable[0] : usable.find(({ name }) => name === configure2.name);
  const ofBuild = (build3) => ({
    name: build3.name,
    kind: "build",
    configure: configure2,
    steps: [configure2, build3]
  });
  if (implied === void 0 && usable.length > 1) return builds.map(ofBuild);
  const spare = { implied: implied?.name };
  return [
    { name: configure2.name, kind: "configure", configure: configure2, steps: implied ? [configure2, implied] : [configure2] },
    ...usable.filter(({ name }) => !meansConfigurePreset(presets, name)).map((build3) => ({ ...ofBuild(build3), spare }))
  ];
}
function meansConfigurePreset(presets, name) {
  const configure2 = presets.configure.get(name);
  return configure2 !== void 0 && isVisible(configure2);
}

// src/plan/matrix/names.ts
var SYSTEM_WORDS = [
  [/^(win|windows|winnt)\d*$/, ["Windows"]],
  [/^(linux|lnx|ubuntu|debian|fedora|centos|rhel|alpine|archlinux|opensuse|manylinux|wsl)\d*$/, ["Linux"]],
  [/^(mac|macos|macosx|osx|darwin|apple)\d*$/, ["Darwin"]],
  [/^(unix|posix)$/, ["Linux", "Darwin"]]
];
var TOOL_WORDS = [
  [/^((msvc|clangcl|visualstudio|nmake|mingw|msys|ucrt|cygwin|uwp)\d*|v[sc]\d{2,4})$/, ["Windows"]],
  [/^(xcode|appleclang|homebrew|ios|tvos|watchos|visionos|metal)\d*$/, ["Darwin"]],
  [/^(valgrind|jetpack)\d*$/, ["Linux"]],
  [/^(cuda|rocm)\d*$/, ["Linux", "Windows"]]
];
var NEGATIONS = /* @__PURE__ */ new Set(["no", "non", "not", "without"]);
function wordsOf(name) {
  return name.replace(/clang[-_ ]cl(?![a-z])/gi, "clangcl").replace(/bare[-_ ]?metal/gi, "baremetal").replace(/visual[-_ ]studio/gi, "visualstudio").split(/[^\p{L}\p{N}]+/u).flatMap((word) => isKnown(word.toLowerCase()) ? word : word.split(/(?<=[a-z\d])(?=[A-Z])/)).map((word) => word.toLowerCase());
}
function hostWords(name, target) {
  const words2 = wordsOf(name).filter(
    (word, at, all) => !NEGATIONS.has(all[at - 1] ?? "") && !(word === "linux" && all[at + 1]?.startsWith("android"))
  );
  const [named3, tools] = [SYSTEM_WORDS, TOOL_WORDS].map(
    (table) => words2.flatMap((word) => table.flatMap(([pattern, systems]) => pattern.test(word) ? { word, systems } : []))
  );
  const saysCross = words2.some((word) => /^(cross(compile|compiling|build)?|xcompile)$/.test(word)) && !words2.includes("platform");
  const lastIsTarget = saysCross || named3.length > 1 && words2.includes("to");
  const targeted = target ?? (lastIsTarget ? (tools.find(({ word }) => word.startsWith("mingw")) ?? named3.at(-1))?.systems[0] : void 0);
  const ofHost = (found) => found.filter(({ systems }) => !systems.some((system) => system === targeted));
  const precise = (found) => found.filter(({ systems }) => systems.length === 1);
  return [precise(named3), precise(tools), named3, tools].map(ofHost).find((found) => found.length > 0) ?? [];
}
function isKnown(word) {
  return [...SYSTEM_WORDS, ...TOOL_WORDS].some(([pattern]) => pattern.test(word));
}

// src/plan/matrix/table.ts
function firstMatch(table, text2) {
  return table.find(([pattern]) => pattern.test(text2))?.[1];
}

// src/plan/toolchain.ts
var COMPILER_VARIABLES = { C: "CC", CXX: "CXX", Fortran: "FC" };
function toolchainOf(preset, host, configureArgs) {
  const given = settingsIn(configureArgs);
  const ownEnv = valuesOf(preset.environment);
  const setting = (name) => filled(given.get(name) ?? preset.cacheVariables.get(name)?.value);
  const variable = (name) => filled(readVariable({ ...host, env: ownEnv }, name) ?? readVariable(host, name));
  const generator = given.get("CMAKE_GENERATOR") ?? preset.generator?.value ?? setting("CMAKE_GENERATOR") ?? variable("CMAKE_GENERATOR");
  return {
    generator: generator?.replace(/^.* - /, ""),
    compilers: Object.entries(COMPILER_VARIABLES).flatMap(
      ([language, name]) => setting(`CMAKE_${language}_COMPILER`) ?? variable(name) ?? []
    ),
    toolchainFiles: [
      setting("CMAKE_TOOLCHAIN_FILE") ?? variable("CMAKE_TOOLCHAIN_FILE"),
      setting("VCPKG_CHAINLOAD_TOOLCHAIN_FILE")
    ].filter((file) => file !== void 0),
    targetSystem: setting("CMAKE_SYSTEM_NAME"),
    setting,
    variable
  };
}
function programName(compiler) {
  const command = compiler.replace(/^(?:\S*[\\/])?(?:s?ccache|distcc)(?:\.exe)?[ ;]+/i, "");
  const [file = ""] = command.replaceAll('"', "").split(/;| +[-/](?! )/);
  return baseName(file).trim().toLowerCase().replace(/\.exe$/, "");
}
function speaksMsvc(program) {
  return /^(cl|icl|clang-cl(-\d+)?|icx-cl|dpcpp-cl)$/.test(program);
}
function settingsIn(args) {
  const settings = definitionsIn(args);
  const [generator, toolchain] = [flagValue(args, ["-G"], true), flagValue(args, ["--toolchain"])];
  if (generator !== void 0) settings.set("CMAKE_GENERATOR", generator);
  if (toolchain !== void 0) settings.set("CMAKE_TOOLCHAIN_FILE", toolchain);
  return settings;
}
function filled(value) {
  return value === "" ? void 0 : value;
}

// src/plan/matrix/compilers.ts
var PLACES = [
  [/^"?[a-z]:[\\/]|\.exe"?$/i, ["Windows"]],
  [/^\/(opt\/homebrew|usr\/local\/(opt|Cellar)|Applications|Library)\//, ["Darwin"]],
  [/^\/(usr\/lib(64)?|opt\/(rh|rocm[^/]*)|usr\/local\/cuda[^/]*)\//, ["Linux"]],
  [/^\/(usr|opt)\//, ["Linux", "Darwin"]]
];
var OF_LINUX = /-linux-(gnu|musl)|-w64-mingw32-|-apple-darwin[\d.]*-clang|^oa?64-clang|^clang\+\+-\d+$/;
var VERSIONED = /^(gcc|g\+\+|gfortran|clang)-\d+(\.\d+)*$/;
var GCC = /^(gcc|g\+\+)(-[\d.]+)?$/;
var SDK_HOSTS = [
  [/^(Darwin|iOS|tvOS|watchOS|visionOS)$/, ["Darwin"]],
  [/^Windows(Store|Phone|CE)$/, ["Windows"]]
];
var TARGETS_IN_NAMES = [
  [/mingw|pc-windows|windows-(gnu|msvc)/i, "Windows"],
  [/android/i, "Android"],
  [/linux-(gnu|musl)/i, "Linux"],
  [/emscripten|wasi|none-eabi/i, "Generic"]
];
function targetOf({ targetSystem, toolchainFiles, compilers }) {
  const names = [...toolchainFiles.map(baseName), ...compilers.map(programName)];
  return targetSystem ?? firstMatch(TARGETS_IN_NAMES, names.join(" "));
}
function compilerClues(toolchain, sourceDir) {
  const { compilers, toolchainFiles, targetSystem } = toolchain;
  const target = targetOf(toolchain);
  const placeOf3 = (file) => file.replaceAll("\\", "/").startsWith(sourceDir.replaceAll("\\", "/")) ? void 0 : firstMatch(PLACES, file);
  const found = [
    ...compilers.flatMap((compiler) => {
      const what = `its compiler "${programName(compiler)}"`;
      return [
        [byProgram(programName(compiler), target), what],
        [placeOf3(compiler), `the path of ${what}`]
      ];
    }),
    ...toolchainFiles.flatMap((file) => {
      const what = `its toolchain file "${baseName(file)}"`;
      return [
        [byToolchainName(baseName(file), target), what],
        // Any other start may have come from a variable of the planning job.
        [/^[a-z]:[\\/]/i.test(file) ? placeOf3(file) : void 0, `the path of ${what}`]
      ];
    }),
    [firstMatch(SDK_HOSTS, targetSystem ?? ""), `the SDK that its target "${targetSystem ?? ""}" needs`]
  ];
  return found.flatMap(([systems, what]) => systems ? { systems, what } : []);
}
function gccClue(toolchain) {
  const compiler = toolchain.compilers.map(programName).find((program) => GCC.test(program));
  const file = toolchain.toolchainFiles.map(baseName).find((name) => /^(gcc|gnu)([-_.]toolchain)?\.cmake$/i.test(name));
  if (compiler === void 0 && file === void 0) return [];
  const what = compiler === void 0 ? `its toolchain file "${file ?? ""}"` : `its compiler "${compiler}"`;
  return [{ systems: ["Linux"], what, strength: "preference" }];
}
function byProgram(program, target) {
  if (speaksMsvc(program)) return target === "Windows" && program.startsWith("clang") ? void 0 : ["Windows"];
  if (OF_LINUX.test(program)) return ["Linux"];
  if (VERSIONED.test(program)) return ["Linux", "Darwin"];
  if (/^(icpc|icpx)$/.test(program)) return ["Linux"];
  return /^(icx|ifx)$/.test(program) ? ["Linux", "Windows"] : void 0;
}
function byToolchainName(name, target) {
  if (OF_LINUX.test(name.replace(/mingw32/, ""))) return ["Linux"];
  if (target !== void 0) return void 0;
  const words2 = wordsOf(name);
  if (words2.includes("msvc")) return ["Windows"];
  if (/^intel([-_.]toolchain)?\.cmake$/i.test(name)) return ["Linux", "Windows"];
  return words2.includes("appleclang") || words2.includes("ios") ? ["Darwin"] : void 0;
}

// src/plan/matrix/settings.ts
var TRIPLETS = [
  [/-(windows|uwp|xbox)(-|$)/, ["Windows"]],
  [/-linux(-|$)/, ["Linux"]],
  [/-(osx|ios)(-|$)/, ["Darwin"]]
];
var PACKAGERS = [
  [/^(WIX|NSIS|NSIS64|INNOSETUP)$/, ["Windows"]],
  [/^(DEB|RPM|AppImage)$/, ["Linux"]],
  [/^(DragNDrop|Bundle|productbuild)$/, ["Darwin"]]
];
var FLAGS = [
  [/^\/(W[0-4X]$|EH|Zc:|permissive)/, ["Windows"]],
  [/^-fsanitize=.*\bmemory\b/, ["Linux"]],
  [/^-fsanitize=.*\bthread\b/, ["Linux", "Darwin"]]
];
var REFUSED_BY_MSVC = /^-W(?!all$|X$|L$)[a-z]/;
function settingClues(toolchain, steps) {
  const clue = (table2, noun, value) => {
    const systems = firstMatch(table2, value);
    return systems ? [{ systems, what: `its ${noun} "${value}"` }] : [];
  };
  const packagers = steps.flatMap((step2) => step2.kind === "package" ? step2.generators : []).flatMap(({ value }) => clue(PACKAGERS, "package generator", value));
  if (targetOf(toolchain) !== void 0) return packagers;
  const { setting, variable, compilers, toolchainFiles } = toolchain;
  const flags = [setting("CMAKE_C_FLAGS"), setting("CMAKE_CXX_FLAGS"), variable("CFLAGS"), variable("CXXFLAGS")].join(" ").split(/\s+/);
  const isDefault = compilers.length === 0 && toolchainFiles.every((file) => file.endsWith("vcpkg.cmake"));
  const table = isDefault ? [...FLAGS, [REFUSED_BY_MSVC, ["Linux", "Darwin"]]] : FLAGS;
  return [
    ...clue(TRIPLETS, "vcpkg triplet", setting("VCPKG_TARGET_TRIPLET") ?? ""),
    ...flags.flatMap((flag) => clue(table, "compiler flag", flag)),
    ...packagers
  ];
}

// src/plan/matrix/clues.ts
var GENERATORS = [
  [/^(Visual Studio|NMake|MinGW|MSYS|Borland)/, ["Windows"]],
  [/^Xcode$/, ["Darwin"]],
  [/^(Green Hills|Watcom)/, ["Linux", "Windows"]]
];
var HOST_OS = /* @__PURE__ */ new Map([
  ["windows", "Windows"],
  ["linux", "Linux"],
  ["macos", "Darwin"]
]);
var MOST_ANCESTORS = 100;
function piecesOf(env) {
  const values = Object.values(env).map((value = "") => value.toLowerCase());
  return new Set(values.flatMap((value) => [programName(value), baseName(value), ...value.split(/\s+/)]));
}
function cluesOf(candidate, presets, unshown) {
  const { configure: configure2 } = candidate;
  const toolchain = toolchainOf(configure2, { systemName: "", env: {} }, []);
  const discreet = (clue) => ({
    ...clue,
    what: clue.what.replace(/ "(.*)"/s, (quoted2, value) => unshown.has(value.toLowerCase()) ? "" : quoted2)
  });
  const tools = [...compilerClues(toolchain, presets.sourceDir).map(discreet), ...hostOsClue(configure2)];
  return [
    ...generatorClue(configure2, toolchain, tools),
    ...tools,
    ...nameClues(candidate, targetOf(toolchain)),
    ...settingClues(toolchain, candidate.steps).map(discreet),
    ...ancestryClue(configure2, presets, targetOf(toolchain)),
    ...gccClue(toolchain).map(discreet)
  ];
}
function generatorClue(configure2, { generator }, tools) {
  if (generator === void 0) {
    const field = ["architecture", "toolset"].find(
      (name) => configure2[name].value && configure2[name].strategy?.value !== "external"
    );
    return field ? [{ systems: ["Windows"], what: `its "${field}", which needs Visual Studio's generator` }] : [];
  }
  const what = `its generator "${generator}"`;
  const systems = firstMatch(GENERATORS, generator);
  if (systems) return [{ systems, what, strength: "binding" }];
  const hasMakeOnWindows = tools.some((clue) => clue.systems.join() === "Windows") || wordsOf(configure2.name).some((word) => /^(mingw|msys|ucrt|cygwin)\d*$/.test(word));
  return generator === "Unix Makefiles" && !hasMakeOnWindows ? [{ systems: ["Linux", "Darwin"], what }] : [];
}
function hostOsClue({ hostOS }) {
  const systems = (hostOS?.value ?? []).flatMap((name) => HOST_OS.get(name.toLowerCase()) ?? []);
  return systems.length > 0 ? [{ systems, what: `the "hostOS" of its vendor settings` }] : [];
}
function nameClues({ name, steps }, target) {
  return [.../* @__PURE__ */ new Set([name, ...steps.map((step2) => step2.name)])].flatMap((text2) => {
    const found = hostWords(text2, target);
    if (found.length === 0) return [];
    const words2 = found.map(({ word }) => `"${word}"`).join(" and ");
    const what = `${words2} in ${text2 === name ? "its name" : `the name of "${text2}"`}`;
    return { systems: found.flatMap(({ systems }) => systems), what };
  });
}
function ancestryClue(configure2, presets, target) {
  const telling = ancestorsOf(configure2, presets).filter((name) => hostWords(name, target).length > 0);
  const systems = telling.flatMap((name) => hostWords(name, target).flatMap((found) => found.systems));
  return systems.length > 0 ? [{ systems, what: `its inheriting from ${quoteAll(telling)}` }] : [];
}
function ancestorsOf({ inherits }, presets) {
  const found = new Set(inherits);
  for (const name of found) {
    if (found.size > MOST_ANCESTORS) break;
    for (const parent of presets.configure.get(name)?.inherits ?? []) found.add(parent);
  }
  return [...found];
}

// src/base/quantities.ts
function number(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count2, noun) {
  return `${number(count2)} ${noun}${count2 === 1 ? "" : "s"}`;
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
function capitalised(text2) {
  return text2.charAt(0).toUpperCase() + text2.slice(1);
}
function rounded(seconds) {
  return Math.round(seconds * 1e3) / 1e3;
}

// src/plan/matrix/filter.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
function globOf(text2) {
  const flat = (name) => `_${name.replaceAll("/", "\u2215")}`;
  const isMatch = (0, import_picomatch.default)(flat(text2), { windows: false });
  return { text: text2, matches: (name) => name === text2 || isMatch(flat(name)) };
}
function namesOf({ name, kind, configure: configure2 }) {
  return kind === "build" ? [name, configure2.name] : [name];
}
function globFor(globs, candidate) {
  return globs.find(({ matches: matches2 }) => namesOf(candidate).some(matches2));
}
function isSingledOut(include, { name, configure: configure2, spare }) {
  const asked = include.some(({ matches: matches2 }) => matches2(name) && !matches2(configure2.name));
  return asked && !(spare?.implied === name && include.some(({ matches: matches2 }) => matches2(configure2.name)));
}

// src/plan/plan.ts
import path5 from "node:path";

// src/plan/implied.ts
function dependents(presets, type2, configure2) {
  const belongs = (preset) => preset.kind !== "configure" && preset.configurePreset?.value === configure2.name;
  return usablePresets(presets, type2).filter(belongs);
}
function impliedBuild(presets, configure2, { skip }) {
  const builds = dependents(presets, "build", configure2);
  const namesake = builds.find(({ name }) => name === configure2.name);
  if (namesake || builds.length <= 1) return namesake ?? builds[0];
  if (skip.includes("build") || configure2.unusable) return void 0;
  const names = quoteAll(builds.map(({ name }) => name));
  const message = `The configure preset "${configure2.name}" has several build presets and none of its own name. Set "preset" to one of them: ${names}.`;
  throw new Failure(planError(message, configure2.place));
}
function impliedChoice(presets, selection, configure2, named3) {
  const { name, kind } = named3 ?? configure2;
  const build3 = named3 ?? impliedBuild(presets, configure2, selection);
  const built = flagValue(splitAtDashes(selection.args.build).args, ["--config"]) ?? build3?.configuration?.value;
  const steps = [
    { type: "configure", preset: configure2 },
    { type: "build", preset: build3 }
  ];
  const notes = [];
  for (const type2 of ["test", "package"]) {
    const candidates = dependents(presets, type2, configure2);
    const fit = fitting(candidates, configure2, built);
    const namesake = candidates.find((preset) => preset.name === name) ?? fit.find((preset) => preset.name === (named3 ? configure2 : build3)?.name);
    const chosen = namesake ? [namesake] : fit;
    const follows = { configuration: built };
    steps.push(...chosen.map((preset) => ({ type: type2, preset, follows })));
    if (chosen.length > 0 || selection.skip.includes(type2)) continue;
    if ([...presets[type2].values()].some(isVisible)) {
      const what = built === void 0 ? `"${configure2.name}"` : `the ${built} configuration of "${configure2.name}"`;
      notes.push(`No ${type2} preset fits ${what}, so there is no ${type2} step.`);
    } else if (type2 === "test") {
      steps.push({ type: type2, follows });
    }
  }
  return { name, kind, configure: configure2, steps, notes };
}

// src/plan/choose.ts
var NAMEABLE = ["workflow", "configure", "build"];
var MOST_REFUSALS = 9;
function configureOf(presets, preset) {
  if (preset.kind === "configure") return preset;
  if (preset.unusable && !presets.configure.has(preset.configurePreset?.value ?? "")) {
    throw new Failure(...refusalOf(preset));
  }
  return findPreset(presets, "configure", preset.configurePreset?.value ?? "");
}
function exactly(presets, kind, name, chosen) {
  const [first, ...rest] = chosen;
  if (!first) throw new Failure(planError(`The workflow preset "${name}" has no steps.`));
  const configure2 = configureOf(presets, first);
  for (const preset of rest) {
    const own = configureOf(presets, preset);
    if (own === configure2 || own.binaryDir && own.binaryDir.value === configure2.binaryDir?.value) continue;
    const message = `The ${preset.kind} preset "${preset.name}" belongs to the configure preset "${own.name}", so it would not work in the build folder of "${configure2.name}". Name presets of one configure preset.`;
    throw new Failure(planError(message, preset.place));
  }
  return { name, kind, configure: configure2, steps: chosen.map((preset) => ({ type: preset.kind, preset })), notes: [] };
}
function workflowChoice(presets, workflow) {
  const chosen = workflow.steps.map(({ type: type2, name }) => findPreset(presets, type2, name));
  return exactly(presets, "workflow", workflow.name, chosen);
}
function namedChoice(presets, selection, name) {
  const preset = namedPreset(presets, name);
  if (!preset) throw unknownPreset(presets, name, NAMEABLE);
  if (preset.kind === "workflow") return workflowChoice(presets, preset);
  return impliedChoice(presets, selection, configureOf(presets, preset), preset.kind === "build" ? preset : void 0);
}
function onlyChoice(presets, selection) {
  const workflows = [...presets.workflow.values()];
  const kind = workflows.length > 0 ? "workflow" : "configure";
  const [only, ...others] = kind === "workflow" ? workflows.filter((workflow) => canRun(presets, workflow, selection.skip)) : usablePresets(presets, "configure");
  if (only && others.length === 0) return namedChoice(presets, selection, only.name);
  const choices = describeChoices(presets, NAMEABLE);
  if (only) throw new Failure(planError(`Several ${kind} presets can run here. Set "preset" to say which. ${choices}`));
  const obstacles = kind === "workflow" ? workflows.flatMap((workflow) => stepsOf(presets, workflow)) : [...presets.configure.values()].filter(isVisible);
  throw new Failure(
    planError(`No "preset" is given, and no ${kind} preset can run here. ${choices}`),
    ...[...new Set(obstacles)].flatMap((preset) => refusalOf(preset)).slice(0, MOST_REFUSALS)
  );
}
function choose(presets, selection) {
  if (selection.preset !== void 0) return namedChoice(presets, selection, selection.preset);
  const named3 = STEP_TYPES.flatMap((type2) => {
    const name = selection.stepPresets[type2];
    return name === void 0 ? [] : [findPreset(presets, type2, name)];
  });
  return named3[0] ? exactly(presets, "steps", named3[0].name, named3) : onlyChoice(presets, selection);
}

// src/plan/plan.ts
function misleadingArguments({ args }) {
  return STEP_TYPES.flatMap((type2) => {
    const advice = {
      "--preset": `Name it in "preset" or "${type2}-preset".`,
      "--presets-file": "Include that file from CMakePresets.json or CMakeUserPresets.json.",
      ...type2 === "configure" && { "-S": 'Set "source-dir".' }
    };
    return Object.entries(advice).filter(([flag]) => flagValue(splitAtDashes(args[type2]).args, [flag], flag === "-S") !== void 0).map(
      ([flag, instead]) => planError(`"${type2}-args" cannot hold ${flag}: the other steps would not follow it. ${instead}`)
    );
  });
}
function unusablePresets(configure2, steps) {
  const isNeeded = configure2.unusable?.reason !== "condition" || steps.some(({ type: type2 }) => type2 === "configure");
  if (configure2.unusable && isNeeded) return [configure2];
  return [...new Set(steps.flatMap(({ preset }) => preset?.unusable ? preset : []))];
}
function buildFolderOf(sourceDir, configure2, args) {
  const fallback = path5.join("out", "build", configure2.name.replace(/[^\p{L}\p{N}.+-]|\.$/gu, "_"));
  return path5.resolve(sourceDir, flagValue(args, ["-B"], true) || (configure2.binaryDir?.value ?? fallback));
}
function checkBuildFolder(folder, configure2, steps, args) {
  const own = configure2.binaryDir?.value;
  const given = flagValue(args, ["-B"], true);
  if (given === "") throw new Failure(planError('"configure-args" has -B without a folder.'));
  const bound = steps.find(({ type: type2, preset }) => type2 !== "configure" && preset)?.preset;
  if (given === void 0 || own === void 0 || path5.relative(own, folder) === "" || !bound) return;
  const message = `"configure-args" has -B ${given}, but CMake would run the ${bound.kind} preset "${bound.name}" in the binaryDir of "${configure2.name}" all the same. Remove -B, and set "binaryDir" in a preset; it may use $env{NAME}.`;
  throw new Failure(planError(message, configure2.binaryDir?.place));
}
function makePlan(presets, selection) {
  const { sourceDir } = presets;
  const { args, skip, shard } = selection;
  const { name, kind, configure: configure2, steps: all, notes } = choose(presets, selection);
  const wanted = all.filter(({ type: type2 }) => !skip.includes(type2));
  const choices = (preset) => describeChoices(presets, [kind === "steps" ? preset.kind : kind]);
  const faults = [
    ...unusablePresets(configure2, wanted).flatMap((preset) => refusalOf(preset, choices(preset))),
    ...misleadingArguments(selection)
  ];
  if (wanted.length === 0) faults.push(planError(`"skip" leaves no step of "${name}" to run.`));
  if (faults.length > 0) throw new Failure(...faults);
  const chosen = wanted.filter(({ type: type2 }) => type2 !== "package" || (shard?.index ?? 1) === 1);
  if (chosen.length < wanted.length) notes.push("Only the first shard makes the packages.");
  for (const type2 of STEP_TYPES) {
    if (args[type2].length > 0 && !all.some((step2) => step2.type === type2)) {
      notes.push(`"${type2}-args" was not used, since there is no ${type2} step.`);
    }
  }
  const binaryDir = buildFolderOf(sourceDir, configure2, args.configure);
  checkBuildFolder(binaryDir, configure2, chosen, args.configure);
  if (!configure2.binaryDir && flagValue(args.configure, ["-B"], true) === void 0) {
    notes.push(`"${configure2.name}" has no binaryDir, so it is built in ${path5.relative(sourceDir, binaryDir)}.`);
  }
  const steps = chosen.map((step2) => makeStep(step2, { configure: configure2, binaryDir }, args[step2.type]));
  return { name, kind, sourceDir, binaryDir, configure: configure2, steps, notes };
}

// src/plan/matrix/systems.ts
var TYPICAL = {
  Linux: { RUNNER_OS: "Linux", HOME: "/home/runner" },
  Darwin: { RUNNER_OS: "macOS", HOME: "/Users/runner" },
  Windows: {
    RUNNER_OS: "Windows",
    OS: "Windows_NT",
    SystemDrive: "C:",
    SystemRoot: "C:\\Windows",
    windir: "C:\\Windows",
    ComSpec: "C:\\Windows\\system32\\cmd.exe",
    ProgramFiles: "C:\\Program Files",
    "ProgramFiles(x86)": "C:\\Program Files (x86)",
    USERPROFILE: "C:\\Users\\runneradmin"
  }
};
var OF_THE_MACHINE = ["RUNNER_ARCH", "PROCESSOR_ARCHITECTURE", "ImageOS", "SHELL", "OSTYPE", "MSYSTEM"];
function systemTitle(system) {
  return system === "Darwin" ? "macOS" : system;
}
function listSystems(systems) {
  return inWords(systems.map(systemTitle), "and");
}
function hostFor(system, planner, label = "") {
  if (system === planner.systemName) return planner;
  const dropped = new Set(
    [...OF_THE_MACHINE, ...Object.values(TYPICAL).flatMap(Object.keys)].map((name) => name.toUpperCase())
  );
  const kept = Object.entries(planner.env).filter(([name]) => !dropped.has(name.toUpperCase()));
  const isArm = system === "Darwin" ? !/intel|(?<!x)large|x64/i.test(label) : /arm|aarch64/i.test(label);
  const env = { ...Object.fromEntries(kept), ...TYPICAL[system] };
  if (system === "Windows") env.PROCESSOR_ARCHITECTURE = isArm ? "ARM64" : "AMD64";
  if (readVariable(planner, "RUNNER_ARCH") !== void 0) env.RUNNER_ARCH = isArm ? "ARM64" : "X64";
  return { systemName: system, env };
}

// src/plan/matrix/place.ts
function decide(views, readable2, hasRunner) {
  const defined = SYSTEMS.filter((system) => views.has(system));
  const obstacles = /* @__PURE__ */ new Map();
  const usable = [...views].filter(([system, { candidate }]) => {
    const obstacle = obstacleOf(candidate);
    if (obstacle !== void 0) obstacles.set(obstacle, [...obstacles.get(obstacle) ?? [], system]);
    return obstacle === void 0;
  });
  const reasons = /* @__PURE__ */ new Set();
  if (defined.length < readable2.length) reasons.add(`It is a job only in the files for ${listSystems(defined)}.`);
  for (const [obstacle, where] of obstacles) {
    reasons.add(`On ${where.length === SYSTEMS.length ? "every system" : listSystems(where)}, ${obstacle}`);
  }
  const possible = usable.map(([system]) => system);
  const opinions = usable.map(([system, { clues }]) => ({ system, ...narrow(possible, clues, hasRunner) }));
  const systems = opinions.filter((own) => own.systems.includes(own.system)).map(({ system }) => system);
  const differ = new Set(opinions.map((own) => own.systems.join())).size > 1;
  if (differ) reasons.add("The files give it different settings on each system.");
  for (const own of opinions.filter(({ system }) => !differ || !systems.includes(system))) {
    for (const reason of own.reasons) reasons.add(reason);
  }
  return { systems, reasons: reasons.size > 0 ? [...reasons] : ["Nothing ties it to a system."] };
}
function obstacleOf({ name, kind, steps }) {
  const step2 = steps.find(({ unusable: unusable2 }) => unusable2);
  if (!step2?.unusable) return void 0;
  const { reason, unsetVariables } = step2.unusable;
  const subject = step2.name === name && step2.kind === kind ? "it" : `its ${step2.kind} preset "${step2.name}"`;
  if (reason === "hidden") return `${subject} is hidden.`;
  if (reason === "vendor") return `${subject} uses a $vendor{} macro, which CMake cannot expand.`;
  const disabled = `${subject} is disabled by its condition.`;
  if (unsetVariables.length === 0) return disabled;
  return `${disabled} The condition reads ${unsetVariables.join(" and ")}, which the planning job lacks: set it in the "env" of the workflow, for all jobs.`;
}
function narrow(possible, clues, hasRunner) {
  let systems = possible;
  let reasons = [];
  for (const { systems: named3, what, strength } of clues) {
    const common = systems.filter((system) => named3.includes(system));
    const wanted = strength === "preference" ? common.filter(hasRunner) : common;
    if (wanted.length === systems.length || wanted.length === 0 && strength !== "binding") continue;
    systems = wanted;
    const own = SYSTEMS.filter((system) => named3.includes(system));
    if (own.length === wanted.length) reasons = [];
    reasons.push(`It is for ${listSystems(own)}, going by ${what}.`);
  }
  return { systems, reasons };
}

// src/plan/matrix/verdict.ts
var CAUSES = ["spare", "include", "exclude", "preset", "runners"];
function judge(all, first, rules) {
  const { presets, runners, include, exclude } = rules;
  const leftOut = (cause, reason) => ({ candidate: first, jobs: [], reason, cause });
  const wanted = new Map([...all].filter(([, candidate]) => !candidate.spare || isSingledOut(include, candidate)));
  if (wanted.size === 0) {
    const { configure: configure2, spare } = first;
    const builds = `The job of "${configure2.name}" builds with the preset "${spare?.implied ?? ""}".`;
    return leftOut("spare", `${builds} Name this one in "include" to give it a job.`);
  }
  if (include.length > 0 && !globFor(include, first)) return leftOut("include", 'It matches nothing in "include".');
  const excluding = globFor(exclude, first);
  if (excluding) return leftOut("exclude", `It matches "${excluding.text}" in "exclude".`);
  const views = [...presets].flatMap(([system, own]) => {
    const candidate = wanted.get(system);
    return candidate ? [[system, { candidate, clues: cluesOf(candidate, own, rules.unshown) }]] : [];
  });
  const { systems, reasons } = decide(new Map(views), [...presets.keys()], (system) => runners.has(system));
  const unmanned = systems.filter((system) => !runners.has(system));
  const jobs = [];
  const faults = /* @__PURE__ */ new Map();
  for (const [system, label] of runners) {
    const own = presets.get(system);
    if (own === void 0 || !systems.includes(system)) continue;
    const trial = tryRow(own, first);
    if ("hasTests" in trial) jobs.push({ system, label, ...trial });
    else faults.set(trial.fault, [...faults.get(trial.fault) ?? [], system]);
  }
  for (const [fault2, where] of faults) reasons.push(`It cannot run on ${listSystems(where)}. ${fault2}`);
  if (unmanned.length > 0) {
    const names = unmanned.map((system) => system === "Darwin" ? `Darwin (${systemTitle(system)})` : system);
    reasons.push(`"runners" has no label for ${names.join(" or ")}.`);
  }
  if (jobs.length > 0) return { candidate: first, jobs, reason: reasons.join(" ") };
  return leftOut(unmanned.length > 0 && faults.size === 0 ? "runners" : "preset", reasons.join(" "));
}
function tryRow(presets, { name, kind }) {
  if (name !== name.trim()) return { fault: "An input loses the white space around its name. Rename it." };
  if (kind === "build" && meansConfigurePreset(presets, name)) {
    return { fault: `As "preset", its name means the configure preset "${name}". Rename this build preset.` };
  }
  try {
    const args = { configure: [], build: [], test: [], package: [] };
    const { steps } = makePlan(presets, { preset: name, stepPresets: {}, args, skip: [] });
    return { hasTests: steps.some(({ type: type2 }) => type2 === "test") };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { fault: error.diagnostics[0]?.message ?? error.message };
  }
}

// src/plan/matrix/faults.ts
var MOST_EXAMPLES = 3;
function fault(severity, message, more) {
  return { severity, tool: "matrix", message, ...more };
}
function faultsOf(rows, verdicts, rules, shards) {
  if (rows.length === 0) return [emptiness(verdicts, rules)];
  const names = verdicts.flatMap(({ candidate }) => namesOf(candidate));
  const idle = ["include", "exclude"].flatMap(
    (input) => rules[input].filter(({ matches: matches2 }) => !names.some(matches2)).map((glob) => fault("warning", `"${glob.text}" in "${input}" matches no preset.${hint(glob, verdicts, rules)}`))
  );
  if (rows.length <= MOST_JOBS) return idle;
  const presets = new Set(rows.map(({ preset }) => preset)).size;
  const systems = new Set(verdicts.flatMap(({ jobs }) => jobs.map(({ system }) => system))).size;
  const origin = `${counted(presets, "preset")} on ${counted(systems, "system")}${shards > 1 ? `, in ${shards} shards` : ""}`;
  return [excess(`${rows.length} jobs (${origin})`, shards), ...idle];
}
function excess(size2, shards) {
  const advice = `Narrow it with "include", "exclude" or "runners"${shards > 1 ? ', or lower "shards"' : ""}.`;
  return fault("error", `The matrix has ${size2}, and GitHub allows ${MOST_JOBS}. ${advice}`);
}
function emptiness(verdicts, rules) {
  const cause = CAUSES.findLast((one) => verdicts.some((verdict2) => verdict2.cause === one));
  const last = verdicts.filter((verdict2) => verdict2.cause === cause);
  const names = quoteAll([...new Set(last.map(({ candidate }) => candidate.name))], 10);
  const globs = (input) => quoteAll(rules[input].map(({ text: text2 }) => text2));
  const examples = last.slice(0, MOST_EXAMPLES).map(({ candidate, reason }) => `
"${candidate.name}": ${reason}`).join("");
  const start = "The matrix is empty:";
  switch (cause) {
    case "include": {
      const hints = rules.include.map((glob) => hint(glob, verdicts, rules)).join("");
      return fault("error", `${start} "include" (${globs("include")}) matches none of ${names}.${hints}`);
    }
    case "exclude":
      return fault("error", `${start} "exclude" (${globs("exclude")}) removed the last presets, ${names}.`);
    case "preset": {
      const [{ candidate } = {}] = last;
      const place = candidate?.steps.find(({ unusable: unusable2 }) => unusable2)?.unusable?.place ?? candidate?.configure.place;
      return fault("error", `${start} the last presets, ${names}, can run on no system.${examples}`, { place });
    }
    case "runners": {
      const runners = [...rules.runners].map((pair) => pair.join("=")).join(" ");
      return fault("error", `${start} "runners" (${runners}) has no system for the last presets, ${names}.${examples}`);
    }
    default:
      return fault("error", `${start} there is no workflow preset, and no configure preset that is not hidden.`);
  }
}
function hint({ text: text2, matches: matches2 }, verdicts, { presets }) {
  const passedOver = [...presets.values()].filter(({ workflow }) => workflow.size > 0).flatMap(({ configure: configure2, build: build3 }) => [...configure2.values(), ...build3.values()]).find((preset) => isVisible(preset) && matches2(preset.name));
  if (passedOver) {
    return ` "${passedOver.name}" is a ${passedOver.kind} preset, and where there are workflow presets only those get jobs.`;
  }
  return didYouMean(
    text2,
    verdicts.map(({ candidate }) => candidate.name)
  );
}

// src/plan/matrix/validity.ts
function faultsOfFiles(resolutions, wanted) {
  const judged = [...resolutions].filter(([system]) => wanted.includes(system));
  const sound = new Set(judged.flatMap(([, one]) => hasErrors(one.diagnostics) ? [] : filesOf(one)));
  const found = /* @__PURE__ */ new Map();
  for (const [system, resolution] of judged) {
    const unserved = sound.size > 0 && filesOf(resolution).every((file) => sound.has(file));
    for (const diagnostic of resolution.diagnostics) {
      const key = JSON.stringify([diagnostic.severity, diagnostic.message, diagnostic.place]);
      const entry = found.get(key) ?? { diagnostic, systems: [], unserved };
      found.set(key, { diagnostic, systems: [...entry.systems, system], unserved: entry.unserved && unserved });
    }
  }
  return [...found.values()].map(({ diagnostic, systems, unserved }) => {
    if (systems.length === judged.length) return diagnostic;
    const where = listSystems(systems);
    if (diagnostic.severity !== "error" || !unserved) return reworded(diagnostic, `On ${where}: `, "");
    const advice = ` If the project is not for ${where}, leave ${systems.join(" and ")} out of "runners".`;
    return { ...reworded(diagnostic, `There are no jobs for ${where}. `, advice), severity: "warning" };
  });
}
function filesOf({ presets, diagnostics }) {
  return [...presets.files.map(({ path: path30 }) => path30), ...diagnostics.flatMap(({ place }) => place?.file ?? [])];
}

// src/plan/matrix/index.ts
var MOST_COUNTED = 2e3;
function makeMatrix(resolutions, { include, exclude, runners, shards }, env) {
  const diagnostics = faultsOfFiles(resolutions, [...runners.keys()]);
  if (hasErrors(diagnostics)) return { diagnostics };
  const valid = [...resolutions].filter(([, resolution]) => !hasErrors(resolution.diagnostics));
  const presets = new Map(valid.map(([system, resolution]) => [system, resolution.presets]));
  const rules = {
    presets,
    runners,
    include: include.map(globOf),
    exclude: exclude.map(globOf),
    unshown: piecesOf(env)
  };
  const verdicts = [];
  const rows = [];
  for (const { first, bySystem } of gather(presets)) {
    if (rows.length > MOST_COUNTED)
      return { diagnostics: [excess(`more than ${MOST_COUNTED} jobs`, shards), ...diagnostics] };
    const verdict2 = judge(bySystem, first, rules);
    verdicts.push(verdict2);
    rows.push(...rowsOf(verdict2, shards));
  }
  const placements = verdicts.filter(({ cause, candidate }) => cause !== "spare" || candidate.spare?.implied !== candidate.name).map(({ candidate, jobs, reason }) => ({
    preset: candidate.name,
    systems: jobs.map(({ system }) => system),
    reason
  }));
  return { matrix: { rows, placements }, diagnostics: [...faultsOf(rows, verdicts, rules, shards), ...diagnostics] };
}
function gather(presets) {
  const all = /* @__PURE__ */ new Map();
  for (const [system, own] of presets) {
    for (const candidate of candidatesOf(own)) {
      const key = `${candidate.kind} ${candidate.name}`;
      const entry = all.get(key) ?? { first: candidate, bySystem: /* @__PURE__ */ new Map() };
      entry.bySystem.set(system, candidate);
      all.set(key, entry);
    }
  }
  return [...all.values()];
}
function rowsOf({ candidate: { name: preset }, jobs }, shards) {
  return jobs.flatMap(({ system, label: os, hasTests }) => {
    if (shards === 1 || !hasTests) return { preset, os, name: `${preset} (${systemTitle(system)})` };
    return Array.from({ length: shards }, (_, at) => {
      const shard = `${at + 1}/${shards}`;
      return { preset, os, name: `${preset} (${systemTitle(system)}, ${shard})`, shard };
    });
  });
}

// src/presets/index.ts
import path13 from "node:path";

// src/presets/versions.ts
var RELEASES = [
  [3, 19],
  [3, 20],
  [3, 21],
  [3, 23],
  [3, 24],
  [3, 25],
  [3, 27],
  [3, 28],
  [3, 30],
  [3, 31],
  [4, 3],
  [4, 4]
];
var NEWEST_SCHEMA = RELEASES.length;
function releaseForSchema(version2) {
  const release2 = RELEASES[version2 - 1];
  return release2 && { major: release2[0], minor: release2[1], patch: 0 };
}
function compareVersions(a, b) {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch;
}
function formatVersion({ major, minor, patch }) {
  return patch === 0 ? `${major}.${minor}` : `${major}.${minor}.${patch}`;
}
function describeSchema(version2) {
  const release2 = releaseForSchema(version2);
  return `schema version ${version2}${release2 ? ` (CMake ${formatVersion(release2)})` : ""}`;
}
function needsSchema(subject, needed, actual) {
  return `${subject} needs ${describeSchema(needed)}, but this file has version ${actual}. Set "version" to ${needed} or higher, or do without it.`;
}

// src/presets/files/source.ts
var LONGEST_QUOTE = 120;
var SourceFile = class {
  constructor(identity, text2) {
    this.text = text2;
    ({ path: this.path, name: this.name, folder: this.folder, outside: this.outside } = identity);
  }
  text;
  path;
  name;
  folder;
  outside;
  /** Absent where the file gives no usable one. Then nothing is held against its version. */
  version;
  includes = /* @__PURE__ */ new Set();
  /** It is not UTF-8, so what it says beyond ASCII is a guess. */
  legacyEncoding = false;
  /** What it includes depends on `${hostSystemName}`. */
  includesByHost = false;
  /** Part of it, or a file that it includes, could not be read: a preset that seems to be missing may be there. */
  incomplete = false;
  index;
  get schema() {
    return this.version?.value ?? NEWEST_SCHEMA;
  }
  get isNewer() {
    return this.schema > NEWEST_SCHEMA;
  }
  /** Every piece of the file's text gets into a message through here. */
  quote(text2) {
    return this.outside ? '"..."' : quote(text2);
  }
  /** Columns count characters, so a tab or an emoji is one. */
  position(offset) {
    const { lineStarts, pairs } = this.index ??= {
      lineStarts: endsOf(this.text, /\r\n?|\n/g),
      pairs: endsOf(this.text, /[\ud800-\udbff](?=[\udc00-\udfff])/g)
    };
    const above2 = countUpTo(lineStarts, offset);
    const lineStart = lineStarts[above2 - 1] ?? 0;
    return { line: above2 + 1, column: offset - lineStart + 1 - countUpTo(pairs, offset) + countUpTo(pairs, lineStart) };
  }
};
function endsOf(text2, pattern) {
  let count2 = 0;
  while (pattern.test(text2)) count2++;
  return new Uint32Array(count2).map(() => pattern.test(text2) ? pattern.lastIndex : 0);
}
function countUpTo(sorted, most) {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = low + high >>> 1;
    if ((sorted[middle] ?? 0) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}
function quote(text2) {
  return JSON.stringify(text2.length > LONGEST_QUOTE ? `${text2.slice(0, LONGEST_QUOTE)}...` : text2);
}
function placeOf({ file, start, end }) {
  const { line, column } = file.position(start);
  const last = file.position(Math.max(start, end - 1));
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}
function describePlace({ file, start }, from) {
  return `line ${file.position(start).line}${file === from ? "" : ` of ${file.name}`}`;
}

// src/presets/json/node.ts
function as(type2, node) {
  return node?.type === type2 ? node : void 0;
}
function member(node, key) {
  return as("object", node)?.value.get(key);
}
function itemsOf(node) {
  return as("array", node)?.value ?? [];
}
function stringsOf(node) {
  if (node?.type === "string") return [node];
  const inside = node?.type === "object" ? [...node.value.values()] : itemsOf(node);
  return inside.filter((item) => item.type === "string");
}
function keySpan({ file, keyStart, keyEnd }) {
  return { file, start: keyStart, end: keyEnd };
}
function headSpan(node) {
  return node.type === "object" || node.type === "array" ? { ...keySpan(node), end: node.start + 1 } : node;
}
function quoteNode({ file, value }) {
  return file.quote(value);
}

// src/presets/limits.ts
import { getHeapStatistics } from "node:v8";
var MIB = 1024 * 1024;
var LIMITS = {
  fileBytes: 10 * MIB,
  allFilesBytes: 32 * MIB,
  nesting: 200,
  includedFiles: 1e3,
  expandedValue: MIB,
  allExpansion: 64 * MIB,
  faults: 1e3
};
var MEMORY_COST = { value: 220, object: 300, member: 250, preset: 2e3, branch: 100 };
function memoryLimit() {
  const forOthers = 200 * MIB;
  return Math.min(Math.max((getHeapStatistics().heap_size_limit - forOthers) / 2, 160 * MIB), 1024 * MIB);
}
var Budget = class {
  constructor(left, onExhausted) {
    this.left = left;
    this.onExhausted = onExhausted;
  }
  left;
  onExhausted;
  get exhausted() {
    return this.left < 0;
  }
  /** Whether the work may go ahead. */
  spend(amount, where) {
    if (this.left < 0) return false;
    this.left -= amount;
    if (this.left < 0) this.onExhausted(where);
    return this.left >= 0;
  }
};

// src/presets/inherit/variables.ts
function ownVariables({ node }, key) {
  const map = key === void 0 ? void 0 : as("object", member(node, key));
  return map ? Array.from(map.value, ([name, value]) => [name, member(value, "value") ?? value]) : [];
}
var VariableMaps = class {
  constructor(budget) {
    this.budget = budget;
  }
  budget;
  numbers = /* @__PURE__ */ new Map();
  of(entries, safeFrom) {
    const variables = entries.map(([name, node]) => {
      const prefix = this.numbers.get(name) ?? this.numbers.size;
      this.numbers.set(name, prefix);
      return { name, node, prefix, bit: 0, safeFrom: safeFrom(node) };
    });
    variables.sort((a, b) => a.prefix - b.prefix);
    return build(variables, 0, variables.length);
  }
  get(map, name) {
    const number2 = this.numbers.get(name);
    let tree = number2 === void 0 ? void 0 : map;
    while (tree && "low" in tree) tree = (number2 ?? 0) & tree.bit ? tree.high : tree.low;
    return tree?.name === name ? tree.node : void 0;
  }
  /** Where both have a name, `winner` has its way. `where` is blamed if the work passes the limit. */
  merge(winner, loser, where) {
    return winner && loser ? this.union(winner, loser, where) : winner ?? loser;
  }
  union(a, b, where) {
    if (a === b || this.budget.exhausted) return a;
    if (a.bit === b.bit && a.prefix === b.prefix) {
      if (!("low" in a && "low" in b)) return a;
      if (a.mergedWith !== b || !a.merged) {
        a.merged = this.rebuild(a, this.union(a.low, b.low, where), this.union(a.high, b.high, where), where, b);
        a.mergedWith = b;
      }
      return a.merged;
    }
    const [outer, inner] = a.bit > b.bit ? [a, b] : [b, a];
    if (!("low" in outer) || above(inner.prefix, outer.bit) !== outer.prefix) {
      this.budget.spend(MEMORY_COST.branch, where);
      return a.prefix < b.prefix ? branch(a, b) : branch(b, a);
    }
    const into = (side) => outer === a ? this.union(side, b, where) : this.union(a, side, where);
    return inner.prefix & outer.bit ? this.rebuild(outer, outer.low, into(outer.high), where) : this.rebuild(outer, into(outer.low), outer.high, where);
  }
  /** Keeps a branch that would not change, so that later merges can skip it. */
  rebuild(old, low, high, where, other = old) {
    const same = low === old.low && high === old.high ? old : low === other.low && high === other.high ? other : void 0;
    this.budget.spend(same ? 4 : MEMORY_COST.branch, where);
    return same ?? branch(low, high);
  }
};
function above(number2, bit) {
  return number2 & -(bit << 1);
}
function firstDifference(a, b) {
  return 1 << 31 - Math.clz32(a.prefix ^ b.prefix);
}
function branch(low, high) {
  const bit = firstDifference(low, high);
  const safeFrom = Math.max(low.safeFrom, high.safeFrom);
  return { prefix: above(low.prefix, bit), bit, low, high, safeFrom, mergedWith: void 0, merged: void 0 };
}
function build(sorted, start, end) {
  const [first, last] = [sorted[start], sorted[end - 1]];
  if (!first || !last || first === last) return first;
  const bit = firstDifference(first, last);
  let middle = start;
  while (!((sorted[middle]?.prefix ?? bit) & bit)) middle++;
  return branch(build(sorted, start, middle) ?? first, build(sorted, middle, end) ?? last);
}
function variablesIn(map, version2 = -1) {
  const found = [];
  for (const pending = [map]; pending.length > 0; ) {
    const tree = pending.pop();
    if (!tree || tree.safeFrom <= version2) continue;
    if ("low" in tree) pending.push(tree.high, tree.low);
    else found.push(tree);
  }
  return found.sort((a, b) => compareNames(a.name, b.name));
}
function compareNames(a, b) {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

// src/presets/faults.ts
function keyOf({ file, start }) {
  return `${start}@${file.path}`;
}
var LONGEST_CYCLE = 200;
var MOST_RELATED = 10;
function describeCycle(members, nameOf2) {
  const names = members.slice(0, LONGEST_CYCLE).map(nameOf2);
  const rest = members.length > names.length ? [`${number(members.length - names.length)} more`] : [];
  return [...names, ...rest, ...names.slice(0, 1)].join(" -> ");
}
var Faults = class {
  found = [];
  keys = /* @__PURE__ */ new Map();
  counts = { error: 0, warning: 0, notice: 0 };
  /** Further errors are dropped, so the work of wording them can be saved. */
  get full() {
    return this.counts.error > LIMITS.faults;
  }
  has(key) {
    return this.keys.has(key);
  }
  /** Notes another place where a reported mistake shows. */
  alsoAt(key, remark) {
    const diagnostic = this.keys.get(key);
    if (diagnostic && (diagnostic.related ??= []).length < MOST_RELATED) diagnostic.related.push(toNote(remark));
  }
  error(span, message, details) {
    this.add("error", span, message, details);
  }
  warning(span, message, details) {
    this.add("warning", span, message, details);
  }
  /** A word that we do not know is only a warning in a file whose schema is newer than ours. */
  unknown(span, message, details) {
    this.add(span.file.isNewer ? "warning" : "error", span, message, details);
  }
  /** The code `limit` tells callers not to hand these files to CMake, which has no limits of its own. */
  limit(span, message) {
    this.add("error", span, message, {}, "limit");
  }
  /** For a fault that is in no file's text. */
  about(severity, place, message) {
    this.found.push({ severity, tool: "presets", message, ...place && { place } });
  }
  /** Errors first, then by file in the order of `paths`, then from the top. */
  sorted(paths) {
    const order = new Map(paths.map((path30, index) => [path30, index]));
    const rank = ({ place }) => place ? order.get(place.file) ?? 0 : paths.length;
    return this.found.toSorted(
      (a, b) => Number(b.severity === "error") - Number(a.severity === "error") || rank(a) - rank(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0) || (a.place?.column ?? 0) - (b.place?.column ?? 0)
    );
  }
  add(severity, span, message, { related, key } = {}, code) {
    if (this.counts[severity] > LIMITS.faults && !code) return;
    const identity = key ?? keyOf(span) + message;
    if (this.keys.has(identity)) return;
    if (!code && ++this.counts[severity] > LIMITS.faults) {
      message = `The limit of ${number(LIMITS.faults)} ${severity}s is reached. Mend those to see the rest.`;
    }
    const diagnostic = {
      severity,
      tool: "presets",
      message,
      place: placeOf(span),
      ...code && { code },
      ...related?.length && { related: related.slice(0, MOST_RELATED).map(toNote) }
    };
    this.keys.set(identity, diagnostic);
    this.found.push(diagnostic);
  }
};
function toNote({ span, message }) {
  return { place: placeOf(span), message };
}

// src/presets/paths.ts
function isFullPath(file, { systemName }) {
  return systemName === "Windows" ? /^(.:|[/\\].)/s.test(file) : /^[/~]/.test(file);
}
function parentFolder(file) {
  const tidy = file.replaceAll("\\", "/").replace(/(?<!^)\/{2,}/g, "/");
  const parent = tidy.slice(0, Math.max(tidy.lastIndexOf("/"), 0));
  return /^(.:)?$/.test(parent) ? `${parent}/` : parent;
}
function collapsePath(file, base, host) {
  let full = isFullPath(file, host) ? file : `${base.replace(/\/$/, "")}/${file}`;
  if (/^~(\/|$)/.test(full)) full = (readVariable(host, "HOME") ?? "") + full.slice(1);
  full = full.replaceAll("\\", "/");
  const root = /^(\/\/?|.:\/?)/s.exec(full)?.[0] ?? "";
  const names = [];
  for (const name of full.slice(root.length).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/");
}

// src/presets/macros/builtin.ts
var MACRO_SINCE = /* @__PURE__ */ new Map([
  ["sourceDir", 1],
  ["sourceParentDir", 1],
  ["sourceDirName", 1],
  ["presetName", 1],
  ["generator", 1],
  ["dollar", 1],
  ["hostSystemName", 3],
  ["fileDir", 4],
  ["pathListSep", 5]
]);
var SOURCE_DIR_ELSEWHERE = /^(workspace(Root|Folder)|project(Dir|Root)|(CMAKE|PROJECT)_(CURRENT_)?SOURCE_DIR)$/;
function projectMacros(sourceDir, host) {
  return /* @__PURE__ */ new Map([
    ["sourceDir", sourceDir],
    ["sourceParentDir", parentFolder(sourceDir)],
    ["sourceDirName", sourceDir.slice(sourceDir.lastIndexOf("/") + 1)],
    ["dollar", "$"],
    ["hostSystemName", host.systemName],
    ["pathListSep", host.systemName === "Windows" ? ";" : ":"]
  ]);
}
function isMalformed({ namespace, name, closed }) {
  return !closed || (namespace === "" ? !MACRO_SINCE.has(name) : namespace !== "vendor" && name === "");
}
function explainMalformed({ namespace, name, closed, text: text2 }, file) {
  if (!closed)
    return `The macro ${file.quote(text2)} is not closed. Add }, or write \${dollar} for a plain dollar sign.`;
  if (namespace !== "") return `$${namespace}{} needs the name of an environment variable between its braces.`;
  const unknown = `Unknown macro ${file.quote(text2)}.`;
  const meant = SOURCE_DIR_ELSEWHERE.test(name) ? "sourceDir" : nearest(name, MACRO_SINCE.keys());
  if (meant !== void 0) return `${unknown} Did you mean "\${${meant}}"?`;
  const variable = /^p?env[:.]/i.exec(name);
  if (variable) return `${unknown} Did you mean ${file.quote(`$env{${name.slice(variable[0].length)}}`)}?`;
  if (name.startsWith("CMAKE_")) {
    return `${unknown} Presets are read before CMake runs, so they cannot read or append to its variables. Remove the macro and write the whole value, or set the variable in CMakeLists.txt.`;
  }
  const all = [...MACRO_SINCE.keys()].map((known) => `\${${known}}`).join(", ");
  return `${unknown} Presets cannot read CMake variables or other fields. Write ${file.quote(`$env{${name}}`)} for an environment variable, or ${file.quote(`\${dollar}{${name}}`)} to pass the text on. The macros are ${all}.`;
}

// src/presets/macros/syntax.ts
var MACRO = /\$(?:(env|penv|vendor|)\{([^}]*)(\}?)|(?:env|en|e|penv|pen|pe|p|vendor|vendo|vend|ven|ve|v|)\$)/g;
function splitMacros(text2) {
  const parts = [];
  let end = MACRO.lastIndex = 0;
  for (let match; match = MACRO.exec(text2); ) {
    const [written, namespace, name = "", brace] = match;
    if (namespace === void 0) continue;
    if (match.index > end) parts.push(text2.slice(end, match.index));
    parts.push({
      namespace,
      name,
      closed: brace === "}",
      text: written,
      offset: match.index
    });
    end = MACRO.lastIndex;
  }
  if (end < text2.length) parts.push(text2.slice(end));
  return parts;
}
function macrosIn(text2) {
  return splitMacros(text2).filter((part) => typeof part !== "string");
}
function spanOf(node, { offset, text: text2 }) {
  const { file } = node;
  if (node.end - node.start === node.value.length + 2) {
    return { file, start: node.start + 1 + offset, end: node.start + 1 + offset + text2.length };
  }
  const advance = (from, characters) => {
    let at = from;
    for (let left = characters; left > 0 && at < node.end - 1; left--) {
      at += file.text[at] !== "\\" ? 1 : file.text[at + 1] === "u" ? 6 : 2;
    }
    return Math.min(at, node.end - 1);
  };
  const start = advance(node.start + 1, offset);
  return { file, start, end: advance(start, text2.length) };
}

// src/presets/macros/faults.ts
function malformedKey(node, macro) {
  return `macro ${macro.offset} ${keyOf(node)}`;
}
function reportMalformed(node, macro, faults) {
  const key = malformedKey(node, macro);
  if (faults.full || faults.has(key)) return;
  faults.unknown(spanOf(node, macro), explainMalformed(macro, node.file), { key });
}
function reportTooNew(node, macro, needed, preset, faults) {
  const { file } = preset;
  const ownFault = node.file.schema < needed;
  const key = `gate ${macro.text} ${(ownFault ? node.file : file).path}`;
  if (faults.has(key)) return;
  const span = spanOf(node, macro);
  if (ownFault) {
    faults.error(span, needsSchema(`The macro ${macro.text}`, needed, node.file.schema), { key });
    return;
  }
  faults.error(
    file.version?.span ?? span,
    `The ${describePreset(preset)} inherits the macro ${macro.text} from ${describePlace(span, file)}. That needs ${describeSchema(needed)} in this file too, which has version ${file.schema}. Set "version" to ${needed} or higher.`,
    { key, related: [{ span, message: "The inherited macro." }] }
  );
}
function reportVendorBehindVariable(node, macro, faults) {
  faults.error(
    spanOf(node, macro),
    `${node.file.quote(macro.text)} reads a variable that holds a $vendor{} macro, and CMake fails on that. Write the $vendor{} macro here instead.`
  );
}
function reportVariableCycle(links, preset, faults) {
  const key = `cycle ${links.map(({ node }) => keyOf(node)).sort().join()}`;
  const [first] = links;
  if (!first || faults.full || faults.has(key)) return;
  const cycle = describeCycle(links, ({ name, node }) => node.file.quote(name));
  const penv = first.node.file.quote(`$penv{${first.macro.name}}`);
  const problem = links.length === 1 ? `The environment variable ${first.node.file.quote(first.name)} refers to itself, which is a cycle: ${cycle}.` : `In the ${describePreset(preset)}, environment variables refer to each other in a cycle: ${cycle}.`;
  faults.error(spanOf(first.node, first.macro), `${problem} Write ${penv} to read the value from outside the preset.`, {
    key,
    related: links.slice(1).map(({ node, macro }) => ({ span: spanOf(node, macro), message: "Part of the cycle." }))
  });
}

// src/presets/macros/expanded-fields.ts
var VARIABLES_KEY = { configure: "cacheVariables", package: "variables" };
var VARIABLES = "variables";
var EXPANDED_FIELDS = {
  configure: ["binaryDir", "installDir", "toolchainFile", "graphviz", VARIABLES],
  build: ["targets", "nativeToolOptions"],
  test: [
    "overwriteConfigurationFile",
    "output.outputLogFile",
    "output.outputJUnitFile",
    "filter.include.name",
    "filter.include.label",
    "filter.include.index",
    "filter.exclude.name",
    "filter.exclude.label",
    "filter.exclude.fixtures",
    "execution.resourceSpecFile"
  ],
  package: [VARIABLES, "configFile", "packageName", "packageVersion", "packageDirectory", "vendorName"],
  workflow: []
};

// src/presets/macros/early.ts
var OWN_FILE_DIR_SINCE = 12;
function bindEarly(preset, faults) {
  for (const field of EXPANDED_FIELDS[preset.kind]) {
    if (field !== VARIABLES) for (const node of stringsOf(preset.fields.get(field))) bind(node, faults);
    else
      for (const [, node] of ownVariables(preset, VARIABLES_KEY[preset.kind]))
        if (node.type === "string") bind(node, faults);
  }
}
function bind(node, faults) {
  if (!node.value.includes("$") || node.value.length > LIMITS.expandedValue) return;
  const macros = macrosIn(node.value);
  const binds = node.file.schema >= OWN_FILE_DIR_SINCE;
  const other = macros.find(({ text: text2 }) => !binds || text2 !== "${fileDir}");
  if (!other) node.boundToFile = macros.length > 0;
  else if (!other.closed) reportMalformed(node, other, faults);
}

// src/presets/schema/shape.ts
var any = { kind: "any" };
var string = { kind: "string" };
var boolean = { kind: "boolean" };
var nothing = { kind: "null" };
var integer = { kind: "integer" };
var count = { kind: "count" };
var strings = { kind: "list", item: string };
var oneOrMoreStrings = { kind: "list", item: string, orOne: true };
var oneOf = (...values) => ({ kind: "enum", values });
var listOf = (item) => ({ kind: "list", item });
var mapOf = (entry) => ({ kind: "map", entry });
var either = (...options) => ({ kind: "either", options });
var since = (version2, shape) => ({ ...shape, since: version2 });
var required = (shape) => ({ ...shape, required: true });
function record(fields, noun) {
  return { kind: "record", fields: new Map(Object.entries(fields)), noun };
}
function openRecord(fields) {
  return { ...record(fields), open: true };
}

// src/presets/schema/fields.ts
var conditionObject = { kind: "tagged", noun: "condition", variants: () => CONDITIONS };
var subCondition = either(boolean, conditionObject);
function conditions(types, fields) {
  const all = Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, required(shape)]));
  return types.map((type2) => [type2, record({ type: string, ...all }, `a condition of type "${type2}"`)]);
}
var CONDITIONS = new Map([
  ...conditions(["const"], { value: boolean }),
  ...conditions(["equals", "notEquals"], { lhs: string, rhs: string }),
  ...conditions(["inList", "notInList"], { string, list: strings }),
  ...conditions(["matches", "notMatches"], { string, regex: string }),
  ...conditions(["anyOf", "allOf"], { conditions: listOf(subCondition) }),
  ...conditions(["not"], { condition: subCondition })
]);
var vendor = { kind: "object" };
var named = { name: required({ kind: "name" }), displayName: string, description: string, vendor };
var inheriting = {
  ...named,
  hidden: boolean,
  inherits: oneOrMoreStrings,
  condition: since(3, either(boolean, conditionObject, nothing)),
  environment: mapOf(either(string, nothing))
};
var dependent = { ...inheriting, configurePreset: string, inheritConfigureEnvironment: boolean };
var strategic = either(string, record({ value: string, strategy: oneOf("set", "external") }));
var categories = {
  dev: { ...boolean, until: 11 },
  deprecated: boolean,
  author: since(12, boolean),
  experimental: since(12, boolean),
  installAbsoluteDestination: since(12, boolean),
  policy: since(12, boolean)
};
var configure = {
  ...inheriting,
  generator: string,
  architecture: strategic,
  toolset: strategic,
  toolchainFile: since(3, string),
  graphviz: since(10, string),
  binaryDir: string,
  installDir: since(3, string),
  cmakeExecutable: string,
  cacheVariables: mapOf(
    either(string, boolean, record({ type: string, value: required(either(string, boolean)) }), nothing)
  ),
  warnings: record({ ...categories, uninitialized: boolean, unusedCli: boolean, systemVars: boolean }),
  errors: record({ ...categories, uninitialized: since(12, boolean), unusedCli: since(12, boolean) }),
  debug: record({ output: boolean, tryCompile: boolean, find: boolean }),
  trace: since(
    7,
    record({
      mode: oneOf("on", "off", "expand"),
      format: oneOf("human", "json-v1"),
      source: oneOrMoreStrings,
      redirect: string
    })
  )
};
var build2 = {
  ...dependent,
  jobs: count,
  targets: oneOrMoreStrings,
  configuration: string,
  cleanFirst: boolean,
  // The manual says version 4, but CMake takes it in any.
  resolvePackageReferences: oneOf("on", "off", "only"),
  verbose: boolean,
  nativeToolOptions: strings
};
var test = {
  ...dependent,
  configuration: string,
  overwriteConfigurationFile: strings,
  output: record({
    shortProgress: boolean,
    verbosity: oneOf("default", "verbose", "extra"),
    debug: boolean,
    outputOnFailure: boolean,
    quiet: boolean,
    outputLogFile: string,
    outputJUnitFile: since(6, string),
    labelSummary: boolean,
    subprojectSummary: boolean,
    maxPassedTestOutputSize: integer,
    maxFailedTestOutputSize: integer,
    testOutputTruncation: since(5, oneOf("tail", "middle", "head")),
    maxTestNameWidth: integer
  }),
  filter: openRecord({
    include: openRecord({
      name: string,
      label: string,
      useUnion: boolean,
      index: either(
        string,
        openRecord({ start: integer, end: integer, stride: integer, specificTests: listOf(integer) })
      )
    }),
    exclude: openRecord({
      name: string,
      label: string,
      fixtures: openRecord({ any: string, setup: string, cleanup: string })
    })
  }),
  execution: openRecord({
    stopOnFailure: boolean,
    enableFailover: boolean,
    jobs: either(count, since(11, oneOf(""))),
    resourceSpecFile: string,
    testLoad: integer,
    showOnly: oneOf("human", "json-v1"),
    repeat: openRecord({
      mode: required(oneOf("until-fail", "until-pass", "after-timeout")),
      count: required(integer)
    }),
    interactiveDebugging: boolean,
    scheduleRandom: boolean,
    timeout: integer,
    noTestsAction: oneOf("default", "error", "ignore"),
    testPassthroughArguments: since(12, strings)
  })
};
var pack = {
  ...dependent,
  generators: strings,
  configurations: strings,
  variables: mapOf(string),
  configFile: string,
  output: record({ debug: boolean, verbose: boolean }),
  packageName: string,
  packageVersion: string,
  packageDirectory: string,
  vendorName: string
};
var step = record({ type: required(oneOf(...STEP_TYPES)), name: required(string) }, "a workflow step");
var PRESET_SHAPES = {
  configure: record(configure, "a configure preset"),
  build: record(build2, "a build preset"),
  test: record(test, "a test preset"),
  package: record(pack, "a package preset"),
  workflow: record({ ...named, steps: required(listOf(step)) }, "a workflow preset")
};
var ROOT_SHAPE = record(
  {
    $schema: since(8, any),
    // Judged before the rest, which depends on it.
    version: any,
    cmakeMinimumRequired: record({ major: count, minor: count, patch: count }),
    include: since(4, strings),
    vendor,
    configurePresets: listOf(PRESET_SHAPES.configure),
    buildPresets: since(2, listOf(PRESET_SHAPES.build)),
    testPresets: since(2, listOf(PRESET_SHAPES.test)),
    packagePresets: since(6, listOf(PRESET_SHAPES.package)),
    workflowPresets: since(6, listOf(PRESET_SHAPES.workflow))
  },
  "the top level"
);
var COMMENT_SINCE = 10;
var MICROSOFT_SETTINGS = "microsoft.com/VisualStudioSettings/CMake/1.0";
function worthKeeping(depth, parentKey, key) {
  return parentKey !== "vendor" || depth !== 2 && depth !== 4 || key === MICROSOFT_SETTINGS;
}

// src/presets/schema/wording.ts
var NOUNS = {
  any: "anything",
  string: "a string",
  name: "a string that is not empty",
  boolean: "true or false",
  null: "null",
  integer: "a whole number",
  count: "a whole number of 0 or more",
  object: "an object",
  map: "an object",
  record: "an object",
  tagged: "an object"
};
var OTHER_WORDS = /* @__PURE__ */ new Map([
  ["extends", "inherits"],
  ["env", "environment"],
  ["buildDir", "binaryDir"],
  ["buildRoot", "binaryDir"],
  ["installRoot", "installDir"],
  ["toolchain", "toolchainFile"]
]);
function describeShape(shape) {
  switch (shape.kind) {
    case "enum":
      return (shape.values.length > 1 ? "one of " : "") + quoteAll(shape.values);
    case "list":
      return shape.orOne ? "a string or an array of strings" : shape.item.kind === "string" ? "an array of strings" : "an array";
    case "either":
      return inWords(
        shape.options.flatMap((option) => option.kind === "boolean" ? ["true", "false"] : describeShape(option)),
        "or"
      );
    default:
      return NOUNS[shape.kind];
  }
}
function describeValue(node) {
  if (node.type === "object" || node.type === "array") return `an ${node.type}`;
  if (node.type === "string") return `the string ${quoteNode(node)}`;
  return node.type === "number" && node.file.outside ? "this number" : String(node.value);
}
function cure(shape, node) {
  const kinds = (shape.kind === "either" ? shape.options : [shape]).map(({ kind }) => kind);
  const takesNumber = kinds.includes("integer") || kinds.includes("count");
  if (node.type === "null") return shape.required ? "" : " Remove it to leave it unset.";
  if (node.type === "number" && takesNumber && node.value >= 2 ** 31) return " It is too large.";
  if (node.type === "string") {
    if (kinds.includes("boolean") && /^(true|false)$/.test(node.value)) return " Remove the quotes.";
    if (takesNumber && /^\d+$/.test(node.value)) return " Remove the quotes.";
    if (takesNumber && node.value.includes("$")) return " Macros are not expanded here.";
    if (shape.kind === "enum") return didYouMean(node.value, shape.values);
    if (shape.kind === "list" && shape.item.kind === "string") return ` Write [${quoteNode(node)}].`;
  }
  if (node.type === "object" && shape.kind === "list" && shape.item.kind !== "string") return " Put it in [ ].";
  if (!kinds.includes("string")) return "";
  if (node.type === "array")
    return node.value.length > 1 ? " Write one string: a CMake list has ; between its items." : "";
  return node.type === "object" ? "" : ` Write ${node.file.quote(node.file.text.slice(node.start, node.end))}.`;
}
function wrongValue(subject, shape, node) {
  return `${subject} must be ${describeShape(shape)}, not ${describeValue(node)}.${cure(shape, node)}`;
}
function missingKey(owner, key, shape) {
  return `The key "${key}" is missing from ${owner}. Add it, as ${describeShape(shape)}.`;
}
function unknownType(noun, type2, types) {
  return `Unknown ${noun} type ${quoteNode(type2)}.${didYouMean(type2.value, types)} The types are ${quoteAll(types)}.`;
}
function pathTo(key, shape) {
  if (shape.fields.has(key)) return [];
  for (const [name, field] of shape.fields) {
    const rest = field.kind === "record" ? pathTo(key, field) : void 0;
    if (rest) return [name, ...rest];
  }
  return void 0;
}
function adviseOnKey(key, shape, preset) {
  const keys = [...shape.fields.keys()];
  const home = pathTo(key, shape) ?? (preset && pathTo(key, preset));
  if (home) return { advice: `Move it ${home.length > 0 ? `into "${home.join(".")}"` : "up into the preset itself"}.` };
  const meant = nearest(key, keys) ?? keys.find((known) => known === OTHER_WORDS.get(key));
  const kinds = Object.entries(PRESET_SHAPES).flatMap(([kind, { fields }]) => fields.has(key) ? [kind] : []);
  const elsewhere = kinds.length > 0 && (shape === preset || shape === ROOT_SHAPE);
  if (meant !== void 0 && (!elsewhere || meant.startsWith(key) || key.startsWith(meant))) {
    return { advice: `Did you mean "${meant}"?`, meant };
  }
  if (elsewhere)
    return {
      advice: `Only ${inWords(kinds, "and")} presets have it: move it to one, or remove it.`
    };
  if (/^[_$/#]*comment|^\/\//i.test(key))
    return { advice: `Write "$comment", which needs ${describeSchema(COMMENT_SINCE)}.` };
  if (shape === preset && ROOT_SHAPE.fields.has(key)) return { advice: "Move it to the top level of the file." };
  return { advice: `Remove it, or use one of ${quoteAll(keys)}.` };
}

// src/presets/schema/check.ts
var JSON_TYPES = {
  any: void 0,
  either: void 0,
  string: "string",
  name: "string",
  enum: "string",
  boolean: "boolean",
  null: "null",
  integer: "number",
  count: "number",
  list: "array",
  object: "object",
  map: "object",
  record: "object",
  tagged: "object"
};
function checkSchema(root, faults) {
  new Checker(faults).record(root, ROOT_SHAPE, { path: "" });
}
var Checker = class {
  constructor(faults) {
    this.faults = faults;
  }
  faults;
  record(node, shape, position) {
    const members = node.value;
    const inPreset = position.item === true && !position.preset;
    const preset = inPreset ? shape : position.preset;
    const prefix = inPreset || position.path === "" ? "" : `${position.path}.`;
    const owner = () => shape.noun ?? subjectOf(position, node);
    for (const [key, value] of members) {
      if (shape.fields.has(key)) continue;
      members.delete(key);
      if (key === "$comment") {
        if (!shape.open) this.gate(value, since(COMMENT_SINCE, any), key);
      } else if (!this.faults.full) {
        const { advice, meant } = adviseOnKey(key, shape, preset);
        const unknown = `Unknown key ${node.file.quote(key)} in ${owner()}`;
        if (shape.open) this.faults.warning(keySpan(value), `${unknown}: CMake ignores it. ${advice}`);
        else this.faults.unknown(keySpan(value), `${unknown}. ${advice}`);
        const field = meant === void 0 || members.has(meant) ? void 0 : shape.fields.get(meant);
        if (field && meant && !shape.open && !node.file.isNewer)
          members.set(meant, fits(value, field) ? value : broken(value));
      }
    }
    for (const [key, value] of members) {
      const field = shape.fields.get(key) ?? any;
      const checked = this.value(value, field, { path: prefix + key, preset, named: position.named });
      if (checked !== value) members.set(key, checked);
      if ((field.since ?? field.until) && !(preset && isBlank(checked))) this.gate(value, field, prefix + key);
    }
    for (const [key, field] of shape.fields) {
      if (field.required && !members.has(key)) this.faults.error(headSpan(node), missingKey(owner(), key, field));
    }
  }
  value(node, declared, position) {
    if (node.type === "broken") return node;
    const shape = declared.kind === "either" ? declared.options.find((option) => hasType(node, option)) : declared;
    if (!shape || !fits(node, shape)) {
      const message = wrongValue(subjectOf(position, node), declared, node);
      if (declared.kind === "enum") this.faults.unknown(node, message);
      else this.faults.error(headSpan(node), message);
      return shape?.kind === "count" && fits(node, { kind: "integer" }) ? node : broken(node);
    }
    if (shape !== declared && shape.since) this.gate(node, shape, position.path, " with an empty value");
    if (shape.kind === "list") {
      if (node.type !== "array") return { ...node, type: "array", value: [node] };
      const inner = { ...position, item: true };
      node.value = node.value.map((item) => this.value(item, shape.item, inner));
    } else if (node.type === "object") {
      if (shape.kind === "record") this.record(node, shape, position);
      else if (shape.kind === "tagged") return this.tagged(node, shape, position);
      else if (shape.kind === "map") {
        for (const [key, entry] of node.value) {
          node.value.set(
            key,
            this.value(entry, shape.entry, { ...position, path: `${position.path}.${key}`, named: true })
          );
        }
      }
    }
    return node;
  }
  tagged(node, { noun, variants }, position) {
    const tag = node.value.get("type");
    const type2 = as("string", tag);
    const variant = type2 && variants().get(type2.value);
    if (variant) {
      this.record(node, variant, position);
      return node;
    }
    const types = [...variants().keys()];
    if (type2) this.faults.unknown(type2, unknownType(noun, type2, types));
    else if (tag) this.value(tag, oneOf(...types), { ...position, path: `${position.path}.type`, item: false });
    else this.faults.error(headSpan(node), missingKey(`this ${noun}`, "type", oneOf(...types)));
    return broken(node);
  }
  /** One change of `version` mends every use of a key, so only a file's first use is reported. */
  gate(node, { since: since2 = 0, until = Infinity }, path30, how = "") {
    const version2 = node.file.version?.value;
    if (version2 === void 0 || version2 >= since2 && version2 <= until) return;
    const message = version2 < since2 ? needsSchema(`"${path30}"${how}`, since2, version2) : `"${path30}" was removed in ${describeSchema(until + 1)}. Rename it to "author", or set "version" to ${until}.`;
    this.faults.error(keySpan(node), message, { key: `gate ${path30} ${node.file.path}` });
  }
};
function subjectOf({ path: path30, item, named: named3 }, { file }) {
  return (item ? "Each item of " : "") + (named3 ? file.quote(path30) : `"${path30}"`);
}
function broken(node) {
  return { ...node, type: "broken", value: null };
}
function hasType(node, shape) {
  if (shape.kind === "either") return shape.options.some((option) => hasType(node, option));
  if (shape.kind === "list" && shape.orOne && node.type === "string") return true;
  return shape.kind === "any" || JSON_TYPES[shape.kind] === node.type;
}
function fits(node, shape) {
  if (!hasType(node, shape)) return false;
  if (node.type === "string")
    return shape.kind === "enum" ? shape.values.includes(node.value) : shape.kind !== "name" || node.value !== "";
  if (node.type !== "number") return true;
  if (shape.kind === "integer") return node.value === (node.value | 0);
  return shape.kind !== "count" || node.value === node.value >>> 0;
}
function isBlank(node) {
  if (node.type === "object") return [...node.value.values()].every(isBlank);
  return (node.type === "string" || node.type === "array") && node.value.length === 0;
}

// src/presets/declarations.ts
var MERGED = /* @__PURE__ */ new Set([
  "architecture",
  "toolset",
  "warnings",
  "errors",
  "trace",
  "output",
  "execution",
  "filter",
  "filter.include",
  "filter.exclude"
]);
var NOT_FIELDS = /* @__PURE__ */ new Set([
  "name",
  "displayName",
  "description",
  "hidden",
  "inherits",
  "vendor",
  "condition",
  "environment",
  "cacheVariables",
  "variables",
  "steps"
]);
function declarePresets(files, { faults, memory }) {
  const perKind = (make) => Object.fromEntries(PRESET_KINDS.map((kind) => [kind, make()]));
  const declarations = {
    files: files.map(({ file }) => file),
    all: perKind(() => []),
    named: perKind(() => /* @__PURE__ */ new Map())
  };
  for (const { file, root } of files) {
    for (const kind of PRESET_KINDS) {
      const list = member(root, `${kind}Presets`);
      if (list?.type === "broken") file.incomplete = true;
      for (const node of itemsOf(list)) {
        const preset = node.type === "object" && memory.spend(MEMORY_COST.preset, headSpan(node)) ? declare(kind, node) : void 0;
        file.incomplete ||= !preset?.name;
        if (!preset) continue;
        bindEarly(preset, faults);
        const unnamedVariable = member(member(node, "environment"), "");
        if (unnamedVariable)
          faults.error(keySpan(unnamedVariable), "An environment variable needs a name. Give it one, or remove it.");
        declarations.all[kind].push(preset);
        if (!preset.name) continue;
        const first = declarations.named[kind].get(preset.name.value)?.name;
        if (!first) declarations.named[kind].set(preset.name.value, preset);
        else {
          faults.error(
            preset.name,
            `Duplicate ${kind} preset ${quoteNode(preset.name)}: it is defined here, on ${describePlace(preset.name, file)}, and on ${describePlace(first, file)}. Rename or remove one.`,
            { related: [{ span: first, message: "The other definition." }] }
          );
        }
      }
    }
  }
  return declarations;
}
function declare(kind, node) {
  const fields = /* @__PURE__ */ new Map();
  for (const [key, value] of node.value) if (!NOT_FIELDS.has(key)) addField(fields, key, value);
  const hostOS = member(member(member(node, "vendor"), MICROSOFT_SETTINGS), "hostOS");
  if (hostOS && stringsOf(hostOS).length > 0) fields.set("hostOS", hostOS);
  const hidden = member(node, "hidden");
  return {
    kind,
    file: node.file,
    node,
    name: as("string", member(node, "name")),
    hidden: hidden ? as("boolean", hidden)?.value : false,
    fields
  };
}
function addField(fields, path30, node) {
  if (MERGED.has(path30)) {
    if (node.type === "string") addField(fields, `${path30}.value`, node);
    else if (node.type === "object") for (const [key, value] of node.value) addField(fields, `${path30}.${key}`, value);
  } else if (node.type === "object" || path30 === "filter.include.index" || !isBlank(node)) {
    fields.set(path30.replace(/\.dev$/, ".author"), node);
  }
}
function describePreset({ kind, name }) {
  return name ? `${kind} preset ${quoteNode(name)}` : `${kind} preset without a name`;
}
function nameSpan({ name, node }) {
  return name ?? headSpan(node);
}

// src/presets/assemble.ts
var MOST_SYSTEMS = 16;
var Assembler = class {
  constructor(context) {
    this.context = context;
  }
  context;
  /** Lists are worked out once, however many presets inherit them. */
  lists = /* @__PURE__ */ new Map();
  configure(inherited, expanded) {
    const { fields } = inherited;
    const [binaryDir] = expanded.strings.get("binaryDir") ?? [];
    const [installDir] = expanded.strings.get("installDir") ?? [];
    const [toolchainFile] = expanded.strings.get("toolchainFile") ?? [];
    const overrides = /* @__PURE__ */ new Map();
    if (installDir) overrides.set("CMAKE_INSTALL_PREFIX", this.absolute(installDir));
    if (toolchainFile?.value) overrides.set("CMAKE_TOOLCHAIN_FILE", toolchainFile);
    const strategic2 = (key) => ({
      value: text(fields.get(`${key}.value`)),
      strategy: text(fields.get(`${key}.strategy`))
    });
    const hostOS = fields.get("hostOS");
    const traceMode = fields.get("trace.mode");
    return {
      kind: "configure",
      ...inheriting2(inherited, expanded),
      generator: text(fields.get("generator")),
      architecture: strategic2("architecture"),
      toolset: strategic2("toolset"),
      // CMake uses a `binaryDir` that expands to nothing as it is written.
      binaryDir: binaryDir && this.absolute({ ...binaryDir, value: binaryDir.value || (text(fields.get("binaryDir"))?.value ?? "") }),
      cacheVariables: expanded.variables(overrides),
      hostOS: hostOS && {
        value: this.list(hostOS).slice(0, MOST_SYSTEMS).map(({ value }) => value),
        place: placeOf(hostOS)
      },
      traces: traceMode !== void 0 && traceMode.value !== "off" || ["format", "source", "redirect"].some((key) => fields.has(`trace.${key}`))
    };
  }
  build(inherited, expanded) {
    const { fields } = inherited;
    return {
      kind: "build",
      ...dependent2(inherited, expanded),
      configuration: text(fields.get("configuration")),
      jobs: locate(as("number", fields.get("jobs"))),
      targets: expanded.strings.get("targets") ?? [],
      cleanFirst: locate(as("boolean", fields.get("cleanFirst"))),
      resolvePackageReferences: text(fields.get("resolvePackageReferences")),
      verbose: locate(as("boolean", fields.get("verbose"))),
      nativeToolOptions: expanded.strings.get("nativeToolOptions") ?? []
    };
  }
  test(inherited, expanded) {
    const { fields } = inherited;
    return {
      kind: "test",
      ...dependent2(inherited, expanded),
      configuration: text(fields.get("configuration")),
      outputJUnitFile: filled2(expanded, "output.outputJUnitFile"),
      maxFailedTestOutputSize: locate(as("number", fields.get("output.maxFailedTestOutputSize"))),
      testOutputTruncation: text(fields.get("output.testOutputTruncation"))
    };
  }
  package(inherited, expanded) {
    return {
      kind: "package",
      ...dependent2(inherited, expanded),
      generators: this.list(inherited.fields.get("generators")),
      configurations: this.list(inherited.fields.get("configurations")),
      configFile: filled2(expanded, "configFile"),
      packageDirectory: filled2(expanded, "packageDirectory")
    };
  }
  absolute({ value, place }) {
    return { value: collapsePath(value, this.context.sourceDir, this.context.host), place };
  }
  list(node) {
    const list = this.lists.get(node) ?? stringsOf(node).flatMap((item) => locate(item) ?? []);
    this.lists.set(node, list);
    return list;
  }
};
function locate(node) {
  return node && { value: node.value, place: placeOf(node) };
}
function text(node) {
  return locate(as("string", node));
}
function filled2({ strings: strings2 }, field) {
  return strings2.get(field)?.find(({ value }) => value !== "");
}
function named2(preset) {
  return {
    name: preset.name?.value ?? "",
    place: placeOf(nameSpan(preset)),
    displayName: as("string", member(preset.node, "displayName"))?.value,
    description: as("string", member(preset.node, "description"))?.value
  };
}
function inheriting2({ preset }, { unusable: unusable2, environment }) {
  return {
    ...named2(preset),
    inherits: stringsOf(member(preset.node, "inherits")).map(({ value }) => value),
    unusable: unusable2,
    environment
  };
}
function dependent2(inherited, expanded) {
  return { ...inheriting2(inherited, expanded), configurePreset: text(inherited.fields.get("configurePreset")) };
}
function describeFile({ file, root }) {
  if (!file.version) return [];
  const minimum = as("object", member(root, "cmakeMinimumRequired"));
  const part = (key) => as("number", member(minimum, key))?.value ?? 0;
  return [
    {
      path: file.path,
      version: { value: file.version.value, place: placeOf(file.version.span) },
      cmakeMinimumRequired: minimum && {
        value: { major: part("major"), minor: part("minor"), patch: part("patch") },
        place: placeOf(headSpan(minimum))
      }
    }
  ];
}

// src/presets/files/load.ts
import path10 from "node:path";

// src/presets/context.ts
import path6 from "node:path";
function displayName(file, { root, sourceDir }) {
  return pathWithin(root, file) ?? pathWithin(sourceDir, file) ?? `${path6.basename(file)} (outside the checkout)`;
}
function ignoresCase({ host }) {
  return host.systemName === "Windows" || host.systemName === "Darwin";
}

// src/presets/json/brackets.ts
function findBracketSlip(file, end) {
  const { text: text2 } = file;
  const open2 = [];
  const suspects = {};
  let balance = 0;
  let lineStart = 0;
  let indent = 0;
  for (let at = 0; at < text2.length; at++) {
    const character = text2.charAt(at);
    if (character === "\n" || character === "\r") lineStart = at + 1;
    if (character <= " ") continue;
    const closes = character === "}" || character === "]";
    const inner = open2.at(-1);
    if (lineStart !== void 0) indent = at - lineStart;
    if (lineStart !== void 0 && inner && character !== "/" && at <= end) {
      if (closes && indent > inner.indent) suspects.surplus ??= tooEarly(file, at, inner);
      else if (closes ? indent < inner.indent : inner.tidy && indent <= inner.indent)
        suspects.unclosed ??= tooLate(file, at, inner);
      inner.tidy ??= indent > inner.indent;
    }
    lineStart = void 0;
    if (closes) {
      balance--;
      open2.pop();
    } else if (character === "{" || character === "[") {
      if (++balance > LIMITS.nesting) return void 0;
      open2.push({ at, indent });
    } else if (character === '"' || text2.startsWith("//", at)) at = endOfText(text2, at);
  }
  return balance > 0 ? suspects.unclosed : balance < 0 ? suspects.surplus : void 0;
}
function endOfText(text2, start) {
  const isString = text2[start] === '"';
  for (let at = start + 1; at < text2.length; at++) {
    if (text2[at] === "\n" || text2[at] === "\r") return at - 1;
    if (isString && text2[at] === '"') return at;
    if (isString && text2[at] === "\\") at++;
  }
  return text2.length;
}
function describe(file, { at }) {
  return `the ${file.text.charAt(at)} on ${describePlace({ file, start: at, end: at }, file)}`;
}
function tooEarly(file, start, open2) {
  const message = `this bracket closes ${describe(file, open2)} too early: it is surplus, or an opening bracket is missing above it`;
  return { span: { file, start, end: start + 1 }, message };
}
function tooLate(file, start, open2) {
  const message = `${describe(file, open2)} should be closed by here: add ${file.text[open2.at] === "{" ? "}" : "]"} before this line`;
  return { span: { file, start, end: start + 1 }, message };
}

// src/presets/json/scanner.ts
var Unreadable = class extends Error {
  constructor(span, message, kind = "text") {
    super(message);
    this.span = span;
    this.kind = kind;
  }
  span;
  kind;
};
var COMMENT = /(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
var CONFLICT_MARKER = /(?<![^\r\n])([<|=>])\1{6}[^\r\n]*/y;
var CONFLICT_END = /^>{7}[^\r\n]*|$(?![^])/gm;
var INVISIBLE = /[\x00-\x08\v\f\x0e-\x1f\x7f\x85\xa0\u2000-\u200f\u2028-\u202f\u2060\u3000\ufeff]+/y;
var COMMENT_FAULT = `JSON has no comments, and CMake refuses them (all of them from 4.1 on). Remove this comment, or put its text in a "$comment" key, which needs ${describeSchema(10)}.`;
var Scanner = class {
  constructor(file) {
    this.file = file;
    this.text = file.text;
  }
  file;
  at = 0;
  text;
  faults = [];
  sawConflict = false;
  inConflict = false;
  span(start, end = start + 1) {
    return { file: this.file, start, end };
  }
  fault(span, message, related) {
    if (this.faults.length <= LIMITS.faults) this.faults.push({ span, message, related });
  }
  /** Consumes what a sticky pattern matches here. */
  take(pattern) {
    const start = pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return void 0;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
  /** The next character that is not white space, which is left in place. Empty at the end. */
  peekRaw() {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return this.text.charAt(this.at);
  }
  /** Like `peekRaw`, but reports and skips comments, conflict markers and invisible characters. */
  peek() {
    for (let afterComment = false; ; ) {
      const next = this.peekRaw();
      if (next === "" || '"{}[],:'.includes(next)) return next;
      const start = this.at;
      if (this.take(COMMENT)) {
        const last = this.faults.at(-1);
        if (afterComment && last) last.span.end = this.at;
        else this.fault(this.span(start, this.at), COMMENT_FAULT);
        afterComment = true;
        continue;
      }
      afterComment = false;
      if (this.take(CONFLICT_MARKER)) this.skipConflict(start, next);
      else if (this.take(INVISIBLE)) {
        const code = next.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
        this.fault(this.span(start, this.at), `JSON does not allow the invisible character U+${code} here. Delete it.`);
      } else return next;
    }
  }
  /** Reads on with the first side of the conflict. */
  skipConflict(start, marker) {
    if (marker === "<" || !this.inConflict) {
      this.fault(
        this.span(start, this.at),
        "This is a merge-conflict marker. Keep the lines that you want, and delete the <<<<<<<, ======= and >>>>>>> lines."
      );
    }
    if (this.inConflict && (marker === "=" || marker === "|")) this.take(CONFLICT_END);
    this.inConflict = marker === "<";
    this.sawConflict = true;
  }
};

// src/presets/json/strings.ts
var ESCAPE = /\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u(?![dD][89abAB])[\da-fA-F]{4}|["\\/bfnrt]|([^]))/g;
var ESCAPED = { b: "\b", f: "\f", n: "\n", r: "\r", t: "	" };
var BATCH = 4096;
var OTHER_QUOTES = /'[^'\r\n]*'|[“”„‘’][^“”‘’"\r\n]*[“”‘’"]/y;
var MAY_FOLLOW = /[ \t]*(?:[,:\]}/#\r\n]|$)|[ \t]+["{[]|[^ -~]/y;
function readString(scanner) {
  const { text: text2, at: start } = scanner;
  let end = start + 1;
  let escapes = false;
  for (let code = text2.charCodeAt(end); code !== 34 && end < text2.length; code = text2.charCodeAt(++end)) {
    if (code === 92) [escapes, end] = [true, end + 1];
  }
  const raw = text2.slice(start + 1, end);
  scanner.at = MAY_FOLLOW.lastIndex = end + 1;
  if (end >= text2.length || !MAY_FOLLOW.test(text2)) throw badEnd(scanner, start, raw);
  return escapes ? unescape(scanner, start + 1, raw) : raw;
}
function badEnd(scanner, start, raw) {
  const lineEnd = raw.search(/[\r\n]/);
  if (lineEnd < 0 && scanner.at <= scanner.text.length) {
    return new Unreadable(
      scanner.span(start, scanner.at),
      'This string ends at its second double quote, but more text follows. Add the missing quote, comma or colon. A quote inside a string is written \\".'
    );
  }
  const line = lineEnd < 0 ? raw : raw.slice(0, lineEnd);
  const advice = /\\"[\s,]*$/.test(line.slice(-20)) ? "The backslash before its last quote escapes that quote: write \\\\ or use forward slashes." : "Add the closing double quote.";
  return new Unreadable(scanner.span(start, start + 1 + line.length), `This string is not closed. ${advice}`);
}
function unescape(scanner, start, raw) {
  let text2 = "";
  let batch = [];
  let end = ESCAPE.lastIndex = 0;
  let unknownAt;
  for (let match; match = ESCAPE.exec(raw); end = ESCAPE.lastIndex) {
    const [escape, unknown] = match;
    if (unknown !== void 0) unknownAt ??= start + match.index;
    batch.push(raw.slice(end, match.index), unknown === void 0 ? meaningOf(escape) : escape);
    if (batch.length >= BATCH) [text2, batch] = [text2 + batch.join(""), []];
  }
  if (unknownAt !== void 0) {
    scanner.fault(
      scanner.span(unknownAt, unknownAt + 2),
      "This backslash starts no valid JSON escape. Write each backslash of the string as \\\\, or use forward slashes in a path."
    );
  }
  return text2 + batch.join("") + raw.slice(end);
}
function meaningOf(escape) {
  const letter = escape.charAt(1);
  if (letter !== "u") return ESCAPED[letter] ?? letter;
  const first = parseInt(escape.slice(2, 6), 16);
  if (escape.length === 6) return String.fromCharCode(first);
  return String.fromCharCode(first, 56320 | parseInt(escape.slice(8), 16) & 1023);
}
function readMisquoted(scanner) {
  const start = scanner.at;
  const quoted2 = scanner.take(OTHER_QUOTES);
  if (quoted2 === void 0) return void 0;
  const kind = quoted2.startsWith("'") ? "single" : "typographic";
  scanner.fault(scanner.span(start, scanner.at), `JSON does not allow ${kind} quotes. Use plain double quotes (").`);
  return quoted2.slice(1, -1);
}

// src/presets/json/parse.ts
var NUMBER = /[-+\d]\d*(?:\.\d*)?(?:[eE][-+]?\d*)?(?![\w.+-])/y;
var BARE_KEY = /[\w$.-]+"?(?=\s*:)/y;
var BARE_VALUE = /(?:\$\w{0,6}\{[\w]*\}|[^\s,:"{}[\]/]|\/(?![/*])| (?=\w)){1,200}/y;
function parseJson(file, faults, memory, keeps) {
  const scanner = new Scanner(file);
  let root;
  let certainBefore = Infinity;
  try {
    root = new Parser(scanner, memory, keeps).document();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const slip = error.kind === "structure" ? findBracketSlip(file, error.span.start) : void 0;
    if (error.kind === "limit") {
      if (!memory.exhausted) faults.limit(error.span, error.message);
    } else if (slip && !scanner.sawConflict) {
      certainBefore = file.text.slice(0, slip.span.start).trimEnd().length;
      const failure = `The JSON breaks on ${describePlace(error.span, file)}: ${error.message}`;
      faults.error(slip.span, `The brackets do not pair up. Going by the indentation, ${slip.message}. ${failure}`, {
        related: [{ span: error.span, message: error.message }]
      });
    } else if (!scanner.sawConflict) faults.error(error.span, error.message);
  }
  for (const { span, message, related } of scanner.faults)
    if (span.end < certainBefore) faults.error(span, message, { related });
  file.incomplete ||= scanner.sawConflict || !root;
  return root;
}
var Parser = class {
  constructor(scanner, memory, keeps) {
    this.scanner = scanner;
    this.memory = memory;
    this.keeps = keeps;
  }
  scanner;
  memory;
  keeps;
  keeping = true;
  document() {
    const { scanner } = this;
    const first = scanner.peek();
    if (first !== "{" && first !== "[") {
      const [at, problem] = first === "" ? [0, "is empty"] : [scanner.at, "does not start with {"];
      throw new Unreadable(
        scanner.span(at),
        `This file ${problem}. It must hold a JSON object such as {"version": 6}.`
      );
    }
    const root = this.value(1, "");
    if (scanner.peekRaw() !== "\0" && scanner.peek() !== "") {
      const closed = describePlace(scanner.span(root.end - 1), scanner.file);
      throw this.unexpected(`the end of the file, as the outermost bracket is closed on ${closed}`);
    }
    return root;
  }
  value(depth, key) {
    const { scanner } = this;
    const next = scanner.peek();
    const start = scanner.at;
    if (next === '"') return this.node("string", readString(scanner), start);
    if (next === "{" || next === "[") {
      if (depth > LIMITS.nesting) {
        throw new Unreadable(
          scanner.span(start),
          `The nesting here passes the limit of ${LIMITS.nesting} levels.`,
          "limit"
        );
      }
      return next === "{" ? this.node("object", this.members(depth, key), start) : this.node("array", this.items(depth), start);
    }
    const digits = scanner.take(NUMBER);
    const number2 = digits === "-" ? 0 : Number(digits);
    if (!Number.isNaN(number2)) return this.node("number", number2, start);
    scanner.at = start;
    const misquoted = readMisquoted(scanner);
    if (misquoted !== void 0) return this.node("string", misquoted, start);
    const word = scanner.take(BARE_VALUE);
    if (word === void 0) throw this.unexpected("a value");
    if (word === "true" || word === "false") return this.node("boolean", word === "true", start);
    if (word === "null") return this.node("null", null, start);
    const advice = /^(true|false|null)$/i.test(word) ? `Write ${word.toLowerCase()}.` : "Put text in double quotes.";
    const message = `${scanner.file.quote(word)} without quotes is not a JSON value. ${advice}`;
    if (scanner.text[scanner.at] === '"') {
      throw new Unreadable(scanner.span(start, scanner.at + 1), "This string lacks its opening double quote. Add it.");
    }
    scanner.fault(scanner.span(start, scanner.at), message);
    return this.node("broken", null, start);
  }
  node(type2, value, start) {
    const { file, at: end } = this.scanner;
    const node = { type: type2, value, file, start, end, keyStart: start, keyEnd: end };
    if (this.keeping) this.reserve(type2 === "object" ? MEMORY_COST.object : MEMORY_COST.value, node);
    return node;
  }
  reserve(bytes, node) {
    if (!this.memory.spend(bytes, node)) throw new Unreadable(node, "", "limit");
  }
  items(depth) {
    const items = [];
    for (let more = this.open("]"); more; more = this.separator("]", false)) {
      const item = this.value(depth + 1, "");
      if (this.keeping) items.push(item);
    }
    return items.slice();
  }
  members(depth, parentKey) {
    const { scanner, keeping } = this;
    const members = /* @__PURE__ */ new Map();
    let dropped;
    for (let more = this.open("}"); more; ) {
      const keyStart = scanner.at;
      const key = this.key();
      const keyEnd = scanner.at;
      if (scanner.peek() !== ":") throw this.unexpected("a colon after the key");
      scanner.at++;
      this.keeping = keeping && this.keeps(depth, parentKey, key);
      const value = this.value(depth + 1, key);
      value.keyStart = keyStart;
      value.keyEnd = keyEnd;
      if (this.keeping) this.reserve(MEMORY_COST.member, value);
      const first = members.get(key)?.keyStart ?? dropped?.get(key);
      if (first !== void 0) {
        const where = describePlace(scanner.span(first), scanner.file);
        scanner.fault(
          keySpan(value),
          `The key ${scanner.file.quote(key)} is a duplicate: this object has it on ${where} too. Keep one.`,
          [{ span: scanner.span(first, first + keyEnd - keyStart), message: "The first one." }]
        );
        scanner.file.incomplete ||= depth === 1;
      } else if (this.keeping) members.set(key, value);
      else (dropped ??= /* @__PURE__ */ new Map()).set(key, keyStart);
      more = this.separator("}", key === "");
    }
    this.keeping = keeping;
    return members;
  }
  key() {
    const { scanner } = this;
    const start = scanner.at;
    if (scanner.text[start] === '"') return readString(scanner);
    const misquoted = readMisquoted(scanner);
    if (misquoted !== void 0) return misquoted;
    const word = scanner.take(BARE_KEY)?.replace('"', "");
    if (word === void 0) throw this.unexpected("a key in double quotes");
    scanner.fault(scanner.span(start, scanner.at), `A key needs double quotes. Write ${scanner.file.quote(word)}.`);
    return word;
  }
  /** Passes an opening bracket, and says whether an entry follows. */
  open(closer) {
    this.scanner.at++;
    return !this.close(closer);
  }
  close(closer) {
    const closes = this.scanner.peek() === closer;
    if (closes) this.scanner.at++;
    return closes;
  }
  /** Passes what follows an entry, and says whether another one does. */
  separator(closer, mayTrail) {
    const { scanner } = this;
    const last = scanner.at - 1;
    if (this.close(closer)) return false;
    const next = scanner.peek();
    if (next !== ",") {
      if (next !== '"' && (closer === "}" || next !== "{")) throw this.unexpected(`a comma or ${closer}`);
      scanner.fault(scanner.span(last), "A comma is missing after this value. Add one before the next entry.");
      return true;
    }
    const comma = scanner.at++;
    while (scanner.peek() === ",") scanner.fault(scanner.span(scanner.at++), "This comma follows another. Remove it.");
    if (!this.close(closer)) return true;
    if (!mayTrail) {
      scanner.fault(
        scanner.span(comma),
        `JSON does not allow a trailing comma. Remove this comma, the last before ${closer}.`
      );
    }
    return false;
  }
  unexpected(expected) {
    const { scanner } = this;
    const code = scanner.text.codePointAt(scanner.at);
    const found = code === void 0 ? "the file ends" : `found ${scanner.file.quote(String.fromCodePoint(code))}`;
    const at = code === void 0 ? scanner.text.trimEnd().length - 1 : scanner.at;
    return new Unreadable(scanner.span(at), `Expected ${expected}, but ${found}.`, "structure");
  }
};

// src/presets/schema/version.ts
var CHOICE = `It is the version of the file's format, from 1 to ${NEWEST_SCHEMA}, not a CMake release: workflows need ${describeSchema(6)}.`;
function readVersion(root, faults) {
  const node = root.value.get("version");
  const value = as("number", node)?.value;
  if (!node) {
    const misspelt = [...root.value.keys()].some((key) => nearest(key, ["version"]));
    if (!misspelt) faults.error(headSpan(root), `The key "version" is missing from the top level. Add it. ${CHOICE}`);
  } else if (value === void 0 || value !== (value | 0) || value < 1) {
    const wrong = wrongValue('"version"', integer, node).replace("a whole number", "a whole number of 1 or more");
    if (node.type !== "broken") faults.error(headSpan(node), `${wrong} ${CHOICE}`);
  } else {
    root.file.version = { value, span: node };
    if (value > NEWEST_SCHEMA) {
      faults.warning(
        node,
        `Schema version ${value} is newer than the newest known here, ${describeSchema(NEWEST_SCHEMA)}. The file is read by the rules of version ${NEWEST_SCHEMA}, so what is new in it goes unchecked.`
      );
    }
  }
}

// src/presets/warnings/encoding.ts
var ONLY_DISPLAYED = /* @__PURE__ */ new Set(["displayName", "description", "vendor"]);
function warnOfLegacyText(node, faults) {
  if (node.type === "array") return node.value.some((item) => warnOfLegacyText(item, faults));
  if (node.type === "object") {
    return [...node.value].some(([key, value]) => !ONLY_DISPLAYED.has(key) && warnOfLegacyText(value, faults));
  }
  if (node.type !== "string" || !/[\x80-\xff]/.test(node.file.text.slice(node.start, node.end))) return false;
  faults.warning(
    node,
    "This file is not valid UTF-8, and this string has characters beyond ASCII, so as a name or path it may not be found. Save the file as UTF-8."
  );
  return true;
}

// src/presets/files/disk.ts
import fs from "node:fs";
import path7 from "node:path";
function lookUp(file) {
  try {
    const stats = fs.statSync(file, { bigint: true });
    const real = realPathOf2(file);
    return {
      // Some network and virtual file systems number no files.
      identity: stats.ino === 0n ? real : `${String(stats.dev)}:${String(stats.ino)}`,
      realPath: real,
      kind: stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "special",
      size: Number(stats.size)
    };
  } catch {
    return void 0;
  }
}
function realPathOf2(file) {
  return realPath(file) ?? path7.resolve(file);
}
function readBytes(file, size2) {
  const descriptor = fs.openSync(file, "r");
  try {
    const bytes = Buffer.alloc(size2);
    let length = 0;
    for (let read = 1; read > 0 && length < size2; length += read) {
      read = fs.readSync(descriptor, bytes, length, size2 - length, length);
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}
var LONGEST_PATH = 4096;
function findIgnoringCase(file) {
  if (file.length > LONGEST_PATH) return void 0;
  if (lookUp(file)) return file;
  const parent = path7.dirname(file);
  const folder = parent === file ? void 0 : findIgnoringCase(parent);
  if (folder === void 0) return void 0;
  const wanted = path7.basename(file).toLowerCase();
  const name = namesIn(folder).find((candidate) => candidate.toLowerCase() === wanted);
  return name === void 0 || !lookUp(path7.join(folder, name)) ? void 0 : path7.join(folder, name);
}

// src/presets/files/encoding.ts
import { isUtf8 } from "node:buffer";
var MARKS = [
  [239, 187, 191],
  [255, 254, 0, 0],
  [0, 0, 254, 255],
  [255, 254],
  [254, 255]
];
function decode(file) {
  const mark = MARKS.find((bytes2) => bytes2.every((byte, index) => file[index] === byte));
  const bytes = file.subarray(mark?.length ?? 0);
  const zeros = [...bytes.subarray(0, 4)].map((byte) => byte === 0 ? "0" : "x").join("");
  if (zeros === "x000" || zeros === "000x") return { text: fromUtf32(bytes, zeros === "x000"), refused: "UTF-32" };
  if (zeros === "x0x0" || zeros === "0x0x") {
    const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    return { text: (zeros === "0x0x" ? whole.swap16() : whole).toString("utf16le"), refused: "UTF-16" };
  }
  if (!isUtf8(bytes)) return { text: fromMixed(bytes), legacy: true };
  return { text: bytes.toString("utf8").replace(/^\ufeff/, "") };
}
function fromMixed(bytes) {
  const utf8 = Buffer.alloc(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes.readUInt8(at);
    const size2 = Math.max(1, Math.clz32(~byte << 24));
    if (byte < 128) utf8[length++] = bytes.readUInt8(at++);
    else if (isUtf8(bytes.subarray(at, at + size2))) length += bytes.copy(utf8, length, at, at += size2);
    else length += utf8.write(String.fromCharCode(bytes.readUInt8(at++)), length);
  }
  return utf8.toString("utf8", 0, length);
}
function fromUtf32(bytes, littleEndian) {
  const utf16 = Buffer.alloc(bytes.length);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    length += utf16.write(String.fromCodePoint(code > 1114111 ? 65533 : code), length, "utf16le");
  }
  return utf16.toString("utf16le", 0, length);
}
function explainEncoding(encoding) {
  return `This file is saved as ${encoding}, which CMake cannot read. Save it as UTF-8. Windows PowerShell writes UTF-16 with > and Out-File: use Set-Content -Encoding utf8 there.`;
}

// src/presets/files/include-path.ts
var INCLUDE_PENV_SINCE = 7;
var INCLUDE_MACROS_SINCE = 9;
var LONGEST_PATH2 = 32767;
function includePath(node, context) {
  const { file } = node;
  let included = "";
  for (const part of file.schema < INCLUDE_PENV_SINCE ? [node.value] : splitMacros(node.value)) {
    const text2 = typeof part === "string" ? part : expand(part, node, context);
    if (text2 === void 0) return void 0;
    included += text2;
    if (included.length > LONGEST_PATH2) {
      context.faults.limit(node, "This path passes the limit of any file system on the length of a path.");
      return void 0;
    }
  }
  if (context.host.systemName === "Windows") included = included.replaceAll("\\", "/");
  return isFullPath(included, context.host) ? included : `${file.folder}/${included}`;
}
function expand(macro, node, { host, macros, faults }) {
  const { file } = node;
  const { namespace, name } = macro;
  const written = file.quote(macro.text);
  const value = namespace !== "" ? void 0 : name === "fileDir" ? file.folder : macros.get(name);
  file.includesByHost ||= macro.text === "${hostSystemName}";
  let message;
  if (isMalformed(macro)) message = explainMalformed(macro, file);
  else if (namespace === "penv") return readVariable(host, name) ?? "";
  else if (namespace === "env") message = `"include" cannot use ${written}. Write ${file.quote(`$penv{${name}}`)}.`;
  else if (value === void 0) message = `"include" cannot use ${written}, which has a value only in a preset.`;
  else if (file.schema >= INCLUDE_MACROS_SINCE) return value;
  else message = needsSchema(`${written} in "include"`, INCLUDE_MACROS_SINCE, file.schema);
  faults.error(spanOf(node, macro), message);
  return void 0;
}

// src/presets/files/missing.ts
import path8 from "node:path";
function reportMissingInclude(node, wanted, context) {
  const { faults, root, sourceDir } = context;
  if (faults.full) return void 0;
  const macros = macrosIn(node.value);
  const file = path8.resolve(wanted);
  const showable = !node.file.outside && !macros.some(({ namespace }) => namespace === "penv");
  const inside = showable && (pathWithin(root, file) ?? pathWithin(sourceDir, file)) !== void 0;
  const found = findIgnoringCase(file);
  if (found !== void 0 && found !== file) {
    const actual = inside ? `"${displayName(found, context)}"` : "the file";
    const message = `The include ${quoteNode(node)} differs from ${actual} in letter case, so on Linux it is not found. Make the two the same.`;
    if (ignoresCase(context)) faults.warning(node, message);
    else faults.error(node, message);
    return found;
  }
  const unset = macros.find(({ namespace, name: name2 }) => namespace === "penv" && !readVariable(context.host, name2));
  let advice = "A relative path starts at the folder of this file. If it is generated or in a submodule, make it before this step.";
  if (macros.length > 0 && node.file.schema < INCLUDE_PENV_SINCE) {
    const needed = macros.every(({ namespace }) => namespace === "penv") ? INCLUDE_PENV_SINCE : INCLUDE_MACROS_SINCE;
    advice = `Its macros are expanded only from ${describeSchema(needed)} on. Set "version" to ${needed} or higher.`;
  } else if (unset) advice = `Set the environment variable ${node.file.quote(unset.name)}, which is empty.`;
  else if (wanted.includes("\\")) advice = "Use forward slashes: a backslash separates folders only on Windows.";
  else if (macros.some(({ text: text2 }) => text2 === "${hostSystemName}")) {
    advice = `Each system needs a file of its own: add the one for ${context.host.systemName}. It may hold just a "version".`;
  } else if (inside) advice = didYouMean(path8.basename(file), namesIn(path8.dirname(file))).trim() || advice;
  const name = inside ? displayName(file, context) : node.value;
  const resolved = name === node.value ? "" : ` (${name})`;
  faults.error(node, `The included file ${quoteNode(node)}${resolved} does not exist. ${advice}`);
  return void 0;
}

// src/presets/files/top.ts
import path9 from "node:path";
var PROJECT_FILE = "CMakePresets.json";
var USER_FILE = "CMakeUserPresets.json";
function findTopFile(name, needed, context) {
  const { sourceDir, faults } = context;
  const file = `${sourceDir.replace(/\/$/, "")}/${name}`;
  if (lookUp(file)) return file;
  const names = namesIn(sourceDir);
  const placeOfName = (other) => ({
    file: path9.resolve(sourceDir, other),
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1
  });
  const miscased = names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (miscased !== void 0) {
    const message = `CMake looks for "${name}", and the name "${miscased}" differs in letter case, so on Linux it is not found. Rename it: git mv ${miscased} ${name}`;
    faults.about(needed && !ignoresCase(context) ? "error" : "warning", placeOfName(miscased), message);
    return needed || ignoresCase(context) ? `${sourceDir}/${miscased}` : void 0;
  }
  if (!needed) return void 0;
  const folder = pathWithin(context.root, sourceDir) || sourceDir;
  if (lookUp(sourceDir)?.kind !== "folder") {
    const folders = entriesOf(path9.dirname(sourceDir)).flatMap((entry) => entry.isDirectory() ? entry.name : []);
    const hint2 = didYouMean(path9.basename(sourceDir), folders) || ` Set it to the folder that has ${name}.`;
    faults.about("error", void 0, `source-dir is "${folder}", but there is no folder of that name.${hint2}`);
    return void 0;
  }
  const similar = nearest(
    name,
    names.filter((other) => other !== name && /preset/i.test(other))
  );
  const below2 = names.find((other) => lookUp(path9.join(sourceDir, other, name)));
  let advice = "Add one, or set source-dir to the folder that has it.";
  if (similar !== void 0) advice = `If "${similar}" is meant, rename it.`;
  else if (below2 !== void 0)
    advice = `The folder "${displayName(path9.join(sourceDir, below2), context)}" has one: set source-dir to it.`;
  faults.about("error", void 0, `There is no ${name} in ${folder}. ${advice}`);
  return void 0;
}

// src/presets/files/load.ts
function loadFiles(context) {
  const user = findTopFile(USER_FILE, false, context);
  const project = findTopFile(PROJECT_FILE, user === void 0, context);
  const loader = new Loader(context);
  const userFile = user === void 0 ? void 0 : loader.load(user);
  const projectFile = project === void 0 ? void 0 : loader.load(project, void 0, userFile);
  if (projectFile) userFile?.includes.add(projectFile);
  return [...loader.loaded.values()];
}
var Loader = class {
  constructor(context) {
    this.context = context;
    const budget = (amount, limit) => new Budget(amount, (span) => {
      context.faults.limit(span, `Here the presets files together pass the limit of ${limit}.`);
    });
    this.checkout = [context.root, context.sourceDir].map(realPathOf2);
    this.bytes = budget(LIMITS.allFilesBytes, `${LIMITS.allFilesBytes / MIB} MiB`);
    this.includes = budget(LIMITS.includedFiles, `${number(LIMITS.includedFiles)} included files`);
  }
  context;
  loaded = /* @__PURE__ */ new Map();
  including = [];
  checkout;
  entries = /* @__PURE__ */ new Map();
  bytes;
  includes;
  /** `include` is the item that names the file. `implicitlyFrom` includes it without one. */
  load(spelling, include, implicitlyFrom) {
    const entry = this.entries.get(spelling) ?? lookUp(spelling);
    this.entries.set(spelling, entry);
    if (!entry) {
      const meant = include && reportMissingInclude(include, spelling, this.context);
      return meant === void 0 ? void 0 : this.load(meant, include);
    }
    const known = this.loaded.get(entry.identity)?.file;
    if (known) {
      if (include) this.checkCycle(known, include);
      return known;
    }
    if (include && !this.includes.spend(1, include)) return void 0;
    const file = this.read(spelling, entry, include);
    const root = file.incomplete ? void 0 : this.parse(file);
    this.loaded.set(entry.identity, { file, root });
    if (implicitlyFrom) this.including.push(implicitlyFrom);
    this.including.push(file);
    this.loadIncludes(file, root);
    this.including.pop();
    return file;
  }
  loadIncludes(file, root) {
    const list = member(root, "include");
    if (list?.type === "broken") file.incomplete = true;
    for (const item of itemsOf(list)) {
      const spelling = item.type === "string" && !this.includes.exhausted && !this.context.faults.full ? includePath(item, this.context) : void 0;
      const included = item.type === "string" && spelling !== void 0 ? this.load(spelling, item) : void 0;
      if (included) file.includes.add(included);
      else file.incomplete = true;
    }
  }
  checkCycle(file, include) {
    const from = this.including.indexOf(file);
    if (from < 0 || this.context.faults.full) return;
    const cycle = describeCycle(this.including.slice(from), ({ name }) => name);
    this.context.faults.error(
      include,
      `The includes form a cycle: ${cycle}. Remove this include, and move what both files need into a third.`
    );
  }
  /** The result is `incomplete`, and empty, where the file cannot be read. */
  read(spelling, entry, include) {
    const { faults } = this.context;
    const identity = {
      path: path10.resolve(spelling),
      name: displayName(path10.resolve(spelling), this.context),
      folder: parentFolder(spelling),
      outside: this.checkout.every((folder) => pathWithin(folder, entry.realPath) === void 0)
    };
    const unread = new SourceFile(identity, "");
    unread.incomplete = true;
    const where = include ?? { file: unread, start: 0, end: 0 };
    const subject = include ? `The include ${quoteNode(include)}` : identity.name;
    if (entry.kind !== "file") {
      const kind = entry.kind === "folder" ? "a folder" : "a device, pipe or socket";
      const message = `${subject} is ${kind}, and only a regular file can hold presets.`;
      if (entry.kind === "folder") faults.error(where, message);
      else faults.limit(where, `${message} Reading it might take time or memory without limit.`);
    } else if (entry.size > LIMITS.fileBytes) {
      faults.limit(
        where,
        `${subject} has ${number(entry.size)} bytes, over the limit of ${LIMITS.fileBytes / MIB} MiB for a file.`
      );
    } else if (this.bytes.spend(entry.size, where)) {
      try {
        const { text: text2, refused, legacy } = decode(readBytes(spelling, entry.size));
        const file = new SourceFile(identity, text2);
        file.legacyEncoding = legacy === true;
        if (refused) faults.error({ file, start: 0, end: 1 }, explainEncoding(refused));
        return file;
      } catch (error) {
        faults.error(
          where,
          `${subject} cannot be read (${String(error.code)}). Check its permissions.`
        );
      }
    }
    return unread;
  }
  parse(file) {
    const { faults } = this.context;
    const root = parseJson(file, faults, this.context.memory, worthKeeping);
    if (root?.type === "object") {
      readVersion(root, faults);
      checkSchema(root, faults);
      if (file.legacyEncoding) warnOfLegacyText(root, faults);
      return root;
    }
    if (root) faults.error(headSpan(root), 'A presets file must hold an object such as {"version": 6}, not an array.');
    file.incomplete = true;
    return void 0;
  }
};

// src/presets/inherit/conditions.ts
function inheritConditions(lineages) {
  const states = /* @__PURE__ */ new Map();
  const stateOf = (lineage) => {
    const state2 = states.get(lineage) ?? { condition: member(lineage.preset.node, "condition"), settled: false };
    states.set(lineage, state2);
    return state2;
  };
  const nameOf2 = ({ preset }) => preset.name?.value ?? "";
  const orderMatters = lineages.some((lineage) => stateOf(lineage).condition?.type === "null");
  for (const start of orderMatters ? lineages.toSorted((a, b) => compareNames(nameOf2(a), nameOf2(b))) : lineages) {
    const stack = [{ lineage: start, next: 0, settles: true }];
    for (let visit; visit = stack.at(-1); ) {
      const state2 = stateOf(visit.lineage);
      const parent = state2.settled ? void 0 : visit.lineage.parents[visit.next++];
      if (parent) {
        stack.push({ lineage: parent, next: 0, settles: true });
        continue;
      }
      if (state2.condition?.type === "null") state2.condition = void 0;
      else state2.settled ||= visit.settles;
      stack.pop();
      const child = stack.at(-1);
      if (child) {
        stateOf(child.lineage).condition ??= state2.condition;
        child.settles &&= state2.settled;
      }
    }
  }
  return (lineage) => stateOf(lineage).condition;
}

// src/presets/inherit/inherit.ts
function inherit(lineages, maps, forecast) {
  const conditionOf = inheritConditions(lineages);
  const safeFrom = (node) => node.type === "string" ? forecast.safeFrom(node) : 0;
  const all = /* @__PURE__ */ new Map();
  for (const lineage of lineages) {
    const { preset, orphaned } = lineage;
    const fields = new Map(preset.fields);
    let environment = maps.of(ownVariables(preset, "environment"), safeFrom);
    let variables = maps.of(ownVariables(preset, VARIABLES_KEY[preset.kind]), safeFrom);
    for (const parent of lineage.parents.flatMap((other) => all.get(other.preset) ?? [])) {
      inheritFields(fields, parent.fields);
      environment = maps.merge(environment, parent.environment, nameSpan(preset));
      variables = maps.merge(variables, parent.variables, nameSpan(preset));
    }
    all.set(preset, { preset, orphaned, fields, condition: conditionOf(lineage), environment, variables });
  }
  return all;
}
function inheritFields(fields, parent) {
  for (const [path30, node] of parent) if (path30 !== "configFile" && !fields.has(path30)) fields.set(path30, node);
}

// src/presets/inherit/lineage.ts
function traceLineages(presets, references, faults) {
  const done = /* @__PURE__ */ new Map();
  const depths = /* @__PURE__ */ new Map();
  const stack = [];
  const enter = (preset) => {
    depths.set(preset, stack.length);
    stack.push({
      lineage: { preset, parents: [], orphaned: member(preset.node, "inherits")?.type === "broken" },
      next: 0
    });
  };
  for (const start of presets) {
    if (!done.has(start)) enter(start);
    for (let visit; visit = stack.at(-1); ) {
      const { lineage } = visit;
      const { preset } = lineage;
      const name = itemsOf(member(preset.node, "inherits"))[visit.next];
      if (!name) {
        stack.pop();
        done.set(preset, lineage);
        continue;
      }
      const parent = name.type === "string" ? references.follow(preset.kind, name, preset) : void 0;
      if (parent && !depths.has(parent)) {
        enter(parent);
        continue;
      }
      const finished = parent && done.get(parent);
      if (finished) lineage.parents.push(finished);
      else if (parent && name.type === "string" && !faults.full)
        reportCycle(stack.slice(depths.get(parent)), name, faults);
      lineage.orphaned ||= finished?.orphaned ?? true;
      visit.next++;
    }
  }
  return [...done.values()];
}
function reportCycle(visits, closing, faults) {
  const key = `inheritance ${closing.value} ${visits[0]?.lineage.preset.kind ?? ""}`;
  if (faults.has(key)) return;
  const others = visits.flatMap(({ lineage }) => lineage.preset.name ?? []);
  const cycle = describeCycle([others.pop() ?? closing, ...others], quoteNode);
  faults.error(closing, `The presets inherit in a cycle: ${cycle}. Remove one of these from "inherits".`, {
    key,
    related: others.map((span) => ({ span, message: "Part of the cycle." }))
  });
}

// src/presets/inherit/requirements.ts
var OPTIONAL_SINCE = 3;
function checkRequirements(lineages, inheritedOf, maps, faults) {
  const excused = /* @__PURE__ */ new Set();
  for (const lineage of lineages) {
    const inherited = inheritedOf(lineage);
    if (lineage.orphaned || lineage.parents.some((parent) => excused.has(parent))) excused.add(lineage);
    if (!inherited || lineage.preset.hidden !== false) continue;
    if (!excused.has(lineage) && reportMissing(inherited, faults)) excused.add(lineage);
    if (lineage.preset.kind !== "configure") continue;
    checkCategories(inherited, faults);
    const unnamed = maps.get(inherited.variables, "");
    if (unnamed) faults.error(keySpan(unnamed), "A cache variable needs a name. Give it one, or remove it.");
  }
}
function reportMissing({ preset, fields }, faults) {
  const isConfigure = preset.kind === "configure";
  const needed = !isConfigure ? ["configurePreset"] : preset.file.schema < OPTIONAL_SINCE ? ["generator", "binaryDir"] : [];
  const missing = needed.filter((key) => !fields.has(key));
  if (missing.length === 0) return false;
  const optional = isConfigure ? ` From ${describeSchema(OPTIONAL_SINCE)} on, both are optional.` : "";
  faults.error(
    nameSpan(preset),
    `The ${describePreset(preset)} has no ${missing.map((key) => `"${key}"`).join(" and no ")}, of its own or inherited. Add ${missing.length > 1 ? "them" : "it"}, or set "hidden" to true if the preset is only there to be inherited.${optional}`
  );
  return true;
}
function checkCategories({ preset, fields }, faults) {
  for (const [path30, error] of fields) {
    if (error.value !== true || !path30.startsWith("errors.")) continue;
    const warning2 = fields.get(path30.replace("errors.", "warnings."));
    if (warning2?.value !== false) continue;
    const category = error.file.text.slice(error.keyStart, error.keyEnd);
    faults.error(
      keySpan(error),
      `In the ${describePreset(preset)}, ${category} is true in "errors" but false in "warnings", on ${describePlace(warning2, error.file)}. A warning that is off cannot be an error: change one of the two.`,
      {
        key: `category ${keyOf(error)} ${keyOf(warning2)}`,
        related: [{ span: keySpan(warning2), message: "Turned off here." }]
      }
    );
  }
}

// src/base/secrets.ts
var SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(KEY|PAT|PASS|AUTH|DSN|SAS)(_|$)/i;
var POINTS_ELSEWHERE = /_(FILE|PATH|DIR|SOCK|URL)$|^INPUT_CACHE-KEY$/i;
var PASSWORD_IN_URL = /:\/\/[^/:@\s]*:([^/@\s]+)@/g;
var SHORTEST_SECRET = 6;
function looksSecret(name) {
  return SECRET_NAME.test(name) && !POINTS_ELSEWHERE.test(name);
}
function secretValues(...environments) {
  const found = /* @__PURE__ */ new Set();
  for (const [name, value = ""] of environments.flatMap((env) => Object.entries(env))) {
    for (const [, password = ""] of value.matchAll(PASSWORD_IN_URL)) found.add(password);
    if (looksSecret(name)) for (const line of value.split(/[\r\n]+/)) found.add(line.trim());
  }
  return [...found].filter((value) => value.length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
}
function argumentAsVariable(argument) {
  const [, name = "", value = argument] = /^(?:-D|--)?([\w.-]+)(?::\w+)?=(.*)$/s.exec(argument) ?? [];
  return { [name.replaceAll("-", "_")]: value };
}
function maskSecrets(text2, secrets) {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, "***"), text2);
}

// src/presets/macros/expander.ts
var STEP_COST = 16;
var MOST_UNSET = 20;
var NONE = [];
function plain(text2) {
  return { text: text2, fromProcess: false, secret: false, unset: NONE };
}
var Expander = class {
  constructor(scope, budget, sink) {
    this.scope = scope;
    this.budget = budget;
    this.sink = sink;
  }
  scope;
  budget;
  sink;
  /** The first `$vendor{}` met. CMake stops there, so no later fault is reported. */
  vendor;
  done = /* @__PURE__ */ new Map();
  active = /* @__PURE__ */ new Map();
  stack = [];
  get faults() {
    return this.vendor ? void 0 : this.sink;
  }
  /** Undefined after a fault or a `$vendor{}`. Give `name` for the value of an environment variable. */
  expand(node, name) {
    if (name !== void 0 && this.done.has(name)) return this.done.get(name);
    let result;
    this.push(node, name);
    for (let frame; frame = this.stack.at(-1); ) {
      const part = frame.parts[frame.next];
      if (part === void 0) result = this.pop(frame);
      else if (typeof part === "string") this.append(frame, plain(part));
      else this.substitute(frame, part);
    }
    return result;
  }
  push(node, name) {
    const fits2 = this.withinLimit(node.value, node) && this.budget.spend(STEP_COST + node.value.length, node);
    const result = fits2 ? { ...plain(""), secret: node.file.outside || name !== void 0 && looksSecret(name) } : void 0;
    if (name !== void 0) this.active.set(name, this.stack.length);
    this.stack.push({ name, node, parts: fits2 ? splitMacros(node.value) : [], next: 0, result });
  }
  pop({ name, result }) {
    this.stack.pop();
    if (name !== void 0) {
      this.active.delete(name);
      this.done.set(name, result);
    }
    return result;
  }
  substitute(frame, macro) {
    const { name } = macro;
    const own = macro.namespace === "env" && !isMalformed(macro) ? this.scope.ownVariable(name) : void 0;
    const cycleStart = this.active.get(name);
    let value;
    if (own?.type !== "string") value = own?.type === "broken" ? void 0 : this.lookUp(frame.node, macro);
    else if (this.done.has(name)) value = this.done.get(name);
    else if (cycleStart !== void 0) this.reportCycle(cycleStart, frame.node);
    else {
      this.push(own, name);
      return;
    }
    this.append(frame, this.budget.spend(STEP_COST + (value?.text.length ?? 0), frame.node) ? value : void 0);
  }
  lookUp(node, macro) {
    const { faults, scope } = this;
    const { namespace, name } = macro;
    if (isMalformed(macro)) {
      if (faults) reportMalformed(node, macro, faults);
    } else if (namespace === "vendor") {
      const reader = this.stack.at(-2);
      if (!reader) this.vendor ??= { node, macro };
      else if (faults) reportVendorBehindVariable(reader.node, reader.parts[reader.next], faults);
    } else if (namespace !== "") {
      const text2 = scope.processVariable(name);
      return text2 ? { text: text2, fromProcess: true, secret: looksSecret(name), unset: NONE } : { ...plain(""), unset: text2 === void 0 ? [name] : NONE };
    } else if (node.boundToFile) return plain(node.file.folder);
    else {
      const needed = MACRO_SINCE.get(name) ?? 1;
      if (scope.preset.file.schema >= needed) return plain(scope.builtin(name));
      if (faults) reportTooNew(node, macro, needed, scope.preset, faults);
    }
    return void 0;
  }
  append(frame, value) {
    const { result } = frame;
    frame.next++;
    if (!result || !value || !this.withinLimit(result.text += value.text, frame.node)) {
      frame.result = void 0;
      return;
    }
    result.fromProcess ||= value.fromProcess;
    result.secret ||= value.secret;
    if (value.unset.length > 0) result.unset = [.../* @__PURE__ */ new Set([...result.unset, ...value.unset])].slice(0, MOST_UNSET);
  }
  withinLimit(text2, node) {
    if (text2.length <= LIMITS.expandedValue) return true;
    this.faults?.limit(node, `This value expands to more than the limit of ${LIMITS.expandedValue / MIB} MiB.`);
    return false;
  }
  reportCycle(start, where) {
    const { faults } = this;
    if (!faults || !this.budget.spend(STEP_COST * (this.stack.length - start), where)) return;
    const links = this.stack.slice(start).map(({ name = "", node, parts, next }) => ({ name, node, macro: parts[next] }));
    reportVariableCycle(links, this.scope.preset, faults);
  }
};

// src/presets/conditions/regex-syntax.ts
var RegexError = class extends Error {
};
var MOST_GROUPS = 31;
var TOO_BIG = 65535;
var NODE_SIZE = 3;
var SPECIAL = "^$.[()|?+*\\";
function toBytes(text2) {
  return Buffer.from(text2).toString("latin1").split("\0", 1).join("");
}
function parseRegex(source) {
  return new Parser2(toBytes(source)).whole();
}
function mayBeEmpty(pattern) {
  switch (pattern.kind) {
    case "sequence":
      return pattern.parts.every(mayBeEmpty);
    case "choice":
      return pattern.parts.some(mayBeEmpty);
    default:
      return pattern.kind !== "byte" && pattern.kind !== "+";
  }
}
function isRepeat(character) {
  return character === "*" || character === "+" || character === "?";
}
var Parser2 = class {
  constructor(source) {
    this.source = source;
  }
  source;
  at = 0;
  groups = 0;
  size = 1;
  /** Whether the last atom was a plain character, which shares a node with the next in CMake's compiled form. */
  inRun = false;
  whole() {
    const pattern = this.choice();
    if (this.at < this.source.length) throw new RegexError("a ) has no (. Write \\\\) for the character itself");
    return pattern;
  }
  grow(bytes) {
    this.size += bytes;
    if (this.size >= TOO_BIG) throw new RegexError("it passes CMake's limit on the size of a pattern");
  }
  choice() {
    const parts = [this.sequence()];
    for (; this.source[this.at] === "|"; parts.push(this.sequence())) this.at++;
    this.grow(NODE_SIZE);
    return { kind: "choice", parts };
  }
  sequence() {
    const parts = [];
    this.inRun = false;
    while (!"|)".includes(this.source.charAt(this.at))) parts.push(this.piece());
    this.grow(parts.length > 0 ? NODE_SIZE : 2 * NODE_SIZE);
    return { kind: "sequence", parts };
  }
  piece() {
    const part = this.atom();
    const kind = this.source[this.at];
    if (!isRepeat(kind)) return part;
    if (kind !== "?" && mayBeEmpty(part)) throw new RegexError(`${kind} repeats something that may be empty`);
    if (isRepeat(this.source[++this.at])) {
      throw new RegexError("two of *, + and ? follow each other, and CMake has no lazy or possessive forms");
    }
    this.grow(NODE_SIZE * (kind === "?" ? 3 : part.kind === "byte" ? 1 : 4));
    return { kind, part };
  }
  atom() {
    let character = this.source.charAt(this.at++);
    const isPlain = !SPECIAL.includes(character) && !isRepeat(this.source[this.at]);
    this.grow(isPlain && this.inRun ? -1 : NODE_SIZE);
    this.inRun = false;
    if (isRepeat(character)) {
      const isExtension = character === "?" && this.source[this.at - 2] === "(";
      throw new RegexError(
        isExtension ? "CMake has no (?...) forms. Use a plain group" : `${character} follows nothing that it could repeat`
      );
    }
    if (character === "^" || character === "$") return { kind: character === "^" ? "start" : "end" };
    if (character === ".") return { kind: "byte", accepts: () => true };
    if (character === "[") return this.set();
    if (character === "(") return this.group();
    if (character === "\\") character = this.source.charAt(this.at++);
    if (character === "") throw new RegexError("it ends in a backslash");
    this.grow(2);
    this.inRun = isPlain;
    const code = character.charCodeAt(0);
    return { kind: "byte", accepts: (byte) => byte === code };
  }
  group() {
    if (++this.groups > MOST_GROUPS) throw new RegexError(`it has more groups than CMake's limit of ${MOST_GROUPS}`);
    const pattern = this.choice();
    if (this.source[this.at++] !== ")") throw new RegexError("a ( is not closed. Write \\\\( for the character itself");
    this.inRun = false;
    return pattern;
  }
  set() {
    const { source } = this;
    const members = /* @__PURE__ */ new Set();
    const negated = source[this.at] === "^";
    if (negated) this.at++;
    for (const first = this.at; source[this.at] !== "]" || this.at === first; this.at++) {
      if (this.at >= source.length) throw new RegexError("a [ is not closed. Write \\\\[ for the character itself");
      const isRange = source[this.at] === "-" && this.at > first && (source[this.at + 1] ?? "]") !== "]";
      const from = isRange ? source.charCodeAt(this.at++ - 1) + 1 : source.charCodeAt(this.at);
      const to = source.charCodeAt(this.at);
      if (from > to + 1) throw new RegexError("a range in [ ] runs backwards");
      for (let code = from; code <= to; code++) members.add(code);
      this.grow(to - from + 1);
    }
    this.at++;
    this.grow(1);
    return { kind: "byte", accepts: (byte) => members.has(byte) !== negated };
  }
};

// src/presets/conditions/regex.ts
function state(kind, next, accepts) {
  return { kind, next, accepts, seenAt: -1 };
}
function compile(pattern, after) {
  switch (pattern.kind) {
    case "byte":
      return state("byte", [after], pattern.accepts);
    case "start":
    case "end":
      return state(pattern.kind, [after]);
    case "sequence":
      return pattern.parts.reduceRight((rest, part) => compile(part, rest), after);
    case "choice":
      return state(
        "fork",
        pattern.parts.map((part) => compile(part, after))
      );
    case "?":
      return state("fork", [compile(pattern.part, after), after]);
    default: {
      const loop = state("fork", [after]);
      const body = compile(pattern.part, loop);
      loop.next.push(body);
      return pattern.kind === "*" ? loop : body;
    }
  }
}
function searchRegex(source, text2, spend) {
  const entry = compile(parseRegex(source), state("match", []));
  const bytes = toBytes(text2);
  let pending = [];
  for (let at = 0; at <= bytes.length; at++) {
    const advanced = [];
    let steps = 0;
    for (let current = entry; current; current = pending.pop(), steps++) {
      if (current.seenAt === at) continue;
      current.seenAt = at;
      const { kind, accepts, next } = current;
      if (kind === "match") return true;
      const passes = accepts ? at < bytes.length && accepts(bytes.charCodeAt(at)) : kind === "fork" || at === (kind === "start" ? 0 : bytes.length);
      if (passes) for (const following of next) (accepts ? advanced : pending).push(following);
    }
    if (!spend(steps)) return void 0;
    pending = advanced;
  }
  return false;
}

// src/presets/conditions/evaluate.ts
var COMPARISONS = /* @__PURE__ */ new Map([
  ["equals", ["equals", true, "lhs", "rhs"]],
  ["notEquals", ["equals", false, "lhs", "rhs"]],
  ["inList", ["inList", true, "string", "list"]],
  ["notInList", ["inList", false, "string", "list"]],
  ["matches", ["matches", true, "string", "regex"]],
  ["notMatches", ["matches", false, "string", "regex"]]
]);
function evaluate(node, expander) {
  if (!node || !expander.budget.spend(STEP_COST, node)) return void 0;
  if (node.type === "boolean")
    return { holds: node.value, findings: [{ test: "const", held: node.value, operands: [] }] };
  const type2 = as("string", member(node, "type"))?.value ?? "";
  if (type2 === "const") return evaluate(member(node, "value"), expander);
  if (type2 === "not") {
    const inner = evaluate(member(node, "condition"), expander);
    return inner && { ...inner, holds: !inner.holds };
  }
  if (type2 === "anyOf" || type2 === "allOf") {
    const list = as("array", member(node, "conditions"));
    return list && combine(itemsOf(list), type2 === "anyOf", expander);
  }
  const comparison = COMPARISONS.get(type2);
  if (!comparison) return void 0;
  const [test2, wanted, subject, against] = comparison;
  const finding2 = compare(test2, as("string", member(node, subject)), member(node, against), expander);
  return finding2 && { holds: finding2.held === wanted, findings: [finding2] };
}
function combine(conditions2, decisive, expander) {
  const findings = [];
  for (const condition of conditions2) {
    const verdict2 = evaluate(condition, expander);
    if (!verdict2 || verdict2.holds === decisive) return verdict2;
    findings.push(verdict2.findings);
  }
  return { holds: !decisive, findings: findings.flat() };
}
function compare(test2, subjectNode, against, expander) {
  const operandOf = (node) => {
    const expansion = expander.expand(node);
    return expansion && { ...expansion, node };
  };
  const subject = subjectNode && operandOf(subjectNode);
  const operands = subject ? [subject] : [];
  let failed = !subject || !against || against.type === "broken";
  let held = false;
  for (const node of stringsOf(against)) {
    const other = operandOf(node);
    const result = other && (test2 === "matches" ? matches(subject?.text ?? "", other, expander) : subject?.text === other.text);
    if (other) operands.push(other);
    failed ||= result === void 0;
    held = result === true;
    if (held || expander.budget.exhausted) break;
  }
  return failed ? void 0 : { test: test2, held, operands };
}
function matches(text2, { node, text: regex }, expander) {
  if (!expander.budget.spend(STEP_COST * regex.length, node)) return void 0;
  try {
    return searchRegex(regex, text2, (steps) => expander.budget.spend(steps, node));
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    expander.faults?.error(node, `The regular expression ${quoteNode(node)} is invalid: ${error.message}.`, {
      key: `regex ${keyOf(node)}`
    });
    return void 0;
  }
}

// src/presets/conditions/explain.ts
var MOST_SHOWN = 8;
var VERBS = { equals: "equal", inList: "be one of", matches: "match" };
function explainCondition(condition, findings, secrets) {
  const operands = findings.flatMap((finding2) => finding2.operands);
  const unsetVariables = [...new Set(operands.flatMap(({ unset }) => unset))];
  const needs = findings.filter(({ test: test2 }) => test2 !== "const").slice(0, MOST_SHOWN).map(describeNeed);
  const changed = new Map(
    operands.filter(({ node, text: text2 }) => node.value !== text2).map((operand) => [operand.node.value, operand])
  );
  const seen = [...changed.values()].slice(0, MOST_SHOWN);
  const sentence = (show) => {
    if (needs.length === 0) return "is disabled by its condition, which is always false";
    const values = seen.map((operand) => `${quoteNode(operand.node)} ${show(operand)}`).join(" and ");
    return `is disabled by its condition, which needs ${needs.join(", or ")}${values && `, but here ${values}`}`;
  };
  const explanation = sentence(describeValue2);
  const explanationWithValues = sentence(
    (operand) => operand.fromProcess && !operand.secret ? `is ${quote(maskSecrets(operand.text, secrets()))}` : describeValue2(operand)
  );
  return {
    reason: "condition",
    place: placeOf(headSpan(condition)),
    explanation,
    ...explanationWithValues !== explanation && { explanationWithValues },
    unsetVariables
  };
}
function describeNeed({ test: test2, held, operands }) {
  const [subject = "", ...others] = operands.slice(0, MOST_SHOWN + 1).map(({ node }) => quoteNode(node));
  const more = operands.length > MOST_SHOWN + 1 ? ", ..." : "";
  const against = test2 === "inList" ? `[${others.join(", ")}${more}]` : others.join("");
  return `${subject} ${held ? "not to" : "to"} ${VERBS[test2]} ${against}`;
}
function describeValue2({ node, text: text2, fromProcess, secret, unset }) {
  const missing = unset.length > 0 && !node.file.outside ? ` (${unset.join(", ")} ${unset.length > 1 ? "are" : "is"} not set)` : "";
  if (text2 === "") return `is empty${missing}`;
  if (secret) return "has a value that is not shown";
  return fromProcess ? `has a value from the environment${missing}` : `is ${quote(text2)}${missing}`;
}

// src/presets/macros/variables-view.ts
var VariablesView = class {
  constructor(get, names, all) {
    this.get = get;
    this.names = names;
    this.all = all;
  }
  get;
  names;
  all;
  get size() {
    return this.names().size;
  }
  has(name) {
    return this.get(name) !== void 0;
  }
  forEach(visit) {
    for (const [name, value] of this) visit(value, name, this);
  }
  entries() {
    return this.all().entries();
  }
  keys() {
    return this.names().keys();
  }
  values() {
    return this.all().values();
  }
  [Symbol.iterator]() {
    return this.entries();
  }
};

// src/presets/macros/preset.ts
var ENTRY_COST = 96;
var PresetExpansion = class {
  constructor(context, scopes, maps) {
    this.context = context;
    this.scopes = scopes;
    this.maps = maps;
    this.checking = new Budget(LIMITS.allExpansion, (span) => {
      context.faults.limit(
        span,
        `Here the expansion of all presets together passes the limit of ${LIMITS.allExpansion / MIB} MiB.`
      );
    });
    this.reading = new Budget(Math.max(LIMITS.allExpansion, memoryLimit() / 4), refuseToRead);
  }
  context;
  scopes;
  maps;
  checking;
  reading;
  /** Fields without macros, which are the same for every preset that inherits them. */
  literals = /* @__PURE__ */ new Map();
  secrets;
  /** Goes in CMake's order: the environment, the condition, the other fields. */
  expand({ preset, fields, condition, variables }, environment) {
    const scope = this.scopes.of(preset, environment);
    const expander = new Expander(scope, this.checking, this.context.faults);
    this.check(environment, true, scope, expander);
    const verdict2 = evaluate(condition, expander);
    const strings2 = /* @__PURE__ */ new Map();
    for (const field of EXPANDED_FIELDS[preset.kind]) {
      const node = fields.get(field);
      if (field === VARIABLES) this.check(variables, false, scope, expander);
      else if (node) strings2.set(field, this.expandField(node, expander));
    }
    let unusable2;
    if (preset.hidden) {
      const place = placeOf(keySpan(member(preset.node, "hidden") ?? preset.node));
      unusable2 = { reason: "hidden", place, explanation: "is hidden, so it can only be inherited", unsetVariables: [] };
    } else if (expander.vendor) {
      const { node, macro } = expander.vendor;
      const explanation = `uses the macro ${node.file.quote(macro.text)}, which only that vendor's tool can expand`;
      unusable2 = { reason: "vendor", place: placeOf(spanOf(node, macro)), explanation, unsetVariables: [] };
    } else if (condition && verdict2?.holds === false) {
      unusable2 = explainCondition(
        condition,
        verdict2.findings,
        () => this.secrets ??= secretValues(this.context.host.env)
      );
    }
    return {
      unusable: unusable2,
      strings: strings2,
      environment: this.view(environment, true, scope),
      variables: (overrides) => this.view(variables, false, scope, overrides)
    };
  }
  /** Expands the variables that might fail. */
  check(map, isEnvironment, { preset }, expander) {
    if (this.checking.exhausted || expander.vendor) return;
    const doubtful = variablesIn(map, preset.file.schema);
    if (!this.checking.spend(STEP_COST * doubtful.length, nameSpan(preset))) return;
    for (const { name, node } of doubtful) {
      if (node.type === "string" && expander.faults) expander.expand(node, isEnvironment ? name : void 0);
    }
  }
  expandField(node, expander) {
    const known = this.literals.get(node);
    if (known) return known;
    if (this.checking.exhausted) return [];
    const nodes = node.type === "object" ? ["any", "setup", "cleanup"].flatMap((key) => stringsOf(member(node, key))) : stringsOf(node);
    const strings2 = nodes.map((item) => locate2(item, expander));
    if (node.type === "array" && !nodes.some(({ value }) => value.includes("$"))) this.literals.set(node, strings2);
    return strings2;
  }
  view(map, isEnvironment, scope, overrides) {
    const read = (name, node, expander) => {
      if (node && this.reading.exhausted) refuseToRead(node);
      if (node?.type === "boolean") return { value: node.value ? "TRUE" : "FALSE", place: placeOf(node) };
      return node?.type === "string" ? locate2(node, expander, isEnvironment ? name : void 0) : void 0;
    };
    return new VariablesView(
      (name) => overrides?.get(name) ?? read(name, this.maps.get(map, name), new Expander(scope, this.reading)),
      () => {
        const set = variablesIn(map).filter(({ node }) => node.type === "string" || node.type === "boolean");
        return /* @__PURE__ */ new Set([...set.map(({ name }) => name), ...overrides?.keys() ?? []]);
      },
      () => {
        const expander = new Expander(scope, this.reading);
        const all = /* @__PURE__ */ new Map();
        for (const { name, node } of variablesIn(map)) {
          this.reading.spend(ENTRY_COST + name.length, node);
          const value = read(name, node, expander);
          if (value) all.set(name, value);
        }
        for (const [name, value] of overrides ?? []) all.set(name, value);
        return all;
      }
    );
  }
};
function refuseToRead(span) {
  const message = "Here the expanded variables of all presets together pass the limit on memory.";
  throw new Failure({ severity: "error", tool: "presets", code: "limit", message, place: placeOf(span) });
}
function locate2(node, expander, name) {
  return { value: expander.expand(node, name)?.text ?? node.value, place: placeOf(node) };
}

// src/presets/macros/forecast.ts
var MODEST_GROWTH = 16 * 1024;
var ALL_MODEST_GROWTH = 16 * MIB;
var UNKNOWN = { length: Infinity, version: Infinity };
var Forecast = class {
  constructor(surroundings) {
    this.surroundings = surroundings;
    const { definitions } = surroundings;
    const readers = /* @__PURE__ */ new Map();
    const waiting = /* @__PURE__ */ new Map();
    const ready = [];
    for (const [name, values] of definitions) {
      const read = new Set(values.flatMap(variablesRead).filter((other) => definitions.has(other)));
      for (const other of read) if (!readers.get(other)?.push(name)) readers.set(other, [name]);
      if (read.size > 0) waiting.set(name, read.size);
      else ready.push(name);
    }
    for (const name of ready) {
      const worst = { length: 0, version: 0 };
      for (const { length, version: version2 } of (definitions.get(name) ?? []).map((value) => this.worstOf(value))) {
        worst.length = Math.max(worst.length, length);
        worst.version = Math.max(worst.version, version2);
      }
      this.variables.set(name, worst);
      for (const reader of readers.get(name) ?? []) {
        const left = (waiting.get(reader) ?? 0) - 1;
        waiting.set(reader, left);
        if (left === 0) ready.push(reader);
      }
    }
  }
  surroundings;
  /** A variable that is, or leads to, part of a cycle in any mix of presets never gets here. */
  variables = /* @__PURE__ */ new Map();
  growthLeft = ALL_MODEST_GROWTH;
  /** The schema version from which the string is sure to expand, and to a modest size. It may be infinity. */
  safeFrom(node) {
    const { length, version: version2 } = this.worstOf(node);
    const growth = length - node.value.length;
    if (length > LIMITS.expandedValue || growth > Math.min(MODEST_GROWTH, this.growthLeft)) return Infinity;
    this.growthLeft -= growth;
    return version2;
  }
  worstOf(node) {
    const { definitions, longestBuiltin, processVariable } = this.surroundings;
    const worst = { length: node.value.length, version: 0 };
    if (worst.length > LIMITS.expandedValue) return UNKNOWN;
    for (const macro of macrosIn(node.value)) {
      const { namespace, name } = macro;
      if (isMalformed(macro) || namespace === "vendor") return UNKNOWN;
      const own = namespace === "env" && definitions.has(name) ? this.variables.get(name) ?? UNKNOWN : void 0;
      const length = namespace === "" ? longestBuiltin(name) : Math.max(own?.length ?? 0, processVariable(name)?.length ?? 0);
      worst.length += length - macro.text.length;
      worst.version = Math.max(worst.version, (namespace === "" ? MACRO_SINCE.get(name) : own?.version) ?? 0);
    }
    return worst;
  }
};
function variablesRead({ value }) {
  if (value.length > LIMITS.expandedValue) return [];
  return macrosIn(value).flatMap(({ namespace, name }) => namespace === "env" ? [name] : []);
}

// src/presets/macros/scopes.ts
var Scopes = class {
  constructor(context, declarations, inherited, maps) {
    this.context = context;
    this.declarations = declarations;
    this.inherited = inherited;
    this.maps = maps;
  }
  context;
  declarations;
  inherited;
  maps;
  processVariables = /* @__PURE__ */ new Map();
  of(preset, environment) {
    return {
      preset,
      builtin: (name) => {
        if (name === "presetName") return preset.name?.value ?? "";
        if (name === "generator") return preset.hidden ? "" : this.generatorFor(preset.name?.value ?? "");
        return name === "fileDir" ? preset.file.folder : this.context.macros.get(name) ?? "";
      },
      ownVariable: (name) => this.maps.get(environment, name),
      processVariable: this.processVariable
    };
  }
  forecast() {
    const definitions = /* @__PURE__ */ new Map();
    const longest = new Map([...this.context.macros].map(([name, value]) => [name, value.length]));
    const note = (name, value = "") => longest.set(name, Math.max(longest.get(name) ?? 0, value.length));
    for (const preset of Object.values(this.declarations.all).flat()) {
      note("presetName", preset.name?.value);
      note("generator", as("string", preset.fields.get("generator"))?.value);
      note("fileDir", preset.file.folder);
      for (const [name, node] of ownVariables(preset, "environment")) {
        if (node.type === "string" && !definitions.get(name)?.push(node)) definitions.set(name, [node]);
      }
    }
    return new Forecast({
      definitions,
      longestBuiltin: (name) => longest.get(name) ?? 0,
      processVariable: this.processVariable
    });
  }
  /** Remembered, since on Windows each look-up goes through the whole environment. */
  processVariable = (name) => {
    if (!this.processVariables.has(name)) this.processVariables.set(name, readVariable(this.context.host, name));
    return this.processVariables.get(name);
  };
  /** CMake goes by the name alone, so a preset can get the generator of a namesake of another kind. */
  generatorFor(name) {
    const { build: build3, test: test2, configure: configure2 } = this.declarations.named;
    const field = (preset, key) => as("string", preset && this.inherited.get(preset)?.fields.get(key))?.value ?? "";
    const dependent3 = build3.get(name) ?? test2.get(name);
    return field(configure2.get(dependent3 ? field(dependent3, "configurePreset") : name), "generator");
  }
};

// src/presets/references.ts
import path12 from "node:path";

// src/presets/files/neighbours.ts
import path11 from "node:path";
var MOST_FILES = 100;
var LARGEST_FILE = 256 * 1024;
var LIKELY_FOLDER = /cmake|preset/i;
var Neighbours = class {
  constructor(files) {
    this.files = files;
  }
  files;
  definitions;
  /** The path of a file that defines the preset. */
  find(kind, name) {
    this.definitions ??= new Map(
      this.candidates().flatMap((file) => presetsIn(file).map((key) => [key, file]))
    );
    return this.definitions.get(`${kind}Presets ${name}`);
  }
  candidates() {
    const inside = (folder) => namesIn(folder).map((name) => path11.join(folder, name));
    const folders = new Set(this.files.filter(({ outside }) => !outside).map((file) => path11.dirname(file.path)));
    const loaded = new Set(this.files.map((file) => file.path));
    return [...folders].flatMap(inside).flatMap(
      (entry) => entry.endsWith(".json") ? [entry] : LIKELY_FOLDER.test(path11.basename(entry)) ? inside(entry) : []
    ).filter((entry) => entry.endsWith(".json") && !loaded.has(entry)).slice(0, MOST_FILES);
  }
};
function presetsIn(file) {
  const entry = lookUp(file);
  if (entry?.kind !== "file" || entry.size > LARGEST_FILE) return [];
  try {
    const root = JSON.parse(decode(readBytes(file, entry.size)).text);
    return Object.entries(root).flatMap(
      ([key, list]) => key.endsWith("Presets") ? list.map(({ name }) => `${key} ${name}`) : []
    );
  } catch {
    return [];
  }
}

// src/presets/references.ts
var MOST_COMPARISONS = 1e6;
var MOST_CHOICES = 12;
var LONGEST_CHOICE = 200;
var INCLUDE_SINCE = 4;
var References = class {
  constructor(declarations, context) {
    this.declarations = declarations;
    this.context = context;
    this.neighbours = new Neighbours(declarations.files);
  }
  declarations;
  context;
  reach = /* @__PURE__ */ new Map();
  neighbours;
  missing = /* @__PURE__ */ new Set();
  comparisons = 0;
  /** Reports a preset that is missing or out of reach. `from` may have inherited the name from another file. */
  follow(kind, name, from) {
    const target = this.declarations.named[kind].get(name.value);
    if (target?.file === from.file) return target;
    const { files, incomplete } = this.reachOf(from.file);
    if (incomplete || this.context.faults.full) return target;
    if (!target) this.reportMissing(kind, name, from);
    else if (!files.has(target.file)) this.reportUnreachable(target, name);
    return target;
  }
  reachOf(file) {
    let reach = this.reach.get(file);
    if (!reach) {
      const files = /* @__PURE__ */ new Set([file]);
      for (const reached of files) for (const included of reached.includes) files.add(included);
      reach = { files, incomplete: [...files].some(({ incomplete }) => incomplete) };
      this.reach.set(file, reach);
    }
    return reach;
  }
  reportMissing(kind, name, from) {
    const { faults } = this.context;
    if (this.missing.has(name)) return;
    this.missing.add(name);
    const elsewhere = this.neighbours.find(kind, name.value);
    const key = elsewhere === void 0 ? `near ${kind} ${name.value}` : includeKey(name.file, elsewhere);
    if (faults.has(key)) {
      faults.alsoAt(key, { span: name, message: `${quoteNode(name)} is missing here too.` });
      return;
    }
    const verb = from.kind === kind ? "inherits" : from.kind === "workflow" ? "has the step" : 'has the "configurePreset"';
    const problem = `The ${describePreset(from)} ${verb} ${quoteNode(name)}, but there is no such ${kind} preset`;
    if (elsewhere !== void 0) {
      faults.error(name, `${problem} here. ${this.notIncluded(elsewhere, name.file)}`, { key });
      return;
    }
    const choices = this.choices(kind, from);
    const meant = nearest(name.value, choices);
    const start = `${problem}.${this.otherKind(kind, name, from)}`;
    if (meant !== void 0) {
      faults.error(name, `${start} Did you mean ${quote(meant)}? If not, define it or include its file.`, { key });
    } else {
      const list = choices.length > 0 ? `, or use one of ${quoteAll(choices, MOST_CHOICES)}` : "";
      faults.error(name, `${start} Define it, or include the file that does${list}.`);
    }
  }
  notIncluded(target, from) {
    const advice = from.includesByHost ? ` on ${this.context.host.systemName}. Define it for every system, or move the presets that need it into that file.` : `. ${includeAdvice(from, target)}`;
    return `${displayName(target, this.context)} defines it, but is not included${advice}`;
  }
  otherKind(kind, name, from) {
    const isOther = (preset) => preset !== void 0 && preset !== from;
    const other = PRESET_KINDS.find((candidate) => isOther(this.declarations.named[candidate].get(name.value)));
    if (!other) return "";
    if (from.kind === kind) return ` A preset inherits only from its own kind, and that is a ${other} preset.`;
    return from.kind === "workflow" ? ` There is a ${other} preset of that name.` : "";
  }
  /** Hidden presets exist to be inherited, so they come first as parents, and are no choice for anything else. */
  choices(kind, from) {
    const presets = this.declarations.named[kind];
    this.comparisons += presets.size;
    if (this.comparisons > MOST_COMPARISONS) return [];
    return [...presets].filter(([name, preset]) => preset !== from && !preset.file.outside && name.length <= LONGEST_CHOICE).filter(([, { hidden }]) => from.kind === kind || !hidden).sort(([, a], [, b]) => Number(b.hidden === true) - Number(a.hidden === true)).map(([name]) => name);
  }
  reportUnreachable(target, name) {
    const { file } = name;
    const { faults } = this.context;
    const key = includeKey(file, target.file.path);
    if (faults.has(key) || !target.name || this.reachOf(file).files.has(target.file)) return;
    let advice = target.file.outside ? 'Add that file to "include" in this one.' : includeAdvice(file, target.file.path);
    if (this.reachOf(target.file).files.has(file)) {
      advice = "That file includes this one, so including it back would be a cycle. Move the preset here, or to a file that this one includes.";
    }
    faults.error(
      name,
      `The ${describePreset(target)}, on ${describePlace(target.name, file)}, is unreachable from here: a file sees only its own presets and those that it includes. ${advice}`,
      { key, related: [{ span: target.name, message: "Defined here." }] }
    );
  }
};
function includeKey(from, target) {
  return `include ${from.path} ${target}`;
}
function includeAdvice(from, target) {
  const relative = path12.relative(path12.dirname(from.path), target).replaceAll(path12.sep, "/");
  const needs = from.schema < INCLUDE_SINCE ? `, which needs ${describeSchema(INCLUDE_SINCE)}` : "";
  return `Add ${from.quote(relative)} to "include" in this file${needs}.`;
}

// src/presets/warnings/conditions.ts
var SYSTEMS2 = ["Linux", "Windows", "Darwin"];
var NICKNAMES = new Map([
  ...["mac", "macos", "macosx", "osx", "apple"].map((name) => [name, "Darwin"]),
  ...["win", "win32", "win64"].map((name) => [name, "Windows"])
]);
function warnOfCondition(node, faults) {
  if (node?.type !== "object") return;
  for (const inner of [member(node, "condition"), ...itemsOf(member(node, "conditions"))])
    warnOfCondition(inner, faults);
  const operands = ["lhs", "rhs", "string", "list"].flatMap((key) => stringsOf(member(node, key)));
  const regex = as("string", member(node, "regex"));
  for (const operand of regex ? [...operands, regex] : operands) warnOfSkippedMacros(operand, faults);
  if (regex) warnOfDialect(regex, faults);
  else if (operands.some(({ value }) => value === "${hostSystemName}")) warnOfSystemNames(operands, faults);
}
function warnOfSkippedMacros(node, faults) {
  if (node.value.length > LIMITS.expandedValue) return;
  const macro = macrosIn(node.value).find(isMalformed);
  if (!macro || faults.has(malformedKey(node, macro))) return;
  faults.warning(
    spanOf(node, macro),
    `${explainMalformed(macro, node.file)} CMake skips it here, but fails wherever the condition gets this far.`
  );
}
function warnOfDialect(node, faults) {
  if (!/\\[dws]/.test(node.value.replaceAll("\\\\", ""))) return;
  faults.warning(
    node,
    `CMake's regular expressions have no \\d, \\w or \\s: a backslash and a letter match that letter. Use a set such as [0-9].`
  );
}
function warnOfSystemNames(operands, faults) {
  const present = SYSTEMS2.filter((system) => operands.some(({ value }) => value === system));
  for (const node of operands) {
    const meant = NICKNAMES.get(node.value.toLowerCase()) ?? nearest(node.value, SYSTEMS2);
    if (meant === void 0 || present.includes(meant) || node.value === "Minix") continue;
    faults.warning(node, `\${hostSystemName} is never ${quoteNode(node)}. Did you mean "${meant}"?`);
  }
}

// src/presets/warnings/generators.ts
var VISUAL_STUDIO = [
  "9 2008",
  "10 2010",
  "11 2012",
  "12 2013",
  "14 2015",
  "15 2017",
  "16 2019",
  "17 2022",
  "18 2026"
];
var GENERATORS2 = [
  "Ninja",
  "Ninja Multi-Config",
  "Unix Makefiles",
  "Xcode",
  "MinGW Makefiles",
  "MSYS Makefiles",
  "NMake Makefiles",
  "NMake Makefiles JOM",
  "Borland Makefiles",
  "Watcom WMake",
  "Green Hills MULTI",
  "FASTBuild",
  ...VISUAL_STUDIO.map((release2) => `Visual Studio ${release2}`).reverse()
];
var UNLISTED = /^(CodeBlocks|CodeLite|Eclipse CDT4|Kate|Sublime Text 2) - |^Visual Studio (\d\d?$|\d\d? \d{4} (Win64|ARM|IA64)$|(19|[2-9]\d) \d{4}$)/;
function warnOfGenerator(node, faults) {
  if (GENERATORS2.includes(node.value) || UNLISTED.test(node.value)) return;
  const meant = nearest(node.value, GENERATORS2);
  if (meant !== void 0) faults.warning(node, `CMake has no generator ${quoteNode(node)}. Did you mean "${meant}"?`);
  else if (/\$\w*\{/.test(node.value)) {
    faults.warning(
      node,
      'CMake does not expand macros in "generator". Name one, or leave it out and set the environment variable CMAKE_GENERATOR.'
    );
  }
}

// src/presets/warnings/presets.ts
function warnOfOwnFields({ node, fields }, faults) {
  const generator = as("string", fields.get("generator"));
  if (generator) warnOfGenerator(generator, faults);
  warnOfCondition(member(node, "condition"), faults);
}
function warnOfVisiblePreset({ preset, fields }, configure2, faults) {
  const name = fields.get("configurePreset");
  if (name && configure2?.hidden) {
    faults.warning(
      name,
      `The ${describePreset(preset)} cannot run, as its ${describePreset(configure2)} is hidden. Name a visible one, or hide this preset too.`,
      { key: `hidden configure ${keyOf(name)}` }
    );
  }
  const generator = as("string", fields.get("generator"));
  if (!generator || !/^Ninja|Makefiles/.test(generator.value)) return;
  for (const key of ["architecture", "toolset"]) {
    const value = fields.get(`${key}.value`);
    const strategy = fields.get(`${key}.strategy`);
    if (value?.type !== "string" || strategy && strategy.value !== "set") continue;
    faults.warning(
      value,
      `The ${describePreset(preset)} cannot be configured: Ninja and Makefile generators take no "${key}". Write {"value": ${value.file.quote(value.value)}, "strategy": "external"} to leave it to the environment.`,
      { key: `strategy ${keyOf(value)}` }
    );
  }
}
function warnOfStep(workflow, { name, target }, unusable2, faults) {
  if (!target || !unusable2 || unusable2.reason === "condition") return;
  const advice = unusable2.reason === "hidden" ? 'Name a preset that inherits it, or remove its "hidden".' : "Name another preset.";
  faults.warning(
    name,
    `The ${describePreset(workflow)} cannot run: its ${describePreset(target)} ${unusable2.explanation}. ${advice}`
  );
}

// src/presets/workflows.ts
function readSteps(workflow, surroundings) {
  const list = as("array", member(workflow.node, "steps"));
  const nodes = itemsOf(list);
  const typeOf = (node) => as("string", member(node, "type"));
  if (list && nodes.length === 0) {
    surroundings.faults.error(
      headSpan(list),
      `The ${describePreset(workflow)} has no steps. Add at least {"type": "configure", "name": "..."}.`
    );
  }
  checkOrder(nodes.map(typeOf), surroundings.faults);
  const steps = nodes.flatMap((node) => {
    const type2 = typeOf(node)?.value;
    const name = as("string", member(node, "name"));
    return type2 && name ? [{ type: type2, name, target: surroundings.references.follow(type2, name, workflow) }] : [];
  });
  checkConfigurePresets(steps, surroundings);
  return steps;
}
function checkOrder(types, faults) {
  const [first] = types;
  const configures = types.filter((type2) => type2?.value === "configure");
  if (first && first.value !== "configure") {
    const [late] = configures;
    const advice = late ? `Move the one on ${describePlace(late, first.file)} to the front.` : "Add one before this step.";
    faults.error(first, `The first step of a workflow must be a configure step, not a ${first.value} step. ${advice}`);
  }
  for (const extra of configures.slice(1)) {
    if (extra)
      faults.error(extra, "A workflow has only one configure step, its first. Give this one a workflow of its own.");
  }
}
function checkConfigurePresets(steps, { inherited, configurePresets, faults }) {
  const [configure2, ...others] = steps.filter(({ type: type2 }) => type2 === "configure");
  if (!configure2?.target || others.length > 0) return;
  const wanted = quoteNode(configure2.name);
  const later = steps.flatMap(({ type: type2, name, target }) => {
    const resolved = target && type2 !== "configure" ? inherited.get(target) : void 0;
    const node = resolved?.fields.get("configurePreset");
    const own = as("string", node);
    const isJudged = own ? configurePresets.has(own.value) || target?.hidden : !node && target?.hidden && !resolved?.orphaned;
    return resolved && isJudged ? [{ name, own, preset: resolved.preset }] : [];
  });
  const strays = later.filter(({ own }) => own?.value !== configure2.name.value);
  const shared = strays[0]?.own;
  if (shared && strays.length > 1 && later.every(({ own }) => own?.value === shared.value)) {
    faults.error(
      configure2.name,
      `This step configures ${wanted}, but the presets of the later steps all belong to the configure preset ${quoteNode(shared)}. Name that one here, or use steps whose "configurePreset" is ${wanted}.`
    );
    return;
  }
  for (const { name, own, preset } of strays) {
    const belongs = own ? `belongs to the configure preset ${quoteNode(own)} (${describePlace(own, name.file)})` : 'has no "configurePreset"';
    faults.error(
      name,
      `The ${describePreset(preset)} ${belongs}, but this workflow configures ${wanted}. Use a ${preset.kind} preset whose "configurePreset" is ${wanted}.`,
      { related: own && [{ span: own, message: "Its configure preset is set here." }] }
    );
  }
}

// src/presets/resolver.ts
var Resolver = class {
  constructor(declarations, context) {
    this.declarations = declarations;
    this.context = context;
    this.references = new References(declarations, context);
    this.maps = new VariableMaps(context.memory);
    this.scopes = new Scopes(context, declarations, this.inherited, this.maps);
    this.expansion = new PresetExpansion(context, this.scopes, this.maps);
  }
  declarations;
  context;
  inherited = /* @__PURE__ */ new Map();
  unusable = /* @__PURE__ */ new Map();
  references;
  maps;
  scopes;
  expansion;
  resolve() {
    this.inheritAll();
    const assembler = new Assembler(this.context);
    return {
      configure: this.expandAll("configure", (...preset) => assembler.configure(...preset)),
      build: this.expandAll("build", (...preset) => assembler.build(...preset)),
      test: this.expandAll("test", (...preset) => assembler.test(...preset)),
      package: this.expandAll("package", (...preset) => assembler.package(...preset)),
      workflow: this.workflows()
    };
  }
  inheritAll() {
    const { faults } = this.context;
    const forecast = this.scopes.forecast();
    for (const kind of STEP_TYPES) {
      const lineages = traceLineages(this.declarations.all[kind], this.references, faults);
      for (const [preset, inherited] of inherit(lineages, this.maps, forecast)) this.inherited.set(preset, inherited);
      checkRequirements(lineages, ({ preset }) => this.inherited.get(preset), this.maps, faults);
    }
  }
  expandAll(kind, assemble) {
    const presets = /* @__PURE__ */ new Map();
    for (const preset of this.declarations.all[kind]) {
      const inherited = this.inherited.get(preset);
      if (!inherited) continue;
      const configure2 = this.configurePresetOf(inherited);
      const expanded = this.expansion.expand(inherited, this.environmentOf(inherited, configure2));
      this.unusable.set(preset, expanded.unusable);
      if (!expanded.unusable) warnOfVisiblePreset(inherited, configure2, this.context.faults);
      if (preset.name && !presets.has(preset.name.value)) presets.set(preset.name.value, assemble(inherited, expanded));
    }
    for (const preset of this.declarations.all[kind]) warnOfOwnFields(preset, this.context.faults);
    return presets;
  }
  /** CMake does not look at that of a hidden preset. */
  configurePresetOf({ preset, fields }) {
    const name = as("string", fields.get("configurePreset"));
    return name && preset.hidden === false ? this.references.follow("configure", name, preset) : void 0;
  }
  /** The configure preset's variables come unexpanded, and are expanded as the later preset. */
  environmentOf({ preset, fields, environment }, configure2) {
    if (!configure2 || fields.get("inheritConfigureEnvironment")?.value === false) return environment;
    return this.maps.merge(environment, this.inherited.get(configure2)?.environment, nameSpan(preset));
  }
  workflows() {
    const { references, inherited, declarations } = this;
    const { faults } = this.context;
    const workflows = /* @__PURE__ */ new Map();
    for (const preset of declarations.all.workflow) {
      const steps = readSteps(preset, {
        references,
        inherited,
        faults,
        configurePresets: declarations.named.configure
      });
      for (const step2 of steps) warnOfStep(preset, step2, step2.target && this.unusable.get(step2.target), faults);
      if (!preset.name || workflows.has(preset.name.value)) continue;
      workflows.set(preset.name.value, {
        kind: "workflow",
        ...named2(preset),
        steps: steps.map(({ type: type2, name }) => ({ type: type2, name: name.value, place: placeOf(name) }))
      });
    }
    return workflows;
  }
};

// src/presets/index.ts
function resolvePresets(sourceDir, host, options = {}) {
  const absolute2 = path13.resolve(sourceDir);
  const slashed = absolute2.replaceAll(path13.sep, "/");
  const faults = new Faults();
  const memory = memoryLimit();
  const context = {
    sourceDir: slashed,
    root: path13.resolve(options.root ?? absolute2),
    host,
    macros: projectMacros(slashed, host),
    faults,
    memory: new Budget(memory, (span) => {
      faults.limit(
        span,
        `Here the presets, their values and what they inherit pass the limit of ${Math.round(memory / MIB)} MiB of memory.`
      );
    })
  };
  const files = loadFiles(context);
  const presets = new Resolver(declarePresets(files, context), context).resolve();
  return {
    presets: { sourceDir: absolute2, files: files.flatMap(describeFile), ...presets },
    diagnostics: faults.sorted(files.map(({ file }) => file.path))
  };
}

// src/modes/stopwatch.ts
function stopwatch() {
  const start = performance.now();
  return () => (performance.now() - start) / 1e3;
}

// src/modes/matrix.ts
function matrixMode(options, { host, root }) {
  const { sourceDir, runners } = options;
  const clock = stopwatch();
  const resolutions = new Map(
    SYSTEMS.map((system) => [system, resolvePresets(sourceDir, hostFor(system, host, runners.get(system)), { root })])
  );
  const presets = [...resolutions].find(([system]) => runners.has(system))?.[1].presets;
  let found;
  try {
    found = makeMatrix(resolutions, options, host.env);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    found = { diagnostics: error.diagnostics };
  }
  return { mode: "matrix", ok: !hasErrors(found.diagnostics), root, sourceDir, seconds: clock(), presets, ...found };
}

// src/cache/index.ts
import { rm } from "node:fs/promises";

// src/base/programs.ts
import { accessSync, constants, statSync } from "node:fs";
import path14 from "node:path";
var SUFFIXES = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [];
function isProgram(file) {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
function foldersIn(env, name) {
  const folders = (readVariable(currentHost(env), name) ?? "").split(path14.delimiter);
  return folders.filter(Boolean).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
}
function findProgram(name, env, cwd = ".") {
  const folders = /[\\/]/.test(name) ? ["."] : foldersIn(env, "PATH");
  const names = [
    ...SUFFIXES.map((suffix) => name + suffix),
    ...SUFFIXES.length === 0 || path14.extname(name) ? [name] : []
  ];
  return folders.flatMap((folder) => names.map((file) => path14.resolve(cwd, folder, file))).find(isProgram);
}

// src/cache/entry/writer.ts
import { createHash as createHash2 } from "node:crypto";
import { closeSync as closeSync2, ftruncateSync, lstatSync, openSync as openSync2, readlinkSync, writeSync } from "node:fs";

// src/cache/files/hashes.ts
import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
function shorten(hash) {
  return hash.digest("hex").slice(0, 24);
}
function digest(...values) {
  return shorten(createHash("sha256").update(JSON.stringify(values)));
}
var chunk;
function* chunksOf(file) {
  chunk ??= Buffer.allocUnsafe(1 << 20);
  const descriptor = openSync(file, "r");
  try {
    for (let size2; (size2 = readSync(descriptor, chunk, 0, chunk.length, null)) > 0; ) yield chunk.subarray(0, size2);
  } finally {
    closeSync(descriptor);
  }
}
function hashFile(file) {
  return ifPresent(() => {
    const hash = createHash("sha256");
    for (const part of chunksOf(file)) hash.update(part);
    return shorten(hash);
  });
}
function stampOf({ size: size2, mtimeMs, ctimeMs, ino }) {
  return `${size2}:${mtimeMs}:${ctimeMs}:${ino}`;
}
var COARSEST_TICK_MS = 2e3;
var Hashes = class {
  known = /* @__PURE__ */ new Map();
  learn(hashes) {
    for (const [file, stamp, hash] of hashes) {
      if (!this.known.has(file)) this.known.set(file, { stamp, hash, lasting: false });
    }
  }
  /** Undefined for anything but a readable file. */
  of(file) {
    const stats = statOf(file);
    if (!stats?.isFile()) return void 0;
    const stamp = stampOf(stats);
    const known = this.known.get(file);
    const hash = known?.stamp === stamp ? known.hash : hashFile(file);
    if (hash) this.known.set(file, { stamp, hash, lasting: Date.now() - stats.ctimeMs > COARSEST_TICK_MS });
    return hash;
  }
  /** What this run used and a later one may trust. */
  lasting(wanted) {
    const kept = [...this.known].filter(([file, { lasting }]) => lasting && wanted(file));
    return kept.map(([file, { stamp, hash }]) => [file, stamp, hash]);
  }
};
function differences(before, now) {
  const left = new Map(before);
  const found = { added: [], removed: [], edited: [] };
  for (const [name, hash] of now) {
    const old = left.get(name);
    if (old === void 0) found.added.push(name);
    else if (old !== hash) found.edited.push(name);
    left.delete(name);
  }
  return { ...found, removed: [...left.keys()] };
}
function changedNames(before, now) {
  const { added, removed, edited } = differences(before, now);
  return [...edited, ...added, ...removed];
}

// src/cache/entry/format.ts
var FORMAT = 1;
var MAGIC = Buffer.from("cmake-presets\0\0\0");
var TRAILER = { size: 48, length: 0, checksum: 8, format: 28, magic: 32 };
var CHECKSUM = "sha1";
var BadEntry = class extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
  kind;
};

// src/cache/entry/writer.ts
function fromDisk(folder, path30) {
  const file = `${folder}/${path30}`;
  const stats = lstatSync(file);
  const common = { path: path30, mode: stats.mode & 511, date: Math.floor(stats.mtimeMs) };
  if (stats.isSymbolicLink()) return { ...common, link: readlinkSync(file) };
  return stats.isFile() ? { ...common, chunks: () => chunksOf(file) } : common;
}
var EntryWriter = class {
  constructor(file, secrets) {
    this.file = file;
    this.secrets = secrets;
    this.descriptor = openSync2(file, "w");
  }
  file;
  secrets;
  /** How many groups of files were left out for holding a secret. */
  withheld = 0;
  size = 0;
  descriptor;
  checksum = createHash2(CHECKSUM);
  /** Stores all of the files or, where one holds a secret, none. */
  add(files) {
    const before = { size: this.size, checksum: this.checksum.copy() };
    const stored = [];
    for (const { chunks, ...file } of files) {
      const offset = this.size;
      if (this.secrets.finds(`${file.path}\0${file.link ?? ""}`) || !this.copy(chunks?.() ?? [])) {
        Object.assign(this, before);
        this.withheld++;
        return void 0;
      }
      stored.push(chunks ? { ...file, bytes: [offset, this.size - offset] } : file);
    }
    return stored;
  }
  /** False where the manifest itself holds a secret: then there is no entry. */
  finish(manifest) {
    const json2 = Buffer.from(JSON.stringify(manifest));
    if (!this.copy([json2])) return false;
    const trailer = Buffer.alloc(TRAILER.size);
    trailer.writeBigUInt64LE(BigInt(json2.length), TRAILER.length);
    this.checksum.digest().copy(trailer, TRAILER.checksum);
    trailer.writeUInt32LE(FORMAT, TRAILER.format);
    MAGIC.copy(trailer, TRAILER.magic);
    this.write(trailer);
    ftruncateSync(this.descriptor, this.size);
    return true;
  }
  close() {
    closeSync2(this.descriptor);
  }
  copy(chunks) {
    const holdsSecret = this.secrets.acrossChunks();
    for (const chunk2 of chunks) {
      if (holdsSecret(chunk2)) return false;
      this.checksum.update(chunk2);
      this.write(chunk2);
    }
    return true;
  }
  write(bytes) {
    for (let done = 0; done < bytes.length; )
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
    this.size += bytes.length;
  }
};

// src/cache/ccache/source-text.ts
import { writeFileSync } from "node:fs";
var PRINT_FILES = String.raw`
{
  gsub(/\\ /, "\001")
  for (i = (NR == 1 ? 2 : 1); i <= NF; i++) {
    if ((file = $i) == "\\") continue
    gsub(/\001/, " ", file); gsub(/\\#/, "#", file); gsub(/\$\$/, "$", file)
    while ((status = (getline line < file)) > 0)
      print (line ~ /^[ \t]*#[ \t]*define[ \t]/ && line !~ /\/[*\/]/ ? "#define" : line)
    if (status < 0) exit
    close(file)
    files++
  }
}
END { exit (status < 0 || !files) }`;
var AROUND_PREPROCESSOR = `
case "$*" in *-Wsystem-headers*) which=-MD ;; *) which=-MMD ;; esac
exec 4>&1
rule=$("$@" $which -MT all -MF /dev/fd/3 3>&1 >&4) &&
  printf '%s\\n' "$rule" | LC_ALL=C awk '${PRINT_FILES}' >&2 ||
  exec "$@" -C
`;
function countSourceText(tempDir, env) {
  const comments = { CCACHE_COMMENTS: "1" };
  if (process.platform === "win32" || tempDir.includes(" ") || env.CCACHE_PREFIX_CPP) return comments;
  const script = `${tempDir}/preprocess.sh`;
  try {
    writeFileSync(script, AROUND_PREPROCESSOR);
  } catch {
    return comments;
  }
  return { CCACHE_PREFIX_CPP: `/bin/sh ${script}`, CCACHE_CPP2: "1" };
}

// src/cache/ccache/index.ts
var LAUNCHERS = ["C", "CXX", "OBJC", "OBJCXX", "CUDA", "HIP"].map(
  (language) => `CMAKE_${language}_COMPILER_LAUNCHER`
);
var TAKES_NO_OTHER = /(^|[\\/;])(s?ccache|buildcache|distcc|icecc)(\.exe)?($|;)/i;
var LARGEST_STORE = 2e9;
var RESULTS_PER_OBJECT = 2;
var RESULT_FILE = /^[0-9a-f]\/.*\w{20}$/;
var MISSING_CCACHE = {
  severity: "warning",
  tool: "cache",
  message: '"ccache" is true, but there is no ccache on PATH, so this build goes without it. Install it in an earlier step: "sudo apt-get install ccache", "brew install ccache" or "choco install ccache".'
};
var Ccache = class _Ccache {
  constructor(program, setup) {
    this.program = program;
    this.setup = setup;
    this.folder = `${setup.tempDir}/ccache`;
    this.statistics = `${setup.tempDir}/ccache.log`;
    this.sourceText = countSourceText(setup.tempDir, setup.configureEnv);
  }
  program;
  setup;
  /** Its store, where the entry keeps it. */
  folder;
  statistics;
  sourceText;
  static find(setup) {
    const program = findProgram("ccache", setup.configureEnv, setup.sourceDir);
    return program === void 0 ? void 0 : new _Ccache(absolute(program), setup);
  }
  /** Without `ownStore`, ccache keeps the store that the machine has set up for it. */
  extras({ type: type2 }, ownStore) {
    if (type2 !== "configure" && type2 !== "build") return {};
    const { given, configureEnv } = this.setup;
    const launchers = LAUNCHERS.map((name) => ({ name, own: given.get(name) ?? configureEnv[name] }));
    const unset = launchers.filter(({ own }) => own === void 0).map(({ name }) => [name, this.program]);
    const chained = launchers.filter(({ own }) => own && !TAKES_NO_OTHER.test(own));
    const env = {
      ...Object.fromEntries(unset),
      // The direct mode overlooks a new header that shadows another.
      CCACHE_NODIRECT: "1",
      ...this.sourceText,
      CCACHE_STATSLOG: this.statistics,
      ...ownStore && {
        CCACHE_DIR: this.folder,
        CCACHE_MAXSIZE: `${LARGEST_STORE / 1e6}M`,
        CCACHE_COMPILERCHECK: "content",
        // So that it can be searched for secrets. The entry is compressed as a whole.
        CCACHE_NOCOMPRESS: "1"
      }
    };
    if (type2 === "build") return { env };
    return {
      env: { ...env, CCACHE_DISABLE: "1" },
      args: chained.map(({ name, own = "" }) => `-D${name}=${own};${this.program}`)
    };
  }
  counts() {
    const lines = textOf(this.statistics) ?? "";
    const count2 = (pattern) => lines.match(pattern)?.length ?? 0;
    return { hits: count2(/^(direct|preprocessed)_cache_hit\r?$/gm), misses: count2(/^cache_miss\r?$/gm) };
  }
  /** The results worth keeping: all that were used since `since`, then the latest others. */
  files(objects, since2) {
    const results = [...listTree(this.folder)].filter(([name, entry]) => entry.isFile() && RESULT_FILE.test(name)).map(([name]) => ({ file: fromDisk(this.folder, name), size: statOf(`${this.folder}/${name}`)?.size ?? 0 })).sort((a, b) => b.file.date - a.file.date);
    let bytes = 0;
    return results.filter(
      ({ file, size: size2 }, index) => (bytes += size2) <= LARGEST_STORE && (file.date >= since2 || index < objects * RESULTS_PER_OBJECT)
    ).map(({ file }) => file);
  }
};

// src/cache/generators/ninja-logs.ts
import { appendFileSync, readFileSync as readFileSync2, statSync as statSync2, writeFileSync as writeFileSync2 } from "node:fs";
var BUILD_LOG = ".ninja_log";
var DEPS_LOG = ".ninja_deps";
var DEPS_HEADER = Buffer.from("# ninjadeps\n\0\0\0", "latin1");
var IS_DEPS_RECORD = 2147483648;
var WINDOWS_EPOCH_SHIFT = (11644473600n - 12622770400n) * 10000000n;
function ninjaDate(file) {
  const nanoseconds = ifPresent(() => statSync2(file, { bigint: true }).mtimeNs);
  return nanoseconds !== void 0 && process.platform === "win32" ? nanoseconds / 100n + WINDOWS_EPOCH_SHIFT : nanoseconds;
}
function readBuildLog(binaryDir) {
  const [header = "", ...lines] = (textOf(`${binaryDir}/${BUILD_LOG}`) ?? "").split(/\r?\n/);
  const entries = /* @__PURE__ */ new Map();
  for (const line of lines) {
    const [start, end, , output, commandHash] = line.split("	");
    if (output && commandHash) entries.set(output, { output, milliseconds: Number(end) - Number(start), commandHash });
  }
  return { version: /^# ninja log v(\d+)/.exec(header)?.[1] ?? "", entries };
}
function appendToBuildLog(binaryDir, version2, entries) {
  const file = `${binaryDir}/${BUILD_LOG}`;
  const header = textOf(file) ? "" : `# ninja log v${version2}
`;
  const lines = entries.map(
    ({ milliseconds, date, output, commandHash }) => `0	${milliseconds}	${date}	${output}	${commandHash}
`
  );
  appendFileSync(file, header + lines.join(""));
}
function readDepsLog(binaryDir) {
  const file = ifPresent(() => readFileSync2(`${binaryDir}/${DEPS_LOG}`));
  const bytes = file?.subarray(0, DEPS_HEADER.length).equals(DEPS_HEADER) ? file : DEPS_HEADER;
  const paths = [];
  const records = /* @__PURE__ */ new Map();
  let offset = DEPS_HEADER.length;
  while (offset + 4 <= bytes.length) {
    const head = bytes.readUInt32LE(offset);
    const size2 = head % IS_DEPS_RECORD;
    const start = offset + 4;
    if (start + size2 > bytes.length) break;
    if (head < IS_DEPS_RECORD) {
      paths.push(bytes.toString("utf8", start, start + size2 - 4).replace(/\0+$/, ""));
    } else {
      const inputs = () => Array.from({ length: size2 / 4 - 3 }, (_, index) => bytes.readInt32LE(start + 12 + index * 4));
      records.set(bytes.readInt32LE(start), { date: bytes.readBigInt64LE(start + 4), inputs });
    }
    offset = start + size2;
  }
  return { paths, records, bytes: bytes.subarray(0, offset) };
}
function appendToDepsLog(binaryDir, entries) {
  const { paths, bytes } = readDepsLog(binaryDir);
  const ids = new Map(paths.map((path30, id) => [path30, id]));
  const parts = [bytes];
  let nextId = paths.length;
  const idOf = (path30) => {
    const known = ids.get(path30);
    if (known !== void 0) return known;
    const padded = Math.ceil(Buffer.byteLength(path30) / 4) * 4;
    const record2 = Buffer.alloc(padded + 8);
    record2.writeUInt32LE(padded + 4);
    record2.write(path30, 4);
    record2.writeInt32LE(~nextId, padded + 4);
    parts.push(record2);
    ids.set(path30, nextId);
    return nextId++;
  };
  for (const { output, date, inputs } of entries) {
    const record2 = Buffer.alloc(16 + inputs.length * 4);
    record2.writeUInt32LE(IS_DEPS_RECORD + record2.length - 4);
    record2.writeInt32LE(idOf(output), 4);
    record2.writeBigInt64LE(date, 8);
    inputs.forEach((input, index) => record2.writeInt32LE(idOf(input), 16 + index * 4));
    parts.push(record2);
  }
  writeFileSync2(`${binaryDir}/${DEPS_LOG}`, Buffer.concat(parts));
}

// src/cache/generators/timings.ts
var MOST = 10;
function slowestUnits(binaryDir, since2, wasRestored) {
  const objects = [...readBuildLog(binaryDir).entries.values()].filter(
    ({ output }) => /\.(o|obj|[gp]ch)$/.test(output)
  );
  const units = [];
  for (const { output, milliseconds } of objects.sort((a, b) => b.milliseconds - a.milliseconds)) {
    if (units.length === MOST) break;
    const file = absolute(binaryDir, output);
    if ((statOf(file)?.mtimeMs ?? 0) < since2 || wasRestored(file)) continue;
    const name = output.replace(/CMakeFiles\/([^/]+)\.dir\/(.*)\.\w+$/, "$2 ($1)");
    units.push({ name, seconds: milliseconds / 1e3 });
  }
  return units;
}

// src/run/cache-file.ts
var CACHE_FILE = "CMakeCache.txt";
var ENTRY = /^(?:\/\/.*\r?\n)*(?:"([^"\n]*)"|([^#/\n:=][^\n:=]*)):([^=\n]*)=(.*)\r?\n/gm;
function parseCache(text2) {
  const entries = [...text2.matchAll(ENTRY)];
  return new Map(
    entries.map(([all, quoted2, bare, type2 = "", value = ""]) => [quoted2 ?? bare ?? "", { type: type2, value, text: all }])
  );
}
function rewriteCache(text2, replace) {
  return text2.replace(ENTRY, (entry, quoted2, bare) => replace(quoted2 ?? bare ?? "", entry));
}
function variableOf(name) {
  return name.replace(/-(ADVANCED|MODIFIED|STRINGS)$/, "");
}

// src/cache/files/maps.ts
function memoised(work) {
  const answers2 = /* @__PURE__ */ new Map();
  return (key) => {
    if (answers2.has(key)) return answers2.get(key);
    const answer = work(key);
    answers2.set(key, answer);
    return answer;
  };
}
function append(lists, key, value) {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

// src/cache/products/shell-words.ts
var POSIX_WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs;
var POSIX_QUOTING = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs;
var WINDOWS_WORD = /(?:\\"|[^\s"]|"(?:\\"|[^"])*")+/g;
function splitCommand(command) {
  if (process.platform === "win32") return (command.match(WINDOWS_WORD) ?? []).map((word) => word.replaceAll('"', ""));
  return (command.match(POSIX_WORD) ?? []).map(
    (word) => word.replace(POSIX_QUOTING, (_, escaped, double, single) => {
      return escaped ?? single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? "";
    })
  );
}
function substitutes(command) {
  if (process.platform === "win32") return /^cmd(\.exe)? .*%\w+%/i.test(command);
  return /[`$]/.test(command.replace(/\\\$\$?|\\.|'[^']*'/g, ""));
}

// src/cache/generators/makefile.ts
var WORD = /(?:\\[ #:=%]|\S)+/g;
function words(text2) {
  return (text2.match(WORD) ?? []).map(
    (word) => word.replace(/\\([ #:=%])|\$(\$)/g, "$1$2").replaceAll("$(EQUALS)", "=")
  );
}
function parseMakefile(text2) {
  const rules = /* @__PURE__ */ new Map();
  const variables = /* @__PURE__ */ new Map();
  let current = [];
  for (const line of text2.replaceAll("\\\n", " ").split("\n")) {
    if (line.startsWith("	")) {
      for (const rule of current) rule.recipe.push(line.slice(1));
      continue;
    }
    if (line.startsWith("#")) continue;
    const [, name, value = ""] = /^([\w.+-]+) = ?(.*)/.exec(line) ?? [];
    const colon = name === void 0 ? line.search(/(?<!\\):(\s|$)/) : -1;
    if (name !== void 0) variables.set(name, value);
    if (colon < 0) continue;
    const prerequisites = words(line.slice(colon + 1));
    current = words(line.slice(0, colon)).map((target) => {
      const rule = rules.get(target) ?? { prerequisites: [], recipe: [] };
      for (const prerequisite of prerequisites) rule.prerequisites.push(prerequisite);
      rules.set(target, rule);
      return rule;
    });
  }
  return { rules, variables };
}

// src/cache/generators/model.ts
function postOrder(starts, next) {
  const order = [];
  const seen = /* @__PURE__ */ new Set();
  const stack = [{ rest: starts[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step2 = top.rest.next();
    if (step2.done) {
      stack.pop();
      if (top.node !== void 0) order.push(top.node);
    } else if (!seen.has(step2.value)) {
      seen.add(step2.value);
      stack.push({ node: step2.value, rest: next(step2.value)[Symbol.iterator]() });
    }
  }
  return order;
}
function predecessors(edge, producers) {
  return [...edge.inputs, ...edge.after].flatMap((file) => producers.get(file) ?? []);
}
function makerOf(file, { producers }) {
  const edge = producers.get(file);
  return edge?.kind === "compile" || edge?.kind === "link" ? edge : void 0;
}

// src/cache/generators/make.ts
var COMPILES = /cmake_echo_color .*"Building (C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM) object /;
var BOOKKEEPING = /\/(flags\.make|compiler_depend\.ts)$/;
var OBJECT_NAME = /[^\s/"';=]*\.(?:o|obj)\b/g;
var AFTER_ALL = /^(default_target|install(\/\w+)?|preinstall|package|test)$/;
function optionsInEnvironment({ GNUMAKEFLAGS = "", MAKEFLAGS = "", MAKEFILES }) {
  const words2 = (flags) => flags.replace(/^\s*(?=\w+(\s|$))/, "-").match(/(?:\\.|\S)+/g) ?? [];
  return [...words2(GNUMAKEFLAGS), ...words2(MAKEFLAGS), ...MAKEFILES ? [`--file=${MAKEFILES}`] : []];
}
var MakeGraph = class {
  constructor(binaryDir, { targets, options }) {
    this.binaryDir = binaryDir;
    this.overrides = options.filter((word) => /^\w+\s*[:+?!]*=/.test(word) && !word.startsWith("VERBOSE=")).join(" ");
    const { rules } = this.read("CMakeFiles/Makefile2");
    const named3 = [...targets, ...options.filter((word) => rules.has(word))];
    const goals = named3.length > 0 ? named3.map((name) => AFTER_ALL.test(name) && !rules.has(`CMakeFiles/${name}.dir/all`) ? "all" : name) : ["all"];
    const needs = (name) => name.endsWith(".dir/rule") ? [name.replace(/rule$/, "all")] : rules.get(name)?.prerequisites ?? [];
    for (const name of postOrder(goals, needs)) {
      if (name.endsWith(".dir/all")) this.addTarget(name.slice(0, -"/all".length));
    }
  }
  binaryDir;
  edges = [];
  producers = /* @__PURE__ */ new Map();
  declaredInputs = /* @__PURE__ */ new Set();
  resolve = memoised((path30) => absolute(this.binaryDir, path30));
  /** The names of objects that a custom command mentions, and so may change. */
  mentioned = /* @__PURE__ */ new Set();
  /** `NAME=value` on Make's command line replaces a variable of the Makefiles. */
  overrides;
  receipts() {
    const resolveFrom = memoised((cwd) => memoised((path30) => absolute(cwd, path30)));
    return ({ outputs: [object = ""], cwd }) => {
      const [rule] = parseMakefile(textOf(`${object}.d`) ?? "").rules.values();
      return {
        dependencies: rule?.prerequisites.map(resolveFrom(cwd)),
        token: "",
        altered: this.mentioned.has(nameOf(object)) || this.mentioned.has("*.o")
      };
    };
  }
  adopt() {
  }
  read(name) {
    return parseMakefile(textOf(`${this.binaryDir}/${name}`) ?? "");
  }
  addTarget(folder) {
    const { rules, variables: own } = this.read(`${folder}/build.make`);
    const variables = new Map([...own, ...this.read(`${folder}/flags.make`).variables]);
    const expand3 = (text2) => text2.replace(/\$\((\w+)\)/g, (all, name) => variables.get(name) ?? all);
    for (const [target, { prerequisites, recipe }] of rules) {
      const inputs = prerequisites.filter((name) => !BOOKKEEPING.test(name)).map(this.resolve);
      for (const input of inputs) this.declaredInputs.add(input);
      const [announcement = "", ...lines] = recipe;
      if (!COMPILES.test(announcement)) {
        for (const [name] of recipe.join("\n").matchAll(OBJECT_NAME)) this.mentioned.add(name);
        continue;
      }
      const command = expand3(lines.join(" && "));
      const [first, cwd = ""] = splitCommand(command);
      const edge = {
        kind: "compile",
        outputs: [this.resolve(target)],
        inputs,
        after: [],
        command: `${command} ${this.overrides}`,
        cwd: first === "cd" ? this.resolve(cwd) : this.binaryDir
      };
      this.edges.push(edge);
      this.producers.set(this.resolve(target), edge);
    }
  }
};

// src/cache/generators/ninja.ts
import { existsSync as existsSync2, mkdirSync as mkdirSync2, utimesSync, writeFileSync as writeFileSync3 } from "node:fs";

// src/cache/generators/ninja-file.ts
import { readFileSync as readFileSync3 } from "node:fs";
var ESCAPE2 = /\$(?:\{([\w.-]+)\}|([\w-]+)|([ :$]))/g;
var WORD2 = /(?:\$[^]|[^ :|$])+|\|[|@]?|:/g;
function expand2(text2, lookUp2) {
  if (!text2.includes("$")) return text2;
  return text2.replace(
    ESCAPE2,
    (_, braced, bare, literal) => literal ?? lookUp2(braced ?? bare ?? "")
  );
}
function escapePath(path30) {
  return path30.replace(/[ :$]/g, "$$$&");
}
function quote2(path30) {
  if (process.platform === "win32") return path30.includes(" ") ? `"${path30}"` : path30;
  return /^[\w+./-]+$/.test(path30) ? path30 : `'${path30.replaceAll("'", "'\\''")}'`;
}
function parseStatement(text2, lookUp2) {
  const sections = { out: [], "out|": [], in: [], "in|": [], "in||": [], "in|@": [] };
  let side = "out";
  let section = sections.out;
  for (const word of text2.match(WORD2) ?? []) {
    if (word === ":") section = sections[side = "in"];
    else if (word.startsWith("|")) section = sections[side + word];
    else section?.push(expand2(word, lookUp2));
  }
  const all = (name) => sections[name] ?? [];
  const [rule = "", ...inputs] = all("in");
  return {
    rule,
    outputs: all("out").concat(all("out|")),
    explicitOutputs: all("out").length,
    explicitInputs: inputs.length,
    inputs: inputs.concat(all("in|")),
    orderOnly: all("in||"),
    bindings: /* @__PURE__ */ new Map()
  };
}
function readNinjaFile(binaryDir, name) {
  const globals = /* @__PURE__ */ new Map();
  const rules = /* @__PURE__ */ new Map();
  const statements = [];
  const defaults = [];
  const global = (variable) => globals.get(variable) ?? "";
  const paths = (text2) => (text2.match(WORD2) ?? []).map((word) => expand2(word, global));
  const read = (file) => {
    const text2 = readFileSync3(absolute(binaryDir, file), "utf8");
    let bind2 = (variable, value) => globals.set(variable, value);
    for (const line of text2.replace(/\$(\$)|\$\r?\n */g, (all, dollar) => dollar ? all : "").split(/\r?\n/)) {
      const [, indent, word = "", equals, rest = ""] = /^( *)([\w.-]+) *(=?) *(.*)/s.exec(line) ?? [];
      if (indent) bind2(word, rest);
      else if (equals) globals.set(word, expand2(rest, global));
      else if (word === "include") read(expand2(rest, global));
      else if (word === "default") defaults.push(...paths(rest));
      else if (word === "build") {
        const statement = parseStatement(rest, global);
        statements.push(statement);
        bind2 = (variable, value) => statement.bindings.set(variable, expand2(value, global));
      } else if (word) {
        const bindings = /* @__PURE__ */ new Map();
        if (word === "rule") rules.set(rest, bindings);
        bind2 = (variable, value) => bindings.set(variable, value);
      }
    }
  };
  read(name);
  const valueOf = (statement, variable) => {
    if (variable === "out") return statement.outputs.slice(0, statement.explicitOutputs).map(quote2).join(" ");
    if (/^in(_newline)?$/.test(variable))
      return statement.inputs.slice(0, statement.explicitInputs).map(quote2).join(" ");
    const own = statement.bindings.get(variable);
    const ofRule = rules.get(statement.rule)?.get(variable);
    return own ?? (ofRule === void 0 ? global(variable) : expand2(ofRule, (inner) => valueOf(statement, inner)));
  };
  return { statements, defaults, global, valueOf };
}

// src/cache/generators/ninja.ts
var COMPILE_RULE = /^(C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM)_COMPILER__/;
var LINK_RULE = /^(C|CXX)_(EXECUTABLE|(STATIC|SHARED|MODULE)_LIBRARY)_LINKER__/;
var NO_COMMAND = /^(:|cd \.|)$/;
var EARLY_TARGET = "generated-files";
function kindOf({ rule, bindings }) {
  if (COMPILE_RULE.test(rule)) return "compile";
  if (!["PRE_LINK", "POST_BUILD"].every((name) => NO_COMMAND.test(bindings.get(name) ?? ""))) return "other";
  if (LINK_RULE.test(rule)) return "link";
  return rule === "phony" || rule.startsWith("CMAKE_SYMLINK_") ? "alias" : "other";
}
var NinjaGraph = class {
  constructor(binaryDir, { configuration, targets, options }) {
    this.binaryDir = binaryDir;
    const ofConfiguration = `build-${configuration ?? ""}.ninja`;
    this.fileName = existsSync2(`${binaryDir}/${ofConfiguration}`) ? ofConfiguration : "build.ninja";
    this.file = readNinjaFile(binaryDir, this.fileName);
    for (const statement of this.file.statements) this.add(statement);
    const isTarget = (word) => this.producers.has(this.resolve(word));
    this.options = options.filter((word) => !isTarget(word));
    const named3 = [...targets, ...options.filter(isTarget)];
    const goals = (named3.length > 0 ? named3 : this.file.defaults).flatMap(
      (name) => this.producers.get(this.resolve(name)) ?? []
    );
    this.edges = postOrder(goals, (edge) => predecessors(edge, this.producers));
    for (const [edge, statement] of this.statementsOf(this.edges)) {
      if (edge.kind !== "compile" && edge.kind !== "link") continue;
      edge.command = `${this.file.valueOf(statement, "command")} ${this.file.valueOf(statement, "rspfile_content")}`;
    }
  }
  binaryDir;
  edges;
  producers = /* @__PURE__ */ new Map();
  fileName;
  file;
  statements = /* @__PURE__ */ new Map();
  resolve = memoised((path30) => absolute(this.binaryDir, path30));
  options;
  get declaredInputs() {
    return this.edges.flatMap(({ inputs }) => inputs);
  }
  receipts() {
    const log = readBuildLog(this.binaryDir);
    const deps = readDepsLog(this.binaryDir);
    const entries = new Map([...log.entries].map(([output, entry]) => [this.resolve(output), entry]));
    const paths = deps.paths.map(this.resolve);
    const records = new Map([...deps.records].map(([id, record2]) => [paths[id], record2]));
    const prefix = this.file.global("msvc_deps_prefix");
    const understood = /^(Note: including file:.*)?$/.test(prefix) || deps.paths.length > deps.records.size;
    return ({ outputs: [output = ""] }) => {
      const entry = entries.get(output);
      const record2 = records.get(output);
      if (!entry) return void 0;
      return {
        dependencies: understood ? record2?.inputs().map((id) => paths[id] ?? "") : void 0,
        seconds: entry.milliseconds / 1e3,
        token: `${log.version} ${entry.commandHash}`,
        altered: record2 !== void 0 && record2.date !== ninjaDate(output)
      };
    };
  }
  adopt(outputs) {
    const spell = memoised((file) => this.producers.has(file) ? this.spell(file) : file);
    const dated = outputs.flatMap(
      ({ edge, receipt }) => edge.outputs.map((file) => ({ output: spell(file), date: ninjaDate(file) ?? 0n, receipt }))
    );
    const [version2] = dated[0]?.receipt.token.split(" ") ?? [];
    if (version2 === void 0) return;
    appendToBuildLog(
      this.binaryDir,
      version2,
      dated.map(({ output, date, receipt: { seconds = 0, token } }) => {
        return { output, date, milliseconds: Math.round(seconds * 1e3), commandHash: token.split(" ")[1] ?? "" };
      })
    );
    appendToDepsLog(
      this.binaryDir,
      dated.flatMap(
        ({ receipt: { dependencies }, ...rest }) => dependencies ? { ...rest, inputs: dependencies.map(spell) } : []
      )
    );
  }
  prepareEarlyRun(edges, tempDir) {
    const file = `${tempDir}/early.ninja`;
    const outputs = this.statementsOf(edges).map(([, statement]) => escapePath(statement.outputs[0] ?? ""));
    writeFileSync3(file, `include ${escapePath(this.fileName)}
build ${EARLY_TARGET}: phony ${outputs.join(" ")}
`);
    return {
      target: EARLY_TARGET,
      options: [...this.options, "-f", file],
      settle: () => this.standInForMissingOutputs(edges)
    };
  }
  /**
   * A custom target never makes its output, so Ninja would run it a second time. An empty folder stands in
   * for the output: it satisfies Ninja, and no compiler can mistake it for a header that should have been made.
   */
  standInForMissingOutputs(edges) {
    const log = readBuildLog(this.binaryDir);
    const newest = /* @__PURE__ */ new Map();
    const dateOf = (file) => {
      const producer = this.producers.get(file);
      return Math.max(statOf(file)?.mtimeMs ?? 0, (producer && newest.get(producer)) ?? 0);
    };
    const isUsed = (file, maker) => !folderOf(file).endsWith("/CMakeFiles") && this.file.statements.some((other) => other !== maker && other.bindings.get("COMMAND")?.includes(nameOf(file)));
    const standIns = [];
    const entries = [];
    for (const [edge, statement] of this.statementsOf(postOrder(edges, (edge2) => predecessors(edge2, this.producers)))) {
      const seconds = edge.inputs.reduce((latest, input) => Math.max(latest, dateOf(input) + 2e-3), 1e3) / 1e3;
      if (statement.rule === "phony") newest.set(edge, seconds * 1e3);
      if (edge.kind !== "other") continue;
      for (const output of edge.outputs.filter((file) => !existsSync2(file) && !isUsed(file, statement))) {
        const created = mkdirSync2(output, { recursive: true });
        if (created === void 0) continue;
        utimesSync(output, seconds, seconds);
        standIns.push(output);
      }
      for (const name of statement.outputs) {
        const entry = log.entries.get(name.replaceAll("\\", "/"));
        const file = this.resolve(name);
        if (entry && standIns.includes(file)) entries.push({ ...entry, date: ninjaDate(file) ?? 0n });
      }
    }
    appendToBuildLog(this.binaryDir, log.version, entries);
    return standIns;
  }
  add(statement) {
    const edge = {
      kind: kindOf(statement),
      outputs: [...new Set(statement.outputs.map(this.resolve))],
      inputs: statement.inputs.map(this.resolve),
      after: statement.orderOnly.map(this.resolve),
      command: "",
      cwd: this.binaryDir
    };
    this.statements.set(edge, statement);
    for (const output of edge.outputs) {
      if (statement.rule !== "phony" || !this.producers.has(output)) this.producers.set(output, edge);
    }
  }
  spell(file) {
    const producer = this.producers.get(file);
    const names = (producer && this.statements.get(producer)?.outputs) ?? [];
    return names.find((name) => this.resolve(name) === file)?.replaceAll("\\", "/") ?? below(this.binaryDir, file) ?? file;
  }
  statementsOf(edges) {
    return edges.flatMap((edge) => {
      const statement = this.statements.get(edge);
      return statement ? [[edge, statement]] : [];
    });
  }
};

// src/cache/generators/index.ts
var TARGET_FLAG = /^(--target|-t)(?:=(.*))?$/;
var UNFORESEEABLE_OPTION = /^(-[ikrRsSw]*[CfntBeEqoW].*|--(always-make|directory|file|makefile|dry-run|just-print|touch|environment-overrides|eval)\b.*)$/;
var isNinja = (generator) => generator.includes("Ninja");
function reusesTrees(generator) {
  return /(^| - )(Ninja|Ninja Multi-Config|Unix Makefiles)$/.test(generator);
}
function partTargets(args) {
  const parts = { targets: [], others: [] };
  let list = parts.others;
  for (const arg of args) {
    const [flag, , attached] = TARGET_FLAG.exec(arg) ?? [];
    if (arg.startsWith("-")) list = flag ? parts.targets : parts.others;
    const word = flag ? attached : arg;
    if (word !== void 0) list.push(...list === parts.targets ? word.split(";") : [word]);
  }
  return parts;
}
function goalsOf(generator, { preset, args, nativeArgs }, env) {
  const build3 = preset?.kind === "build" ? preset : void 0;
  const given = partTargets(args).targets;
  const options = nativeArgs.length > 0 ? nativeArgs : build3?.nativeToolOptions.map(({ value }) => value) ?? [];
  return {
    configuration: flagValue(args, ["--config"]) ?? build3?.configuration?.value,
    targets: given.length > 0 ? given : build3?.targets.map(({ value }) => value) ?? [],
    options: isNinja(generator) ? options : [...optionsInEnvironment(env), ...options]
  };
}
function defeatsReuse(step2, { targets, options }) {
  const cleans = step2.preset?.kind === "build" && step2.preset.cleanFirst?.value || step2.args.includes("--clean-first");
  return cleans || targets.includes("clean") || options.some((option) => UNFORESEEABLE_OPTION.test(option));
}
function readGraph(generator, binaryDir, goals) {
  return isNinja(generator) ? new NinjaGraph(binaryDir, goals) : new MakeGraph(binaryDir, goals);
}

// src/cache/policy.ts
function whyLeftAlone({ sourceDir, binaryDir, steps }, generator) {
  const [sources, tree] = [realPathOf(sourceDir), realPathOf(binaryDir)];
  if (sources === tree || below(tree, sources) !== void 0) return { kind: "in-source" };
  if (statOf(`${binaryDir}/${CACHE_FILE}`)) return { kind: "configured" };
  if (steps[0]?.type !== "configure" || steps[1]?.type !== "build") return { kind: "no-build" };
  return reusesTrees(generator) ? void 0 : { kind: "generator", subject: generator };
}

// src/cache/choose-start.ts
function because(kind, subjects) {
  const [subject] = subjects;
  return subject === void 0 ? [] : [{ kind, subject, ...subjects.length > 1 && { more: subjects.length - 1 } }];
}
function when(changed, kind) {
  return changed ? [{ kind }] : [];
}
function reasonsForClean(before, now) {
  return [
    ...because("compiler", differences(before.compilers, now.compilers).edited),
    ...when(before.buildTool !== now.buildTool, "generator")
  ];
}
function chooseStart({
  conditions: before,
  configure: configure2,
  uses,
  withheld
}, now) {
  const clean = reasonsForClean(before, now);
  if (clean.length > 0) return { start: "clean", reasons: clean };
  const { added, removed, edited } = differences(before.checkout, now.checkout);
  const [readByConfigure, declared] = [new Set(uses.configure), new Set(uses.build)];
  const reasons = [
    ...when(before.cmake !== now.cmake, "cmake"),
    ...because("environment", changedNames(before.environment, now.environment)),
    ...when(before.configuration !== now.configuration, "configuration"),
    ...because(
      "configure-input",
      edited.filter((file) => readByConfigure.has(file))
    ),
    ...because("file-added", added),
    ...because("file-removed", removed),
    ...because(
      "unknown-use",
      edited.filter((file) => !readByConfigure.has(file) && !declared.has(file))
    ),
    ...because("provided-file", changedNames(before.provided, now.provided)),
    ...when(before.system !== now.system, "system"),
    ...because("outside-file", [
      .../* @__PURE__ */ new Set([...changedNames(before.outside, now.outside), ...changedNames(before.checks, now.checks)])
    ]),
    ...when(withheld > 0, "incomplete"),
    ...because("opaque", configure2.obstacle === void 0 ? [] : [configure2.obstacle])
  ];
  if (reasons.length > 0) return { start: "objects-only", reasons };
  return {
    start: "whole-tree",
    reasons: edited.length > 0 ? because("sources-edited", edited) : [{ kind: "unchanged" }]
  };
}

// src/cache/explain.ts
var OFF = {
  input: () => 'the input "cache" is false',
  release: () => 'tags and releases are built from nothing; set "cache" to true to change that',
  "no-store": () => "no --cache-dir was given",
  "no-service": () => 'this job has no cache service to read; "cache-dir" keeps entries in a folder',
  "in-source": () => "binaryDir is or holds the sources, so it is left alone",
  configured: () => "binaryDir is already configured, so it is left alone",
  generator: (name) => `the ${name} generator always builds clean; Ninja and Unix Makefiles reuse their work`,
  "no-build": () => "this run builds nothing",
  trouble: (cause) => cause
};
var START = {
  unchanged: () => "nothing changed",
  "sources-edited": (file) => `only inputs of the build were edited: ${file}`,
  "no-entry": () => "there is no entry for this preset, compiler and system yet",
  unavailable: (cause) => `the entry could not be restored: ${cause}`,
  damaged: (cause) => `the entry is damaged: ${cause}`,
  format: (version2) => `the entry has the unknown format ${version2}`,
  compiler: (name) => `the compiler changed: ${name}`,
  generator: () => "the generator or its build tool changed",
  cmake: () => "CMake changed",
  configuration: () => "the preset or the arguments changed",
  environment: (name) => `the environment changed: ${name}`,
  system: () => "the runner's image or the system's packages changed",
  "outside-file": (file) => `a file outside the checkout changed: ${file}`,
  "file-added": (file) => `a file was added: ${file}`,
  "file-removed": (file) => `a file was removed: ${file}`,
  "configure-input": (file) => `a file that configure reads was edited: ${file}`,
  "unknown-use": (file) => `a file of unknown use was edited: ${file}`,
  "provided-file": (file) => `an earlier step left other files in binaryDir: ${file}`,
  "cache-variable": (name) => `configure gave a cache variable another value: ${name}`,
  "configure-output": (what) => `configure did not repeat itself: ${what}`,
  incomplete: () => "files that hold a secret were left out of the entry",
  opaque: (cause) => `configure cannot be repeated from its earlier findings: ${cause}`
};
var NOT_SAVED = {
  saved: () => "",
  "read-only": () => "the cache is read-only in this run",
  shard: () => "only the first shard saves",
  "nothing-compiled": () => "this run compiled nothing new to keep",
  "configure-failed": () => "configure failed",
  cancelled: () => "the run was cancelled",
  secret: () => "the entry's manifest would hold a secret",
  refused: () => "the service declined it, as it does for a key that is taken or when it is busy",
  trouble: (cause) => cause
};
var UNFIT = {
  time: "it uses __DATE__, __TIME__ or __TIMESTAMP__",
  secret: "it may hold a secret",
  "unlisted-input": "its compile reads files that the compiler does not list",
  "no-dependencies": "the compiler did not list what it read",
  modules: "it makes or imports a C++ module",
  "shared-pdb": "it shares a program database or a precompiled header (use /Z7, with CMAKE_MSVC_DEBUG_INFORMATION_FORMAT=Embedded)",
  shell: "its command has a part that the shell fills in",
  "build-option": "the build cleans first, or an option changes what the build tool makes",
  altered: "it, or a file that it was made from, changed after the compile"
};
var START_NAME = {
  "whole-tree": "whole tree",
  "objects-only": "objects only",
  clean: "clean"
};
function say(wording, { kind, subject = "", more }) {
  return wording[kind](subject) + (more ? ` and ${more} more` : "");
}
function explainStart({ start, reasons }) {
  return `Cache start: ${START_NAME[start]}, since ${reasons.slice(0, 3).map((reason) => say(START, reason)).join("; ")}.`;
}
function explainSave({ save, saved }) {
  if (saved) return `Saved an entry of ${size(saved.bytes)} in ${duration(saved.seconds)}.`;
  return `No entry was saved: ${say(NOT_SAVED, save)}.`;
}
function explainCache(outcome) {
  if (outcome.state === "off") return [`The cache is off: ${say(OFF, outcome.reason)}.`];
  const { objects, ccache, unfit = [], withheld } = outcome;
  return [
    explainStart(outcome),
    `Reused ${counted(objects.reused, "object")} and compiled ${objects.compiled}.`,
    ...ccache ? [`ccache answered ${ccache.hits} of ${counted(ccache.hits + ccache.misses, "compile")}.`] : [],
    ...unfit.map(
      ({ kind, subject = "", more }) => `Not kept, since ${UNFIT[kind]}: ${subject}${more ? ` (${more} more like it)` : ""}.`
    ),
    ...withheld > 0 ? [`Left ${counted(withheld, "file")} out of the entry for holding a secret.`] : [],
    explainSave(outcome)
  ];
}

// src/cache/configure/check-inputs.ts
var NAMED_HEADER = /(?:#\s*(?:include|include_next|import)\s*|has_include\w*\s*\(\s*)[<"]([^>"\n]+)/g;
function libraryFiles(name) {
  return [`lib${name}.so`, `lib${name}.a`, `lib${name}.dylib`, `lib${name}.tbd`, `${name}.lib`, name];
}
function checkInputs(names, compilers, hashes) {
  const includeFolders = new Set(compilers.flatMap((compiler) => compiler.includeFolders));
  const linkFolders = new Set(compilers.flatMap((compiler) => compiler.linkFolders));
  const namesIn2 = memoised((folder) => new Set(entriesOf2(folder).map(({ name }) => name.toLowerCase())));
  const found = /* @__PURE__ */ new Map();
  const add = (folder, name) => {
    const [head = ""] = name.toLowerCase().split("/");
    if (!head.startsWith(".") && !namesIn2(folder).has(head)) return [];
    const file = absolute(folder, name);
    const hash = found.has(file) ? void 0 : hashes.of(file);
    if (hash === void 0) return [];
    found.set(file, hash);
    return [file];
  };
  const search = memoised((name) => [...includeFolders].flatMap((folder) => add(folder, name)));
  for (const file of names.flatMap(libraryFiles)) for (const folder of linkFolders) add(folder, file);
  const headers = new Set(names.flatMap(search));
  for (const header of headers) {
    for (const [, name = ""] of (textOf(header) ?? "").matchAll(NAMED_HEADER)) {
      for (const file of [...search(name), ...add(folderOf(header), name)]) headers.add(file);
    }
  }
  return [...found];
}

// src/cache/files/checkout.ts
import { createHash as createHash3 } from "node:crypto";
import { existsSync as existsSync3, lstatSync as lstatSync2, readlinkSync as readlinkSync2 } from "node:fs";

// src/cache/machine/ask.ts
import { execFile } from "node:child_process";
var LONGEST_WAIT_MS = 6e4;
function ask(program, args, cwd, env) {
  return new Promise((resolve) => {
    const options = { cwd, env, maxBuffer: 1 << 28, timeout: LONGEST_WAIT_MS, killSignal: "SIGKILL" };
    try {
      const child = execFile(program, args, options, (error, stdout, stderr) => {
        resolve({ ok: !error, stdout, stderr });
      });
      child.stdin?.end();
    } catch {
      resolve({ ok: false, stdout: "", stderr: "" });
    }
  });
}

// src/cache/files/checkout.ts
var HASH_LENGTH = 16;
var LARGEST_HASHED = 32 << 20;
var SUBMODULE = "160000";
var LIST_FILES = "-c core.fsmonitor=false ls-files -z -v --stage --modified --others --directory".split(" ");
function blobHash(file) {
  return ifPresent(() => {
    const stats = lstatSync2(file);
    const link = stats.isSymbolicLink();
    if (!link && !stats.isFile()) return void 0;
    if (stats.size > LARGEST_HASHED) return `${stats.size} bytes`;
    const hash = createHash3("sha1").update(`blob ${stats.size}\0`);
    for (const chunk2 of link ? [readlinkSync2(file, "buffer")] : chunksOf(file)) hash.update(chunk2);
    return hash.digest("hex").slice(0, HASH_LENGTH);
  });
}
function hashEach(folder, names) {
  return [...names].flatMap((name) => {
    const hash = blobHash(`${folder}/${name}`);
    return hash === void 0 ? [] : [[name, hash]];
  });
}
function isBuildTree(folder) {
  return existsSync3(`${folder}/CMakeCache.txt`) && !existsSync3(`${folder}/CMakeLists.txt`);
}
function scanFolder(folder, excluded) {
  const leftOut = (path30) => excluded.includes(path30) || isBuildTree(path30);
  if (leftOut(folder)) return [];
  const listing = listTree(
    folder,
    (name, entry) => entry.name === ".git" || entry.isDirectory() && leftOut(`${folder}/${name}`)
  );
  return hashEach(folder, listing.keys());
}
async function scanCheckout(folder, excluded, env) {
  if (!existsSync3(`${folder}/.git`)) return scanFolder(folder, excluded);
  const { ok, stdout } = await ask("git", LIST_FILES, folder, env);
  if (!ok) return scanFolder(folder, excluded);
  const indexed = [];
  const unsure = /* @__PURE__ */ new Set();
  const folders = /* @__PURE__ */ new Set();
  for (const line of stdout.split("\0").slice(0, -1)) {
    const tracked = !line.startsWith("?");
    const name = line.slice(tracked ? line.indexOf("	") + 1 : 2);
    if (tracked ? line.startsWith(SUBMODULE, 2) : name.endsWith("/")) folders.add(name.replace(/\/$/, ""));
    else if (line.startsWith("H")) indexed.push([name, line.slice(9, 9 + HASH_LENGTH)]);
    else unsure.add(name);
  }
  const files = indexed.filter(([name]) => !unsure.has(name));
  let all = files.concat(hashEach(folder, unsure));
  for (const name of folders) {
    const inner = await scanCheckout(`${folder}/${name}`, excluded, env);
    all = all.concat(inner.map(([file, hash]) => [`${name}/${file}`, hash]));
  }
  const prefixes = excluded.flatMap((path30) => below(folder, path30) ?? []).map((path30) => `${path30}/`);
  return all.filter(([name]) => !prefixes.some((prefix) => name.startsWith(prefix)));
}

// src/run/build-folder.ts
import { readFileSync as readFileSync4 } from "node:fs";
import path15 from "node:path";
var LANGUAGE_NAMES = {
  CXX: "C++",
  OBJC: "Objective-C",
  OBJCXX: "Objective-C++",
  CSharp: "C#"
};
function cacheOf(binaryDir) {
  let text2 = "";
  try {
    text2 = readFileSync4(path15.join(binaryDir, CACHE_FILE), "utf8");
  } catch {
  }
  const entries = parseCache(text2);
  return (name) => entries.get(name)?.value;
}
function defaultConfigurationIn(binaryDir) {
  const entry = cacheOf(binaryDir);
  return defaultConfiguration(entry("CMAKE_GENERATOR") ?? "", entry);
}
function compilerNotes(folder) {
  return namesIn(folder).flatMap((file) => {
    const language = /^CMake(\w+)Compiler\.cmake$/.exec(file)?.[1];
    if (language === void 0) return [];
    const text2 = readFileSync4(path15.join(folder, file), "utf8");
    return {
      language,
      read: (variable) => new RegExp(`^set\\(CMAKE_${variable} "(.*)"\\)`, "m").exec(text2)?.[1] ?? ""
    };
  });
}
function compilersIn(folder) {
  return compilerNotes(folder).flatMap(({ language, read }) => {
    const identity = `${read(`${language}_COMPILER_ID`)} ${read(`${language}_COMPILER_VERSION`)}`.trim();
    return identity ? [[`${LANGUAGE_NAMES[language] ?? language} compiler`, identity]] : [];
  });
}
function toolsIn(binaryDir) {
  const entry = cacheOf(binaryDir);
  const generator = entry("CMAKE_GENERATOR");
  if (generator === void 0) return {};
  const release2 = ["MAJOR", "MINOR", "PATCH"].map((part) => entry(`CMAKE_CACHE_${part}_VERSION`)).join(".");
  const files = path15.join(binaryDir, "CMakeFiles");
  try {
    const folders = namesIn(files).filter((name) => name === release2 || name.startsWith(`${release2}-`));
    return {
      Generator: generator,
      ...Object.fromEntries(folders.flatMap((name) => compilersIn(path15.join(files, name))))
    };
  } catch {
    return { Generator: generator };
  }
}

// src/cache/machine/system.ts
import { cpus, release } from "node:os";
var PACKAGE_DATABASES = [
  "/var/lib/dpkg/status",
  "/var/lib/rpm/rpmdb.sqlite",
  "/var/lib/rpm/Packages",
  "/lib/apk/db/installed"
];
var PACKAGE_FOLDERS = ["/var/lib/pacman/local", "/opt/homebrew/Cellar", "/usr/local/Cellar"];
function systemRelease() {
  if (process.platform !== "linux") return release().split(".", 1).join();
  const fields = (textOf("/etc/os-release") ?? "").matchAll(/^(?:ID|VERSION_ID)="?([^"\n]*)/gm);
  return [...fields].map(([, value]) => value).join(" ");
}
function systemFingerprint(env, hashes) {
  return digest(
    release(),
    env.ImageVersion,
    PACKAGE_DATABASES.map((file) => hashes.of(file)),
    PACKAGE_FOLDERS.map((folder) => entriesOf2(folder).map(({ name }) => name))
  );
}
function processorName() {
  const features = /^(?:flags|Features)\s*:.*/m.exec(textOf("/proc/cpuinfo") ?? "");
  return `${cpus()[0]?.model ?? ""} ${features?.[0] ?? ""}`;
}

// src/cache/machine/compilers.ts
var GNU_LANGUAGE = {
  C: "c",
  CXX: "c++",
  OBJC: "objective-c",
  OBJCXX: "objective-c++"
};
var MSVC_PARTS = ["c1.dll", "c1xx.dll", "c2.dll"];
var NO_INPUT = process.platform === "win32" ? "NUL" : "/dev/null";
function platformFolder(binaryDir) {
  const versions = entriesOf2(`${binaryDir}/CMakeFiles`).filter(({ name }) => /^\d+\.\d+\.\d/.test(name));
  return `CMakeFiles/${versions[0]?.name ?? ""}`;
}
function readCompilers(binaryDir, env) {
  return compilerNotes(`${binaryDir}/${platformFolder(binaryDir)}`).map(({ language, read }) => {
    const folders = (variable, fromEnvironment) => [...read(variable).split(";"), ...foldersIn(env, fromEnvironment)].filter(Boolean).map((path30) => absolute(binaryDir, path30));
    const id = read(`${language}_COMPILER_ID`);
    return {
      language,
      id,
      path: read(`${language}_COMPILER`),
      args: read(`${language}_COMPILER_ARG1`).split(" ").filter(Boolean),
      takesMsvcFlags: id === "MSVC" || read(`${language}_COMPILER_FRONTEND_VARIANT`) === "MSVC",
      includeFolders: folders(`${language}_IMPLICIT_INCLUDE_DIRECTORIES`, "INCLUDE"),
      // The linker searches /usr/local too, which CMake does not list.
      linkFolders: folders(`${language}_IMPLICIT_LINK_DIRECTORIES`, "LIB").flatMap((folder) => [
        .../* @__PURE__ */ new Set([folder, folder.replace(/^\/usr\/lib/, "/usr/local/lib")])
      ]),
      companions: ["AR", "RANLIB", "LINKER"].map(read).filter(Boolean)
    };
  });
}
function describer(cwd, env) {
  const answer = memoised(async (words2) => {
    const [program = "", ...args] = words2.split("\0");
    const { stdout, stderr } = await ask(program, args, cwd, { ...env, LC_ALL: "C", CCACHE_DISABLE: "1" });
    return `${stderr}
${stdout}`;
  });
  return ({ language, path: path30, args }, ...flags) => {
    const name = GNU_LANGUAGE[language];
    const question = name ? [...flags, "-E", "-dM", "-v", "-x", name, NO_INPUT] : ["--version"];
    return answer([path30, ...args, ...question].join("\0"));
  };
}
var answers = ({ takesMsvcFlags, language }) => !takesMsvcFlags && language !== "RC";
async function describeXcode(cwd, env) {
  if (process.platform !== "darwin") return [];
  const questions = [["--find", "clang"], ["--show-sdk-path"], ["--show-sdk-build-version"]];
  return Promise.all(questions.map(async (args) => (await ask("xcrun", args, cwd, env)).stdout));
}
async function fingerprintCompilers(compilers, { sourceDir: cwd, configureEnv: env, hashes, describe: describe3 }) {
  const xcode = describeXcode(cwd, env);
  return Promise.all(
    compilers.map(async (compiler) => {
      const description = answers(compiler) ? await describe3(compiler) : "";
      const passes = [...description.matchAll(/^ "?((?:[A-Z]:)?[\\/].*?)"? -(?:E|cc1) /gm)].map(
        ([, pass = ""]) => pass
      );
      const parts = MSVC_PARTS.map((part) => `${folderOf(compiler.path)}/${part}`);
      const programs = [compiler.path, nameOf(compiler.path), ...compiler.companions, ...passes, ...parts, "as", "ld"];
      const files = programs.flatMap((program) => findProgram(program, env, cwd) ?? []).map(realPathOf);
      const contents = files.map((file) => hashes.of(file));
      return [`${compiler.path} (${compiler.language})`, digest(description, compiler.args, contents, await xcode)];
    })
  );
}
async function fingerprintProcessor(compilers, describe3) {
  const flag = process.arch === "x64" ? "-march=native" : "-mcpu=native";
  return digest(
    processorName(),
    await Promise.all(compilers.filter(answers).map((compiler) => describe3(compiler, flag)))
  );
}

// src/cache/machine/variables.ts
var READ_BY_COMPILERS = new RegExp(
  `^(${[
    "CPATH|(C|CPLUS|OBJC|OBJCPLUS)_INCLUDE_PATH|GCC_EXEC_PREFIX|COMPILER_PATH",
    "(LD_)?LIBRARY_PATH|LD_RUN_PATH|LDEMULATION|GNUTARGET",
    "CCC_OVERRIDE_OPTIONS|CLANG_\\w+|SDKROOT|DEVELOPER_DIR|TOOLCHAINS|\\w+_DEPLOYMENT_TARGET",
    "INCLUDE|EXTERNAL_INCLUDE|LIB|LIBPATH|_?CL_?|_?LINK_?",
    "NVCC_\\w+|HIPCC_\\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\\w*|EMCC_\\w+|AFL_\\w+|(OMPI|MPICH)_(CC|CXX|\\w*FLAGS)"
  ].join("|")})$`,
  "i"
);
var NAMES_COMPILER = /^(CC|CXX|OBJC|OBJCXX|FC|RC|CUDACXX|CUDAHOSTCXX|HIPCXX|ASM\w*|CMAKE_TOOLCHAIN_FILE)$/i;
var READ_BY_CMAKE = /^((C|CXX|OBJC|OBJCXX|F|RC|CUDA|HIP|LD)FLAGS|CUDAARCHS|CMAKE_(?!BUILD_PARALLEL_LEVEL$)\w+)$/i;
function hashVariables(env, wanted) {
  return Object.keys(env).filter((name) => env[name] !== void 0 && wanted(name)).sort().map((name) => [name, looksSecret(name) ? "set" : digest(env[name])]);
}
function compileVariables(env) {
  return hashVariables(env, (name) => READ_BY_COMPILERS.test(name));
}
function configureVariables(env, named3 = []) {
  const upper = new Set(named3.map((name) => name.toUpperCase()));
  const patterns = [READ_BY_COMPILERS, NAMES_COMPILER, READ_BY_CMAKE];
  return hashVariables(env, (name) => upper.has(name.toUpperCase()) || patterns.some((pattern) => pattern.test(name)));
}

// src/cache/observe.ts
async function observeFiles({ root, binaryDir, ownFolders, host }) {
  const provided = scanFolder(binaryDir, ownFolders);
  return { checkout: await scanCheckout(root, [binaryDir, ...ownFolders], host.env), provided };
}
async function observeChanges({ root, binaryDir, ownFolders, host }, before) {
  const checkout = await scanCheckout(root, [binaryDir, ...ownFolders], host.env);
  const provided = hashEach(
    binaryDir,
    before.provided.map(([name]) => name)
  );
  const rooted = (folder, files) => files.map(([name, hash]) => [`${folder}/${name}`, hash]);
  const all = (files) => rooted(root, files.checkout).concat(rooted(binaryDir, files.provided));
  return differences(all(before), all({ checkout, provided }));
}
async function observeToolchain(setup, { compilers, buildTool }) {
  const { sourceDir, configureEnv, hashes, generator } = setup;
  const programs = [buildTool, buildTool.replace(/.*\//, "")].map(
    (name) => findProgram(name, configureEnv, sourceDir) ?? ""
  );
  return {
    compilers: await fingerprintCompilers(compilers, setup),
    buildTool: digest(
      generator,
      programs.map((file) => hashes.of(file))
    )
  };
}
function observeSurroundings({ tools, env, configureEnv, hashes }, { compilers }, { environment, checked }) {
  return {
    cmake: digest(realPathOf(tools.cmake), tools.version, statOf(tools.cmake)?.size),
    system: systemFingerprint(env, hashes),
    environment: configureVariables(configureEnv, environment),
    checks: checkInputs(checked, compilers, hashes)
  };
}
function hashAll({ hashes }, files) {
  return Array.from(files, (file) => [file, hashes.of(file) ?? ""]);
}

// src/cache/entry/reader.ts
import { createHash as createHash4 } from "node:crypto";
import {
  closeSync as closeSync3,
  fstatSync,
  futimesSync,
  lstatSync as lstatSync3,
  mkdirSync as mkdirSync3,
  openSync as openSync3,
  readSync as readSync2,
  rmSync,
  symlinkSync,
  writeFileSync as writeFileSync4
} from "node:fs";
var CHUNK = 1 << 20;
function exists(path30) {
  return ifPresent(() => lstatSync3(path30, { throwIfNoEntry: false })) !== void 0;
}
function folderMaker(base) {
  mkdirSync3(base, { recursive: true });
  const realBase = realPathOf(base);
  const ready = /* @__PURE__ */ new Set([base]);
  const make = (folder) => {
    if (ready.has(folder)) return;
    make(folderOf(folder));
    if (!exists(folder)) mkdirSync3(folder);
    else if (below(realBase, realPathOf(folder)) === void 0)
      throw new BadEntry("damaged", "a link leads out of the build folder");
    ready.add(folder);
  };
  return make;
}
var EntryReader = class _EntryReader {
  constructor(descriptor) {
    this.descriptor = descriptor;
    this.size = fstatSync(descriptor).size;
    const end = this.size - TRAILER.size;
    if (end < 0) throw new BadEntry("damaged", "it is cut off");
    const trailer = this.read([end, TRAILER.size]);
    if (!trailer.subarray(TRAILER.magic).equals(MAGIC)) throw new BadEntry("damaged", "it is cut off, or is no entry");
    const format = trailer.readUInt32LE(TRAILER.format);
    if (format !== FORMAT) throw new BadEntry("format", String(format));
    const checksum = createHash4(CHECKSUM);
    for (const chunk2 of this.chunks([0, end])) checksum.update(chunk2);
    if (!checksum.digest().equals(trailer.subarray(TRAILER.checksum, TRAILER.format))) {
      throw new BadEntry("damaged", "its checksum is wrong");
    }
    const length = Number(trailer.readBigUInt64LE(TRAILER.length));
    this.manifest = JSON.parse(this.read([end - length, length]).toString());
  }
  descriptor;
  size;
  manifest;
  buffer = Buffer.allocUnsafe(CHUNK);
  static open(file) {
    const descriptor = openSync3(file, "r");
    try {
      return new _EntryReader(descriptor);
    } catch (error) {
      closeSync3(descriptor);
      throw error;
    }
  }
  read(bytes) {
    return Buffer.concat(Array.from(this.chunks(bytes), (chunk2) => Buffer.from(chunk2)));
  }
  /** The file, to go into another entry as it is. */
  carry({ bytes, ...file }) {
    return bytes ? { ...file, chunks: () => this.chunks(bytes) } : file;
  }
  /** Writes files below `base`, with `date` or else their own. It never replaces what is there. */
  extract(files, base, date) {
    if (files.length === 0) return;
    const makeFolder = folderMaker(base);
    for (const file of files) {
      if (!staysInside(file.path)) throw new BadEntry("damaged", "a path leads out of the build folder");
      const path30 = `${base}/${file.path}`;
      makeFolder(folderOf(path30));
      if (exists(path30)) continue;
      if (file.link !== void 0) symlinkSync(file.link, path30);
      else if (file.bytes) this.writeFile(file, path30, date ?? new Date(file.date));
      else makeFolder(path30);
    }
  }
  close() {
    closeSync3(this.descriptor);
  }
  writeFile({ bytes, mode }, path30, date) {
    const descriptor = openSync3(path30, "wx", mode & 511);
    try {
      for (const chunk2 of this.chunks(bytes)) writeFileSync4(descriptor, chunk2);
      futimesSync(descriptor, date, date);
    } catch (error) {
      rmSync(path30, { force: true });
      throw error;
    } finally {
      closeSync3(descriptor);
    }
  }
  *chunks([offset, size2] = [0, 0]) {
    for (let done = 0; done < size2; ) {
      const count2 = offset < 0 ? 0 : readSync2(this.descriptor, this.buffer, 0, Math.min(CHUNK, size2 - done), offset + done);
      if (count2 === 0) throw new BadEntry("damaged", "a file lies outside it");
      yield this.buffer.subarray(0, count2);
      done += count2;
    }
  }
};

// src/cache/manifest.ts
function checkManifest(value) {
  const manifest = value;
  const { configure: configure2, vcpkg, ccache } = manifest.files;
  const stored = [configure2, vcpkg, ccache, ...manifest.products.items.map(({ files }) => files)].flat();
  if (!stored.every(({ path: path30 }) => staysInside(path30)))
    throw new BadEntry("damaged", "a path leads out of the build folder");
  return manifest;
}

// src/cache/restore.ts
function reasonForBadEntry(error) {
  return { kind: error instanceof BadEntry ? error.kind : "damaged", subject: messageOf(error) };
}
async function examine({ file }, setup, { configuration }, files) {
  const entry = EntryReader.open(file);
  try {
    const manifest = checkManifest(entry.manifest);
    setup.hashes.learn(manifest.knownHashes);
    const [toolchain, rest] = await Promise.all([
      observeToolchain(setup, manifest.toolchain),
      Promise.resolve().then(() => ({
        ...observeSurroundings(setup, manifest.toolchain, manifest.configure),
        outside: hashAll(
          setup,
          manifest.conditions.outside.map(([path30]) => path30)
        )
      }))
    ]);
    const { added, removed } = differences(manifest.conditions.checkout, files.checkout);
    const fromRoot = (path30) => `${setup.root}/${path30}`;
    const choice = chooseStart(manifest, { configuration, ...toolchain, ...rest, ...files });
    return { entry, manifest, choice, toolchain, added: added.map(fromRoot), removed: removed.map(fromRoot) };
  } catch (error) {
    entry.close();
    throw error;
  }
}

// src/cache/configure/fetched.ts
import { lstatSync as lstatSync4 } from "node:fs";
var COMMIT = /^[0-9a-f]{40,64}$/;
var RELEASE_TAG = /\d[._]\d/;
var REMOTE = /^(?!file:)(\w+:\/\/|\w+@)/;
var OWN_STEP = /^((PATCH|UPDATE|DOWNLOAD)_COMMAND|SOURCE_DIR|UPDATE_DISCONNECTED)$/;
function isPinned(args, updatesOff) {
  const after = (keyword) => args.includes(keyword) ? args[args.indexOf(keyword) + 1] ?? "" : "";
  if (args.some((arg) => OWN_STEP.test(arg))) return false;
  if (after("URL_HASH") || after("URL_MD5")) return REMOTE.test(after("URL"));
  const fixed = COMMIT.test(after("GIT_TAG")) || RELEASE_TAG.test(after("GIT_TAG")) && !updatesOff;
  return fixed && REMOTE.test(after("GIT_REPOSITORY"));
}
var Fetches = class {
  declared = /* @__PURE__ */ new Map();
  updatesOff = false;
  see({ command, args, ofProject }) {
    const name = args[0]?.toLowerCase() ?? "";
    if (ofProject && command === "set" && name.includes("_disconnected")) this.updatesOff = true;
    if (command !== "fetchcontent_declare" || this.declared.has(name)) return;
    this.declared.set(
      name,
      args.flatMap((arg) => arg.split(";"))
    );
  }
  /** For each pinned dependency, the folder of its sources and then those of CMake's notes on it, from `binaryDir`. */
  pinnedFolders(binaryDir, cache) {
    const base = below(binaryDir, absolute(binaryDir, cache.get("FETCHCONTENT_BASE_DIR")?.value ?? ".."));
    if (base === void 0) return [];
    const updatesOff = this.updatesOff || [...cache].some(([name, { value }]) => /^FETCHCONTENT_\w*DISCONNECTED\w*$/.test(name) && value !== "OFF");
    return [...this.declared].filter(([, args]) => isPinned(args, updatesOff)).map(([name]) => [
      ...["src", "subbuild", "tmp"].map((part) => `${base}/${name}-${part}`),
      ...["fc-stamp", "fc-tmp"].map((part) => `CMakeFiles/${part}/${name}`)
    ]);
  }
};
function untouchedFiles(binaryDir, folders) {
  const [sources = [], ...notes] = folders.map(
    (folder) => [...listTree(`${binaryDir}/${folder}`).keys()].map((name) => `${folder}/${name}`)
  );
  const lastChange = (files) => files.reduce((latest, file) => Math.max(latest, lstatSync4(`${binaryDir}/${file}`).ctimeMs), 0);
  const content = sources.filter((file) => !/\/\.git(\/|$)/.test(file));
  return content.length > 0 && lastChange(content) <= lastChange(notes.flat()) ? sources.concat(...notes) : [];
}

// src/cache/configure/findings.ts
var DETECTS_COMPILER = /CMakeDetermine|FindBinUtils|CMakeTest\w*Compiler|FindMake|-Determine/;
var CHECK_MODULE = /\/Check\w+\.cmake$/;
var CHECK_COMMAND = /^(cmake_)?check_/;
var STEERS_CHECKS = /^(ENV\{|CMAKE_(REQUIRED_|EXTRA_INCLUDE|TRY_COMPILE|SYSROOT|OSX_|TOOLCHAIN|SYSTEM_(NAME|PROCESSOR|VERSION)|\w*(FLAGS|STANDARD|EXTENSIONS|ARCHITECTURES|RUNTIME_LIBRARY)|\w+_COMPILER(_TARGET)?$))/;
var REACHES_EVERY_CHECK = /^CMAKE_\w*(FLAGS|STANDARD_(INCLUDE|LINK|LIB))/;
var DIRECTORY_SETTING = /^(include_directories|link_directories|link_libraries|add_(compile_options|link_options|definitions))$/;
var LEADS_ELSEWHERE = /[^\s;=]\/|\\(?!\d)|::|native|(^|[\s;=])[-/](I|L|F|B|i[a-z]{4,}|FI)|(^|[\s;=])@/;
var INCLUDED = /#\s*include\s*\\?[<"]([^>"\\]+)/g;
var PREFIX = "CMAKE_INSTALL_PREFIX";
function cacheVariableOf({ command, args }) {
  if (/^(find_(program|library|path|file)|option|try_compile|try_run)$/.test(command)) return args[0];
  if (/^(set|unset|get_filename_component)$/.test(command)) return args.includes("CACHE") ? args[0] : void 0;
  return command === "set_property" && args[0] === "CACHE" ? args[1] : void 0;
}
function assignmentOf({ command, args }) {
  const [first = "", second = ""] = args;
  if (command === "set" || command === "unset") {
    return [first, args.slice(1, args.includes("CACHE") ? args.indexOf("CACHE") : void 0)];
  }
  if (command !== "string" && command !== "list") return void 0;
  const target = /^(APPEND|PREPEND|INSERT|CONCAT|REMOVE_\w+)$/.test(first) ? second : args.find((arg) => STEERS_CHECKS.test(arg));
  return target === void 0 ? void 0 : [target, args.slice(first === "REGEX" ? 3 : 1)];
}
var Findings = class {
  constructor(given, readSoFar) {
    this.given = given;
    this.readSoFar = readSoFar;
    for (const [name, value] of given) this.assign(name, [value]);
  }
  given;
  readSoFar;
  detected = /* @__PURE__ */ new Set();
  checks = [];
  written = /* @__PURE__ */ new Set();
  /** Read before they were set, or set twice: a second configure would not see what the first one saw. */
  disturbed = /* @__PURE__ */ new Set();
  conditions = /* @__PURE__ */ new Set();
  targets = /* @__PURE__ */ new Set();
  open;
  flagsLeadElsewhere = false;
  toolchainFiles = /* @__PURE__ */ new Set();
  previous;
  see(call) {
    if (this.open && call.depth <= this.open.depth) this.open = void 0;
    const caller = this.previous;
    this.previous = call;
    if (caller && call.depth > caller.depth) this.enter(caller, call);
    const assignment = assignmentOf(call);
    if (assignment && !this.open && (call.ofProject || call.args.includes("CACHE"))) this.assign(...assignment);
    if (call.ofProject) this.seeProject(call, assignment?.[0]);
    else if (this.open) this.seeInCheck(call, this.open);
    if (call.command === "add_library") this.targets.add(call.args[0] ?? "");
    const variable = cacheVariableOf(call);
    if (variable !== void 0) this.cache(variable, call);
  }
  /** Changes where the project asks for other checks, or under other conditions. */
  get conditionsHash() {
    return digest([...this.conditions].sort());
  }
  conclude(cache) {
    const checks = this.checks.filter(
      ({ compiled, plain: plain4, variables }) => compiled && plain4 && ![...variables].some((name) => this.disturbed.has(name))
    );
    const prefixMatters = this.disturbed.has(PREFIX) || this.readSoFar.has(`${PREFIX}_INITIALIZED_TO_DEFAULT`);
    const detected = [...this.detected].filter((name) => cache.has(name) && !(name === PREFIX && prefixMatters));
    const builtIn = [...cache].filter(
      ([name, { type: type2 }]) => type2 === "INTERNAL" && /^CMAKE_\w+$/.test(name) && !this.written.has(name)
    );
    return {
      variables: [...detected, ...builtIn.map(([name]) => name), ...checks.flatMap(({ variables }) => [...variables])],
      names: [...new Set(checks.flatMap(({ names }) => names))],
      obstacle: detected.find((name) => this.disturbed.has(name))
    };
  }
  enter(caller, first) {
    if (first.ofProject && caller.command === "include" && !caller.ofProject) this.toolchainFiles.add(first.file);
    if (this.open || first.ofProject || !CHECK_COMMAND.test(caller.command) || !CHECK_MODULE.test(first.file)) return;
    const names = caller.args.flatMap((arg) => arg.split(";")).filter((word) => /^[\w./:+-]+$/.test(word));
    this.open = { depth: caller.depth, variables: /* @__PURE__ */ new Set(), names, compiled: false, plain: !this.flagsLeadElsewhere };
    this.checks.push(this.open);
    for (const name of names) this.include(name, this.open);
  }
  assign(name, values) {
    if (REACHES_EVERY_CHECK.test(name) && !name.startsWith("CMAKE_REQUIRED") && LEADS_ELSEWHERE.test(values.join(" "))) {
      this.flagsLeadElsewhere = true;
    }
  }
  seeProject(call, assigned = "") {
    const setsDirectory = DIRECTORY_SETTING.test(call.command) && this.toolchainFiles.has(call.file);
    if (setsDirectory && (call.command.endsWith("directories") || LEADS_ELSEWHERE.test(call.args.join(" ")))) {
      this.flagsLeadElsewhere = true;
    }
    if (setsDirectory || CHECK_COMMAND.test(call.command) || STEERS_CHECKS.test(assigned)) {
      this.conditions.add(digest(call.file, call.line, call.args));
    }
  }
  seeInCheck({ command, args }, check) {
    if (command === "try_run" || command === "execute_process") check.plain = false;
    for (const [, name = ""] of args.join("\n").matchAll(INCLUDED)) {
      check.names.push(name);
      this.include(name, check);
    }
    if (command !== "try_compile") return;
    check.compiled = true;
    const words2 = args.flatMap((arg) => arg.split(";"));
    const start = words2.findIndex((word) => /^(COMPILE_DEFINITIONS|CMAKE_FLAGS|LINK_\w+)$/.test(word));
    const settings = start < 0 ? [] : words2.slice(start).filter((_, index, all) => all[index - 1] !== "COPY_FILE");
    const searches = settings.some((word) => /^-D(INCLUDE|LINK)_DIRECTORIES\S*=./.test(word));
    if (searches || settings.some((word) => LEADS_ELSEWHERE.test(word) || this.targets.has(word))) check.plain = false;
    check.names.push(...settings.flatMap((word) => word.split(" ")).map((word) => word.replace(/^-l/, "")));
  }
  include(name, check) {
    if (/^([A-Z]:|\/.*\/)|\.\./i.test(name)) check.plain = false;
  }
  cache(name, call) {
    const first = !this.written.has(name);
    const readEarly = first && this.readSoFar.has(name) && !this.given.has(name);
    this.written.add(name);
    if (call.ofProject) {
      const overwrites = call.command === "set" ? /^(FORCE|INTERNAL)$/ : /^CACHE$/;
      if (first || call.command.startsWith("try_") || call.args.some((arg) => overwrites.test(arg)))
        this.disturbed.add(name);
    } else if (this.open) {
      if (readEarly || !(first || this.open.variables.has(name))) this.disturbed.add(name);
      this.open.variables.add(name);
    } else if (first && (DETECTS_COMPILER.test(call.file) || name === PREFIX && process.platform === "win32")) {
      if (readEarly) this.disturbed.add(name);
      this.detected.add(name);
    } else if (!this.detected.has(name)) {
      this.disturbed.add(name);
    }
  }
};

// src/cache/configure/outputs.ts
var NOT_COMPARED = new RegExp(
  [
    "^(vcpkg_installed|Testing|CMakeCache\\.txt|\\.[^/]+)$",
    "^CMakeFiles/(?![^/]*\\.(dir|ninja)$)[^/]+$",
    "(^|/)(\\.git|DartConfiguration\\.tcl|[^/]+-(src|subbuild|tmp)|[^/]+\\.log)$"
  ].join("|")
);
var RERUN_RULE = /^build .*: RERUN_CMAKE .*\r?\n[^]*?^build .*: phony\r?$/m;
var UNUSED_BINDING = /^ +TARGET_(COMPILE_)?PDB = .*\r?\n/gm;
var BUILD_FILE = /(\.ninja|\.dir\/(flags\.make|build\.make|link\.txt))$/;
var DEFINITIONS = /^( +DEFINES|\w+_DEFINES) = .*\r?\n|^# Custom defines: .*| -D\S+/gm;
function hashOutput(file, volatile) {
  if (!BUILD_FILE.test(file)) return volatile ? "" : hashFile(file) ?? "";
  const text2 = (textOf(file) ?? "").replace(RERUN_RULE, "").replace(UNUSED_BINDING, "");
  return digest(volatile ? text2.replace(DEFINITIONS, "") : text2);
}
function configureOutputs(binaryDir, volatile) {
  const files = [...listTree(binaryDir, (name) => NOT_COMPARED.test(name))].filter(([, entry]) => !entry.isDirectory());
  return files.map(([name]) => [name, hashOutput(`${binaryDir}/${name}`, volatile)]);
}

// src/cache/configure/project-reads.ts
var READS_FILE = /^(READ|STRINGS|MD5|SHA\w+|SIZE|COPY_FILE)$/;
var ASKS_OUTSIDE = /^(execute_process|exec_program|try_run|site_name|cmake_host_system_information)$/;
var CHANGES_BY_ITSELF = /^(TIMESTAMP|RANDOM|DOWNLOAD)$/;
var REFERENCE = /\$(?:CACHE)?\{([\w.+-]+)\}|@([\w.+-]+)@|#\s*cmakedefine(?:01)?\s+(\w+)/g;
var ENVIRONMENT_REFERENCE = /ENV\{([^}]*)\}|\bENV\s+(\w+)/g;
var ProjectReads = class {
  files = /* @__PURE__ */ new Set();
  environment = /* @__PURE__ */ new Set();
  /** The CMake variables that it has read so far. */
  variables = /* @__PURE__ */ new Set();
  /** The files that it appends to. */
  appended = /* @__PURE__ */ new Set();
  /** The files that it writes whole, which does no harm when it is done twice. */
  written = /* @__PURE__ */ new Set();
  /** Whether it may give another result from the same files: it runs a process, downloads, or asks the time. */
  volatile = false;
  seen = /* @__PURE__ */ new Set();
  linesOf = memoised((file) => (textOf(file) ?? "").split("\n"));
  see(call) {
    if (!call.ofProject) return;
    const { command, args, file } = call;
    const [first = "", second = ""] = args;
    const nearby = (path30) => absolute(folderOf(file), path30);
    this.files.add(file);
    this.scanOnce(
      `${file}:${call.line}`,
      () => this.linesOf(file).slice(call.line - 1, call.lastLine).join("\n")
    );
    if (command === "if" || command === "elseif" || command === "while") {
      for (const arg of args) this.variables.add(arg);
    } else if (command === "configure_file") {
      this.files.add(nearby(first));
      this.written.add(nearby(second));
      if (!args.includes("COPYONLY")) this.scanOnce(nearby(first), () => textOf(nearby(first)) ?? "");
    } else if (command === "file" || command === "string") {
      if (first === "CONFIGURE") this.scan(args.join("\n"));
      if (command === "file" && READS_FILE.test(first)) this.files.add(nearby(second));
      if (command === "file" && first === "APPEND") this.appended.add(nearby(second));
      if (command === "file" && first === "WRITE") this.written.add(nearby(second));
      if (CHANGES_BY_ITSELF.test(first)) this.volatile = true;
    } else if (ASKS_OUTSIDE.test(command)) {
      this.volatile = true;
    }
  }
  scanOnce(key, read) {
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.scan(read());
  }
  scan(text2) {
    for (const [, braced, marked, defined] of text2.matchAll(REFERENCE))
      this.variables.add(braced ?? marked ?? defined ?? "");
    for (const [, braced, bare] of text2.matchAll(ENVIRONMENT_REFERENCE)) this.environment.add(braced ?? bare ?? "");
  }
};

// src/cache/configure/record.ts
var ONLY_AFTER_DETECTION = /^_CMAKE_(TOOLCHAIN|COMPILER)_/;
function readCache(binaryDir) {
  return parseCache(textOf(`${binaryDir}/${CACHE_FILE}`) ?? "");
}
function readToolchain({ binaryDir, configureEnv, given }) {
  const buildTool = readCache(binaryDir).get("CMAKE_MAKE_PROGRAM")?.value ?? given.get("CMAKE_MAKE_PROGRAM") ?? "";
  return { compilers: readCompilers(binaryDir, configureEnv), buildTool };
}
async function studyTrace(trace, setup) {
  const reads = new ProjectReads();
  const findings = new Findings(setup.given, reads.variables);
  const fetches = new Fetches();
  await trace?.read(readCache(setup.binaryDir).get("CMAKE_ROOT")?.value ?? "", (call) => {
    reads.see(call);
    findings.see(call);
    fetches.see(call);
  });
  return { reads, findings, fetches };
}
function withoutSecrets(value, { secrets }) {
  return JSON.parse(
    JSON.stringify(value),
    (_, field) => typeof field === "string" ? maskSecrets(field, secrets.values) : field
  );
}
async function recordConfigure(trace, diagnostics, changes, setup) {
  const { binaryDir } = setup;
  const [{ reads, findings, fetches }, { added, edited, removed }] = await Promise.all([
    studyTrace(trace, setup),
    changes
  ]);
  const cacheText = textOf(`${binaryDir}/${CACHE_FILE}`) ?? "";
  const cache = parseCache(cacheText);
  const { variables, names, obstacle } = findings.conclude(cache);
  const readEarly = obstacle ?? [...reads.variables].find((name) => ONLY_AFTER_DETECTION.test(name));
  const [changed] = [
    ...edited,
    ...removed,
    ...added.filter((file) => !reads.written.has(file) && !/\.pyc$/.test(file)),
    ...[...reads.appended].filter((file) => below(binaryDir, file) === void 0)
  ];
  const obstacles = [
    !trace && "it writes a trace of its own",
    readEarly && `the project reads ${readEarly} before CMake sets it, or replaces it`,
    changed && `it changes ${below(setup.root, changed) ?? changed}`
  ];
  const platform = platformFolder(binaryDir);
  return {
    record: {
      obstacle: obstacles.find((text2) => typeof text2 === "string"),
      inputs: [...reads.files].filter((file) => below(binaryDir, file) === void 0),
      environment: [...reads.environment],
      remembered: variables,
      checked: names,
      checkConditions: findings.conditionsHash,
      volatile: reads.volatile,
      outputs: configureOutputs(binaryDir, reads.volatile),
      diagnostics: withoutSecrets(diagnostics, setup)
    },
    cacheText,
    platformFiles: [...listTree(`${binaryDir}/${platform}`).keys()].map((name) => `${platform}/${name}`),
    pinnedDependencies: fetches.pinnedFolders(binaryDir, cache)
  };
}

// src/cache/configure/repeat.ts
import { mkdirSync as mkdirSync4, writeFileSync as writeFileSync6 } from "node:fs";

// src/diagnostics/rank.ts
function faultOf({ severity, place, message }) {
  return [severity, place?.file, place?.line, place?.column, message.replace(/[‘’]/g, "'")].join("\n");
}
function unitKey({ object = "", source = "" }) {
  return `${object}
${source}`;
}
function mergeDiagnostics(list) {
  const faults = /* @__PURE__ */ new Map();
  for (const diagnostic of list) {
    const fault2 = faultOf(diagnostic);
    const reports = faults.get(fault2);
    if (reports) reports.push(diagnostic);
    else faults.set(fault2, [diagnostic]);
  }
  return [...faults.values()].map((reports) => {
    const units = reports.length > 1 ? reports.flatMap((report) => report.units ?? []) : [];
    if (units.length === 0) return reports[0];
    return { ...reports[0], units: [...new Map(units.map((unit) => [unitKey(unit), unit])).values()] };
  });
}
var BY_SEVERITY = { error: 0, warning: 100, notice: 200 };
var CONSEQUENCE = 10;
var BY_OWNER = { project: 0, unknown: 1, vendored: 2, built: 3, system: 4 };
function rankDiagnostics(list, folders) {
  const rankOf = ({ severity, consequence, place }) => BY_SEVERITY[severity] + (consequence ? CONSEQUENCE : 0) + BY_OWNER[place ? ownerOf(place.file, folders) : "unknown"];
  return list.map((diagnostic) => ({ diagnostic, rank: rankOf(diagnostic) })).sort((a, b) => a.rank - b.rank).map(({ diagnostic }) => diagnostic);
}

// src/cache/configure/trace.ts
import { createReadStream, readFileSync as readFileSync5, renameSync, rmSync as rmSync2, utimesSync as utimesSync2, writeFileSync as writeFileSync5 } from "node:fs";
import { createInterface } from "node:readline";
var QUIET_POLICIES = [
  25,
  47,
  56,
  60,
  65,
  66,
  67,
  82,
  89,
  102,
  112,
  116,
  126,
  128,
  129,
  133,
  156,
  159,
  172,
  179,
  181,
  199,
  200,
  206
];
var LATER_POLICIES = Array.from({ length: 100 }, (_, index) => 220 + index);
var QUIET_HELP = "Set while tracing";
var Trace = class {
  constructor(tempDir, binaryDir) {
    this.tempDir = tempDir;
    this.binaryDir = binaryDir;
    this.file = `${tempDir}/trace.json`;
  }
  tempDir;
  binaryDir;
  file;
  arguments({ major, minor }) {
    const policies = major * 100 + minor > 404 ? [...QUIET_POLICIES, ...LATER_POLICIES] : QUIET_POLICIES;
    const names = policies.map((number2) => `CMAKE_POLICY_WARNING_CMP${String(number2).padStart(4, "0")}`);
    const script = `${this.tempDir}/quiet-policies.cmake`;
    const lines = names.map(
      (name) => `if(NOT DEFINED ${name})
set(${name} OFF CACHE INTERNAL "${QUIET_HELP}")
endif()
`
    );
    writeFileSync5(script, lines.join(""));
    return ["-C", script, "--trace-expand", "--trace-format=json-v1", `--trace-redirect=${this.file}`];
  }
  /** The calls, less those of the small projects that `try_compile` makes. */
  async read(cmakeRoot, see) {
    const foreign = [absolute(cmakeRoot), this.tempDir];
    const origin = memoised((path30) => {
      const file = absolute(this.binaryDir, path30);
      const detected = /^CMakeFiles\/\d+\.\d+/.test(below(this.binaryDir, file) ?? "");
      return { file, ofProject: !detected && foreign.every((folder) => below(folder, file) === void 0) };
    });
    let skipBelow;
    for await (const text2 of createInterface({ input: createReadStream(this.file), crlfDelay: Infinity })) {
      const {
        cmd,
        args,
        file,
        line,
        line_end: lastLine = line,
        frame,
        global_frame: depth = frame
      } = JSON.parse(text2);
      if (cmd === void 0 || depth > (skipBelow ?? Infinity)) continue;
      const command = cmd.toLowerCase();
      skipBelow = command === "try_compile" || command === "try_run" ? depth : Infinity;
      see({ command, args, line, lastLine, depth, ...origin(file) });
    }
    if (skipBelow === void 0) throw new Error("configure's trace is empty");
  }
  /** Takes out of the cache file what only the tracing put there. */
  tidyCache() {
    editCacheFile(this.binaryDir, (_, entry) => entry.startsWith(`//${QUIET_HELP}`) ? "" : entry);
  }
  /** The trace may hold secrets. */
  erase() {
    rmSync2(this.file, { force: true });
  }
};
function editCacheFile(binaryDir, replace) {
  const file = `${binaryDir}/${CACHE_FILE}`;
  const stats = statOf(file);
  if (!stats) return;
  const edited = `${file}.new`;
  const date = new Date(Math.floor(stats.mtimeMs));
  try {
    writeFileSync5(edited, rewriteCache(readFileSync5(file, "latin1"), replace), "latin1");
    utimesSync2(edited, date, date);
    renameSync(edited, file);
  } finally {
    rmSync2(edited, { force: true });
  }
}

// src/cache/configure/repeat.ts
var MAY_DIFFER = "SITE";
var UNUSED_VARIABLES = /Manually-specified variables were not used/;
var FROM_SKIPPED_CODE = /\/Modules\/(Internal\/)?(CMakeDetermine|CMakeTest|Check)\w+\.cmake:/;
var Repeat = class {
  constructor(restored, setup) {
    this.restored = restored;
    this.setup = setup;
    const { entry, manifest } = restored;
    this.record = manifest.configure;
    this.recorded = parseCache(entry.read(manifest.files.configure[0]?.bytes).toString());
    this.remembered = new Set(this.record.remembered);
  }
  restored;
  setup;
  record;
  recorded;
  remembered;
  prepare() {
    const { entry, manifest } = this.restored;
    const { binaryDir } = this.setup;
    const entries = [...this.recorded].filter(([name]) => this.isRemembered(name));
    mkdirSync4(binaryDir, { recursive: true });
    writeFileSync6(`${binaryDir}/${CACHE_FILE}`, entries.map(([, { text: text2 }]) => text2).join("\n"), { flag: "wx" });
    entry.extract(manifest.files.configure.slice(1), binaryDir);
  }
  /** Why this configure cannot stand for one from nothing, if it cannot. */
  async objections(trace) {
    const { binaryDir } = this.setup;
    const { findings } = await studyTrace(trace, this.setup);
    const values = (cache) => [...cache].filter(([name]) => !this.isRemembered(name) && name !== MAY_DIFFER).map(([name, { type: type2, value }]) => [name, `${type2}=${value}`]);
    const otherChecks = findings.conditionsHash === this.record.checkConditions ? [] : ["its checks had other conditions"];
    const outputs = changedNames(this.record.outputs, configureOutputs(binaryDir, this.record.volatile));
    return [
      ...because("cache-variable", changedNames(values(this.recorded), values(readCache(binaryDir)))),
      ...because("configure-output", otherChecks),
      ...because(
        "configure-output",
        outputs.map((file) => `${file} differs`)
      )
    ];
  }
  /** Leaves the cache file, and gives the diagnostics, as a configure from nothing would. */
  conclude(diagnostics) {
    editCacheFile(this.setup.binaryDir, (name, text2) => {
      const first = this.isRemembered(name) ? this.recorded.get(name) : void 0;
      return first ? Buffer.from(first.text).toString("latin1") : text2;
    });
    if (!this.record.volatile) return this.record.diagnostics;
    const unused = ({ message }) => UNUSED_VARIABLES.test(message);
    const skipped = this.record.diagnostics.filter((one) => unused(one) || FROM_SKIPPED_CODE.test(one.detail ?? ""));
    return mergeDiagnostics([...skipped, ...diagnostics.filter((one) => !unused(one))]);
  }
  isRemembered(name) {
    return this.remembered.has(variableOf(name));
  }
};

// src/cache/configure/phase.ts
var ConfigurePhase = class {
  constructor(setup, trouble, choice, restored) {
    this.setup = setup;
    this.trouble = trouble;
    this.choice = choice;
    this.restored = restored;
    this.trace = new Trace(setup.tempDir, setup.binaryDir);
  }
  setup;
  trouble;
  choice;
  restored;
  configured;
  passed = false;
  trace;
  /** `before` is the user's files as they were, and is given where an entry will be saved. */
  async run(step2, run, before) {
    const { binaryDir, plan } = this.setup;
    const provided = listTree(binaryDir);
    const mayTrace = !plan.configure.traces && !step2.args.some((arg) => arg.startsWith("--trace"));
    try {
      if (this.choice.start === "whole-tree" && !mayTrace) this.fallBack("objects-only", [{ kind: "configuration" }]);
      if (this.restored && this.choice.start === "whole-tree") {
        const result = await this.repeat(this.restored, run);
        if (result) return result;
        removeNewer(binaryDir, provided);
      }
      if (!this.place()) removeNewer(binaryDir, provided);
      return await this.fromNothing(run, mayTrace, before);
    } finally {
      this.trace.erase();
    }
  }
  fallBack(start, reasons) {
    this.choice = { start, reasons };
    this.setup.log.info(explainStart(this.choice));
  }
  /** Puts the entry's files in the tree. vcpkg checks its own packages, so they come back in either start. */
  place(more) {
    if (!this.restored || this.choice.start === "clean") return true;
    const { entry, manifest, removed } = this.restored;
    try {
      more?.();
      if (!removed.some((file) => file.endsWith("/vcpkg.json")))
        entry.extract(manifest.files.vcpkg, this.setup.binaryDir);
      return true;
    } catch (error) {
      this.trouble.note("restored", error);
      this.fallBack("clean", [reasonForBadEntry(error)]);
      return false;
    }
  }
  async traced(run) {
    const args = await this.trouble.attempt("used", () => this.trace.arguments(this.setup.tools.version));
    const result = await run({ args });
    await this.trouble.attempt("used", () => {
      this.trace.tidyCache();
    });
    return { result, trace: args && this.trace };
  }
  async repeat(restored, run) {
    let repeat;
    const placed = this.place(() => {
      (repeat = new Repeat(restored, this.setup)).prepare();
    });
    if (!placed) return void 0;
    const { result } = await this.traced(run);
    if (result.status === "cancelled") return result;
    const verdict2 = await this.trouble.attempt("used", async () => {
      if (!repeat || result.status !== "passed") return void 0;
      const objections = await repeat.objections(this.trace);
      return { objections, diagnostics: objections.length > 0 ? [] : repeat.conclude(result.diagnostics) };
    });
    if (verdict2?.objections.length !== 0) {
      this.fallBack("objects-only", verdict2?.objections ?? [{ kind: "configure-output", subject: "it failed" }]);
      return void 0;
    }
    this.passed = true;
    this.configured = { toolchain: restored.manifest.toolchain, toolchainHashes: Promise.resolve(restored.toolchain) };
    return { ...result, diagnostics: verdict2.diagnostics };
  }
  async fromNothing(run, mayTrace, before) {
    const { setup, trouble, restored } = this;
    const { result, trace } = before && mayTrace ? await this.traced(run) : { result: await run(), trace: void 0 };
    const reusing = restored && this.choice.start !== "clean";
    this.passed = result.status === "passed";
    if (!this.passed) return result;
    this.configured = await trouble.attempt("used", async () => {
      const toolchain = readToolchain(setup);
      const same = restored && JSON.stringify(toolchain) === JSON.stringify(restored.manifest.toolchain);
      const recording = before && await recordConfigure(trace, result.diagnostics, observeChanges(setup, before), setup);
      return {
        toolchain,
        fresh: recording && { ...recording, surroundings: observeSurroundings(setup, toolchain, recording.record) },
        toolchainHashes: same || !(before ?? reusing) ? Promise.resolve(restored?.toolchain) : trouble.attempt("used", () => observeToolchain(setup, toolchain))
      };
    });
    if (reusing) {
      const now = await this.configured?.toolchainHashes;
      const reasons = now ? reasonsForClean(restored.manifest.conditions, now) : [{ kind: "unavailable", subject: "the compilers could not be read" }];
      if (reasons.length > 0) this.fallBack("clean", reasons);
    }
    return result;
  }
};

// src/cache/key.ts
import { randomBytes } from "node:crypto";

// src/cache/machine/likely-compilers.ts
var LANGUAGES = [
  { language: "C", environment: "CC", defaults: ["cc", "gcc", "cl", "clang"] },
  { language: "CXX", environment: "CXX", defaults: ["c++", "g++", "cl", "clang++"] }
];
function likelyCompilers({
  given,
  configureEnv,
  sourceDir
}) {
  return LANGUAGES.flatMap(({ language, environment, defaults }) => {
    const named3 = given.get(`CMAKE_${language}_COMPILER`) ?? configureEnv[environment];
    const names = named3 ? [named3, ...named3.split(/[ ;]/)] : defaults;
    const [path30] = names.flatMap((name) => findProgram(name, configureEnv, sourceDir) ?? []);
    return path30 === void 0 ? [] : { language, path: path30, args: [] };
  });
}

// src/cache/key.ts
var NAMES_TOOLCHAIN = /^CMAKE_(\w+_COMPILER(_TARGET)?|TOOLCHAIN_FILE|SYSROOT)$|^VCPKG_CHAINLOAD_TOOLCHAIN_FILE$/;
var LARGEST_HASHED2 = 2 << 20;
function keysFor(setup, { cacheKey, ccache }) {
  const { plan, given, configureEnv, env, hashes } = setup;
  const compilers = likelyCompilers(setup).map(({ path: path30 }) => realPathOf(path30));
  const hashOf = (...values) => digest(maskSecrets(JSON.stringify(values), setup.secrets.values)).slice(0, 16);
  const mustMatch = hashOf(
    [systemRelease(), setup.generator, plan.configure.name, setup.sourceDir, setup.binaryDir],
    [...given].filter(([name]) => NAMES_TOOLCHAIN.test(name)).sort(),
    hashVariables(configureEnv, (name) => NAMES_COMPILER.test(name)),
    compilers,
    // Unmasked: the user's own text must separate caches whatever it holds.
    digest(cacheKey)
  );
  const building = plan.steps.filter(({ type: type2 }) => type2 === "configure" || type2 === "build");
  const configuration = hashOf(
    [...given].sort(),
    building.map(({ preset, args, nativeArgs }) => [
      args,
      nativeArgs,
      preset && valuesOf(preset.environment),
      preset?.kind === "build" && [preset.configuration, ...preset.targets, ...preset.nativeToolOptions].map((field) => field?.value)
    ]),
    configureVariables(configureEnv),
    [setup.tools.version, ccache],
    compilers.map((file) => statOf(file)?.size ?? 0).map((size2, index) => size2 > LARGEST_HASHED2 ? size2 : hashes.of(compilers[index] ?? ""))
  );
  const word = (text2 = "") => text2.replace(/[^\w.]+/g, "_").slice(0, 40);
  const prefix = `cmake-presets-${FORMAT}-${process.platform}-${process.arch}-${word(plan.configure.name)}-${mustMatch}-`;
  const ofConfiguration = `${prefix}${configuration}-`;
  const ofCommit = `${ofConfiguration}${word(env.GITHUB_SHA) || "local"}-`;
  const attempt = [word(env.GITHUB_RUN_ID), word(env.GITHUB_RUN_ATTEMPT), randomBytes(4).toString("hex")].filter(
    Boolean
  );
  return { configuration, prefixes: [ofCommit, ofConfiguration, prefix], key: ofCommit + attempt.join("-") };
}

// src/cache/products/phase.ts
import { rmdirSync } from "node:fs";

// src/cache/products/command.ts
var INCLUDE_FLAG = /^(?:[-/]I|-F|-i(?:system|quote|dirafter|framework)=?|[-/]imsvc|[-/]external:I|--include-directory=)(.*)/;
var FORCES_INCLUDE = / -(include|imacros) [^/-]/;
var LIBRARY_FOLDER_FLAG = /^-L(.*)/;
var LIBRARY_FLAG = /^-l:?(.*)/;
var NAMES_NO_INPUT = /^([-/]D|-Wl,-soname|[-/]F[od])/;
var TAKES_OUTPUT = /^(-o|-M[FT])$/;
var LINTER_SETTINGS = [".clang-tidy", "CPPLINT.cfg"];
var INCLUDE_VARIABLES = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "OBJC_INCLUDE_PATH", "INCLUDE"];
var USES_NATIVE = /=native\b|-xHost\b/;
function valuesOf2(words2, flag) {
  return words2.flatMap((word, index) => {
    const value = flag.exec(word)?.[1];
    return value === void 0 ? [] : value || (words2[index + 1] ?? []);
  });
}
function foldersAbove(file) {
  const folder = folderOf(file);
  return folder.length < file.length && file.includes("/") ? [folder, ...foldersAbove(folder)] : [];
}
function commandReader({ env, compilers, processor: processor2 }, graph) {
  const variables = compileVariables(env);
  const ownIncludes = [
    ...compilers.flatMap((c) => c.includeFolders),
    ...INCLUDE_VARIABLES.flatMap((name) => foldersIn(env, name))
  ];
  const ownLibraries = [...compilers.flatMap((c) => c.linkFolders), ...foldersIn(env, "LIBRARY_PATH")];
  const isFile = memoised((file) => makerOf(file, graph) !== void 0 || statOf(file)?.isFile());
  const within = memoised((cwd) => {
    const resolve = memoised((path30) => absolute(cwd, path30));
    const filesNamedBy = memoised((word) => {
      const pieces = [.../* @__PURE__ */ new Set([word, ...word.replace(/^(@|-T|-fprofile-\w+-)/, "").split(/[=,;]/)])].filter(
        (piece) => /^[^-]/.test(piece)
      );
      const programs = pieces.filter((piece) => /^[\w.+-]+$/.test(piece)).flatMap((name) => findProgram(name, env, cwd) ?? []);
      return [...pieces.map(resolve).filter(isFile), ...programs.map(resolve)];
    });
    const responseFile = memoised((word) => splitCommand(textOf(resolve(word.replace(/^@/, ""))) ?? ""));
    return { resolve, filesNamedBy, responseFile };
  });
  return (edge) => {
    const { resolve, filesNamedBy, responseFile } = within(edge.cwd);
    const words2 = splitCommand(edge.command).flatMap(
      (word) => /^@|\.rsp$/.test(word) ? [word, ...responseFile(word)] : word
    );
    const named3 = words2.filter(
      (word, index) => !NAMES_NO_INPUT.test(word) && !TAKES_OUTPUT.test(words2[index - 1] ?? "")
    );
    const libraryFolders = [...valuesOf2(words2, LIBRARY_FOLDER_FLAG), ...ownLibraries].map(resolve);
    const libraries = edge.kind === "link" ? valuesOf2(words2, LIBRARY_FLAG).map(
      (name) => libraryFolders.flatMap((folder) => libraryFiles(name).map((file) => `${folder}/${file}`)).filter(isFile)
    ) : [];
    const settingsFolders = words2.includes("__run_co_compile") ? foldersAbove(edge.inputs[0] ?? "") : [];
    const searched = [
      ...libraries.flat(),
      ...settingsFolders.flatMap((folder) => LINTER_SETTINGS.map((name) => `${folder}/${name}`))
    ];
    const files = [.../* @__PURE__ */ new Set([...named3.flatMap(filesNamedBy), ...searched.filter(isFile)])].filter(
      (file) => !edge.outputs.includes(file)
    );
    const text2 = words2.join(" ");
    return {
      text: text2,
      signature: digest(edge.command, edge.cwd, edge.inputs, files, variables, USES_NATIVE.test(text2) && processor2),
      files,
      unresolved: libraries.some((found) => found.length === 0),
      // A header that a flag includes is first looked for in the working folder.
      includeFolders: [
        ...valuesOf2(words2, INCLUDE_FLAG),
        ...ownIncludes,
        ...FORCES_INCLUDE.test(text2) ? ["."] : []
      ].map(resolve)
    };
  };
}

// src/cache/products/dates.ts
import { existsSync as existsSync4, utimesSync as utimesSync3 } from "node:fs";
var sameSecond = (a, b) => Math.floor(a / 1e3) === Math.floor(b / 1e3);
var InputDates = class {
  constructor(root, binaryDir) {
    this.root = root;
    this.binaryDir = binaryDir;
  }
  root;
  binaryDir;
  touched = [];
  /** False, with nothing changed, where a file that is not the project's has another date. */
  restore(files, dates) {
    const stale = dates.map((date, index) => ({ date, file: files[index] ?? "" })).filter(({ file, date }) => !sameSecond(statOf(file)?.mtimeMs ?? 0, date)).map(({ file, date }) => ({ file: realPathOf(file), date: new Date(date) }));
    const folders = [this.root, this.binaryDir].map(realPathOf);
    if (!stale.every(({ file }) => folders.some((folder) => below(folder, file)))) return false;
    for (const { file, date } of stale) {
      utimesSync3(file, date, date);
      this.touched.push(file);
    }
    return true;
  }
  /** Until its index is refreshed, `git diff-index` calls the checkout dirty, and version scripts stamp that. */
  async refreshGit(env) {
    const root = realPathOf(this.root);
    const folders = /* @__PURE__ */ new Set();
    for (const file of this.touched.splice(0)) {
      for (let path30 = file; below(root, path30); path30 = folderOf(path30)) folders.add(folderOf(path30));
    }
    const repositories = [...folders].filter((folder) => existsSync4(`${folder}/.git`));
    await Promise.all(repositories.map((folder) => ask("git", ["update-index", "-q", "--refresh"], folder, env)));
  }
};

// src/cache/products/model.ts
var NO_PRODUCTS = {
  items: [],
  sources: [],
  warnings: [],
  namesakes: { early: [], late: [] },
  links: []
};
function sourcesOf({ sources }, all) {
  return sources.map((index) => all[index] ?? { path: "", hash: "" });
}

// src/cache/products/namesakes.ts
var MOST_LINKS_FOLLOWED = 2;
function plain2(path30) {
  return path30.toLowerCase().replace(/\.gch$/, "");
}
function findNamesakes(sources, includeFolders) {
  const roots = new Set(includeFolders);
  const folderNames = /* @__PURE__ */ new Set();
  const fileNames = /* @__PURE__ */ new Set();
  for (const { path: path30, probes = [] } of sources) {
    roots.add(folderOf(path30));
    for (const name of [path30, ...probes]) {
      const parts = plain2(name).split("/");
      fileNames.add(parts.pop() ?? "");
      for (const part of parts) folderNames.add(part);
    }
  }
  const files = [];
  const met = [...roots];
  const visited = /* @__PURE__ */ new Set();
  const visit = (folder, links) => {
    if (visited.has(folder) || links > 0 && roots.has(folder)) return;
    visited.add(folder);
    for (const entry of entriesOf2(folder)) {
      const name = plain2(entry.name);
      const path30 = `${folder}/${entry.name}`;
      const linked = entry.isSymbolicLink();
      if (linked) met.push(path30);
      if (!fileNames.has(name) && !folderNames.has(name)) continue;
      const kind = linked ? statOf(path30) : entry;
      if (kind?.isFile() && fileNames.has(name)) files.push(path30);
      const passed = links + Number(linked);
      if (kind?.isDirectory() && folderNames.has(name) && passed <= MOST_LINKS_FOLLOWED) visit(path30, passed);
    }
  };
  for (const root of roots) visit(root, 0);
  return { files, links: met };
}
function linksTo(sources, links) {
  const targets = /* @__PURE__ */ new Set();
  for (let { path: path30 } of sources) for (; !targets.has(path30); path30 = folderOf(path30)) targets.add(path30);
  return links.map((link) => [link, realPathOf(link)]).filter(([link, real]) => link !== real && targets.has(real));
}
function couldReplace(rival, header, searched, starts) {
  const reaches = (folders, base2) => folders.some((folder) => `${folder}/`.startsWith(`${base2}/`));
  let [base, other] = [plain2(rival), plain2(header)];
  while (base.includes("/") && base !== "/" && nameOf(base) === nameOf(other)) {
    [base, other] = [folderOf(base), folderOf(other)];
    if (reaches(starts, base) && reaches(searched, other)) return true;
  }
  return false;
}
function shadowTest(appeared, gone) {
  if (appeared.length + gone.length === 0) return () => false;
  const rivals = /* @__PURE__ */ new Map();
  for (const file of appeared) append(rivals, plain2(nameOf(file)), file);
  const goneNames = new Set(gone.map((file) => plain2(nameOf(file))));
  return (sources, includeFolders) => {
    let folders;
    return sources.some(({ path: path30, probes }) => {
      if (probes?.map((probe) => plain2(nameOf(probe))).some((name) => rivals.has(name) || goneNames.has(name)))
        return true;
      return rivals.get(plain2(nameOf(path30)))?.some((rival) => {
        if (sources.some((source) => source.path === rival)) return false;
        folders ??= [.../* @__PURE__ */ new Set([...includeFolders, ...sources.map((source) => folderOf(source.path))])].map(plain2);
        return couldReplace(rival, path30, process.platform === "win32" ? folders : includeFolders.map(plain2), folders);
      });
    });
  };
}
function spellingsOf(source, links) {
  const passed = links.filter(([, real]) => `${source.path}/`.startsWith(`${real}/`));
  return [source, ...passed.map(([link, real]) => ({ ...source, path: link + source.path.slice(real.length) }))];
}

// src/cache/products/source-traits.ts
import { readFileSync as readFileSync6 } from "node:fs";
var ANY_HEADER = "*";
var TIME_MACRO = /\b__(DATE|TIME|TIMESTAMP)__\b/;
var CONDITION_OR_MACRO = /^[ \t]*#[ \t]*(?:if|elif|define)\b(?:.*\\\r?\n)*.*/gm;
var HEADER_ARGUMENT = /\(\s*(?:<([^<>\s]+)>|"([^"\s]+)")\s*\)/g;
var COMPUTED_PROBE = /has_include\w*\s*\(\s*(\w+)/gi;
var STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
var UNFIT2 = [
  ["time", TIME_MACRO],
  ["unlisted-input", /\.incbin\b|\.include\s+\\?"|#\s*(import|using)\s*[<"](\w+id:|[^>"]*\.(tlb|dll|olb|ocx|exe))/i]
];
function probesIn(directive) {
  const named3 = [...directive.matchAll(HEADER_ARGUMENT)].map(([, angled, quoted2]) => angled ?? quoted2 ?? "");
  const parameters = /define\s+\w+\(([^)]*)\)/.exec(directive)?.[1]?.split(/\W+/) ?? [];
  const computed = [...directive.matchAll(COMPUTED_PROBE)].some(
    ([, name = ""]) => name !== "__VA_ARGS__" && !parameters.includes(name)
  );
  return computed ? [...named3, ANY_HEADER] : named3;
}
function readTraits(file, holdsSecret) {
  const bytes = ifPresent(() => readFileSync6(file)) ?? Buffer.alloc(0);
  const text2 = bytes.toString("latin1");
  const suspects = UNFIT2.filter(([, pattern]) => pattern.test(text2));
  const code = suspects.length > 0 ? text2.replace(STRING_OR_COMMENT, "$1") : "";
  const directives = (text2.match(CONDITION_OR_MACRO) ?? []).filter((line) => /[<"]|has_include/i.test(line));
  return {
    probes: [...new Set(directives.flatMap(probesIn))].map((name) => Buffer.from(name, "latin1").toString()),
    unfit: holdsSecret(bytes) ? "secret" : suspects.find(([, pattern]) => pattern.test(code))?.[0]
  };
}

// src/cache/products/validity.ts
function stillValid(candidates, judge2, moment) {
  const { setup, restored, graph, surroundings, wholeTree } = judge2;
  const { items, sources: all, namesakes, links } = restored.manifest.products;
  const abandoned = links.filter(([link, real]) => realPathOf(link) !== real).map(([, real]) => `${real}/`);
  const readCommand = commandReader(surroundings, graph);
  const unchanged = memoised(
    ({ path: path30, hash, probes }) => !abandoned.some((real) => `${path30}/`.startsWith(real)) && (hash === "" ? makerOf(path30, graph) !== void 0 : setup.hashes.of(path30) === hash) && (wholeTree || !probes?.includes(ANY_HEADER))
  );
  const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
  const spellings = memoised((source) => spellingsOf(source, links));
  const headersOf = (product) => sourcesOf(product, all).flatMap((source) => {
    const precompiled = source.path.endsWith(".gch") ? saved.get(source.path) : void 0;
    if (precompiled && precompiled !== product) return headersOf(precompiled);
    return source.probes ? spellings(source) : [];
  });
  const alike = [...candidates].flatMap(([edge, product]) => {
    const sources = sourcesOf(product, all);
    if (!sources.every(unchanged)) return [];
    const { signature, includeFolders } = readCommand(edge);
    const headers2 = edge.kind === "compile" ? headersOf(product) : [];
    return signature === product.signature ? { edge, headers: headers2, includeFolders } : [];
  });
  const headers = /* @__PURE__ */ new Set();
  for (const item of alike) for (const header of item.headers) headers.add(header);
  const known = /* @__PURE__ */ new Set([...namesakes.early, ...namesakes.late]);
  const { files: found } = findNamesakes(headers, new Set(alike.flatMap(({ includeFolders }) => includeFolders)));
  const reordered = wholeTree ? [] : namesakes.late;
  const appeared = [
    ...found.filter((file) => !known.has(file) && !makerOf(file, graph)),
    ...restored.added,
    ...reordered
  ];
  const expected = moment === "before" ? namesakes.early : [...known];
  const shadowed = shadowTest(appeared, [...expected.filter((file) => !statOf(file)), ...restored.removed]);
  return new Set(alike.filter((item) => !shadowed(item.headers, item.includeFolders)).map(({ edge }) => edge));
}

// src/cache/products/reuse.ts
var Placed = class {
  products = /* @__PURE__ */ new Map();
  add(file, product) {
    this.products.set(file, { product, date: statOf(file)?.mtimeMs });
  }
  has(file) {
    return this.products.has(file);
  }
  forget({ outputs: [file = ""] }) {
    this.products.delete(file);
  }
  /** The edge's product, unless the build has made it again since. */
  kept({ outputs: [file = ""] }) {
    const placed = this.products.get(file);
    return placed && statOf(file)?.mtimeMs === placed.date ? placed.product : void 0;
  }
};
var Reuse = class {
  constructor(judge2, placed) {
    this.judge = judge2;
    this.placed = placed;
    const { setup, restored, graph, wholeTree } = judge2;
    const { items, sources } = restored.manifest.products;
    const saved = new Map(items.map((product) => [`${setup.binaryDir}/${product.output}`, product]));
    const edited = memoised(
      ({ path: path30, hash }) => below(setup.binaryDir, path30) === void 0 && (setup.hashes.of(path30) ?? hash) !== hash
    );
    this.candidates = new Map(
      graph.edges.flatMap((edge) => {
        const [output = ""] = edge.outputs;
        const product = edge.kind === "compile" || edge.kind === "link" && wholeTree ? saved.get(output) : void 0;
        return product && !statOf(output) && !sourcesOf(product, sources).some(edited) ? [[edge, product]] : [];
      })
    );
    this.dates = new InputDates(setup.root, setup.binaryDir);
  }
  judge;
  placed;
  candidates;
  dates;
  of(kind) {
    return [...this.candidates.keys()].filter((edge) => edge.kind === kind);
  }
  /** Places those of `edges` that are valid. They must come after what they are made from. */
  async place(edges) {
    const { setup, restored, graph } = this.judge;
    const chosen = this.among(edges, () => true);
    const valid = stillValid(chosen, this.judge, "before");
    const date = new Date(Date.now() + 1);
    const adopted = [...chosen].flatMap(([edge, product]) => {
      const paths = sourcesOf(product, restored.manifest.products.sources).map(({ path: path30 }) => path30);
      const [output = ""] = edge.outputs;
      const complete = valid.has(edge) && paths.every((path30) => !makerOf(path30, graph) || this.placed.has(path30));
      const beside2 = product.files.every(
        ({ path: path30, link }) => link === void 0 && folderOf(`${setup.binaryDir}/${path30}`) === folderOf(output)
      );
      if (!complete || !beside2 || !this.dates.restore(paths, product.dates ?? [])) return [];
      restored.entry.extract(product.files, setup.binaryDir, date);
      this.placed.add(output, product);
      const dependencies = product.reported === void 0 ? void 0 : paths.slice(0, product.reported);
      return { edge, receipt: { dependencies, seconds: product.seconds, token: product.token, altered: false } };
    });
    graph.adopt(adopted);
    await this.dates.refreshGit(setup.host.env);
  }
  /** A product that the build has kept, though it changed what the product was made from. */
  spoiled() {
    const kept = this.among(this.candidates.keys(), (edge) => this.placed.kept(edge) !== void 0);
    const valid = stillValid(kept, this.judge, "after");
    return [...kept].find(([edge]) => !valid.has(edge))?.[1];
  }
  among(edges, wanted) {
    const chosen = new Set(edges);
    return new Map([...this.candidates].filter(([edge]) => chosen.has(edge) && wanted(edge)));
  }
};

// src/cache/products/waves.ts
var MOST_WAVES = 20;
async function judgeInWaves(graph, compiles, judge2, runAhead) {
  const before = memoised((edge) => predecessors(edge, graph.producers));
  const downstreamOf = (isOrigin) => {
    const found = /* @__PURE__ */ new Set();
    for (const edge of graph.edges)
      if (before(edge).some((other) => found.has(other) || isOrigin(other))) found.add(edge);
    return found;
  };
  const open2 = new Set(compiles);
  const done = /* @__PURE__ */ new Set();
  const isDue = (edge) => edge.kind === "other" && !done.has(edge);
  for (let wave = 0; ; wave++) {
    const waiting = downstreamOf(isDue);
    const ready = [...open2].filter((edge) => !waiting.has(edge));
    for (const edge of ready) open2.delete(edge);
    if (ready.length > 0) await judge2(ready);
    if (open2.size === 0 || wave === MOST_WAVES) return;
    const needed = new Set(open2);
    for (const edge of needed) for (const other of before(edge)) needed.add(other);
    const blocked = downstreamOf((edge) => open2.has(edge));
    const commands = [...needed].filter((edge) => isDue(edge) && !blocked.has(edge));
    if (commands.length === 0 || !await runAhead(commands)) return;
    for (const edge of commands) done.add(edge);
  }
}

// src/cache/products/phase.ts
var BuildPhase = class {
  constructor(setup, trouble, compilers, source) {
    this.setup = setup;
    this.trouble = trouble;
    this.compilers = compilers;
    this.source = source;
  }
  setup;
  trouble;
  compilers;
  source;
  steps = [];
  placed = new Placed();
  /** What the tools printed in this run, without the warnings that were shown again. */
  diagnostics = [];
  startedAt = Date.now();
  processor;
  replayed = /* @__PURE__ */ new Set();
  /** `ready` is called once the processor is known, ahead of any compile. */
  async run(step2, run, ready) {
    const built = await this.trouble.attempt("used", () => this.read(step2));
    await ready();
    const generated = this.generatedAt();
    const result = built?.reusable && this.source ? await this.withReuse(step2, run, { ...built, ...this.source }) : await run();
    const ran = this.generatedAt() === generated ? built : await this.trouble.attempt("saved", () => this.read(step2));
    if (ran) this.steps.push(ran);
    this.diagnostics.push(...result.diagnostics);
    return { ...result, diagnostics: mergeDiagnostics([...result.diagnostics, ...this.replayWarnings(ran)]) };
  }
  /** The compiles of all steps whose objects are in the tree, by whether they came from the entry. */
  objects() {
    const compiles = this.steps.flatMap(({ graph }) => graph.edges.filter(({ kind }) => kind === "compile"));
    const present = [...new Map(compiles.map((edge) => [edge.outputs[0] ?? "", edge]))].filter(
      ([file]) => statOf(file)
    );
    const edges = present.map(([, edge]) => edge);
    return {
      reused: edges.filter((edge) => this.placed.kept(edge)),
      compiled: edges.filter((edge) => !this.placed.kept(edge))
    };
  }
  generatedAt() {
    return statOf(`${this.setup.binaryDir}/CMakeFiles/cmake.check_cache`)?.mtimeMs;
  }
  async read(step2) {
    const { generator, binaryDir, describe: describe3, host } = this.setup;
    const env = stepEnvironment(step2, host);
    const goals = goalsOf(generator, step2, env);
    const graph = readGraph(generator, binaryDir, goals);
    if (graph.edges.some(({ command }) => USES_NATIVE.test(command))) {
      this.processor ??= await fingerprintProcessor(this.compilers, describe3);
    }
    return {
      graph,
      reusable: !defeatsReuse(step2, goals),
      surroundings: { env, compilers: this.compilers, processor: this.processor }
    };
  }
  async withReuse(step2, run, parts) {
    const { setup, trouble } = this;
    const { graph } = parts;
    const before = listTree(setup.binaryDir);
    const results = [];
    const standIns = [];
    const going = () => results.every(({ status }) => status === "passed");
    const startOver = () => {
      removeNewer(setup.binaryDir, before);
      for (const edge of graph.edges) if (!statOf(edge.outputs[0] ?? "")) this.placed.forget(edge);
      return run();
    };
    const runAhead = async (commands) => {
      const early = graph.prepareEarlyRun?.(commands, setup.tempDir);
      if (!early) return false;
      const args = [...partTargets(step2.args).others, "--target", early.target];
      results.push(await run({ instead: { ...step2, args, nativeArgs: early.options } }));
      if (going()) standIns.push(...early.settle());
      return going();
    };
    const reuse = await trouble.attempt("restored", async () => {
      const reuse2 = new Reuse({ setup, ...parts }, this.placed);
      await judgeInWaves(graph, reuse2.of("compile"), (ready) => reuse2.place(ready), runAhead);
      if (going()) await reuse2.place(reuse2.of("link"));
      return reuse2;
    });
    if (!reuse) return startOver();
    if (going()) results.push(await run());
    const [first, last] = [results[0], results.at(-1)];
    if (!first || !last) return startOver();
    const checked = await trouble.attempt("used", () => {
      for (const folder of standIns) if (statOf(folder)?.isDirectory()) rmdirSync(folder);
      return { spoiled: last.status === "cancelled" ? void 0 : reuse.spoiled() };
    });
    if (checked?.spoiled)
      setup.log.info(
        `The build changed what ${checked.spoiled.output} was made from. Building again, without the cache.`
      );
    if (!checked || checked.spoiled) return startOver();
    return {
      ...last,
      start: first.start,
      seconds: last.start + last.seconds - first.start,
      diagnostics: mergeDiagnostics(results.flatMap(({ diagnostics }) => diagnostics)),
      omittedDiagnostics: results.reduce((sum, { omittedDiagnostics }) => sum + omittedDiagnostics, 0)
    };
  }
  replayWarnings(built) {
    const indexes = new Set(built?.graph.edges.flatMap((edge) => this.placed.kept(edge)?.warnings ?? []));
    const fresh = [...indexes].filter((index) => !this.replayed.has(index));
    for (const index of fresh) this.replayed.add(index);
    const warnings = fresh.flatMap((index) => this.source?.restored.manifest.products.warnings[index] ?? []);
    if (warnings.length > 0) this.setup.log.info("The reused objects were compiled with these warnings:");
    for (const { detail, message } of warnings) this.setup.log.info(detail ?? message);
    return warnings;
  }
};

// src/cache/products/pack.ts
var Table = class {
  constructor(keyOf2) {
    this.keyOf = keyOf2;
  }
  keyOf;
  items = [];
  indexes = /* @__PURE__ */ new Map();
  indexOf = (item) => {
    const key = this.keyOf(item);
    const index = this.indexes.get(key) ?? this.items.length;
    this.items[index] = index < this.items.length ? Object.assign({}, item, this.items[index]) : item;
    this.indexes.set(key, index);
    return index;
  };
};
function packProducts(drafts, writer, buildStart) {
  const sources = new Table(({ path: path30 }) => path30);
  const warnings = new Table(faultOf);
  const indexOfSource = memoised(sources.indexOf);
  const items = drafts.flatMap((draft) => {
    const { output, signature, reported, dates, seconds, token } = draft;
    const files2 = writer.add(draft.files());
    if (!files2) return [];
    const indexes = { sources: draft.sources.map(indexOfSource), warnings: draft.warnings.map(warnings.indexOf) };
    return { output, signature, reported, dates, seconds, token, files: files2, ...indexes };
  });
  const compiles = drafts.filter(({ edge }) => edge.kind === "compile");
  const outputs = new Set(compiles.flatMap(({ edge }) => edge.outputs));
  const headers = sources.items.filter(({ probes }) => probes);
  const folders = new Set(compiles.flatMap(({ includeFolders }) => includeFolders));
  const direct = findNamesakes(headers, folders);
  const links = linksTo(headers, direct.links);
  const { files } = links.length > 0 ? findNamesakes(
    headers.flatMap((header) => spellingsOf(header, links)),
    folders
  ) : direct;
  const found = files.filter((file) => !outputs.has(file));
  const late = new Set(found.filter((file) => (statOf(file)?.ctimeMs ?? 0) >= buildStart));
  return {
    items,
    sources: sources.items,
    warnings: warnings.items,
    namesakes: { early: found.filter((file) => !late.has(file)), late: [...late] },
    links
  };
}

// src/cache/pack.ts
var VCPKG = "vcpkg_installed";
function configurePart({ setup, configured: { fresh }, restored, files }) {
  const { binaryDir } = setup;
  if (!fresh) {
    if (!restored) throw new Error("configure was not recorded");
    const { manifest, entry } = restored;
    const { cmake, system, environment, checks } = manifest.conditions;
    const carried = manifest.files.configure.map((file) => entry.carry(file));
    return { record: manifest.configure, surroundings: { cmake, system, environment, checks }, files: carried };
  }
  const provided = new Set(files.provided.map(([name]) => name));
  const fetched = fresh.record.obstacle ? [] : fresh.pinnedDependencies.flatMap((folders) => untouchedFiles(binaryDir, folders));
  const cacheFile = { path: CACHE_FILE, mode: 420, date: 0, chunks: () => [Buffer.from(fresh.cacheText)] };
  const others = [...fresh.platformFiles, ...fetched].filter((name) => !provided.has(name));
  return {
    record: fresh.record,
    surroundings: fresh.surroundings,
    files: [cacheFile, ...others.map((name) => fromDisk(binaryDir, name))]
  };
}
function vcpkgFiles({ setup: { binaryDir }, files }) {
  if (files.provided.some(([name]) => name.startsWith(`${VCPKG}/`))) return [];
  const listing = listTree(`${binaryDir}/${VCPKG}`, (name) => /^vcpkg\/(blds|pkgs)$/.test(name));
  return [...listing.keys()].map((name) => fromDisk(binaryDir, `${VCPKG}/${name}`));
}
async function packEntry(run, writer) {
  const { setup, configured, builds, collection } = run;
  const { root, binaryDir, configureEnv } = setup;
  const toolchainHashes = await configured.toolchainHashes;
  if (!toolchainHashes) throw new Error("the compilers could not be read");
  const { record: record2, surroundings, files } = configurePart(run);
  const configure2 = writer.add(files) ?? [];
  const vcpkg = writer.add(vcpkgFiles(run)) ?? [];
  const products = packProducts(collection.drafts, writer, builds.startedAt);
  const withheld = writer.withheld + (collection.unfit.get("secret")?.length ?? 0);
  const readsSecret = record2.environment.some((name) => looksSecret(name) && configureEnv[name]);
  const { reused, compiled } = builds.objects();
  const results = withheld > 0 || readsSecret ? [] : run.ccache?.files(reused.length + compiled.length, builds.startedAt) ?? [];
  const isOutside = (file) => below(root, file) === void 0 && below(binaryDir, file) === void 0;
  const inCheckout = (paths) => [...paths].flatMap((path30) => below(binaryDir, path30) ? [] : below(root, path30) ?? []);
  const outside = new Set([...record2.inputs, ...products.sources.map(({ path: path30 }) => path30)].filter(isOutside));
  return {
    conditions: {
      configuration: run.configuration,
      ...toolchainHashes,
      ...surroundings,
      ...run.files,
      outside: hashAll(setup, outside)
    },
    toolchain: configured.toolchain,
    processor: builds.processor,
    configure: record2,
    uses: { configure: inCheckout(record2.inputs), build: inCheckout(collection.inputs) },
    withheld,
    products,
    files: { configure: configure2, vcpkg, ccache: writer.add(results) ?? [] },
    knownHashes: setup.hashes.lasting(isOutside)
  };
}

// src/cache/products/links.ts
var RESTORED_BYTES_PER_SECOND = 3e8;
var LINKS_AT_ONCE = 4;
var LEAST_SECONDS = 0.5;
function linksWorthKeeping(graph, secondsOf, printed) {
  if (process.platform !== "linux" || printed.some(({ tool, units }) => tool === "linker" || !units?.length))
    return /* @__PURE__ */ new Set();
  const commands = graph.edges.filter(({ kind }) => kind === "other");
  const exposed = new Set(postOrder(commands, (edge) => predecessors(edge, graph.producers)));
  const undeclared = memoised(
    (folder) => entriesOf2(folder).filter((entry) => entry.isFile() && !graph.producers.has(`${folder}/${entry.name}`))
  );
  const hasCompanion = ({ outputs: [file = ""] }) => undeclared(folderOf(file)).some(({ name }) => name.startsWith(`${nameOf(file).replace(/\..*/, "")}.`));
  const links = graph.edges.filter((edge) => edge.kind === "link" && !exposed.has(edge) && !hasCompanion(edge));
  const seconds = links.reduce((sum, edge) => sum + secondsOf(edge), 0);
  const bytes = links.reduce((sum, { outputs: [file = ""] }) => sum + (statOf(file)?.size ?? 0), 0);
  const linking = seconds / Math.min(LINKS_AT_ONCE, links.length);
  return new Set(seconds > LEAST_SECONDS && linking > bytes / RESTORED_BYTES_PER_SECOND ? links : []);
}

// src/cache/products/side-files.ts
var NOT_FROM_COMPILE = /\.(gcda|profraw|ddi(\.\w+)?|modmap)$/;
var stemOf = (name) => name.replace(/\.(o|obj)$/, "");
function sideFileFinder(compiles) {
  const objects = new Set(compiles.flatMap(({ outputs }) => outputs));
  const stems = new Set([...objects].map(stemOf));
  const byStem = memoised((folder) => {
    const found = /* @__PURE__ */ new Map();
    for (const entry of entriesOf2(folder)) {
      const file = `${folder}/${entry.name}`;
      if (!entry.isFile() || objects.has(file) || NOT_FROM_COMPILE.test(file)) continue;
      let stem = file;
      do
        stem = stem.replace(/\.[^./]*$/, "");
      while (!stems.has(stem) && nameOf(stem).includes("."));
      append(found, stem, file);
    }
    return found;
  });
  return (object) => byStem(folderOf(object)).get(stemOf(object)) ?? [];
}

// src/cache/products/fitness.ts
var UNLISTED_FLAG = /(^| )(-MMD|-fmodules|-fcxx-modules|-fmodule-file=\S+|-fprebuilt-module-path=\S+|-fprofile(-instr)?-use\S*|-fbranch-probabilities|-fauto-profile|-save-temps\S*|-Wa,-I\S*|--cppcheck=\S+)( |$)/;
var SEVERAL_PASSES = / -arch (\S+) .*-arch (?!\1 )/;
var SHARED_DATABASE = / [-/](Z[iI]|Y[cu]\S*)( |$)/;
var DROPPED_BY_NINJA = /program files|microsoft visual studio/i;
var VERSIONED2 = /\/(microsoft visual studio|windows kits)\//i;
function usesModules({ files }) {
  return files.some(
    (file) => file.endsWith(".modmap") && textOf(file)?.replace(/^\$root .*/, "").trim()
  );
}
function unfitForMsvc({ text: text2, includeFolders }, compiler) {
  const flags = compiler.id === "MSVC" ? text2 : text2.replace(/ [-/]Zi\b/g, "");
  if (SHARED_DATABASE.test(flags)) return "shared-pdb";
  return includeFolders.some((folder) => DROPPED_BY_NINJA.test(folder) && !VERSIONED2.test(folder)) ? "unlisted-input" : void 0;
}
function whyUnfit(command, receipt, compilers) {
  if (!receipt.dependencies) return "no-dependencies";
  if (receipt.altered) return "altered";
  if (usesModules(command)) return "modules";
  if (TIME_MACRO.test(command.text)) return "time";
  if (UNLISTED_FLAG.test(command.text) || SEVERAL_PASSES.test(command.text)) return "unlisted-input";
  const msvc = compilers.find(({ takesMsvcFlags }) => takesMsvcFlags);
  return msvc && unfitForMsvc(command, msvc);
}

// src/cache/products/vouch.ts
var Voucher = class {
  /** The `earlier` sources have been read and found fit, which holds while their hashes do. */
  constructor(setup, buildStart, earlier) {
    this.setup = setup;
    this.buildStart = buildStart;
    this.earlier = new Map(earlier.filter(({ probes }) => probes).map((source) => [source.path, source]));
  }
  setup;
  buildStart;
  statOf = memoised(statOf);
  hashOf = memoised((file) => this.setup.hashes.of(file));
  traitsOf = memoised((file) => readTraits(file, this.setup.secrets.finds));
  asFile = memoised((path30) => {
    const hash = this.hashOf(path30);
    return hash === void 0 ? void 0 : { path: path30, hash };
  });
  asText = memoised((path30) => {
    const file = this.asFile(path30);
    return this.known(path30) ?? (file && { ...file, probes: this.traitsOf(path30).probes });
  });
  earlier;
  isUnchanged({ path: path30, hash }) {
    return hash === "" || this.hashOf(path30) === hash;
  }
  vouch(edge, receipt, command, { graph, surroundings, reusable }) {
    if (!reusable) return "build-option";
    const [output = ""] = edge.outputs;
    const source = edge.kind === "compile" ? edge.inputs.slice(0, 1) : [];
    const reported = receipt.dependencies && [.../* @__PURE__ */ new Set([...source, ...receipt.dependencies])];
    const texts = new Set(source.length > 0 ? (reported ?? source).filter((path30) => !makerOf(path30, graph)) : []);
    const flaws = [
      edge.kind === "compile" ? whyUnfit(command, receipt, surroundings.compilers) : void 0,
      ...[...texts].map((file) => this.known(file) ? void 0 : this.traitsOf(file).unfit),
      command.unresolved ? "unlisted-input" : void 0,
      substitutes(edge.command) ? "shell" : void 0
    ];
    if (flaws.includes("secret") || this.setup.secrets.finds(command.text)) return "secret";
    const flaw = flaws.find(Boolean);
    if (flaw) return flaw;
    const paths = [.../* @__PURE__ */ new Set([...reported ?? [], ...edge.inputs, ...command.files])];
    const sources = paths.map((path30) => {
      if (makerOf(path30, graph)) return { path: path30, hash: "" };
      return texts.has(path30) ? this.asText(path30) : this.asFile(path30);
    });
    if (!sources.every((item) => item !== void 0)) return "no-dependencies";
    const finished = this.statOf(output)?.mtimeMs ?? 0;
    const started = receipt.seconds === void 0 ? this.buildStart : finished - receipt.seconds * 1e3;
    const changedSince = (path30) => {
      const { ctimeMs = Infinity, mtimeMs = Infinity } = this.statOf(path30) ?? {};
      const generated = graph.producers.has(path30) || below(this.setup.binaryDir, path30) !== void 0;
      return ctimeMs > finished || !generated && Math.min(ctimeMs, mtimeMs) > Math.max(started, this.buildStart);
    };
    if (sources.some(({ path: path30, hash }) => hash !== "" && changedSince(path30))) return "altered";
    const dates = output.endsWith(".pch") ? reported?.map((path30) => Math.floor(this.statOf(path30)?.mtimeMs ?? 0)) : void 0;
    return {
      signature: command.signature,
      sources,
      reported: reported?.length,
      dates,
      seconds: receipt.seconds,
      token: receipt.token
    };
  }
  known(path30) {
    const source = this.earlier.get(path30);
    return source && this.isUnchanged(source) ? source : void 0;
  }
};

// src/cache/products/warnings.ts
function warningsByObject(diagnostics, compiled, binaryDir) {
  const byObject = new Map(compiled.map((edge) => [edge.outputs[0], edge]));
  const bySource = /* @__PURE__ */ new Map();
  for (const edge of compiled) append(bySource, edge.inputs[0], edge);
  const found = /* @__PURE__ */ new Map();
  for (const { units = [], ...warning2 } of diagnostics.filter(({ severity }) => severity !== "error")) {
    const edges = units.flatMap(({ object, source }) => {
      const named3 = object === void 0 ? void 0 : byObject.get(absolute(binaryDir, object));
      const ofSource = source === void 0 ? void 0 : bySource.get(absolute(source));
      return named3 && (!ofSource || ofSource.includes(named3)) ? named3 : ofSource ?? [];
    });
    for (const {
      outputs: [object = ""]
    } of new Set(edges))
      append(found, object, warning2);
  }
  return found;
}

// src/cache/products/collect.ts
function collectProducts(setup, builds, restored) {
  const { binaryDir } = setup;
  const earlier = restored?.manifest.products ?? NO_PRODUCTS;
  const voucher = new Voucher(setup, builds.startedAt, earlier.sources);
  const warnings = warningsByObject(withoutSecrets(builds.diagnostics, setup), builds.objects().compiled, binaryDir);
  const { drafts, unfit, inputs } = { drafts: [], unfit: /* @__PURE__ */ new Map(), inputs: /* @__PURE__ */ new Set() };
  const verdicts = /* @__PURE__ */ new Map();
  const carry = (product) => {
    const sources = sourcesOf(product, earlier.sources);
    if (!restored || !sources.every((source) => voucher.isUnchanged(source))) return "altered";
    const files = () => product.files.map((file) => restored.entry.carry(file));
    return { ...product, sources, files, warnings: product.warnings.flatMap((index) => earlier.warnings[index] ?? []) };
  };
  for (const built of builds.steps) {
    const { graph } = built;
    const receiptOf = memoised(graph.receipts());
    const readCommand = commandReader(built.surroundings, graph);
    const compiles = graph.edges.filter(({ kind }) => kind === "compile");
    const sideFiles = sideFileFinder(compiles);
    const links = linksWorthKeeping(graph, (edge) => receiptOf(edge)?.seconds ?? 0, builds.diagnostics);
    for (const file of graph.declaredInputs) inputs.add(file);
    for (const edge of [...compiles, ...links]) {
      const [file = ""] = edge.outputs;
      const output = below(binaryDir, file);
      const receipt = output === void 0 || verdicts.has(file) || !statOf(file) ? void 0 : receiptOf(edge);
      if (output === void 0 || !receipt) continue;
      for (const dependency of receipt.dependencies ?? []) inputs.add(dependency);
      const command = readCommand(edge);
      const fromTree = () => {
        const origin = voucher.vouch(edge, receipt, command, built);
        const paths = edge.kind === "compile" ? [file, ...sideFiles(file)] : edge.outputs;
        const files = () => paths.map((path30) => fromDisk(binaryDir, below(binaryDir, path30) ?? ""));
        return typeof origin === "string" ? origin : { ...origin, files, warnings: warnings.get(file) ?? [] };
      };
      const kept = builds.placed.kept(edge);
      const contents = kept ? carry(kept) : fromTree();
      const fit = typeof contents !== "string" && contents.sources.every(({ path: path30, hash }) => hash !== "" || verdicts.get(path30));
      verdicts.set(file, fit);
      if (fit) drafts.push({ ...contents, edge, output, fresh: !kept, includeFolders: command.includeFolders });
      else if (typeof contents === "string" && edge.kind === "compile") append(unfit, contents, output);
    }
  }
  return { drafts, unfit, inputs };
}

// src/cache/save.ts
async function stageEntry(run, alike, store) {
  const { setup, builds, restored, ccache } = run;
  const mustHaveNewObject = alike && !ccache?.counts().misses;
  const nothingNew = { kind: "nothing-compiled" };
  if (mustHaveNewObject && builds.objects().compiled.length === 0) return { refusal: nothingNew };
  const collection = collectProducts(setup, builds, restored);
  const unfit = [...collection.unfit].flatMap(([kind, objects]) => because(kind, objects));
  const hasNewObject = collection.drafts.some(({ fresh, edge }) => fresh && edge.kind === "compile");
  if (mustHaveNewObject && !hasNewObject) return { unfit, refusal: nothingNew };
  const writer = new EntryWriter(store.stage(), setup.secrets);
  try {
    const manifest = await packEntry({ ...run, collection }, writer);
    const written = writer.finish(manifest) || writer.finish(withoutSecrets(manifest, setup));
    const { withheld } = manifest;
    return written ? { unfit, withheld, file: writer.file } : { unfit, withheld, refusal: { kind: "secret" } };
  } finally {
    writer.close();
  }
}

// src/cache/session.ts
var secondsSince = (start) => (performance.now() - start) / 1e3;
var CacheSession = class {
  constructor(setup, store, terms, trouble, ccache) {
    this.setup = setup;
    this.store = store;
    this.terms = terms;
    this.trouble = trouble;
    this.ccache = ccache;
    this.facts = { state: "on", store: store.kind, objects: { reused: 0, compiled: 0 }, withheld: 0 };
    setup.signal.addEventListener("abort", () => {
      store.close();
    });
  }
  setup;
  store;
  terms;
  trouble;
  ccache;
  facts;
  choice = { start: "clean", reasons: [{ kind: "no-entry" }] };
  begun;
  restored;
  configure;
  builds;
  sealed;
  async around(step2, run) {
    if (step2.type === "configure") return this.runConfigure(step2, run);
    if (step2.type === "build" && this.builds && !this.sealed)
      return this.builds.run(step2, run, () => this.restoreCcache());
    this.sealed ??= await this.seal();
    return run();
  }
  async finish() {
    const saving = await (this.sealed ??= await this.seal()).saving;
    const ccache = this.ccache?.counts();
    return {
      ...this.facts,
      ...this.choice,
      hit: this.choice.start !== "clean" && this.builds !== void 0,
      ...saving,
      ccache
    };
  }
  /** Whether the file came from the entry. */
  restoredFile(file) {
    return this.builds?.placed.kept({ outputs: [file] }) !== void 0;
  }
  async restore() {
    const { setup, store, terms, trouble } = this;
    const start = performance.now();
    const keys = keysFor(setup, terms);
    const finding2 = store.restore(keys.prefixes).catch((error) => {
      trouble.note("restored", error);
      this.choice.reasons = [{ kind: "unavailable", subject: trouble.cause }];
    });
    if (process.platform !== "win32") for (const compiler of likelyCompilers(setup)) void setup.describe(compiler);
    const [found, files] = await Promise.all([finding2, observeFiles(setup)]);
    this.begun = { keys, files };
    if (!found) return;
    try {
      this.restored = await examine(found, setup, keys, files);
      this.choice = this.restored.choice;
      this.facts.restored = {
        key: found.key,
        bytes: found.bytes ?? this.restored.entry.size,
        seconds: secondsSince(start)
      };
    } catch (error) {
      trouble.note("restored", error);
      this.choice.reasons = [reasonForBadEntry(error)];
    }
  }
  async runConfigure(step2, run) {
    const { setup, trouble } = this;
    await trouble.attempt("restored", () => this.restore());
    setup.log.info(explainStart(this.choice));
    this.configure = new ConfigurePhase(setup, trouble, this.choice, this.restored);
    const result = await this.configure.run(step2, run, this.terms.noSave ? void 0 : this.begun?.files);
    const { configured, choice } = this.configure;
    this.choice = choice;
    if (configured) {
      const source = this.restored && choice.start !== "clean" ? { restored: this.restored, wholeTree: choice.start === "whole-tree" } : void 0;
      this.builds = new BuildPhase(setup, trouble, configured.toolchain.compilers, source);
    }
    return result;
  }
  /** ccache knows a compiler only by its driver, and not what `native` means, so its store shares the objects' fate. */
  async restoreCcache() {
    const { restored, ccache, builds } = this;
    if (!restored || !ccache || this.choice.start === "clean" || statOf(ccache.folder)) return;
    if (restored.manifest.processor !== builds?.processor) return;
    await this.trouble.attempt("restored", () => {
      restored.entry.extract(restored.manifest.files.ccache, ccache.folder);
    });
  }
  /** Takes the entry, once, before tests can change the tree. It is sent while they run. */
  async seal() {
    const { trouble, store } = this;
    const start = performance.now();
    const failed = () => ({ kind: "trouble", subject: trouble.cause });
    const staged = await trouble.attempt("saved", () => this.stage(failed)) ?? { refusal: failed() };
    this.restored?.entry.close();
    Object.assign(this.facts, { unfit: staged.unfit, withheld: staged.withheld ?? 0 });
    const send2 = async (key = "") => {
      if ("refusal" in staged) return { save: staged.refusal };
      const bytes = await store.save(key, staged.file);
      if (bytes === void 0) return { save: { kind: "refused" } };
      return { save: { kind: "saved" }, saved: { key, bytes, seconds: secondsSince(start) } };
    };
    const saving = trouble.attempt("saved", () => send2(this.begun?.keys.key)).then((sent) => {
      store.close();
      return sent ?? { save: failed() };
    });
    return { saving };
  }
  async stage(failed) {
    const { setup, builds, begun, restored, ccache, terms } = this;
    const { reused = [], compiled = [] } = builds?.objects() ?? {};
    this.facts.objects = { reused: reused.length, compiled: compiled.length };
    const configured = this.configure?.configured;
    if (terms.noSave) return { refusal: terms.noSave };
    if (setup.signal.aborted) return { refusal: { kind: "cancelled" } };
    if (!begun || !builds || !configured)
      return { refusal: this.configure?.passed ? failed() : { kind: "configure-failed" } };
    const { configuration } = begun.keys;
    const alike = this.choice.start !== "clean" && restored?.manifest.conditions.configuration === configuration;
    return stageEntry(
      { setup, configuration, files: begun.files, configured, builds, restored, ccache },
      alike,
      this.store
    );
  }
};

// src/cache/setup.ts
import { existsSync as existsSync5 } from "node:fs";

// src/cache/entry/secret-search.ts
var SecretSearch = class {
  constructor(values) {
    this.values = values;
    const forms = values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]);
    this.needles = [...new Set(forms)].map((form) => Buffer.from(form));
    this.overlap = Math.max(0, ...this.needles.map(({ length }) => length - 1));
  }
  values;
  needles;
  overlap;
  finds = (data) => {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    return this.needles.some((needle) => bytes.includes(needle));
  };
  /** A search through the chunks of one file, which also finds a value that spans two. */
  acrossChunks() {
    let tail = Buffer.alloc(0);
    return (chunk2) => {
      if (this.overlap === 0) return false;
      const seam = Buffer.concat([tail, chunk2.subarray(0, this.overlap)]);
      tail = chunk2.length > this.overlap ? Buffer.from(chunk2.subarray(-this.overlap)) : seam.subarray(-this.overlap);
      return this.finds(seam) || this.finds(chunk2);
    };
  }
};

// src/cache/setup.ts
function givenVariables({ configure: configure2 }, args) {
  const ofPreset = [...configure2.cacheVariables].map(([name, { value }]) => [name, value]);
  const given = new Map([...ofPreset, ...definitionsIn(args)]);
  const toolchain = flagValue(args, ["--toolchain"]);
  return toolchain === void 0 ? given : given.set("CMAKE_TOOLCHAIN_FILE", toolchain);
}
function generatorOf({ configure: configure2 }, args, env) {
  const named3 = [
    flagValue(args, ["-G"], true),
    configure2.generator?.value,
    readVariable(currentHost(env), "CMAKE_GENERATOR")
  ];
  return named3.find(Boolean) ?? (process.platform === "win32" ? "Visual Studio" : "Unix Makefiles");
}
function setUp(run, cacheDir) {
  const { plan, host } = run;
  const configure2 = plan.steps.find(({ type: type2 }) => type2 === "configure");
  const args = configure2?.args ?? [];
  const configureEnv = configure2 ? stepEnvironment(configure2, host) : host.env;
  const given = givenVariables(plan, args);
  const environments = plan.steps.flatMap((step2) => [
    stepEnvironment(step2, host),
    ...[...step2.args, ...step2.nativeArgs].map(argumentAsVariable)
  ]);
  return {
    ...run,
    // Without Git the root is only a guess, and may be a home folder. Files beyond it are still known by their hashes.
    root: absolute(existsSync5(`${run.root}/.git`) ? run.root : plan.sourceDir),
    tempDir: absolute(run.tempDir),
    sourceDir: absolute(plan.sourceDir),
    binaryDir: absolute(plan.binaryDir),
    ownFolders: [run.tempDir, cacheDir ?? []].flat().map((folder) => absolute(folder)),
    generator: generatorOf(plan, args, configureEnv),
    given,
    configureEnv,
    hashes: new Hashes(),
    describe: describer(plan.sourceDir, configureEnv),
    secrets: new SecretSearch(secretValues(run.env, ...environments, Object.fromEntries(given)))
  };
}

// src/cache/trouble.ts
var Trouble = class {
  warning;
  /** Of the latest trouble. */
  cause = "";
  note(verb, error) {
    this.cause = messageOf(error).replace(/\.?\s*$/, "");
    const effect = verb === "saved" ? "The next run may take longer" : "This run may take longer";
    this.warning ??= {
      severity: "warning",
      tool: "cache",
      message: `The cache could not be ${verb}: ${this.cause}. ${effect}, and its result is the same.`
    };
  }
  /** Undefined where `work` throws. */
  async attempt(verb, work) {
    try {
      return await work();
    } catch (error) {
      this.note(verb, error);
      return void 0;
    }
  }
};

// src/cache/index.ts
function whyNoSave({ cache, shard }, { env }, store) {
  if (accessFor(cache, env) !== "write" || !store.writable) return { kind: "read-only" };
  return shard && shard.index > 1 ? { kind: "shard" } : void 0;
}
function openCache(options, run, store) {
  const startedAt = Date.now();
  const setup = setUp(run, options.cacheDir);
  const trouble = new Trouble();
  const ccache = options.ccache ? Ccache.find(setup) : void 0;
  const state2 = "restore" in store ? whyLeftAlone(run.plan, setup.generator) ?? new CacheSession(setup, store, { ...options, noSave: whyNoSave(options, run, store) }, trouble, ccache) : store;
  const session = state2 instanceof CacheSession ? state2 : void 0;
  return {
    around(step2, attempt) {
      const own = ccache?.extras(step2, session !== void 0);
      const withCcache = (extras = {}) => attempt({
        ...extras,
        args: [...own?.args ?? [], ...extras.args ?? []],
        env: { ...own?.env, ...extras.env }
      });
      return session ? session.around(step2, withCcache) : withCcache();
    },
    async finish() {
      const cache = state2 instanceof CacheSession ? await state2.finish() : { state: "off", reason: state2 };
      if (ccache) await rm(ccache.folder, { recursive: true, force: true }).catch(() => void 0);
      return {
        cache,
        overhead: [],
        diagnostics: [options.ccache && !ccache && MISSING_CCACHE, !run.signal.aborted && trouble.warning].flatMap(
          (item) => item || []
        ),
        slowestUnits: slowestUnits(setup.binaryDir, startedAt, (file) => session?.restoredFile(file) ?? false)
      };
    }
  };
}

// src/run/step.ts
import { statSync as statSync4 } from "node:fs";
import path21 from "node:path";

// src/diagnostics/conclude.ts
var isError = ({ severity }) => severity === "error";
var isFailedCommand = ({ tool, consequence = false }) => tool === "ninja" && consequence;
var lineOf = ({ place }) => `${place?.file}:${place?.line}`;
function placeSymbols(kept, folders) {
  const sources = new Sources(folders);
  return kept.map(({ diagnostic, use }) => {
    if (!use || diagnostic.place && ownerOf(diagnostic.place.file, folders) !== "system") return diagnostic;
    const place = sources.locate(use);
    return place ? { ...diagnostic, place } : diagnostic;
  });
}
function conclude(kept, folders) {
  const all = placeSymbols(kept, folders);
  const errors = all.filter(isError);
  if (errors.every(isFailedCommand)) {
    return { diagnostics: all.filter((one) => !isError(one)), failedCommand: errors[0]?.detail };
  }
  const causes = new Set(errors.filter(({ consequence }) => !consequence).map(lineOf));
  const addsNothing = (one) => one.consequence === true && !isFailedCommand(one) && (one.place ? causes.has(lineOf(one)) : causes.size > 0);
  return { diagnostics: all.filter((one) => !addsNothing(one)) };
}

// src/diagnostics/findings.ts
var LONGEST_MESSAGE = 2e3;
var MOST_OF_A_KIND = 1e4;
var MOST_TEXT_OF_A_KIND = 4e6;
var MOST_DETAILED_TEXT = MOST_TEXT_OF_A_KIND / 2;
var MOST_UNITS = 1e5;
var MOST_MENTIONS_OF_UNITS = 2e6;
var Findings2 = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  omitted = 0;
  faults = /* @__PURE__ */ new Map();
  spent = /* @__PURE__ */ new Map();
  units = /* @__PURE__ */ new Map();
  mentions = 0;
  add(finding2) {
    const fault2 = finding2.fault === void 0 ? faultOf(finding2) : `${finding2.severity}
${finding2.fault}`;
    const kept = this.faults.get(fault2) ?? this.keep(fault2, finding2);
    if (!kept) this.omitted++;
    else if (finding2.unit) this.addUnit(kept.diagnostic, finding2.unit);
  }
  all() {
    const all = [...this.faults.values()];
    for (const { diagnostic } of all) if (diagnostic.units) diagnostic.units = [...new Set(diagnostic.units)];
    return all;
  }
  keep(fault2, finding2) {
    const { severity, tool, message, code, place, detail, related = [], consequence, use } = finding2;
    const kind = `${severity} ${place && this.paths.owner(place) === "project" ? "own" : "other"}`;
    const spent = this.spent.get(kind) ?? { count: 0, text: 0 };
    if (spent.count >= MOST_OF_A_KIND || spent.text >= MOST_TEXT_OF_A_KIND) return void 0;
    const diagnostic = { severity, tool, message: clip(message, LONGEST_MESSAGE) };
    if (code) diagnostic.code = code;
    if (place) diagnostic.place = place;
    if (consequence) diagnostic.consequence = true;
    if (detail && spent.text < MOST_DETAILED_TEXT) diagnostic.detail = detail;
    if (related.length > 0 && spent.text < MOST_DETAILED_TEXT) diagnostic.related = related;
    const kept = detached({ diagnostic, use });
    this.spent.set(kind, { count: spent.count + 1, text: spent.text + fault2.length + JSON.stringify(kept).length / 2 });
    this.faults.set(detached(fault2), kept);
    return kept;
  }
  addUnit(diagnostic, unit) {
    let shared = this.units.get(unitKey(unit));
    const full = this.mentions >= MOST_MENTIONS_OF_UNITS || !shared && this.units.size >= MOST_UNITS;
    if (diagnostic.units && (full || diagnostic.units.at(-1) === shared)) return;
    if (!shared) {
      shared = detached(unit);
      this.units.set(detached(unitKey(unit)), shared);
    }
    (diagnostic.units ??= []).push(shared);
    this.mentions++;
  }
};

// src/diagnostics/formats/symbols.ts
function finding(kind, message, mention) {
  const { symbol, object, caller, place, code, detail } = mention;
  const use = object === void 0 ? void 0 : { kind, symbol, object, caller };
  return { severity: "error", tool: "linker", message, code, place, detail, use, fault: `${kind} ${symbol}` };
}
function undefinedSymbol(mention) {
  const advice = mention.symbol.startsWith("vtable for ") ? "Define every virtual function of the class that is not pure, and link the file that does." : "Add the source file that defines it to the target, or link the library that has it.";
  return finding("reference", `undefined reference to '${mention.symbol}'. ${advice}`, mention);
}
function duplicateSymbol(mention, first) {
  const other = first === void 0 ? "" : `, first defined in ${first}`;
  const message = `multiple definition of '${mention.symbol}'${other}. Keep one, or make it inline or static.`;
  return finding("definition", message, mention);
}

// src/diagnostics/formats/apple-linker.ts
var plain3 = (symbol) => symbol.replace(/^_(?=\w+$)/, "");
function appleLinker({ report }) {
  function undefinedSymbols() {
    let pending;
    const close = () => {
      if (pending) report(undefinedSymbol(pending));
      pending = void 0;
    };
    function follow(line) {
      if (!line.startsWith("  ")) return false;
      const symbol = /^ {2,4}"?(\S.*?)"?, referenced from:$/.exec(line)?.[1];
      const at = line.lastIndexOf(" in ");
      if (symbol !== void 0) {
        close();
        pending = { symbol: plain3(symbol), detail: line };
      } else if (pending && at > 0) {
        const [caller, object] = [plain3(line.slice(0, at).trim()), line.slice(at + " in ".length)];
        report(undefinedSymbol({ symbol: pending.symbol, caller, object, detail: `${pending.detail}
${line}` }));
        pending = void 0;
      }
      return true;
    }
    return { follow, close };
  }
  function duplicate(heading, symbol) {
    const objects = [];
    return {
      follow(line) {
        if (line.startsWith("    ") && objects.length < 2) objects.push(line.trim());
        return line.startsWith("    ");
      },
      close() {
        const detail = [heading, ...objects].join("\n    ");
        report(duplicateSymbol({ symbol: plain3(symbol), object: objects[1], detail }, objects[0]));
      }
    };
  }
  function open2(line) {
    if (/^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/.test(line)) return undefinedSymbols();
    const symbol = /^duplicate symbol '?(.*?)'? in:$/.exec(line)?.[1];
    return symbol === void 0 ? void 0 : duplicate(line, symbol);
  }
  return { hint: /Undefined symbols|duplicate symbol /, open: open2 };
}

// src/diagnostics/formats/build-tool.ts
var MAKE = /^(?:\S*[\\/])?(?:g|n|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (\*\*\* )?(.*)$/;
var IN_MAKEFILE = /^(\S.*?:\d+): \*\*\* (.*)$/;
var NO_PROGRAM = /: (?:No such file or directory|Permission denied|[Cc]ommand not found)$/;
var LONGEST_COMMAND = 1e3;
var LONGEST_OUTPUT = 2e3;
function buildToolMessages({ paths, report }) {
  function open2(line) {
    const ninja = /^ninja: (?:error|fatal): (.*)$/.exec(line)?.[1] ?? /^ninja: build stopped: (.*)$/.exec(line)?.[1];
    if (ninja !== void 0) {
      const isNews = !/subcommand|cannot make progress|interrupted by user/.test(ninja);
      if (isNews) report({ severity: "error", tool: "ninja", message: ninja });
      return ONE_LINE;
    }
    const [, where = "", fault2] = IN_MAKEFILE.exec(line) ?? [];
    const place = paths.parse(where);
    if (fault2 !== void 0) {
      report({ severity: "error", tool: "make", message: place ? fault2 : line, place });
      return ONE_LINE;
    }
    const [, stars, text2] = MAKE.exec(line) ?? [];
    if (text2 === void 0) return void 0;
    if (stars ? !/^(?:\[|Waiting for|Deleting |wait: )/.test(text2) : NO_PROGRAM.test(text2)) {
      const message = stars ? text2.replace(/ +Stop\.$/, "") : `A command of the build cannot start: ${text2}`;
      report({ severity: "error", tool: "make", message });
    }
    return ONE_LINE;
  }
  return { hint: /^ninja: |make(?:\.exe)?(?:\[\d+\])?: |: \*\*\* /, open: open2 };
}
var FailedCommands = class {
  constructor(report, progress) {
    this.report = report;
    this.progress = progress;
  }
  report;
  progress;
  failed;
  /** Call it after the formats have seen the line, since only the next line ends a message. */
  read(line) {
    if (line.startsWith("FAILED: ")) {
      this.end();
      const outputs = line.replace(/^FAILED: (?:\[code=-?\d+\] )?/, "").trim();
      this.progress.fail(outputs);
      this.failed = { outputs, output: "" };
    } else if (!this.failed) return;
    else if (isStatusLine(line) || line.startsWith("ninja: ")) this.end();
    else if (this.failed.command === void 0) this.failed.command = line;
    else {
      const output = `${this.failed.output}
${line}`;
      this.failed.output = output.length > 4 * LONGEST_OUTPUT ? clipStart(output, LONGEST_OUTPUT) : output;
    }
  }
  explained() {
    this.failed = void 0;
  }
  end() {
    if (!this.failed) return;
    const { outputs, command = "", output } = this.failed;
    this.failed = void 0;
    const ending = clipStart(output.trim(), LONGEST_OUTPUT);
    this.report({
      severity: "error",
      tool: "ninja",
      message: `The command that makes ${clip(outputs.split(" ", 1)[0] ?? "", LONGEST_COMMAND)} failed.`,
      detail: `${clip(command, LONGEST_COMMAND)}
${ending}`.trim(),
      consequence: true
    });
  }
};

// src/diagnostics/formats/cpack.ts
var AFTERMATH = /^(?:Error when generating package|Error while execution |Problem compressing the directory|Cannot initialize the generator)/;
function cpackMessages({ paths, report }, addPackage) {
  function open2(line) {
    const made = /^CPack: - package: (.+) generated\.$/.exec(line)?.[1];
    if (made !== void 0) {
      addPackage(paths.resolve(made));
      return ONE_LINE;
    }
    const [, word, text2 = ""] = /^CPack (Error|Warning): (.*)$/.exec(line) ?? [];
    if (word === void 0) return void 0;
    const message = new Passage(text2);
    return {
      follow(next) {
        if (next === "" || /^(?:CPack|CMake)\b/.test(next)) return false;
        message.add(next);
        return true;
      },
      close() {
        const consequence = AFTERMATH.test(text2);
        report({ severity: severityOf(word), tool: "cpack", message: message.toString(), consequence });
      }
    };
  }
  return { hint: /^CPack/, open: open2 };
}

// src/diagnostics/formats/gnu-linker.ts
var PROGRAM = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:[\w.]+-)*ld(?:\.bfd|\.gold)?(?:\.exe)?: /;
var IN_FUNCTION = /^(.+?): [Ii]n function [`'‘](.*)['’]:$/;
var SYMBOL = /^(.*?): (?:error: )?(undefined reference to(?: symbol)?|multiple definition of) [`'‘](.*?)['’](?:; (.*))?$/;
var OBJECT = /^.+?\.(?:o|obj)\)?(?=:|$)/;
var REMARK = /previous definition here$|more undefined references to |the vtable symbol may|^NOTE: |^final link failed|DSO missing|^symbol\(s\) not found|^\d+ duplicate symbol/;
var NOT_A_FAULT = /^(?:skipping incompatible|attempt to open|mode |link errors found)/;
function gnuLinker({ paths, report }) {
  let scope;
  function mention(where, symbol, detail) {
    const named3 = OBJECT.exec(where)?.[0];
    const place = paths.parse(where.slice(named3 === void 0 ? 0 : named3.length + 1).replace(/:\([^()]*\)$/, ""));
    const caller = /:function (.+)$/.exec(where)?.[1] ?? (named3 === void 0 ? scope?.caller : void 0);
    const source = /^([^:]+):\(/.exec(where)?.[1] ?? "";
    const object = named3 ?? (looksLikeFile(source) && !scope?.object.includes(source) ? source : scope?.object);
    return { symbol, place, object, caller, detail };
  }
  function open2(line) {
    const program = PROGRAM.exec(line)?.[0] ?? "";
    const text2 = line.slice(program.length).replace(/^error: /, "");
    const [, object, caller = ""] = IN_FUNCTION.exec(text2) ?? [];
    if (object !== void 0 && OBJECT.test(object)) {
      scope = { object, caller };
      return ONE_LINE;
    }
    const [, where, fault2 = "", symbol = "", first] = SYMBOL.exec(text2) ?? [];
    if (where !== void 0 && !/^\s|^-- /.test(where)) {
      const found = mention(where, symbol, line);
      report(
        fault2.startsWith("undefined") ? undefinedSymbol(found) : duplicateSymbol(found, OBJECT.exec(first ?? "")?.[0])
      );
      return ONE_LINE;
    }
    if (program === "") return void 0;
    if (REMARK.test(text2) || NOT_A_FAULT.test(text2)) return ONE_LINE;
    const warning2 = /(?:^|: )warning: /.test(text2);
    const message = text2.replace(/^(?:warning|fatal error): /, "");
    const place = paths.parse(text2.slice(0, Math.max(0, text2.indexOf(": "))));
    report({ severity: warning2 ? "warning" : "error", tool: "linker", message, place });
    return ONE_LINE;
  }
  return { hint: /ld(?:\.bfd|\.gold)?(?:\.exe)?: |undefined reference to|multiple definition of|n function `/, open: open2 };
}

// src/diagnostics/formats/llvm-linker.ts
var MESSAGE = /^(?:(?:[A-Za-z]:)?[^:]*[\\/])?(?:ld\.lld|ld64\.lld|lld-link|lld|wasm-ld|mold)(?:-\d+)?(?:\.exe)? ?: (error|fatal|warning) ?: (.*)$/;
var MOST_SITES = 2;
function readSite(text2, site, paths) {
  const object = /^(.+?\.(?:o|obj)\)?)(?::\((.*)\)(?: in archive .*)?)?$/.exec(text2);
  if (object) [, site.object, site.caller] = object;
  else site.place = paths.parse(text2.endsWith(")") ? text2.slice(text2.indexOf(" (") + 2, -1) : text2);
}
function llvmLinker({ paths, report }) {
  function open2(line) {
    const [, word, message = ""] = MESSAGE.exec(line) ?? [];
    if (word === void 0) return void 0;
    const passage = new Passage(line);
    const sites = [];
    let site = {};
    return {
      follow(indented) {
        const next = indented.trimStart();
        if (!next.startsWith(">>> ")) return false;
        passage.add(next);
        const [, start, text2 = ""] = /^>>> +(referenced by |defined (?:at|in) )?(.*)$/.exec(next) ?? [];
        if (start !== void 0) site = {};
        if (start !== void 0 && sites.length < MOST_SITES) sites.push(site);
        if (start !== void 0 || next.startsWith(">>>  ")) readSite(text2, site, paths);
        return true;
      },
      close() {
        const detail = passage.toString();
        const [, fault2, symbol = ""] = /^(undefined|duplicate) (?:hidden |protected )?symbol: (.*)$/.exec(message) ?? [];
        const severity = severityOf(word);
        if (fault2 === void 0 || severity === "warning") {
          if (!message.startsWith("too many errors")) report({ severity, tool: "linker", message, detail });
        } else if (fault2 === "undefined") report(undefinedSymbol({ symbol, detail, ...sites[0] }));
        else report(duplicateSymbol({ symbol, detail, ...sites[1] }, sites[0]?.object));
      }
    };
  }
  return { hint: /lld|wasm-ld|mold: /, open: open2 };
}

// src/diagnostics/formats/microsoft-linker.ts
var MESSAGE2 = /^(\S.*?) ?: (fatal error|error|warning) (LNK\d{4}): (.*)$/;
var TOTALS = /* @__PURE__ */ new Set(["LNK1120", "LNK1169"]);
function readable(symbol) {
  return /^"(.*)" \(\S+\)$/.exec(symbol)?.[1] ?? symbol;
}
function microsoftLinker({ report }) {
  function open2(indented) {
    const detail = indented.trim();
    const [, object, word = "", code = "", message = ""] = MESSAGE2.exec(detail) ?? [];
    if (object === void 0) return void 0;
    const [missing, caller] = /^unresolved external symbol (.*)/.exec(message)?.[1]?.split(" referenced in function ") ?? [];
    const [twice = "", first] = message.split(" already defined in ");
    if (missing !== void 0) {
      report(undefinedSymbol({ symbol: readable(missing), caller: caller && readable(caller), object, code, detail }));
    } else if (code === "LNK2005") {
      report(duplicateSymbol({ symbol: readable(twice), object, code, detail }, first));
    } else if (!TOTALS.has(code)) {
      report({ severity: severityOf(word), tool: "linker", message, code, detail });
    }
    return ONE_LINE;
  }
  return { hint: / LNK\d/, open: open2 };
}

// src/diagnostics/log-files.ts
var MOST_LOGS = 10;
var LOG_END = /(?:\.log|CMakeConfigureLog\.yaml)(?=$|[\s"',)]|\.(?:\s|$))/;
var PATH_START = /(?:^|[\s"'(])(\/|[A-Za-z]:[\\/])/g;
var POINTS_TO = /\b(?:see|check|logs?|details|consult|written to)\b/i;
var LogFiles = class {
  constructor(paths) {
    this.paths = paths;
  }
  paths;
  files = /* @__PURE__ */ new Set();
  read(line) {
    const end = line.includes(".log") || line.includes(".yaml") ? LOG_END.exec(line) : null;
    if (!end) return;
    const head = line.slice(0, end.index + end[0].length);
    const start = [...head.matchAll(PATH_START)].at(-1);
    if (!start) return;
    const at = start.index + start[0].length - (start[1] ?? "").length;
    const before = head.slice(0, at).trim();
    if (before === "" ? line.trim() !== head.trim() : !POINTS_TO.test(before)) return;
    const file = head.slice(at);
    for (const name of file.endsWith("-*.log") ? ["-err.log", "-out.log"] : [void 0]) {
      this.files.add(this.paths.resolve(name === void 0 ? file : file.replace("-*.log", name)));
    }
    for (const oldest of this.files) if (this.files.size > MOST_LOGS) this.files.delete(oldest);
  }
  all() {
    return [...this.files];
  }
};

// src/diagnostics/tail.ts
var MOST_LINES = 50;
var MOST_TEXT = 8200;
var Tail = class {
  lines = [];
  add(lines) {
    this.lines = [...this.lines, ...lines.slice(-MOST_LINES)].slice(-MOST_LINES);
  }
  toString() {
    return clipStart(this.lines.join("\n").trimEnd(), MOST_TEXT);
  }
};

// src/diagnostics/tests/endings.ts
var RESULT = /^[ \d/]*(?:Test|MemCheck) +#(\d+): (.+?) \.+(?: +Passed|([A-Z][^*]{0,60})?\*\*\*(Failed|Timeout|Exception: \w*))/;
var COMMON_SIGNAL = /^Exception: (SegFault|Illegal|Interrupt|Numerical)$/;
var MOST_TESTS = 2e5;
var Endings = class {
  /** Tests that failed and then passed. JUnit has only the last attempt. */
  retried = [];
  /** `Timeout` or the kind of crash, by name. Older releases write to JUnit only that the test failed. */
  abnormal = /* @__PURE__ */ new Map();
  failed = /* @__PURE__ */ new Set();
  read(line) {
    if (!line.includes(this.failed.size === 0 ? "***" : " #")) return;
    const [, number2, name, signal, failure] = RESULT.exec(line) ?? [];
    if (name === void 0) return;
    const test2 = `${number2} ${name}`;
    this.abnormal.delete(name);
    if (failure === void 0) {
      if (this.failed.delete(test2) && this.retried.length < MOST_TESTS) this.retried.push(detached(name));
    } else if (this.failed.size < MOST_TESTS) {
      this.failed.add(detached(test2));
      const reason = signal ?? COMMON_SIGNAL.exec(failure)?.[1]?.toUpperCase() ?? failure;
      if (failure !== "Failed") this.abnormal.set(detached(name), detached(reason));
    }
  }
};

// src/diagnostics/scanner.ts
var MOST_PACKAGES = 1e4;
var OutputScanner = class {
  constructor(folders, step2) {
    this.folders = folders;
    this.step = step2;
    const paths = new Paths(folders);
    const report = (finding2) => {
      if (finding2.severity === "error") this.failedCommands.explained();
      this.findings.add(finding2);
    };
    this.findings = new Findings2(paths);
    this.logFiles = new LogFiles(paths);
    this.failedCommands = new FailedCommands(report, this.progress);
    const follow = (stream) => ({
      reader: new Reader(this.formats({ paths, report }, stream)),
      splitter: new LineSplitter((lines) => {
        this.tail.add(lines);
        for (const line of lines) this.read(line, stream);
      })
    });
    this.streams = { stdout: follow("stdout"), stderr: follow("stderr") };
  }
  folders;
  step;
  findings;
  logFiles;
  failedCommands;
  progress = new Progress();
  endings = new Endings();
  tail = new Tail();
  packages = /* @__PURE__ */ new Set();
  streams;
  write(chunk2, stream) {
    this.streams[stream].splitter.write(chunk2);
  }
  end() {
    for (const { splitter, reader } of Object.values(this.streams)) {
      splitter.end();
      reader.end();
    }
    this.failedCommands.end();
    const { diagnostics, failedCommand } = conclude(this.findings.all(), this.folders);
    const tail = this.tail.toString();
    return {
      diagnostics,
      omitted: this.findings.omitted,
      // Commands that ran beside the failed one may have pushed it out of the last lines.
      tail: tail.includes("FAILED: ") ? tail : failedCommand ?? tail,
      logFiles: this.logFiles.all(),
      packages: [...this.packages],
      retriedTests: this.endings.retried,
      abnormalTests: this.endings.abnormal
    };
  }
  /** Each step is read only for what its own tools say, so that text which it merely passes on raises no alarm. */
  formats(context, stream) {
    const cmake = cmakeMessages(context);
    if (this.step === "configure" || this.step === "test") return stream === "stderr" ? [cmake] : [];
    const cpack = cpackMessages(context, (file) => {
      if (this.packages.size < MOST_PACKAGES) this.packages.add(file);
    });
    if (this.step === "package") return [cmake, cpack];
    const others = [microsoftLinker, llvmLinker, appleLinker, gnuLinker, buildToolMessages, sanitizers, assertions];
    return [cmake, ...others.map((format) => format(context)), new CompilerFormat(context, this.progress)];
  }
  read(line, stream) {
    const { reader } = this.streams[stream];
    if (this.step === "test") {
      if (stream === "stdout") this.endings.read(line);
      else reader.read(line);
      return;
    }
    reader.read(this.step === "build" ? withoutMsbuild(line) : line);
    this.logFiles.read(line);
    if (this.step !== "build" || stream !== "stdout") return;
    this.progress.read(line);
    this.failedCommands.read(line);
  }
};

// src/run/child.ts
import { spawn } from "node:child_process";
import { closeSync as closeSync4 } from "node:fs";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/run/pipes.ts
import { spawnSync } from "node:child_process";
import { constants as constants2, mkdtempSync as mkdtempSync2, openSync as openSync4, rmSync as rmSync3 } from "node:fs";
import { Socket } from "node:net";
import path16 from "node:path";
function open(fifo) {
  const fd = openSync4(fifo, constants2.O_RDONLY | constants2.O_NONBLOCK);
  const writer = openSync4(fifo, constants2.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}
function realPipes(tempDir) {
  if (process.platform !== "linux") return void 0;
  const folder = mkdtempSync2(path16.join(tempDir, "pipes-"));
  try {
    const [stdout, stderr] = [path16.join(folder, "stdout"), path16.join(folder, "stderr")];
    if (spawnSync("mkfifo", [stdout, stderr], { env: { PATH: "/usr/bin:/bin" }, stdio: "ignore" }).status !== 0)
      return void 0;
    return { stdout: open(stdout), stderr: open(stderr) };
  } finally {
    rmSync3(folder, { recursive: true });
  }
}

// src/run/process-tree.ts
import { spawnSync as spawnSync2 } from "node:child_process";
import { readdirSync, readFileSync as readFileSync7 } from "node:fs";
import path17 from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var MARK = { name: "CMAKE_PRESETS_ACTION_PID", value: `${process.pid}@${Math.round(performance.timeOrigin)}` };
var GRACE_MS = 3e3;
var GIVE_UP_MS = 4500;
var POLL_MS = 50;
var hasMark = (environment) => environment.includes(`${MARK.name}=${MARK.value}`);
function readProc(pid, name) {
  try {
    return readFileSync7(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}
function fromProc() {
  return readdirSync("/proc").filter((name) => /^\d+$/.test(name)).flatMap((pid) => {
    const stat = readProc(pid, "stat");
    const [state2, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (parent === void 0 || state2 === "Z") return [];
    return { pid: Number(pid), parent: Number(parent), marked: hasMark(readProc(pid, "environ")) };
  });
}
function fromPs() {
  const withEnvironment = process.platform === "darwin" ? "-E" : "-e";
  const { stdout, error } = spawnSync2("/bin/ps", ["-Aww", withEnvironment, "-o", "pid,ppid,stat,command"], {
    encoding: "latin1",
    maxBuffer: 256 << 20
  });
  return [...(error ? "" : stdout).matchAll(/^ *(\d+) +(\d+) +[^Z ].*/gm)].map(([line, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
    marked: hasMark(line)
  }));
}
function family(known) {
  const running = process.platform === "linux" ? fromProc() : fromPs();
  const found = new Set(running.filter(({ pid, marked }) => marked || known.has(pid)).map(({ pid }) => pid));
  for (const member2 of found) {
    for (const { pid, parent } of running) if (parent === member2) found.add(pid);
  }
  return found;
}
function send(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
    }
  }
}
async function endProcessTree(child) {
  const roots = child === void 0 ? [] : [child];
  if (process.platform === "win32") {
    const taskkill = path17.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    for (const pid of roots) spawnSync2(taskkill, ["/F", "/T", "/PID", String(pid)], { timeout: GIVE_UP_MS });
    send(roots, "SIGKILL");
    return;
  }
  const start = performance.now();
  let members = family(new Set(roots));
  send(/* @__PURE__ */ new Set([...roots, ...members]), "SIGTERM");
  while (members.size > 0 && performance.now() - start < GIVE_UP_MS) {
    await sleep(POLL_MS);
    members = family(members);
    if (performance.now() - start > GRACE_MS) send(members, "SIGKILL");
  }
}

// src/run/child.ts
var LINGER = { ticks: 10, tickMs: 25, bytes: 4 << 20 };
var Relay = class {
  #reader;
  #closed;
  #bytes = 0;
  constructor(reader, receive) {
    this.#reader = reader;
    this.#closed = new Promise((resolve) => reader.on("close", resolve).on("error", resolve));
    let waiting = false;
    const pump = () => {
      for (let chunk2; !waiting && (chunk2 = reader.read()) instanceof Buffer; ) {
        this.#bytes += chunk2.length;
        const pending = receive(chunk2);
        if (!pending) continue;
        waiting = true;
        const goOn = () => {
          waiting = false;
          pump();
        };
        pending.then(goOn, goOn);
      }
    };
    reader.on("readable", pump);
  }
  /** Waits for the end of the output, but not for a process that the child left behind and that holds the pipe. */
  async finish(signal) {
    const limit = this.#bytes + LINGER.bytes;
    for (let ticks = 0; ticks < LINGER.ticks && this.#bytes < limit; ) {
      if (await Promise.race([this.#closed.then(() => true), sleep2(LINGER.tickMs, false)])) return;
      if (this.#reader.readableLength === 0 || signal.aborted) ticks++;
    }
    this.#reader.removeAllListeners("readable").on("data", () => void 0).resume().unref();
  }
};
async function runChild({ program, args, cwd, env }, receive, { signal, tempDir }) {
  const pipes = realPipes(tempDir);
  let child;
  try {
    child = spawn(program, args, {
      cwd,
      env: { ...env, [MARK.name]: MARK.value },
      stdio: ["ignore", pipes?.stdout.writer ?? "pipe", pipes?.stderr.writer ?? "pipe"]
    });
  } catch (error) {
    for (const { reader } of Object.values(pipes ?? {})) reader.destroy();
    return notStarted(error);
  } finally {
    for (const { writer } of Object.values(pipes ?? {})) closeSync4(writer);
  }
  const relays = ["stdout", "stderr"].map(
    (name) => new Relay(pipes?.[name].reader ?? child[name], (chunk2) => receive(chunk2, name))
  );
  let ending;
  const cancel = () => void (ending = endProcessTree(child.pid));
  if (signal.aborted) cancel();
  else signal.addEventListener("abort", cancel);
  const result = await new Promise((resolve) => {
    child.on("error", (error) => {
      resolve(notStarted(error));
    });
    child.on("exit", (exitCode, killedBy) => {
      resolve(exitCode === null ? killed(killedBy) : { exitCode, description: `exited with code ${exitCode}` });
    });
  });
  signal.removeEventListener("abort", cancel);
  await ending;
  await Promise.all(relays.map((relay) => relay.finish(signal)));
  return result;
}
function notStarted(error) {
  return { description: `could not be started (${messageOf(error)})` };
}
function killed(signal) {
  const hint2 = signal === "SIGKILL" ? ", as happens when the machine runs out of memory" : "";
  return { description: `was ended by ${signal ?? "a signal"}${hint2}` };
}

// src/run/test-step.ts
import { copyFileSync, existsSync as existsSync6, mkdtempSync as mkdtempSync3, statSync as statSync3 } from "node:fs";
import path20 from "node:path";

// src/run/query.ts
function definedVariables(env) {
  return Object.fromEntries(Object.entries(env).filter((entry) => entry[1] !== void 0));
}
async function query(program, args, { env, cwd }) {
  const { getExecOutput } = await import("./exec-6QTDSBZD.js");
  const quoted2 = `"${program.replaceAll('"', '\\"')}"`;
  const { exitCode, stdout, stderr } = await getExecOutput(quoted2, args, {
    env: definedVariables(env),
    cwd,
    silent: true,
    ignoreReturnCode: true
  });
  return { ok: exitCode === 0, stdout, stderr };
}

// src/run/release.ts
function needsOf({ version: version2, cmakeMinimumRequired: minimum }) {
  const release2 = releaseForSchema(Math.min(version2.value, NEWEST_SCHEMA));
  return [
    ...release2 ? [{ release: release2, because: `Version ${version2.value} of the presets format`, place: version2.place }] : [],
    ...minimum ? [{ release: minimum.value, because: '"cmakeMinimumRequired"', place: minimum.place }] : []
  ];
}
function isAtLeast({ version: version2 }, major, minor) {
  return compareVersions(version2, { major, minor, patch: 0 }) >= 0;
}
function requireRelease(tools, presets) {
  const [need] = presets.files.flatMap(needsOf).sort((a, b) => compareVersions(b.release, a.release));
  if (tools && (!need || compareVersions(tools.version, need.release) >= 0)) return tools;
  const found = tools ? `${formatVersion(tools.version)} was found, at ${tools.cmake}` : "no cmake was found on PATH";
  const lack = need ? `${need.because} needs CMake ${formatVersion(need.release)} or newer` : "The steps need CMake";
  const message = `${lack}, but ${found}. Install ${tools ? "a newer one" : "it"} first, and put it on PATH.`;
  throw new Failure({ severity: "error", tool: "cmake", message, ...need && { place: need.place } });
}

// src/run/shards/index.ts
import { mkdtemp, writeFile } from "node:fs/promises";
import path19 from "node:path";

// src/run/shards/listing.ts
import { execFile as execFile2 } from "node:child_process";
import { readFile } from "node:fs/promises";
import path18 from "node:path";
var NUMBERED_LINE = /^(?: {2}Test|.*\.cxx:\d+) +#(\d+):(.*)$/gm;
var DOCUMENT_START = /\{\s*"backtraceGraph"/;
var PLAIN_NAME = /^[ -~]+$/;
var DETAIL_LENGTH = 4e3;
async function listTests(command, folder) {
  const json2 = await ask2(command, ["--show-only=json-v1"]);
  const log = path18.join(folder, "listing.log");
  await ask2(command, ["--show-only", "--output-log", log]);
  const lines = [...(await readFile(log, "utf8")).matchAll(NUMBERED_LINE)];
  const start = json2.search(DOCUMENT_START);
  const tests = start < 0 ? [] : JSON.parse(json2.slice(start)).tests;
  if (lines.length > tests.length) {
    throw refusal(
      `${lines.length - tests.length} of them are not available in this configuration. Set "configuration" in the test preset to one that was built.`
    );
  }
  if (lines.length === 0) return [];
  return tests.map((test2, position) => {
    const [, number2, rest] = lines[position] ?? [];
    if (number2 === void 0 || rest && PLAIN_NAME.test(test2.name) && !rest.startsWith(` ${test2.name}`)) {
      throw refusal("CTest lists them differently each time. Make the scripts that discover tests keep one order.");
    }
    return describe2(test2, Number(number2));
  });
}
function describe2({ name, properties = [] }, number2) {
  const value = (property) => properties.find((entry) => entry.name === property)?.value;
  const list = (property) => value(property) ?? [];
  return {
    number: number2,
    name,
    disabled: value("DISABLED") === true,
    depends: list("DEPENDS"),
    requires: list("FIXTURES_REQUIRED"),
    setsUp: list("FIXTURES_SETUP"),
    cleansUp: list("FIXTURES_CLEANUP")
  };
}
function ask2({ ctest, args, cwd, env, signal }, more) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env, signal, maxBuffer: Infinity, windowsHide: true };
    const child = execFile2(ctest, [...args, ...more], options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else {
        const said = (stderr.trim() || stdout.trim() || error.message).slice(-DETAIL_LENGTH);
        reject(refusal("CTest failed to list them. The step would fail without shards too.", said));
      }
    });
    child.stdin?.end();
  });
}
function refusal(reason, detail) {
  const message = `The tests cannot be split into shards: ${reason}`;
  return new Failure({ severity: "error", tool: "ctest", message, detail });
}

// src/run/shards/ties.ts
function tieTests(tests) {
  const named3 = indexBy(tests, ({ name }) => [name]);
  const required2 = new Set(tests.flatMap(({ disabled, requires }) => disabled ? [] : requires));
  const served = (test2) => [...test2.setsUp, ...test2.cleansUp].filter((f) => required2.has(f));
  const serving = indexBy(tests, served);
  const shared = new Set(tests.filter((test2) => served(test2).length > 0));
  const sets = new DisjointSets();
  const needs = /* @__PURE__ */ new Map();
  const pinned = /* @__PURE__ */ new Set();
  for (const test2 of tests) {
    const earlier = test2.depends.flatMap(named3);
    const fixtures = [...test2.disabled ? [] : test2.requires, ...served(test2)];
    needs.set(test2, [...fixtures.flatMap(serving), ...earlier.filter((other) => shared.has(other))]);
    for (const other of earlier) {
      if (shared.has(other) || shared.has(test2) && other.requires.some((f) => test2.cleansUp.includes(f))) continue;
      sets.join(test2, other);
      if (shared.has(test2)) pinned.add(test2);
    }
  }
  const fixturesOf = /* @__PURE__ */ new Map();
  const reached = /* @__PURE__ */ new Set();
  for (const test2 of [...tests.filter((test3) => !shared.has(test3)), ...shared]) {
    if (reached.has(test2)) continue;
    const fixtures = new Set(needs.get(test2));
    for (const fixture of fixtures) {
      reached.add(fixture);
      if (pinned.has(fixture)) sets.join(test2, fixture);
      for (const next of needs.get(fixture) ?? []) fixtures.add(next);
    }
    fixturesOf.set(test2, fixtures);
  }
  const groups = /* @__PURE__ */ new Map();
  for (const [test2, fixtures] of fixturesOf) {
    const root = sets.root(test2);
    const group = groups.get(root) ?? { tests: [], fixtures: /* @__PURE__ */ new Set() };
    groups.set(root, group);
    group.tests.push(test2);
    for (const fixture of fixtures) group.fixtures.add(fixture);
  }
  return [...groups.values()];
}
function indexBy(tests, keysOf) {
  const index = /* @__PURE__ */ new Map();
  for (const test2 of tests) {
    for (const key of keysOf(test2)) {
      const entries = index.get(key);
      if (entries) entries.push(test2);
      else index.set(key, [test2]);
    }
  }
  return (key) => index.get(key) ?? [];
}
var DisjointSets = class {
  #parents = /* @__PURE__ */ new Map();
  root(item) {
    const trail = [];
    let root = item;
    for (let parent = this.#parents.get(root); parent !== void 0; parent = this.#parents.get(root)) {
      trail.push(root);
      root = parent;
    }
    for (const step2 of trail) this.#parents.set(step2, root);
    return root;
  }
  join(one, other) {
    const [a, b] = [this.root(one), this.root(other)];
    if (a !== b) this.#parents.set(a, b);
  }
};

// src/run/shards/split.ts
function splitTests(tests, count2) {
  const byName = tests.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const groups = tieTests(byName).map((group) => ({ ...group, weight: group.tests.filter(({ disabled }) => !disabled).length })).sort((a, b) => b.weight - a.weight);
  const shards = Array.from({ length: Math.min(count2, groups.length) }, () => ({
    tests: /* @__PURE__ */ new Set(),
    weight: 0
  }));
  for (const group of groups) {
    const lightest = shards.reduce((best, shard) => shard.weight < best.weight ? shard : best);
    lightest.weight += group.weight;
    for (const test2 of [...group.tests, ...group.fixtures]) lightest.tests.add(test2);
  }
  return shards.map((shard) => [...shard.tests]);
}

// src/run/shards/index.ts
var NO_LABEL = "x^";
async function shardArguments(command, { index, count: count2 }, tempDir) {
  if (command.args.includes("--rerun-failed")) {
    throw refusal(
      'under --rerun-failed, CTest ignores every other choice of tests. Remove it from "test-args", or remove "shard".'
    );
  }
  const folder = await mkdtemp(path19.join(tempDir, "shard-"));
  const tests = await listTests(command, folder);
  if (tests.every(({ disabled }) => disabled)) {
    return { args: [], note: `Shard ${index}/${count2}: the step selects no test to run.`, empty: false };
  }
  const own = splitTests(tests, count2)[index - 1] ?? [];
  const file = path19.join(folder, "numbers.txt");
  await writeFile(file, `0,0,0,0,${own.map(({ number: number2 }) => number2).join(",")}
`);
  return {
    // A union with a filter that matches nothing leaves just the numbers, and makes -I count as the listing does.
    // CTest 4 demands a value after -U, which CTest 3 ignores.
    args: ["-L", NO_LABEL, "-U", "ON", "-I", file, "--no-tests=ignore"],
    note: `Shard ${index}/${count2} has ${own.length} of the ${tests.length} selected tests.`,
    empty: own.every(({ disabled }) => disabled)
  };
}

// src/run/test-step.ts
var FAILED_OUTPUT_BYTES = 16 << 20;
function presetOf({ preset }) {
  return preset?.kind === "test" ? preset : void 0;
}
function testFolder(step2, { binaryDir, sourceDir }) {
  return path20.resolve(sourceDir, flagValue(step2.args, ["--test-dir"]) ?? binaryDir);
}
function askedFile(step2, plan) {
  const file = flagValue(step2.args, ["--output-junit"]) ?? presetOf(step2)?.outputJUnitFile?.value;
  return step2.type === "test" && file ? path20.resolve(testFolder(step2, plan), file) : void 0;
}
function outputLimits(step2, fileIsOurs, { tools }) {
  const preset = fileIsOurs ? void 0 : presetOf(step2);
  const unless = (own, flag, value) => own === void 0 && flagValue(step2.args, [flag]) === void 0 ? [flag, value] : [];
  return [
    ...unless(preset?.maxFailedTestOutputSize, "--test-output-size-failed", String(FAILED_OUTPUT_BYTES)),
    ...isAtLeast(tools, 3, 24) ? unless(preset?.testOutputTruncation, "--test-output-truncation", "middle") : []
  ];
}
function stampOf2(file) {
  if (!existsSync6(file)) return void 0;
  const { ino, ctimeNs, mtimeNs, size: size2 } = statSync3(file, { bigint: true });
  return [ino, ctimeNs, mtimeNs, size2].join();
}
var warning = (message) => ({ severity: "warning", tool: "ctest", message });
function noTestRan(step2) {
  const advice = "Check that the project calls enable_testing() and add_test(), and that no filter leaves out every test.";
  return { ...warning(`The test step ran no tests. ${advice}`), ...step2.preset && { place: step2.preset.place } };
}
async function definesTests({ program, env }, step2, { plan }) {
  const folder = testFolder(step2, plan);
  if (!existsSync6(path20.join(folder, "CTestTestfile.cmake"))) return false;
  const configuration = flagValue(step2.args, ["-C", "--build-config"], true);
  const args = ["--show-only", ...configuration ? ["-C", configuration] : []];
  const { ok, stdout } = await query(program, args, { env, cwd: folder });
  return !ok || !/^Total Tests: 0\s*$/m.test(stdout);
}
async function prepareTests(step2, { program, cwd, env }, session) {
  const { plan, tools, folders, shard, tempDir, log, signal } = session;
  const part = shard && shard.count > 1 ? await shardArguments({ ctest: program, args: step2.args, cwd, env, signal }, shard, tempDir) : void 0;
  if (part) log.info(part.note);
  const asked = askedFile(step2, plan);
  const ours = path20.join(mkdtempSync3(path20.join(tempDir, "test-")), "junit.xml");
  const written = asked ?? ours;
  const before = stampOf2(written);
  const writesJUnit = isAtLeast(tools, 3, 21);
  const junitArgs = writesJUnit ? [...asked ? [] : ["--output-junit", ours], ...outputLimits(step2, !asked, session)] : [];
  async function read(scanned, passed) {
    const whenNone = passed && !part?.empty ? [noTestRan(step2)] : [];
    const after = stampOf2(written);
    if (after === void 0 || after === before) {
      return { diagnostics: writesJUnit || scanned.tail.includes("No tests were found") ? whenNone : [] };
    }
    try {
      const isOverwritten = session.later.some((other) => askedFile(other, plan) === written);
      if (isOverwritten) copyFileSync(written, ours);
      const { readTestRun } = await import("./junit-ZUOBU3Q5.js");
      const { run, diagnostics } = await readTestRun(isOverwritten ? ours : written, folders, scanned);
      const none = run.results.every(({ status }) => status === "disabled");
      return { tests: run, diagnostics: [...diagnostics, ...none ? whenNone : []] };
    } catch (error) {
      return { diagnostics: [warning(`The test results in ${written} could not be read: ${messageOf(error)}`)] };
    }
  }
  return { args: [...part?.args ?? [], ...junitArgs], read };
}

// src/run/step.ts
function skippedResult(step2, start) {
  return {
    type: step2.type,
    ...step2.preset && { preset: step2.preset.name },
    command: [step2.tool, ...argumentsOf(step2)],
    status: "skipped",
    start,
    seconds: 0,
    diagnostics: [],
    omittedDiagnostics: 0,
    packages: []
  };
}
function commandLine(words2) {
  const quoted2 = (word) => word.includes('"') ? `'${word}'` : `"${word}"`;
  return words2.map((word) => /^[^\s"']+$/.test(word) ? word : quoted2(word)).join(" ");
}
function withConfiguration(step2, binaryDir) {
  const fallback = step2.follows && defaultConfigurationIn(binaryDir);
  return fallback ? { ...step2, args: [...step2.args, "-C", step2.follows?.configuration ?? fallback] } : step2;
}
function packagesOf({ packages }) {
  return [...new Set(packages.map((file) => path21.resolve(file)))].flatMap((file) => {
    const stats = statSync4(file, { throwIfNoEntry: false });
    return stats ? { path: file, bytes: stats.size } : [];
  });
}
function unexplained(step2, { description }, { tail }) {
  const message = `The ${step2.type} step failed: ${commandLine([step2.tool, ...argumentsOf(step2)])} ${description}.`;
  return { severity: "error", tool: step2.tool, message, ...tail.trim() && { detail: tail } };
}
async function execute(step2, extras, session) {
  const { plan, tools, host, folders, log, signal } = session;
  const env = withVariables(host, { ...step2.env, ...extras.env });
  const command = { program: tools[step2.tool], args: [], cwd: plan.sourceDir, env };
  if (step2.type === "test" && !step2.preset && !await definesTests(command, step2, session)) {
    log.info("The project defines no tests.");
    return {};
  }
  const testing = step2.type === "test" ? await prepareTests(step2, command, session) : void 0;
  if (signal.aborted) return { status: "cancelled" };
  const scanner = new OutputScanner(folders, step2.type);
  const args = argumentsOf(extras.instead ?? step2, [...extras.args ?? [], ...testing?.args ?? []]);
  const ending = await runChild(
    { ...command, args },
    (chunk2, stream) => {
      scanner.write(chunk2, stream);
      return log.output(chunk2, stream);
    },
    session
  );
  const scanned = scanner.end();
  const { exitCode } = ending;
  const common = { exitCode, omittedDiagnostics: scanned.omitted };
  if (session.signal.aborted) return { ...common, status: "cancelled", diagnostics: scanned.diagnostics };
  const passed = exitCode === 0;
  const tested = await testing?.read(scanned, passed);
  const found = mergeDiagnostics([...scanned.diagnostics, ...tested?.diagnostics ?? []]);
  const diagnostics = found.filter(({ severity }) => !passed || severity !== "error");
  if (!passed && !hasErrors(diagnostics)) diagnostics.push(unexplained(step2, ending, scanned));
  return {
    ...common,
    status: passed ? "passed" : "failed",
    diagnostics,
    tests: tested?.tests,
    packages: packagesOf(scanned),
    logFiles: scanned.logFiles
  };
}
async function runStep(planned, extras, session) {
  const start = session.clock();
  const step2 = withConfiguration(planned, session.plan.binaryDir);
  const outcome = await execute(step2, extras, session).catch((error) => {
    if (session.signal.aborted) return { status: "cancelled" };
    if (error instanceof Failure) return { status: "failed", diagnostics: error.diagnostics };
    throw error;
  });
  return { ...skippedResult(step2, start), ...outcome, seconds: session.clock() - start };
}

// src/run/steps.ts
import { existsSync as existsSync7 } from "node:fs";

// src/run/log-files.ts
import { closeSync as closeSync5, openSync as openSync5, readSync as readSync3, realpathSync, statSync as statSync5 } from "node:fs";
var MOST2 = { files: 5, bytes: 16 * 1024, lines: 80 };
function endOf(file, { root, binaryDir }) {
  const real = realpathSync(file);
  const stats = statSync5(real);
  const isOurs = stats.mtimeMs >= performance.timeOrigin || [root, binaryDir].some((folder) => pathWithin(realpathSync(folder), real) !== void 0);
  if (!stats.isFile() || !isOurs) return void 0;
  const end = Buffer.alloc(Math.min(stats.size, MOST2.bytes));
  const descriptor = openSync5(real, "r");
  try {
    readSync3(descriptor, end, 0, end.length, stats.size - end.length);
  } finally {
    closeSync5(descriptor);
  }
  const lines = end.toString().trimEnd().split(/\r?\n/).slice(end.length < stats.size ? 1 : 0);
  return lines.slice(-MOST2.lines).join("\n");
}
async function printLogFiles(files, folders, log) {
  for (const file of files.slice(-MOST2.files)) {
    let end;
    try {
      end = endOf(file, folders);
    } catch {
    }
    if (!end) continue;
    await log.group(`The end of ${pathWithin(folders.root, file) ?? file}`, () => {
      for (const line of end.split("\n")) log.info(line);
      return Promise.resolve();
    });
  }
}

// src/run/tools.ts
import { realpathSync as realpathSync2, writeFileSync as writeFileSync7 } from "node:fs";
import path22 from "node:path";
var SUFFIX = process.platform === "win32" ? ".exe" : "";
function unusable(cmake, why) {
  return new Failure({
    severity: "error",
    tool: "cmake",
    message: `The CMake on PATH, ${cmake}, does not work: ${why}`
  });
}
async function ask3(cmake, args, host) {
  const answer = await query(cmake, args, host).catch((error) => {
    throw unusable(cmake, messageOf(error));
  });
  if (!answer.ok) throw unusable(cmake, `"cmake ${args.join(" ")}" failed. ${answer.stderr.trim()}`.trim());
  return answer.stdout;
}
async function versionOf(cmake, host) {
  const text2 = await ask3(cmake, ["--version"], host);
  const [, major, minor, patch] = /version (\d+)\.(\d+)\.(\d+)/.exec(text2)?.map(Number) ?? [];
  if (major === void 0 || minor === void 0 || patch === void 0) {
    throw unusable(cmake, '"cmake --version" names no version.');
  }
  return { major, minor, patch };
}
function beside(cmake) {
  const sibling = (name) => path22.join(path22.dirname(cmake), name + SUFFIX);
  return { cmake, ctest: sibling("ctest"), cpack: sibling("cpack") };
}
async function installationOf(found, host, tempDir) {
  const real = realpathSync2(found);
  const isCMake = path22.basename(real).toLowerCase() === `cmake${SUFFIX}`;
  const tools = beside(real);
  if (isCMake && isProgram(tools.ctest) && isProgram(tools.cpack)) return tools;
  const script = path22.join(tempDir, "locate.cmake");
  writeFileSync7(script, 'message(STATUS "at ${CMAKE_COMMAND}")\n');
  const located2 = beside(path22.resolve(/^-- at (.+)$/m.exec(await ask3(found, ["-P", script], host))?.[1] ?? found));
  return /\.(cmd|bat)$/i.test(found) ? located2 : { ...located2, cmake: found };
}
async function findTools(host, tempDir) {
  const found = findProgram("cmake", host.env);
  if (found === void 0) return void 0;
  const version2 = await versionOf(found, host);
  return { ...await installationOf(found, host, tempDir), version: version2 };
}
function requireProgram(tools, name) {
  if (isProgram(tools[name])) return;
  const message = `This CMake has no ${name}: ${tools[name]} is missing or may not be run. Install CMake in full, or leave the step out with "skip".`;
  throw new Failure({ severity: "error", tool: "cmake", message });
}

// src/run/steps.ts
function checkSteps({ plan, tools }) {
  for (const { tool } of plan.steps) requireProgram(tools, tool);
  const [first] = plan.steps;
  if (!first || first.type === "configure" || existsSync7(plan.binaryDir)) return;
  const message = `The ${first.type} step needs the build folder ${plan.binaryDir}, which does not exist. Run the configure preset "${plan.configure.name}" first, here or in an earlier step.`;
  throw new Failure({ severity: "error", tool: "presets", message });
}
function titleOf(step2) {
  const words2 = [step2.tool, ...argumentsOf(step2)];
  const secrets = secretValues(...words2.map(argumentAsVariable));
  return `${capitalised(step2.type)}: ${maskSecrets(commandLine(words2), secrets)}`;
}
async function runSteps(run, around) {
  const { plan, log, folders, signal, clock } = run;
  const results = [];
  for (const [index, step2] of plan.steps.entries()) {
    if (signal.aborted || results.some(({ status }) => status === "failed")) {
      results.push(skippedResult(step2, clock()));
      continue;
    }
    const session = { ...run, later: plan.steps.slice(index + 1) };
    const result = await log.group(titleOf(step2), () => around(step2, (extras = {}) => runStep(step2, extras, session)));
    if (result.status === "failed") await printLogFiles(result.logFiles ?? [], folders, log);
    results.push(result);
  }
  return results;
}

// src/plan/intended.ts
function soleChoice(presets, { skip }) {
  const choices = presets.workflow.size > 0 ? [...presets.workflow.values()].map((workflow) => stepsOf(presets, workflow)) : [...presets.configure.values()].filter(isVisible).map((preset) => [preset]);
  const needing = (isEnough) => choices.filter((steps) => steps.every((step2) => !step2.unusable || skip.includes(step2.kind) || isEnough(step2)));
  const best = [
    needing(() => false),
    needing(({ unusable: unusable2 }) => Boolean(unusable2?.unsetVariables.length)),
    needing(({ unusable: unusable2 }) => unusable2?.reason === "condition")
  ].find((some) => some.length > 0);
  return best?.length === 1 ? best[0]?.[0] : void 0;
}
function firstStep(presets, selection) {
  if (selection.preset !== void 0) {
    const preset = namedPreset(presets, selection.preset);
    return preset?.kind === "workflow" ? stepsOf(presets, preset)[0] : preset;
  }
  for (const type2 of STEP_TYPES) {
    const name = selection.stepPresets[type2];
    if (name !== void 0) return presets[type2].get(name);
  }
  return soleChoice(presets, selection);
}
function intendedConfigure(presets, selection) {
  const first = firstStep(presets, selection);
  return first?.kind === "configure" ? first : presets.configure.get(first?.configurePreset?.value ?? "");
}

// src/run/last-word.ts
import { execFile as execFile3 } from "node:child_process";
var PATIENCE_MS = 5e3;
function acceptsPresets({ cmake }, where) {
  return new Promise((resolve) => {
    const limits = { timeout: PATIENCE_MS, killSignal: "SIGKILL", maxBuffer: 64 << 20 };
    execFile3(cmake, ["--list-presets"], { ...where, ...limits }, (error, _listing, complaint) => {
      resolve(error === null && !complaint.includes("CMake Error"));
    });
  });
}
function overruled(diagnostic, { version: version2 }) {
  if (diagnostic.severity !== "error") return diagnostic;
  const remark = ` CMake ${formatVersion(version2)} accepts the files, so the run goes on; another release may not.`;
  return { ...reworded(diagnostic, "", remark), severity: "warning" };
}

// src/run/msvc/search-path.ts
import { existsSync as existsSync8 } from "node:fs";
import path23 from "node:path";
function foldersOf(searchPath) {
  return (searchPath ?? "").split(";").filter((folder) => folder !== "");
}
function findIn(folder, name) {
  const file = path23.join(folder.replaceAll('"', ""), name);
  return existsSync8(file) ? file : void 0;
}
function findOnPath(searchPath, name) {
  for (const folder of foldersOf(searchPath)) {
    const file = findIn(folder, name);
    if (file !== void 0) return file;
  }
  return void 0;
}

// src/run/msvc/environment.ts
function mergeEnvironment(host, developer) {
  const keepsVcpkg = Boolean(readVariable(host, "VCPKG_ROOT"));
  const changes = Object.entries(developer).flatMap(([name, value = ""]) => {
    const upper = name.toUpperCase();
    if (upper === "VCPKG_ROOT" && keepsVcpkg) return [];
    const final = upper === "PATH" ? withMicrosoftsLinkFirst(value) : value;
    return final === readVariable(host, name) ? [] : [[name, final]];
  });
  return withVariables(host, Object.fromEntries(changes));
}
function withMicrosoftsLinkFirst(searchPath) {
  const folders = foldersOf(searchPath);
  const withLink = folders.filter((folder) => findIn(folder, "link.exe"));
  const [first] = withLink;
  const microsofts = withLink.find((folder) => findIn(folder, "cl.exe"));
  if (first === void 0 || microsofts === void 0 || microsofts === first) return searchPath;
  const others = folders.filter((folder) => folder !== microsofts);
  return others.toSpliced(others.indexOf(first), 0, microsofts).join(";");
}

// src/run/msvc/installations.ts
import { existsSync as existsSync9 } from "node:fs";
import path24 from "node:path";
var VCVARSALL = path24.join("VC", "Auxiliary", "Build", "vcvarsall.bat");
var TOOLS2 = path24.join("VC", "Tools", "MSVC");
async function findInstallations(host) {
  const vswhere = findVswhere(host);
  if (vswhere === void 0) return [];
  const released = await askVswhere(vswhere, [], host);
  return released.length > 0 ? released : askVswhere(vswhere, ["-prerelease"], host);
}
function chooseInstallation(installations, { toolsVersions, target, place }) {
  const all = installations.flatMap(
    (folder) => namesIn(path24.join(folder, TOOLS2)).sort((a, b) => b.localeCompare(a, "en", { numeric: true })).map((version2) => ({ folder, version: version2, targets: targetsOf(path24.join(folder, TOOLS2, version2, "bin")) }))
  );
  const fitting2 = toolsVersions.length === 0 ? all : toolsVersions.flatMap((start) => all.filter(({ version: version2 }) => version2.startsWith(start)));
  const chosen = fitting2.find(({ targets }) => targets.includes(target));
  if (chosen === void 0 && fitting2.some(({ targets }) => targets.length > 0)) {
    const message = `The Visual Studio in ${fitting2[0]?.folder ?? ""} has no compiler for ${target}. Add the MSVC build tools for ${target} with the Visual Studio Installer, or change "architecture".`;
    throw new Failure({ severity: "error", tool: "msvc", message, place });
  }
  return {
    script: path24.join(chosen?.folder ?? installations[0] ?? "", VCVARSALL),
    toolsVersion: toolsVersions.length === 0 ? void 0 : chosen?.version ?? toolsVersions.at(-1)
  };
}
function findVswhere(host) {
  for (const name of ["ProgramFiles(x86)", "ProgramFiles"]) {
    const folder = readVariable(host, name);
    const file = folder && findIn(path24.join(folder, "Microsoft Visual Studio", "Installer"), "vswhere.exe");
    if (file) return file;
  }
  return ["exe", "cmd", "bat"].map((extension) => findOnPath(readVariable(host, "PATH"), `vswhere.${extension}`)).find((file) => file !== void 0);
}
async function askVswhere(vswhere, more, { env }) {
  const args = ["-products", "*", "-sort", "-utf8", "-property", "installationPath", ...more];
  const { ok, stdout, stderr } = await query(vswhere, args, { env }).catch((error) => ({
    ok: false,
    stdout: "",
    stderr: messageOf(error)
  }));
  if (!ok) {
    const message = `${vswhere} failed, so Visual Studio cannot be found. Repair it with the Visual Studio Installer, or set "msvc" to false.`;
    throw new Failure({ severity: "error", tool: "msvc", message, detail: (stdout + stderr).trim() });
  }
  return stdout.split("\n").map((line) => line.trim()).filter((folder) => folder !== "" && existsSync9(path24.join(folder, VCVARSALL)));
}
function targetsOf(bin) {
  return namesIn(bin).flatMap(
    (host) => namesIn(path24.join(bin, host)).filter((target) => existsSync9(path24.join(bin, host, target, "cl.exe"))).map((target) => target.toLowerCase())
  );
}

// src/run/msvc/need.ts
import { existsSync as existsSync10, readFileSync as readFileSync8, statSync as statSync6 } from "node:fs";
import path25 from "node:path";
var USES_ENVIRONMENT = /^(Ninja|NMake|Unix Makefiles|FASTBuild)/;
var GNU_ON_WINDOWS = /mingw|msys|cygwin|ucrt64|clang(arm)?64|w64devkit|windows-gnu/i;
var NAMES_GNU = /(^|[^a-z])(gcc|gnu|mingw|msys|cygwin)([^a-z]|$)/i;
var CLANG = /^clang(\+\+)?(-\d+)?$/;
var INTEL = /^(icx|icpx|ifx|ifort)$/;
var LARGEST_TOOLCHAIN_FILE = 1 << 20;
function needOf(preset, toolchain) {
  const { generator = "", setting, variable } = toolchain;
  if (!USES_ENVIRONMENT.test(generator) || isActive(toolchain)) return "none";
  const script = toolchain.toolchainFiles.map((file) => readToolchainFile(file, preset)).join("\n");
  const target = toolchain.targetSystem ?? valuesSet(script, "CMAKE_SYSTEM_NAME")[0] ?? "Windows";
  if (!/^Windows|\$/.test(target)) return "none";
  const compilers = toolchain.compilers.length > 0 ? toolchain.compilers : valuesSet(script, "CMAKE_(?:C|CXX)_COMPILER");
  const triples = [
    ...["C", "CXX"].flatMap((language) => setting(`CMAKE_${language}_COMPILER_TARGET`) ?? []),
    ...valuesSet(script, "CMAKE_(?:C|CXX)_COMPILER_TARGET"),
    ...targetsInFlags([...compilers, setting("CMAKE_C_FLAGS"), setting("CMAKE_CXX_FLAGS")])
  ];
  const decisive = compilers.find((compiler) => {
    const program = programName(compiler);
    return speaksMsvc(program) || INTEL.test(program) || CLANG.test(program) && usesSdk(compiler, triples, toolchain);
  });
  if (decisive !== void 0) return { because: `it uses ${generator} with ${programName(decisive)}` };
  if (compilers.some((compiler) => !programName(compiler).includes("$"))) return "none";
  if (generator.startsWith("NMake")) return { because: `it uses ${generator}` };
  const hints = [setting("VCPKG_TARGET_TRIPLET"), preset.environment.get("PATH")?.value.split(";")[0]];
  const isGnu = generator === "Unix Makefiles" || NAMES_GNU.test(preset.name) || [...hints, ...toolchain.toolchainFiles].some((hint2) => GNU_ON_WINDOWS.test(hint2 ?? "")) || variable("MSYSTEM") !== void 0 && findOnPath(variable("PATH"), "gcc.exe") !== void 0;
  return isGnu ? "none" : "if-installed";
}
function isActive({ variable }) {
  if (variable("VSCMD_VER") !== void 0) return true;
  if (variable("INCLUDE") === void 0) return false;
  return variable("VCINSTALLDIR") !== void 0 || findOnPath(variable("PATH"), "cl.exe") !== void 0;
}
function usesSdk(clang, triples, { setting, variable }) {
  if (triples.length > 0) return triples.some((triple) => /windows(?!-gnu)|win32|\$/.test(triple));
  const file = /[\\/]/.test(clang) ? clang : findOnPath(variable("PATH"), `${programName(clang)}.exe`);
  if (GNU_ON_WINDOWS.test(`${file ?? ""} ${setting("VCPKG_TARGET_TRIPLET") ?? ""}`)) return false;
  return file === void 0 || !existsSync10(path25.join(file, "..", "..", "x86_64-w64-mingw32"));
}
function targetsInFlags(flags) {
  return [...flags.join(" ").matchAll(/-target[= ;]([\w.-]+)/g)].map(([, triple = ""]) => triple);
}
function readToolchainFile(file, preset) {
  if (/buildsystems[\\/]vcpkg\.cmake$/i.test(file)) return "";
  for (let folder = path25.dirname(preset.place.file); ; folder = path25.dirname(folder)) {
    const candidate = path25.resolve(folder, file);
    try {
      const stats = statSync6(candidate);
      return stats.isFile() && stats.size <= LARGEST_TOOLCHAIN_FILE ? readFileSync8(candidate, "utf8") : "";
    } catch {
      if (folder === path25.dirname(folder)) return "";
    }
  }
}
function valuesSet(script, namePattern) {
  const command = new RegExp(`^[ \\t]*set\\s*\\(\\s*${namePattern}\\s+(?:"([^"]*)"|([^\\s)]+))`, "gim");
  return [...script.matchAll(command)].map(([, quoted2, bare]) => quoted2 ?? bare ?? "");
}

// src/run/msvc/request.ts
var PROCESSORS = /* @__PURE__ */ new Map([
  ["x64", "x64"],
  ["amd64", "x64"],
  ["x86_64", "x64"],
  ["x86", "x86"],
  ["win32", "x86"],
  ["arm", "arm"],
  ["arm64", "arm64"],
  ["arm64ec", "arm64"],
  ["aarch64", "arm64"]
]);
var RUNS = {
  x86: ["x86"],
  x64: ["x64", "x86"],
  arm: ["x86"],
  arm64: ["arm64", "x64", "x86"]
};
var TOOLSETS = /* @__PURE__ */ new Map([
  ["v140", ["14.0"]],
  ["v141", ["14.1"]],
  ["v142", ["14.2"]],
  ["v143", ["14.4", "14.3"]],
  ["v145", ["14.5"]]
]);
function requestOf(preset, { targetSystem }, host) {
  const architecture = fieldsOf(preset.architecture);
  const toolset = fieldsOf(preset.toolset);
  const native = nativeProcessor(host);
  const wantedHost = processor(toolset.get("host"), 'host in "toolset"') ?? native;
  const sdk = version(architecture.get("version"), "architecture");
  const tools = version(toolset.get("version"), "toolset");
  const [, family2 = ""] = /^(v\d+)/i.exec(toolset.get("")?.value ?? "") ?? [];
  return {
    // The tools' own processor does not change what they make.
    host: RUNS[native].includes(wantedHost) ? wantedHost : native,
    target: processor(architecture.get(""), '"architecture"') ?? native,
    toolsVersions: tools === void 0 ? TOOLSETS.get(family2.toLowerCase()) ?? [] : [tools],
    sdk: sdk?.split(".").length === 3 ? `${sdk}.0` : sdk === "10.0" ? void 0 : sdk,
    store: targetSystem === "WindowsStore",
    place: (toolset.get("version") ?? toolset.get("") ?? architecture.get(""))?.place ?? preset.place
  };
}
function vcvarsArguments({ host, target, sdk, store }, toolsVersion) {
  return [
    host === target ? host : `${host}_${target}`.replace("x64", "amd64"),
    ...store ? ["uwp"] : [],
    ...sdk === void 0 ? [] : [sdk],
    ...toolsVersion === void 0 ? [] : [`-vcvars_ver=${toolsVersion}`]
  ];
}
function fieldsOf({ value, strategy }) {
  if (value === void 0 || strategy?.value !== "external") return /* @__PURE__ */ new Map();
  return new Map(
    value.value.split(",").flatMap((field) => {
      const equals = field.indexOf("=");
      const text2 = field.slice(equals + 1).trim();
      const key = field.slice(0, Math.max(equals, 0)).trim().toLowerCase();
      return text2 === "" ? [] : [[key, { value: text2, place: value.place }]];
    })
  );
}
function nativeProcessor(host) {
  if (readVariable(host, "PROCESSOR_IDENTIFIER")?.startsWith("ARMv") === true) return "arm64";
  const named3 = ["RUNNER_ARCH", "PROCESSOR_ARCHITEW6432", "PROCESSOR_ARCHITECTURE"].flatMap(
    (name) => PROCESSORS.get(readVariable(host, name)?.toLowerCase() ?? "") ?? []
  );
  return named3.includes("arm64") ? "arm64" : named3[0] ?? "x64";
}
function processor(field, what) {
  if (field === void 0 || field.value.toLowerCase() === "unspecified") return void 0;
  const known = PROCESSORS.get(field.value.toLowerCase());
  if (known !== void 0) return known;
  const choices = ["x64", "x86", "arm64", "arm64ec", "arm"];
  const message = `The ${what} is "${field.value}", which Visual Studio has no tools for.${didYouMean(field.value, choices)} The choices are ${quoteAll(choices)}.`;
  throw new Failure({ severity: "error", tool: "msvc", message, place: field.place });
}
function version(field, owner) {
  if (field === void 0 || /^\d+(\.\d+){1,3}$/.test(field.value)) return field?.value;
  const example = owner === "toolset" ? "14.44" : "10.0.26100.0";
  const message = `The version in "${owner}" is "${field.value}". It must be numbers and dots, such as ${example}.`;
  throw new Failure({ severity: "error", tool: "msvc", message, place: field.place });
}

// src/run/msvc/vcvarsall.ts
import { execFile as execFile4 } from "node:child_process";
import path26 from "node:path";
var SCRIPT = "CMAKE_PRESETS_ACTION_VCVARSALL";
var NODE = "CMAKE_PRESETS_ACTION_NODE";
var MARK2 = "ENVIRONMENT:";
var TIME_LIMIT_MS = 5 * 6e4;
async function runVcvarsall(script, args, host, place) {
  const ours = { [SCRIPT]: script, [NODE]: process.execPath, VSCMD_SKIP_SENDTELEMETRY: "1" };
  const line = `""%${SCRIPT}%" ${args.join(" ")}&& "%${NODE}%" -p "'${MARK2}'+JSON.stringify(process.env)""`;
  const shell = path26.join(readVariable(host, "SystemRoot") ?? "C:\\Windows", "System32", "cmd.exe");
  const { stdout, complaint } = await new Promise((resolve) => {
    const options = {
      env: withVariables(host, ours),
      windowsVerbatimArguments: true,
      windowsHide: true,
      timeout: TIME_LIMIT_MS,
      maxBuffer: Infinity
    };
    const child = execFile4(shell, ["/d", "/v:off", "/s", "/c", line], options, (error, stdout2, stderr) => {
      resolve({ stdout: stdout2, complaint: error?.killed ? "It did not end within 5 minutes." : stderr });
    });
    child.stdin?.end();
  });
  const [said = "", ...dump] = stdout.split(`${MARK2}{`);
  if (dump.length === 0 || /^\[ERROR:/m.test(said)) {
    const message = `Visual Studio could not set up its tools: "vcvarsall.bat ${args.join(" ")}" failed. Check that the "architecture" and "toolset" of the preset are installed in ${path26.resolve(script, "../../../..")}.`;
    throw new Failure({ severity: "error", tool: "msvc", message, place, detail: (said + complaint).trim() });
  }
  const found = JSON.parse(`{${dump.join(`${MARK2}{`)}`);
  return Object.fromEntries(Object.entries(found).filter(([name]) => !Object.hasOwn(ours, name.toUpperCase())));
}

// src/run/msvc/index.ts
async function developerEnvironment(preset, mode, host, configureArgs) {
  if (host.systemName !== "Windows" || mode === "false") return void 0;
  const toolchain = toolchainOf(preset, host, configureArgs);
  const need = mode === "true" ? { because: '"msvc" is true' } : needOf(preset, toolchain);
  if (need === "none") return void 0;
  const installations = await findInstallations(host);
  if (installations.length === 0) {
    if (need === "if-installed" || preset.unusable) return void 0;
    const message = `The preset "${preset.name}" needs a Visual Studio developer environment, because ${need.because}, but no Visual Studio with the C++ tools was found by vswhere. Install Visual Studio or its Build Tools with the workload "Desktop development with C++", or set "msvc" to false if the compiler works without it.`;
    throw new Failure({ severity: "error", tool: "msvc", message, place: preset.place });
  }
  const request = requestOf(preset, toolchain, host);
  const { script, toolsVersion } = chooseInstallation(installations, request);
  const developer = await runVcvarsall(script, vcvarsArguments(request, toolsVersion), host, request.place);
  return mergeEnvironment(host, developer);
}

// src/modes/prepare.ts
var isBeyondUs = ({ code }) => code === "limit";
function inFolder(host, folder) {
  return host.systemName === "Windows" ? host : { ...host, env: { ...host.env, PWD: folder } };
}
async function prepareRun(options, context, found) {
  const { sourceDir } = options;
  const { root, tempDir, signal } = context;
  let host = inFolder(context.host, sourceDir);
  let tools = await findTools(host, tempDir);
  async function readPresets() {
    if (tools) found.tools.CMake = formatVersion(tools.version);
    const { presets: presets2, diagnostics } = resolvePresets(sourceDir, host, { root });
    Object.assign(found, { presets: presets2, diagnostics });
    if (!hasErrors(diagnostics)) return presets2;
    if (!tools || diagnostics.some(isBeyondUs)) throw new Failure();
    const judge2 = requireRelease(tools, presets2);
    if (!await acceptsPresets(judge2, { cwd: sourceDir, env: host.env, signal })) throw new Failure();
    found.diagnostics = diagnostics.map((diagnostic) => overruled(diagnostic, judge2));
    return presets2;
  }
  function noteIntended(presets2) {
    const configure3 = intendedConfigure(presets2, options);
    const isKnown2 = configure3 && configure3.unusable?.reason !== "vendor";
    found.intendedBinaryDir = isKnown2 ? buildFolderOf(sourceDir, configure3, options.args.configure) : void 0;
    return configure3;
  }
  let presets = await readPresets();
  const configure2 = noteIntended(presets);
  const env = configure2 && await developerEnvironment(configure2, options.msvc, host, options.args.configure);
  if (env) {
    host = { ...host, env };
    tools ??= await findTools(host, tempDir);
    presets = await readPresets();
    noteIntended(presets);
  }
  found.plan = makePlan(presets, options);
  const prepared = { plan: found.plan, tools: requireRelease(tools, presets), host };
  checkSteps(prepared);
  return prepared;
}

// src/modes/run.ts
async function runMode(options, context) {
  const { sourceDir, shard } = options;
  const { root, log, tempDir, signal } = context;
  const clock = stopwatch();
  const outcome = {
    mode: "run",
    ok: false,
    root,
    sourceDir,
    seconds: 0,
    diagnostics: [],
    steps: [],
    shard,
    tools: {},
    slowestUnits: []
  };
  const store = context.store ?? openStore(options, context.env);
  try {
    const { plan, tools, host } = await prepareRun(options, context, outcome);
    for (const note of plan.notes) log.info(note);
    const folders = { root, sourceDir, binaryDir: plan.binaryDir };
    const cache = openCache(options, { ...context, plan, tools, host, clock }, store);
    outcome.steps = await runSteps({ plan, tools, host, folders, shard, log, tempDir, signal, clock }, cache.around);
    const { diagnostics, overhead, ...cached } = await cache.finish();
    (outcome.overhead ??= []).push(...overhead);
    Object.assign(outcome, cached).diagnostics.push(...diagnostics);
    Object.assign(outcome.tools, toolsIn(plan.binaryDir));
    outcome.ok = outcome.steps.every(({ status }) => status !== "failed");
  } catch (error) {
    outcome.diagnostics.push(...diagnosticsOf(error));
    outcome.steps = outcome.plan?.steps.map((step2) => skippedResult(step2, clock())) ?? [];
  } finally {
    closeStore(store);
  }
  if (signal.aborted) outcome.diagnostics.push({ severity: "error", tool: "run", message: "The run was cancelled." });
  return { ...outcome, ok: outcome.ok && !hasErrors(outcome.diagnostics), seconds: clock() };
}

// src/modes/validate.ts
function validateMode({ sourceDir }, { host, root }) {
  const clock = stopwatch();
  const { presets, diagnostics } = resolvePresets(sourceDir, host, { root });
  return { mode: "validate", ok: !hasErrors(diagnostics), root, sourceDir, seconds: clock(), diagnostics, presets };
}

// src/modes/index.ts
var MODES = { run: runMode, validate: validateMode, matrix: matrixMode };
function failedOutcome({ mode, sourceDir }, root, diagnostics) {
  const common = { ok: false, root, sourceDir, seconds: 0, diagnostics };
  return mode === "run" ? { ...common, mode, steps: [], tools: {}, slowestUnits: [] } : { ...common, mode };
}
async function outcomeOf(options, context) {
  try {
    return await MODES[options.mode](options, context);
  } catch (error) {
    return failedOutcome(options, context.root, diagnosticsOf(error));
  }
}

// src/report/account/evidence.ts
import path27 from "node:path";

// src/report/text.ts
var COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;
var LINE_END = /\r\n?|\n/;
var CONTROL = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
var WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
function withoutColour(text2) {
  return text2.replace(COLOUR_CODE, "");
}
function oneLine(text2) {
  return text2.replace(CONTROL, (character) => JSON.stringify(character).match(/\\\w+/)?.[0] ?? codeOf(character));
}
function codeOf(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function linesOf(text2) {
  return text2.split(LINE_END).map(oneLine);
}
function blanked(text2) {
  return text2.replace(new RegExp("\\p{M}", "gu"), "").replace(WIDE, "  ").replace(/[^\t]/gu, " ");
}
function shortened(text2, most) {
  if (text2.length <= most) return text2;
  const start = text2.slice(0, most - 1);
  const lineEnd = start.lastIndexOf("\n");
  return lineEnd > 0 ? `${start.slice(0, lineEnd)}
\u2026` : `${start.slice(0, start.lastIndexOf(" ") + 1)}\u2026`;
}
var LONGEST_LINE = 4e3;
function abridged(output, most) {
  const longest = Math.min(LONGEST_LINE, most / 2);
  const lines = linesOf(output.trimEnd()).map(
    (line) => line.length > longest ? `[a line of ${line.length} characters left out]` : line
  );
  const head = countFitting(lines, most / 2);
  const tail = countFitting(lines.slice(head).reverse(), most / 2);
  const gap = lines.length - head - tail;
  if (gap === 0) return lines;
  return [...lines.slice(0, head), `[${counted(gap, "line")} left out]`, ...lines.slice(head + gap)];
}
function countFitting(lines, room) {
  let used = 0;
  const first = lines.findIndex((line) => (used += line.length + 1) > room + 1);
  return first < 0 ? lines.length : first;
}

// src/report/account/evidence.ts
function toolLines({ detail, message, spot }, root, most) {
  const news = detail && beyondMessage(placesFromRoot(detail, root), placesFromRoot(message, root), spot);
  return news ? abridged(news, most) : [];
}
function placesFromRoot(detail, root) {
  const starts = /* @__PURE__ */ new Set([path27.join(root, path27.sep), path27.join(root, path27.sep).replaceAll(path27.sep, "/")]);
  const anyStart = [...starts].map((start) => start.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
  return detail.replace(new RegExp(`(?<=^|\\s)(?:${anyStart})(?=[^\\s:(]+[:(]\\d)`, "g"), "");
}
function beyondMessage(detail, message, spot) {
  const said = collapsed(message);
  const headline = collapsed(message.split("\n", 1).join(""));
  const name = spot?.line ? path27.posix.basename(spot.path) : void 0;
  const namesPlace = (line) => name !== void 0 && [":", "("].some((mark) => line.includes(`${name}${mark}${String(spot?.line)}`));
  const isHeading = (line) => line.includes(headline) ? namesPlace(line) : line.startsWith("CMake ") && line.endsWith(":");
  const lines = detail.split("\n");
  if (!isHeading(collapsed(lines[0] ?? ""))) return collapsed(detail) === said ? "" : detail;
  const wraps = lines[0]?.startsWith("CMake ");
  const news = lines.findIndex((line, index) => index > 0 && !(wraps && said.includes(collapsed(line))));
  return news < 0 ? "" : lines.slice(news).join("\n").trimEnd();
}
function collapsed(text2) {
  return text2.replace(/\s+/g, " ").trim();
}

// src/report/account/excerpts.ts
import { readFileSync as readFileSync9, statSync as statSync7 } from "node:fs";
var LARGEST_FILE2 = 16 * 1024 * 1024;
var LONGEST_LINE2 = 1e5;
var WIDEST = 200;
var AROUND = 50;
function excerpter(mask) {
  let last;
  return (spot, longLine) => {
    const { realFile: file, line } = spot;
    if (file === void 0 || !line) return [];
    if (last?.file !== file) last = { file, lines: readLines(file) };
    const text2 = last.lines[line - 1];
    if (!text2?.trim() || text2.length > (longLine === "omit" ? WIDEST : LONGEST_LINE2)) return [];
    const characters = Array.from(text2);
    const shown = (count2) => oneLine(mask(characters.slice(0, count2).join("")));
    const whole = shown();
    const offset = (count2) => Math.min(shown(count2).length, whole.length);
    const start = offset((spot.column ?? 1) - 1);
    const end = (spot.endLine ?? line) > line ? whole.length : offset(spot.endColumn ?? 0);
    const [from, to] = whole.length > WIDEST ? [Math.max(0, start - AROUND), start + AROUND] : [0, whole.length];
    const lead = from > 0 ? "\u2026" : "";
    const source = `${line} | ${lead}${whole.slice(from, to)}${to < whole.length ? "\u2026" : ""}`;
    if (!spot.column) return [source];
    const width = blanked(whole.slice(start, Math.min(end, to))).length;
    return [source, `${blanked(String(line))} | ${blanked(lead + whole.slice(from, start))}${"^".padEnd(width, "~")}`];
  };
}
function readLines(file) {
  try {
    const stats = statSync7(file);
    if (!stats.isFile() || stats.size > LARGEST_FILE2) return [];
    const text2 = readFileSync9(file, "utf8");
    return text2.includes("\0") ? [] : text2.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

// src/report/account/faults.ts
var SEVERITIES = ["error", "warning", "notice"];
function rankedDiagnostics(outcome, folders) {
  const steps = outcome.mode === "run" ? outcome.steps : [];
  const all = [
    ...outcome.diagnostics,
    ...steps.flatMap(({ diagnostics }, step2) => diagnostics.map((diagnostic) => ({ ...diagnostic, step: step2 })))
  ];
  if (!outcome.ok && !hasErrors(all)) all.push(unexplained2(outcome));
  const ranked = rankDiagnostics(mergeDiagnostics(all), folders);
  const order = ({ severity, step: step2 }) => severity === "error" && step2 !== void 0 && steps[step2]?.status === "passed" ? 0.5 : SEVERITIES.indexOf(severity);
  return ranked.toSorted((a, b) => order(a) - order(b));
}
function unexplained2(outcome) {
  const steps = outcome.mode === "run" ? outcome.steps : [];
  const step2 = steps.find(({ status }) => status === "failed" || status === "cancelled");
  const what = step2 ? `The ${step2.type} step` : "The run";
  const message = step2?.status === "cancelled" ? `${what} was cancelled.` : `${what} failed. The log has its output.`;
  return { severity: "error", tool: "run", message };
}
function shownFault(diagnostic, mask, locate3) {
  const { severity, tool, messageWithValues, code, place, detail, related = [], step: step2, tests = [] } = diagnostic;
  const message = mask(diagnostic.message).trim() || "(no message)";
  return {
    severity,
    tool,
    message,
    logMessage: messageWithValues ? mask(messageWithValues) : message,
    code: code && mask(code),
    spot: place && locate3(place),
    detail: detail && mask(detail),
    related: related.map((other) => ({ spot: locate3(other.place), message: mask(other.message) })),
    step: step2,
    tests: tests.map(mask)
  };
}
function withCode(message, code) {
  return code && !message.includes(code) ? message.replace(/$/m, () => ` [${code}]`) : message;
}

// src/report/account/mask.ts
var MOST_VARIABLES = 1e4;
var NAMES_AN_ADDRESS = /UR[LI]|PROXY/i;
function maskOf(environments) {
  const secrets = secretValues(...environments);
  return (text2) => maskSecrets(withoutColour(text2), secrets);
}
function maskFor(outcome, env) {
  const plan = outcome.mode === "run" ? outcome.plan : void 0;
  const environments = [env];
  try {
    const more = plan ? variablesOfPlan(plan) : outcome.presets && variablesOfPresets(outcome.presets);
    for (const variables of more ?? []) environments.push(variables);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return maskOf(environments);
}
function* variablesOfPlan({ configure: configure2, steps }) {
  for (const { env, args, nativeArgs } of steps) yield* [env, ...[...args, ...nativeArgs].map(argumentAsVariable)];
  yield valuesOf(configure2.environment);
  yield valuesOf(configure2.cacheVariables);
  for (const { preset } of steps) if (preset) yield valuesOf(preset.environment);
}
function* variablesOfPresets(presets) {
  let seen = 0;
  for (const kind of STEP_TYPES) {
    for (const { environment } of presets[kind].values()) {
      for (const name of environment.keys()) {
        if (++seen > MOST_VARIABLES) return;
        if (looksSecret(name) || NAMES_AN_ADDRESS.test(name)) yield { [name]: environment.get(name)?.value };
      }
    }
  }
}

// src/report/account/places.ts
import path28 from "node:path";
function locator(folders, mask) {
  const { root, sourceDir, binaryDir } = folders;
  const realRoot = realPath(root) ?? root;
  const fromRoot = (file) => pathWithin(root, file) ?? pathWithin(realRoot, file);
  const inSource = pathWithin(binaryDir, sourceDir) !== void 0;
  const build3 = inSource ? void 0 : fromRoot(binaryDir);
  const isOwn = (relative) => !/(^|\/)\.git(\/|$)/i.test(relative) && (build3 === void 0 || !`${relative}/`.startsWith(`${build3}/`));
  function find(file) {
    const realFile = realPath(file);
    const real = realFile === void 0 ? void 0 : pathWithin(realRoot, realFile);
    if (real && isOwn(real)) return { path: real, own: true, realFile };
    const written = fromRoot(file);
    if (written === void 0) return { path: mask(file.replaceAll(path28.sep, "/")), own: false };
    return { path: mask(written) || ".", own: written !== "" && isOwn(written) };
  }
  const known = /* @__PURE__ */ new Map();
  return ({ file, line, column, endLine, endColumn }) => {
    const spot = known.get(file) ?? find(file);
    known.set(file, spot);
    return { path: spot.path, own: spot.own, realFile: spot.realFile, line, column, endLine, endColumn };
  };
}
function spotText({ path: path30, line, column }) {
  return line ? `${path30}:${line}${column ? `:${column}` : ""}` : path30;
}

// src/report/account/index.ts
function accountOf(outcome, env) {
  const { mode, ok, seconds, root, sourceDir, presets } = outcome;
  const binaryDir = (mode === "run" ? outcome.plan?.binaryDir : void 0) ?? sourceDir;
  const folders = { root, sourceDir, binaryDir };
  const mask = maskFor(outcome, env);
  const locate3 = locator(folders, mask);
  const pathOf = (file) => locate3({ file }).path;
  const excerpt = excerpter(mask);
  const run = mode === "run" ? runAccount(outcome, mask, pathOf) : void 0;
  return {
    mode,
    ok,
    seconds,
    sourceDir: pathOf(sourceDir),
    faults: rankedDiagnostics(outcome, folders).map((diagnostic) => shownFault(diagnostic, mask, locate3)),
    omittedFaults: run?.steps.reduce((sum, step2) => sum + step2.omittedDiagnostics, 0) ?? 0,
    run,
    matrix: mode === "matrix" && outcome.matrix ? maskedMatrix(outcome.matrix, mask) : void 0,
    presets,
    mask,
    pathOf,
    evidence(fault2, most, longLine) {
      const lines = toolLines(fault2, root, most);
      return lines.length === 0 && fault2.spot && longLine ? excerpt(fault2.spot, longLine) : lines;
    }
  };
}
function runAccount(outcome, mask, pathOf) {
  const { plan, steps, cache, shard, tools, slowestUnits: slowestUnits2 } = outcome;
  return {
    plan: plan && {
      name: mask(plan.name),
      kind: plan.kind,
      binaryDir: pathOf(plan.binaryDir),
      notes: plan.notes.map(mask)
    },
    steps: steps.map((step2) => stepAccount(step2, mask, pathOf)),
    cache: cache && { outcome: cache, sentences: explainCache(cache).map(mask) },
    shard,
    tools: Object.fromEntries(Object.entries(tools).map(([name, version2]) => [name, mask(version2)])),
    slowestUnits: slowestUnits2.map(({ name, seconds }) => ({ name: mask(name), seconds }))
  };
}
function stepAccount(step2, mask, pathOf) {
  const { type: type2, preset, command, status, exitCode, start, seconds, omittedDiagnostics, tests, packages } = step2;
  return {
    type: type2,
    preset: preset && mask(preset),
    command: command.map(mask),
    status,
    exitCode,
    start,
    seconds,
    omittedDiagnostics,
    tests: tests?.results.map(({ name, status: status2, seconds: seconds2, reason, output }) => ({
      name: mask(name),
      status: status2,
      seconds: seconds2,
      reason: reason && mask(reason),
      output: output && mask(output)
    })),
    junitFile: tests && pathOf(tests.junitFile),
    packages: packages.map(({ path: path30, bytes }) => ({ path: pathOf(path30), bytes }))
  };
}
function maskedMatrix({ rows, placements }, mask) {
  return {
    rows: rows.map(({ preset, os, name, shard }) => ({ preset: mask(preset), os: mask(os), name: mask(name), shard })),
    placements: placements.map(({ preset, systems, reason }) => ({
      preset: mask(preset),
      systems,
      reason: mask(reason)
    }))
  };
}

// src/report/cache-json.ts
function cacheJson(outcome, mask) {
  const reasonOf = ({ kind, subject, more = 0 }) => ({
    kind,
    subject: subject && mask(subject),
    more
  });
  const transferOf = (transfer) => transfer && { key: mask(transfer.key), bytes: transfer.bytes, seconds: rounded(transfer.seconds) };
  const use = outcome.state === "on" ? outcome : void 0;
  return {
    state: outcome.state,
    explanation: explainCache(outcome).map(mask),
    hit: use?.hit ?? false,
    reasons: (outcome.state === "on" ? outcome.reasons : [outcome.reason]).map(reasonOf),
    store: use?.store,
    start: use?.start,
    objects: use && { reused: use.objects.reused, compiled: use.objects.compiled },
    restored: transferOf(use?.restored),
    save: use && reasonOf(use.save),
    saved: transferOf(use?.saved),
    notKept: use?.unfit?.map(reasonOf) ?? [],
    withheldFiles: use?.withheld ?? 0,
    ccache: use?.ccache && { hits: use.ccache.hits, misses: use.ccache.misses }
  };
}

// src/report/json-file.ts
import { closeSync as closeSync6, mkdirSync as mkdirSync5, openSync as openSync6, writeFileSync as writeFileSync8 } from "node:fs";
import path29 from "node:path";
var BATCH2 = 64 * 1024;
function writeJsonFile(file, fields) {
  mkdirSync5(path29.dirname(file), { recursive: true });
  const descriptor = openSync6(file, "w");
  try {
    let batch = "";
    for (const piece of piecesOf2(fields)) {
      batch += piece;
      if (batch.length < BATCH2) continue;
      writeFileSync8(descriptor, batch);
      batch = "";
    }
    writeFileSync8(descriptor, batch);
  } finally {
    closeSync6(descriptor);
  }
}
function* piecesOf2(fields) {
  for (const [index, [name, value]] of Object.entries(fields).entries()) {
    yield `${index === 0 ? "{" : ","}
  ${json(name)}: `;
    if (!isList(value)) {
      yield json(value);
      continue;
    }
    let empty = true;
    for (const item of value) {
      yield `${empty ? "[" : ","}
    ${json(item)}`;
      empty = false;
    }
    yield empty ? "[]" : "\n  ]";
  }
  yield "\n}\n";
}
function isList(value) {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}
function json(value) {
  return JSON.stringify(value, (_key, inner) => inner ?? null);
}

// src/report/json.ts
var VERSION = 1;
function writeReport(outcome, file, env) {
  writeAccount(accountOf(outcome, env), file);
}
function writeAccount(account, file) {
  writeJsonFile(file, reportOf(account));
}
function reportOf(account) {
  const { run, matrix, presets, mask, pathOf } = account;
  const steps = run?.steps ?? [];
  return {
    version: VERSION,
    mode: account.mode,
    ok: account.ok,
    seconds: rounded(account.seconds),
    sourceDir: account.sourceDir,
    presetFiles: presets?.files.map((file) => pathOf(file.path)) ?? [],
    preset: run?.plan && { name: run.plan.name, kind: run.plan.kind },
    binaryDir: run?.plan?.binaryDir,
    shard: run?.shard && { index: run.shard.index, count: run.shard.count },
    notes: run?.plan?.notes ?? [],
    steps: steps.map(stepOf),
    diagnostics: diagnosticsOf2(account.faults),
    omittedDiagnostics: account.omittedFaults,
    tests: testsOf(steps),
    packages: steps.flatMap(({ packages }, step2) => packages.map(({ path: path30, bytes }) => ({ step: step2, file: path30, bytes }))),
    cache: run?.cache && cacheJson(run.cache.outcome, mask),
    tools: run?.tools ?? {},
    slowestUnits: run?.slowestUnits.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })) ?? [],
    matrix: matrix && {
      jobs: matrix.rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })),
      placements: matrix.placements.map(({ preset, systems, reason }) => ({ preset, systems, reason }))
    }
  };
}
function stepOf({ type: type2, preset, command, status, exitCode, start, seconds, junitFile }) {
  return { type: type2, preset, command, status, exitCode, start: rounded(start), seconds: rounded(seconds), junitFile };
}
function* testsOf(steps) {
  for (const [step2, { tests = [] }] of steps.entries()) {
    for (const { name, status, seconds, reason, output } of tests)
      yield { step: step2, name, status, seconds, reason, output };
  }
}
function* diagnosticsOf2(faults) {
  for (const { severity, tool, message, code, spot, detail, related, step: step2, tests } of faults) {
    const others = related.map((other) => ({ message: other.message, ...placeOf2(other.spot) }));
    yield { severity, tool, message, code, ...placeOf2(spot), detail, related: others, step: step2, tests };
  }
}
function placeOf2(spot = {}) {
  return { file: spot.path, line: spot.line, column: spot.column, endLine: spot.endLine, endColumn: spot.endColumn };
}

// src/report/colour.ts
import { inspect } from "node:util";
var NO_COLOUR = (_colour, text2) => text2;
var IN_COLOUR = (colour, text2) => {
  const [on, off] = inspect.colors[colour] ?? [0, 0];
  return text2 && `\x1B[${on}m${text2}\x1B[${off}m`;
};
function wantsColour(stream, env) {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
}
function paintFor(stream, env) {
  return wantsColour(stream, env) ? IN_COLOUR : NO_COLOUR;
}

// src/run/lifetime.ts
var DEADLINE_MS = 6500;
function cancellation() {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      setTimeout(() => process.exit(1), DEADLINE_MS);
      controller.abort();
    });
  }
  return controller.signal;
}
function flushed(stream) {
  return new Promise((resolve) => stream.write("", resolve));
}
async function exit(code, signal) {
  if (signal?.aborted) await endProcessTree();
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}

// src/report/wording.ts
var TEST_WORDS = {
  failed: "failed",
  crashed: "crashed",
  timeout: "timed out",
  "not-run": "could not run",
  flaky: "flaky",
  passed: "passed",
  skipped: "skipped",
  disabled: "disabled"
};
var TOOL_NAMES = {
  cmake: "CMake",
  ctest: "CTest",
  cpack: "CPack",
  msvc: "MSVC",
  presets: "Preset",
  inputs: "Input"
};
function verdict({ mode, ok, run, matrix, faults }) {
  if (ok && mode === "matrix") return `${counted(matrix?.rows.length ?? 0, "job")} planned`;
  if (ok) return mode === "run" ? "Passed" : "The presets are valid";
  const step2 = run?.steps.find(({ status }) => status === "failed" || status === "cancelled");
  if (step2?.status === "cancelled") return `Cancelled during the ${step2.type} step`;
  const failed = step2?.tests?.filter(({ status }) => isFailure(status)).length;
  if (step2?.tests && failed) return `${number(failed)} of ${counted(step2.tests.length, "test")} failed`;
  if (step2) return `${capitalised(step2.type)} step failed`;
  if (mode === "validate" && faults[0]?.tool === "presets") return "The presets are not valid";
  if (mode === "run") return run?.steps.some(({ status }) => status === "passed") ? "Failed" : "Could not start";
  return mode === "matrix" ? "No jobs could be planned" : "Could not validate";
}
function figures({ mode, ok, faults, run, presets, seconds }) {
  const passed = run?.steps.flatMap(({ tests = [] }) => tests).filter(({ status }) => status === "passed").length;
  const counts = SEVERITIES.map(
    (level) => [faults.filter(({ severity }) => severity === level).length, level]
  );
  return [
    ...run?.shard ? [`shard ${run.shard.index} of ${run.shard.count}`] : [],
    ...ok && presets && mode !== "run" ? [presetCounts(presets)] : [],
    ...counts.filter(([count2]) => count2 > 0).map(([count2, level]) => counted(count2, level)),
    ...ok && passed ? [`${counted(passed, "test")} passed`] : [],
    ...run?.steps.length ? [duration(seconds)] : []
  ];
}
function presetCounts(presets) {
  const kinds = PRESET_KINDS.filter((kind) => presets[kind].size > 0);
  const total = kinds.reduce((sum, kind) => sum + presets[kind].size, 0);
  const parts = kinds.map((kind) => `${number(presets[kind].size)} ${kind}`).join(", ");
  return `${counted(total, "preset")} in ${counted(presets.files.length, "file")}${parts && ` (${parts})`}`;
}
function stepRemark({ status, exitCode, tests, packages }) {
  if (status === "skipped" || status === "cancelled") return status;
  if (tests?.length) return testCounts(tests);
  if (status === "failed") return exitCode === void 0 ? "failed" : `failed with exit code ${exitCode}`;
  if (tests) return "no test ran";
  return packages.length > 0 ? counted(packages.length, "package") : "";
}
function testCounts(tests) {
  const counts = /* @__PURE__ */ new Map();
  for (const { status } of tests) counts.set(status, (counts.get(status) ?? 0) + 1);
  return Object.entries(TEST_WORDS).filter(([status]) => counts.has(status)).map(([status, word]) => `${number(counts.get(status) ?? 0)} ${word}`).join(", ");
}
function systemsOf({ systems }) {
  return systems.map(systemTitle).join(", ");
}
function faultTitle({ tool, severity }) {
  return `${TOOL_NAMES[tool] ?? (tool.includes("-") ? tool : capitalised(tool))} ${severity}`;
}
function testResult({ status, reason, seconds }) {
  const telling = reason && !/^(failed|timeout|not run)$/i.test(reason) ? ` (${reason})` : "";
  return `${TEST_WORDS[status]}${telling}${status === "not-run" ? "" : ` after ${duration(seconds)}`}`;
}

// src/report/outlet.ts
var LINE_FEED = 10;
var Outlet = class {
  constructor(streams) {
    this.streams = streams;
  }
  streams;
  /** Whose line is unfinished. */
  open;
  /** A child's bytes. The promise, where there is one, is kept once the reader has caught up. */
  pass(chunk2, source) {
    if (chunk2.length === 0) return void 0;
    const stream = this.streams[source];
    if (this.open && this.open !== source && this.streams[this.open] === stream) this.endLine();
    this.open = chunk2.at(-1) === LINE_FEED ? this.open === source ? void 0 : this.open : source;
    let caughtUp = () => void 0;
    const hasRoom = stream.write(chunk2, () => {
      caughtUp();
    });
    return hasRoom ? void 0 : new Promise((resolve) => caughtUp = resolve);
  }
  say(lines, source = "stdout") {
    this.endLine();
    if (lines.length > 0) this.streams[source].write(`${lines.join("\n")}
`);
  }
  endLine() {
    if (this.open) this.streams[this.open].write("\n");
    this.open = void 0;
  }
};

// src/report/matrix-json.ts
function matrixJson({ rows }) {
  return JSON.stringify({ include: rows.map(({ preset, os, name, shard }) => ({ preset, os, name, shard })) });
}

// src/report/plain.ts
var COLOURS = { error: "red", warning: "yellow", notice: "cyan", note: "cyan" };
var LONGEST_MESSAGE2 = 8e3;
var LONGEST_EVIDENCE = 4e3;
var MOST_RELATED2 = 10;
var MOST_WITH_EVIDENCE = 200;
var MOST_FROM_STEPS = 50;
function plainFaults({ faults, evidence }, longLine, paint = NO_COLOUR) {
  const seen = { error: 0, warning: 0, notice: 0 };
  const shown = faults.filter(({ step: step2, severity }) => step2 === void 0 || ++seen[severity] <= MOST_FROM_STEPS);
  const lines = shown.flatMap((fault2, index) => {
    const { severity, logMessage, code, spot, related, step: step2 } = fault2;
    const headline = located(spot, severity, withCode(logMessage, code), paint);
    if (step2 !== void 0 && severity !== "error") return headline;
    const source = index >= MOST_WITH_EVIDENCE ? [] : evidence(fault2, LONGEST_EVIDENCE, longLine);
    const notes = fault2.detail && source.length > 0 ? [] : related.slice(0, MOST_RELATED2);
    return [
      ...headline,
      ...source.map((line) => `  ${line}`),
      ...notes.flatMap((other) => located(other.spot, "note", other.message, paint))
    ];
  });
  const more = faults.length - shown.length;
  return more > 0 ? [...lines, `... and ${number(more)} more, which the JSON report has.`] : lines;
}
function located(spot, level, message, paint) {
  const [first = "", ...rest] = linesOf(shortened(message, LONGEST_MESSAGE2));
  const where = spot ? `${paint("bold", `${oneLine(spotText(spot))}:`)} ` : "";
  return [`${where}${paint(COLOURS[level], `${level}:`)} ${first}`, ...rest.map((line) => `  ${line}`)];
}

// src/report/commands.ts
function repeatCommands({ run, sourceDir }, windows = process.platform === "win32") {
  const commands = (run?.steps ?? []).map(({ command }) => command).filter((command) => command.length > 0);
  if (commands.length > 0 && sourceDir !== ".") commands.unshift(["cd", sourceDir]);
  return commands.flatMap((command) => linesOf(command.map((word) => quoted(word, windows)).join(" ")));
}
function quoted(word, windows) {
  if ((windows ? /^(?:[\w/\\][\w/\\.:=+-]*|-[\w=+/-]*)$/ : /^[\w@%+=:,./-]+$/).test(word)) return word;
  if (!word.includes("'")) return `'${word}'`;
  if (!/["$`\\!]/.test(word)) return `"${word}"`;
  return windows ? `@'
${word}
'@` : `"$(cat <<'END_OF_ARGUMENT'
${word}
END_OF_ARGUMENT
)"`;
}

export {
  valuesOf,
  createContext,
  usablePresets,
  canRun,
  number,
  counted,
  duration,
  size,
  capitalised,
  diagnosticsOf,
  validateMode,
  failedOutcome,
  outcomeOf,
  oneLine,
  linesOf,
  blanked,
  shortened,
  abridged,
  withCode,
  maskOf,
  spotText,
  accountOf,
  TEST_WORDS,
  verdict,
  figures,
  stepRemark,
  systemsOf,
  faultTitle,
  testResult,
  Outlet,
  matrixJson,
  writeReport,
  writeAccount,
  NO_COLOUR,
  IN_COLOUR,
  wantsColour,
  paintFor,
  plainFaults,
  repeatCommands,
  cancellation,
  exit
};
