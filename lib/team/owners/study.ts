import { openGit } from '@/lib/repo/git';
import type { Scan } from '@/lib/scan/schema';
import { withView } from '@/lib/scan/with-view';
import { readCommits, type Author, type AuthoredCommit } from './authors';
import { readCodeowners } from './codeowners';
import { ownerSuggester, type Suggestion } from './suggest-owners';

export interface Ownership {
  authors: Author[];
  suggestions: (Suggestion & { packageName: string })[];
}

/** Who works on a repository, and who is likeliest to own each package of its scan. */
export async function studyOwnership(source: { dir: string; ref?: string }, scan: Scan): Promise<Ownership> {
  const { rulesFor, mailmap } = await withView(source, async (view) => ({
    rulesFor: readCodeowners(view),
    mailmap: view.text('.mailmap') ?? '',
  }));
  const commits = await commitsOf(source.dir, scan.commit, mailmap);
  const suggest = ownerSuggester(commits, rulesFor);
  return {
    authors: [...new Set(commits.map((commit) => commit.author))],
    suggestions: scan.packages.flatMap(({ name, uses }) =>
      suggest(uses.map((use) => use.file)).map((suggestion) => ({ packageName: name, ...suggestion })),
    ),
  };
}

/** A plain folder has no history, and CODEOWNERS alone speaks for it. */
async function commitsOf(dir: string, commit: string | null, mailmap: string): Promise<AuthoredCommit[]> {
  const git = commit === null ? null : await openGit(dir);
  if (!git || commit === null) return [];
  try {
    return await readCommits(git, commit, mailmap);
  } finally {
    git.close();
  }
}
