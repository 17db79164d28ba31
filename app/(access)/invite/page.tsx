import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { Join } from '@/app/_access/join';

export const metadata: Metadata = { title: 'Invitation' };

export default async function InvitePage({
  searchParams,
}: {
  searchParams: Promise<{ code?: unknown }>;
}): Promise<ReactNode> {
  await authorizePage('public');
  return <Join code={(await searchParams).code} renewal="Ask an admin for a new one." />;
}
