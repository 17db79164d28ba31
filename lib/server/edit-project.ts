import { InputError } from '@/lib/input/input-error';
import { projectSettings } from '@/lib/store/project-settings';
import { updateProject } from '@/lib/store/projects';
import type { ProjectChanges } from './project-schema';
import { parseRepository } from './sources/repository';

export async function editProject(projectId: number, { repository, ...changes }: ProjectChanges): Promise<void> {
  const shown = await projectSettings(projectId);
  // A form sends back the URL that it was shown, which lacks the stored credentials.
  if (repository === undefined || repository === shown.repository) return updateProject(projectId, changes);
  if (shown.source === 'sample') throw new InputError("The sample's repository cannot be changed. Add a project.");
  const { source, location } = repository ? parseRepository(repository) : { source: 'ci' as const, location: null };
  return updateProject(projectId, { ...changes, source, location });
}
