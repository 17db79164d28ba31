/** Quotes for a POSIX shell. Paths and names come from the repository, and a fix is meant to be pasted. */
export function shellWord(word: string): string {
  return /^[\w@./][\w@./+-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A command that has to run in `folder`, for someone at the top of the repository. */
export function inFolder(folder: string, command: string): string {
  return folder === '.' ? command : `cd ${shellWord(folder)} && ${command}`;
}
