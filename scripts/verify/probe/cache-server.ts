import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** The server side of Metro's HttpStore, in memory and on loopback. */
export async function startCacheServer(): Promise<{ url: string; close(): void }> {
  const entries = new Map<string | undefined, Buffer>();
  const server = createServer(async (request, response) => {
    // Metro does not wait for its writes, so a build that ends may cut one short.
    const written = request.method === 'PUT' && (await buffer(request).catch(() => null));
    if (written) entries.set(request.url, written);
    const entry = entries.get(request.url);
    response.writeHead(entry ? 200 : 404).end(request.method === 'GET' ? entry : undefined);
  });
  // A build that transforms in its own process can leave a socket idle for long, and HttpStore crashes on a closed one.
  server.keepAliveTimeout = server.headersTimeout = server.requestTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
