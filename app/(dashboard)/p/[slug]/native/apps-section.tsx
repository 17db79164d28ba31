import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { SourceLink } from '@/app/_ui/source-link';
import { Table, Td, Th } from '@/app/_ui/table';
import { SectionCard, type NativeContext } from './section';
import { PLATFORM_NAMES } from './steps';

export function AppsSection({ context }: { context: NativeContext }): ReactNode {
  const { report, repo } = context;
  return (
    <SectionCard
      id="apps"
      title="Native projects"
      description="Once config plugins describe a project, prebuild generates it and it leaves git."
      context={context}
      codes={/^(?:native-folders|new-architecture|sdk-version)/}
    >
      <Table label="Projects by app" className="max-md:[&_td>a]:hidden max-md:[&_td>code]:hidden">
        <thead>
          <tr>
            <Th>App</Th>
            <Th>Platform</Th>
            <Th>Project</Th>
            <Th className="whitespace-normal!">New Architecture</Th>
          </tr>
        </thead>
        <tbody>
          {report.apps.flatMap(({ root, role, reactNative, platforms }) =>
            platforms.map(({ platform, project, newArchitecture, newArchitectureSetIn }, index) => (
              <tr key={root + platform}>
                {index === 0 && (
                  <Td rowSpan={platforms.length} className="align-top">
                    <div className="font-medium">
                      {role === 'expo' ? 'Expo app' : 'Legacy app'}{' '}
                      {root !== '.' && <code className="font-normal text-muted">{root}/</code>}
                    </div>
                    <div className="text-xs leading-5 text-muted max-sm:hidden">
                      {[
                        role === 'expo' && report.versions?.sdk && `SDK ${report.versions.sdk}`,
                        reactNative && `React Native ${reactNative}`,
                      ]
                        .filter(Boolean)
                        .join(' · ')}
                    </div>
                  </Td>
                )}
                <Td className="pl-3!">{PLATFORM_NAMES[platform]}</Td>
                <Td className="space-x-2">
                  <Badge tone={project ? 'warning' : 'success'}>{project ? 'In git' : 'Not in git'}</Badge>
                  {project && <SourceLink repo={repo} file={project} />}
                </Td>
                <Td className="space-x-2">
                  {newArchitecture === null ? (
                    <Badge>Unknown</Badge>
                  ) : (
                    <>
                      <Badge tone={newArchitecture ? 'success' : 'warning'}>{newArchitecture ? 'On' : 'Off'}</Badge>
                      {newArchitectureSetIn ? (
                        <SourceLink repo={repo} {...newArchitectureSetIn} />
                      ) : (
                        <span className="text-xs text-muted max-md:hidden">by default</span>
                      )}
                    </>
                  )}
                </Td>
              </tr>
            )),
          )}
        </tbody>
      </Table>
    </SectionCard>
  );
}
