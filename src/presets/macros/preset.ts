import { Failure } from '../../base/diagnostic.js';
import { secretValues } from '../../base/secrets.js';
import { evaluate } from '../conditions/evaluate.js';
import { explainCondition } from '../conditions/explain.js';
import type { ResolveContext } from '../context.js';
import { nameSpan } from '../declarations.js';
import { locationOf, type Span } from '../files/source.js';
import type { Inherited } from '../inherit/inherit.js';
import { variablesIn, type VariableMap, type VariableMaps } from '../inherit/variables.js';
import { keySpan, member, stringsOf, type JsonNode, type JsonString } from '../json/node.js';
import { Budget, LIMITS, memoryLimit, MIB } from '../limits.js';
import type { Located, Unusable, PresetVariables } from '../model.js';
import { EXPANDED_FIELDS, VARIABLES } from './expanded-fields.js';
import { Expander, STEP_COST, type Scope } from './expander.js';
import type { Scopes } from './scopes.js';
import { spanOf } from './syntax.js';
import { VariablesView } from './variables-view.js';

/** What a variable that is handed out costs, beside its text. */
const ENTRY_COST = 96;

/** A preset with its macros expanded. A string that cannot be expanded stays as it is written. */
export interface Expanded {
  unusable: Unusable | undefined;
  /** The strings of each field that takes macros. */
  strings: ReadonlyMap<string, Located<string>[]>;
  environment: PresetVariables;
  /** `cacheVariables`, with `overrides` on top. */
  variables(overrides: ReadonlyMap<string, Located<string>>): PresetVariables;
}

export class PresetExpansion {
  private readonly checking: Budget<Span>;
  private readonly reading: Budget<Span>;
  /** Fields without macros, which are the same for every preset that inherits them. */
  private readonly literals = new Map<JsonNode, Located<string>[]>();
  private secrets?: string[];

  constructor(
    private readonly context: ResolveContext,
    private readonly scopes: Scopes,
    private readonly maps: VariableMaps,
  ) {
    this.checking = new Budget(LIMITS.allExpansion, (span) => {
      context.diagnostics.limit(
        span,
        `Here the expansion of all presets together passes the limit of ${LIMITS.allExpansion / MIB} MiB.`,
      );
    });
    this.reading = new Budget(Math.max(LIMITS.allExpansion, memoryLimit() / 4), refuseToRead);
  }

  /** Goes in CMake's order: the environment, the condition, the other fields. */
  expand({ preset, fields, condition, variables }: Inherited, environment: VariableMap): Expanded {
    const scope = this.scopes.of(preset, environment);
    const expander = new Expander(scope, this.checking, this.context.diagnostics);
    this.check(environment, true, scope, expander);
    const result = evaluate(condition, expander);
    const strings = new Map<string, Located<string>[]>();
    for (const field of EXPANDED_FIELDS[preset.kind]) {
      const node = fields.get(field);
      if (field === VARIABLES) this.check(variables, false, scope, expander);
      else if (node) strings.set(field, this.expandField(node, expander));
    }
    let unusable: Unusable | undefined;
    if (preset.hidden) {
      const location = locationOf(keySpan(member(preset.node, 'hidden') ?? preset.node));
      unusable = {
        reason: 'hidden',
        location,
        explanation: 'is hidden, so it can only be inherited',
        unsetVariables: [],
      };
    } else if (expander.vendor) {
      const { node, macro } = expander.vendor;
      const explanation = `uses the macro ${node.file.quote(macro.text)}, which only that vendor's tool can expand`;
      unusable = { reason: 'vendor', location: locationOf(spanOf(node, macro)), explanation, unsetVariables: [] };
    } else if (condition && result?.holds === false) {
      unusable = explainCondition(
        condition,
        result.comparisons,
        () => (this.secrets ??= secretValues(this.context.host.env)),
      );
    }
    return {
      unusable,
      strings,
      environment: this.view(environment, true, scope),
      variables: (overrides) => this.view(variables, false, scope, overrides),
    };
  }

  /** Expands the variables that might fail. */
  private check(map: VariableMap, isEnvironment: boolean, { preset }: Scope, expander: Expander): void {
    if (this.checking.exhausted || expander.vendor) return;
    const mayFail = variablesIn(map, preset.file.schema);
    if (!this.checking.spend(STEP_COST * mayFail.length, nameSpan(preset))) return;
    for (const { name, node } of mayFail) {
      if (node.type === 'string' && expander.diagnostics) expander.expand(node, isEnvironment ? name : undefined);
    }
  }

  private expandField(node: JsonNode, expander: Expander): Located<string>[] {
    const known = this.literals.get(node);
    if (known) return known;
    if (this.checking.exhausted) return [];
    const nodes =
      node.type === 'object'
        ? ['any', 'setup', 'cleanup'].flatMap((key) => stringsOf(member(node, key)))
        : stringsOf(node);
    const strings = nodes.map((item) => locate(item, expander));
    if (node.type === 'array' && !nodes.some(({ value }) => value.includes('$'))) this.literals.set(node, strings);
    return strings;
  }

  private view(
    map: VariableMap,
    isEnvironment: boolean,
    scope: Scope,
    overrides?: ReadonlyMap<string, Located<string>>,
  ): PresetVariables {
    const read = (name: string, node: JsonNode | undefined, expander: Expander): Located<string> | undefined => {
      if (node && this.reading.exhausted) refuseToRead(node);
      if (node?.type === 'boolean') return { value: node.value ? 'TRUE' : 'FALSE', location: locationOf(node) };
      return node?.type === 'string' ? locate(node, expander, isEnvironment ? name : undefined) : undefined;
    };
    return new VariablesView(
      (name) => overrides?.get(name) ?? read(name, this.maps.get(map, name), new Expander(scope, this.reading)),
      () => {
        const set = variablesIn(map).filter(({ node }) => node.type === 'string' || node.type === 'boolean');
        return new Set([...set.map(({ name }) => name), ...(overrides?.keys() ?? [])]);
      },
      () => {
        const expander = new Expander(scope, this.reading);
        const all = new Map<string, Located<string>>();
        for (const { name, node } of variablesIn(map)) {
          this.reading.spend(ENTRY_COST + name.length, node);
          const value = read(name, node, expander);
          if (value) all.set(name, value);
        }
        for (const [name, value] of overrides ?? []) all.set(name, value);
        return all;
      },
    );
  }
}

function refuseToRead(span: Span): never {
  const message = 'Here the expanded variables of all presets together pass the limit on memory.';
  throw new Failure({ severity: 'error', tool: 'presets', code: 'limit', message, location: locationOf(span) });
}

function locate(node: JsonString, expander: Expander, name?: string): Located<string> {
  return { value: expander.expand(node, name)?.text ?? node.value, location: locationOf(node) };
}
