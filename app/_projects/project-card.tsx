import Link from 'next/link';
import type { ReactNode } from 'react';
import { SampleMark } from '@/app/_shell/scanned-ref';
import { Badge } from '@/app/_ui/badge';
import { projectPath } from '@/app/_ui/paths';
import { ProgressSummary } from '@/app/_ui/progress-summary';
import { Time } from '@/app/_ui/time';
import { projectJobs } from '@/lib/store/jobs';
import { currentStanding } from '@/lib/store/progress/standing';
import type { Project } from '@/lib/store/projects';

export async function ProjectCard({ project }: { project: Project }): Promise<ReactNode> {
  const [standing, jobs] = await Promise.all([currentStanding(project.id), projectJobs(project.id)]);
  return (
    <Link
      href={projectPath(project.slug)}
      prefetch={false}
      className="flex min-w-0 flex-col gap-3 rounded-xl border bg-surface p-4 shadow-card hover:border-line-strong"
    >
      <div className="flex items-center gap-2">
        <h2 className="truncate font-semibold">{project.name}</h2>
        {project.source === 'sample' && <SampleMark />}
        {jobs.scan?.error && <Badge tone="danger">Scan failed</Badge>}
      </div>
      {standing && <ProgressSummary {...standing} />}
      <p className="mt-auto truncate text-xs text-muted">
        {project.scannedAt ? (
          <>
            Scanned <Time date={project.scannedAt} relative />
          </>
        ) : (
          'Not scanned yet'
        )}
        {project.branch && ` · ${project.branch}`}
      </p>
    </Link>
  );
}
