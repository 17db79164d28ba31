import { FolderGit2, GitCommitHorizontal, Plus, RefreshCw, Search, SunMoon, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Kbd } from '@/app/_ui/badge';
import { matchesSearch } from '@/app/_packages/matches-search';
import { commitPath, packagePath, projectPath } from '@/app/_ui/paths';
import { STATUS_LOOKS, StatusIcon, type ShownStatus } from '@/app/_ui/status';
import { applyTheme } from '@/app/_ui/theme';
import { toastError } from '@/app/_ui/toast';
import { STATUSES } from '@/lib/status/status';
import { PAGES } from './pages';
import type { ProjectChoice } from './project-switcher';
import { requestScan } from './use-jobs';

export interface CommandContext {
  slug: string;
  projects: ProjectChoice[];
  canAdd: boolean;
  canRescan: boolean;
}

export interface PackageChoice {
  name: string;
  status: ShownStatus;
}

interface PaletteCommand {
  label: string;
  icon: ReactNode;
  hint?: ReactNode;
  /** A page to open, or something to do. */
  action: string | (() => void);
}

interface CommandGroup {
  heading: string;
  commands: PaletteCommand[];
}

const MOST_PER_GROUP = 12;

function pageCommands(slug: string): PaletteCommand[] {
  return PAGES.map(({ label, path, key, icon: Icon }) => ({
    label,
    icon: <Icon size={14} />,
    hint: ['G', key.toUpperCase()].map((letter) => <Kbd key={letter}>{letter}</Kbd>),
    action: projectPath(slug, path),
  }));
}

function viewCommands(slug: string): PaletteCommand[] {
  return [
    { label: 'My packages', icon: <UserRound size={14} />, action: projectPath(slug, 'packages', { owner: 'me' }) },
    ...STATUSES.map((status) => ({
      label: `${STATUS_LOOKS[status].label} packages`,
      icon: <StatusIcon status={status} />,
      action: projectPath(slug, 'packages', { status }),
    })),
  ];
}

function actionCommands({ slug, canAdd, canRescan }: CommandContext): PaletteCommand[] {
  const rescan = {
    label: 'Rescan now',
    icon: <RefreshCw size={14} />,
    action: () => requestScan(slug).catch(toastError),
  };
  return [
    ...(canRescan ? [rescan] : []),
    ...(canAdd ? [{ label: 'Add a project', icon: <Plus size={14} />, action: '/new' }] : []),
    ...(['light', 'dark', 'system'] as const).map((theme) => ({
      label: `Use the ${theme} theme`,
      icon: <SunMoon size={14} />,
      action: () => applyTheme(theme),
    })),
  ];
}

/** What the typed text itself could be. There is always one, so a search never ends in nothing. */
function searchCommands(slug: string, search: string): PaletteCommand[] {
  const inPackages = {
    label: `Search packages, replacements and owners for “${search}”`,
    icon: <Search size={14} />,
    action: projectPath(slug, 'packages', { q: search }),
  };
  const commit = {
    label: `Open commit ${search}`,
    icon: <GitCommitHorizontal size={14} />,
    action: commitPath(slug, search),
  };
  return /^[0-9a-f]{7,64}$/i.test(search) ? [commit, inPackages] : [inPackages];
}

/** Until `packages` have loaded the search is not offered, or it would keep the selection from the one that is meant. */
export function commandGroups(
  context: CommandContext,
  packages: PackageChoice[] | null,
  typed: string,
): CommandGroup[] {
  const { slug, projects } = context;
  const search = typed.trim();
  const group = (heading: string, commands: PaletteCommand[]): CommandGroup => ({
    heading,
    commands: commands.filter(({ label }) => matchesSearch(label, search)).slice(0, MOST_PER_GROUP),
  });
  const packageCommands = ((search && packages) || []).map(({ name, status }) => ({
    label: name,
    icon: <StatusIcon status={status} />,
    hint: STATUS_LOOKS[status].label,
    action: packagePath(slug, name),
  }));
  const projectCommands = projects
    .filter((project) => project.slug !== slug)
    .map((project) => ({ label: project.name, icon: <FolderGit2 size={14} />, action: projectPath(project.slug) }));
  return [
    group('Go to', pageCommands(slug)),
    group('Packages', packageCommands),
    group('Views', viewCommands(slug)),
    group('Projects', projectCommands),
    group('Actions', actionCommands(context)),
    group('Search', search && packages ? searchCommands(slug, search) : []),
  ].filter(({ commands }) => commands.length > 0);
}
