import { expect, it } from 'vitest';
import { scanSchema } from '@/lib/scan/schema';
import { countStatuses, emptyCounts } from '@/lib/status/status';
import { currentPackages } from '@/lib/store/progress/current';
import { currentStanding } from '@/lib/store/progress/standing';
import { createProject } from '@/lib/store/projects';
import { saveScan } from '@/lib/store/scans/save-scan';
import { changePlans } from '@/lib/store/team/change-plans';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();

it('counts decisions as the list does: over the scan, but never over a working shim', async () => {
  const project = await createProject({ name: 'App' });
  expect(await currentStanding(project.id)).toBeNull();

  const cases = [
    ['pending', 'ignore'],
    ['pending', 'blocked'],
    ['shimmed', 'blocked'],
    ['no-equivalent', 'compatible'],
  ];
  const packages = cases.map(([status], index) => ({ name: `p${index}`, status, uses: [], findings: [] }));
  await saveScan(project.id, scanSchema.parse({ formatVersion: 1, commit: null, packages, findings: [] }));
  const changes = cases.map(([, status], index) => ({
    name: `p${index}`,
    version: 0,
    decision: { status, reason: 'Agreed', waitsFor: null },
  }));
  await changePlans(project.id, { id: null, name: 'Lead', admin: true }, changes);

  const expected = { ...emptyCounts(), blocked: 1, shimmed: 1, compatible: 1 };
  expect((await currentStanding(project.id)).counts).toEqual(expected);
  expect(countStatuses((await currentPackages(project.id)).map(({ status }) => status))).toEqual(expected);
});
