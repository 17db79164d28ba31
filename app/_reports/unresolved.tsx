import Link from 'next/link';
import type { ReactNode } from 'react';
import { packagePath } from '@/app/_ui/paths';
import type { StoredBuild } from '@/lib/reports/api-schema';
import { importedPackage } from '@/lib/reports/package-name';

interface Props {
  slug: string;
  unresolved: NonNullable<StoredBuild['unresolved']>;
  /** The packages that have a page. */
  tracked: string[];
}

export function Unresolved({ slug, unresolved: { specifier, importer }, tracked }: Props): ReactNode {
  const name = importedPackage(specifier);
  return (
    <>
      Unable to resolve{' '}
      {name && tracked.includes(name) ? (
        <Link href={packagePath(slug, name)} className="link">
          {specifier}
        </Link>
      ) : (
        <code>{specifier}</code>
      )}
      {importer && (
        <>
          {' '}
          from <code>{importer}</code>
        </>
      )}
    </>
  );
}
