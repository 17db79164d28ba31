import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { InputError, messageOf } from '@/lib/input/input-error';

/** Starts listening, and returns the address to open in a browser on this machine. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const causes: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use on ${host}. Choose another with --port.`,
      EACCES: `Port ${port} needs privileges that this user lacks. Choose another with --port.`,
      EADDRNOTAVAIL: `${host} is not an address of this machine. Check --host.`,
    };
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new InputError(causes[code] ?? `Cannot listen on ${host}:${port}: ${messageOf(error)}`);
  }
  const shown = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIPv6(shown) ? `[${shown}]` : shown}:${(server.address() as AddressInfo).port}`;
}

/** Takes no more requests, and waits a while for those under way. */
export async function drain(server: Server, graceMs: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), graceMs);
  await closed;
  clearInterval(idle);
  clearTimeout(deadline);
}
