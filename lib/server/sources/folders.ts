import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listProjectSources, type ProjectSource } from '@/lib/store/project-sources';

/** With its time, since a restored backup may hand an id out a second time. */
function nameOf({ id, createdAt }: ProjectSource): string {
  return `${id}-${createdAt.getTime()}`;
}

/** Where a project's mirror, or the sample's repository, is kept. */
export function ownFolder(dataDir: string, project: ProjectSource): string {
  return join(dataDir, 'repositories', nameOf(project));
}

export async function removeUnusedFolders(dataDir: string): Promise<void> {
  const parent = join(dataDir, 'repositories');
  // Listed before the projects are, so that the folder of one added meanwhile is not taken for unused.
  const folders = existsSync(parent) ? readdirSync(parent).filter((name) => /^\d+-\d+$/.test(name)) : [];
  const projects = await listProjectSources();
  const used = new Set(projects.filter(({ source }) => source === 'url' || source === 'sample').map(nameOf));
  for (const name of folders) if (!used.has(name)) rmSync(join(parent, name), { recursive: true, force: true });
}

/** A worker that is killed cannot tidy up, so its temporary files go where the next one clears them. */
export function useOwnTemporaryFolder(dataDir: string): void {
  const folder = join(dataDir, 'worker-tmp');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  process.env.TMPDIR = process.env.TEMP = folder;
}
