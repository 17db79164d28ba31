export interface Identity {
  name: string;
  email: string;
}

const ENTRY = /^([^<]*)<([^>]*)>(?:([^<]*)<([^>]*)>)?/;

/**
 * Applies a .mailmap as git does. Git itself would read the file from a work tree or from HEAD, and the tracked
 * branch may be neither.
 */
export function readMailmap(text: string): (author: Identity) => Identity {
  const entries = new Map<string, Partial<Identity>>();
  const keyOf = (email: string, name = ''): string => `${name}<${email}>`.toLowerCase();
  for (const line of text.split('\n')) {
    const entry = line.startsWith('#') ? null : ENTRY.exec(line);
    if (!entry) continue;
    const [, name, email, oldName, oldEmail] = entry.map((part) => part?.trim());
    const key = oldEmail === undefined ? keyOf(email!) : keyOf(oldEmail, oldName);
    entries.set(key, { ...entries.get(key), ...(name && { name }), ...(oldEmail !== undefined && { email }) });
  }
  return (author) => ({
    ...author,
    ...(entries.get(keyOf(author.email, author.name)) ?? entries.get(keyOf(author.email))),
  });
}
