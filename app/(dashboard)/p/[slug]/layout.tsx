import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountMenu } from '@/app/_access/account-menu';
import { authorizePage } from '@/app/_access/authorize-page';
import { CommandPalette } from '@/app/_shell/command-palette';
import { Navigation } from '@/app/_shell/navigation';
import { ProjectSwitcher } from '@/app/_shell/project-switcher';
import { ScanBar } from '@/app/_shell/scan-bar';
import { scanOf } from '@/app/_shell/scan-of';
import { ScannedRef } from '@/app/_shell/scanned-ref';
import { ThemeToggle } from '@/app/_ui/theme-toggle';
import { can } from '@/lib/auth/permissions';
import { findProject, listProjects } from '@/lib/store/projects';

interface LayoutProps {
  params: Promise<{ slug: string }>;
  children: ReactNode;
}

export async function generateMetadata({ params }: Pick<LayoutProps, 'params'>): Promise<Metadata> {
  await authorizePage('project:list');
  // Ending in notFound() here would leave the 404 page with no title.
  const project = await findProject((await params).slug);
  if (!project) return { title: { default: 'Not found', template: 'Not found · Shimboard' } };
  return { title: { default: project.name, template: `%s · ${project.name.replaceAll('%s', '% s')} · Shimboard` } };
}

export default async function ProjectLayout({ params, children }: LayoutProps): Promise<ReactNode> {
  const { slug } = await params;
  const { actor, project, jobs } = await authorizePage('project:read', slug);
  const [all, scan] = await Promise.all([listProjects(), scanOf(project.id)]);
  const projects = all.map((each) => ({ slug: each.slug, name: each.name }));
  const canAdd = can(actor, 'project:create');
  const canRescan = project.source !== 'ci' && can(actor, 'scan:request');

  return (
    <div className="flex min-h-dvh flex-col lg:pl-56">
      <header className="grid grid-cols-[minmax(0,1fr)_auto] content-start items-center gap-x-2 gap-y-1 border-b px-3 pt-1.5 pb-1 lg:fixed lg:inset-y-0 lg:left-0 lg:z-10 lg:flex lg:w-56 lg:flex-col lg:items-stretch lg:gap-2 lg:border-r lg:border-b-0">
        <a href="#content" className="popover fixed top-2 left-2 px-3 py-2 not-focus:sr-only">
          Skip to content
        </a>
        <ProjectSwitcher current={{ slug, name: project.name }} projects={projects} canAdd={canAdd} />
        <CommandPalette slug={slug} projects={projects} canAdd={canAdd} canRescan={canRescan} />
        <Navigation slug={slug} />
      </header>
      <main id="content" className="mx-auto w-full max-w-[86rem] flex-1 px-4 pb-20 lg:px-8">
        <ScanBar key={slug} slug={slug} initial={jobs} canRescan={canRescan}>
          <ScannedRef project={project} scan={scan} />
        </ScanBar>
        {children}
      </main>
      <footer className="flex flex-wrap items-center justify-between gap-2 p-3 max-lg:border-t lg:fixed lg:bottom-0 lg:left-0 lg:z-10 lg:w-56">
        <AccountMenu actor={actor} />
        <ThemeToggle />
      </footer>
    </div>
  );
}
