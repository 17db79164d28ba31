import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { CodeBlock, Prose } from '@/app/_ui/code-block';
import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { publicOrigin } from '@/lib/auth/public-origin';
import { isSignInOn } from '@/lib/auth/runtime';
import { TokenCommands } from './token-commands';

interface UploadCommandsProps {
  slug: string;
  actor: Actor;
  command: string;
}

/** A command that uploads to this project, after the settings that it needs, ready to paste. */
export async function UploadCommands({ slug, actor, command }: UploadCommandsProps): Promise<ReactNode> {
  const settings = `export SHIMBOARD_URL=${publicOrigin(await headers())}\nexport SHIMBOARD_PROJECT=${slug}`;
  return (
    <>
      {isSignInOn() ? (
        <TokenCommands slug={slug} settings={settings} command={command} canMake={can(actor, 'token:manage')} />
      ) : (
        <CodeBlock code={`${settings}\n${command}`} label="commands" />
      )}
      <p className="w-full text-xs leading-5 text-muted">
        <Prose text="No `shimboard` command? `npm pack` in its checkout makes a package to install." />
      </p>
    </>
  );
}
