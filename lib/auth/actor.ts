/** From least to most trusted: each role may do all that the ones before it may. */
export const ROLES = ['viewer', 'member', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const TOKEN_SCOPES = ['upload', 'read'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

/** Who makes a request. `name` is what the activity feed shows. */
export type Actor =
  | { kind: 'local'; name: string; email: string | null }
  | { kind: 'user'; name: string; email: string; id: string; role: Role }
  | { kind: 'token'; name: string; email: null; projectId: number; scope: TokenScope }
  | { kind: 'nobody'; name: string; email: null };

export const NOBODY: Actor = { kind: 'nobody', name: 'Nobody', email: null };
