import { readVariable } from '../../base/host.js';
import type { ResolveContext } from '../context.js';
import type { Declaration, Declarations } from '../declarations.js';
import type { Inherited } from '../inherit/inherit.js';
import { ownVariables, type VariableMap, type VariableMaps } from '../inherit/variables.js';
import { as, type JsonString } from '../json/node.js';
import type { Scope } from './expander.js';
import { ExpansionBounds } from './bounds.js';

/** Gives the macros their values in each preset. */
export class Scopes {
  private readonly processVariables = new Map<string, string | undefined>();

  constructor(
    private readonly context: ResolveContext,
    private readonly declarations: Declarations,
    private readonly inherited: ReadonlyMap<Declaration, Inherited>,
    private readonly maps: VariableMaps,
  ) {}

  of(preset: Declaration, environment: VariableMap): Scope {
    return {
      preset,
      builtin: (name) => {
        if (name === 'presetName') return preset.name?.value ?? '';
        if (name === 'generator') return preset.hidden ? '' : this.generatorFor(preset.name?.value ?? '');
        return name === 'fileDir' ? preset.file.folder : (this.context.macros.get(name) ?? '');
      },
      ownVariable: (name) => this.maps.get(environment, name),
      processVariable: this.processVariable,
    };
  }

  bounds(): ExpansionBounds {
    const definitions = new Map<string, JsonString[]>();
    const longest = new Map([...this.context.macros].map(([name, value]) => [name, value.length]));
    const note = (name: string, value = ''): unknown =>
      longest.set(name, Math.max(longest.get(name) ?? 0, value.length));
    for (const preset of Object.values(this.declarations.all).flat()) {
      note('presetName', preset.name?.value);
      note('generator', as('string', preset.fields.get('generator'))?.value);
      note('fileDir', preset.file.folder);
      for (const [name, node] of ownVariables(preset, 'environment')) {
        if (node.type === 'string' && !definitions.get(name)?.push(node)) definitions.set(name, [node]);
      }
    }
    return new ExpansionBounds({
      definitions,
      longestBuiltin: (name) => longest.get(name) ?? 0,
      processVariable: this.processVariable,
    });
  }

  /** Remembered, since on Windows each look-up goes through the whole environment. */
  private readonly processVariable = (name: string): string | undefined => {
    if (!this.processVariables.has(name)) this.processVariables.set(name, readVariable(this.context.host, name));
    return this.processVariables.get(name);
  };

  /** CMake goes by the name alone, so a preset can get the generator of another kind of preset with the same name. */
  private generatorFor(name: string): string {
    const { build, test, configure } = this.declarations.named;
    const field = (preset: Declaration | undefined, key: string): string =>
      as('string', preset && this.inherited.get(preset)?.fields.get(key))?.value ?? '';
    const dependent = build.get(name) ?? test.get(name);
    return field(configure.get(dependent ? field(dependent, 'configurePreset') : name), 'generator');
  }
}
