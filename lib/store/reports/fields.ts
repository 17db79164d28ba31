// Pieces of the SQL that builds JSON.

export function flag(column: string): string {
  return `json(CASE ${column} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END)`;
}

export function isoDate(column: string): string {
  return `strftime('%Y-%m-%dT%H:%M:%fZ', ${column} / 1000.0, 'unixepoch')`;
}

/** The arguments of a `json_object` that copies columns. */
export function fields(table: string, ...columns: string[]): string {
  return columns.map((column) => `'${column}', ${table}."${column}"`).join();
}

/** Of a BuildSeries aliased `s`. */
export const TRAIT_FIELDS = `${fields('s', 'app', 'platform', 'variant', 'cache', 'runner', 'timer', 'command')}, 'dev', ${flag('s.dev')}`;
