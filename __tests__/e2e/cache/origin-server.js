// Usage: fork(this, [FOLDER]). Serves the folder's files and repositories. Below /private it wants a password.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';

const [folder] = process.argv.slice(2);

async function answer(request) {
  const [name, call] = request.url.replace('/private', '').slice(1).split('/');
  if (call === undefined) return ['application/x-tar', readFileSync(path.join(folder, name))];
  const uploadPack = (input, ...options) =>
    execFileSync('git', ['upload-pack', '--stateless-rpc', ...options, name], { cwd: folder, input });
  if (request.method === 'POST') return ['application/x-git-upload-pack-result', uploadPack(await buffer(request))];
  const refs = Buffer.concat([Buffer.from('001e# service=git-upload-pack\n0000'), uploadPack('', '--advertise-refs')]);
  return ['application/x-git-upload-pack-advertisement', refs];
}

const server = createServer(async (request, response) => {
  if (request.url.startsWith('/private') && !request.headers.authorization) return response.writeHead(401).end();
  const [type, body] = await answer(request);
  appendFileSync(path.join(folder, 'requests'), `${body.length}\n`);
  return response.writeHead(200, { 'content-type': type }).end(body);
});
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on('disconnect', () => process.exit());
