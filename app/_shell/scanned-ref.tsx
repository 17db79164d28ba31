import { FlaskConical, GitBranch, GitCommitHorizontal, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { CommitLink } from '@/app/_ui/source-link';
import type { Project } from '@/lib/store/projects';
import type { ScanSummary } from '@/lib/store/scans/latest-scan';

export function SampleMark(): ReactNode {
  return (
    <Badge
      tone="accent"
      icon={FlaskConical}
      title="A generated repository, read by the real scanner. Its people and timings are made up."
    >
      Sample
    </Badge>
  );
}

export function ScannedRef({ project, scan }: { project: Project; scan: ScanSummary | null }): ReactNode {
  return (
    <>
      {project.source === 'sample' && <SampleMark />}
      {project.source === 'ci' && <Badge icon={Upload}>Fed by CI</Badge>}
      {project.branch && (
        <span className="flex min-w-0 items-center gap-1.5">
          <GitBranch size={13} />
          <span className="max-w-48 truncate">{project.branch}</span>
        </span>
      )}
      {scan?.commit && (
        <span className="flex min-w-0 items-center gap-1.5 max-sm:hidden">
          <GitCommitHorizontal size={14} />
          <CommitLink webUrl={project.webUrl} commit={scan.commit} />
          <span className="ml-1 max-w-sm truncate max-xl:hidden">{scan.head?.subject}</span>
        </span>
      )}
      {scan?.dirty && (
        <Badge
          tone="warning"
          title={`The folder was scanned as it was on disk. To scan commits only, ${project.source === 'ci' ? 'add --ref HEAD' : 'choose a branch in Settings'}.`}
        >
          <span>
            Uncommitted<span className="max-sm:sr-only"> changes</span>
          </span>
        </Badge>
      )}
    </>
  );
}
