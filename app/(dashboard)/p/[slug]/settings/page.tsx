import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { BadgeCard } from '@/app/_settings/badge-card';
import { DeleteProject } from '@/app/_settings/delete-project';
import { PeopleCard } from '@/app/_settings/people-card';
import { RepositoryCard } from '@/app/_settings/repository-card';
import { TokensCard } from '@/app/_settings/tokens-card';
import { ExportImport } from '@/app/_team/export-import';
import { WebhookSettings } from '@/app/_team/webhook-settings';
import { PageHeader } from '@/app/_ui/page-header';
import { can } from '@/lib/auth/permissions';
import { publicOrigin } from '@/lib/auth/public-origin';

export const metadata: Metadata = { title: 'Settings' };

export default async function SettingsPage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  const { actor, project } = await authorizePage('project:read', (await params).slug);
  const origin = publicOrigin(await headers());
  const canManage = can(actor, 'project:manage');
  return (
    <div className="max-w-3xl">
      <PageHeader
        title="Settings"
        description={!canManage && 'The repository, tokens and people are managed by admins.'}
      />
      <div className="grid gap-4">
        <RepositoryCard project={project} canManage={canManage} />
        {can(actor, 'token:manage') && <TokensCard project={project} origin={origin} />}
        {can(actor, 'people:manage') && <PeopleCard actor={actor} />}
        <BadgeCard project={project} origin={origin} canManage={canManage} />
        {can(actor, 'webhook:manage') && <WebhookSettings project={project} />}
        <ExportImport slug={project.slug} canEdit={can(actor, 'team:write')} />
        {canManage && <DeleteProject slug={project.slug} name={project.name} />}
      </div>
    </div>
  );
}
