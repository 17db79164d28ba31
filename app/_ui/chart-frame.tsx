'use client';
import { ChartArea, Table2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Card } from './card';
import { Segmented } from './segmented';

/** Spread on a Recharts XAxis or YAxis. */
export const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--color-muted)', fontSize: 11 } } as const;
/** Spread on a Recharts CartesianGrid. */
export const GRID = { vertical: false, stroke: 'var(--color-line)' } as const;

const VIEWS = [
  { value: 'chart', name: 'Show as chart', label: <ChartArea size={14} /> },
  { value: 'table', name: 'Show as table', label: <Table2 size={14} /> },
] as const;

interface ChartFrameProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** The same figures as a Table. */
  table: ReactNode;
  children: ReactNode;
}

export function ChartFrame({ title, description, actions, table, children }: ChartFrameProps): ReactNode {
  const [view, setView] = useState<'chart' | 'table'>('chart');
  const controls = (
    <>
      {actions}
      <Segmented label={`${title} view`} value={view} options={VIEWS} onChange={setView} />
    </>
  );
  return (
    <Card title={title} description={description} actions={controls}>
      {view === 'chart' ? children : <div className="-mx-4 -mb-4 border-t *:max-h-112">{table}</div>}
    </Card>
  );
}

export function Swatch({ color }: { color: string }): ReactNode {
  return <span aria-hidden className="inline-block size-2 shrink-0 rounded-xs" style={{ background: color }} />;
}

export function Legend({ items }: { items: readonly { label: string; color: string }[] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
      {items.map(({ label, color }) => (
        <li key={label} className="flex items-center gap-1.5">
          <Swatch color={color} />
          {label}
        </li>
      ))}
    </ul>
  );
}
