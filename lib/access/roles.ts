/** From least to most trusted: each role may do all that the ones before it may. */
export const ROLES = ['viewer', 'member', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const TOKEN_SCOPES = ['upload', 'read'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];
