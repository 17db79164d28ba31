'use client';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { teamRoute } from '@/app/_team/team-api';
import { Button } from '@/app/_ui/button';
import { Menu, MenuItem } from '@/app/_ui/menu';

export function ExportMenu({ slug }: { slug: string }): ReactNode {
  const download = (format: string) => () => location.assign(teamRoute(slug, `export?format=${format}`));
  return (
    <Menu align="end" trigger={<Button icon={Download}>Export</Button>}>
      <MenuItem onSelect={download('csv')}>CSV, for a spreadsheet</MenuItem>
      <MenuItem onSelect={download('json')}>JSON, with comment authors</MenuItem>
    </Menu>
  );
}
