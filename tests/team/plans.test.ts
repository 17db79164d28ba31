import { describe, expect, it } from 'vitest';
import { listActivity } from '@/lib/store/team/activity';
import { teamAttention } from '@/lib/store/team/attention';
import { addComment, deleteComment, listComments } from '@/lib/store/team/comments';
import { listWork } from '@/lib/store/team/work';
import { commentBodySchema } from '@/lib/team/comment';
import { NO_PLAN } from '@/lib/team/plan';
import { useScratchDatabase } from '../support/database';
import { LEAD, MEMBER, PACKAGES, teamProject } from './project';

useScratchDatabase();

const blocked = (waitsFor?: string) => ({ status: 'blocked', reason: 'No SDK yet', waitsFor });

describe('assigning', () => {
  it('assigns, reassigns and unassigns, and says who did each', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a });
    await team.change({ name: 'camera', version: 1, assigneeId: team.b, dueDate: '2027-03-01' }, MEMBER);
    expect(await team.plan('camera')).toMatchObject({ assignee: { name: 'Engineer B' }, dueDate: '2027-03-01' });
    await team.change({ name: 'camera', version: 2, assigneeId: null });
    expect(await team.feed('camera')).toEqual([
      'Lead unassigned camera from Engineer B',
      'Member reassigned camera from Engineer A to Engineer B and made it due on 2027-03-01',
      'Lead assigned camera to Engineer A',
    ]);
  });

  it('says which fields changed when packages get different values', async () => {
    const team = await teamProject();
    await team.change([
      { name: 'camera', assigneeId: team.a },
      { name: 'splash', dueDate: '2027-03-01' },
    ]);
    expect((await listActivity(team.id))[0].summary).toBe('changed the owners and due dates of 2 packages');
  });

  it('assigns 2000 packages as one entry of the feed', async () => {
    const names = Array.from({ length: 2000 }, (_, index) => `package-${index}`);
    const team = await teamProject(Object.fromEntries(names.map((name) => [name, 'pending'])));
    await team.change(names.map((name) => ({ name, assigneeId: team.a })));
    expect((await listWork(team.id)).filter((item) => item.assignee?.id === team.a)).toHaveLength(2000);
    const [latest, before] = await listActivity(team.id);
    expect(latest).toMatchObject({ summary: 'assigned 2,000 packages to Engineer A', packageCount: 2000 });
    expect(before.summary).toBe('added 2 engineers to the team');
    expect(await team.feed('package-7')).toEqual(['Lead assigned package-7 to Engineer A']);
  });

  it.each([
    [{ name: 'nope', dueDate: '2027-01-01' }, /nope is not a tracked package/],
    [{ name: 'camera', dueDate: '2027-02-30' }, /real day/],
    [{ name: 'camera', trackerUrl: 'javascript:alert(1)' }, /http/],
    [{ name: 'camera', trackerUrl: 'https://me:secret@tracker.example/1' }, /no password/],
    [{ name: 'camera', decision: { status: 'blocked', reason: ' ' } }, /Say why/],
    [{ name: 'camera', decision: { status: 'migrated' } }, /Invalid option/],
    [{ name: 'camera', decision: blocked('camera') }, /camera → camera/],
    [{ name: 'camera', decision: blocked('nope') }, /nope is not a tracked package/],
    [{ name: 'splash', dueDate: null }, /listed twice/],
  ])('refuses %j and saves none of the request', async (change, message) => {
    const team = await teamProject();
    await expect(team.change([{ name: 'splash', assigneeId: team.a }, change])).rejects.toThrow(message);
    expect(await team.plan('splash')).toEqual(NO_PLAN);
  });

  it("refuses another project's engineer", async () => {
    const [team, other] = [await teamProject(), await teamProject()];
    await expect(team.change({ name: 'camera', assigneeId: other.a })).rejects.toThrow(/not on this team/);
  });
});

