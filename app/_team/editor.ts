import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { listEngineers } from '@/lib/store/team/engineers';
import type { Editor } from '@/lib/team/engineer';
import { chosenEngineer } from './me-cookie';

export function asEditor(actor: Actor): Editor {
  return { id: actor.kind === 'user' ? actor.id : null, name: actor.name, admin: can(actor, 'project:manage') };
}

/** Who the feed credits. An account is always itself; with no sign-in, people say which engineer they are. */
export async function editorOf(input: {
  actor: Actor;
  project: { id: number; slug: string };
  request: Request;
}): Promise<Editor> {
  const { actor, project, request } = input;
  if (actor.kind !== 'local') return asEditor(actor);
  const chosen = chosenEngineer(project.slug, await listEngineers(project.id), request.headers);
  return { ...asEditor(actor), name: chosen?.name ?? actor.name };
}
