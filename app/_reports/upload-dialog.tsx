'use client';
import { FileUp, Upload } from 'lucide-react';
import { useCallback, useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { Field, FormError, Input, Select } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import { useAction } from '@/app/_ui/use-action';
import { counted } from '@/lib/input/wording';
import type { Stored, Warned } from '@/lib/reports/api-schema';
import { MAX_REPORT_BYTES, MAX_REPORT_MB, TOO_LARGE } from '@/lib/reports/limits';
import type { Report } from '@/lib/reports/schema';
import { UploadPreview, type Picked } from './upload-preview';

/** Files may also be dropped anywhere on the page. Each is previewed, and then all are stored as one upload. */
export function UploadDialog({ slug }: { slug: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const [picked, setPicked] = useState<Picked[]>([]);
  const { run, busy, error } = useAction({ inline: true });
  const path = `/api/v1/projects/${slug}/reports`;

  const add = useCallback(
    async (files: File[]) => {
      setOpen(true);
      const names = files.map(({ name, size, lastModified }) => `${name} ${size} ${lastModified}`);
      setPicked((before) => [
        ...before.filter(({ key }) => !names.includes(key)),
        ...files.map((file, index) => ({ key: names[index]!, name: file.name })),
      ]);
      for (const [index, file] of files.entries()) {
        const outcome = await preview(path, file);
        setPicked((before) => before.map((one) => (one.key === names[index] ? { ...one, ...outcome } : one)));
      }
    },
    [path],
  );

  useEffect(() => {
    const take = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void add([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, take, listening);
    return () => listening.abort();
  }, [add]);

  const show = (next: boolean) => {
    setOpen(next);
    if (!next) setPicked([]);
  };
  const builds = picked.flatMap((one) => one.builds ?? []);
  const store = async (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const query = new URLSearchParams(
      [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value).trim()]),
    );
    query.set('name', [...picked.map(({ name }) => name).join(', ')].slice(0, 100).join(''));
    await run(async () => {
      const { stored, duplicates } = await api<Stored>('POST', `${path}?${query}`, { formatVersion: 1, builds });
      toast(
        stored === 0
          ? 'These builds were already stored'
          : `Stored ${counted(stored, 'build')}${duplicates ? `; ${duplicates} already there` : ''}`,
      );
      show(false);
    });
  };

  return (
    <Dialog
      wide
      open={open}
      onOpenChange={show}
      title="Upload builds"
      trigger={
        <Button variant="primary" icon={Upload}>
          Upload
        </Button>
      }
    >
      <form onSubmit={store} className="grid grid-cols-1 gap-4">
        <label className="grid cursor-pointer justify-items-center gap-1 rounded-lg border border-dashed border-line-strong bg-subtle px-4 py-6 text-center outline-accent hover:bg-hover has-focus-visible:outline-2">
          <FileUp size={18} className="text-muted" />
          <span className="font-medium">Drop files here, or choose them</span>
          <span className="text-xs text-muted">
            Reports from shimboard measure, Expo CLI logs, hyperfine or source-map-explorer JSON, or CSV. Up to{' '}
            {MAX_REPORT_MB} MB each.
          </span>
          <input
            type="file"
            multiple
            className="sr-only"
            onChange={({ target }) => {
              void add([...(target.files ?? [])]);
              target.value = '';
            }}
          />
        </label>
        <UploadPreview picked={picked} onRemove={(key) => setPicked(picked.filter((one) => one.key !== key))} />
        {builds.length > 0 && (
          <div className="grid gap-3 sm:grid-cols-3">
            <Field label="Commit" hint="Places the builds in history">
              <Input
                name="commit"
                placeholder="As the files say"
                pattern="\s*[0-9a-fA-F]{4,64}\s*"
                title="A commit hash"
              />
            </Field>
            <Field label="App">
              <Select name="app">
                <option value="">As the files say</option>
                <option value="legacy">Legacy</option>
                <option value="expo">Expo</option>
              </Select>
            </Field>
            <Field label="Variant" hint="Names an experiment">
              <Input name="variant" maxLength={100} />
            </Field>
          </div>
        )}
        <FormError>{picked.length > 0 && error}</FormError>
        <div className="-mt-5">
          <DialogActions>
            <Button
              type="submit"
              variant="primary"
              busy={busy}
              disabled={builds.length === 0 || picked.some((one) => !one.builds)}
            >
              {builds.length > 0 ? `Store ${counted(builds.length, 'build')}` : 'Store builds'}
            </Button>
          </DialogActions>
        </div>
      </form>
    </Dialog>
  );
}

async function preview(path: string, file: File): Promise<Pick<Picked, 'builds' | 'warnings' | 'refusal'>> {
  if (file.size > MAX_REPORT_BYTES) return { refusal: TOO_LARGE };
  return api<Report & Warned>('POST', `${path}?dryRun=true`, file).then(
    ({ builds, warnings }) => ({ builds, warnings }),
    (error: Error) => ({ refusal: error.message }),
  );
}
