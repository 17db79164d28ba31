// Packages as the API gives them: what the scan found, joined with what the team decided.
import { z } from 'zod';
import { trackedPackageSchema } from '@/lib/scan/schema';
import { effectiveStatus, type Status } from '@/lib/status/status';
import { findPackage, listContractPackages } from '@/lib/store/scans/packages';
import { getPlan, listPlans } from '@/lib/store/team/plans';
import { NO_PLAN, planSchema, type Plan } from '@/lib/team/plan';

const { status } = trackedPackageSchema.shape;

const verdictSchema = planSchema.extend({
  status: status.describe("With the team's decision applied"),
  scannedStatus: status,
  ignored: z.boolean().describe('Left out of progress by a decision. `status` is then the scanned one'),
});

export const listedPackageSchema = trackedPackageSchema
  .pick({ name: true, uses: true, findings: true, replacement: true })
  .extend(verdictSchema.shape);

export const fullPackageSchema = trackedPackageSchema.extend(verdictSchema.shape);

function verdictOf(scannedStatus: Status, plan: Plan): z.infer<typeof verdictSchema> {
  const decided = effectiveStatus(scannedStatus, plan.decision?.status);
  const ignored = decided === 'ignored';
  return { status: ignored ? scannedStatus : decided, scannedStatus, ignored, ...plan };
}

export async function packagesWithPlans(
  projectId: number,
  page: { limit?: number; offset?: number },
): Promise<z.infer<typeof listedPackageSchema>[]> {
  const plans = await listPlans(projectId);
  const packages = await listContractPackages(projectId, page);
  return packages.map((tracked) => ({ ...tracked, ...verdictOf(tracked.status, plans.get(tracked.name) ?? NO_PLAN) }));
}

export async function packageWithPlan(
  projectId: number,
  name: string,
): Promise<z.infer<typeof fullPackageSchema> | null> {
  const tracked = await findPackage(projectId, name);
  return tracked && { ...tracked, ...verdictOf(tracked.status, await getPlan(projectId, name)) };
}
