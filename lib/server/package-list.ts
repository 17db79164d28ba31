// Packages as the API gives them: what the scan found, joined with what the team decided.
import { z } from 'zod';
import { trackedPackageSchema } from '@/lib/scan/schema';
import { effectiveStatus, type Status } from '@/lib/status/status';
import { findPackage, listContractPackages, listPackageRows, type PackageRow } from '@/lib/store/scans/packages';
import { getPlan, listPlans } from '@/lib/store/team/plans';
import { NO_PLAN, planSchema, type Plan } from '@/lib/team/plan';

const { status } = trackedPackageSchema.shape;

const verdictSchema = planSchema.extend({
  status: status.describe("With the team's decision applied"),
  scannedStatus: status,
  ignored: z.boolean().describe('Left out of progress by a decision. `status` is then the scanned one'),
});

const listedPackageSchema = trackedPackageSchema
  .pick({ name: true, uses: true, findings: true })
  .partial({ uses: true, findings: true })
  .extend({ ...verdictSchema.shape, useCount: z.int() });

export const packageListSchema = z.object({
  total: z.int(),
  abridged: z.boolean().describe('`uses` and `findings` were left out for size. Page with `limit` to get them'),
  packages: z.array(listedPackageSchema),
});

export const fullPackageSchema = trackedPackageSchema.extend(verdictSchema.shape);

function verdictOf(scannedStatus: Status, plan: Plan): z.infer<typeof verdictSchema> {
  const decided = effectiveStatus(scannedStatus, plan.decision?.status);
  const ignored = decided === 'ignored';
  return { status: ignored ? scannedStatus : decided, scannedStatus, ignored, ...plan };
}

const BUDGET_BYTES = 450_000;

/** Judged from counts, since reading every use to measure them is the cost to avoid. */
function typicalBytes({ uses, findings }: PackageRow): number {
  return 300 + uses * 240 + (findings.error + findings.warning + findings.info) * 500;
}

/** With no `limit` every package is listed, so that a script never misses one, and it is their uses that give way. */
export async function packagesWithPlans(
  projectId: number,
  page: { limit?: number; offset?: number },
): Promise<z.infer<typeof packageListSchema>> {
  const plans = await listPlans(projectId);
  const rows = await listPackageRows(projectId);
  const abridged = !page.limit && rows.reduce((sum, row) => sum + typicalBytes(row), 0) > BUDGET_BYTES;
  const listed = abridged
    ? rows.slice(page.offset).map(({ name, status, uses }) => ({ name, status, useCount: uses }))
    : (await listContractPackages(projectId, page)).map((tracked) => ({ ...tracked, useCount: tracked.uses.length }));
  const packages = listed.map((each) => ({ ...each, ...verdictOf(each.status, plans.get(each.name) ?? NO_PLAN) }));
  return { total: rows.length, abridged, packages };
}

export async function packageWithPlan(
  projectId: number,
  name: string,
): Promise<z.infer<typeof fullPackageSchema> | null> {
  const tracked = await findPackage(projectId, name);
  return tracked && { ...tracked, ...verdictOf(tracked.status, await getPlan(projectId, name)) };
}
