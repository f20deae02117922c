import { COMMANDS, flagsOf, OPERANDS, PROGRAM, SHORT_FLAGS, type CommandName, type CliFlag } from './commands.js';

const INDENT = '      ';
const LINE = /\S.{0,72}(?= |$)|\S+/g;

function describe([name, flag]: [string, CliFlag]): string {
  const alone = flag.value === 'JOBS' ? ' Without a value, it means "auto".' : '';
  const text = flag.description.replaceAll('`', '"') + alone + (flag.default ? ` Default: ${flag.default}` : '');
  const lines = text.match(LINE) ?? [];
  const short = SHORT_FLAGS[name] ? `-${SHORT_FLAGS[name]}, ` : '';
  return [`  ${short}--${name} ${flag.value ?? ''}`.trimEnd(), ...lines.map((line) => INDENT + line)].join('\n');
}

export function helpText(command?: CommandName): string {
  if (command) {
    const flags = [...flagsOf(command)].map(describe).join('\n');
    const usage = [PROGRAM, command, OPERANDS[command], '[flags]'].filter(Boolean).join(' ');
    return `Usage: ${usage}\n\n${COMMANDS[command]}\n\nFlags:\n${flags}`;
  }
  const commands = Object.entries(COMMANDS).map(([name, description]) => `  ${name.padEnd(10)}${description}`);
  return `Usage: ${PROGRAM} <command> [flags]

Runs a C or C++ project's CI from its CMakePresets.json.

Commands:
${commands.join('\n')}

Flags:
  --help     Show this text, or after a command its flags.
  --version  Show the version.

Examples:
  ${PROGRAM} run ci -j
  ${PROGRAM} run ci --dry-run
  ${PROGRAM} validate CMakePresets.json

The exit code is 0 for success, 1 for a failure and 2 for wrong usage.`;
}
