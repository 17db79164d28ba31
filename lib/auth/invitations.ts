import { findOpenInvitation, saveInvitation, type OpenInvitation } from '@/lib/store/access/invitations';
import type { Role } from '@/lib/access/roles';
import { hashSecret, newSecret } from './secrets';

const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

export const DEAD_LINK = 'This link has been used, has expired or was withdrawn.';

/** Makes a link that creates one account. Only its hash is kept. With no email, it is the first admin's. */
export async function invite(
  origin: string,
  invitation: { email: string | null; role: Role; invitedBy: string | null },
): Promise<{ id: number; link: string }> {
  const code = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  const id = await saveInvitation({ ...invitation, secretHash: hashSecret(code), expiresAt });
  return { id, link: `${origin}/${invitation.email ? 'invite' : 'setup'}?code=${code}` };
}

export function invitationOf(code: string): Promise<OpenInvitation | null> {
  return findOpenInvitation({ secretHash: hashSecret(code) });
}
