import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { Code, CodeBlock } from '@/app/_ui/code-block';
import { coverageOf, readyShimFor } from '@/lib/catalog/ready-shims';
import { memberLabel } from '@/lib/contract/member-label';
import type { TrackedPackage } from '@/lib/scan/schema';

/** @param isStarted There is an Expo app to add the shim to. */
export function ReadyShimCard({ tracked, isStarted }: { tracked: TrackedPackage; isStarted: boolean }): ReactNode {
  const { name, status, canStay, members, redirects } = tracked;
  const shim = readyShimFor(name);
  if (!shim || status === 'migrated') return null;

  const { covered, gaps } = coverageOf(shim, members);
  const isOptional = canStay && redirects.length === 0;
  const command = isStarted
    ? `shimboard shim ${name}${redirects.length > 0 ? '' : ' --write'}`
    : isOptional
      ? `shimboard shim ${name}`
      : 'shimboard init';
  const builtOn = shim.dependencies.length > 0 ? `Built on ${shim.dependencies.join(', ')}` : 'Needs no other package';
  const coverage = members.length > 0 && (
    <Badge tone={gaps.length === 0 ? 'success' : 'warning'}>
      Covers {covered.length} of {members.length} in use
    </Badge>
  );
  return (
    <Card id="ready-shim" title="Ready-made shim" description={builtOn} actions={coverage}>
      <div className="grid gap-3 wrap-anywhere">
        {isOptional && (
          <p className="text-muted">The package can stay. This is for a team that wants to move off it.</p>
        )}
        {gaps.length > 0 && (
          <Notes title="Left for you to write">
            {gaps.map((gap, index) => (
              <li key={index}>
                <Code>{memberLabel(gap)}</Code> {gap.because}
              </li>
            ))}
          </Notes>
        )}
        <Notes title="Known differences">
          {shim.differences.map((difference) => (
            <li key={difference}>{difference}</li>
          ))}
        </Notes>
        <CodeBlock code={command} label="command" />
      </div>
    </Card>
  );
}

function Notes({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <h3 className="font-medium">{title}</h3>
      <ul className="mt-1 grid list-disc gap-1 pl-5 text-muted">{children}</ul>
    </div>
  );
}
