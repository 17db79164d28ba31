// Which engineer this browser's user says they are. It is a preference, and grants nothing.
const YEAR_SECONDS = 365 * 86_400;

const cookieName = (slug: string): string => `shimboard-me-${slug}`;

export function meCookie(slug: string, name: string): string {
  return `${cookieName(slug)}=${encodeURIComponent(name)}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function chosenEngineer<T extends { name: string }>(
  slug: string,
  engineers: T[],
  headers: Headers,
): T | undefined {
  const cookies = new Set(headers.get('cookie')?.split(/; */));
  return engineers.find(({ name }) => cookies.has(`${cookieName(slug)}=${encodeURIComponent(name)}`));
}
