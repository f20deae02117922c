import { digest } from '../files/hashes.js';
import type { CacheEntry } from '../../run/cache-file.js';
import type { Call } from './trace.js';

const DETECTS_COMPILER = /CMakeDetermine|FindBinUtils|CMakeTest\w*Compiler|FindMake|-Determine/;
const CHECK_MODULE = /\/Check\w+\.cmake$/;
const CHECK_COMMAND = /^(cmake_)?check_/;
/** The variables that reach a check, or the detection of a compiler, without being among its arguments. */
const STEERS_CHECKS =
  /^(ENV\{|CMAKE_(REQUIRED_|EXTRA_INCLUDE|TRY_COMPILE|SYSROOT|OSX_|TOOLCHAIN|SYSTEM_(NAME|PROCESSOR|VERSION)|\w*(FLAGS|STANDARD|EXTENSIONS|ARCHITECTURES|RUNTIME_LIBRARY)|\w+_COMPILER(_TARGET)?$))/;
const REACHES_EVERY_CHECK = /^CMAKE_\w*(FLAGS|STANDARD_(INCLUDE|LINK|LIB))/;
const DIRECTORY_SETTING =
  /^(include_directories|link_directories|link_libraries|add_(compile_options|link_options|definitions))$/;
/** A path, a search folder, an imported target or this processor. A lone leading slash starts an MSVC flag. */
const LEADS_ELSEWHERE = /[^\s;=]\/|\\(?!\d)|::|native|(^|[\s;=])[-/](I|L|F|B|i[a-z]{4,}|FI)|(^|[\s;=])@/;
const INCLUDED = /#\s*include\s*\\?[<"]([^>"\\]+)/g;
/** On Windows its default is another once the size of a pointer is known, as it is to a second configure. */
const PREFIX = 'CMAKE_INSTALL_PREFIX';

/** The cache variable that a call writes, if any. */
function cacheVariableOf({ command, args }: Call): string | undefined {
  if (/^(find_(program|library|path|file)|option|try_compile|try_run)$/.test(command)) return args[0];
  if (/^(set|unset|get_filename_component)$/.test(command)) return args.includes('CACHE') ? args[0] : undefined;
  return command === 'set_property' && args[0] === 'CACHE' ? args[1] : undefined;
}

/** The variable that a call writes, and what goes into it. */
function assignmentOf({ command, args }: Call): [name: string, values: string[]] | undefined {
  const [first = '', second = ''] = args;
  if (command === 'set' || command === 'unset') {
    return [first, args.slice(1, args.includes('CACHE') ? args.indexOf('CACHE') : undefined)];
  }
  if (command !== 'string' && command !== 'list') return undefined;
  const target = /^(APPEND|PREPEND|INSERT|CONCAT|REMOVE_\w+)$/.test(first)
    ? second
    : args.find((arg) => STEERS_CHECKS.test(arg));
  return target === undefined ? undefined : [target, args.slice(first === 'REGEX' ? 3 : 1)];
}

interface Check {
  depth: number;
  variables: Set<string>;
  /** Header and library names, or words that may be. */
  names: string[];
  compiled: boolean;
  /** Whether its result depends on the compiler and its own search path alone. */
  plain: boolean;
}

/**
 * Tells from a trace which of CMake's findings a later configure may be given instead of working them out:
 * the compilers' tools, and the results of plain checks. Everything else in the cache file is worked out again.
 */
export class Findings {
  private readonly detected = new Set<string>();
  private readonly checks: Check[] = [];
  private readonly written = new Set<string>();
  /** Read before they were set, or set twice: a second configure would not see what the first one saw. */
  private readonly disturbed = new Set<string>();
  private readonly conditions = new Set<string>();
  private readonly targets = new Set<string>();
  private open: Check | undefined;
  private flagsLeadElsewhere = false;
  private toolchainFiles = new Set<string>();
  private previous: Call | undefined;

  constructor(
    private readonly given: ReadonlyMap<string, string>,
    private readonly readSoFar: ReadonlySet<string>,
  ) {
    for (const [name, value] of given) this.assign(name, [value]);
  }

  see(call: Call): void {
    if (this.open && call.depth <= this.open.depth) this.open = undefined;
    const caller = this.previous;
    this.previous = call;
    if (caller && call.depth > caller.depth) this.enter(caller, call);

    const assignment = assignmentOf(call);
    if (assignment && !this.open && (call.ofProject || call.args.includes('CACHE'))) this.assign(...assignment);
    if (call.ofProject) this.seeProject(call, assignment?.[0]);
    else if (this.open) this.seeInCheck(call, this.open);
    if (call.command === 'add_library') this.targets.add(call.args[0] ?? '');

    const variable = cacheVariableOf(call);
    if (variable !== undefined) this.cache(variable, call);
  }

  /** Changes where the project asks for other checks, or under other conditions. */
  get conditionsHash(): string {
    return digest([...this.conditions].sort());
  }

  conclude(cache: ReadonlyMap<string, CacheEntry>): { variables: string[]; names: string[]; obstacle?: string } {
    const checks = this.checks.filter(
      ({ compiled, plain, variables }) => compiled && plain && ![...variables].some((name) => this.disturbed.has(name)),
    );
    const prefixMatters = this.disturbed.has(PREFIX) || this.readSoFar.has(`${PREFIX}_INITIALIZED_TO_DEFAULT`);
    const detected = [...this.detected].filter((name) => cache.has(name) && !(name === PREFIX && prefixMatters));
    const builtIn = [...cache].filter(
      ([name, { type }]) => type === 'INTERNAL' && /^CMAKE_\w+$/.test(name) && !this.written.has(name),
    );
    return {
      variables: [...detected, ...builtIn.map(([name]) => name), ...checks.flatMap(({ variables }) => [...variables])],
      names: [...new Set(checks.flatMap(({ names }) => names))],
      obstacle: detected.find((name) => this.disturbed.has(name)),
    };
  }

  private enter(caller: Call, first: Call): void {
    if (first.ofProject && caller.command === 'include' && !caller.ofProject) this.toolchainFiles.add(first.file);
    if (this.open || first.ofProject || !CHECK_COMMAND.test(caller.command) || !CHECK_MODULE.test(first.file)) return;
    const names = caller.args.flatMap((arg) => arg.split(';')).filter((word) => /^[\w./:+-]+$/.test(word));
    // A flag under test reaches the compiler through a variable, and shows in `try_compile`'s arguments.
    this.open = { depth: caller.depth, variables: new Set(), names, compiled: false, plain: !this.flagsLeadElsewhere };
    this.checks.push(this.open);
    for (const name of names) this.include(name, this.open);
  }

  private assign(name: string, values: string[]): void {
    if (
      REACHES_EVERY_CHECK.test(name) &&
      !name.startsWith('CMAKE_REQUIRED') &&
      LEADS_ELSEWHERE.test(values.join(' '))
    ) {
      this.flagsLeadElsewhere = true;
    }
  }

  private seeProject(call: Call, assigned = ''): void {
    const setsDirectory = DIRECTORY_SETTING.test(call.command) && this.toolchainFiles.has(call.file);
    if (setsDirectory && (call.command.endsWith('directories') || LEADS_ELSEWHERE.test(call.args.join(' ')))) {
      this.flagsLeadElsewhere = true;
    }
    if (setsDirectory || CHECK_COMMAND.test(call.command) || STEERS_CHECKS.test(assigned)) {
      this.conditions.add(digest(call.file, call.line, call.args));
    }
  }

  private seeInCheck({ command, args }: Call, check: Check): void {
    // A program that runs may answer otherwise on another machine.
    if (command === 'try_run' || command === 'execute_process') check.plain = false;
    for (const [, name = ''] of args.join('\n').matchAll(INCLUDED)) {
      check.names.push(name);
      this.include(name, check);
    }
    if (command !== 'try_compile') return;
    check.compiled = true;
    const words = args.flatMap((arg) => arg.split(';'));
    const start = words.findIndex((word) => /^(COMPILE_DEFINITIONS|CMAKE_FLAGS|LINK_\w+)$/.test(word));
    const settings = start < 0 ? [] : words.slice(start).filter((_, index, all) => all[index - 1] !== 'COPY_FILE');
    const searches = settings.some((word) => /^-D(INCLUDE|LINK)_DIRECTORIES\S*=./.test(word));
    if (searches || settings.some((word) => LEADS_ELSEWHERE.test(word) || this.targets.has(word))) check.plain = false;
    check.names.push(...settings.flatMap((word) => word.split(' ')).map((word) => word.replace(/^-l/, '')));
  }

  private include(name: string, check: Check): void {
    if (/^([A-Z]:|\/.*\/)|\.\./i.test(name)) check.plain = false;
  }

  private cache(name: string, call: Call): void {
    const first = !this.written.has(name);
    const readEarly = first && this.readSoFar.has(name) && !this.given.has(name);
    this.written.add(name);
    if (call.ofProject) {
      // Without FORCE, a later `set` or a search leaves the variable as it is.
      const overwrites = call.command === 'set' ? /^(FORCE|INTERNAL)$/ : /^CACHE$/;
      if (first || call.command.startsWith('try_') || call.args.some((arg) => overwrites.test(arg)))
        this.disturbed.add(name);
    } else if (this.open) {
      if (readEarly || !(first || this.open.variables.has(name))) this.disturbed.add(name);
      this.open.variables.add(name);
    } else if (first && (DETECTS_COMPILER.test(call.file) || (name === PREFIX && process.platform === 'win32'))) {
      if (readEarly) this.disturbed.add(name);
      this.detected.add(name);
    } else if (!this.detected.has(name)) {
      this.disturbed.add(name);
    }
  }
}
