import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/app/_ui/badge';
import { CodeBlock, Prose } from '@/app/_ui/code-block';
import { SourceLink } from '@/app/_ui/source-link';
import { Table, Td, Th } from '@/app/_ui/table';
import { pluginToInstall } from '@/lib/native/plugins/findings';
import type { ConfigPlugin, PluginNeed } from '@/lib/native/schema';
import { PackageName, Remark, SectionCard, type NativeContext } from './section';

const KINDS = { official: 'Official', community: 'Community', local: 'Local' };
const NEEDS: Record<PluginNeed['state'], [Tone, string]> = {
  missing: ['warning', 'Not in the config'],
  unknown: ['neutral', 'Unknown'],
  indirect: ['neutral', 'Named in the config'],
  later: ['neutral', 'When the Expo app adds it'],
  listed: ['success', 'Listed'],
};

export function PluginsSection({ context }: { context: NativeContext }): ReactNode {
  const { plugins, pluginNeeds, config } = context.report;
  const needs = pluginNeeds.filter(({ state }) => state !== 'listed');
  const missing = needs.filter(({ state }) => state === 'missing');
  const toInstall = missing.flatMap((need) => pluginToInstall(need) ?? []);
  return (
    <SectionCard
      id="plugins"
      title="Config plugins"
      description="Each change that was made by hand in a native project needs one."
      context={context}
      codes={/^(?:plugin-(?!missing)|app-config)/}
    >
      {plugins.length === 0 ? (
        <Remark
          text={`${config ? `No plugin was found in \`${config.file}\`` : 'There is no Expo app config yet'}. List them under \`plugins\`.`}
        />
      ) : (
        <Table label="Listed plugins">
          <thead>
            <tr>
              <Th>Plugin</Th>
              <Th>Kind</Th>
              <Th className="max-md:hidden">Notes</Th>
              <Th className="max-md:hidden">Listed in</Th>
            </tr>
          </thead>
          <tbody>
            {plugins.map((plugin) => (
              <tr key={plugin.name}>
                <Td>
                  <PackageName name={plugin.name} context={context} />
                </Td>
                <Td className="text-muted">{KINDS[plugin.kind]}</Td>
                <Td className="max-md:hidden">
                  <Notes plugin={plugin} />
                </Td>
                <Td className="whitespace-nowrap max-md:hidden">
                  <SourceLink repo={context.repo} {...plugin.listedIn} />
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {needs.length > 0 && (
        <Table label="Packages that need a plugin">
          <thead>
            <tr>
              <Th>Package that needs a plugin</Th>
              <Th className="max-md:hidden">Its plugin</Th>
              <Th>State</Th>
            </tr>
          </thead>
          <tbody>
            {needs.map(({ package: name, plugin, state }) => (
              <tr key={name}>
                <Td>
                  <PackageName name={name} context={context} />
                </Td>
                <Td className="text-muted max-md:hidden">{plugin}</Td>
                <Td>
                  <Badge tone={NEEDS[state][0]}>{NEEDS[state][1]}</Badge>
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {missing.length > 0 && (
        <div className="space-y-2 px-4 py-3">
          <p>
            <Prose
              text={`Add to \`plugins\` in ${config ? `\`${config.file}\`` : 'the app config'}. Some take options: see their docs.`}
            />
          </p>
          <CodeBlock code={missing.map(({ plugin }) => JSON.stringify(plugin)).join(',\n')} label="plugins" />
          {toInstall.length > 0 && <CodeBlock code={`npx expo install ${toInstall.join(' ')}`} label="command" />}
        </div>
      )}
    </SectionCard>
  );
}

function Notes({ plugin: { kind, found, source } }: { plugin: ConfigPlugin }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      {!found && <Badge tone="danger">{kind === 'local' ? 'No such file' : 'Not installed'}</Badge>}
      {source?.documented === false && <Badge tone="warning">No reason given</Badge>}
      {source?.broad && <Badge tone="warning">Changes many things</Badge>}
      {source && source.changes.length > 0 && (
        <span className="text-xs text-muted">Changes {source.changes.join(', ')}</span>
      )}
    </div>
  );
}
