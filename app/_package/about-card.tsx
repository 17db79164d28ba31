import type { ReactNode } from 'react';
import { Card, Facts } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import { SourceLink } from '@/app/_ui/source-link';
import type { RepoLink } from '@/app/_ui/web-links';
import type { TrackedPackage } from '@/lib/scan/schema';
import { isWebLink } from '@/lib/team/plan';
import { platformNames } from './platform-names';

const answer = (fact: boolean | null | undefined, yes: string, no: string): string | null =>
  fact == null ? null : fact ? yes : no;

function Source({ source }: { source: string }): ReactNode {
  if (!isWebLink(source)) return source;
  return (
    <a href={source} target="_blank" rel="noreferrer" className="link">
      {new URL(source).hostname}
    </a>
  );
}

export function AboutCard({ tracked, repo }: { tracked: TrackedPackage; repo: RepoLink }): ReactNode {
  const { catalog, versions, evidence, redirects } = tracked;
  const sameVersion = versions.legacy === versions.expo;
  const facts = [
    ['Version', sameVersion && versions.legacy],
    ['Legacy app', !sameVersion && (versions.legacy ?? 'Not a dependency')],
    ['Expo app', !sameVersion && (versions.expo ?? 'Not a dependency')],
    ['Config plugin', answer(catalog?.configPlugin, 'Needed', 'Not needed')],
    ['New Architecture', answer(catalog?.newArchitecture, 'Supported', 'Not supported')],
  ] as const;
  if (!evidence && redirects.length === 0 && !facts.some(([, value]) => value)) return null;
  return (
    <Card title="About">
      <div className="grid gap-3 wrap-anywhere">
        {evidence && (
          <p className="text-muted">
            <Prose text={evidence} />
          </p>
        )}
        {facts.some(([, value]) => value) && <Facts facts={facts} />}
        {catalog?.source && (
          <p className="text-xs text-muted">
            Catalogue source: <Source source={catalog.source} />
          </p>
        )}
        {redirects.map(({ mechanism, target, platforms, file, line }, index) => (
          <div key={index} className="border-t pt-3">
            <p className="text-muted">
              Redirected by <code className="text-fg">{mechanism}</code> on {platformNames(platforms)} to{' '}
              <code className="text-fg">{target}</code>
            </p>
            {file && <SourceLink repo={repo} file={file} line={line} />}
          </div>
        ))}
      </div>
    </Card>
  );
}
