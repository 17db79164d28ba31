import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';

/** Serves one repository over git's smart HTTP on loopback, to those who give `user:password`. */
export async function gitHost(dir: string, credentials: string) {
  const host = { credentials, address: '', close: () => server.close() };
  const server = createServer(async (request, response) => {
    if (request.headers.authorization !== `Basic ${btoa(host.credentials)}`) {
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
    }
    const advertising = request.method === 'GET';
    const args = ['upload-pack', '--stateless-rpc', ...(advertising ? ['--advertise-refs'] : []), join(dir, '.git')];
    const git = spawn('git', args);
    response.setHeader('content-type', `application/x-git-upload-pack-${advertising ? 'advertisement' : 'result'}`);
    if (advertising) response.write('001e# service=git-upload-pack\n0000');
    request.pipe(git.stdin.on('error', () => {}));
    git.stdout.pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return host;
}
