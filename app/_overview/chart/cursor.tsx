'use client';
import clsx from 'clsx';
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { formatDate, shortCommit } from '@/app/_ui/format';
import { counted } from '@/lib/input/wording';
import type { ChartData, Domain, Measure } from './chart-data';
import { StopCard } from './stop-card';
import { nearestStop, stopAfterKey, stopsOf, type Stop } from './stops';
import { PLOT, shareOf } from './time-axis';

const PULL_PX = 6;
/** A drag over less of the plot than this is a click. */
const LEAST_DRAG = 0.015;

type Drag = [start: number, now: number];

const isZoom = (drag: Drag | null): drag is Drag => drag !== null && Math.abs(drag[1] - drag[0]) > LEAST_DRAG;

interface CursorProps {
  data: ChartData;
  measure: Measure;
  onOpen: (commit: string) => void;
  onZoom: (domain: Domain) => void;
}

function describe({ time, commit, point }: Stop): string {
  const changes = point?.changeCount ? counted(point.changeCount, 'status change') : null;
  return [
    formatDate(point?.date ?? time),
    commit && shortCommit(commit),
    point?.author,
    point?.subject,
    changes,
    point?.backwards && 'a step backwards',
  ]
    .filter(Boolean)
    .join(', ');
}

/** Lies over both panes, and takes the pointer and the keyboard for them. */
export function Cursor({ data, measure, onOpen, onZoom }: CursorProps): ReactNode {
  const stops = useMemo(() => stopsOf(data), [data]);
  const [index, setIndex] = useState<number | null>(null);
  const [drag, setDrag] = useState<Drag | null>(null);
  const [from, to] = data.domain;
  const stop = index === null ? undefined : stops[index];
  const position = stop ? index! : stops.length - 1;
  const share = stop ? shareOf(stop.time, data.domain) : 0;
  const zooming = isZoom(drag);
  const timeAt = (part: number): number => from + part * (to - from);

  function follow(event: PointerEvent): number {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const part = Math.min(1, Math.max(0, (event.clientX - left) / width));
    setIndex(nearestStop(stops, timeAt(part), (PULL_PX / width) * (to - from)));
    setDrag((held) => held && [held[0], part]);
    return part;
  }

  // A finger only moves the cursor. The card then holds the button that opens the commit.
  function press(event: PointerEvent): void {
    const part = follow(event);
    if (event.pointerType === 'touch' || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag([part, part]);
  }

  // The end comes from the event, since the last moves of a quick drag may not have been drawn yet.
  function release(event: PointerEvent): void {
    const ends: Drag | null = drag && [drag[0], follow(event)];
    if (isZoom(ends)) onZoom([timeAt(Math.min(...ends)), timeAt(Math.max(...ends))]);
    else if (drag && stop?.commit) onOpen(stop.commit);
    setDrag(null);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && stop?.commit) onOpen(stop.commit);
    if (event.key === 'Escape') setIndex(null);
    const next = stopAfterKey(stops, position, event.key);
    if (next === undefined) return;
    event.preventDefault();
    setIndex(next);
  }

  return (
    <div className="absolute top-0 bottom-6.5" style={PLOT}>
      <div
        role="slider"
        tabIndex={0}
        aria-label="Commit. Left and right move by one, up and down by status change, Enter opens it"
        aria-valuemin={0}
        aria-valuemax={stops.length - 1}
        aria-valuenow={position}
        aria-valuetext={stops[position] && describe(stops[position])}
        onPointerDown={press}
        onPointerMove={follow}
        onPointerUp={release}
        onPointerCancel={() => setDrag(null)}
        onPointerLeave={(event) => event.pointerType !== 'touch' && setIndex(null)}
        onFocus={() => setIndex((current) => current ?? position)}
        onBlur={() => setIndex(null)}
        onKeyDown={onKeyDown}
        className="size-full cursor-crosshair touch-pan-y rounded-sm select-none"
      />
      {zooming && (
        <div
          className="pointer-events-none absolute inset-y-0 border-x border-accent bg-accent/15"
          style={{ left: `${Math.min(...drag) * 100}%`, right: `${(1 - Math.max(...drag)) * 100}%` }}
        />
      )}
      {stop && !zooming && (
        <>
          <div className="pointer-events-none absolute top-3 bottom-0 w-px bg-fg" style={{ left: `${share * 100}%` }} />
          <div
            data-testid="chart-card"
            className={clsx(
              'popover pointer-events-none absolute w-72 max-w-full max-md:top-full max-md:right-0 max-md:mt-7 md:top-4 md:left-(--at)',
              share > 0.5 ? 'md:-ml-3 md:-translate-x-full' : 'md:ml-3',
            )}
            style={{ '--at': `${share * 100}%` } as object}
          >
            <StopCard stop={stop} data={data} measure={measure} />
            {stop.commit && (
              <button
                type="button"
                tabIndex={-1}
                onPointerDown={(event) => event.preventDefault()}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => onOpen(stop.commit!)}
                className="pointer-events-auto hidden h-10 w-full border-t font-medium any-pointer-coarse:block"
              >
                Open commit
              </button>
            )}
          </div>
        </>
      )}
    </div>
  );
}
