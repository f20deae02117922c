/** One command of a build. Paths are absolute. */
export interface Edge {
  /** `other` may do anything: a custom command, or a link with commands before or after it. */
  kind: 'compile' | 'link' | 'alias' | 'other';
  outputs: string[];
  /** For a compile, the source comes first. */
  inputs: string[];
  /** Made before it, though not read by it as far as the build tool knows. */
  after: string[];
  command: string;
  cwd: string;
}

/** What the build tool noted when it ran an edge. */
export interface Receipt {
  /** Every file that the compiler or linker said it read. */
  dependencies?: string[];
  seconds?: number;
  /** What the build tool needs, to take the output for its own work in another tree. */
  token: string;
  /** Whether something else may have written to the output since. */
  altered: boolean;
}

/** What a build step asks for. */
export interface Goals {
  configuration?: string;
  targets: string[];
  /** The build tool's own arguments, among which may be more targets. */
  options: string[];
}

/** A run of the build tool that makes some edges ahead of the rest. */
export interface EarlyRun {
  target: string;
  options: string[];
  /** Keeps the edges from running once more in this step. Returns what to remove at the end of the step. */
  settle(): string[];
}

/** The part of a generated build system that one build step uses. */
export interface BuildGraph {
  /** Each comes after those that it needs. */
  edges: Edge[];
  producers: ReadonlyMap<string, Edge>;
  /** Every file that the build system names as an input. */
  declaredInputs: Iterable<string>;
  /** Reads the build tool's notes as they are now. */
  receipts(): (edge: Edge) => Receipt | undefined;
  /** Tells the build tool that these outputs, now in place, are its own. */
  adopt(outputs: readonly { edge: Edge; receipt: Receipt }[]): void;
  /** Absent where the build tool cannot make single edges. */
  prepareEarlyRun?: (edges: readonly Edge[], tempDir: string) => EarlyRun;
}

/** All that `starts` lead to, each after what it leads to. Iterative, since chains can be long. */
export function postOrder<T>(starts: Iterable<T>, next: (node: T) => Iterable<T>): T[] {
  const order: T[] = [];
  const seen = new Set<T>();
  const stack: { node?: T; rest: Iterator<T> }[] = [{ rest: starts[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.rest.next();
    if (step.done) {
      stack.pop();
      if (top.node !== undefined) order.push(top.node);
    } else if (!seen.has(step.value)) {
      seen.add(step.value);
      stack.push({ node: step.value, rest: next(step.value)[Symbol.iterator]() });
    }
  }
  return order;
}

/** The edges that must have run before `edge`. */
export function predecessors(edge: Edge, producers: ReadonlyMap<string, Edge>): Edge[] {
  return [...edge.inputs, ...edge.after].flatMap((file) => producers.get(file) ?? []);
}

/** The compile or link that makes a file. Such a file is not hashed: it counts as unchanged where it is itself reused. */
export function makerOf(file: string, { producers }: BuildGraph): Edge | undefined {
  const edge = producers.get(file);
  return edge?.kind === 'compile' || edge?.kind === 'link' ? edge : undefined;
}
