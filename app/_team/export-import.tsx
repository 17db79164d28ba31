import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { ImportDialog } from './import-dialog';

export function ExportImport({ slug, canEdit }: { slug: string; canEdit: boolean }): ReactNode {
  return (
    <Card
      id="export"
      title="Export and import"
      description="Statuses, owners, due dates, decisions and comments. Either export can be imported again, and so can the spreadsheet that you used before."
    >
      <div className="flex flex-wrap gap-2">
        {['csv', 'json'].map((format) => (
          <a key={format} href={`/api/v1/projects/${slug}/export?format=${format}`} download className={buttonClass()}>
            <Download size={14} />
            Export {format.toUpperCase()}
          </a>
        ))}
        {canEdit && <ImportDialog slug={slug} />}
      </div>
    </Card>
  );
}
