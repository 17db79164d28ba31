import type { TestServer } from '../support/server';

/** A project on a running server, fed by uploads as CI would feed it. */
export async function hostedProject(server: TestServer, statuses: Record<string, string>, engineers: string[] = []) {
  const slug = await server.addProject({ name: 'App' });
  const call = (path: string, body?: unknown, method?: string, headers?: Record<string, string>) =>
    server.request(`/api/v1/projects/${slug}/${path}`, { body, headers, ...(method && { method }) });
  const upload = async (next: Record<string, string>) => {
    const packages = Object.entries(next).map(([name, status]) => ({ name, status, uses: [], findings: [] }));
    const { status, body } = await call('scans', { formatVersion: 1, commit: null, packages, findings: [] });
    if (status >= 300) throw new Error(body.detail);
  };
  await upload(statuses);
  const added =
    engineers.length > 0 ? await call('engineers', { engineers: engineers.map((name) => ({ name })) }) : null;
  return {
    slug,
    url: `${server.url}/p/${slug}`,
    ids: (added?.body.engineers ?? []).map(({ id }: { id: number }) => id) as number[],
    call,
    upload,
    change: (...changes: object[]) => call('plans', { changes }, 'PATCH'),
    package: async (name: string) =>
      (await call('packages')).body.packages.find((each: { name: string }) => each.name === name),
  };
}
