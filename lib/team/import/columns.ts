/** What teams call each column, likeliest first. */
const HEADINGS = {
  name: [
    ...['package', 'package name', 'npm package', 'native package', 'legacy package', 'old package'],
    ...['current package', 'library', 'library name', 'dependency', 'dependency name', 'module', 'module name'],
    ...['native module', 'lib', 'pkg', 'name'],
  ],
  owner: [
    ...['owner', 'owner name', 'assignee', 'assigned to', 'assigned', 'engineer', 'developer', 'dev'],
    ...['responsible', 'dri', 'who', 'person', 'lead'],
  ],
  email: ['owner email', 'assignee email', 'email', 'email address'],
  due: ['due date', 'due', 'due by', 'deadline', 'target date', 'eta'],
  tracker: [
    'tracker',
    'tracker link',
    'tracker url',
    'ticket',
    'ticket link',
    'issue',
    'jira',
    'linear',
    'link',
    'url',
  ],
  decision: ['decision'],
  reason: ['reason', 'blocked reason'],
  waitsFor: ['waits for', 'waiting for'],
  notes: ['note', 'comment', 'remark', 'detail', 'description'],
};
/** A title, a legend and blank rows may sit above the header. */
export const HEADER_SEARCH_ROWS = 30;

export type Column = keyof typeof HEADINGS;

export interface Header {
  /** Its index among the rows. */
  at: number;
  /** Notes may come from several columns. Every other kind has one. */
  columns: Partial<Record<Column, number[]>>;
  ignored: string[];
  ownExport: boolean;
}

/** Case, punctuation, a plural and a remark in brackets do not change what a heading means. */
function keyOf(heading: string): string {
  return heading
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*\)|[^\p{L}]/gu, '')
    .replace(/ies$/, 'y')
    .replace(/s$/, '');
}

function headerOf(cells: string[], at: number): Header {
  const keys = cells.map(keyOf);
  const columns: Header['columns'] = {};
  for (const [column, headings] of Object.entries(HEADINGS) as [Column, string[]][]) {
    const found = headings.map(keyOf).flatMap((wanted) => keys.flatMap((key, index) => (key === wanted ? index : [])));
    if (found.length > 0) columns[column] = column === 'notes' ? found : found.slice(0, 1);
  }
  const used = new Set(Object.values(columns).flat());
  const ignored = cells.filter((cell, index) => cell.trim() !== '' && !used.has(index)).map((cell) => cell.trim());
  return { at, columns, ignored, ownExport: keys.includes(keyOf('Scanned status')) };
}

export function widthOf(header: Header): number {
  return Object.keys(header.columns).length;
}

/** The first row that names the package column and one more. */
export function findHeader(rows: string[][]): Header | undefined {
  return rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(headerOf)
    .find((header) => header.columns.name && widthOf(header) > 1);
}
