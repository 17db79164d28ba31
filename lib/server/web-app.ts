import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError } from '@/lib/input/input-error';
import { packageRoot } from '@/lib/input/package-root';

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

type LoadConfig = (phase: string, dir: string) => Promise<unknown>;
type CreateApp = (options: object) => { prepare(): Promise<void>; getRequestHandler(): RequestHandler };

/** Loads the pages and routes of app/, as built or, for `dev`, from their source. */
export async function loadWebApp(httpServer: Server, dev: boolean): Promise<RequestHandler> {
  const dir = dev ? packageRoot() : join(packageRoot(), '.next', 'standalone');
  // The standalone build has no config file. This is how the server script that Next writes beside it passes one.
  if (!dev) process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = builtConfig(dir);
  Object.assign(process.env, { NODE_ENV: dev ? 'development' : 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const require = createRequire(join(dir, 'package.json'));
  const createApp = require('next') as CreateApp;
  // Next prints how long its config took to load, on stdout, unless it finds it loaded already.
  if (!dev) await (require('next/dist/server/config').default as LoadConfig)('phase-production-server', dir);
  const { port } = httpServer.address() as AddressInfo;
  // Next listens there for upgrades, which would pass the guard by. Only hot reloading needs them.
  const app = createApp({ dev, dir, port, hostname: 'localhost', httpServer: dev ? httpServer : new EventEmitter() });
  await app.prepare();
  return app.getRequestHandler();
}

function builtConfig(dir: string): string {
  const file = join(dir, '.next', 'required-server-files.json');
  if (!existsSync(file)) throw new InputError('The dashboard has not been built. Run `npm run build`.');
  return JSON.stringify((JSON.parse(readFileSync(file, 'utf8')) as { config: unknown }).config);
}
