// Native settings as work. A job has a plan as a package does, and one setting can be dropped by itself.
import type { NativeSetting } from '@/lib/native/settings/schema';
import { HARMS, isOpenSetting, jobTitle, type Harm } from '@/lib/status/settings';
import { NO_PLAN, type Plan } from './plan';
import { jobName } from './work-names';

export interface PlannedSetting extends NativeSetting {
  /** Who dropped it. Absent when shimboard.config.json does. */
  droppedBy?: string;
  /** It is dropped with its whole job. */
  droppedWithJob?: boolean;
  plan: Plan;
}

export interface NativeJob {
  job: string;
  /** What its plan and its comments are stored under. */
  name: string;
  title: string;
  /** The worst of its open settings. Null when none is open. */
  harm: Harm | null;
  settings: PlannedSetting[];
  open: number;
  plan: Plan;
}

const drops = (plan: Plan | undefined): boolean =>
  plan?.decision?.status === 'ignore' || plan?.decision?.status === 'compatible';

export function withPlans(settings: NativeSetting[], plans: ReadonlyMap<string, Plan>): PlannedSetting[] {
  return settings.map((setting) => {
    const plan = plans.get(setting.id) ?? NO_PLAN;
    const decision = [plan, plans.get(jobName(setting.job))].find(drops)?.decision;
    // Only code can carry a setting, and once it has, a decision has no effect.
    if (!decision || !isOpenSetting(setting)) return { ...setting, plan };
    return { ...setting, plan, dropped: decision.reason, droppedBy: decision.by, droppedWithJob: !drops(plan) };
  });
}

/** Worst harm first, and finished ones last. */
export function jobsOf(settings: PlannedSetting[], plans: ReadonlyMap<string, Plan>): NativeJob[] {
  const jobs = [...new Set(settings.map(({ job }) => job))].map((job): NativeJob => {
    const members = settings.filter((setting) => setting.job === job);
    const open = members.filter(isOpenSetting);
    return {
      job,
      name: jobName(job),
      title: jobTitle(job),
      harm: HARMS.find((harm) => open.some((setting) => setting.harm === harm)) ?? null,
      settings: [...open, ...members.filter((setting) => !isOpenSetting(setting))],
      open: open.length,
      plan: plans.get(jobName(job)) ?? NO_PLAN,
    };
  });
  const rank = ({ harm }: NativeJob): number => (harm === null ? HARMS.length : HARMS.indexOf(harm));
  return jobs.sort((a, b) => rank(a) - rank(b));
}

/** In a package's words, for the board, and before any decision on the job. */
export function scannedStatusOf({ settings }: NativeJob): 'pending' | 'migrated' {
  return settings.some((setting) => isOpenSetting(setting) || setting.droppedWithJob) ? 'pending' : 'migrated';
}
