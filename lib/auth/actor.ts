import type { Role, TokenScope } from '@/lib/access/roles';

/** Who makes a request. `name` is what the activity feed shows. */
export type Actor =
  | { kind: 'local'; name: string; email: string | null }
  | { kind: 'user'; name: string; email: string; id: string; role: Role }
  | { kind: 'token'; name: string; email: null; projectId: number; scope: TokenScope }
  | { kind: 'nobody'; name: string; email: null };

export const NOBODY: Actor = { kind: 'nobody', name: 'Nobody', email: null };
