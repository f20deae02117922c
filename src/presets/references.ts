import path from 'node:path';
import { nearest, quoteAll } from '../base/suggest.js';
import { describePreset, PRESET_KINDS, type Declaration, type Declarations } from './declarations.js';
import { keyOf, type Faults } from './faults.js';
import { describePlace, type SourceFile } from './files/source.js';
import { quoteNode, type JsonString } from './json/node.js';
import type { PresetKind } from './model.js';
import { describeSchema } from './versions.js';

/** Each search for a near name goes through every preset. */
const MOST_COMPARISONS = 1_000_000;
const MOST_CHOICES = 12;
const INCLUDE_SINCE = 4;

/** Follows the names by which presets refer to each other. */
export class References {
  private readonly reach = new Map<SourceFile, { files: Set<SourceFile>; incomplete: boolean }>();
  private comparisons = 0;

  constructor(
    private readonly named: Declarations['named'],
    private readonly faults: Faults,
  ) {}

  /** Reports a preset that is missing or out of the reach of `from`, which may have inherited the name. */
  follow(kind: PresetKind, name: JsonString, from: Declaration): Declaration | undefined {
    const target = this.named[kind].get(name.value);
    if (target?.file === from.file) return target;
    const { files, incomplete } = this.reachOf(from.file);
    if (incomplete || this.faults.full) return target;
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
    const key = `missing ${keyOf(name)}`;
    if (this.faults.has(key)) return;
    const other = PRESET_KINDS.find(
      (candidate) => this.named[candidate].get(name.value) && this.named[candidate].get(name.value) !== from,
    );
    const aside = other ? ` There is a ${other} preset of that name, but it has to be a ${kind} preset.` : '';
    const problem = `The ${describePreset(from)} ${from.kind === kind ? 'inherits' : 'names'} ${quoteNode(name)}, but there is no such ${kind} preset.`;
    this.faults.error(name, problem + aside + this.advise(kind, name, from), { key });
  }

  private advise(kind: PresetKind, name: JsonString, from: Declaration): string {
    this.comparisons += this.named[kind].size;
    if (this.comparisons > MOST_COMPARISONS) return '';
    const choices = [...this.named[kind]]
      .filter(([, preset]) => preset !== from && !preset.file.outside && (from.kind === kind || !preset.hidden))
      .map(([choice]) => choice);
    const meant = nearest(name.value, choices);
    if (meant !== undefined) return ` Did you mean "${meant}"? If not, define it or include its file.`;
    const list = choices.length > 0 ? `, or use one of ${quoteAll(choices, MOST_CHOICES)}` : '';
    return ` Define it, or include the file that does${list}.`;
  }

  /** One include mends every reference from one file to another, so only the first is reported. */
  private reportUnreachable(target: Declaration, name: JsonString): void {
    // A name that is inherited comes from a file within reach, so an include there mends it for both.
    const { file } = name;
    const key = `unreachable ${file.path} ${target.file.path}`;
    if (this.faults.has(key) || !target.name || this.reachOf(file).files.has(target.file)) return;
    const relative = path.relative(path.dirname(file.path), target.file.path).replaceAll(path.sep, '/');
    const needs = file.schema < INCLUDE_SINCE ? `, which needs ${describeSchema(INCLUDE_SINCE)}` : '';
    const advice = this.reachOf(target.file).files.has(file)
      ? 'That file includes this one, so including it back would be a cycle. Move the preset here, or to a file that this one includes.'
      : `Add ${target.file.quote(relative)} to "include" in this file${needs}.`;
    this.faults.error(
      name,
      `The ${describePreset(target)}, on ${describePlace(target.name, file)}, is unreachable from here: a file sees only its own presets and those that it includes. ${advice}`,
      { key, related: [{ span: target.name, message: 'Defined here.' }] },
    );
  }
}
