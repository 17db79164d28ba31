// What an import is used for, in its own file and in the files that it is passed on to.
import type { RepoView } from '@/lib/repo/view';
import { INSTANCE, isContractual } from '../segments';
import type { MemberPath } from './follower';
import { loadsAt, ownPart, type ImportSite, type Read } from './loads';

/** The imports that land on a file of the repository. */
export type ImportersOf = (file: string) => readonly ImportSite[];

const MAX_RELAYS = 4;

/** Apps often keep a package behind one file that exports it again. With `importersOf`, its users count too. */
export function readsOf(view: RepoView, use: ImportSite, importersOf?: ImportersOf): (Read & { file: string })[] {
  const trace = (site: ImportSite, through: string[]): (Read & { file: string })[] =>
    loadsAt(view, site).flatMap(({ reads, relays, interop }) => {
      const own = reads.map((read) => ({ ...read, file: site.file }));
      if (!importersOf || relays.length === 0 || through.length >= MAX_RELAYS || through.includes(site.file))
        return own;
      const onward = importersOf(site.file).flatMap((importer) => trace(importer, [...through, site.file]));
      const relayed = relays.flatMap(([name, memberPath]) =>
        onward
          .filter(({ path }) => path[0] === name)
          .map((read) => ({ ...read, ...joined(memberPath, read), interop })),
      );
      const asksMore = ({ path, usage }: Read): boolean =>
        usage.as !== 'value' || (path.length > 0 && path.at(-1) !== INSTANCE);
      return [
        ...own,
        ...relayed.filter((read) => asksMore(read) && isContractual(read.path, read.usage.as === 'call')),
      ];
    });
  return trace(use, []);
}

function joined(relay: MemberPath, read: Read): MemberPath & Pick<Read, 'usage'> {
  const shifted = read.tolerates.map((index) => index + relay.path.length - 1);
  return {
    ...ownPart({ path: [...relay.path, ...read.path.slice(1)], usage: read.usage }),
    tolerates: [...relay.tolerates, ...shifted],
    unsure: relay.unsure || read.unsure,
  };
}
