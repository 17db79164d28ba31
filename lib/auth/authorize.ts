import { Refusal } from '@/lib/input/refusal';
import type { Actor } from './actor';
import { can, RULES, type Permission } from './permissions';

export function unauthenticated(detail: string): Refusal {
  return new Refusal(401, detail, { headers: { 'www-authenticate': 'Bearer realm="shimboard"' } });
}

/** Throws 401 or 403, saying what it would take, unless `actor` has the permission. */
export function authorize(actor: Actor, permission: Permission, project: Parameters<typeof can>[2]): void {
  if (can(actor, permission, project)) return;
  const { action, role, token } = RULES[permission];
  if (actor.kind === 'nobody') {
    const alternative = token ? `, or send the project's ${token} token as "Authorization: Bearer ...",` : '';
    throw unauthenticated(`Sign in${alternative} to ${action}.`);
  }
  if (actor.kind !== 'token') throw new Refusal(403, `It takes the ${role} role to ${action}. Ask an admin.`);
  if (actor.scope === token) throw new Refusal(403, 'This token belongs to another project.');
  throw new Refusal(403, `This is ${actor.scope === 'read' ? 'a read' : 'an upload'} token, which may not ${action}.`);
}
