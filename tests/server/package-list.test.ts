import { expect, test } from 'vitest';
import { packagesWithPlans } from '@/lib/server/package-list';
import { createProject } from '@/lib/store/projects';
import { saveScan } from '@/lib/store/scans/save-scan';
import { scanOf, type Statuses } from '../store/scan-documents';
import { useScratchDatabase } from '../support/database';

useScratchDatabase();

test('a large list keeps every package within 500 kB, and gives the uses by the page', async () => {
  const { id } = await createProject({ name: 'App' });
  await saveScan(id, scanOf([1], { a: ['pending', 1] }));
  expect(await packagesWithPlans(id, {})).toMatchObject({ abridged: false, packages: [{ uses: [{}], findings: [] }] });

  const many: Statuses = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`package-${n}`, ['pending', 20]]));
  await saveScan(id, scanOf([1, 2], many));
  const whole = await packagesWithPlans(id, {});
  expect([whole.abridged, whole.packages.length, whole.packages[0]!.useCount]).toEqual([true, 500, 20]);
  expect(JSON.stringify(whole).length).toBeLessThan(500_000);
  const page = await packagesWithPlans(id, { limit: 10, offset: 495 });
  expect(page.packages.map(({ uses }) => uses?.length)).toEqual([20, 20, 20, 20, 20]);
});
