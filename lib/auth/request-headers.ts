/** Headers that the guard sets on every request, over any that the client sent, for the app to rely on. */
export const GUARD_HEADERS = {
  nonce: 'x-nonce',
  /** The client's address. */
  client: 'x-shimboard-client',
  /** The origin that the client used. */
  origin: 'x-shimboard-origin',
  /** The path and query that were asked for. */
  path: 'x-shimboard-path',
} as const;
