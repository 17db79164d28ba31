import { createServer, type Server } from 'node:http';
import { guardRequest } from '@/lib/auth/guard';
import { startAccess } from '@/lib/auth/start';
import { holdForServing } from '@/lib/store/folder-lock';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { addOrReuseRepository } from './add-project';
import { drain, listen } from './listen';
import type { ServerSettings } from './settings';
import { checkRepository } from './sources/check';
import { parseRepository, type Repository } from './sources/repository';
import { superviseWorker } from './supervisor';
import { loadWebApp, type RequestHandler } from './web-app';

const SHUTDOWN_GRACE_MS = 8000;

/** Runs the dashboard and its worker until SIGTERM or SIGINT. */
export async function serve(settings: ServerSettings, repositoryText: string | undefined): Promise<void> {
  const signalled = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  const repository = repositoryText === undefined ? null : parseRepository(repositoryText, process.cwd());
  if (repository) await checkRepository(repository);

  // Longer than the idle timeout of common proxies, which would otherwise reuse a connection as it closes.
  const server = createServer({ keepAliveTimeout: 65_000 });
  const url = await listen(server, settings.host, settings.port);
  const starting = start(server, url, settings, repository);
  server.on('request', (request, response) => {
    // A request that comes early waits for the start.
    starting
      .then((handle) =>
        guardRequest(settings.access, request, response, settings.dev) ? handle(request, response) : undefined,
      )
      .catch((error: unknown) => {
        if (server.listening) console.error(error);
        response.destroy();
      });
  });

  try {
    await starting;
    const stopWorker = superviseWorker(settings);
    await signalled;
    await stopWorker();
  } finally {
    await drain(server, SHUTDOWN_GRACE_MS);
    await closeStore();
  }
}

async function start(
  server: Server,
  url: string,
  { dataDir, access, dev }: ServerSettings,
  repository: Repository | null,
): Promise<RequestHandler> {
  holdForServing(dataDir);
  await openStore(dataDir);
  const accessLines = await startAccess({ settings: access, dataDir, url });
  const handle = await loadWebApp(server, dev);
  const project = repository && (await addOrReuseRepository(repository));
  const lines = [`Shimboard is running at ${url}`];
  if (project) lines.push(`${project.name}: ${access.publicUrl ?? url}/p/${project.slug}`);
  console.log([...lines, ...accessLines].join('\n'));
  console.error(`Data is kept in ${dataDir}`);
  return handle;
}
