import { Assembler, named } from './assemble.js';
import type { ResolveContext } from './context.js';
import { nameSpan, type Declaration, type Declarations } from './declarations.js';
import { locationOf } from './files/source.js';
import { inherit, type Inherited } from './inherit/inherit.js';
import { sortByInheritance } from './inherit/graph.js';
import { checkRequirements } from './inherit/requirements.js';
import { VariableMaps, type VariableMap } from './inherit/variables.js';
import { as } from './json/node.js';
import { PresetExpansion, type Expanded } from './macros/preset.js';
import { Scopes } from './macros/scopes.js';
import { STEP_TYPES, type Presets, type StepType, type Unusable, type WorkflowPreset } from './model.js';
import { References } from './references.js';
import { warnAboutOwnFields, warnAboutStep, warnAboutVisiblePreset } from './warnings/presets.js';
import { readSteps } from './workflows.js';

/** Takes the presets from how they are written to what they mean: inheritance, then macros and conditions. */
export class Resolver {
  private readonly inherited = new Map<Declaration, Inherited>();
  private readonly unusable = new Map<Declaration, Unusable | undefined>();
  private readonly references: References;
  private readonly maps: VariableMaps;
  private readonly scopes: Scopes;
  private readonly expansion: PresetExpansion;

  constructor(
    private readonly declarations: Declarations,
    private readonly context: ResolveContext,
  ) {
    this.references = new References(declarations, context);
    this.maps = new VariableMaps(context.memory);
    this.scopes = new Scopes(context, declarations, this.inherited, this.maps);
    this.expansion = new PresetExpansion(context, this.scopes, this.maps);
  }

  resolve(): Omit<Presets, 'sourceDir' | 'files'> {
    this.inheritAll();
    const assembler = new Assembler(this.context);
    return {
      configure: this.expandAll('configure', (...preset) => assembler.configure(...preset)),
      build: this.expandAll('build', (...preset) => assembler.build(...preset)),
      test: this.expandAll('test', (...preset) => assembler.test(...preset)),
      package: this.expandAll('package', (...preset) => assembler.package(...preset)),
      workflow: this.workflows(),
    };
  }

  private inheritAll(): void {
    const { diagnostics } = this.context;
    const bounds = this.scopes.bounds();
    for (const kind of STEP_TYPES) {
      const graph = sortByInheritance(this.declarations.all[kind], this.references, diagnostics);
      for (const [preset, inherited] of inherit(graph, this.maps, bounds)) this.inherited.set(preset, inherited);
      checkRequirements(graph, ({ preset }) => this.inherited.get(preset), this.maps, diagnostics);
    }
  }

  private expandAll<T>(kind: StepType, assemble: (inherited: Inherited, expanded: Expanded) => T): Map<string, T> {
    const presets = new Map<string, T>();
    for (const preset of this.declarations.all[kind]) {
      const inherited = this.inherited.get(preset);
      if (!inherited) continue;
      const configure = this.configurePresetOf(inherited);
      const expanded = this.expansion.expand(inherited, this.environmentOf(inherited, configure));
      this.unusable.set(preset, expanded.unusable);
      if (!expanded.unusable) warnAboutVisiblePreset(inherited, configure, this.context.diagnostics);
      if (preset.name && !presets.has(preset.name.value)) presets.set(preset.name.value, assemble(inherited, expanded));
    }
    for (const preset of this.declarations.all[kind]) warnAboutOwnFields(preset, this.context.diagnostics);
    return presets;
  }

  /** CMake does not look at that of a hidden preset. */
  private configurePresetOf({ preset, fields }: Inherited): Declaration | undefined {
    const name = as('string', fields.get('configurePreset'));
    return name && preset.hidden === false ? this.references.follow('configure', name, preset) : undefined;
  }

  /** The configure preset's variables come unexpanded, and are expanded as the later preset. */
  private environmentOf({ preset, fields, environment }: Inherited, configure: Declaration | undefined): VariableMap {
    if (!configure || fields.get('inheritConfigureEnvironment')?.value === false) return environment;
    return this.maps.merge(environment, this.inherited.get(configure)?.environment, nameSpan(preset));
  }

  private workflows(): Map<string, WorkflowPreset> {
    const { references, inherited, declarations } = this;
    const { diagnostics } = this.context;
    const workflows = new Map<string, WorkflowPreset>();
    for (const preset of declarations.all.workflow) {
      const steps = readSteps(preset, {
        references,
        inherited,
        diagnostics,
        configurePresets: declarations.named.configure,
      });
      for (const step of steps) warnAboutStep(preset, step, step.target && this.unusable.get(step.target), diagnostics);
      if (!preset.name || workflows.has(preset.name.value)) continue;
      workflows.set(preset.name.value, {
        kind: 'workflow',
        ...named(preset),
        steps: steps.map(({ type, name }) => ({ type, name: name.value, location: locationOf(name) })),
      });
    }
    return workflows;
  }
}
