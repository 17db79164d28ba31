import { initialState } from './app-state';
import { expoFiles } from './expo-files';
import { legacyFiles } from './legacy-files';
import { sourceFiles, type Files } from './source-files';
import { storyByWeek } from './story';
import { emailOf } from './support-files';

export interface SampleCommit {
  subject: string;
  /** A name and an address, as git writes them. */
  author: string;
  date: Date;
  /** The whole tree. */
  files: Files;
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const DAYS_A_WEEK = 5;

/** The starts of the last `count` weekdays before the day of `now`, oldest first. */
function weekdaysBefore(now: Date, count: number): number[] {
  const days: number[] = [];
  for (let day = Math.floor(now.getTime() / DAY) * DAY - DAY; days.length < count; day -= DAY) {
    if (new Date(day).getUTCDay() % 6 !== 0) days.unshift(day);
  }
  return days;
}

/** Oldest first. They fall in office hours, but for the last, which is dated `now`. */
export function sampleCommits(now: Date): SampleCommit[] {
  const weeks = storyByWeek();
  const days = weekdaysBefore(now, weeks.length * DAYS_A_WEEK);
  const state = initialState();
  const commits = weeks.flatMap((steps, week) =>
    steps.map(({ subject, author, apply }, index): SampleCommit => {
      apply(state);
      const position = (week + (index + 0.7) / steps.length) * DAYS_A_WEEK;
      return {
        subject,
        author: `Sample engineer ${author} <${emailOf(author)}>`,
        date: new Date(days[Math.floor(position)]! + (9 + (position % 1) * 8) * HOUR),
        files: { ...sourceFiles(state), ...legacyFiles(state), ...expoFiles(state), ...state.otherFiles },
      };
    }),
  );
  commits.at(-1)!.date = now;
  return commits;
}
