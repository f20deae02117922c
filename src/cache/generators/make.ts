import type { Environment } from '../../base/host.js';
import { textOf } from '../files/listing.js';
import { memoised } from '../files/maps.js';
import { absolute, nameOf } from '../files/paths.js';
import { splitCommand } from '../products/shell-words.js';
import { parseMakefile, type Makefile } from './makefile.js';
import { postOrder, type BuildGraph, type Edge, type Goals, type Receipt } from './model.js';

const COMPILES = /cmake_echo_color .*"Building (C|CXX|OBJC|OBJCXX|CUDA|HIP|ASM) object /;
/** Make's own notes, whose part the command and the dependencies play here. */
const BOOKKEEPING = /\/(flags\.make|compiler_depend\.ts)$/;
const OBJECT_NAME = /[^\s/"';=]*\.(?:o|obj)\b/g;
/** Targets of the top Makefile that build `all` first. */
const AFTER_ALL = /^(default_target|install(\/\w+)?|preinstall|package|test)$/;

/** What Make takes from its environment, as the same would stand on its command line. */
export function optionsInEnvironment({ GNUMAKEFLAGS = '', MAKEFLAGS = '', MAKEFILES }: Environment): string[] {
  // The first word's letters need no dash.
  const words = (flags: string): string[] => flags.replace(/^\s*(?=\w+(\s|$))/, '-').match(/(?:\\.|\S)+/g) ?? [];
  return [...words(GNUMAKEFLAGS), ...words(MAKEFLAGS), ...(MAKEFILES ? [`--file=${MAKEFILES}`] : [])];
}

/** Unix Makefiles. Only compiles are known: Make cannot run a part of a target ahead, and does not time its links. */
export class MakeGraph implements BuildGraph {
  readonly edges: Edge[] = [];
  readonly producers = new Map<string, Edge>();
  readonly declaredInputs = new Set<string>();

  private readonly resolve = memoised((path: string) => absolute(this.binaryDir, path));
  /** The names of objects that a custom command mentions, and so may change. */
  private readonly mentioned = new Set<string>();
  /** `NAME=value` on Make's command line replaces a variable of the Makefiles. */
  private readonly overrides: string;

  constructor(
    private readonly binaryDir: string,
    { targets, options }: Goals,
  ) {
    this.overrides = options.filter((word) => /^\w+\s*[:+?!]*=/.test(word) && !word.startsWith('VERBOSE=')).join(' ');
    const { rules } = this.read('CMakeFiles/Makefile2');
    const named = [...targets, ...options.filter((word) => rules.has(word))];
    const goals =
      named.length > 0
        ? named.map((name) => (AFTER_ALL.test(name) && !rules.has(`CMakeFiles/${name}.dir/all`) ? 'all' : name))
        : ['all'];
    const needs = (name: string): string[] =>
      name.endsWith('.dir/rule') ? [name.replace(/rule$/, 'all')] : (rules.get(name)?.prerequisites ?? []);
    for (const name of postOrder(goals, needs)) {
      if (name.endsWith('.dir/all')) this.addTarget(name.slice(0, -'/all'.length));
    }
  }

  receipts(): (edge: Edge) => Receipt | undefined {
    const resolveFrom = memoised((cwd: string) => memoised((path: string) => absolute(cwd, path)));
    return ({ outputs: [object = ''], cwd }) => {
      const [rule] = parseMakefile(textOf(`${object}.d`) ?? '').rules.values();
      return {
        dependencies: rule?.prerequisites.map(resolveFrom(cwd)),
        token: '',
        altered: this.mentioned.has(nameOf(object)) || this.mentioned.has('*.o'),
      };
    };
  }

  adopt(): void {
    // Make goes by dates alone, and CMake reads the dependencies from the `.d` file beside each object.
  }

  private read(name: string): Makefile {
    return parseMakefile(textOf(`${this.binaryDir}/${name}`) ?? '');
  }

  private addTarget(folder: string): void {
    const { rules, variables: own } = this.read(`${folder}/build.make`);
    const variables = new Map([...own, ...this.read(`${folder}/flags.make`).variables]);
    const expand = (text: string): string =>
      text.replace(/\$\((\w+)\)/g, (all, name: string) => variables.get(name) ?? all);
    for (const [target, { prerequisites, recipe }] of rules) {
      const inputs = prerequisites.filter((name) => !BOOKKEEPING.test(name)).map(this.resolve);
      for (const input of inputs) this.declaredInputs.add(input);
      const [announcement = '', ...lines] = recipe;
      if (!COMPILES.test(announcement)) {
        for (const [name] of recipe.join('\n').matchAll(OBJECT_NAME)) this.mentioned.add(name);
        continue;
      }
      const command = expand(lines.join(' && '));
      const [first, cwd = ''] = splitCommand(command);
      const edge: Edge = {
        kind: 'compile',
        outputs: [this.resolve(target)],
        inputs,
        after: [],
        command: `${command} ${this.overrides}`,
        cwd: first === 'cd' ? this.resolve(cwd) : this.binaryDir,
      };
      this.edges.push(edge);
      this.producers.set(this.resolve(target), edge);
    }
  }
}
