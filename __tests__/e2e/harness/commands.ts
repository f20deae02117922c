// Reads what an action tells the runner.

const ESCAPES = { '%0D': '\r', '%0A': '\n', '%3A': ':', '%2C': ',', '%25': '%' };
const unescape = (text, codes) => text.replace(codes, (code) => ESCAPES[code]);

function commandOf(line) {
  const modern = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line);
  const [, name, list = '', message] = modern ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line) ?? [];
  if (name === undefined) return undefined;
  const pairs = list.split(modern ? ',' : ';').flatMap((pair) => {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    return key ? [[key, /^(line|col|end\w+)$/.test(key) ? Number(value) : unescape(value, /%(0D|0A|3A|2C|25)/g)]] : [];
  });
  return { name, properties: Object.fromEntries(pairs), message: unescape(message, /%(0D|0A|25)/g) };
}

/** The workflow commands that a runner would obey: none between `stop-commands` and its token. */
export function commandsOf(log) {
  const commands = [];
  let resume;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const command = commandOf(line);
    if (!command) continue;
    if (resume) resume = command.name === resume ? undefined : resume;
    else if (command.name === 'stop-commands') resume = command.message;
    else commands.push(command);
  }
  return commands;
}

/** Each has `level`, `message` and what it was given of `title`, `file`, `line`, `col`, `endLine` and `endColumn`. */
export function annotationsOf(commands) {
  return commands
    .filter(({ name }) => ['error', 'warning', 'notice'].includes(name))
    .map(({ name, message, properties }) => ({ level: name, message, ...properties }));
}

/** The content of a file such as GITHUB_OUTPUT. */
export function pairsOf(text) {
  const entries = text.replaceAll('\r\n', '\n').matchAll(/^([^=\n]+?)(?:<<(.+)\n([^]*?)\n\2$|=(.*))/gm);
  return Object.fromEntries([...entries].map(([, name, , block, line]) => [name, block ?? line]));
}
