import clsx from 'clsx';
import type { ReactNode } from 'react';

/** Decoration: put the name beside it, or pass `labelled`. */
export function Avatar({
  name,
  size = 'sm',
  labelled,
}: {
  name: string;
  size?: 'sm' | 'md';
  labelled?: boolean;
}): ReactNode {
  const letters = (name.match(/[\p{L}\p{N}]+/gu) ?? ['?']).map(([first]) => first);
  const initials = letters.length > 1 ? `${letters[0]}${letters.at(-1)}` : letters[0];
  const hue = [...name].reduce((sum, letter) => (sum * 67 + letter.charCodeAt(0) * 47) % 360, 0);
  return (
    <span
      {...(labelled ? { role: 'img', 'aria-label': name, title: name } : { 'aria-hidden': true })}
      // Drawn by CSS, so that the initials stay out of copied text.
      data-initials={initials}
      className={clsx(
        'inline-grid shrink-0 place-items-center rounded-full font-semibold uppercase before:content-[attr(data-initials)]',
        size === 'sm' ? 'size-5 text-[9px] leading-none' : 'size-8 text-xs',
      )}
      style={{
        background: `light-dark(hsl(${hue} 55% 90%), hsl(${hue} 30% 22%))`,
        color: `light-dark(hsl(${hue} 60% 22%), hsl(${hue} 70% 85%))`,
      }}
    />
  );
}
