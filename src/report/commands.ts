import type { Account } from './account/index.js';
import { linesOf } from './text.js';

/** The lines to type in the root of a checkout to repeat a run. */
export function repeatCommands({ run, sourceDir }: Account, windows = process.platform === 'win32'): string[] {
  const commands = (run?.steps ?? []).map(({ command }) => command).filter((command) => command.length > 0);
  if (commands.length > 0 && sourceDir !== '.') commands.unshift(['cd', sourceDir]);
  return commands.flatMap((command) => linesOf(command.map((word) => quoted(word, windows)).join(' ')));
}

/** For a POSIX shell or PowerShell. The word itself never changes, so the runner can still mask a secret in it. */
function quoted(word: string, windows: boolean): string {
  // PowerShell splits a bare `-DA=1.2` at the dot.
  if ((windows ? /^(?:[\w/\\][\w/\\.:=+-]*|-[\w=+/-]*)$/ : /^[\w@%+=:,./-]+$/).test(word)) return word;
  if (!word.includes("'")) return `'${word}'`;
  if (!/["$`\\!]/.test(word)) return `"${word}"`;
  return windows ? `@'\n${word}\n'@` : `"$(cat <<'END_OF_ARGUMENT'\n${word}\nEND_OF_ARGUMENT\n)"`;
}
