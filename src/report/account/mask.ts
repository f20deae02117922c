import type { Environment } from '../../base/host.js';
import { maskSecrets, secretValues } from '../../base/secrets.js';
import type { Outcome } from '../../outcome.js';
import type { Plan } from '../../plan/model.js';
import { valuesOf } from '../../plan/steps.js';
import { STEP_TYPES, type Presets } from '../../presets/model.js';
import { withoutColour } from '../text.js';

/** Hides the secrets that we know of. It comes before any cutting or escaping, which would leave them unmatched. */
export type Mask = (text: string) => string;

const DEFINITION = /^(?:-D|--)?([\w.-]+)(?::\w+)?=(.*)$/s;
/** Where nothing runs, any preset's may be quoted. A chain that adds one at each link has a quadratic number. */
const MOST_VARIABLES = 10_000;

export function maskOf(environments: Environment[]): Mask {
  const secrets = environments.flatMap((env) => secretValues(env));
  const distinct = [...new Set(secrets)].sort((a, b) => b.length - a.length);
  return (text) => maskSecrets(withoutColour(text), distinct);
}

/** Knows the secrets of the process, of the presets, and of arguments such as `-DAPI_TOKEN=...`. */
export function maskFor(outcome: Outcome, env: Environment): Mask {
  if (outcome.mode === 'run' && outcome.plan) return maskOf([env, ...variablesOfPlan(outcome.plan)]);
  return maskOf([env, ...(outcome.presets ? variablesOfPresets(outcome.presets) : [])]);
}

function variablesOfPlan({ configure, steps }: Plan): Environment[] {
  return [
    valuesOf(configure.environment),
    valuesOf(configure.cacheVariables),
    ...steps.flatMap(({ preset, env, args, nativeArgs }) => [
      env,
      preset ? valuesOf(preset.environment) : {},
      ...[...args, ...nativeArgs].map((argument) => {
        const [, name = '', value = argument] = DEFINITION.exec(argument) ?? [];
        return { [name.replaceAll('-', '_')]: value };
      }),
    ]),
  ];
}

function* variablesOfPresets(presets: Presets): Generator<Environment> {
  let seen = 0;
  for (const kind of STEP_TYPES) {
    for (const { environment } of presets[kind].values()) {
      if ((seen += environment.size) > MOST_VARIABLES) return;
      if (environment.size > 0) yield valuesOf(environment);
    }
  }
}
