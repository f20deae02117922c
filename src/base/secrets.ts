import type { Environment } from './host.js';

const SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(KEY|PAT|PASS|AUTH|DSN|SAS)(_|$)/i;
/** These name where a secret is kept, or how it is used, and hold none. */
const POINTS_ELSEWHERE = /_(FILE|PATH|DIR|SOCK|URL)$|^INPUT_CACHE-KEY$/i;
const PASSWORD_IN_URL = /:\/\/[^/:@\s]*:([^/@\s]+)@/g;
/** Shorter values, such as `true` or `1`, turn up in any file by chance. */
const MIN_SECRET_LENGTH = 6;

export function looksSecret(name: string): boolean {
  return SECRET_NAME.test(name) && !POINTS_ELSEWHERE.test(name);
}

/** What must be neither stored nor shown, longest first: values of secret-looking variables, and passwords in URLs. */
export function secretValues(...environments: Environment[]): string[] {
  const found = new Set<string>();
  for (const [name, value = ''] of environments.flatMap((env) => Object.entries(env))) {
    for (const [, password = ''] of value.matchAll(PASSWORD_IN_URL)) found.add(password);
    if (looksSecret(name)) for (const line of value.split(/[\r\n]+/)) found.add(line.trim());
  }
  return [...found].filter((value) => value.length >= MIN_SECRET_LENGTH).sort((a, b) => b.length - a.length);
}

/** An argument such as `-DAPI_TOKEN=...` or `--auth-token=...`, as a variable for `secretValues`. */
export function argumentAsVariable(argument: string): Environment {
  const [, name = '', value = argument] = /^(?:-D|--)?([\w.-]+)(?::\w+)?=(.*)$/s.exec(argument) ?? [];
  return { [name.replaceAll('-', '_')]: value };
}

export function maskSecrets(text: string, secrets: readonly string[]): string {
  return secrets.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}
