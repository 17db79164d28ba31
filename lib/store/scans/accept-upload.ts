import { z } from 'zod';
import type { Scan } from '@/lib/scan/schema';
import { database, type Queryable } from '@/lib/store/database/client';
import { pointsOfCommits } from '@/lib/store/history/points';
import { recordLatePoint, recordLatestPoint } from '@/lib/store/history/uploaded-point';
import type { StoredSummary } from './latest-scan';
import { withRememberedPackages } from './remember';
import { placeUpload, type Lineage, type Placement } from './upload-order';
import { writeScan } from './write-scan';

export const uploadOutcomeSchema = z.object({
  latest: z.boolean().describe("Whether it is now the project's latest scan"),
  placement: z.enum(['latest', 'older', 'superseded', 'other-branch']),
  detail: z.string(),
});
export type UploadOutcome = z.infer<typeof uploadOutcomeSchema>;

function lineageOf({ commit, branch, head }: StoredSummary, ancestors: string[]): Lineage {
  return { commit, branch, date: head?.date ?? null, ancestors };
}

async function storedLineage(tx: Queryable, projectId: number): Promise<Lineage | null> {
  const row = await tx.latestScan.findUnique({ where: { projectId }, select: { summary: true, ancestors: true } });
  return row && lineageOf(JSON.parse(row.summary) as StoredSummary, JSON.parse(row.ancestors) as string[]);
}

/** Stores an uploaded scan as far as it belongs to the tracked branch, all or nothing. A retry changes nothing. */
export function acceptUpload(projectId: number, upload: Scan): Promise<UploadOutcome> {
  return database().$transaction(async (tx) => {
    const project = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
    const latest = await storedLineage(tx, projectId);
    const { commit } = upload;
    const inHistory = commit !== null && (await pointsOfCommits(projectId, [commit], tx)).length > 0;
    const placement = placeUpload(lineageOf(upload, upload.ancestors), {
      chosenBranch: project.branch,
      latest,
      inHistory,
    });
    const tracked = project.branch ?? latest?.branch ?? null;
    // Where there is a repository, the worker keeps the history, and has every commit of it.
    const keepsHistory = project.source === 'ci' && commit !== null;

    if (placement === 'latest') {
      const scan = { ...(await withRememberedPackages(tx, projectId, upload)), branch: upload.branch ?? tracked };
      await writeScan(tx, projectId, scan, 'upload');
      if (keepsHistory) await recordLatestPoint(tx, projectId, scan, commit);
    } else if (placement === 'older' && keepsHistory && !inHistory) {
      await recordLatePoint(tx, projectId, upload, commit, latest!.ancestors);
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
