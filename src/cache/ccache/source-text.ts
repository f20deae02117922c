import { writeFileSync } from 'node:fs';
import type { Environment } from '../../base/host.js';

/** Reads a rule for Make, and prints the files that it names. A plain `#define` shows in the tokens where it is used. */
const PRINT_FILES = String.raw`
{
  gsub(/\\ /, "\001")
  for (i = (NR == 1 ? 2 : 1); i <= NF; i++) {
    if ((file = $i) == "\\") continue
    gsub(/\001/, " ", file); gsub(/\\#/, "#", file); gsub(/\$\$/, "$", file)
    while ((status = (getline line < file)) > 0)
      print (line ~ /^[ \t]*#[ \t]*define[ \t]/ && line !~ /\/[*\/]/ ? "#define" : line)
    if (status < 0) exit
    close(file)
    files++
  }
}
END { exit (status < 0 || !files) }`;

/** ccache hashes what its preprocessor writes to standard error. Where any of this fails, `-C` keeps the comments. */
const AROUND_PREPROCESSOR = `
case "$*" in *-Wsystem-headers*) which=-MD ;; *) which=-MMD ;; esac
exec 4>&1
rule=$("$@" $which -MT all -MF /dev/fd/3 3>&1 >&4) &&
  printf '%s\\n' "$rule" | LC_ALL=C awk '${PRINT_FILES}' >&2 ||
  exec "$@" -C
`;

/**
 * Makes ccache tell sources apart by comments and spacing too: `// fall through` and indentation change warnings.
 * Its own setting for comments takes in those of the system's headers, which makes a hit nearly twice as slow.
 */
export function countSourceText(tempDir: string, env: Environment): Environment {
  const comments = { CCACHE_COMMENTS: '1' };
  // ccache splits a prefix at spaces.
  if (process.platform === 'win32' || tempDir.includes(' ') || env.CCACHE_PREFIX_CPP) return comments;
  const script = `${tempDir}/preprocess.sh`;
  try {
    writeFileSync(script, AROUND_PREPROCESSOR);
  } catch {
    return comments;
  }
  // Without CPP2, ccache would show the preprocessor's standard error.
  return { CCACHE_PREFIX_CPP: `/bin/sh ${script}`, CCACHE_CPP2: '1' };
}
