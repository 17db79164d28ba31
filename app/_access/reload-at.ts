/** Loads `path` again, so that no page cached for the previous person lives on. It never resolves: the form stays busy. */
export function reloadAt(path: string): Promise<never> {
  location.replace(path);
  return new Promise(() => {});
}
