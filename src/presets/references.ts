import path from 'node:path';
import { nearest, quoteAll } from '../base/suggest.js';
import { displayName, type ResolveContext } from './context.js';
import { describePreset, type Declaration, type Declarations } from './declarations.js';
import { UnincludedFiles } from './files/unincluded.js';
import { describeLocation, quote, type SourceFile } from './files/source.js';
import { quoteNode, type JsonString } from './json/node.js';
import { PRESET_KINDS, type PresetKind } from './model.js';
import { describeSchema } from './versions.js';

/** Each search for a near name goes through every preset. */
const MAX_COMPARISONS = 1_000_000;
const MAX_CHOICES = 12;
const MAX_CHOICE_LENGTH = 200;
const INCLUDE_SINCE = 4;

/** Follows the names by which presets refer to each other. */
export class References {
  private readonly reach = new Map<SourceFile, { files: Set<SourceFile>; incomplete: boolean }>();
  private readonly unincluded: UnincludedFiles;
  private readonly missing = new Set<JsonString>();
  private comparisons = 0;

  constructor(
    private readonly declarations: Declarations,
    private readonly context: ResolveContext,
  ) {
    this.unincluded = new UnincludedFiles(declarations.files);
  }

  /** Reports a preset that is missing or out of reach. `from` may have inherited the name from another file. */
  follow(kind: PresetKind, name: JsonString, from: Declaration): Declaration | undefined {
    const target = this.declarations.named[kind].get(name.value);
    if (target?.file === from.file) return target;
    const { files, incomplete } = this.reachOf(from.file);
    if (incomplete || this.context.diagnostics.full) return target;
    if (!target) this.reportMissing(kind, name, from);
    else if (!files.has(target.file)) this.reportUnreachable(target, name);
    return target;
  }

  private reachOf(file: SourceFile): { files: Set<SourceFile>; incomplete: boolean } {
    let reach = this.reach.get(file);
    if (!reach) {
      const files = new Set([file]);
      for (const reached of files) for (const included of reached.includes) files.add(included);
      reach = { files, incomplete: [...files].some(({ incomplete }) => incomplete) };
      this.reach.set(file, reach);
    }
    return reach;
  }

  private reportMissing(kind: PresetKind, name: JsonString, from: Declaration): void {
    const { diagnostics } = this.context;
    if (this.missing.has(name)) return;
    this.missing.add(name);
    const elsewhere = this.unincluded.find(kind, name.value);
    // One include, or one rename of a preset with a near name, fixes every reference.
    const key = elsewhere === undefined ? `near ${kind} ${name.value}` : includeKey(name.file, elsewhere);
    if (diagnostics.has(key)) {
      diagnostics.alsoAt(key, { span: name, message: `${quoteNode(name)} is missing here too.` });
      return;
    }
    const verb =
      from.kind === kind ? 'inherits' : from.kind === 'workflow' ? 'has the step' : 'has the "configurePreset"';
    const problem = `The ${describePreset(from)} ${verb} ${quoteNode(name)}, but there is no such ${kind} preset`;
    if (elsewhere !== undefined) {
      diagnostics.error(name, `${problem} here. ${this.notIncluded(elsewhere, name.file)}`, { key });
      return;
    }
    const choices = this.choices(kind, from);
    const meant = nearest(name.value, choices);
    const start = `${problem}.${this.otherKind(kind, name, from)}`;
    if (meant !== undefined) {
      diagnostics.error(name, `${start} Did you mean ${quote(meant)}? If not, define it or include its file.`, { key });
    } else {
      const list = choices.length > 0 ? `, or use one of ${quoteAll(choices, MAX_CHOICES)}` : '';
      diagnostics.error(name, `${start} Define it, or include the file that does${list}.`);
    }
  }

  private notIncluded(target: string, from: SourceFile): string {
    const advice = from.includesByHost
      ? ` on ${this.context.host.systemName}. Define it for every system, or move the presets that need it into that file.`
      : `. ${includeAdvice(from, target)}`;
    return `${displayName(target, this.context)} defines it, but is not included${advice}`;
  }

  private otherKind(kind: PresetKind, name: JsonString, from: Declaration): string {
    const isOther = (preset: Declaration | undefined): boolean => preset !== undefined && preset !== from;
    const other = PRESET_KINDS.find((candidate) => isOther(this.declarations.named[candidate].get(name.value)));
    if (!other) return '';
    if (from.kind === kind) return ` A preset inherits only from its own kind, and that is a ${other} preset.`;
    return from.kind === 'workflow' ? ` There is a ${other} preset of that name.` : '';
  }

  /** Hidden presets exist to be inherited, so they come first as parents, and are no choice for anything else. */
  private choices(kind: PresetKind, from: Declaration): string[] {
    const presets = this.declarations.named[kind];
    this.comparisons += presets.size;
    if (this.comparisons > MAX_COMPARISONS) return [];
    return [...presets]
      .filter(([name, preset]) => preset !== from && !preset.file.outside && name.length <= MAX_CHOICE_LENGTH)
      .filter(([, { hidden }]) => from.kind === kind || !hidden)
      .sort(([, a], [, b]) => Number(b.hidden === true) - Number(a.hidden === true))
      .map(([name]) => name);
  }

  private reportUnreachable(target: Declaration, name: JsonString): void {
    // A name that is inherited comes from a file within reach, so an include there fixes it for both.
    const { file } = name;
    const { diagnostics } = this.context;
    const key = includeKey(file, target.file.path);
    if (diagnostics.has(key) || !target.name || this.reachOf(file).files.has(target.file)) return;
    let advice = target.file.outside
      ? 'Add that file to "include" in this one.'
      : includeAdvice(file, target.file.path);
    if (this.reachOf(target.file).files.has(file)) {
      advice =
        'That file includes this one, so including it back would be a cycle. Move the preset here, or to a file that this one includes.';
    }
    diagnostics.error(
      name,
      `The ${describePreset(target)}, on ${describeLocation(target.name, file)}, is unreachable from here: a file sees only its own presets and those that it includes. ${advice}`,
      { key, related: [{ span: target.name, message: 'Defined here.' }] },
    );
  }
}

/** One include fixes every reference from one file to another, so only the first is reported. */
function includeKey(from: SourceFile, target: string): string {
  return `include ${from.path} ${target}`;
}

function includeAdvice(from: SourceFile, target: string): string {
  const relative = path.relative(path.dirname(from.path), target).replaceAll(path.sep, '/');
  const needs = from.schema < INCLUDE_SINCE ? `, which needs ${describeSchema(INCLUDE_SINCE)}` : '';
  return `Add ${from.quote(relative)} to "include" in this file${needs}.`;
}
