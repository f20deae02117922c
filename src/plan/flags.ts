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
