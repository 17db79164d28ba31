/** Quotes for a POSIX shell. Paths and names come from the repository, and a fix is meant to be pasted. */
export function shellWord(word: string): string {
  return /^[\w@./][\w@./+-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
