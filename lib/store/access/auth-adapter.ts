import { prismaAdapter } from 'better-auth/adapters/prisma';
import { database } from '@/lib/store/database/client';

export function authAdapter(): ReturnType<typeof prismaAdapter> {
  return prismaAdapter(database(), { provider: 'sqlite' });
}
