import type { Role } from '@/lib/access/roles';

export const ROLE_WORDS: Record<Role, { label: string; may: string }> = {
  viewer: { label: 'Viewer', may: 'reads every project' },
  member: { label: 'Member', may: 'assigns, decides, comments, uploads and rescans' },
  admin: { label: 'Admin', may: 'manages repositories, tokens and people' },
};
