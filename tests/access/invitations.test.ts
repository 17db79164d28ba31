import { afterEach, expect, it, vi } from 'vitest';
import { invitationOf, invite } from '@/lib/auth/invitations';
import { listInvitations, redeemInvitation } from '@/lib/store/access/invitations';
import { listPeople, removePerson, setRole } from '@/lib/store/access/people';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();
afterEach(() => vi.useRealTimers());

async function codeFor(email: string, invitedBy: string | null = null) {
  const { link } = await invite('http://localhost', { email, role: 'admin', invitedBy });
  return new URL(link).searchParams.get('code')!;
}

async function admins(...emails: string[]) {
  for (const email of emails) {
    await redeemInvitation((await invitationOf(await codeFor(email)))!, { name: email, email, passwordHash: '' });
  }
  return listPeople();
}

it('expires after seven days', async () => {
  const code = await codeFor('late@example.com');
  vi.setSystemTime(Date.now() + 6.9 * 86_400_000);
  expect(await invitationOf(code)).not.toBeNull();
  vi.setSystemTime(Date.now() + 0.2 * 86_400_000);
  expect(await invitationOf(code)).toBeNull();
  expect(await listInvitations()).toMatchObject([{ expired: true }]);
});

it('is withdrawn when the admin who made it stops being one', async () => {
  const [leaving, staying] = await admins('leaving@example.com', 'staying@example.com');
  await codeFor('first@example.com', leaving!.email);
  await codeFor('second@example.com', staying!.email);
  await setRole(leaving!.id, 'member');
  expect(await listInvitations()).toMatchObject([{ email: 'second@example.com' }]);
});

it('leaves an admin when the last two step down at once', async () => {
  const [first, second] = await admins('first@example.com', 'second@example.com');
  await Promise.allSettled([setRole(first!.id, 'viewer'), removePerson(second!.id)]);
  expect((await listPeople()).filter(({ role }) => role === 'admin')).toHaveLength(1);
});
