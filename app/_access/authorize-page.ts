import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import type { Actor } from '@/lib/auth/actor';
import { identifyPerson } from '@/lib/auth/identify';
import { can, type Permission, type ProjectPermission, type ServerPermission } from '@/lib/auth/permissions';
import { GUARD_HEADERS } from '@/lib/auth/request-headers';
import { projectJobs, type Jobs } from '@/lib/store/jobs';
import { findProject, type Project } from '@/lib/store/projects';

interface OpenProject {
  project: Project;
  /** No newer than anything else that the page reads, so the browser's first poll notices whatever it missed. */
  jobs: Jobs;
}

// A layout and its page both ask, and share one lookup per request.
const currentPerson = cache(async () => identifyPerson(await headers()));
const projectOf = cache(async (slug: string): Promise<OpenProject | null> => {
  const project = await findProject(slug);
  if (!project) return null;
  return { project, jobs: { ...(await projectJobs(project.id)), scannedAt: project.scannedAt?.toISOString() ?? null } };
});

/**
 * Lets a page go on, or leaves it for sign-in, "no access" or "not found". Every page calls it for itself, because
 * Next.js skips the layouts that a browser says it already has.
 */
export async function authorizePage(permission: ServerPermission): Promise<{ actor: Actor }>;
export async function authorizePage(
  permission: ProjectPermission,
  slug: string,
): Promise<{ actor: Actor } & OpenProject>;
export async function authorizePage(permission: Permission, slug?: string): Promise<{ actor: Actor }> {
  const actor = await currentPerson();
  if (!can(actor, permission)) {
    if (actor.kind !== 'nobody') redirect('/no-access');
    const back = new URL((await headers()).get(GUARD_HEADERS.path) ?? '/', 'http://localhost');
    back.searchParams.delete('_rsc');
    const next = back.pathname + back.search;
    redirect(next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`);
  }
  return slug === undefined ? { actor } : { actor, ...((await projectOf(slug)) ?? notFound()) };
}
