// The compiler launcher of cmake-presets-action on Windows: node launcher.cjs COMMAND...
// It asks the action whether the result is cached. If the action is not running, it runs the command.
// A batch file would parse the arguments again, and limit their length.
const fs = require('node:fs');

const { CMAKE_PRESETS_ACTION_SERVER: server, ...env } = process.env;
// A launcher of the project's own may have been a generator expression that gives nothing.
const words = process.argv.slice(2);
const command = words.slice(Math.max(words.findIndex(Boolean), 0));

/** Resolves to `{}` if nobody answers. */
function ask(args) {
  return new Promise((resolve) => {
    // Only the job's own user can read this file, and so know the token.
    const { pipe, token } = JSON.parse(fs.readFileSync(`${server}/address`, 'utf8'));
    let answer = '';
    const socket = require('node:net').connect(pipe).setEncoding('utf8');
    socket.on('data', (text) => (answer += text).endsWith('\n') && socket.destroy());
    socket.on('error', () => undefined).on('close', () => resolve(answer.endsWith('\n') ? JSON.parse(answer) : {}));
    socket.write(`${JSON.stringify({ token, cwd: process.cwd(), args, env })}\n`);
  }).catch(() => ({}));
}

/** As CMake quotes it. Backslashes are doubled only in front of a quote. */
function quoted(word) {
  if (/^[^\s"&|<>^()]+$/.test(word)) return word;
  return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
}

function run(args, variables, stdio) {
  const { spawnSync } = require('node:child_process');
  const options = { env: { ...env, ...variables }, stdio };
  // Only cmd.exe starts a batch file, as it would have for the build tool.
  const { status, error } = /\.(bat|cmd)$/i.test(args[0])
    ? spawnSync(args.map(quoted).join(' '), { ...options, shell: true })
    : spawnSync(args[0], args.slice(1), options);
  if (error) console.error(`${args[0]}: ${error.message}`);
  return status ?? 1;
}

/** Calls `use` with the files for standard output and standard error. Undefined if that fails. */
function withCaptures(ticket, use) {
  try {
    return ['out', 'err'].map((name) => use(`${server}/${ticket}.${name}`));
  } catch {
    return undefined;
  }
}

function print([stdout, stderr], status) {
  if (stdout.length > 0) process.stdout.write(stdout);
  if (stderr.length > 0) process.stderr.write(stderr);
  return status;
}

function runPlainly() {
  // CMake's questions have no command to run.
  return command[0] === '--question' ? 1 : run(command, {}, 'inherit');
}

async function record({ ticket, args = command, env: variables }) {
  // Files and not pipes, since mspdbsrv.exe outlives the compiler and would hold a pipe open.
  const descriptors = withCaptures(ticket, (file) => fs.openSync(file, 'w'));
  if (!descriptors) return runPlainly();
  const status = run(args, variables, ['inherit', ...descriptors]);
  for (const descriptor of descriptors) fs.closeSync(descriptor);
  // Read them first: the action deletes empty ones, and Windows lists a deleted file until its last handle is closed.
  const printed = withCaptures(ticket, fs.readFileSync);
  // On a full disk the compiler's message is lost, and the job must explain itself.
  if (!printed || (status !== 0 && printed.every(({ length }) => length === 0))) return runPlainly();
  if (status === 0 && (await ask(['--finished', ticket])).action === 'run') return runPlainly();
  return print(printed, status);
}

async function main() {
  const reply = server ? await ask(command) : {};
  if (reply.action === 'done') return 0;
  if (reply.action === 'record') return record(reply);
  // Without its output a hit is no hit: Ninja learns of MSVC's headers from it.
  const printed = reply.action === 'print' && withCaptures(reply.ticket, fs.readFileSync);
  return printed ? print(printed, 0) : runPlainly();
}

main().then((status) => (process.exitCode = status));
