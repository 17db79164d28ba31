import { storedSettings } from '@/lib/store/scans/native-settings';
import { jobsOf, withPlans, type NativeJob } from '@/lib/team/native-work';
import { listPlans } from './plans';

/** The latest scan's native settings by job, with the team's decisions. Null when the scan has none to tell of. */
export async function listNativeJobs(projectId: number): Promise<NativeJob[] | null> {
  const settings = await storedSettings(projectId);
  if (!settings?.length) return settings && [];
  const plans = await listPlans(projectId);
  return jobsOf(withPlans(settings, plans), plans);
}
