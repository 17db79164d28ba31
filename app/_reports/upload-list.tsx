'use client';
import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { Time } from '@/app/_ui/time';
import { useAction } from '@/app/_ui/use-action';
import { counted } from '@/lib/input/wording';
import type { Upload } from '@/lib/reports/api-schema';

interface Props {
  slug: string;
  uploads: Upload[];
  canDelete: boolean;
  pagination: ReactNode;
}

const nameOf = ({ id, name }: Upload) => name ?? `Upload ${id}`;

export function UploadList({ slug, uploads, canDelete, pagination }: Props): ReactNode {
  return (
    <Card id="uploads" title="Uploads" description="Only the figures are kept, never the files." flush>
      <ul className="divide-y">
        {uploads.map((upload) => (
          <li key={upload.id} className="flex min-h-11 items-center gap-3 px-4 py-1.5">
            <span className="min-w-0 flex-1 truncate font-medium">{nameOf(upload)}</span>
            <span className="text-muted tabular-nums">{counted(upload.count, 'build')}</span>
            <Time date={upload.createdAt} relative className="text-right text-muted max-sm:hidden sm:w-32" />
            {canDelete && <DeleteUpload slug={slug} upload={upload} />}
          </li>
        ))}
      </ul>
      {pagination}
    </Card>
  );
}

function DeleteUpload({ slug, upload }: { slug: string; upload: Upload }): ReactNode {
  const [open, setOpen] = useState(false);
  const { run, busy } = useAction();
  const remove = async () => {
    if (await run(() => api('DELETE', `/api/v1/projects/${slug}/uploads/${upload.id}`))) setOpen(false);
  };
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title={`Delete ${nameOf(upload)}?`}
      description={`This removes its ${counted(upload.count, 'build')}. The file can be uploaded again.`}
      trigger={<Button variant="ghost" size="icon" icon={Trash2} aria-label={`Delete ${nameOf(upload)}`} />}
    >
      <DialogActions>
        <Button variant="danger" busy={busy} onClick={remove}>
          Delete upload
        </Button>
      </DialogActions>
    </Dialog>
  );
}
