import type { Environment } from '../base/host.js';

export interface Answer {
  /** Whether the program exited with 0. */
  ok: boolean;
  stdout: string;
  stderr: string;
}

function definedVariables(env: Environment): Record<string, string> {
  return Object.fromEntries(Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined));
}

/** Asks a program something that it answers at once and in a few lines. Throws where it cannot be started. */
export async function query(
  program: string,
  args: string[],
  { env, cwd }: { env: Environment; cwd?: string },
): Promise<Answer> {
  const { getExecOutput } = await import('@actions/exec');
  // The first argument is parsed as a command line.
  const quoted = `"${program.replaceAll('"', '\\"')}"`;
  // No `input`, not even an empty one: writing it throws past every handler where the program has already ended.
  const { exitCode, stdout, stderr } = await getExecOutput(quoted, args, {
    env: definedVariables(env),
    cwd,
    silent: true,
    ignoreReturnCode: true,
  });
  return { ok: exitCode === 0, stdout, stderr };
}
