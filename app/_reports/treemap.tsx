import { hierarchy, treemap } from 'd3-hierarchy';
import type { ReactNode } from 'react';
import { Legend } from '@/app/_ui/chart-frame';
import { formatBytes } from '@/lib/reports/units';

export interface Tile {
  name: string;
  bytes: number;
  color: string;
  /** Shown after its size. */
  note?: string;
}

interface Props {
  label: string;
  tiles: Tile[];
  legend: { label: string; color: string }[];
}

const MAX_TILES = 60;
/** Laid out for this shape, and stretched to fit. */
const [WIDTH, HEIGHT] = [170, 100];

export const tint = (color: string): string => `color-mix(in oklab, var(--color-${color}) 32%, var(--color-surface))`;

/** Cut off at its end, every name in a narrow tile would read "react-". */
const shortName = (name: string): string => name.replace(/^(?:@[^/]+\/)?react-native-|^@[^/]+\/(?=.{6})/, '…');

/** Area is bytes. The table under it holds the same figures. */
export function Treemap({ label, tiles, legend }: Props): ReactNode {
  const sorted = tiles.filter(({ bytes }) => bytes > 0).sort((a, b) => b.bytes - a.bytes);
  const rest = sorted.splice(MAX_TILES);
  if (rest.length > 0)
    sorted.push({
      name: `${rest.length} more`,
      bytes: rest.reduce((sum, tile) => sum + tile.bytes, 0),
      color: 'var(--color-subtle)',
    });
  if (sorted.length === 0) return null;
  const root = hierarchy<Tile>({ name: '', bytes: 0, color: '' }, (tile) => (tile.name === '' ? sorted : null)).sum(
    (tile) => tile.bytes,
  );
  const percent = (length: number, whole: number) => `${((length / whole) * 100).toFixed(2)}%`;
  return (
    <>
      <div role="img" aria-label={label} className="relative mb-3 h-80 overflow-hidden rounded-lg">
        {treemap<Tile>()
          .size([WIDTH, HEIGHT])(root)
          .leaves()
          .map(({ data, x0, x1, y0, y1 }) => {
            const figures = [formatBytes(data.bytes), data.note].filter(Boolean).join(', ');
            const box = {
              left: percent(x0, WIDTH),
              top: percent(y0, HEIGHT),
              width: percent(x1 - x0, WIDTH),
              height: percent(y1 - y0, HEIGHT),
            };
            return (
              <div
                key={data.name}
                title={`${data.name}: ${figures}`}
                style={{ ...box, background: data.color }}
                className="@container absolute overflow-hidden border border-surface text-xs"
              >
                {y1 - y0 > 7 && (
                  <div className="hidden px-1.5 py-0.5 @min-[3rem]:block">
                    <p className={`font-medium wrap-anywhere ${y1 - y0 > 18 ? 'line-clamp-2' : 'truncate'}`}>
                      <span className="@max-[12rem]:hidden">{data.name}</span>
                      <span className="@min-[12rem]:hidden">{shortName(data.name)}</span>
                    </p>
                    {y1 - y0 > 12 && <p className="truncate">{figures}</p>}
                  </div>
                )}
              </div>
            );
          })}
      </div>
      <Legend items={legend} />
    </>
  );
}
