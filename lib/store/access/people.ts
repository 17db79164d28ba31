import type { Person } from '@/lib/access/schema';
import type { Role } from '@/lib/access/roles';
import { ConflictError, NotFoundError } from '@/lib/input/refusal';
import { database } from '@/lib/store/database/client';
import type { Prisma } from '@/lib/store/generated/client';

/** How better-auth marks the account that holds a user's password. */
export const PASSWORD_PROVIDER = 'credential';

export async function listPeople(): Promise<Person[]> {
  const select = { id: true, name: true, email: true, role: true };
  return (await database().user.findMany({ select, orderBy: { createdAt: 'asc' } })) as Person[];
}

export async function hasAdmin(): Promise<boolean> {
  return (await database().user.count({ where: { role: 'admin' } })) > 0;
}

export async function hasPassword(userId: string): Promise<boolean> {
  return (await database().account.count({ where: { userId, providerId: PASSWORD_PROVIDER } })) > 0;
}

async function stepDown(transaction: Prisma.TransactionClient, id: string, role: Role | null): Promise<void> {
  const user = await transaction.user.findUnique({ where: { id } });
  if (!user) throw new NotFoundError('There is no such person. They may have been removed already.');
  if (user.role !== 'admin' || role === 'admin') return;
  if ((await transaction.user.count({ where: { role: 'admin' } })) === 1) {
    throw new ConflictError(`${user.name} is the only admin. Make someone else an admin first.`);
  }
  // They have seen these links, and could come back in by one.
  await transaction.invitation.deleteMany({ where: { invitedBy: user.email } });
}

export async function setRole(id: string, role: Role): Promise<void> {
  await database().$transaction(async (transaction) => {
    await stepDown(transaction, id, role);
    await transaction.user.update({ where: { id }, data: { role } });
  });
}

/** Ends the person's sessions too. What they were assigned and what they wrote stays. */
export async function removePerson(id: string): Promise<void> {
  await database().$transaction(async (transaction) => {
    await stepDown(transaction, id, null);
    await transaction.user.delete({ where: { id } });
  });
}

/** Sets a password, whether or not there was one, and ends the person's sessions. */
export async function replacePassword(email: string, passwordHash: string): Promise<void> {
  await database().$transaction(async (transaction) => {
    const user = await transaction.user.findUnique({ where: { email } });
    if (!user) throw new NotFoundError(`no account has the email ${email}`);
    const key = { providerId: PASSWORD_PROVIDER, accountId: user.id };
    await transaction.account.upsert({
      where: { providerId_accountId: key },
      update: { password: passwordHash },
      create: { ...key, id: crypto.randomUUID(), userId: user.id, password: passwordHash },
    });
    await transaction.session.deleteMany({ where: { userId: user.id } });
  });
}
