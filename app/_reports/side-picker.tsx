'use client';
import { ArrowLeftRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Field, Select } from '@/app/_ui/field';
import { comparePath } from './build-paths';

interface Props {
  slug: string;
  a: string;
  b: string;
  options: { value: string; label: string }[];
}

export function SidePicker({ slug, a, b, options }: Props): ReactNode {
  const router = useRouter();
  const picker = (label: string, value: string, pathFor: (value: string) => string) => (
    <Field label={label}>
      <Select value={value} onChange={({ target }) => router.push(pathFor(target.value), { scroll: false })}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
  return (
    <div className="grid grid-cols-1 items-end gap-3 sm:grid-cols-[minmax(0,1fr)_auto_minmax(0,1fr)]">
      {picker('A', a, (value) => comparePath(slug, value, b))}
      <ButtonLink
        size="icon"
        icon={ArrowLeftRight}
        aria-label="Swap A and B"
        href={comparePath(slug, b, a)}
        className="mb-0.5 max-sm:hidden"
      />
      {picker('B', b, (value) => comparePath(slug, a, value))}
    </div>
  );
}
