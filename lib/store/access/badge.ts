import { database } from '@/lib/store/database/client';

export async function setBadgePublic(id: number, publicBadge: boolean): Promise<void> {
  await database().project.update({ where: { id }, data: { publicBadge } });
}
