import type { Role } from '@/lib/access/roles';
import type { Invitation } from '@/lib/access/schema';
import { ConflictError } from '@/lib/input/refusal';
import { database } from '@/lib/store/database/client';
import { PASSWORD_PROVIDER } from './people';

interface NewInvitation {
  secretHash: string;
  /** Null for the first admin, who gives their own. */
  email: string | null;
  role: Role;
  invitedBy: string | null;
  expiresAt: Date;
}

export type OpenInvitation = Pick<NewInvitation, 'email' | 'role'> & { id: number };

/** Takes the place of any earlier invitation to the same email. */
export async function saveInvitation(data: NewInvitation): Promise<number> {
  const { email } = data;
  return database().$transaction(async (transaction) => {
    if (email && (await transaction.user.count({ where: { email } }))) {
      throw new ConflictError(`${email} already has an account.`);
    }
    await transaction.invitation.deleteMany({ where: { email } });
    return (await transaction.invitation.create({ data })).id;
  });
}

export async function findOpenInvitation(
  key: { secretHash: string } | { email: string },
): Promise<OpenInvitation | null> {
  const row = await database().invitation.findFirst({ where: { ...key, expiresAt: { gt: new Date() } } });
  return row && { id: row.id, email: row.email, role: row.role as Role };
}

export async function listInvitations(): Promise<Invitation[]> {
  const rows = await database().invitation.findMany({ where: { email: { not: null } }, orderBy: { id: 'asc' } });
  return rows.map(({ id, email, role, expiresAt }) => ({
    id,
    email: email!,
    role: role as Role,
    expiresAt: expiresAt.toISOString(),
    expired: expiresAt <= new Date(),
  }));
}

/** False when it was already used or withdrawn. */
export async function deleteInvitation(id: number): Promise<boolean> {
  return (await database().invitation.deleteMany({ where: { id } })).count > 0;
}

/** Uses up the invitation and makes the account, both or neither. False when someone else got there first. */
export async function redeemInvitation(
  { id, role }: OpenInvitation,
  { name, email, passwordHash }: { name: string; email: string; passwordHash: string },
): Promise<boolean> {
  return database().$transaction(async (transaction) => {
    if ((await transaction.invitation.deleteMany({ where: { id } })).count === 0) return false;
    const userId = crypto.randomUUID();
    const account = {
      id: crypto.randomUUID(),
      providerId: PASSWORD_PROVIDER,
      accountId: userId,
      password: passwordHash,
    };
    // An admin vouched for the email, which lets its owner come in through GitHub or OIDC as well.
    await transaction.user.create({
      data: { id: userId, name, email, role, emailVerified: true, accounts: { create: account } },
    });
    return true;
  });
}
