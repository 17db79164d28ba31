import type { Person } from '../engineer';
import type { Column } from './columns';

export interface Note {
  body: string;
  author?: string;
  at?: string;
}

export interface SourceRow extends Record<Exclude<Column, 'notes'>, string> {
  row: number;
  notes: Note[];
  decided?: { by: string; at: string };
  fault?: string;
}

/** What a file says, before it is compared with the project. */
export interface Source {
  rows: SourceRow[];
  engineers: Person[];
  ignoredColumns: string[];
  /** Its names need no guessing, and it may hold plans for packages that are not tracked now. */
  ownExport: boolean;
  guessedEncoding?: boolean;
}
