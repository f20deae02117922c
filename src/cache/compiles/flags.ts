// The flags that are understood. Any other may read or write something unknown, so its compile always runs.
import type { RefusalKind } from '../fingerprint/miss.js';

/** What a flag means to the cache. Its value is the next word, or else the pattern's first group. */
export type Meaning =
  | 'plain'
  | 'object'
  | 'depfile'
  | 'lists-headers'
  | 'lists-some-headers'
  | 'language'
  | 'source'
  | 'definition'
  | 'include-folder'
  | 'program-folder'
  | 'forced-include'
  | 'precompiled-header'
  | 'reads-file'
  | 'may-name-file'
  | 'module-map'
  | 'side-files'
  | 'architecture'
  | 'debug-database'
  | RefusalKind;

/** `next`: the value may be, or always is, the next word. The first row that matches counts. */
type Row = [pattern: RegExp, meaning: Meaning, next?: 'optional' | 'always'];

/** Parts of the names of `-f` and `-mllvm` flags that deal with files, or print more than diagnostics. */
const TOUCHES_FILES =
  /file|path|dir\b|list|output|dump|record|report|stats|print|log\b|plugin|module|profile|cache|index|overlay|trace|remap|export|mapping|notes?\b|depend|deps|\bdb\b|thinlto|repo\b|compare-debug|syntax-only/;
const PLAIN_VALUE = /^[\w+,:=-]*$|^[\d.]+$/;

