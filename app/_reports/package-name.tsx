import Link from 'next/link';
import type { ReactNode } from 'react';
import { packagePath } from '@/app/_ui/paths';

/** A link when the package is tracked, since only those have a page. */
export function PackageName({ slug, name, tracked }: { slug: string; name: string; tracked: string[] }): ReactNode {
  if (!tracked.includes(name)) return name;
  return (
    <Link href={packagePath(slug, name)} prefetch={false} className="link">
      {name}
    </Link>
  );
}
