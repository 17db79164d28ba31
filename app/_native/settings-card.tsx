import { ChevronRight, SearchX } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { OwnerPicker } from '@/app/_team/owner-picker';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { CodeBlock, Prose } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { projectPath, workPath } from '@/app/_ui/paths';
import { SettingsBar, shownStatusOf } from '@/app/_ui/setting-status';
import type { RepoLink } from '@/app/_ui/web-links';
import { counted } from '@/lib/input/wording';
import { countSettings, isOpenSetting, settingsProgress } from '@/lib/status/settings';
import type { NativeJob } from '@/lib/team/native-work';
import { HarmBadge, SettingList } from './setting-list';
import { SettingsFilters } from './settings-filters';
import { isFiltered, matches, type SettingsQuery } from './settings-query';

interface SettingsCardProps {
  slug: string;
  jobs: NativeJob[];
  query: SettingsQuery;
  repo: RepoLink;
  hasExpoApp: boolean;
  /** The scan compared them with real prebuild output. */
  generated: boolean;
}

export function SettingsCard({ slug, jobs, query, repo, hasExpoApp, generated }: SettingsCardProps): ReactNode {
  const all = jobs.flatMap(({ settings }) => settings);
  const counts = countSettings(all);
  const { done, total } = settingsProgress(counts);
  const writable = all.filter((setting) => isOpenSetting(setting) && setting.writable).length;
  const found = jobs.map((job) => ({ job, settings: job.settings.filter((setting) => matches(job, setting, query)) }));
  const shown = found
    .map(({ job, settings }) => ({
      job,
      settings: settings.filter(
        (setting) => query.statuses.length === 0 || query.statuses.includes(shownStatusOf(setting)),
      ),
    }))
    .filter(({ settings }) => settings.length > 0);
  const source = generated
    ? 'Compared with real prebuild output from CI.'
    : 'Worked out from the app config and its plugins.';
  const former = all.some(({ commit }) => commit)
    ? ' The folders have left git, so the lines are those of the last commit that had them.'
    : '';
  return (
    <Card
      flush
      id="settings"
      className="scroll-mt-16"
      title={`Native settings: ${done} of ${total} carried`}
      description={(hasExpoApp ? source : 'Compared with a bare prebuild, since there is no Expo app yet.') + former}
      actions={<SettingsBar counts={counts} className="h-1.5 w-40" />}
    >
      {writable > 0 && (
        <div className="grid items-center gap-x-6 gap-y-2 border-b px-4 py-3 lg:grid-cols-[1fr_20rem]">
          <p>
            <Prose
              text={`One command writes the config for ${counted(writable, 'open setting')}. ${hasExpoApp ? 'Without `--write`' : 'With `--dry-run`'} it only shows the changes.`}
            />
          </p>
          <CodeBlock code={hasExpoApp ? 'shimboard native --write' : 'shimboard init'} label="command" />
        </div>
      )}
      <SettingsFilters slug={slug} query={query} found={found.flatMap(({ settings }) => settings.map(shownStatusOf))} />
      {shown.length === 0 && (
        <EmptyState
          icon={SearchX}
          title="No setting matches"
          description="What React Native's own template put there is not listed."
        >
          <ButtonLink href={projectPath(slug, 'native')} scroll={false}>
            Clear filters
          </ButtonLink>
        </EmptyState>
      )}
      <ul aria-label="Jobs" className="divide-y">
        {shown.map(({ job, settings }) => (
          <li key={job.job} className="relative">
            <details open={isFiltered(query)} className="group">
              <summary className="flex min-h-11 flex-wrap items-center gap-x-2.5 gap-y-1 py-2.5 pr-28 pl-10 -outline-offset-2 hover:bg-subtle">
                <ChevronRight size={14} className="absolute top-[15px] left-4 text-muted group-open:rotate-90" />
                <span className="font-medium">{job.title}</span>
                <span className="text-xs text-muted">
                  {job.open > 0 ? `${job.open} of ${job.settings.length} open` : 'Nothing open'}
                </span>
                <HarmBadge harm={job.harm} />
              </summary>
              <div className="border-t bg-subtle/40">
                <SettingList settings={settings} repo={repo} />
              </div>
            </details>
            <div className="absolute top-2 right-4 flex items-center gap-3">
              <Link
                href={workPath(slug, job.name)}
                prefetch={false}
                aria-label={`Details of ${job.title}`}
                className="link text-xs text-muted"
              >
                Details
              </Link>
              <OwnerPicker compact name={job.name} version={job.plan.version} assignee={job.plan.assignee} />
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
