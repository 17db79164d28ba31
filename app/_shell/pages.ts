import { Activity, GitCompareArrows, LayoutDashboard, Package, Settings, Smartphone, Timer, Users } from 'lucide-react';

/** A project's pages. Pressing G and then `key` opens one. */
export const PAGES = [
  { label: 'Overview', path: '', key: 'o', icon: LayoutDashboard },
  { label: 'Packages', path: 'packages', key: 'p', icon: Package },
  { label: 'Native', path: 'native', key: 'n', icon: Smartphone },
  { label: 'Builds', path: 'builds', key: 'b', icon: Timer },
  { label: 'Team', path: 'team', key: 't', icon: Users },
  { label: 'Activity', path: 'activity', key: 'a', icon: Activity },
  { label: 'Compare', path: 'compare', key: 'c', icon: GitCompareArrows },
  { label: 'Settings', path: 'settings', key: 's', icon: Settings },
] as const;
