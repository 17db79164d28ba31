import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

/** A chat service on loopback. It answers with each of `answers` in turn, and then with 200. */
export async function startReceiver() {
  const messages: string[] = [];
  const answers: (number | Promise<number>)[] = [];
  const server = createServer(async (request, response) => {
    messages.push(((await json(request)) as { text: string }).text);
    response.writeHead(await (answers.shift() ?? 200), { location: '/elsewhere' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/services/SECRET-PATH`;
  return { url, messages, answers, stop: () => void server.close().closeAllConnections() };
}
