const BASE = 'http://dashboard.invalid';

/** Where to go after signing in: `next` if a browser would take it for a path on this server, else the first page. */
export function returnPath(next: unknown): string {
  const url = typeof next === 'string' && next.startsWith('/') ? URL.parse(next, BASE) : null;
  // "/.//host" stays on this server, but what it resolves to would not if it were resolved again.
  return url?.origin === BASE && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
}
