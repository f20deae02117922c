import { Failure } from '../../base/diagnostic.js';
import type { Environment } from '../../base/host.js';
import { argumentAsVariable, looksSecret, maskSecrets, secretValues } from '../../base/secrets.js';
import type { Outcome } from '../../outcome.js';
import type { Plan } from '../../plan/model.js';
import { valuesOf } from '../../plan/steps.js';
import { STEP_TYPES, type Presets } from '../../presets/model.js';
import { withoutColour } from '../text.js';

/** Hides the secrets that we know of. It comes before any cutting or escaping, which would leave them unmatched. */
export type Mask = (text: string) => string;

/** A chain of presets that adds a variable at each link has a quadratic number. */
const MAX_VARIABLES = 10_000;
const NAMES_AN_ADDRESS = /UR[LI]|PROXY/i;

export function maskOf(environments: Environment[]): Mask {
  const secrets = secretValues(...environments);
  return (text) => maskSecrets(withoutColour(text), secrets);
}

/** Knows the secrets of the process, of the presets, and of arguments such as `-DAPI_TOKEN=...`. */
export function maskFor(outcome: Outcome, env: Environment): Mask {
  const plan = outcome.mode === 'run' ? outcome.plan : undefined;
  const environments = [env];
  try {
    const more = plan ? variablesOfPlan(plan) : outcome.presets && variablesOfPresets(outcome.presets);
    for (const variables of more ?? []) environments.push(variables);
  } catch (error) {
    // What is past the limit on expansion has reached no message either.
    if (!(error instanceof Failure)) throw error;
  }
  return maskOf(environments);
}

function* variablesOfPlan({ configure, steps }: Plan): Generator<Environment> {
  for (const { env, args, nativeArgs } of steps) yield* [env, ...[...args, ...nativeArgs].map(argumentAsVariable)];
  yield valuesOf(configure.environment);
  yield valuesOf(configure.cacheVariables);
  for (const { preset } of steps) if (preset) yield valuesOf(preset.environment);
}

/** If nothing runs, any preset's may be quoted. Reading one expands it, so this goes by the names. */
function* variablesOfPresets(presets: Presets): Generator<Environment> {
  let seen = 0;
  for (const kind of STEP_TYPES) {
    for (const { environment } of presets[kind].values()) {
      for (const name of environment.keys()) {
        if (++seen > MAX_VARIABLES) return;
        if (looksSecret(name) || NAMES_AN_ADDRESS.test(name)) yield { [name]: environment.get(name)?.value };
      }
    }
  }
}
