'use client';
import { ChevronsUpDown, LayoutGrid, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Logo } from '@/app/_ui/logo';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/app/_ui/menu';
import { projectPath } from '@/app/_ui/paths';

export interface ProjectChoice {
  slug: string;
  name: string;
}

interface SwitcherProps {
  current: ProjectChoice;
  projects: ProjectChoice[];
  canAdd: boolean;
}

export function ProjectSwitcher({ current, projects, canAdd }: SwitcherProps): ReactNode {
  const trigger = (
    <button
      type="button"
      className="flex h-9 min-w-0 items-center gap-2 rounded-md px-1.5 font-semibold hover:bg-hover"
    >
      <Logo />
      <span className="sr-only">Switch project:</span>
      <span className="truncate">{current.name}</span>
      <ChevronsUpDown size={14} className="text-muted lg:ml-auto" />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuLabel>Projects</MenuLabel>
      {projects.map(({ slug, name }) => (
        <MenuItem key={slug} href={projectPath(slug)} checked={slug === current.slug}>
          <span className="truncate">{name}</span>
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem href="/" icon={LayoutGrid}>
        All projects
      </MenuItem>
      {canAdd && (
        <MenuItem href="/new" icon={Plus}>
          Add a project
        </MenuItem>
      )}
    </Menu>
  );
}
