import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { AddProject } from '@/app/_projects/add-project';
import { HomeFrame } from '@/app/_shell/home-frame';
import { PageHeader } from '@/app/_ui/page-header';

export const metadata: Metadata = { title: 'Add a project' };

export default async function NewProjectPage(): Promise<ReactNode> {
  const { actor } = await authorizePage('project:create');
  return (
    <HomeFrame actor={actor}>
      <div className="mx-auto max-w-2xl">
        <PageHeader title="Add a project" description="A project is one app’s move to Expo." />
        <AddProject />
      </div>
    </HomeFrame>
  );
}
