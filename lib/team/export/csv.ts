import { stringify } from 'csv-stringify/sync';
import { guardFormula } from './formulas';
import type { ExportedSetting, TeamExport } from './schema';

/** Between the comments that share a Notes cell. */
export const NOTE_SEPARATOR = '\n\n';

const COLUMNS: Record<string, (item: ExportedSetting) => string | number | null | undefined> = {
  Package: (item) => item.name,
  Status: (item) => item.status ?? 'not tracked',
  'Scanned status': (item) => item.scanned,
  Uses: (item) => item.uses,
  Replacement: (item) => item.replacement,
  Owner: (item) => item.owner?.name,
  'Owner email': (item) => item.owner?.email,
  'Due date': (item) => item.dueDate,
  Tracker: (item) => item.trackerUrl,
  Decision: (item) => item.decision?.status,
  Reason: (item) => item.decision?.reason,
  'Waits for': (item) => item.decision?.waitsFor,
  Notes: (item) => item.comments.map((comment) => comment.body).join(NOTE_SEPARATOR),
  'Data at risk': (item) => item.dataLoss,
};

export function toCsv({ packages, nativeSettings }: TeamExport): string {
  const rows = [...packages, ...nativeSettings].map((item) =>
    Object.values(COLUMNS).map((read) => guardFormula(String(read(item) ?? ''))),
  );
  // Without the byte-order mark Excel reads UTF-8 as the local code page.
  return stringify([Object.keys(COLUMNS), ...rows], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\n\r;\t]/,
  });
}
