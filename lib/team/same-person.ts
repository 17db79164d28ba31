import type { Person } from './engineer';

/** Text as people mean it, whatever its case, spacing or Unicode form. */
export function folded(text: string): string {
  return text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}

/** An email address is the surest sign of who is meant, then a handle, then a name. */
export function findPerson<T extends Person>(people: readonly T[], wanted: Partial<Person>): T | undefined {
  for (const key of ['email', 'handle', 'name'] as const) {
    const value = wanted[key] && folded(wanted[key]);
    const found = value && people.find((person) => folded(person[key] ?? '') === value);
    if (found) return found;
  }
  return undefined;
}
