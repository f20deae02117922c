import { COMMANDS, flagsOf, PROGRAM, type CommandName, type Flag } from './commands.js';

const INDENT = '      ';
const LINE = /\S.{0,72}(?= |$)|\S+/g;

function describe([name, flag]: [string, Flag]): string {
  const text = flag.description.replaceAll('`', '"') + (flag.default ? ` Default: ${flag.default}` : '');
  const lines = text.match(LINE) ?? [];
  return [`  --${name} ${flag.value ?? ''}`.trimEnd(), ...lines.map((line) => INDENT + line)].join('\n');
}

export function helpText(command?: CommandName): string {
  if (command) {
    const flags = [...flagsOf(command)].map(describe).join('\n');
    return `Usage: ${PROGRAM} ${command} [flags]\n\n${COMMANDS[command]}\n\nFlags:\n${flags}`;
  }
  const commands = Object.entries(COMMANDS).map(([name, description]) => `  ${name.padEnd(10)}${description}`);
  return `Usage: ${PROGRAM} <command> [flags]

Runs a C or C++ project's CI from its CMakePresets.json.

Commands:
${commands.join('\n')}

Flags:
  --help     Show this text, or after a command its flags.
  --version  Show the version.

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`;
}
