import { BlockList, isIP } from 'node:net';

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

const unbracketed = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export function isIpAddress(host: string): boolean {
  return isIP(unbracketed(host)) !== 0;
}

export function isLoopback(host: string): boolean {
  const address = unbracketed(host);
  const family = isIP(address);
  return family ? loopback.check(address, family === 6 ? 'ipv6' : 'ipv4') : address.toLowerCase() === 'localhost';
}

/** The origin that a `Host` header names, or null when it holds anything but a host and a port. */
export function originOfHost(host: string | undefined, protocol: string): URL | null {
  return host && /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i.test(host) ? URL.parse(`${protocol}//${host}`) : null;
}
