// A signature of format 1 is a hash of the command as Ninja's or Make's files spell it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { namesIn, textOf } from '../../../base/files.js';
import { absolute } from '../../fingerprint/paths.js';
import { splitWords } from '../../fingerprint/words.js';

/** One compile. Paths are absolute. */
export interface Edge {
  output: string;
  inputs: string[];
  command: string;
  cwd: string;
}

type Bindings = Map<string, string>;

const OUR_LAUNCHER = /("[^"]*"|\S+) ("[^"]*|\S*)cmake-presets-action[\\/]launcher\.(sh|cjs)"? /;
const NINJA_ESCAPE = /\$(?:\{([\w.-]+)\}|([\w-]+)|([ :$]))/g;
const NINJA_WORD = /(?:\$[^]|[^ :|$])+|\|[|@]?|:/g;

const resolved = (folder: string, file = ''): string => absolute(path.resolve(folder, file));

export function wordsOf(command: string): string[] {
  return splitWords(command, process.platform === 'win32' ? 'windows' : 'posix');
}

function expand(text: string, lookUp: (name: string) => string): string {
  return text.replace(
    NINJA_ESCAPE,
    (_, braced?: string, bare?: string, literal?: string) => literal ?? lookUp(braced ?? bare ?? ''),
  );
}

function quote(file: string): string {
  if (process.platform === 'win32') return file.includes(' ') ? `"${file}"` : file;
  return /^[\w+./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
}

function ninjaEdges(binaryDir: string, name: string): Edge[] {
  const globals: Bindings = new Map();
  const rules = new Map<string, Bindings>();
  const statements: { words: string[]; bindings: Bindings }[] = [];
  const global = (variable: string): string => globals.get(variable) ?? '';

  const read = (file: string): void => {
    const text = readFileSync(resolved(binaryDir, file), 'utf8').replace(/\$(\$)|\$\r?\n */g, (all, dollar?: string) =>
      dollar ? all : '',
    );
    let [bindings, isRule] = [globals, false];
    for (const line of text.split(/\r?\n/)) {
      const [, indent, word = '', equals, rest = ''] = /^( *)([\w.-]+) *(=?) *(.*)/s.exec(line) ?? [];
      if (indent) bindings.set(word, isRule ? rest : expand(rest, global));
      else if (equals) globals.set(word, expand(rest, global));
      else if (word === 'include') read(expand(rest, global));
      else if (word) [bindings, isRule] = [new Map<string, string>(), word === 'rule'];
      if (!indent && word === 'rule') rules.set(rest, bindings);
      if (!indent && word === 'build') statements.push({ words: rest.match(NINJA_WORD) ?? [], bindings });
    }
  };
  read(name);

  return statements.flatMap(({ words, bindings }) => {
    const [output = '', colon, rule = '', source = '', ...others] = words.map((word) => expand(word, global));
    if (colon !== ':' || !rule.includes('_COMPILER__')) return [];
    const valueOf = (variable: string): string => {
      if (/^(in|out)$/.test(variable)) return quote(variable === 'in' ? source : output);
      const ofRule = rules.get(rule)?.get(variable);
      return bindings.get(variable) ?? (ofRule === undefined ? global(variable) : expand(ofRule, valueOf));
    };
    const implicit = others.slice(0, [...others, '||'].indexOf('||')).filter((word) => word !== '|');
    const inputs = [source, ...implicit].map((file) => resolved(binaryDir, file));
    return {
      output: resolved(binaryDir, output),
      inputs,
      command: `${valueOf('command')} ${valueOf('rspfile_content')}`,
      cwd: binaryDir,
    };
  });
}

function makeEdges(binaryDir: string, targetDir: string): Edge[] {
  const text = ['build', 'flags'].map((name) => textOf(`${targetDir}/${name}.make`).replaceAll('\\\n', ' ')).join('\n');
  const variables = new Map(
    Array.from(text.matchAll(/^([\w.+-]+) = ?(.*)/gm), ([, name = '', value = '']) => [name, value]),
  );
  const paths = (words: string): string[] =>
    (words.match(/(?:\\[ #:=%]|\S)+/g) ?? []).map((word) =>
      resolved(binaryDir, word.replace(/\\([ #:=%])|\$(\$)/g, '$1$2').replaceAll('$(EQUALS)', '=')),
    );
  const inputs = new Map<string, string[]>();
  return [...text.matchAll(/^([^#\t\n].*\.o):(?: (.*))?\n((?:\t.*\n)*)/gm)].flatMap(
    ([, target = '', needs = '', recipe = '']) => {
      const [output = ''] = paths(target);
      const all = [
        ...(inputs.get(output) ?? []),
        ...paths(needs).filter((file) => !/\/(flags\.make|compiler_depend\.ts)$/.test(file)),
      ];
      inputs.set(output, all);
      const lines = recipe
        .split('\n')
        .slice(1, -1)
        .map((line) => line.slice(1));
      const command = lines.join(' && ').replace(/\$\((\w+)\)/g, (whole, name: string) => variables.get(name) ?? whole);
      const [first, cwd = ''] = wordsOf(command);
      return command
        ? { output, inputs: all, command: `${command} `, cwd: first === 'cd' ? resolved(binaryDir, cwd) : binaryDir }
        : [];
    },
  );
}

/** `readCompile` gives the object's edge without our launcher, if that has exactly the arguments that were asked for. */
export function compileReader(folder: string): {
  binaryDir: string;
  readCompile: (object: string, args: string[]) => Edge | undefined;
} {
  const binaryDir = resolved(folder);
  const edges = new Map<string, Map<string, Edge>>();
  const readCompile = (object: string, args: string[]): Edge | undefined => {
    const ninjaFiles = namesIn(binaryDir).filter((name) => /^build(-.+)?\.ninja$/.test(name));
    const key = ninjaFiles.length > 0 ? '' : object.replace(/(\/CMakeFiles\/[^/]+\.dir)\/.*/, '$1');
    if (!edges.has(key)) {
      const found = key ? makeEdges(binaryDir, key) : ninjaFiles.flatMap((name) => ninjaEdges(binaryDir, name));
      edges.set(key, new Map(found.map((edge) => [edge.output, edge])));
    }
    const edge = edges.get(key)?.get(object);
    const command = edge?.command.replace(OUR_LAUNCHER, '') ?? '';
    const words = wordsOf(command);
    return edge && words.slice(words[0] === 'cd' ? 3 : 0).join('\0') === args.join('\0')
      ? { ...edge, command }
      : undefined;
  };
  return { binaryDir, readCompile };
}
