'use client';
import { CalendarRange } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { Field, Input } from '@/app/_ui/field';
import { Segmented } from '@/app/_ui/segmented';
import type { Domain } from './chart-data';
import type { Range } from './range';

const CHOICES = [
  { value: '1m', label: '1M' },
  { value: '3m', label: '3M' },
  { value: '1y', label: '1Y' },
  { value: 'all', label: 'All' },
  { value: 'custom', name: 'Choose dates', label: <CalendarRange size={13} /> },
] as const;

export type RangeQuery = Partial<Record<'range' | 'from' | 'to', string>>;

interface RangePickerProps {
  choice: Range['choice'];
  domain: Domain;
  onChange: (query: RangeQuery) => void;
}

function DatesForm({ domain, onChange }: Omit<RangePickerProps, 'choice'>): ReactNode {
  const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
  const [from, setFrom] = useState(day(domain[0]));
  const [to, setTo] = useState(day(domain[1]));
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onChange({ from, to });
  }
  return (
    <form onSubmit={submit}>
      <div className="grid grid-cols-2 gap-3">
        <Field label="From">
          <Input type="date" required value={from} max={to} onChange={(event) => setFrom(event.target.value)} />
        </Field>
        <Field label="To">
          <Input
            type="date"
            required
            value={to}
            min={from}
            max="9999-12-31"
            onChange={(event) => setTo(event.target.value)}
          />
        </Field>
      </div>
      <DialogActions>
        <Button type="submit" variant="primary">
          Show
        </Button>
      </DialogActions>
    </form>
  );
}

export function RangePicker({ choice, domain, onChange }: RangePickerProps): ReactNode {
  const [choosing, setChoosing] = useState(false);
  function choose(value: Range['choice']): void {
    if (value === 'custom') setChoosing(true);
    else onChange(value === 'all' ? {} : { range: value });
  }
  return (
    <>
      <Segmented label="Range" value={choice} options={CHOICES} onChange={choose} />
      <Dialog
        title="Choose dates"
        description="You can also drag across the chart."
        open={choosing}
        onOpenChange={setChoosing}
      >
        <DatesForm
          domain={domain}
          onChange={(query) => {
            setChoosing(false);
            onChange(query);
          }}
        />
      </Dialog>
    </>
  );
}
