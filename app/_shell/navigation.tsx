'use client';
import clsx from 'clsx';
import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';
import { LinkPending } from '@/app/_ui/link-pending';
import { projectPath } from '@/app/_ui/paths';
import { useKeys } from '@/app/_ui/use-keys';
import { PAGES } from './pages';

const CHORD_MS = 1500;

export function Navigation({ slug }: { slug: string }): ReactNode {
  const router = useRouter();
  const current = usePathname().split('/')[3] ?? '';
  const strip = useRef<HTMLElement>(null);
  const pressedG = useRef(-Infinity);

  useKeys((event) => {
    const page = event.timeStamp - pressedG.current < CHORD_MS && PAGES.find(({ key }) => key === event.key);
    pressedG.current = event.key === 'g' ? event.timeStamp : -Infinity;
    if (page) router.push(projectPath(slug, page.path));
  });

  // On a phone the links are a strip that scrolls sideways.
  useEffect(() => {
    const link = strip.current?.querySelector<HTMLElement>('[aria-current]');
    if (link) strip.current?.scrollTo({ left: link.offsetLeft - (strip.current.clientWidth - link.clientWidth) / 2 });
  }, [current]);

  return (
    <nav
      ref={strip}
      aria-label="Project"
      className="relative col-span-2 -mx-3 flex gap-0.5 overflow-x-auto px-3 py-1 [scrollbar-width:none] lg:flex-col"
    >
      {PAGES.map(({ label, path, icon: Icon }) => (
        <Link
          key={path}
          href={projectPath(slug, path)}
          prefetch={false}
          aria-current={path === current ? 'page' : undefined}
          className={clsx(
            'flex h-8 shrink-0 items-center gap-2 rounded-md px-2 font-medium lg:gap-2.5',
            path === current ? 'bg-hover text-fg' : 'text-muted hover:bg-hover/60 hover:text-fg',
          )}
        >
          <LinkPending size={15}>
            <Icon size={15} />
          </LinkPending>
          {label}
        </Link>
      ))}
    </nav>
  );
}
