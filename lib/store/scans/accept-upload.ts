import { z } from 'zod';
import type { Scan } from '@/lib/scan/schema';
import { database, type Queryable } from '@/lib/store/database/client';
import { pointsOfCommits } from '@/lib/store/history/points';
import { leaveBranch, recordLatePoint, recordLatestPoint } from '@/lib/store/history/uploaded-point';
import { listPackages } from './packages';
import { rememberFrom, withRememberedPackages } from './remember';
import { placeUpload, type Lineage, type Placement } from './upload-order';
import { writeScan } from './write-scan';

export const uploadOutcomeSchema = z.object({
  latest: z.boolean().describe("Whether it is now the project's latest scan"),
  placement: z.enum(['latest', 'older', 'superseded', 'other-branch']),
  detail: z.string(),
});
export type UploadOutcome = z.infer<typeof uploadOutcomeSchema>;

type Stored = Omit<Scan, 'packages'>;

function lineageOf({ commit, branch, head, ancestors }: Stored): Lineage {
  return { commit, branch, date: head?.date ?? null, ancestors };
}

async function storedScan(tx: Queryable, projectId: number): Promise<Stored | null> {
  const row = await tx.latestScan.findUnique({ where: { projectId }, select: { summary: true, ancestors: true } });
  return row && ({ ...JSON.parse(row.summary), ancestors: JSON.parse(row.ancestors) } as Stored);
}

/** Stores an uploaded scan as far as it belongs to the tracked branch, all or nothing. A retry adds nothing. */
export function acceptUpload(projectId: number, upload: Scan): Promise<UploadOutcome> {
  return database().$transaction(async (tx) => {
    const project = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
    const latest = await storedScan(tx, projectId);
    const { commit } = upload;
    const inHistory = commit !== null && (await pointsOfCommits(projectId, [commit], tx)).length > 0;
    const standing = { chosenBranch: project.branch, latest: latest && lineageOf(latest), inHistory };
    const placement = placeUpload(lineageOf(upload), standing);
    const tracked = project.branch ?? latest?.branch ?? null;
    // Where there is a repository, the worker keeps the history, and has every commit of it.
    const keepsHistory = project.source === 'ci';
    const makeLatest = async (scan: Scan): Promise<void> => {
      await writeScan(tx, projectId, scan, 'upload');
      if (keepsHistory && scan.commit) await recordLatestPoint(tx, projectId, scan, scan.commit);
    };

    if (placement === 'latest') {
      const switched = upload.branch && latest?.branch && upload.branch !== latest.branch;
      if (switched && keepsHistory) await leaveBranch(tx, projectId, upload);
      // A package that only another branch had did not leave this one.
      const scan = await withRememberedPackages(tx, projectId, upload, switched ? 'migrated' : 'all');
      await makeLatest({ ...scan, branch: upload.branch ?? tracked });
    } else if (placement === 'older' && latest && commit) {
      if (keepsHistory && !inHistory) await recordLatePoint(tx, projectId, upload, commit, latest.ancestors);
      if (latest.partialHistory) {
        const packages = await listPackages(projectId, tx);
        const taught = rememberFrom(upload.packages, { ...latest, packages });
        if (taught.packages.length > packages.length) await makeLatest(taught);
      }
    }
    return { latest: placement === 'latest', placement, detail: detailOf(placement, tracked) };
  });
}

function detailOf(placement: Placement, tracked: string | null): string {
  const details = {
    latest: 'Stored as the latest scan.',
    older: 'A later commit is already stored, and stays the latest.',
    superseded: 'Not stored: a force-push has replaced this commit.',
    'other-branch': `Not stored: the project tracks the branch ${tracked}. An admin can change that in its settings.`,
  };
  return details[placement];
}
