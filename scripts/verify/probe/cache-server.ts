import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** The server side of Metro's HttpStore, in memory and on loopback. */
export async function startCacheServer(): Promise<{ url: string; close(): void }> {
  const entries = new Map<string | undefined, Buffer>();
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') entries.set(request.url, await buffer(request));
    const entry = entries.get(request.url);
    response.writeHead(entry ? 200 : 404).end(request.method === 'GET' ? entry : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close().closeAllConnections() };
}
