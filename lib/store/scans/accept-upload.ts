import { z } from 'zod';
import type { Scan } from '@/lib/scan/schema';
import { database, type Queryable } from '@/lib/store/database/client';
import { pointsOfCommits } from '@/lib/store/history/points';
import { leaveBranch, recordLatePoint, recordLatestPoint } from '@/lib/store/history/uploaded-point';
import { storedSettings } from './native-settings';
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

/** The CLI of release 0.1 does not say that it ran in a pull request, but GitHub's trial merge has this subject. */
const TRIAL_MERGE = /^Merge [\da-f]{40} into [\da-f]{40}$/;

function lineageOf({ commit, branch, head, ancestors, pullRequest }: Stored): Lineage {
  return {
    commit,
    branch,
    date: head?.date ?? null,
    ancestors,
    pullRequest: pullRequest || TRIAL_MERGE.test(head?.subject ?? ''),
  };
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
      const switched =
        standing.latest?.pullRequest || (upload.branch && latest?.branch && upload.branch !== latest.branch);
      if (switched && keepsHistory) await leaveBranch(tx, projectId, upload);
      // A package that only another branch had did not leave this one.
      const scan = await withRememberedPackages(tx, projectId, upload, switched ? 'migrated' : 'all');
      await makeLatest({ ...scan, branch: upload.branch ?? tracked });
    } else if (placement === 'older' && latest && commit) {
      if (keepsHistory && !inHistory) await recordLatePoint(tx, projectId, upload, commit, latest.ancestors);
      if (latest.partialHistory) {
        const packages = await listPackages(projectId, tx);
        const taught = rememberFrom(upload.packages, {
          ...latest,
          packages,
          nativeSettings: (await storedSettings(projectId, tx)) ?? undefined,
        });
        if (taught.packages.length > packages.length) await makeLatest(taught);
      }
    }
    const isRefusedRequest = placement === 'other-branch' && lineageOf(upload).pullRequest;
    const detail = isRefusedRequest
      ? "Not stored: it is a pull request's scan, and the project tracks a branch."
      : detailOf(placement, tracked);
    return { latest: placement === 'latest', placement, detail };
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
