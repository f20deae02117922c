import path from 'node:path';
import { openAccess } from './cache/access.js';
import { readOptions } from './options.js';

const { env } = process;
const workspace = (env.GITHUB_WORKSPACE ?? '') || process.cwd();
const { options, errors } = readOptions((name) => env[`INPUT_${name.toUpperCase()}`], workspace);

// Not from import.meta, which the bundler would fix at build time.
const service = path.join(path.dirname(process.argv[1] ?? ''), 'cache-service.js');
// The service's process is the slowest thing to start, so it starts before the rest of this one has loaded.
const cacheAccess = options.mode === 'run' && errors.length === 0 ? openAccess(options, env, service) : undefined;

const { act } = await import('./action/act.js');
await act(options, errors, { env, workspace, cacheAccess });
