import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Notice, SeverityIcon } from '@/app/_ui/severity';
import { Table, Td, Th } from '@/app/_ui/table';
import { counted } from '@/lib/input/wording';
import type { Preview, PreviewRow } from '@/lib/team/import/schema';

export function ImportPreview({
  preview: { rows, newEngineers, ignoredColumns, guessedEncoding },
}: {
  preview: Preview;
}): ReactNode {
  const failing = rows.filter((row) => row.errors.length > 0);
  const changing = rows.filter((row) => row.changes.length > 0);
  const same = rows.length - failing.length - changing.length;
  return (
    <div className="grid grid-cols-1 gap-2">
      <p role="status" className="flex flex-wrap gap-1.5">
        <Badge tone="success">{counted(changing.length, 'row')} to import</Badge>
        {failing.length > 0 && <Badge tone="danger">{failing.length} with errors, left out</Badge>}
        {same > 0 && <Badge>{same} with nothing new</Badge>}
      </p>
      {newEngineers.length > 0 && <p className="wrap-anywhere text-muted">New engineers: {newEngineers.join(', ')}</p>}
      {ignoredColumns.length > 0 && (
        <p className="wrap-anywhere text-muted">Columns not read: {ignoredColumns.join(', ')}</p>
      )}
      {guessedEncoding && (
        <Notice severity="warning">
          The file is not Unicode, so it was read as Western European text. If letters look wrong, save it as .xlsx or
          “CSV UTF-8”.
        </Notice>
      )}
      {same < rows.length && (
        <Table label="Import preview" className="max-h-[34vh] rounded-lg border">
          <thead>
            <tr>
              <Th numeric>Row</Th>
              <Th>Package</Th>
              <Th>Result</Th>
            </tr>
          </thead>
          <tbody>
            {[...failing, ...changing].map((row) => (
              <tr key={row.row} className="align-top">
                <Td numeric className="text-muted">
                  {row.row}
                </Td>
                <Td className="min-w-32 font-medium wrap-anywhere">{row.name}</Td>
                <Td className="min-w-48 wrap-anywhere">
                  <Result {...row} />
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </div>
  );
}

function Result({ changes, warnings, errors }: PreviewRow): ReactNode {
  const severity = errors.length > 0 ? 'error' : 'warning';
  return (
    <ul>
      {changes.map(({ field, from, to }, index) => (
        <li key={index}>
          <span className="text-muted">{field}: </span>
          {from && (
            <>
              <del className="text-muted">{from}</del> →{' '}
            </>
          )}
          {to}
        </li>
      ))}
      {[...errors, ...warnings].map((message) => (
        <li key={message} className="flex gap-1.5">
          <SeverityIcon severity={severity} className="mt-[3px]" />
          {message}
        </li>
      ))}
    </ul>
  );
}
