import { Command } from 'cmdk';
import { Check, Plus, UserRoundX } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Avatar } from '@/app/_ui/avatar';
import { toastError } from '@/app/_ui/toast';
import type { OwnerSuggestion } from '@/lib/team/owners/schema';
import { folded } from '@/lib/team/same-person';
import { teamRoute } from './team-api';
import { useTeam } from './team-provider';
import type { Choice } from './use-assign';

export interface EngineerListProps {
  /** Null when there is no owner, and undefined when there are several packages. */
  currentId?: number | null;
  /** The package to suggest owners for. */
  packageName?: string;
  onChoose: (choice: Choice) => void;
}

const ITEM = 'flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 data-[selected=true]:bg-hover';
const GROUP =
  '**:[[cmdk-group-heading]]:px-2 **:[[cmdk-group-heading]]:py-1 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-muted';

export function EngineerList({ currentId, packageName, onChoose }: EngineerListProps): ReactNode {
  const { slug, engineers } = useTeam();
  const [search, setSearch] = useState('');
  const [suggestions, setSuggestions] = useState<OwnerSuggestion[]>([]);
  useEffect(() => {
    if (!packageName) return;
    const route = teamRoute(slug, `suggestions?package=${encodeURIComponent(packageName)}`);
    api<{ suggestions: OwnerSuggestion[] }>('GET', route).then(
      (answer) => setSuggestions(answer.suggestions),
      toastError,
    );
  }, [slug, packageName]);

  const wanted = folded(search);
  const matches = ({ name, email }: { name: string; email: string | null }): boolean =>
    folded(`${name} ${email ?? ''}`).includes(wanted);
  const suggested = suggestions.filter(
    (each) => matches(each) && (!each.engineerId || (!wanted && each.engineerId !== currentId)),
  );
  const isNew = wanted !== '' && ![...engineers, ...suggestions].some(({ name }) => folded(name) === wanted);

  return (
    <Command label="Find or add an engineer" shouldFilter={false} loop>
      <Command.Input
        value={search}
        onValueChange={setSearch}
        maxLength={100}
        placeholder="Find or add an engineer…"
        className="h-9 w-full border-b bg-transparent px-3 outline-none placeholder:text-muted"
      />
      <Command.List
        label="Engineers"
        className="max-h-[min(20rem,calc(var(--radix-popover-content-available-height)-3rem))] overflow-y-auto p-1"
      >
        {engineers.filter(matches).map(({ id, name }) => (
          <Command.Item key={id} value={`engineer ${id}`} onSelect={() => onChoose(id)} className={ITEM}>
            <Avatar name={name} />
            <span className="truncate">{name}</span>
            {id === currentId && <Check size={14} className="ml-auto" />}
          </Command.Item>
        ))}
        {currentId !== null && wanted === '' && (
          <Command.Item value="unassign" onSelect={() => onChoose(null)} className={ITEM}>
            <UserRoundX size={14} className="mx-[3px] text-muted" />
            Unassign
          </Command.Item>
        )}
        {/* They arrive late, so they go last, where they move nothing under the pointer. */}
        {suggested.length > 0 && (
          <Command.Group heading="Suggested" className={GROUP}>
            {suggested.map(({ engineerId, reason, ...person }) => (
              <Command.Item
                key={person.name}
                value={`suggested ${person.name}`}
                onSelect={() => onChoose(engineerId ?? person)}
                className={ITEM}
              >
                <Avatar name={person.name} />
                <span className="min-w-0 wrap-anywhere">
                  {person.name}
                  <span className="block text-xs text-muted">{reason}</span>
                </span>
              </Command.Item>
            ))}
          </Command.Group>
        )}
        {(isNew || engineers.length + suggested.length === 0) && (
          <Command.Item value="add" disabled={!isNew} onSelect={() => onChoose({ name: search })} className={ITEM}>
            <Plus size={14} className="mx-[3px] text-muted" />
            <span className="truncate">{isNew ? `Add “${search.trim()}” and assign` : 'Type a name to add them'}</span>
          </Command.Item>
        )}
      </Command.List>
    </Command>
  );
}
