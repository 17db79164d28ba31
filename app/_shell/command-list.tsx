'use client';
import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { toastError } from '@/app/_ui/toast';
import { commandGroups, type CommandContext, type PackageChoice } from './commands';

export function CommandList({ onDone, ...context }: CommandContext & { onDone: () => void }): ReactNode {
  const router = useRouter();
  const [search, setSearch] = useState('');
  const [packages, setPackages] = useState<PackageChoice[] | null>(null);

  useEffect(() => {
    api<{ packages: PackageChoice[] }>('GET', `/api/v1/projects/${context.slug}/statuses`).then(
      (answer) => setPackages(answer.packages),
      (error) => {
        setPackages([]);
        toastError(error);
      },
    );
  }, [context.slug]);

  return (
    <Command label="Search packages, pages and actions" shouldFilter={false} loop vimBindings={false}>
      <div className="flex items-center gap-2.5 border-b px-4">
        <Search size={16} className="text-muted" />
        <Command.Input
          value={search}
          onValueChange={setSearch}
          placeholder="Search packages, pages and actions"
          className="h-12 w-full text-base outline-none placeholder:text-muted"
        />
      </div>
      <Command.List className="max-h-[min(26rem,60vh)] scroll-py-2 overflow-y-auto p-1.5">
        {commandGroups(context, packages, search).map(({ heading, commands }) => (
          <Command.Group
            key={heading}
            heading={heading}
            className="**:[[cmdk-group-heading]]:p-2 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-muted"
          >
            {commands.map(({ label, icon, hint, action }, index) => (
              <Command.Item
                key={`${index} ${label}`}
                value={`${heading} ${index} ${label}`}
                onSelect={() => {
                  onDone();
                  if (typeof action === 'string') router.push(action);
                  else action();
                }}
                className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2 data-[selected=true]:bg-hover"
              >
                <span className="text-muted">{icon}</span>
                <span className="truncate">{label}</span>
                <span className="ml-auto flex shrink-0 gap-1 text-xs text-muted">{hint}</span>
              </Command.Item>
            ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command>
  );
}
