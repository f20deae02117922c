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

function run(args, variables, stdio) {
  const { spawnSync } = require('node:child_process');
  const options = { env: { ...env, ...variables }, stdio };
  const quoted = (word) => (/^[^\s"&|<>^()]+$/.test(word) ? word : `"${word.replaceAll('"', '\\"')}"`);
  // Only cmd.exe starts a batch file, as it would have for the build tool.
  const { status, error } = /\.(bat|cmd)$/i.test(args[0])
    ? spawnSync(args.map(quoted).join(' '), { ...options, shell: true })
    : spawnSync(args[0], args.slice(1), options);
  if (error) console.error(`${args[0]}: ${error.message}`);
  return status ?? 1;
}

/** Whether there was anything to print. */
function print(files) {
  const outputs = ['out', 'err'].map((name) =>
    fs.existsSync(`${files}.${name}`) ? fs.readFileSync(`${files}.${name}`) : '',
  );
  if (outputs[0].length > 0) process.stdout.write(outputs[0]);
  if (outputs[1].length > 0) process.stderr.write(outputs[1]);
  return outputs.some(({ length }) => length > 0);
}

function openCaptures(files) {
  try {
    return ['out', 'err'].map((name) => fs.openSync(`${files}.${name}`, 'w'));
  } catch {
    return undefined;
  }
}

async function main() {
  const { action, ticket, args = command, env: variables } = server ? await ask(command) : {};
  const files = `${server}/${ticket}`;
  const runPlainly = () => (command[0] === '--question' ? 1 : run(command, {}, 'inherit'));
  if (action === 'print') print(files);
  if (action === 'print' || action === 'done') return 0;

  // Files and not pipes, since mspdbsrv.exe outlives the compiler and would hold a pipe open.
  const captures = action === 'record' && openCaptures(files);
  if (!captures) return runPlainly();
  const status = run(args, variables, ['inherit', ...captures]);
  for (const descriptor of captures) fs.closeSync(descriptor);
  if (status === 0 && (await ask(['--finished', ticket])).action === 'run') return runPlainly();
  // On a full disk the compiler's message is lost, and the job must explain itself.
  return print(files) || status === 0 ? status : runPlainly();
}

main().then((status) => (process.exitCode = status));
