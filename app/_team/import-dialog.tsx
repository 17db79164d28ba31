'use client';
import { FileSpreadsheet, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { api, ApiError } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { Field, FormError, Select } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';
import { counted } from '@/lib/input/wording';
import type { Receipt } from '@/lib/team/activity';
import type { Preview } from '@/lib/team/import/schema';
import { MAX_IMPORT_BYTES } from '@/lib/team/limits';
import { ImportPreview } from './import-preview';
import { teamRoute, toastReceipt } from './team-api';

export function ImportDialog({ slug }: { slug: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      wide
      title="Import a spreadsheet"
      description="It needs a Package column, and any of Owner, Notes, Due date, Tracker and Decision. Nothing changes until you confirm."
      trigger={<Button icon={Upload}>Import</Button>}
      open={open}
      onOpenChange={setOpen}
    >
      <ImportForm slug={slug} onDone={() => setOpen(false)} />
    </Dialog>
  );
}

interface Draft {
  file: File;
  dateOrder: string;
  preview: Preview;
}

function ImportForm({ slug, onDone }: { slug: string; onDone: () => void }): ReactNode {
  const router = useRouter();
  const { run, busy, error } = useAction({ inline: true });
  const [draft, setDraft] = useState<Draft | null>(null);

  async function read(file: File, dateOrder: string): Promise<void> {
    if (file.size > MAX_IMPORT_BYTES) throw new Error(`${file.name} is over ${MAX_IMPORT_BYTES / 2 ** 20} MB.`);
    setDraft({ file, dateOrder, preview: await api('POST', teamRoute(slug, `import?dateOrder=${dateOrder}`), file) });
  }

  async function apply({ file, dateOrder, preview }: Draft): Promise<void> {
    try {
      const route = teamRoute(slug, `import?dateOrder=${dateOrder}&confirm=${preview.fingerprint}`);
      const { receipt } = await api<{ receipt: Receipt }>('POST', route, file);
      toastReceipt(slug, receipt, () => router.refresh());
      onDone();
    } catch (cause) {
      if (cause instanceof ApiError && cause.status === 409) await read(file, dateOrder);
      throw cause;
    }
  }

  async function choose(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setDraft(null);
    // A copy, so that what is applied is what was previewed even if the file is saved again meanwhile.
    await run(async () =>
      read(file.size > MAX_IMPORT_BYTES ? file : new File([await file.arrayBuffer()], file.name), ''),
    );
    input.value = '';
  }

  const changing = draft?.preview.rows.filter((row) => row.changes.length > 0).length ?? 0;
  return (
    <>
      <div className="grid grid-cols-1 gap-4">
        <label className="relative flex items-center justify-center gap-2 rounded-lg border border-dashed border-line-strong px-4 py-5 text-muted outline-accent hover:bg-subtle has-focus-visible:outline-2">
          <FileSpreadsheet size={16} />
          <span className="wrap-anywhere">{draft?.file.name ?? 'Choose or drop an .xlsx, CSV, TSV or JSON file'}</span>
          <input
            type="file"
            aria-label="Spreadsheet"
            accept=".xlsx,.csv,.tsv,.txt,.json"
            onChange={(event) => choose(event.target)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
        </label>
        {draft?.preview.needsDateOrder && (
          <Field label="Date order">
            <Select value={draft.dateOrder} onChange={({ target }) => run(() => read(draft.file, target.value))}>
              <option value="">Choose how to read 03/04/2027</option>
              <option value="day-first">Day first: 3 April</option>
              <option value="month-first">Month first: March 4</option>
            </Select>
          </Field>
        )}
        <FormError>{error}</FormError>
        {draft && <ImportPreview preview={draft.preview} />}
      </div>
      <DialogActions>
        <Button
          variant="primary"
          busy={busy}
          disabled={changing === 0 && !draft?.preview.newEngineers.length}
          onClick={() => draft && run(() => apply(draft))}
        >
          {changing > 0 ? `Import ${counted(changing, 'row')}` : 'Import'}
        </Button>
      </DialogActions>
    </>
  );
}
