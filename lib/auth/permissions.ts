import { ROLES, type Role, type TokenScope } from '@/lib/access/roles';
import type { Actor } from './actor';

interface Rule {
  /** Completes "You may not ...". */
  action: string;
  /** The least role that has it. */
  role: Role | 'anyone';
  token?: TokenScope;
}

/** What can be done to one project. A route that asks for one of these has `[slug]` in its path. */
const PROJECT_RULES = {
  'project:read': { action: 'read this project', role: 'viewer', token: 'read' },
  'badge:read': { action: 'see this badge', role: 'viewer', token: 'read' },
  'scan:upload': { action: 'upload scans', role: 'member', token: 'upload' },
  'report:upload': { action: 'upload reports', role: 'member', token: 'upload' },
  'report:delete': { action: 'delete reports', role: 'member' },
  'scan:request': { action: 'start a scan', role: 'member' },
  'team:write': { action: 'change owners, decisions or comments', role: 'member' },
  'project:manage': { action: 'change the settings of this project', role: 'admin' },
  'webhook:manage': { action: 'manage the webhook', role: 'admin' },
  'token:manage': { action: 'manage tokens', role: 'admin' },
} as const satisfies Record<string, Rule>;

const SERVER_RULES = {
  public: { action: 'do this', role: 'anyone' },
  'account:manage': { action: 'manage an account', role: 'viewer' },
  'project:list': { action: 'list projects', role: 'viewer' },
  'project:create': { action: 'add projects', role: 'admin' },
  'people:manage': { action: 'manage people', role: 'admin' },
} as const satisfies Record<string, Rule>;

export type ProjectPermission = keyof typeof PROJECT_RULES;
export type ServerPermission = keyof typeof SERVER_RULES;
export type Permission = ProjectPermission | ServerPermission;

export const RULES: Record<Permission, Rule> = { ...PROJECT_RULES, ...SERVER_RULES };

export function isProjectPermission(permission: Permission): permission is ProjectPermission {
  return permission in PROJECT_RULES;
}

/** Without `project` a token may do nothing that needs a permission, since a token belongs to one project. */
export function can(
  actor: Actor,
  permission: Permission,
  project?: { id: number; publicBadge?: boolean } | null,
): boolean {
  const rule = RULES[permission];
  if (rule.role === 'anyone' || (permission === 'badge:read' && project?.publicBadge)) return true;
  switch (actor.kind) {
    case 'local':
      return true;
    case 'user':
      return ROLES.indexOf(actor.role) >= ROLES.indexOf(rule.role);
    case 'token':
      return actor.scope === rule.token && actor.projectId === project?.id;
    case 'nobody':
      return false;
  }
}
