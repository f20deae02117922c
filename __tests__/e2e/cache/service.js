// GitHub's cache service (v2) on loopback, as far as @actions/cache uses it. Entries stay in memory.
import { createServer } from 'node:http';
import { buffer, json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const PIECE_BYTES = 4e6;

/**
 * Set `fault` to busy, denied, cut-off, garbled, silent-api or failed-upload.
 * Each request waits `delayMs`, and all transfers share `bytesPerSecond`.
 */
export async function startService({ delayMs = 0, bytesPerSecond = Infinity } = {}) {
  const service = { entries: [], fault: undefined, lookups: 0, bytesUp: 0, bytesDown: 0 };
  let busyUntil = 0;
  const carry = ({ length }) => {
    busyUntil = Math.max(busyUntil, performance.now()) + (length / bytesPerSecond) * 1000;
    return setTimeout(busyUntil - performance.now());
  };
  const reserved = [];
  const address = (entry) => `${service.env.ACTIONS_RESULTS_URL}account/blobs/${reserved.indexOf(entry)}?sig=signature`;

  const calls = {
    GetCacheEntryDownloadURL({ key, restore_keys: others = [], version }) {
      service.lookups++;
      const newest = (prefix) =>
        service.entries.findLast((one) => one.version === version && one.key.startsWith(prefix));
      const entry = [key, ...others].map(newest).find(Boolean);
      return entry ? { ok: true, matched_key: entry.key, signed_download_url: address(entry) } : { ok: false };
    },
    CreateCacheEntry({ key, version }) {
      if (service.fault === 'denied') return { ok: false, message: 'cache write denied: this job may only read' };
      reserved.push({ key, version, blocks: new Map() });
      return { ok: true, signed_upload_url: address(reserved.at(-1)) };
    },
    FinalizeCacheEntryUpload({ key }) {
      service.entries.push(reserved.findLast((entry) => entry.key === key));
      return { ok: true, entry_id: String(service.entries.length) };
    },
  };

  async function upload(entry, request, query) {
    const body = await buffer(request);
    service.bytesUp += body.length;
    await carry(body);
    if (query.get('comp') === 'block') entry.blocks.set(query.get('blockid'), body);
    else if (query.get('comp') !== 'blocklist') entry.bytes = body;
    else entry.bytes = Buffer.concat([...`${body}`.matchAll(/<Latest>(.*?)</g)].map(([, id]) => entry.blocks.get(id)));
  }

  async function download({ bytes }, response) {
    service.bytesDown += bytes.length;
    const half = bytes.subarray(0, bytes.length / 2);
    if (service.fault === 'garbled') return response.end(half);
    response.writeHead(200, { 'content-length': bytes.length });
    if (service.fault === 'cut-off') return response.write(half, () => response.destroy());
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      await carry(piece);
      response.write(piece);
    }
    return response.end();
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const name = pathname.split('/').at(-1);
    await setTimeout(delayMs);
    if (request.method === 'GET') return download(reserved[name], response);
    if (request.method === 'PUT') {
      await upload(reserved[name], request, searchParams);
      return response.writeHead(service.fault === 'failed-upload' ? 403 : 201).end();
    }
    if (service.fault === 'silent-api') return undefined;
    const busy = service.fault === 'busy';
    const answer = busy ? { code: 'resource_exhausted', msg: 'too many requests' } : calls[name](await json(request));
    return response.writeHead(busy ? 429 : 200, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  service.env = {
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: `http://127.0.0.1:${server.address().port}/`,
    ACTIONS_RUNTIME_TOKEN: 'token-of-the-stand-in-runner',
    NO_PROXY: '127.0.0.1',
  };
  service.close = () => {
    server.closeAllConnections();
    server.close();
  };
  return service;
}
