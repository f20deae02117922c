import { readFileSync } from 'node:fs';
import { absolute } from '../files/paths.js';

type Bindings = Map<string, string>;

/** A `build` statement, with paths as the file spells them. */
export interface Statement {
  rule: string;
  outputs: string[];
  /** How many of the outputs make up `$out`, and how many of the inputs `$in`. */
  explicitOutputs: number;
  explicitInputs: number;
  inputs: string[];
  orderOnly: string[];
  bindings: Bindings;
}

export interface NinjaFile {
  statements: Statement[];
  defaults: string[];
  global(name: string): string;
  /** A variable of a statement, looked up as Ninja does: its own, then its rule's, then the file's. */
  valueOf(statement: Statement, name: string): string;
}

const ESCAPE = /\$(?:\{([\w.-]+)\}|([\w-]+)|([ :$]))/g;
const WORD = /(?:\$[^]|[^ :|$])+|\|[|@]?|:/g;

function expand(text: string, lookUp: (name: string) => string): string {
  if (!text.includes('$')) return text;
  return text.replace(
    ESCAPE,
    (_, braced?: string, bare?: string, literal?: string) => literal ?? lookUp(braced ?? bare ?? ''),
  );
}

export function escapePath(path: string): string {
  return path.replace(/[ :$]/g, '$$$&');
}

function quote(path: string): string {
  if (process.platform === 'win32') return path.includes(' ') ? `"${path}"` : path;
  return /^[\w+./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function parseStatement(text: string, lookUp: (name: string) => string): Statement {
  const sections = { out: [], 'out|': [], in: [], 'in|': [], 'in||': [], 'in|@': [] } as Record<string, string[]>;
  let side = 'out';
  let section = sections.out;
  for (const word of text.match(WORD) ?? []) {
    if (word === ':') section = sections[(side = 'in')];
    else if (word.startsWith('|')) section = sections[side + word];
    else section?.push(expand(word, lookUp));
  }
  const all = (name: string): string[] => sections[name] ?? [];
  const [rule = '', ...inputs] = all('in');
  return {
    rule,
    outputs: all('out').concat(all('out|')),
    explicitOutputs: all('out').length,
    explicitInputs: inputs.length,
    inputs: inputs.concat(all('in|')),
    orderOnly: all('in||'),
    bindings: new Map(),
  };
}

/** Reads the syntax that CMake writes: one scope, since it uses `include` and never `subninja`. */
export function readNinjaFile(binaryDir: string, name: string): NinjaFile {
  const globals: Bindings = new Map();
  const rules = new Map<string, Bindings>();
  const statements: Statement[] = [];
  const defaults: string[] = [];
  const global = (variable: string): string => globals.get(variable) ?? '';
  const paths = (text: string): string[] => (text.match(WORD) ?? []).map((word) => expand(word, global));

  const read = (file: string): void => {
    const text = readFileSync(absolute(binaryDir, file), 'utf8');
    let bind = (variable: string, value: string): unknown => globals.set(variable, value);
    for (const line of text
      .replace(/\$(\$)|\$\r?\n */g, (all, dollar?: string) => (dollar ? all : ''))
      .split(/\r?\n/)) {
      const [, indent, word = '', equals, rest = ''] = /^( *)([\w.-]+) *(=?) *(.*)/s.exec(line) ?? [];
      if (indent) bind(word, rest);
      else if (equals) globals.set(word, expand(rest, global));
      else if (word === 'include') read(expand(rest, global));
      else if (word === 'default') defaults.push(...paths(rest));
      else if (word === 'build') {
        const statement = parseStatement(rest, global);
        statements.push(statement);
        bind = (variable, value) => statement.bindings.set(variable, expand(value, global));
      } else if (word) {
        const bindings: Bindings = new Map();
        if (word === 'rule') rules.set(rest, bindings);
        bind = (variable, value) => bindings.set(variable, value);
      }
    }
  };
  read(name);

  const valueOf = (statement: Statement, variable: string): string => {
    if (variable === 'out') return statement.outputs.slice(0, statement.explicitOutputs).map(quote).join(' ');
    if (/^in(_newline)?$/.test(variable))
      return statement.inputs.slice(0, statement.explicitInputs).map(quote).join(' ');
    const own = statement.bindings.get(variable);
    const ofRule = rules.get(statement.rule)?.get(variable);
    return own ?? (ofRule === undefined ? global(variable) : expand(ofRule, (inner) => valueOf(statement, inner)));
  };
  return { statements, defaults, global, valueOf };
}
