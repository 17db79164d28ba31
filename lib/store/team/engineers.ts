import { InputError } from '@/lib/input/input-error';
import { ConflictError, NotFoundError } from '@/lib/input/refusal';
import { counted } from '@/lib/input/wording';
import { database, type Queryable } from '@/lib/store/database/client';
import type { Receipt } from '@/lib/team/activity';
import type { Editor, Engineer, Person } from '@/lib/team/engineer';
import { MAX_ENGINEERS } from '@/lib/team/limits';
import { findPerson } from '@/lib/team/same-person';
import { editing, record, type Edit, type Entry } from './edit';
import { stepsFor, under, writeSteps } from './plan-writes';
import { listPlans } from './plans';

const select = { id: true, name: true, email: true, handle: true, version: true };

export async function listEngineers(projectId: number, db: Queryable = database()): Promise<Engineer[]> {
  const engineers = await db.engineer.findMany({ where: { projectId, removedAt: null }, select });
  return engineers.sort((a, b) => a.name.localeCompare(b.name));
}

/** Pickers and spreadsheets tell people apart by name, email or handle, so no two may share one. */
export function refuseDuplicate(team: Person[], person: Person): void {
  const same = findPerson(team, person);
  if (same) throw new ConflictError(`${same.name} is already on the team, with the same name, email or handle.`);
}

/** Adds people within an edit, and gives their entries for the feed. */
export async function enlist(
  { db, projectId }: Edit,
  people: Person[],
): Promise<{ added: Engineer[]; entries: Entry[] }> {
  const team = await listEngineers(projectId, db);
  if (team.length + people.length > MAX_ENGINEERS)
    throw new InputError(`A team has at most ${MAX_ENGINEERS} engineers.`);
  const added: Engineer[] = [];
  for (const { name, email, handle } of people) {
    refuseDuplicate([...team, ...added], { name, email, handle });
    added.push(await db.engineer.create({ data: { projectId, name, email, handle }, select }));
  }
  const entries = added.map(({ id, name, version }): Entry => ({
    kind: 'engineer-added',
    summary: `added ${name} to the team`,
    engineerId: id,
    version,
  }));
  return { added, entries };
}

export function addEngineers(projectId: number, editor: Editor, people: Person[]): Promise<Engineer[]> {
  return editing(projectId, editor, async (edit) => {
    const { added, entries } = await enlist(edit, people);
    const summary = `added ${counted(added.length, 'engineer')} to the team`;
    await record(edit, entries.length > 1 ? under({ kind: 'engineer-added', summary }, entries) : entries);
    return added;
  });
}

function memberOf(team: Engineer[], id: number): Engineer {
  const engineer = team.find((each) => each.id === id);
  if (!engineer) throw new NotFoundError('That engineer is not on this team. Someone may have just removed them.');
  return engineer;
}

export function updateEngineer(projectId: number, editor: Editor, wanted: Engineer): Promise<Engineer> {
  return editing(projectId, editor, async (edit) => {
    const { id, version, ...person } = wanted;
    const team = await listEngineers(projectId, edit.db);
    const current = memberOf(team, id);
    if (current.version !== version) {
      const last = await edit.db.activity.findFirst({ where: { projectId, engineerId: id }, orderBy: { id: 'desc' } });
      throw new ConflictError(`Nothing was saved: in the meantime ${last!.actor} ${last!.summary}.`, { current });
    }
    refuseDuplicate(
      team.filter((each) => each !== current),
      person,
    );
    const summary =
      person.name === current.name
        ? `changed the details of ${current.name}`
        : `renamed ${current.name} to ${person.name}`;
    await record(edit, [{ kind: 'engineer-changed', summary, engineerId: id }]);
    return edit.db.engineer.update({ where: { id }, data: { ...person, version: version + 1 }, select });
  });
}

/** Their packages become unassigned. */
export function removeEngineer(projectId: number, editor: Editor, id: number): Promise<Receipt> {
  return editing(projectId, editor, async (edit) => {
    const { name } = memberOf(await listEngineers(projectId, edit.db), id);
    const plans = await listPlans(projectId, edit.db);
    const own = [...plans].filter(([, plan]) => plan.assignee?.id === id);
    const steps = stepsFor(
      plans,
      own.map(([name, { version }]) => ({ name, version, assigneeId: null })),
    );
    const entries = await writeSteps(edit, plans, steps);
    await edit.db.engineer.update({ where: { id }, data: { removedAt: edit.at } });
    const summary = `removed ${name} from the team${own.length > 0 ? `, unassigning ${counted(own.length, 'package')}` : ''}`;
    await record(edit, under({ kind: 'engineer-removed', summary, engineerId: id }, entries));
    return { batch: edit.batch, summary };
  });
}
