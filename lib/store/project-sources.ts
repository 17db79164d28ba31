// Where projects are scanned from. A location may hold credentials, so nothing here goes to a page as it is.
import { database } from './database/client';
import type { Source } from './projects';

export interface ProjectSource {
  id: number;
  slug: string;
  name: string;
  createdAt: Date;
  source: Source;
  location: string | null;
  branch: string | null;
  baseline: string | null;
  webUrl: string | null;
  firstCommit: string | null;
  scannedState: string | null;
  historyOrigin: string | null;
}

export async function listProjectSources(): Promise<ProjectSource[]> {
  return (await database().project.findMany({ orderBy: { id: 'asc' } })) as ProjectSource[];
}

export async function findProjectSource(id: number): Promise<ProjectSource | null> {
  return (await database().project.findUnique({ where: { id } })) as ProjectSource | null;
}

export async function noteScanState(
  id: number,
  data: Partial<Pick<ProjectSource, 'firstCommit' | 'scannedState'>>,
): Promise<void> {
  await database().project.updateMany({ where: { id }, data });
}