const GNU_FLAGS: Row[] = [
  [/^-D(.*)/s, 'definition', 'optional'],
  [/^-U(.*)/, 'plain', 'optional'],
  [/^-I-$/, 'unknown-flag'],
  [/^-(?:I|isystem|idirafter)(?:=|\$SYSROOT)/, 'plain'],
  [
    /^-(?:isysroot|iprefix|iwithprefixbefore|iwithprefix|iwithsysroot|iframeworkwithsysroot|imultilib)(.*)/,
    'plain',
    'optional',
  ],
  [
    /^-(?:I|F|isystem-after|isystem|iquote|idirafter|iframework|cxx-isystem|stdlib\+\+-isystem)(.*)/,
    'include-folder',
    'optional',
  ],
  [/^--(?:include-directory|embed-dir)(?:=(.*)|$)/, 'include-folder', 'optional'],
  [/^-include-pch$/, 'precompiled-header', 'always'],
  [/^--?(?:include|imacros)=?(.*)/, 'forced-include', 'optional'],
  [/^-o(?!bj|pt|pen)(.*)/, 'object', 'optional'],
  [/^-x(?!Host)(.*)/, 'language', 'optional'],
  [/^-MF(.*)/, 'depfile', 'optional'],
  [/^-M[TQ](.*)/, 'plain', 'optional'],
  [/^-MD$/, 'lists-headers'],
  [/^-MMD$/, 'lists-some-headers'],
  [/^-arch$/, 'architecture', 'always'],
  [/^-B(.*)/, 'program-folder', 'optional'],
  [/^--?(?:specs|config)(?:=(.*)|$)/, 'may-name-file', 'optional'],
  [/^(?:-target|-gcc-toolchain|-Xlinker|-framework|-z|-u)$/, 'plain', 'always'],
  [/^(?:--sysroot|--param|-resource-dir|--std)(?:=(.*)|$)/, 'plain', 'optional'],
  [/^-[LlGT](.*)/, 'plain', 'optional'],
  // Emscripten's settings.
  [/^-s[A-Z][A-Z_\d]+(=[^@]*)?$/, 'plain'],

  [
    /^-Wa(,(--noexecstack|--execstack|-m[\w=+.-]+|-g|--g(dwarf[\w-]*|sframe)|--(no)?compress-debug-sections[\w=-]*|--fatal-warnings|-W|--no-warn|--defsym|\w+=\w+|--(32|64)|--debug-prefix-map=[^,]*))+$/,
    'plain',
  ],
  [/^-Wp(,-[DU]\w+(=\w*)?)+$/, 'plain'],
  [/^-W[ap],/, 'unknown-flag'],
  [/^-(W|O|std=|R(pass|no-))/, 'plain'],
  [/^-gsplit-dwarf(=\w+)?$|^--?coverage$/, 'side-files'],
  [/^-g(?!en-|toggle|modules|src-hash)[\w=-]*$/, 'plain'],
  [/^-m(?!llvm|odule)[\w=+.,:!^-]+$/, 'plain'],
  [
    /^-(c|w|p|pg|s|MP|ansi|pipe|pthreads?|pedantic(-errors)?|trigraphs|undef|emit-pch|emit-llvm|ObjC(\+\+)?|E[BL]|Qunused-arguments|Q[ny]|no-canonical-prefixes|(no-)?integrated-as)$/,
    'plain',
  ],
  [
    /^-(nostd(inc(\+\+)?|libinc|lib(\+\+)?)|nobuiltininc|nostartfiles|nodefaultlibs|nolibc|(no-)?pie|rdynamic|--?(static|shared)[\w+-]*|(static|shared)[\w+-]*)$/,
    'plain',
  ],
  [
    /^--?(target|stdlib|rtlib|unwindlib|gcc-(toolchain|install-dir|triple)|driver-mode|ld-path|(no-)?system-header-prefix|dependent-lib)=|^--(no-default-config|pedantic|(start|end)-no-unused-arguments)$/,
    'plain',
  ],

  [/^-fmodule-mapper=(.*)/, 'module-map'],
  [/^-fdeps-format=\w+$|^-fno-[\w+=,-]+$/, 'plain'],
  [/^-f((cxx-|implicit-)?modules?|prebuilt-module)/, 'modules'],
  [
    /^-f(test-coverage|stack-usage|callgraph-info(=[\w,]+)?|dump-(tree|rtl|ipa)-[\w-]+|time-trace(-granularity=\d+)?|save-optimization-record)$/,
    'side-files',
  ],
  [
    /^-f(sanitize(-system|-coverage)?-(ignore|black|allow|white)list|profile-list|xray-attr-list|plugin|pass-plugin|profile-(?:instr-|sample-)use|auto-profile)=(?<value>.*)/,
    'reads-file',
  ],
  [/^-fprofile-use=(.*\.profdata)$/, 'reads-file'],
  [/^-fplugin-arg-[^=]*(?:=(.*))?$/, 'may-name-file'],
  [
    /^-f((file|debug|macro|profile|coverage)-prefix-(map|path)|(file|debug|coverage)-compilation-dir|profile-(dir|update|(exclude|filter)-files)|instrument-functions-exclude-\w+-list|objc-runtime|random-seed|use-ld|crash-diagnostics-dir)=/,
    'plain',
  ],
  [
    /^-f((cs-)?profile-(instr-)?generate(=.*)?|profile-(arcs|abs-path|values|correction)|coverage-mapping|record-(gcc-switches|command-line)|diagnostics-(absolute-paths|show-[\w=-]+|print-source-range-info|path-format=[\w-]+)|(template|macro|constexpr)-(backtrace-limit|cache-depth)=\d+|sanitize(-[\w-]+)?=[\w,-]+|isolate-erroneous-paths-\w+|use-linker-plugin|keep-inline-dllexport|canon-prefix-map|file-reproducible|visibility[\w=-]*)$/,
    'plain',
  ],
  [/^-f(branch-probabilities|opt-info.*=.*|diagnostics-format=.*(file|sarif).*)$/, 'unknown-flag'],
];

