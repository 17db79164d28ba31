import { describe, expect, it } from 'vitest';
import { addEngineers, listEngineers, removeEngineer, updateEngineer } from '@/lib/store/team/engineers';
import { undoBatch } from '@/lib/store/team/undo';
import { useScratchDatabase } from '../support/database';
import { LEAD, MEMBER, teamProject } from './project';

useScratchDatabase();

describe('undo', () => {
  it('gives each package back to its own earlier owner, once', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a });
    const { batch } = await team.change([
      { name: 'camera', version: 1, assigneeId: team.b },
      { name: 'splash', assigneeId: team.b },
    ]);
    await undoBatch(team.id, LEAD, batch!);
    expect([(await team.plan('camera')).assignee?.id, (await team.plan('splash')).assignee]).toEqual([team.a, null]);
    expect((await team.feed())[0]).toBe('Lead undid “assigned 2 packages to Engineer B”');
    await expect(undoBatch(team.id, LEAD, batch!)).rejects.toThrow(/already been undone/);
  });

  it('leaves alone what someone changed since, and names it', async () => {
    const team = await teamProject();
    const { batch } = await team.change(['camera', 'splash'].map((name) => ({ name, assigneeId: team.a })));
    await team.change(
      [
        { name: 'camera', version: 1, assigneeId: team.b },
        { name: 'splash', version: 1, dueDate: '2027-01-01' },
      ],
      MEMBER,
    );
    expect((await undoBatch(team.id, LEAD, batch!)).kept).toEqual([
      { name: 'camera', change: 'Member reassigned camera from Engineer A to Engineer B' },
    ]);
    expect((await team.plan('camera')).assignee?.id).toBe(team.b);
    expect(await team.plan('splash')).toMatchObject({ assignee: null, dueDate: '2027-01-01' });
  });

  it('is refused when the value was changed and then set again', async () => {
    const team = await teamProject();
    const { batch } = await team.change({ name: 'camera', assigneeId: team.a });
    await team.change({ name: 'camera', version: 1, assigneeId: team.b }, MEMBER);
    await team.change({ name: 'camera', version: 2, assigneeId: team.a }, MEMBER);
    await expect(undoBatch(team.id, LEAD, batch!)).rejects.toThrow(/Nothing was undone: since then Member/);
  });

  it('brings a decision back with its author and date', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', decision: { status: 'ignore' } }, MEMBER);
    const { decision } = await team.plan('camera');
    await undoBatch(team.id, LEAD, (await team.change({ name: 'camera', version: 1, decision: null })).batch!);
    expect((await team.plan('camera')).decision).toEqual(decision);
  });

  it('reaches neither another project nor an engineer who has left', async () => {
    const [team, other] = [await teamProject(), await teamProject()];
    await team.change({ name: 'camera', assigneeId: team.a });
    const { batch } = await team.change({ name: 'camera', version: 1, assigneeId: team.b });
    await expect(undoBatch(other.id, LEAD, batch!)).rejects.toMatchObject({ status: 404 });
    await removeEngineer(team.id, LEAD, team.a);
    await expect(undoBatch(team.id, LEAD, batch!)).rejects.toThrow(/left the team/);
  });
});

describe('engineers', () => {
  it('lose their packages when removed, and get them back by undo', async () => {
    const team = await teamProject();
    await team.change({ name: 'camera', assigneeId: team.a });
    const { batch, summary } = await removeEngineer(team.id, LEAD, team.a);
    expect(summary).toBe('removed Engineer A from the team, unassigning 1 package');
    expect((await team.plan('camera')).assignee).toBeNull();
    expect(await listEngineers(team.id)).toHaveLength(1);
    await undoBatch(team.id, LEAD, batch!);
    expect((await team.plan('camera')).assignee?.name).toBe('Engineer A');
    expect(await listEngineers(team.id)).toHaveLength(2);
  });

  it('cannot share a name, whatever its case', async () => {
    const team = await teamProject();
    const people = ['Engineer C', 'engineer  a'].map((name) => ({ name, email: null, handle: null }));
    await expect(addEngineers(team.id, LEAD, people)).rejects.toThrow(/Engineer A is already on the team/);
    expect(await listEngineers(team.id)).toHaveLength(2);
  });

  it('are not overwritten by a second editor', async () => {
    const team = await teamProject();
    const [seen] = await listEngineers(team.id);
    await updateEngineer(team.id, MEMBER, { ...seen, name: 'Engineer Z' });
    await expect(updateEngineer(team.id, LEAD, { ...seen, handle: 'a' })).rejects.toThrow(
      'Member renamed Engineer A to Engineer Z',
    );
  });
});
