import type { StatusCounts } from '@/lib/status/status';
import { database } from './database/client';
import { queueJob } from './jobs';

export const SOURCES = ['path', 'url', 'ci', 'sample'] as const;
export type Source = (typeof SOURCES)[number];

/** A project as anyone who may read it can see it: no local path and no credentials. */
export interface Project {
  id: number;
  slug: string;
  name: string;
  source: Source;
  /** The tracked branch: the one that was chosen, else that of the latest scan. */
  branch: string | null;
  /** The repository's web page, for links to lines and commits. */
  webUrl: string | null;
  publicBadge: boolean;
  createdAt: Date;
  scannedAt: Date | null;
  /** Of the latest scan, before decisions. */
  counts: StatusCounts | null;
}

export interface ProjectSettings {
  name: string;
  source: Source;
  location: string | null;
  branch: string | null;
  baseline: string | null;
  webUrl: string | null;
}

const withScan = { scan: { select: { branch: true, webUrl: true, scannedAt: true, counts: true } } };

async function selectProjects(where: { slug?: string; id?: number }): Promise<Project[]> {
  const rows = await database().project.findMany({ where, include: withScan, orderBy: { id: 'asc' } });
  return rows.map(({ id, slug, name, source, branch, webUrl, publicBadge, createdAt, scan }) => ({
    id,
    slug,
    name,
    source: source as Source,
    branch: branch ?? scan?.branch ?? null,
    webUrl: webUrl ?? scan?.webUrl ?? null,
    publicBadge,
    createdAt,
    scannedAt: scan?.scannedAt ?? null,
    counts: scan && (JSON.parse(scan.counts) as StatusCounts),
  }));
}

export function listProjects(): Promise<Project[]> {
  return selectProjects({});
}

export async function findProject(slug: string): Promise<Project | null> {
  return (await selectProjects({ slug }))[0] ?? null;
}

function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, 60).replace(/-$/, '') ?? 'project';
}

/** The slug comes from the name, with a number added when it is taken. A repository's first scan is queued with it. */
export async function createProject(settings: Partial<ProjectSettings> & { name: string }): Promise<Project> {
  const base = slugOf(settings.name);
  const id = await database().$transaction(async (tx) => {
    const rivals = await tx.project.findMany({ where: { slug: { startsWith: base } }, select: { slug: true } });
    const taken = new Set(rivals.map((rival) => rival.slug));
    let slug = base;
    for (let number = 2; taken.has(slug); number++) slug = `${base}-${number}`;
    const created = await tx.project.create({ data: { ...settings, slug } });
    if (created.source !== 'ci') await queueJob(created.id, 'scan', tx);
    return created.id;
  });
  return (await selectProjects({ id }))[0]!;
}

/** A change to what is scanned queues a scan. */
export function updateProject(projectId: number, changes: Partial<ProjectSettings>): Promise<void> {
  return database().$transaction(async (tx) => {
    const before = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
    const after = await tx.project.update({ where: { id: projectId }, data: changes });
    if (after.source === 'ci') await tx.job.deleteMany({ where: { projectId } });
    else if ((['location', 'branch', 'baseline'] as const).some((key) => before[key] !== after[key])) {
      await queueJob(projectId, 'scan', tx);
    }
  });
}

export async function deleteProject(projectId: number): Promise<void> {
  await database().project.deleteMany({ where: { id: projectId } });
}
