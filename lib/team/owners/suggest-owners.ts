import { counted } from '@/lib/input/wording';
import type { Person } from '../engineer';
import { findPerson } from '../same-person';
import type { Author, AuthoredCommit } from './authors';
import type { OwnerRule } from './codeowners';

const DAY = 86_400_000;
const HALF_LIFE = 180 * DAY;
/** Someone with no commit this long before the newest has probably left. */
const ABSENCE = 365 * DAY;
const SUGGESTIONS = 3;
/** Owning every caller by name outweighs any history, which scores up to 1. A catch-all rule only breaks ties. */
const RULE_WEIGHT = { specific: 1.5, catchAll: 0.1 };

export interface Suggestion extends Person {
  reason: string;
}

interface Evidence {
  person: Person;
  score: number;
  reason: string;
}

/** Gives the likeliest owners of a package, best first, from the files that call it. */
export function ownerSuggester(
  commits: AuthoredCommit[],
  rulesFor: (path: string) => OwnerRule[],
): (callers: string[]) => Suggestion[] {
  const newest = commits[0]?.date.getTime() ?? 0;
  const authors = [...new Set(commits.map((commit) => commit.author))];
  const byFile = new Map<string, AuthoredCommit[]>();
  for (const commit of commits) {
    if (newest - commit.author.lastCommitAt.getTime() > ABSENCE) continue;
    for (const file of commit.files) append(byFile, file, commit);
  }
  return (callers) => {
    const files = [...new Set(callers)];
    const merged = new Map<string, Evidence>();
    for (const each of [...fromRules(files, rulesFor, authors), ...fromHistory(files, byFile, newest)]) {
      const earlier = merged.get(each.person.name);
      const reason = earlier ? `${earlier.reason}. ${each.reason}` : each.reason;
      merged.set(each.person.name, { person: each.person, score: each.score + (earlier?.score ?? 0), reason });
    }
    return [...merged.values()]
      .sort((a, b) => b.score - a.score)
      .slice(0, SUGGESTIONS)
      .map(({ person: { name, email, handle }, reason }) => ({ name, email, handle, reason }));
  };
}

function fromRules(files: string[], rulesFor: (path: string) => OwnerRule[], authors: Author[]): Evidence[] {
  const owned = new Map<string, OwnerRule[]>();
  for (const file of files) {
    const byOwner = new Map(rulesFor(file).flatMap((rule) => rule.owners.map((owner) => [owner, rule] as const)));
    for (const [owner, rule] of byOwner) append(owned, owner, rule);
  }
  return [...owned].map(([owner, rules]) => {
    const handle = owner.startsWith('@') ? owner.slice(1) : null;
    const named: Person = { name: owner, email: handle ? null : owner, handle };
    const author = findPerson(authors, { ...named, name: handle ?? owner });
    const weight = rules.reduce((sum, rule) => sum + RULE_WEIGHT[rule.catchAll ? 'catchAll' : 'specific'], 0);
    const { file, line } = rules.find((rule) => !rule.catchAll) ?? rules[0]!;
    return {
      person: author ? { ...author, handle: handle ?? author.handle } : named,
      score: weight / files.length,
      reason: `Owns ${share(rules.length, files.length)} in ${file}, line ${line}`,
    };
  });
}

function fromHistory(files: string[], byFile: Map<string, AuthoredCommit[]>, newest: number): Evidence[] {
  const touches = new Map<Author, { file: string; commit: AuthoredCommit; weight: number }[]>();
  // A sweep through hundreds of files, such as a reformat, says little about any one of them.
  const weightOf = ({ date, files: changed }: AuthoredCommit): number =>
    0.5 ** (Math.max(0, newest - date.getTime()) / HALF_LIFE) / Math.sqrt(changed.length);
  for (const file of files) {
    // Each caller counts the same, or one busy file would speak for them all.
    const commits = byFile.get(file) ?? [];
    const total = commits.reduce((sum, commit) => sum + weightOf(commit), 0);
    for (const commit of commits) append(touches, commit.author, { file, commit, weight: weightOf(commit) / total });
  }
  return [...touches].map(([person, own]) => {
    const commits = counted(new Set(own.map((touch) => touch.commit)).size, 'commit');
    const changed = share(new Set(own.map((touch) => touch.file)).size, files.length);
    const last = new Date(own.reduce((latest, touch) => Math.max(latest, touch.commit.date.getTime()), 0));
    const month = last.toLocaleDateString('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });
    return {
      person,
      score: own.reduce((sum, touch) => sum + touch.weight, 0) / files.length,
      reason: `Changed ${changed} in ${commits}, last in ${month}`,
    };
  });
}

function share(part: number, whole: number): string {
  return whole === 1 ? 'its one caller' : `${part} of its ${whole} callers`;
}

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
