import { parseGitUrl } from '@/lib/input/git-url';
import { InputError } from '@/lib/input/input-error';
import { queueJob } from '@/lib/store/jobs';
import { listProjectSources } from '@/lib/store/project-sources';
import { createProject, updateProject, type Project } from '@/lib/store/projects';
import type { NewProject } from './project-schema';
import { parseRepository, type Repository } from './sources/repository';

type Added = Pick<Project, 'slug' | 'name'>;

/** Adds a repository, the sample, or a project for CI to feed. There is only ever one sample. */
export async function addProject({ sample, repository, name, ...settings }: NewProject): Promise<Added> {
  if (sample) {
    const existing = (await listProjectSources()).find(({ source }) => source === 'sample');
    return existing ?? createProject({ name: name ?? 'Sample app', source: 'sample' });
  }
  if (repository) return createProject({ ...parseRepository(repository), ...settings, ...(name && { name }) });
  if (!name) throw new InputError('Give a "name" for a project that CI feeds, or a "repository" to scan.');
  return createProject({ name, ...settings });
}

/** For `serve REPO`: each start finds the project that the first one made, and scans it again. */
export async function addOrReuseRepository(repository: Repository): Promise<Added> {
  const address = (location: string): string => (repository.source === 'url' ? parseGitUrl(location).url : location);
  const existing = (await listProjectSources()).find(
    ({ source, location }) => source === repository.source && address(location!) === address(repository.location),
  );
  if (!existing) return createProject(repository);
  const bringsCredentials = repository.source === 'url' && parseGitUrl(repository.location).credentials;
  if (bringsCredentials) await updateProject(existing.id, { location: repository.location });
  await queueJob(existing.id, 'scan');
  return existing;
}
