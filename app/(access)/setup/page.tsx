import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { Join } from '@/app/_access/join';

export const metadata: Metadata = { title: 'Set up' };

export default async function SetupPage({
  searchParams,
}: {
  searchParams: Promise<{ code?: unknown }>;
}): Promise<ReactNode> {
  await authorizePage('public');
  return (
    <Join
      code={(await searchParams).code}
      renewal="Until there is an admin, the server prints a new one each time it starts."
    />
  );
}
