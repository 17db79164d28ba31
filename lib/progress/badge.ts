import { progressOf, type StatusCounts } from '@/lib/status/status';
import { percentOf } from './percent';

const LABEL = 'runs on Expo';
const PADDING = 7;

/** Close to Verdana at 11px. `textLength` makes whichever font is used fit it. */
function textWidth(text: string): number {
  const widthOf = (letter: string): number => (/[ ,:il]/.test(letter) ? 3.7 : /[m%]/.test(letter) ? 11.2 : 6.6);
  return Math.round([...text].reduce((width, letter) => width + widthOf(letter), 0));
}

function describe(counts: StatusCounts | null): { value: string; color: string } {
  if (!counts) return { value: 'not scanned', color: '#666a75' };
  const { ratio, migrated, shimmed } = progressOf(counts);
  if (ratio === null) return { value: 'nothing to move', color: '#0f7a51' };
  return {
    value: `${percentOf(ratio)}%: ${migrated} migrated, ${shimmed} shimmed`,
    color: ratio === 1 ? '#0f7a51' : '#1d66c9',
  };
}

/** Holds figures only, never a name: a badge may be public. Null counts mean that there is no scan yet. */
export function progressBadge(counts: StatusCounts | null): string {
  const { value, color } = describe(counts);
  const left = textWidth(LABEL) + 2 * PADDING;
  const width = left + textWidth(value) + 2 * PADDING;
  const text = (content: string, x: number): string =>
    `<text x="${x + PADDING}" y="14" textLength="${textWidth(content)}" lengthAdjust="spacingAndGlyphs">${content}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${LABEL}: ${value}">`,
    `<title>${LABEL}: ${value}</title>`,
    `<clipPath id="corners"><rect width="${width}" height="20" rx="4"/></clipPath>`,
    `<g clip-path="url(#corners)"><rect width="${width}" height="20" fill="${color}"/>`,
    `<rect width="${left}" height="20" fill="#2b2d33"/></g>`,
    `<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">`,
    `${text(LABEL, 0)}${text(value, left)}</g></svg>`,
  ].join('');
}
