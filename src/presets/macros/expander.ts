import { looksSecret } from '../../base/secrets.js';
import type { Declaration } from '../declarations.js';
import type { PresetDiagnostics } from '../preset-diagnostics.js';
import type { Span } from '../files/source.js';
import type { JsonNode, JsonString } from '../json/node.js';
import { LIMITS, MIB, type Budget } from '../limits.js';
import { isMalformed, MACRO_SINCE } from './builtin.js';
import { reportMalformed, reportTooNew, reportVariableCycle, reportVendorBehindVariable } from './errors.js';
import { splitMacros, type Macro } from './syntax.js';

/** What a macro or a string costs to handle, beside its length, in bytes of the expansion budget. */
export const STEP_COST = 16;
const MAX_UNSET = 20;

export interface Expansion {
  text: string;
  /** Part of it came from the process's environment. */
  fromProcess: boolean;
  /** Part of it must never be shown. */
  secret: boolean;
  /** The process's variables that it read and found unset. */
  unset: readonly string[];
}

/** What the macros mean in one preset. */
export interface Scope {
  preset: Declaration;
  builtin(name: string): string;
  ownVariable(name: string): JsonNode | undefined;
  processVariable(name: string): string | undefined;
}

interface ExpansionFrame {
  /** Of the environment variable that this is the value of. */
  name?: string;
  node: JsonString;
  parts: (string | Macro)[];
  next: number;
  /** Undefined once it has failed. The remaining macros are still checked. */
  result: Expansion | undefined;
}

const NONE: readonly string[] = [];

function plain(text: string): Expansion {
  return { text, fromProcess: false, secret: false, unset: NONE };
}

/** Expands the strings of one preset. It keeps its own stack, as variables may refer to each other in long chains. */
export class Expander {
  /** The first `$vendor{}` met. CMake stops there, so no later error is reported. */
  vendor?: { node: JsonString; macro: Macro };
  private readonly done = new Map<string, Expansion | undefined>();
  private readonly active = new Map<string, number>();
  private readonly stack: ExpansionFrame[] = [];

  constructor(
    private readonly scope: Scope,
    readonly budget: Budget<Span>,
    private readonly sink?: PresetDiagnostics,
  ) {}

  get diagnostics(): PresetDiagnostics | undefined {
    return this.vendor ? undefined : this.sink;
  }

  /** Undefined after an error or a `$vendor{}`. Give `name` for the value of an environment variable. */
  expand(node: JsonString, name?: string): Expansion | undefined {
    if (name !== undefined && this.done.has(name)) return this.done.get(name);
    let result: Expansion | undefined;
    this.push(node, name);
    for (let frame; (frame = this.stack.at(-1));) {
      const part = frame.parts[frame.next];
      if (part === undefined) result = this.pop(frame);
      else if (typeof part === 'string') this.append(frame, plain(part));
      else this.substitute(frame, part);
    }
    return result;
  }

  private push(node: JsonString, name: string | undefined): void {
    const fits = this.withinLimit(node.value, node) && this.budget.spend(STEP_COST + node.value.length, node);
    const result = fits
      ? { ...plain(''), secret: node.file.outside || (name !== undefined && looksSecret(name)) }
      : undefined;
    if (name !== undefined) this.active.set(name, this.stack.length);
    this.stack.push({ name, node, parts: fits ? splitMacros(node.value) : [], next: 0, result });
  }

  private pop({ name, result }: ExpansionFrame): Expansion | undefined {
    this.stack.pop();
    if (name !== undefined) {
      this.active.delete(name);
      this.done.set(name, result);
    }
    return result;
  }

  private substitute(frame: ExpansionFrame, macro: Macro): void {
    const { name } = macro;
    const own = macro.namespace === 'env' && !isMalformed(macro) ? this.scope.ownVariable(name) : undefined;
    const cycleStart = this.active.get(name);
    let value;
    if (own?.type !== 'string') value = own?.type === 'broken' ? undefined : this.lookUp(frame.node, macro);
    else if (this.done.has(name)) value = this.done.get(name);
    else if (cycleStart !== undefined) this.reportCycle(cycleStart, frame.node);
    else {
      // This macro is met again once the variable is done.
      this.push(own, name);
      return;
    }
    this.append(frame, this.budget.spend(STEP_COST + (value?.text.length ?? 0), frame.node) ? value : undefined);
  }

  private lookUp(node: JsonString, macro: Macro): Expansion | undefined {
    const { diagnostics, scope } = this;
    const { namespace, name } = macro;
    if (isMalformed(macro)) {
      if (diagnostics) reportMalformed(node, macro, diagnostics);
    } else if (namespace === 'vendor') {
      const reader = this.stack.at(-2);
      if (!reader) this.vendor ??= { node, macro };
      else if (diagnostics) reportVendorBehindVariable(reader.node, reader.parts[reader.next] as Macro, diagnostics);
    } else if (namespace !== '') {
      const text = scope.processVariable(name);
      return text
        ? { text, fromProcess: true, secret: looksSecret(name), unset: NONE }
        : { ...plain(''), unset: text === undefined ? [name] : NONE };
    } else if (node.boundToFile) return plain(node.file.folder);
    else {
      const needed = MACRO_SINCE.get(name) ?? 1;
      if (scope.preset.file.schema >= needed) return plain(scope.builtin(name));
      if (diagnostics) reportTooNew(node, macro, needed, scope.preset, diagnostics);
    }
    return undefined;
  }

  private append(frame: ExpansionFrame, value: Expansion | undefined): void {
    const { result } = frame;
    frame.next++;
    if (!result || !value || !this.withinLimit((result.text += value.text), frame.node)) {
      frame.result = undefined;
      return;
    }
    result.fromProcess ||= value.fromProcess;
    result.secret ||= value.secret;
    if (value.unset.length > 0) result.unset = [...new Set([...result.unset, ...value.unset])].slice(0, MAX_UNSET);
  }

  private withinLimit(text: string, node: JsonString): boolean {
    if (text.length <= LIMITS.expandedValue) return true;
    this.diagnostics?.limit(node, `This value expands to more than the limit of ${LIMITS.expandedValue / MIB} MiB.`);
    return false;
  }

  private reportCycle(start: number, where: Span): void {
    const { diagnostics } = this;
    if (!diagnostics || !this.budget.spend(STEP_COST * (this.stack.length - start), where)) return;
    const links = this.stack
      .slice(start)
      .map(({ name = '', node, parts, next }) => ({ name, node, macro: parts[next] as Macro }));
    reportVariableCycle(links, this.scope.preset, diagnostics);
  }
}