const MSVC_FLAGS: Row[] = [
  [/^[-/]D(.*)/s, 'definition', 'optional'],
  [/^[-/]U(.*)/, 'plain', 'optional'],
  [/^[-/](?:I|imsvc|external:I)(.*)/, 'include-folder', 'optional'],
  [/^[-/]FI(.*)/, 'forced-include', 'optional'],
  [/^[-/]Fo:?(.*)/, 'object', 'optional'],
  [/^[-/]T[cp](.*)/, 'source', 'optional'],
  [/^[-/]T([CP])$/, 'language'],
  [/^[-/]showIncludes$/, 'lists-headers'],
  [/^[-/]Z[iI]$/, 'debug-database'],
  [/^[-/](Y[cu]|Fp)/, 'shared-pdb'],
  [/^[-/](interface|internalPartition|ifc|reference|headerUnit|exportHeader|stdIfcDir|experimental:module)/, 'modules'],
  [/^[-/](?:winsysroot|vctoolsdir|vctoolsversion|winsdkdir|winsdkversion)(.*)/, 'plain', 'optional'],
  [/^[-/](Fd|pathmap:|d1trimfile:|(d2FH4-?|Zf|Y-|cgthreads\d)$)/, 'plain'],
  [
    /^[-/](c|nologo|bigobj|utf-8|sdl-?|permissive-?|Brepro|FS|FC|J|X|Za|Ze|Z7|Zl|Zo-?|Zp\d*|Zm\d+|JMC-?|MP\d*|M[DT]d?|EH[acsr-]+|RTC[1csu]+|O[\dbdgistxy-]+|G[ADFLRSTXZdehrsvwyz]\d*-?|Gm-|vm[bgmsv]|vd\d|openmp(-|:\w+)?|await(:strict)?|kernel|homeparams|hotpatch|validate-charset-?|options:strict|analyze-|Q(spectre[\w-]*|par-?|intel-jcc-erratum)|[wW](\d?|[1-4deo]\d{4}|all|X-?|v:[\d.]+))$/,
    'plain',
  ],
  [
    /^[-/](std|Zc|ZH|fp|arch|favor|guard|diagnostics|volatile|constexpr|errorReport|(source|execution)-charset):[\w+.,-]+$/,
    'plain',
  ],
  [
    /^[-/](external:(W\d|anglebrackets|templates-?)|experimental:(external|preprocessor|deterministic|c11atomics)|f(no-)?sanitize[\w=,-]+)$/,
    'plain',
  ],
];

/** For a flag that the compiler hands on to LLVM, and an `-f` flag that no row names: most only steer code generation. */
export function isPlainOption(flag: string): boolean {
  const [name = '', ...value] = flag.split('=');
  return /^-[\w+-]+$/.test(name) && !TOUCHES_FILES.test(name) && PLAIN_VALUE.test(value.join('='));
}

export interface Flag {
  meaning: Meaning;
  value: string;
  takesNext: boolean;
}

function find(word: string, rows: readonly Row[]): Flag | undefined {
  for (const [pattern, meaning, next] of rows) {
    const match = pattern.exec(word);
    if (!match) continue;
    const value = match.groups?.value ?? match[1] ?? '';
    return { meaning, value, takesNext: next === 'always' || (next === 'optional' && value === '') };
  }
  return undefined;
}

const known = { gnu: new Map<string, Flag>(), msvc: new Map<string, Flag>() };
const MAX_KNOWN = 10_000;

export function flagOf(word: string, style: 'gnu' | 'msvc'): Flag {
  const cached = known[style].get(word);
  if (cached) return cached;
  // clang-cl takes Clang's own -f, -m and -W flags too.
  const mayBeGnu = style === 'gnu' || /^-([fmW]|-[a-z]|Qunused|O\d|isystem|target$)/.test(word);
  const flag = (style === 'msvc' ? find(word, MSVC_FLAGS) : undefined) ??
    (mayBeGnu ? find(word, GNU_FLAGS) : undefined) ?? {
      meaning: mayBeGnu && word.startsWith('-f') && isPlainOption(word) ? 'plain' : 'unknown-flag',
      value: '',
      takesNext: false,
    };
  if (known[style].size < MAX_KNOWN) known[style].set(word, flag);
  return flag;
}