describe('decisions', () => {
  it('override the scan until code makes the package shimmed, and outlive its absence', async () => {
    const team = await teamProject();
    const camera = async () => (await listWork(team.id)).find((item) => item.name === 'camera');
    await team.change({ name: 'camera', assigneeId: team.a, decision: blocked() }, MEMBER);
    await team.rescan({ splash: 'shimmed' });
    expect(await camera()).toBeUndefined();
    await team.rescan(PACKAGES);
    expect(await camera()).toMatchObject({
      status: 'blocked',
      scanned: 'pending',
      assignee: { id: team.a },
      decision: { by: 'Member' },
    });
    await team.rescan({ camera: 'shimmed' });
    expect(await camera()).toMatchObject({ status: 'shimmed', decision: { reason: 'No SDK yet' } });
  });

  it('keep their author when another field changes', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', decision: blocked() }, MEMBER);
    const { decision } = await team.plan('camera');
    await team.change({ name: 'camera', version: 1, assigneeId: team.a });
    expect((await team.plan('camera')).decision).toEqual(decision);
  });

  it('cannot wait for each other, and ask for attention once the wait is over', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', decision: blocked('@scope/maps'), dueDate: '2020-01-01' });
    await expect(team.change({ name: '@scope/maps', decision: blocked('camera') })).rejects.toThrow(
      '@scope/maps → camera → @scope/maps',
    );
    const titles = async () => (await teamAttention(team)).map((item) => item.title);
    expect(await titles()).toEqual(['1 package overdue', '2 packages unassigned']);
    await team.rescan({ ...PACKAGES, '@scope/maps': 'migrated' });
    expect(await titles()).toContain('1 package marked blocked with nothing left to wait for');
  });
});

describe('two editors', () => {
  it('tells the second, saves none of their request, and lets them overwrite on purpose', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a }, MEMBER);
    const late = team.change(['splash', 'camera'].map((name) => ({ name, version: 0, assigneeId: team.b })));
    await expect(late).rejects.toMatchObject({
      status: 409,
      extras: {
        members: { conflicts: [{ name: 'camera', version: 1, change: 'Member assigned camera to Engineer A' }] },
      },
    });
    expect(await team.plan('splash')).toEqual(NO_PLAN);
    await team.change({ name: 'camera', version: 1, assigneeId: team.b });
    expect((await team.plan('camera')).assignee?.id).toBe(team.b);
  });

  it('keeps both changes when they are to different things, and takes a repeat as no change', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a }, MEMBER);
    await team.change({ name: 'camera', decision: blocked() });
    expect(await team.change({ name: 'camera', assigneeId: team.a })).toMatchObject({ batch: null });
    expect(await team.plan('camera')).toMatchObject({ assignee: { id: team.a }, decision: { by: 'Lead' }, version: 2 });
  });

  it('lets one of many simultaneous edits through', async () => {
    const team = await teamProject();
    const days = Array.from({ length: 12 }, (_, index) => `2027-01-${10 + index}`);
    const results = await Promise.allSettled(days.map((dueDate) => team.change({ name: 'camera', dueDate })));
    expect(days.filter((_, index) => results[index].status === 'fulfilled')).toEqual([
      (await team.plan('camera')).dueDate,
    ]);
  });

  it('does not trust a version that the plan never had', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a });
    await expect(team.change({ name: 'camera', version: 99, assigneeId: team.b })).rejects.toThrow(/Nothing was saved/);
  });
});

describe('comments', () => {
  it('can be deleted by their author or an admin, and by nobody else', async () => {
    const [team, other] = [await teamProject(), await teamProject()];
    const leads = await addComment(team.id, LEAD, 'camera', 'Mine');
    const first = await addComment(team.id, MEMBER, 'camera', 'One');
    const second = await addComment(team.id, MEMBER, 'camera', 'Two');
    await expect(deleteComment(team.id, MEMBER, leads.id)).rejects.toMatchObject({ status: 403 });
    await expect(deleteComment(other.id, LEAD, leads.id)).rejects.toMatchObject({ status: 404 });
    await deleteComment(team.id, MEMBER, first.id);
    await deleteComment(team.id, LEAD, second.id);
    expect((await listComments(team.id, MEMBER, 'camera')).comments).toMatchObject([
      { body: 'Mine', removable: false },
    ]);
  });

  it('come in pages, with their text as it was typed', async () => {
    const team = await teamProject();
    const bodies = Array.from({ length: 25 }, (_, index) => `${index} '); DROP TABLE Plan; <b>😀</b>`);
    for (const body of bodies) await addComment(team.id, LEAD, 'camera', body);
    const latest = await listComments(team.id, LEAD, 'camera');
    const earlier = await listComments(team.id, LEAD, 'camera', latest.comments[0].id);
    expect([latest.more, earlier.more]).toEqual([true, false]);
    expect([...earlier.comments, ...latest.comments].map((comment) => comment.body)).toEqual(bodies);
  });

  it('refuse the one character at which SQLite would cut them short', () => {
    expect(commentBodySchema.safeParse('a\0b').success).toBe(false);
  });
});
