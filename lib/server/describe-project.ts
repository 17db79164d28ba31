import type { z } from 'zod';
import { currentStanding } from '@/lib/store/progress/standing';
import type { Project } from '@/lib/store/projects';
import { projectSchema } from './project-schema';

/** A project as the API gives it. */
export async function describeProject(project: Project): Promise<z.infer<typeof projectSchema>> {
  const standing = await currentStanding(project.id);
  return projectSchema.parse({ ...project, stage: standing?.stage ?? null, settings: standing?.settings ?? null });
}
