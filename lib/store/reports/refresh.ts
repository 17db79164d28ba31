// What is derived from a series' builds, and kept up to date by every write so that pages need not work it out.
import { regressionLines, regressionTitle } from '@/lib/reports/describe-regression';
import { findSlowdowns, WINDOW } from '@/lib/reports/regressions';
import { median } from '@/lib/reports/statistics';
import type { Queryable } from '@/lib/store/database/client';
import { insertRows, selectJson } from '@/lib/store/database/sql';
import { announceRegression } from '@/lib/store/team/outbox';
import { listRegressions } from './regressions';

interface Run {
  id: number;
  at: number;
  commit: string | null;
  durationMs: number;
  /** Shared by the runs of one hyperfine benchmark, which are one observation of one runner. */
  batch: number;
}

/** How many of the newest builds are tested again. The oldest of them only give the rest a baseline. */
const REPLAYED = 400;
const WARM_UP = 100;

/** Gives the builds that raised a new flag lately. Old slowdowns in imported timings are no news. */
export async function refreshSeries(tx: Queryable, seriesIds: number[]): Promise<number[]> {
  const flagged: number[] = [];
  for (const seriesId of seriesIds) {
    const charted = 'FROM Build WHERE seriesId = ? AND mainline = 1 AND ok = 1';
    await tx.$executeRawUnsafe(
      `UPDATE BuildSeries SET lastAt = (SELECT max(at) ${charted}) WHERE id = ?`,
      seriesId,
      seriesId,
    );
    const newest = await selectJson<Run>(
      tx,
      `SELECT json_object('id', id, 'at', at, 'commit', "commit", 'durationMs', durationMs, 'batch', iif(source = 'hyperfine', -uploadId, id)) AS json
       ${charted} AND durationMs IS NOT NULL ORDER BY at DESC, id DESC LIMIT ${REPLAYED}`,
      seriesId,
    );
    const since = newest.length < REPLAYED ? -1 : newest.at(-WARM_UP)!.at;
    flagged.push(...(await replaceRegressions(tx, seriesId, observationsOf(newest.reverse()), since)));
  }
  return flagged;
}

function observationsOf(runs: Run[]): Run[] {
  const batches = new Map<number, Run[]>();
  for (const run of runs) batches.set(run.batch, [...(batches.get(run.batch) ?? []), run]);
  return [...batches.values()].map((batch) => ({
    ...batch[0]!,
    durationMs: median(batch.map((run) => run.durationMs)),
  }));
}

async function replaceRegressions(tx: Queryable, seriesId: number, runs: Run[], since: number): Promise<number[]> {
  const found = findSlowdowns(runs.map((run) => run.durationMs)).filter(
    ({ flaggedAt }) => runs[flaggedAt]!.at >= since,
  );
  const rows = found.map(({ flaggedAt, earliest, latest, beforeMs, afterMs, recovered }) => {
    const [from, to, flag] = [runs[earliest - 1]!, runs[latest]!, runs[flaggedAt]!];
    const range = { fromCommit: from.commit, fromAt: from.at, toCommit: to.commit, toAt: to.at };
    return {
      seriesId,
      buildId: flag.id,
      at: flag.at,
      ...range,
      beforeMs: Math.round(beforeMs),
      afterMs: Math.round(afterMs),
      recovered,
    };
  });
  const replaced = { OR: [{ seriesId, at: { gte: since } }, { buildId: { in: rows.map((row) => row.buildId) } }] };
  const old = await tx.regression.findMany({ where: replaced, select: { fromAt: true, at: true } });
  if (old.length > 0) await tx.regression.deleteMany({ where: replaced });
  await insertRows(tx, 'Regression', rows);
  const recent = runs.at(-4 * WINDOW)?.at ?? -1;
  // A build that arrives late can move a flag by a step, which makes it no new one.
  const isNew = (row: (typeof rows)[number]) => !old.some(({ fromAt, at }) => fromAt <= row.at && row.fromAt < at);
  return rows.filter((row) => !row.recovered && row.at >= recent && isNew(row)).map((row) => row.buildId);
}

/** Call it outside the transaction. */
export async function announceRegressions(projectId: number, buildIds: number[]): Promise<void> {
  if (buildIds.length === 0) return;
  for (const regression of await listRegressions(projectId, { buildIds, limit: 10 })) {
    const key = `regression:${regression.seriesId}:${regression.buildId}`;
    await announceRegression(projectId, {
      key,
      title: regressionTitle(regression),
      lines: regressionLines(regression),
    });
  }
}
