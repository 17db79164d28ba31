import { parseMoment } from '@/app/_overview/chart/range';
import { findPoint, pointAt, pointAtTime, type Point } from '@/lib/store/history/points';

function lookUp(projectId: number, typed: string): Promise<Point | null> {
  const time = parseMoment(typed, 'end');
  return time === undefined ? findPoint(projectId, typed) : pointAtTime(projectId, time);
}

/**
 * The two ends that were asked for, each by commit or by day. With neither they are the whole history, and `to` alone
 * is set against the commit before it.
 */
export async function comparedPoints(
  projectId: number,
  asked: { from: string; to: string },
  newest: Point,
): Promise<{ from: Point; to: Point } | { missing: string }> {
  const to = asked.to ? await lookUp(projectId, asked.to) : newest;
  if (!to) return { missing: asked.to };
  const from = asked.from
    ? await lookUp(projectId, asked.from)
    : await pointAt(projectId, asked.to ? Math.max(0, to.position - 1) : 0);
  return from ? { from, to } : { missing: asked.from };
}
