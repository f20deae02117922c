/** The value of the last of `flags` in `args`: `--flag value`, `--flag=value`, or with `attached` also `-Fvalue`. */
export function flagValue(args: readonly string[], flags: readonly string[], attached = false): string | undefined {
  let value: string | undefined;
  args.forEach((arg, index) => {
    for (const flag of flags) {
      if (arg === flag) value = args[index + 1] ?? '';
      else if (arg.startsWith(`${flag}=`)) value = arg.slice(flag.length + 1);
      else if (attached && arg.startsWith(flag)) value = arg.slice(flag.length);
    }
  });
  return value;
}

/** The user's arguments before and after the first `--`. */
export function splitAtDashes(all: readonly string[]): { args: string[]; nativeArgs: string[] } {
  const dashes = all.indexOf('--');
  return dashes < 0
    ? { args: [...all], nativeArgs: [] }
    : { args: all.slice(0, dashes), nativeArgs: all.slice(dashes + 1) };
}

/** The cache variables that `-DNAME=value` and `-D NAME:TYPE=value` set. */
export function definitionsIn(args: readonly string[]): Map<string, string> {
  const definitions = new Map<string, string>();
  args.forEach((arg, index) => {
    const text = args[index - 1] === '-D' ? arg : /^-D=?(.+)/s.exec(arg)?.[1];
    const [, name, value = ''] = /^([^:=]+)(?::[^=]*)?=(.*)/s.exec(text ?? '') ?? [];
    if (name !== undefined) definitions.set(name, value);
  });
  return definitions;
}

/** Whether arguments for CMake, CTest, Make or Ninja say how many jobs to run. */
export function setsJobs(args: readonly string[]): boolean {
  return args.some((arg) => /^(-j=?\d*|--(parallel|jobs)(=.*)?)$/.test(arg));
}
