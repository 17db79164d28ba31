import type { ReactNode } from 'react';
import { CodeBlock, Prose } from '@/app/_ui/code-block';
import { SourceLink } from '@/app/_ui/source-link';
import { CLEAN_PREBUILD } from '@/lib/native/findings';
import { SectionCard, type NativeContext } from './section';

const WORDS = {
  clean: 'CI runs `expo prebuild --clean`.',
  eas: 'CI starts EAS Build, which runs prebuild on a fresh checkout.',
  'not-clean':
    'CI runs `expo prebuild` without `--clean`, so edits made by hand can survive unnoticed. Run this instead:',
  none: 'No CI job runs `expo prebuild`. Add this step in the folder of the Expo app:',
  'no-ci':
    'No CI config was found in the repository. Wherever builds run, add this step in the folder of the Expo app:',
};

export function CiSection({ context }: { context: NativeContext }): ReactNode {
  const { prebuild, site } = context.report.ci;
  return (
    <SectionCard
      id="ci"
      title="Prebuild in CI"
      description="It shows on every change that the config alone can generate the app."
      context={context}
    >
      <div className="space-y-2 px-4 py-3">
        <p>
          <Prose text={WORDS[prebuild]} />
        </p>
        {prebuild !== 'clean' && prebuild !== 'eas' && <CodeBlock code={CLEAN_PREBUILD} label="command" />}
        {site && (
          <p>
            <SourceLink repo={context.repo} {...site} />
          </p>
        )}
      </div>
    </SectionCard>
  );
}
