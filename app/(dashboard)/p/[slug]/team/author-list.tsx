import { useEffect, useState, type ReactNode } from 'react';
import { teamRoute } from '@/app/_team/team-api';
import { useTeam } from '@/app/_team/team-provider';
import { api } from '@/app/_ui/api';
import { Checkbox, Input } from '@/app/_ui/field';
import { formatDate } from '@/app/_ui/format';
import { toastError } from '@/app/_ui/toast';
import { counted } from '@/lib/input/wording';
import type { Person } from '@/lib/team/engineer';
import type { Candidate } from '@/lib/team/owners/schema';
import { folded } from '@/lib/team/same-person';

const SEARCH_FROM = 6;

export function AuthorList({
  picked,
  onChange,
}: {
  picked: Person[];
  onChange: (picked: Person[]) => void;
}): ReactNode {
  const { slug } = useTeam();
  const [authors, setAuthors] = useState<Candidate[] | null>(null);
  const [search, setSearch] = useState('');
  useEffect(() => {
    api<{ authors: Candidate[] }>('GET', teamRoute(slug, 'authors')).then(
      (answer) => setAuthors(answer.authors),
      toastError,
    );
  }, [slug]);

  if (!authors) return <p className="text-muted">Loading git authors…</p>;
  if (authors.length === 0) {
    return <p className="text-xs text-muted">There are no git authors left to pick. They are read after each scan.</p>;
  }
  const shown = authors.filter(({ name, email }) => folded(`${name} ${email ?? ''}`).includes(folded(search)));
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-1.5">
      <legend className="mb-1.5 font-medium">
        Or pick from git authors{picked.length > 0 && ` (${picked.length})`}
      </legend>
      {authors.length >= SEARCH_FROM && (
        <Input
          type="search"
          aria-label="Search authors"
          placeholder="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <div className="grid max-h-44 grid-cols-1 overflow-y-auto rounded-lg border p-1">
        {shown.map((author) => (
          <Checkbox
            key={author.name}
            className="rounded-md px-2 py-1 hover:bg-hover"
            checked={picked.includes(author)}
            onChange={({ target }) =>
              onChange(target.checked ? [...picked, author] : picked.filter((each) => each !== author))
            }
            label={
              <>
                <span title={author.email ?? undefined} className="mr-auto truncate">
                  {author.name}
                </span>
                <span className="shrink-0 text-xs text-muted">
                  {counted(author.commits, 'commit')}, {formatDate(author.lastCommitAt)}
                </span>
              </>
            }
          />
        ))}
        {shown.length === 0 && <p className="px-2 py-1 text-muted">No author matches.</p>}
      </div>
    </fieldset>
  );
}
