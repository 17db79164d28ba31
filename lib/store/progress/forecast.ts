import { forecastFinish, forecastTimes, type Forecast } from '@/lib/progress/forecast';
import { pointAtTime } from '@/lib/store/history/points';

/** Reads one point a week, so its cost does not grow with the history. */
export async function projectForecast(projectId: number, remaining: number, now = Date.now()): Promise<Forecast> {
  const weekly = await Promise.all(forecastTimes(now).map((time) => pointAtTime(projectId, time)));
  return forecastFinish(
    weekly.filter((point) => point !== null),
    remaining,
    now,
  );
}
