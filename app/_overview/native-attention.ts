import { projectPath, workPath } from '@/app/_ui/paths';
import { counted, listed } from '@/lib/input/wording';
import type { AttentionItem } from '@/lib/progress/attention';
import { HARM_LABELS, isOpenSetting } from '@/lib/status/settings';
import type { Standing } from '@/lib/store/progress/standing';
import { jobsOf, type PlannedSetting } from '@/lib/team/native-work';

const MOST_NAMED = 3;

/** The jobs whose loss would do most harm. Before the move starts, nothing is at stake. */
export function nativeAttention(slug: string, { stage, jobs }: Standing): AttentionItem[] {
  // An app that is done has shipped, so what is only unknown has most likely worked.
  const matters = (setting: PlannedSetting): boolean =>
    isOpenSetting(setting) && (stage !== 'done' || setting.status !== 'unknown');
  const open =
    stage === 'not-started'
      ? []
      : jobsOf(
          jobs.flatMap(({ settings }) => settings.filter(matters)),
          new Map(),
        );
  const items = open.slice(0, MOST_NAMED).map(({ name, title, harm, settings }): AttentionItem => {
    const names = listed([...new Set(settings.map(({ key }) => key))], 3);
    return {
      severity: 'warning',
      title,
      detail: `${HARM_LABELS[harm ?? 'other']}: ${names}`,
      href: workPath(slug, name),
      harm: harm ?? undefined,
    };
  });
  const rest = open.slice(MOST_NAMED).reduce((sum, job) => sum + job.open, 0);
  const title = `${counted(rest, 'more native setting')} ${stage === 'done' ? 'changed in the move' : 'to carry'}`;
  return rest > 0 ? [...items, { severity: 'info', title, href: `${projectPath(slug, 'native')}#settings` }] : items;
}
