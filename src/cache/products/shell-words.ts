const POSIX_WORD = /(?:[^\s"'\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')+/gs;
const POSIX_QUOTING = /\\(.)|"((?:[^"\\]|\\.)*)"|'([^']*)'/gs;
const WINDOWS_WORD = /(?:\\"|[^\s"]|"(?:\\"|[^"])*")+/g;

/** The words of a command line that a build tool runs on this system. */
export function splitCommand(command: string): string[] {
  if (process.platform === 'win32') return (command.match(WINDOWS_WORD) ?? []).map((word) => word.replaceAll('"', ''));
  return (command.match(POSIX_WORD) ?? []).map((word) =>
    word.replace(POSIX_QUOTING, (_, escaped?: string, double?: string, single?: string) => {
      return escaped ?? single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '';
    }),
  );
}

/** Whether the shell, or Make, puts something into the command that its text does not show. */
export function substitutes(command: string): boolean {
  if (process.platform === 'win32') return /^cmd(\.exe)? .*%\w+%/i.test(command);
  return /[`$]/.test(command.replace(/\\\$\$?|\\.|'[^']*'/g, ''));
}
