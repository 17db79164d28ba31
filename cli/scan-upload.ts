import { ciContext, isPullRequest } from '@/lib/reports/ci-context';
import type { Scan } from '@/lib/scan/schema';
import { dashboardFrom, postToDashboard } from './dashboard-client';

/** Checks the settings at once, so that a missing one does not wait for the scan. */
export function scanUploader(): (scan: Scan, isCheckedOut: boolean) => Promise<void> {
  dashboardFrom();
  return async (scan, isCheckedOut) => {
    // CI services check out a detached HEAD and name the branch in the environment.
    const branch = scan.branch ?? (isCheckedOut ? ciContext(process.env).branch : null);
    const { projectUrl, body } = await postToDashboard<{ detail: string }>(
      'scans',
      JSON.stringify({ ...scan, branch, pullRequest: isCheckedOut && isPullRequest(process.env) }),
    );
    console.error(`Uploaded to ${projectUrl}\n${body.detail}`);
  };
}
