import { InputError } from '@/lib/input/input-error';
import { scanRepository } from '@/lib/scan/scan';
import type { Scan } from '@/lib/scan/schema';
import { folderOf, prepareTip } from '@/lib/server/sources/tip';
import { queueJob } from '@/lib/store/jobs';
import { noteScanState, type ProjectSource } from '@/lib/store/project-sources';
import { saveScan } from '@/lib/store/scans/save-scan';
import { afterScan } from './hooks';
import type { JobContext } from './job-runner';
import { scannedStateOf } from './scanned-state';

type ScanOptions = Parameters<typeof scanRepository>[0];

/** Scans a project's tracked branch, stores that as its latest, and asks for the history behind it. */
export async function runScanJob({ dataDir, project, onProgress }: JobContext): Promise<'done'> {
  const tip = await prepareTip(dataDir, project, onProgress).catch(async (error: unknown) => {
    await noteScanState(project.id, { scannedState: scannedStateOf(null) });
    throw error;
  });
  await noteScanState(project.id, { scannedState: scannedStateOf(tip) });

  const onDisk = project.source === 'path' && !project.branch;
  const place = { dir: folderOf(dataDir, project), ref: onDisk ? undefined : tip.commit! };
  const scan = { ...(await scanFromBaseline(project, { ...place, onProgress })), branch: tip.branch };
  await saveScan(project.id, scan);
  await queueJob(project.id, 'history');
  await afterScan(project, place, scan);
  console.error(`Scanned ${project.name}: ${scan.packages.length} tracked packages.`);
  return 'done';
}

/** With no Expo app there is no baseline in git, so the first commit that was scanned serves, for as long as it exists. */
async function scanFromBaseline(project: ProjectSource, options: ScanOptions): Promise<Scan> {
  const scan = await scanRepository({ ...options, baseline: project.baseline ?? undefined });
  const adrift = !project.baseline && scan.layout?.shape === 'not-started' && scan.baseline === scan.commit;
  if (adrift && project.firstCommit && project.firstCommit !== scan.commit) {
    try {
      return await scanRepository({ ...options, baseline: project.firstCommit });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  await noteScanState(project.id, { firstCommit: adrift ? scan.commit : null });
  return scan;
}
