import { parseGitUrl } from '@/lib/input/git-url';
import { findProjectSource } from './project-sources';
import type { Source } from './projects';

export interface ShownSettings {
  name: string;
  source: Source;
  /** The folder, or the URL without its credentials. Saving it unchanged keeps them. */
  repository: string | null;
  hasCredentials: boolean;
  /** Each is null unless a person chose it. */
  branch: string | null;
  baseline: string | null;
  webUrl: string | null;
}

/** For admins only: it holds a path on the server. */
export async function projectSettings(projectId: number): Promise<ShownSettings> {
  const { name, source, location, branch, baseline, webUrl } = (await findProjectSource(projectId))!;
  const remote = source === 'url' && location ? parseGitUrl(location) : null;
  const repository = remote?.url ?? location;
  return { name, source, repository, hasCredentials: Boolean(remote?.credentials), branch, baseline, webUrl };
}
