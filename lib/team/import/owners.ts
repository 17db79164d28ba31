import { InputError } from '@/lib/input/input-error';
import { engineerInputSchema, type Person } from '../engineer';
import { MAX_ENGINEERS } from '../limits';
import { excerpt } from '../phrases';
import { findPerson, folded } from '../same-person';
import type { SourceRow } from './source-types';

const MAX_OWNER_LENGTH = 400;
const SEVERAL = /[,;/&+\n]| and /;

export interface People {
  /** The project's engineers, and those that earlier rows add. */
  team: Person[];
  authors: Person[];
}

/** Who a row's owner cell means: someone on the team, else a git author, else a new person. */
export function readOwner({ owner, email }: SourceRow, people: People, exact: boolean): Person {
  if (owner.length + email.length > MAX_OWNER_LENGTH) throw new InputError('The owner is too long to be a name.');
  const wanted = exact && owner ? { name: owner, email } : parseOwner(owner, email);
  const find = (list: Person[]): Person | undefined =>
    findPerson(list, wanted) ?? findPerson(list, { name: wanted.name.split(',').reverse().join(' ') });
  const shortened = exact || wanted.email ? () => undefined : (list: Person[]) => byFirstName(list, wanted.name);
  const member = find(people.team) ?? shortened(people.team);
  if (member) return member;
  if (people.team.length >= MAX_ENGINEERS) throw new InputError(`A team has at most ${MAX_ENGINEERS} engineers.`);
  const author = exact ? undefined : find(people.authors);
  if (author) return findPerson(people.team, author) ?? author;
  if (!exact && !wanted.name.startsWith('@') && !wanted.email && SEVERAL.test(wanted.name)) {
    throw new InputError(`“${excerpt(owner, 60)}” looks like several people, and a package has one owner.`);
  }
  const parsed = engineerInputSchema.safeParse({ ...wanted, name: wanted.name.replace(/\s+/g, ' ') });
  if (!parsed.success) throw new InputError(`Owner: ${parsed.error.issues[0]!.message}.`);
  return parsed.data;
}

function parseOwner(owner: string, email: string): Partial<Person> & { name: string } {
  const text = owner || email;
  const [, name, address] = /^([^<(]*)[<(]([^\s@]+@[^\s@]+)[>)]$/.exec(text) ?? [];
  if (address) return { name: name!.trim() || address, email: address };
  if (/^@\S+$/.test(text)) return { name: text, email, handle: text.slice(1) };
  return { name: text, email: email || (/^[^\s@]+@[^\s@]+$/.test(text) ? text : null) };
}

function byFirstName(team: Person[], name: string): Person | undefined {
  const matches = team.filter((person) => folded(person.name).split(' ')[0] === folded(name));
  if (matches.length < 2) return matches[0];
  throw new InputError(`“${name}” could be ${matches.map((person) => person.name).join(' or ')}. Write the full name.`);
}
