import { scanSchema } from '@/lib/scan/schema';
import type { Status } from '@/lib/status/status';
import { createProject } from '@/lib/store/projects';
import { saveScan } from '@/lib/store/scans/save-scan';
import { listActivity } from '@/lib/store/team/activity';
import { changePlans } from '@/lib/store/team/change-plans';
import { addEngineers } from '@/lib/store/team/engineers';
import { applyImport, previewImport } from '@/lib/store/team/import';
import { getPlan } from '@/lib/store/team/plans';
import type { DateOrder } from '@/lib/team/import/schema';
import { readSource } from '@/lib/team/import/source';
import { planChangeSchema } from '@/lib/team/plan';

export const LEAD = { id: 'lead', name: 'Lead', admin: true };
export const MEMBER = { id: 'member', name: 'Member', admin: false };

export const PACKAGES: Record<string, Status> = { camera: 'pending', '@scope/maps': 'pending', splash: 'shimmed' };

export function scanOf(statuses: Record<string, Status>) {
  const packages = Object.entries(statuses).map(([name, status]) => ({ name, status, uses: [], findings: [] }));
  return scanSchema.parse({ formatVersion: 1, commit: null, packages, findings: [] });
}

/** A scanned project in the open database. */
export async function teamProject(statuses = PACKAGES, names = ['Engineer A', 'Engineer B']) {
  const project = await createProject({ name: 'App' });
  const { id } = project;
  const rescan = (next: Record<string, Status>) => saveScan(id, scanOf(next));
  await rescan(statuses);
  const [a, b] = await addEngineers(
    id,
    LEAD,
    names.map((name) => ({ name, email: null, handle: null })),
  );
  const preview = async (file: string | Uint8Array, dateOrder?: DateOrder) =>
    previewImport(id, await readSource(Buffer.from(file)), dateOrder);
  return {
    ...project,
    a: a?.id,
    b: b?.id,
    rescan,
    preview,
    plan: (name: string) => getPlan(id, name),
    feed: async (packageName?: string) =>
      (await listActivity(id, { packageName })).map(({ actor, summary }) => `${actor} ${summary}`),
    change: async (changes: object | object[], editor = LEAD) =>
      changePlans(id, editor, planChangeSchema.array().parse([changes].flat())),
    import: async (file: string | Uint8Array, confirm?: string) =>
      applyImport(id, LEAD, await readSource(Buffer.from(file)), {
        confirm: confirm ?? (await preview(file)).fingerprint,
      }),
  };
}
