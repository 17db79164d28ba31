'use client';
import { useSyncExternalStore, type ReactNode } from 'react';
import { formatAgo, formatDate, type Instant } from './format';

const TICK_MS = 10_000;

function everyTick(notify: () => void): () => void {
  const timer = setInterval(notify, TICK_MS);
  return () => clearInterval(timer);
}

/** A date. With `relative` it reads "3 hours ago" once in the browser, whose clock the server cannot know. */
export function Time({
  date,
  relative,
  className,
}: {
  date: Instant;
  relative?: boolean;
  className?: string;
}): ReactNode {
  const text = useSyncExternalStore(
    everyTick,
    () => (relative ? formatAgo(date, Date.now()) : formatDate(date)),
    () => formatDate(date),
  );
  const iso = new Date(date).toISOString();
  return (
    <time dateTime={iso} title={`${formatDate(date)}, ${iso.slice(11, 16)} UTC`} className={className}>
      {text}
    </time>
  );
}
