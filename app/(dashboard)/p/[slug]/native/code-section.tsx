import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { SourceLink } from '@/app/_ui/source-link';
import { StatusBadge } from '@/app/_ui/status';
import { Table, Td, Th } from '@/app/_ui/table';
import type { RepoLink } from '@/app/_ui/web-links';
import { counted } from '@/lib/input/wording';
import type { NativeReport } from '@/lib/native/schema';
import type { Site } from '@/lib/status/finding';
import { PackageName, Remark, SectionCard, type NativeContext } from './section';
import { PLATFORM_NAMES } from './steps';

const SITES_SHOWN = 20;

export function CodeSection({ context }: { context: NativeContext }): ReactNode {
  const { modules, apps } = context.report;
  const targets = apps.flatMap(({ extraTargets }) => extraTargets);
  return (
    <SectionCard
      id="code"
      title="Native code in this repository"
      description="A clean prebuild deletes ios/ and android/ with everything written in them."
      context={context}
    >
      {modules.length === 0 && <Remark text="No native module is written in this repository." />}
      {modules.length > 0 && (
        <Table label="Native modules" className="[&_table]:min-w-3xl">
          <thead>
            <tr>
              <Th>Module</Th>
              <Th>Status</Th>
              <Th>Lives in</Th>
              <Th className="w-1/4">Source</Th>
              <Th className="w-1/4">JavaScript callers</Th>
            </tr>
          </thead>
          <tbody>
            {modules.map((module, index) => (
              <ModuleRow key={index} module={module} context={context} />
            ))}
          </tbody>
        </Table>
      )}
      {modules.some(({ atRisk }) => atRisk) && (
        <Remark text="To keep a module, run `npx create-expo-module@latest --local`, give the new module the same name and move the code into it." />
      )}
      {targets.length > 0 && (
        <>
          <Table label="Extra Xcode targets" className="[&_table]:min-w-xl">
            <thead>
              <tr>
                <Th>Xcode target</Th>
                <Th>Kind</Th>
                <Th>Defined in</Th>
              </tr>
            </thead>
            <tbody>
              {targets.map(({ name, kind, file, line }) => (
                <tr key={`${file}:${line}`}>
                  <Td className="font-medium">{name}</Td>
                  <Td className="text-muted first-letter:uppercase">{kind}</Td>
                  <Td>
                    <SourceLink repo={context.repo} file={file} line={line} />
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
          <Remark text="Prebuild generates only the app's own target. A config plugin such as `@bacons/apple-targets` can add the others." />
        </>
      )}
    </SectionCard>
  );
}

function ModuleRow({
  module,
  context,
}: {
  module: NativeReport['modules'][number];
  context: NativeContext;
}): ReactNode {
  const { name, kind, framework, platforms, sites, callers, packageName, atRisk } = module;
  // An Expo module may share its name with the tracked module that it replaces.
  const tracked = packageName ?? (framework === 'expo' ? '' : name);
  const status = context.statuses.get(tracked);
  return (
    <tr className="align-top">
      <Td>
        <PackageName name={tracked} label={name} context={context} />
        <div className="text-xs leading-5 whitespace-nowrap text-muted">
          {framework === 'expo' ? 'Expo module' : kind === 'view' ? 'View' : 'Module'} ·{' '}
          {platforms.map((each) => PLATFORM_NAMES[each]).join(', ')}
        </div>
      </Td>
      <Td>{status ? <StatusBadge status={status} /> : <span className="text-muted">Not tracked</span>}</Td>
      <Td className="whitespace-nowrap text-muted">
        {atRisk ? <Badge tone="warning">Native folder</Badge> : (packageName ?? 'Its own folder')}
      </Td>
      <Td>
        <Sites sites={sites} noun="file" repo={context.repo} />
      </Td>
      <Td>
        <Sites sites={callers} noun="caller" repo={context.repo} />
      </Td>
    </tr>
  );
}

function Sites({ sites, noun, repo }: { sites: Site[]; noun: string; repo: RepoLink }): ReactNode {
  if (sites.length === 0) return <span className="text-muted">None found</span>;
  return (
    <details>
      <summary className="cursor-pointer whitespace-nowrap text-muted hover:text-fg">
        {counted(sites.length, noun)}
      </summary>
      <ul className="mt-1 space-y-1">
        {sites.slice(0, SITES_SHOWN).map((site, index) => (
          <li key={index}>
            <SourceLink repo={repo} {...site} />
          </li>
        ))}
        {sites.length > SITES_SHOWN && <li className="text-xs text-muted">and {sites.length - SITES_SHOWN} more</li>}
      </ul>
    </details>
  );
}
